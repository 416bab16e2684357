import { readFileSync } from 'node:fs';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { nearStation, readCase, sentCase, statusOf } from '../procedure/support';
import { drafted, ended, readPlan } from './support';

const CHANGE_DAY = '2026-05-01';
const SECTOR = { heightM: 30, azimuthDeg: 70, verticalBeamwidthDeg: 7, downtiltDeg: 1 };

let world: World;
let lteId: string;
let stationCount = 0;
beforeAll(async () => {
  world = await startWorld();
  lteId = (await declareUse(world.skog, LTE)).id;
});
afterAll(() => world.hub.stop());
afterEach(async () => {
  const { stations } = await world.fjell.run('{ stations(first: 100) { nodes { id } } }');
  for (const { id } of stations.nodes) await world.fjell.act(ops.DeleteStationDocument, { stationId: id });
});

/** A station whose first cell is so far over its limit today. */
async function stationOverBy(overDb: number, [first, ...others]: ops.CellInput[] = [lteCell()]) {
  const location = inside('NO', 7);
  const { assess } = await world.fjell.run(ops.AssessDocument, { location, cell: first });
  const cells = [{ ...first, erpDbw: Number((first.erpDbw + assess.marginDb! + overDb).toFixed(1)) }, ...others];
  const { id, name, cells: saved } = await saveStation(world.fjell, `Station ${++stationCount}`, location, cells);
  return { id, name, location, cells, cellId: saved[0].id, cellIds: saved.map((cell) => cell.id) };
}
const wrongCode = () => stationOverBy(5, [lteCell({ pci: 200 })]);
const apply = async (planId: string, rest = {}) =>
  (await world.fjell.act(ops.ApplyRemedyPlanDocument, { planId, ...rest })).plan;
const refusalOf = (planId: string, rest = {}, client: Client = world.fjell) =>
  client.refusal(ops.ApplyRemedyPlanDocument, { planId, ...rest });
const versionOf = async (id: string) =>
  (await world.fjell.run(`query ($id: ID!) { node(id: $id) { ... on Station { version } } }`, { id })).node.version;
const remediesOf = async (id: string) => {
  const { node } = await world.fjell.run(ops.CellRemediesDocument, { id });
  return node?.__typename === 'Cell' ? node.verdict!.remedies! : [];
};

async function withNotice(work: (noticeId: string) => Promise<void>) {
  const change = { retiredUseIds: [lteId], newUses: [GSM], effectiveOn: CHANGE_DAY };
  const { notice } = await world.skog.act(ops.PlanChangeDocument, change);
  await work(notice.id).finally(() => world.skog.act(ops.WithdrawChangeDocument, { noticeId: notice.id }));
}

test('a plan clears what it can, files the rest, and leaves history, audit and a file', async () => {
  const { fjell } = world;
  const [coded, hopeless, passing] = [await wrongCode(), await nearStation(fjell), await stationOverBy(-3)];
  const plan = await drafted(fjell);
  expect(plan).toMatchObject({ state: 'READY', totals: { cellsFailing: 2, cellsCleared: 1, cellsToCoordinate: 1 } });
  expect(plan.steps.nodes).toMatchObject([
    { cellId: coded.cellId, action: 'CHANGE', changes: [{ field: 'pci', to: 140 }], lostShare: 0, failsFrom: TODAY },
    { cellId: hopeless.cellIds[0], action: 'COORDINATE', changes: [], lostShare: null, openCase: null },
  ]);

  const applied = await apply(plan.id, { note: 'From the plan' });
  expect(applied).toMatchObject({ state: 'APPLIED', cases: [{ cells: { totalCount: 1 }, note: 'From the plan' }] });
  expect((await readCase(world.norway, applied.cases[0].id)).state).toBe('SUBMITTED');
  expect(await statusOf(fjell, coded)).toBe('NO_COORDINATION_NEEDED');
  expect(await Promise.all([coded, hopeless, passing].map(({ id }) => versionOf(id)))).toEqual([2, 1, 1]);
  expect(await refusalOf(plan.id)).toEqual(['WRONG_STATE planId']);

  const file = await (await fjell.fetch(plan.downloadPath!)).text();
  expect(file).toMatch(
    /^station,cell,action,setting,from,to,.*\r\nStation \d+,1,CHANGE,pci,200,140,.*\r\n.*,COORDINATE,,,,/,
  );
  const { node, auditLog } = await fjell.run(
    `query ($id: ID!, $planId: ID!) {
      node(id: $id) { ... on Station { history { totalCount } } }
      auditLog(subjectId: $planId) { nodes { action } }
    }`,
    { id: coded.id, planId: plan.id },
  );
  expect(node.history.totalCount).toBe(2);
  expect(auditLog.nodes).toEqual(
    expect.arrayContaining([{ action: 'draftRemedyPlan' }, { action: 'applyRemedyPlan' }]),
  );

  // The cell that is filed still fails, but is not filed twice.
  const again = await drafted(fjell);
  expect(again.steps.nodes).toMatchObject([{ action: 'COORDINATE', openCase: { id: applied.cases[0].id } }]);
  expect((await apply(again.id)).cases).toEqual([]);
});

test('only the holder and its administration see or touch a plan', async () => {
  const { fjell, kyst, skog, norway, sweden, analyst } = world;
  const { cellIds } = await wrongCode();
  const plan = await drafted(norway, { holderId: fjell.id });
  expect(await readPlan(fjell, plan.id)).toEqual(plan);
  for (const other of [kyst, skog, sweden, analyst]) {
    expect(await readPlan(other, plan.id)).toBeNull();
    expect((await other.run('{ remedyPlans { totalCount nodes { id } } }')).remedyPlans).toEqual({
      totalCount: 0,
      nodes: [],
    });
    expect((await other.fetch(plan.downloadPath!)).status).toBe(404);
    const refusal = [other === analyst ? 'FORBIDDEN' : 'NOT_FOUND planId'];
    expect(await refusalOf(plan.id, {}, other)).toEqual(refusal);
    expect(await other.refusal(ops.CancelRemedyPlanDocument, { planId: plan.id })).toEqual(refusal);
    expect(await other.refusal(ops.DraftRemedyPlanDocument, { holderId: fjell.id })).toEqual(['FORBIDDEN']);
  }
  expect(await kyst.refusal(ops.DraftRemedyPlanDocument, { cellIds })).toEqual(['NOT_FOUND cellIds.0']);
  expect((await drafted(kyst, { filter: { holderId: fjell.id } })).steps.totalCount).toBe(0);
});

test('it covers the chosen cells, keeps to locks, and refuses bad input', async () => {
  const { fjell } = world;
  const [first, second] = [await wrongCode(), await wrongCode()];
  const cellsOf = async (input: ops.DraftRemedyPlanInput) =>
    (await drafted(fjell, input)).steps.nodes.map(({ cellId }) => cellId);
  expect(await cellsOf({ cellIds: second.cellIds })).toEqual(second.cellIds);
  expect(await cellsOf({ filter: { stationNameContains: first.name } })).toEqual(first.cellIds);
  const locks = [{ cellId: first.cellId }, { cellId: second.cellId, settings: ['CODE' as const] }];
  expect((await drafted(fjell, { locks, maxLostShare: 1 })).steps.nodes).toMatchObject([
    { action: 'COORDINATE', description: 'It is locked.' },
    { changes: [{ field: 'erpDbw' }] },
  ]);
  const refusal = (input: ops.DraftRemedyPlanInput) => fjell.refusal(ops.DraftRemedyPlanDocument, input);
  expect(await refusal({ maxLostShare: 25, room: { turnDeg: -1 } })).toEqual([
    'INVALID maxLostShare',
    'INVALID room.turnDeg',
  ]);
  expect(await refusal({ cellIds: [] })).toEqual(['INVALID cellIds']);
  expect(await refusal({ cellIds: first.cellIds, filter: {} })).toEqual(['INVALID filter']);
  expect(await refusal({ locks: [{ cellId: 'none' }] })).toEqual(['NOT_FOUND locks.0.cellId']);
  expect(await refusal({ noticeId: first.id })).toEqual(['NOT_FOUND noticeId']);
});

test('a plan for a notice holds on its day, and its case says that it is made ahead', async () => {
  const { fjell } = world;
  const flipping = await stationOverBy(-7);
  const locked = await stationOverBy(-2, [lteCell({ pci: 11 })]);
  await nearStation(fjell);
  await withNotice(async (noticeId) => {
    const plan = await drafted(fjell, { noticeId, maxLostShare: 1, locks: [{ cellId: locked.cellId }] });
    expect(plan.steps.nodes).toMatchObject([
      { cellId: flipping.cellId, action: 'CHANGE', failsFrom: CHANGE_DAY },
      { cellId: locked.cellId, action: 'COORDINATE', failsFrom: CHANGE_DAY },
    ]);
    expect((await drafted(fjell)).totals?.cellsFailing).toBe(3);
    expect((await apply(plan.id)).cases).toMatchObject([{ neededFrom: CHANGE_DAY }]);
    expect(await statusOf(fjell, flipping, CHANGE_DAY)).toBe('NO_COORDINATION_NEEDED');
  });
});

test('a step can be left out, and takes those on its antenna with it', async () => {
  const { fjell } = world;
  const beside = lteCell({ centreMHz: 1822.5, erpDbw: 0, pci: 11, antenna: SECTOR });
  const [turned, coded] = [await stationOverBy(1, [lteCell({ antenna: SECTOR }), beside]), await wrongCode()];
  const plan = await drafted(fjell, { room: { powerDb: 0, tiltDeg: 0 }, maxLostShare: 1 });
  expect(plan.steps.nodes[1]).toMatchObject({ failsFrom: null, movesWithCellIds: [turned.cellId] });
  expect(await refusalOf(plan.id, { skipCellIds: [turned.id] })).toEqual(['NOT_FOUND skipCellIds.0']);
  const applied = await apply(plan.id, { skipCellIds: [turned.cellIds[1]] });
  expect(applied.steps.nodes.map(({ skipped }) => skipped)).toEqual([true, true, false]);
  expect([await versionOf(turned.id), await versionOf(coded.id)]).toEqual([1, 2]);

  const { node } = await fjell.run(
    'query ($id: ID!) { node(id: $id) { ... on RemedyPlan { steps(first: 1) { nodes { coverage { before after } } } } } }',
    { id: plan.id },
  );
  const { before, after } = node.steps.nodes[0].coverage;
  expect([before.length, before[0]]).toEqual([91, before[90]]);
  expect(after).not.toEqual(before);
});

describe('a plan is stale, and nothing is stored,', () => {
  async function expectStale(
    overtake: (station: Awaited<ReturnType<typeof wrongCode>>, check: () => Promise<void>) => Promise<unknown>,
  ) {
    const { fjell } = world;
    const [other, station] = [await stationOverBy(3, [lteCell({ pci: 201 })]), await wrongCode()];
    await nearStation(fjell);
    const plan = await drafted(fjell);
    const caseCount = async () =>
      (await fjell.run('{ coordinationCases { totalCount } }')).coordinationCases.totalCount;
    const before = await caseCount();
    await overtake(station, async () => {
      expect(await refusalOf(plan.id)).toEqual(['STALE_VERSION planId']);
      expect([await versionOf(other.id), await caseCount()]).toEqual([1, before]);
    });
    return { plan, station };
  }

  test('once a station has been saved, unless its step is left out', async () => {
    const { plan, station } = await expectStale(({ name, location, cells }, check) =>
      saveStation(world.fjell, name, location, cells).then(check),
    );
    expect((await apply(plan.id, { skipCellIds: station.cellIds })).state).toBe('APPLIED');
  });
  test('once a station has been deleted', async () => {
    await expectStale(({ id }, check) => world.fjell.act(ops.DeleteStationDocument, { stationId: id }).then(check));
  });
  test('once a new code has been taken nearby', async () => {
    await expectStale((_, check) =>
      saveStation(world.fjell, 'New', inside('NO', 30), [lteCell({ pci: 140 })]).then(check),
    );
  });
  test('while a notice changes a later verdict', async () => {
    await expectStale((_, check) => withNotice(check));
  });
});

test("a plan and a cell's remedies keep to the terms of an agreed case", async () => {
  const { fjell, sweden } = world;
  const antenna = { ...SECTOR, azimuthDeg: 140 };
  const { station, caseId } = await sentCase(world, [lteCell({ erpDbw: 30, antenna })]);
  await sweden.act(ops.ReplyToCaseDocument, {
    caseId,
    answer: 'AGREE_WITH_CONDITIONS',
    conditions: [{ maxErpDbw: 29 }],
  });
  expect((await remediesOf(station.cellIds[0]))[0]).toMatchObject({ to: 29, keepsToCase: { id: caseId } });

  await saveStation(fjell, station.name, inside('NO', 1), [
    lteCell({ erpDbw: 30, antenna: { ...antenna, azimuthDeg: 143 } }),
  ]);
  const plan = await drafted(fjell);
  expect(plan.steps.nodes).toMatchObject([
    {
      changes: [
        { field: 'antenna.azimuthDeg', to: 140 },
        { field: 'erpDbw', to: 29 },
      ],
      keepsToCase: { id: caseId },
    },
  ]);
  await apply(plan.id);
  expect(await statusOf(fjell, station)).toBe('COORDINATED');
});

test("a cell's remedies avoid the holder's codes, and say when they stop being enough", async () => {
  const { cellId } = await stationOverBy(8, [lteCell({ pci: 200 })]);
  await saveStation(world.fjell, 'Twin', inside('NO', 30), [lteCell({ pci: 140 })]);
  const codeRemedy = async () => (await remediesOf(cellId)).find(({ kind }) => kind === 'PREFERENTIAL_CODE');
  expect(await codeRemedy()).toMatchObject({ to: 260, lostShare: 0, failsFrom: null });
  await withNotice(async () => expect(await codeRemedy()).toMatchObject({ failsFrom: CHANGE_DAY }));
});

test('it files one case for each agreement', async () => {
  const { fjell, norway, sweden } = world;
  const [low] = JSON.parse(readFileSync('examples/made-up-agreements.json', 'utf8'));
  const { revision } = await norway.act(ops.ProposeRevisionDocument, {
    document: JSON.stringify(low),
    effectiveOn: TODAY,
  });
  await sweden.act(ops.ConfirmRevisionDocument, { revisionId: revision.id });
  await norway.act(ops.AssignBlockDocument, { holderId: fjell.id, lowMHz: 801, highMHz: 811, validFrom: '2020-01-01' });
  await nearStation(fjell, [lteCell(), lteCell({ centreMHz: 806, erpDbw: 40 }), lteCell({ pci: 11 })]);
  const { cases } = await apply((await drafted(fjell)).id);
  expect(cases.map(({ cells }) => cells.totalCount)).toEqual([2, 1]);
});

test('a party runs two plans at a time, can cancel one, and loses the other when the hub stops', async () => {
  const { hub, fjell } = world;
  const cells = Array.from({ length: 3 }, (_, at) => lteCell({ antenna: { ...SECTOR, azimuthDeg: 100 + at } }));
  for (let count = 0; count < 15; count++) await nearStation(fjell, cells);
  const slow = { room: { turnDeg: 180, tiltDeg: 15 } };
  const start = async () => (await fjell.act(ops.DraftRemedyPlanDocument, slow)).plan.id;
  const [first, second] = [await start(), await start()];
  expect(await fjell.refusal(ops.DraftRemedyPlanDocument, slow)).toEqual(['WRONG_STATE']);
  expect(await refusalOf(first)).toEqual(['WRONG_STATE planId']);
  await fjell.act(ops.CancelRemedyPlanDocument, { planId: first });
  expect(await readPlan(fjell, first)).toMatchObject({ state: 'CANCELLED', progress: null, steps: { totalCount: 0 } });
  await hub.shutDown();
  await hub.boot();
  expect(await ended(fjell, second)).toMatchObject({
    state: 'FAILED',
    failure: expect.stringContaining('was stopped'),
  });
});
