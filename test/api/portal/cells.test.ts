import * as ops from '../../generated/operations';
import { declareUse, GSM, inside, lteCell, startWorld, type World } from '../../support/world';
import { idsOf, save, sendCase } from './support';

type Variables = ops.PortalCellsQueryVariables;
type Cell = ops.PortalCellsQuery['cells']['nodes'][number];

let world: World;
let all: Cell[];

const stationAt = (km: number, erpDbw = 25) => ({
  name: `${km % 2 ? 'Ås' : 'Dal'} ${km}`,
  location: inside('NO', km),
  // Two cells of a station have one margin, and the third has none.
  cells: [
    lteCell({ name: 'b', erpDbw }),
    lteCell({ name: 'a', erpDbw }),
    lteCell({ technology: 'GSM', centreMHz: 1822, bandwidthMHz: 0.2, pci: null }),
  ],
});
const page = async (variables: Variables, client = world.fjell) =>
  (await client.run(ops.PortalCellsDocument, { first: 100, ...variables })).cells;

async function walk(variables: Variables, betweenPages = async (_page: number): Promise<unknown> => null) {
  const cells: Cell[] = [];
  for (let at = 0, after: string | null = null; ; await betweenPages(at++)) {
    const { nodes, pageInfo } = await page({ ...variables, first: 5, after });
    cells.push(...nodes);
    if (!pageInfo.hasNextPage) return cells;
    after = pageInfo.endCursor;
  }
}

const marginOf = ({ verdict }: Cell) => verdict?.marginDb ?? 1e9;
const nameOf = ({ name, station }: Cell) => `${station.name}\n${name}`;

beforeAll(async () => {
  world = await startWorld();
  for (const km of [9, 1, 14, 4, 2, 20, 7, 30]) await save(world.fjell, stationAt(km));
  await save(world.kyst, { name: 'Kyst', cells: [lteCell({ centreMHz: 1870 })] });
  all = (await page({})).nodes;
});
afterAll(() => world.hub.stop());

test('each order is kept from page to page', async () => {
  expect(all).toHaveLength(24);
  expect(await walk({})).toEqual(all);
  expect(await walk({ orderBy: 'MARGIN' })).toEqual(all.toSorted((a, b) => marginOf(a) - marginOf(b)));
  expect((await walk({ orderBy: 'NAME' })).map(nameOf)).toEqual(all.map(nameOf).sort());
});

test('each filter gives just the cells that meet it, in every order', async () => {
  const [near, far] = [inside('NO', 2), inside('NO', 9)];
  const within = { south: near.latitude, west: far.longitude, north: far.latitude, east: near.longitude };
  const isWithin = ({ station }: Cell) => / [2479]$/.test(station.name);
  const isOver = ({ verdict }: Cell) => verdict?.status === 'COORDINATION_REQUIRED';
  const filters: [ops.CellFilter, (cell: Cell) => boolean][] = [
    [{ within }, isWithin],
    [{ status: 'COORDINATION_REQUIRED' }, isOver],
    [{ within, status: 'COORDINATION_REQUIRED' }, (cell) => isWithin(cell) && isOver(cell)],
    [{ withinKmOfBorder: 5 }, ({ station }) => / [124]$/.test(station.name)],
    [{ provisional: true }, ({ verdict }) => verdict!.provisional],
    [{ technology: 'GSM' }, ({ technology }) => technology === 'GSM'],
    [{ band: { lowMHz: 1805, highMHz: 1815 } }, ({ centreMHz }) => centreMHz < 1815],
    [{ stationNameContains: 'åS' }, ({ station }) => station.name.startsWith('Ås')],
  ];
  for (const [filter, meets] of filters) {
    const expected = idsOf(all.filter(meets));
    expect(expected.length).toBeGreaterThan(0);
    expect(expected.length).toBeLessThan(all.length);
    for (const orderBy of [null, 'MARGIN', 'NAME'] as const) {
      const { nodes, totalCount } = await page({ filter, orderBy });
      expect([idsOf(nodes).sort(), totalCount]).toEqual([expected, expected.length]);
    }
  }
  const inArea = await world.fjell.run(
    'query ($filter: StationFilter) { stations(filter: $filter) { totalCount } stationPoints(filter: $filter) { points { name } } }',
    { filter: { within } },
  );
  expect([inArea.stations.totalCount, inArea.stationPoints.points.length]).toEqual([4, 4]);
});

test('each role gets the cells that it may see', async () => {
  const { norway, kyst, skog, sweden, analyst, fjell } = world;
  for (const orderBy of [null, 'MARGIN', 'NAME'] as const) {
    const counts = async (holderId?: string) => {
      const pages = await Promise.all(
        [norway, kyst, skog, sweden, analyst].map((client) =>
          page({ orderBy, filter: { holderId } }, client as typeof fjell),
        ),
      );
      expect(pages.map(({ nodes }) => nodes.length)).toEqual(pages.map(({ totalCount }) => totalCount));
      return pages.map(({ totalCount }) => totalCount);
    };
    expect([await counts(), await counts(fjell.id)]).toEqual([
      [25, 1, 0, 0, 0],
      [24, 0, 0, 0, 0],
    ]);
  }
});

test('a bad rectangle or cursor is refused', async () => {
  const { endCursor } = (await page({ orderBy: 'NAME', first: 1 })).pageInfo;
  const cases: [Variables, RegExp][] = [
    [{ filter: { within: { south: 60, west: 12, north: 59, east: 13 } } }, /north/],
    [{ filter: { within: { south: 59, west: 13, north: 60, east: 12 } } }, /east/],
    [{ filter: { within: { south: 59, west: 12, north: 6_600_000, east: 13 } } }, /north/],
    [{ after: endCursor, orderBy: 'MARGIN' }, /not a cursor/],
    [{ after: 'nonsense' }, /not a cursor/],
  ];
  for (const [variables, message] of cases) {
    const { errors } = await world.fjell.send(ops.PortalCellsDocument, variables);
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } }]);
  }
});

test("a neighbour's new use between two pages neither skips nor repeats a cell", async () => {
  const before = await walk({ orderBy: 'MARGIN' });
  const during = await walk({ orderBy: 'MARGIN' }, async (at) => at === 0 && declareUse(world.skog, GSM));
  expect(idsOf(during)).toEqual(idsOf(before));
  expect(marginOf(during[5])).toBeLessThan(marginOf(before[5]) - 5);
});

test('fixing the failing cells of each page skips none, and `changedSince` finds them', async () => {
  await world.hub.goTo('2026-03-03');
  const filter = { status: 'COORDINATION_REQUIRED' } as const;
  const failing = await walk({ orderBy: 'MARGIN', filter });
  const seen = await walk({ orderBy: 'MARGIN', filter }, (at) => save(world.fjell, stationAt([1, 2][at % 2], -30)));
  expect(failing.length).toBeGreaterThan(5);
  expect(idsOf(seen)).toEqual(idsOf(failing));
  const changed = await page({ filter: { changedSince: '2026-03-03T11:00:00+01:00', stationNameContains: 'Ås' } });
  expect(changed.nodes.map(nameOf)).toEqual(['Ås 1\nb', 'Ås 1\na']);
});

test('a cell is in an open case until it outgrows what was sent, or the case has its outcome', async () => {
  const ids = idsOf((await save(world.fjell, stationAt(3))).station.cells).slice(0, 2);
  const filed = async (inOpenCase = true) => idsOf((await page({ filter: { inOpenCase } })).nodes);
  await sendCase(world, ids);
  expect([await filed(), (await filed(false)).length]).toEqual([ids, 25]);
  await save(world.fjell, { ...stationAt(3), cells: [lteCell({ name: 'b' }), lteCell({ name: 'a', erpDbw: 26 })] });
  await world.hub.goTo('2026-05-07');
  expect(await filed()).toEqual([ids[0]]);
  await world.hub.goTo('2026-05-08');
  expect(await filed()).toEqual([]);
});
