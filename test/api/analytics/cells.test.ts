import { VERDICT_STATUSES } from '../../../src/engine/agreement/verdict-types';
import { borderPosition } from '../../../src/engine/geography/geography';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { LTE } from '../../support/world';
import { CHANGE_DAY, singleCells, singleVerdicts, startNetwork, type Network } from './network';

type Single = Awaited<ReturnType<typeof singleCells>>[number];
type Group = ops.CellTotalsQuery['analytics']['cellTotals']['groups'][number];

let net: Network;
beforeAll(async () => void (net = await startNetwork()), 120_000);
afterAll(() => net.hub.stop());

const band = (value: number | null, edges: number[], lowest: number | null) =>
  value === null
    ? null
    : { from: edges.findLast((edge) => edge <= value) ?? lowest, to: edges.find((edge) => edge > value) ?? null };

/** For each dimension: a group's label, and the same worked out from a single verdict. */
const LABELS: Record<ops.CellDimension, [(group: Group) => unknown, (cell: Single) => unknown]> = {
  COUNTRY: [({ country }) => country, ({ station }) => station.country],
  HOLDER: [({ holder }) => holder?.code, ({ station }) => station.holder.code],
  BAND: [({ band }) => band, () => '1800'],
  AGREEMENT: [
    ({ agreementName }) => agreementName,
    ({ status }) => (status === 'OUTSIDE_AGREEMENT' ? null : 'no-se-1800'),
  ],
  TECHNOLOGY: [({ technology }) => technology, ({ technology }) => technology],
  RULE: [({ rule }) => rule, ({ checks, marginDb }) => checks.find((check) => check.marginDb === marginDb)?.rule],
  DISTANCE: [
    ({ distanceKm }) => distanceKm,
    ({ station }) => band(borderPosition(station.location).distanceKm, [5, 10, 20, 50], 0),
  ],
  STRETCH: [
    ({ stretchKm }) => stretchKm,
    ({ station }) => band(borderPosition(station.location).chainageKm, [200, 400, 600, 800, 1000, 1200, 1400, 1600], 0),
  ],
  MARGIN: [({ marginDb }) => marginDb, ({ marginDb }) => band(marginDb, [-20, -10, -5, 0, 5, 10, 20, 40], null)],
};
const DIMENSIONS = Object.keys(LABELS) as ops.CellDimension[];

async function totals(client: Client, groupBy: ops.CellDimension[], more: ops.CellTotalsQueryVariables = {}) {
  const { groups, withheld } = (await client.run(ops.CellTotalsDocument, { groupBy, ...more })).analytics.cellTotals;
  const keyOf = (group: Group) =>
    JSON.stringify([group.status, group.provisional, ...groupBy.map((name) => LABELS[name][0](group))]);
  const counts = Object.fromEntries(groups.map((group) => [keyOf(group), group.cells]));
  expect(Object.keys(counts)).toHaveLength(groups.length);
  return { counts, withheld };
}

function plainGroups(cells: Single[], groupBy: ops.CellDimension[]) {
  const groups: Record<string, Single[]> = {};
  for (const cell of cells)
    (groups[JSON.stringify([cell.status, cell.provisional, ...groupBy.map((name) => LABELS[name][1](cell))])] ??=
      []).push(cell);
  return groups;
}

const plainCount = (cells: Single[], groupBy: ops.CellDimension[]) =>
  Object.fromEntries(Object.entries(plainGroups(cells, groupBy)).map(([key, group]) => [key, group.length]));
const stationCount = (cells: Single[]) => new Set(cells.map(({ station }) => station.id)).size;

describe.each(['2024-06-01', TODAY, '2026-07-01', CHANGE_DAY])('on %s', (on) => {
  test('totals equal a plain count over the single verdicts that each role sees', async () => {
    for (const client of [net.norway, net.sweden, net.fjell, net.sjo]) {
      const cells = await singleCells(client, on);
      for (const groupBy of [
        [],
        ...DIMENSIONS.map((name) => [name]),
        DIMENSIONS.slice(1, 4),
        DIMENSIONS.slice(4, 7),
        DIMENSIONS.slice(6),
      ])
        expect(await totals(client, groupBy, { on })).toEqual({ counts: plainCount(cells, groupBy), withheld: false });
    }
  });

  test('the tightest cells are those with the least margin', async () => {
    const ranked = (await singleCells(net.fjell, on))
      .filter(({ marginDb }) => marginDb !== null)
      .sort((a, b) => a.marginDb! - b.marginDb!);
    for (const withinLimits of [null, true, false]) {
      const expected = ranked.filter(({ marginDb, status }) =>
        marginDb! >= 0 ? withinLimits !== false : status === 'COORDINATION_REQUIRED' && !withinLimits,
      );
      const { tightestCells } = (await net.fjell.run(ops.TightestCellsDocument, { on, first: 20, withinLimits }))
        .analytics;
      expect(tightestCells.map(({ cell }) => cell.id)).toEqual(expected.slice(0, 20).map(({ id }) => id));
    }
  });

  test("the map's points have their stations' verdicts", async () => {
    for (const filter of [
      {},
      { status: 'COORDINATION_REQUIRED' },
      { provisional: true, holderId: net.fjell.id },
    ] as const) {
      const points = [];
      for (let after: string | null | undefined; after !== null;) {
        const page: ops.MapPointsQuery = await net.norway.run(ops.MapPointsDocument, {
          filter: { ...filter, on },
          first: 25,
          after,
        });
        points.push(...page.stationPoints.points);
        after = page.stationPoints.nextCursor;
      }
      const expected = (await singleVerdicts(net.norway, on, filter)).map(
        ({ id, name, holder, location, verdict }) => ({
          id,
          name,
          holderId: holder.id,
          ...location,
          ...verdict,
          marginDb: verdict!.marginDb && Math.floor(verdict!.marginDb * 100) / 100,
        }),
      );
      expect(expected.length).toBeGreaterThan(0);
      expect(points).toEqual(expected);
    }
  });
});

test('the network has every status, and passes both firm and provisional', async () => {
  const keys = Object.keys((await totals(net.fjell, [])).counts);
  expect(keys).toEqual(
    expect.arrayContaining([
      ...VERDICT_STATUSES.map((status) => `["${status}",false]`),
      '["NO_COORDINATION_NEEDED",true]',
    ]),
  );
});

test('narrowing to a holder gives its cells to its administration, and none to its rivals', async () => {
  const { norway, sweden, fjell, kyst, skog } = net;
  expect(await totals(norway, ['RULE'], { holderId: fjell.id })).toEqual(await totals(fjell, ['RULE']));
  for (const other of [kyst, skog, sweden])
    expect((await totals(other, ['RULE'], { holderId: fjell.id })).counts).toEqual({});
});

describe('cells that flip', () => {
  const flipsOf = ({ nodes }: ops.FlippedCellsFragment) =>
    nodes.map(({ cell, before, after }) => [cell.id, before.status, after.status]);
  async function plainFlips(client: Client, on: string, by: string) {
    const [before, after] = [await singleCells(client, on), await singleCells(client, by)];
    return before.flatMap(({ id, status }, at) =>
      status === after[at].status ? [] : [[id, status, after[at].status]],
    );
  }

  test.each([
    ['a use begins', '2024-06-01', '2025-06-01'],
    ['a case and an arrangement begin', '2025-06-01', TODAY],
    ['an arrangement ends', TODAY, '2026-07-01'],
    ['a planned change takes effect', TODAY, CHANGE_DAY],
  ])('when %s', async (_, on, by) => {
    for (const client of [net.fjell, net.kyst, net.norway]) {
      const [expected, { analytics }] = [
        await plainFlips(client, on, by),
        await client.run(ops.StatusChangesDocument, { on, by }),
      ];
      expect([flipsOf(analytics.statusChanges), analytics.statusChanges.totalCount]).toEqual([
        expected,
        expected.length,
      ]);
      expect(expected.length > 0).toBe(client !== net.kyst);
    }
  });

  test('a supposed change flips what the real one does, and its author is not told', async () => {
    const { fjell, skog, gsmId } = net;
    const heard = await skog.run(ops.EventsDocument);
    const change = { holderId: skog.id, retiredUseIds: [gsmId], newUses: [LTE] };
    const { supposedImpact } = (await fjell.run(ops.SupposedImpactDocument, { on: '2026-07-01', change })).analytics;
    expect(supposedImpact.totalCount).toBeGreaterThan(0);
    expect(flipsOf(supposedImpact)).toEqual(await plainFlips(fjell, '2026-07-01', CHANGE_DAY));
    expect(await skog.run(ops.EventsDocument)).toEqual(heard);
  });

  test('an impossible supposition is refused with its cause', async () => {
    const { fjell, kyst, skog } = net;
    for (const [change, cause] of [
      [{ holderId: kyst.id, newUses: [LTE] }, 'is in Norway too'],
      [{ holderId: 'nobody', newUses: [LTE] }, 'no such licence holder'],
      [{}, 'from 1 to 100 uses'],
      [{ retiredUseIds: ['none'] }, 'no such use'],
      [{ newUses: [{ ...LTE, centreMHz: 1870 }] }, 'newUses'],
    ] as [Partial<ops.SupposedChangeInput>, string][]) {
      const input = { holderId: skog.id, retiredUseIds: [], newUses: [], ...change };
      await expect(fjell.run(ops.SupposedImpactDocument, { change: input })).rejects.toThrow(cause);
    }
    await expect(fjell.run(ops.StatusChangesDocument, { by: '2026-03-01' })).rejects.toThrow('Must not be before');
  });
});

describe('an analyst', () => {
  const allCells = async (on?: string) => [
    ...(await singleCells(net.norway, on)),
    ...(await singleCells(net.sweden, on)),
  ];
  const rounded = (cells: Single[]) => Math.round(cells.length / 5) * 5;

  test.each(['2024-06-01', TODAY, CHANGE_DAY])(
    'gets rounded totals of five stations or more, by country on %s',
    async (on) => {
      const groups = Object.entries(plainGroups(await allCells(on), ['COUNTRY']));
      const large = groups.filter(([, cells]) => stationCount(cells) >= 5);
      expect(await totals(net.analyst, ['COUNTRY'], { on })).toEqual({
        counts: Object.fromEntries(large.map(([key, cells]) => [key, rounded(cells)])),
        withheld: large.length < groups.length,
      });
    },
  );

  // This network has one band and one agreement, which split no group.
  test.each(DIMENSIONS.slice(1).filter((name) => name !== 'BAND' && name !== 'AGREEMENT'))(
    "cannot get a small group by %s, nor by subtracting the others from the country's",
    async (name) => {
      const cells = await allCells();
      const groups = plainGroups(cells, ['COUNTRY', name]);
      const { counts, withheld } = await totals(net.analyst, ['COUNTRY', name]);
      expect([withheld, Object.keys(counts).length > 3]).toEqual([true, true]);
      for (const [key, count] of Object.entries(counts))
        expect([count, stationCount(groups[key]) >= 5]).toEqual([rounded(groups[key]), true]);
      const hidden = Object.entries(groups).flatMap(([key, group]) => (key in counts ? [] : group));
      const remainders = plainGroups(hidden, ['COUNTRY']);
      for (const key of Object.keys((await totals(net.analyst, ['COUNTRY'])).counts))
        if (remainders[key]) expect(stationCount(remainders[key])).toBeGreaterThanOrEqual(5);

      // Without the country it is the sum of what was shown, so the difference is nil.
      const summed: Record<string, number> = {};
      for (const [key, count] of Object.entries(counts)) {
        const coarser = JSON.stringify(JSON.parse(key).toSpliced(2, 1));
        summed[coarser] = (summed[coarser] ?? 0) + count;
      }
      expect((await totals(net.analyst, [name])).counts).toEqual(summed);
    },
  );

  test('may not narrow, cross or date the finer totals', async () => {
    for (const variables of [
      { holderId: net.fjell.id },
      { groupBy: ['HOLDER', 'STRETCH'] },
      { groupBy: ['HOLDER'], on: '2026-03-01' },
      { groupBy: ['STRETCH'], on: '2026-03-03' },
    ] as ops.CellTotalsQueryVariables[])
      expect((await net.analyst.send(ops.CellTotalsDocument, variables)).errors).toMatchObject([
        { extensions: { code: 'FORBIDDEN' } },
      ]);
  });

  test('gets no single cell, and no exact count', async () => {
    const { analyst, skog, gsmId } = net;
    const change = { holderId: skog.id, retiredUseIds: [gsmId], newUses: [LTE] };
    const none = { totalCount: 0, nodes: [] };
    expect((await analyst.run(ops.TightestCellsDocument)).analytics.tightestCells).toEqual([]);
    expect((await analyst.run(ops.StatusChangesDocument, { by: CHANGE_DAY })).analytics.statusChanges).toEqual(none);
    expect((await analyst.run(ops.SupposedImpactDocument, { change })).analytics.supposedImpact).toEqual(none);
    expect((await analyst.run(ops.MapPointsDocument)).stationPoints.points).toEqual([]);
    const cells = await allCells();
    expect(cells.length % 5).not.toBe(0);
    expect((await analyst.run(ops.RecomputationDocument)).recomputation).toMatchObject({
      cellsDone: rounded(cells),
      cellsTotal: rounded(cells),
    });
  });
});
