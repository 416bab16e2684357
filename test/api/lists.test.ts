import fc from 'fast-check';
import { VERDICT_STATUSES } from '../../src/engine/agreement/verdict-types';
import { Reader } from '../../src/db/reader';
import * as ops from '../generated/operations';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';

let world: World;
const LATER = '2026-09-01';

const anyCell = fc
  .record({
    technology: fc.constantFrom('LTE', 'LTE', 'LTE', 'UMTS', 'NR', 'GSM'),
    centreMHz: fc.constantFrom(1812.5, 1817.5, 1822.5, 1827.5),
    code: fc.option(fc.constantFrom(0, 167, 168, 251, 252, 255, 256, 503)),
    erpDbw: fc.integer({ min: 10, max: 30 }),
    effectiveHeightsM: fc.constantFrom<number[] | null>(null, [40]),
  })
  .map(({ code, effectiveHeightsM, ...cell }) =>
    lteCell({
      ...cell,
      pci: cell.technology === 'LTE' ? code : null,
      scramblingCode: cell.technology === 'UMTS' ? code : null,
      antenna: { heightM: 30, effectiveHeightsM },
    }),
  );

beforeAll(async () => {
  world = await startWorld();
  const { fjell, kyst, skog } = world;
  const gsm = await declareUse(skog, GSM);
  await declareUse(skog, { ...LTE, centreMHz: 1817.5 });
  await declareUse(skog, { ...LTE, technology: 'UMTS', centreMHz: 1822.5 });
  const anyStation = fc.tuple(fc.integer({ min: 3, max: 12 }), fc.array(anyCell, { minLength: 1, maxLength: 2 }));
  for (const [at, [km, cells]] of fc.sample(anyStation, { seed: 5, numRuns: 90, unbiased: true }).entries()) {
    await saveStation(fjell, `100%_${at}`, inside('NO', km), cells);
  }
  await saveStation(kyst, '100 kyst', inside('NO', 40), [lteCell({ centreMHz: 1870 })]);
  await skog.act(ops.PlanChangeDocument, { retiredUseIds: [gsm.id], newUses: [LTE], effectiveOn: LATER });
});
afterAll(() => world.hub.stop());

const stations = async (variables: ops.StationsQueryVariables) =>
  (await world.norway.run(ops.StationsDocument, { first: 100, ...variables })).stations;
const idsOf = (nodes: { id: string }[]) => nodes.map(({ id }) => id);

test('pages hold 50 by default, and follow each other without gaps', async () => {
  const first = await stations({ first: null });
  const second = await stations({ after: first.pageInfo.endCursor });
  expect([first, second]).toMatchObject([
    { totalCount: 91, pageInfo: { hasNextPage: true } },
    { totalCount: 91, pageInfo: { hasNextPage: false } },
  ]);
  expect(first.nodes).toHaveLength(50);
  expect(idsOf([...first.nodes, ...second.nodes])).toEqual(idsOf((await stations({})).nodes));
  const { edges } = (await world.analyst.run(ops.HoldersDocument)).licenceHolders;
  const rest = (await world.analyst.run(ops.HoldersDocument, { after: edges[1].cursor, first: 1 })).licenceHolders;
  expect(rest).toMatchObject({ totalCount: 4, nodes: [edges[2].node], pageInfo: { hasNextPage: true } });
});

test.each([undefined, LATER])('filters in SQL agree with single verdicts on %s', async (on) => {
  const all = (await stations({ on })).nodes;
  const groups = new Set(all.map(({ verdict }) => `${verdict?.status} ${verdict?.provisional}`));
  expect(groups.size).toBe(4);
  for (const status of [...VERDICT_STATUSES, null]) {
    for (const provisional of [true, false, null]) {
      const expected = all.filter(
        ({ verdict }) =>
          (status ?? verdict?.status) === verdict?.status &&
          (provisional ?? verdict?.provisional) === verdict?.provisional,
      );
      const found = await stations({ filter: { status, provisional, on } });
      expect([idsOf(found.nodes), found.totalCount]).toEqual([idsOf(expected), expected.length]);
    }
  }
});

test('the other filters narrow the list', async () => {
  const count = async (filter: ops.StationFilter) => (await stations({ filter })).totalCount;
  expect(await count({ holderId: world.kyst.id })).toBe(1);
  expect(await count({ country: 'SE' })).toBe(0);
  expect(await count({ withinKmOfBorder: 20 })).toBe(90);
  expect(await count({ nameContains: '100%_' })).toBe(90);
  expect(await count({ technology: 'WIMAX' })).toBe(0);
  expect(await count({ technology: 'GSM' })).toBeGreaterThanOrEqual(await count({ status: 'OUTSIDE_AGREEMENT' }));
});

test("a notice's impact is exactly the cells whose status differs", async () => {
  const cellsOn = async (on?: string) =>
    (await stations({ on })).nodes.flatMap(({ name, cells }) =>
      cells.map(({ verdict }) => ({ name, status: verdict?.status })),
    );
  const [before, after] = [await cellsOn(), await cellsOn(LATER)];
  const flips = before.flatMap(({ name, status }, at) =>
    status === after[at].status ? [] : [[name, status, after[at].status]],
  );
  expect(new Set(flips.map(([, status]) => status)).size).toBe(2);
  const [{ impact }] = (await world.fjell.run(ops.NoticesDocument)).changeNotices.nodes;
  expect(impact.nodes.map((each) => [each.cell.station.name, each.before.status, each.after.status])).toEqual(flips);
});

describe('the statements for a page do not grow with its rows', () => {
  /** Background work can only add statements, so the least of a few tries is the query's own. */
  async function statementsFor(query: string, first: number) {
    await world.hub.settle();
    return Math.min(await countOnce(query, first), await countOnce(query, first), await countOnce(query, first));
  }

  async function countOnce(query: string, first: number) {
    const spy = jest.spyOn(Reader.prototype, 'query');
    try {
      await world.norway.run(`query ($first: Int) { ${query} }`, { first });
      const texts = spy.mock.calls.map(([statement]) => statement.render('sqlite', []));
      // Background work polls these, whatever is being asked.
      return texts.filter((text) => !/hub_state|delivery|letter_cursor|WHERE t.seq >|advisory/.test(text)).length;
    } finally {
      spy.mockRestore();
    }
  }

  const STATION =
    'name holder { name blocks { lowMHz } } verdict { status } cells { licensed station { name } verdict { status } }';
  test.each([
    [`stations(first: $first) { totalCount nodes { ${STATION} } }`],
    [`stations(first: $first, filter: { status: COORDINATION_REQUIRED }) { nodes { ${STATION} } }`],
    [`licenceHolders(first: $first) { nodes { uses { id } stations(first: 10) { totalCount nodes { ${STATION} } } } }`],
    [
      'changeNotices { nodes { affectedHolders { id } impact(first: $first) { nodes { cell { station { name } } before { status } after { status } } } } }',
    ],
    ['events(first: $first) { nodes { ... on UseEvent { use { holder { name } } } } }'],
  ])('%s', async (query) => {
    const forOne = await statementsFor(query, 1);
    expect(forOne).toBeGreaterThan(1);
    expect(await statementsFor(query, 100)).toBe(forOne);
  });
});
