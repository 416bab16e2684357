// Ways in which a cell was once called clear when it was not, or changed its verdict without a word.
import { AGREEMENT_2016 } from '../../src/engine/agreement/agreement';
import * as ops from '../generated/operations';
import type { Client } from '../support/client';
import { TODAY } from '../support/hub';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';
import { plus, readCase, statusOf, verdictOf } from './procedure/support';

let world: World;
beforeEach(async () => void (world = await startWorld()));
afterEach(() => world.hub.stop());

const day = (number: number) => plus(TODAY, number);
const WITH_HEIGHTS = { heightM: 30, effectiveHeightsM: [30] };

/** A station of fjell's whose one cell gives that field on that line. */
async function stationGiving(
  fieldDbuVm: number,
  lineKm: number,
  km: number,
  changes: Partial<ops.CellInput> = {},
  name = 'Hill',
) {
  const [location, cell] = [inside('NO', km), lteCell(changes)];
  const { assess } = await world.fjell.run(ops.AssessDocument, { location, cell });
  const erpDbw = cell.erpDbw + fieldDbuVm - assess.exposures.find((line) => line.lineKm === lineKm)!.fieldStrengthDbuVm;
  return saveStation(world.fjell, name, location, [{ ...cell, erpDbw }]);
}

async function awaitingSweden(limits: ops.LineLimitInput[]) {
  const { fjell, skog, norway } = world;
  const terms = { partnerHolderId: skog.id, lowMHz: 1805, highMHz: 1825, limits };
  const target = { arrangementId: (await fjell.act(ops.ProposeArrangementDocument, terms)).arrangement.id };
  await skog.act(ops.AcceptArrangementDocument, target);
  await norway.act(ops.ApproveArrangementDocument, target);
  return () => world.sweden.act(ops.ApproveArrangementDocument, target);
}

async function sent(cellId: string) {
  const { coordinationCase } = await world.fjell.act(ops.SubmitCaseDocument, { cellIds: [cellId] });
  await world.norway.act(ops.SendCaseDocument, { caseId: coordinationCase.id });
  return coordinationCase.id;
}

async function kindsSince(client: Client, after: string) {
  await world.hub.settle();
  return (await client.run(ops.EventsDocument, { after })).events.nodes.map(({ kind }) => kind);
}
const cursor = async () => (await world.hub.settle(), (await world.fjell.run(ops.CursorDocument)).latestEventCursor);

describe('arrangements', () => {
  test('every line that one states is checked, also where the selected row has no limit on it', async () => {
    await declareUse(world.skog, LTE);
    await (
      await awaitingSweden([
        { lineKm: 0, limitDbuVm: 71 },
        { lineKm: 9, limitDbuVm: 47 },
      ])
    )();
    const station = await stationGiving(52.9, 9, 15, { pci: 200 });
    const { status, checks, marginDb } = await verdictOf(world.fjell, station);
    expect([status, marginDb?.toFixed(1)]).toEqual(['COORDINATION_REQUIRED', '-5.9']);
    expect(checks.map(({ rule, lineKm, limitDbuVm }) => [rule, lineKm, limitDbuVm])).toEqual([
      ['lte-non-preferential', 0, 71],
      ['lte-non-preferential', 9, 47],
    ]);
    expect(await statusOf(world.fjell, await stationGiving(46.9, 9, 15, { pci: 200 }))).toBe('COORDINATED');
  });

  test('of two that are approved on one day, the last holds, whichever was proposed first', async () => {
    await declareUse(world.skog, GSM);
    const approvals = [
      await awaitingSweden([{ lineKm: 0, limitDbuVm: 45 }]),
      await awaitingSweden([{ lineKm: 0, limitDbuVm: 71 }]),
    ];
    for (const approve of approvals.toReversed()) await approve();
    const { status, checks } = await verdictOf(world.fjell, await stationGiving(60, 0, 5));
    expect([status, checks[0].limitDbuVm]).toEqual(['COORDINATION_REQUIRED', 45]);
  });
});

describe('a cell in two cases', () => {
  test('silence outweighs neither a refusal nor a condition, but counts again in a case that came after the answer', async () => {
    const { fjell, sweden, hub } = world;
    const stations = [];
    for (const name of ['Refused', 'Capped', 'In words', 'Asked again'])
      stations.push(await saveStation(fjell, name, inside('NO', 1)));
    const [refused, capped, inWords, askedAgain] = stations.map(({ cells }) => cells[0].id);
    for (const cellId of [refused, capped, inWords]) await sent(cellId);
    const reply = async (cellId: string, answer: ops.CaseAnswer, conditions?: ops.CaseConditionInput[]) =>
      sweden.act(ops.ReplyToCaseDocument, { caseId: await sent(cellId), answer, conditions, comment: 'Too strong.' });
    await reply(refused, 'REFUSE');
    await reply(capped, 'AGREE_WITH_CONDITIONS', [{ maxErpDbw: 20 }]);
    await reply(inWords, 'AGREE_WITH_CONDITIONS');
    await reply(askedAgain, 'REFUSE');
    await sent(askedAgain);

    await hub.goTo(day(66));
    const verdicts = await Promise.all(stations.map((station) => verdictOf(fjell, station)));
    expect(verdicts.map(({ status }) => status)).toEqual([
      'COORDINATION_REQUIRED',
      'COORDINATION_REQUIRED',
      'COORDINATED',
      'COORDINATED',
    ]);
    expect((await readCase(fjell, verdicts[2].covers[0].id)).state).toBe('AGREED_WITH_CONDITIONS');
    expect(await statusOf(fjell, await saveStation(fjell, 'Capped', inside('NO', 1), [lteCell({ erpDbw: 20 })]))).toBe(
      'COORDINATED',
    );
  });

  test('the second submission is accepted, with a note that names the first, and references do not count cases', async () => {
    const cellIds = [(await saveStation(world.fjell, 'Hill', inside('NO', 1))).cells[0].id];
    const submit = async () => {
      const query =
        'mutation ($cellIds: [ID!]!) { result: submitCoordinationCase(input: { cellIds: $cellIds }) { notes coordinationCase { reference timeline { summary } } } }';
      return (await world.fjell.run(query, { cellIds })).result;
    };
    const [first, second] = [await submit(), await submit()];
    const note = `It shares cells with case ${first.coordinationCase.reference}.`;
    expect([first.notes, second.notes]).toEqual([[], [note]]);
    expect(second.coordinationCase.timeline[0].summary).toContain(note);
    expect(second.coordinationCase.reference).toMatch(/^NO-2026-[2-9B-Z]{6}$/);
  });
});

test('a cell that a revision leaves outside the band is outside the agreement, and its holder is told', async () => {
  const { fjell, norway, sweden } = world;
  const station = await saveStation(fjell, 'Hill', inside('NO', 40));
  const after = await cursor();
  const document = JSON.stringify({ ...AGREEMENT_2016, band: { ...AGREEMENT_2016.band, lowMHz: 1820 } });
  const { revision } = await norway.act(ops.ProposeRevisionDocument, { document, effectiveOn: TODAY });
  await sweden.act(ops.ConfirmRevisionDocument, { revisionId: revision.id });
  expect(await statusOf(fjell, station)).toBe('OUTSIDE_AGREEMENT');
  expect(await kindsSince(fjell, after)).toContain('VERDICTS_CHANGED');
});

describe('uses and their blocks', () => {
  const renew = (validFrom: string) =>
    world.sweden.act(ops.AssignBlockDocument, { holderId: world.skog.id, lowMHz: 1805, highMHz: 1825, validFrom });
  const endBlock = (validTo: string) =>
    world.sweden.act(ops.EndBlockDocument, { blockId: world.skog.blockId, validTo });

  test.each([
    ['goes on under a renewal', null, 31, 'COORDINATION_REQUIRED', ['USE_ENDED', 'USE_DECLARED']],
    ['does not bridge a gap', null, 32, 'NO_COORDINATION_NEEDED', ['USE_ENDED']],
    ['keeps the end that its holder gave it', 30, 31, 'NO_COORDINATION_NEEDED', []],
  ])('a use %s', async (_, declaredTo, renewedFrom, status, kinds) => {
    await world.skog.act(ops.DeclareUseDocument, {
      carrier: GSM,
      validTo: declaredTo === null ? null : day(declaredTo),
    });
    const station = await stationGiving(50, 0, 3);
    const after = await cursor();
    await endBlock(day(30));
    await renew(day(renewedFrom));
    expect(await statusOf(world.fjell, station, day(40))).toBe(status);
    expect((await kindsSince(world.fjell, after)).filter((kind) => kind.startsWith('USE_'))).toEqual(kinds);
  });

  test.each(['withdrawn', 'amended'])('the end that a notice hid is told when that notice is %s', async (how) => {
    const { skog, fjell } = world;
    const retiredUseIds = [(await declareUse(skog, GSM)).id];
    const { notice } = await skog.act(ops.PlanChangeDocument, { retiredUseIds, newUses: [LTE], effectiveOn: day(20) });
    await endBlock(day(50));
    const after = await cursor();
    if (how === 'withdrawn') await skog.act(ops.WithdrawChangeDocument, { noticeId: notice.id });
    else await skog.act(ops.AmendChangeDocument, { noticeId: notice.id, retiredUseIds: [] });
    expect(await kindsSince(fjell, after)).toEqual([`CHANGE_${how.toUpperCase()}`, 'USE_ENDED']);
  });

  test('a holder whose block starts after a planned change is told, and assess agrees with its stored cell', async () => {
    const { norway, sjo, kyst } = world;
    const carrier = { ...LTE, centreMHz: 1842.5 };
    await norway.act(ops.AssignBlockDocument, { holderId: kyst.id, lowMHz: 1840, highMHz: 1850, validFrom: day(31) });
    const retiredUseIds = [(await declareUse(sjo, carrier)).id];
    const [location, cell] = [inside('NO', 6), lteCell({ ...carrier, antenna: WITH_HEIGHTS })];
    const station = await saveStation(kyst, 'Coast', location, [cell]);
    const after = await cursor();
    await sjo.act(ops.PlanChangeDocument, {
      retiredUseIds,
      newUses: [{ ...carrier, technology: 'GSM' }],
      effectiveOn: day(30),
    });
    expect(await kindsSince(kyst, after)).toEqual(['CHANGE_PLANNED', 'VERDICTS_WILL_CHANGE']);
    const { assess } = await kyst.run(ops.AssessDocument, { location, cell, on: day(31) });
    expect([assess.status, await statusOf(kyst, station, day(31))]).toEqual([
      'COORDINATION_REQUIRED',
      'COORDINATION_REQUIRED',
    ]);
  });
});

test('a station that passes is provisional if any of its cells is, in its verdict, the filter and the map', async () => {
  const { fjell, skog } = world;
  await declareUse(skog, GSM);
  const [firm] = (await stationGiving(45.9, 0, 6, { antenna: WITH_HEIGHTS })).cells;
  const cells = [lteCell({ erpDbw: firm.erpDbw, antenna: WITH_HEIGHTS }), lteCell({ erpDbw: firm.erpDbw - 1 })];
  const station = await saveStation(fjell, 'Hill', inside('NO', 6), cells);
  expect(station.cells.map(({ verdict }) => [verdict!.marginDb!.toFixed(1), verdict!.provisional])).toEqual([
    ['1.1', false],
    ['2.1', true],
  ]);
  expect(station.verdict).toMatchObject({
    provisional: true,
    explanation: expect.stringContaining('since that of cell 2 is'),
  });
  const views = await fjell.run(ops.EveryViewDocument, { filter: { provisional: true } });
  expect([views.filtered.nodes, views.stationPoints.points[0].provisional]).toEqual([[{ id: station.id }], true]);
});

test('agreed terms that end give a deadline, a warning and an event, and a new case shows that later day', async () => {
  const { fjell, sweden, hub } = world;
  const cellId = (await saveStation(fjell, 'Hill', inside('NO', 1))).cells[0].id;
  const caseId = await sent(cellId);
  const after = await cursor();
  await sweden.act(ops.ReplyToCaseDocument, {
    caseId,
    answer: 'AGREE_WITH_CONDITIONS',
    conditions: [{ validTo: day(20) }],
  });
  expect((await fjell.run(ops.NextDeadlinesDocument)).analytics.deadlines).toEqual([
    { kind: 'CASE_TERMS_END', on: day(20), daysLeft: 20, subject: { id: caseId } },
  ]);
  expect(await kindsSince(fjell, after)).toEqual([
    'CASE_AGREED_WITH_CONDITIONS',
    'VERDICTS_CHANGED',
    'VERDICTS_WILL_CHANGE',
  ]);

  const { id } = (await fjell.act(ops.SubmitCaseDocument, { cellIds: [cellId] })).coordinationCase;
  const ahead =
    'query ($id: ID!) { node(id: $id) { ... on CoordinationCase { neededFrom cells { nodes { verdict { on status } } } } } }';
  expect((await fjell.run(ahead, { id })).node).toEqual({
    neededFrom: day(21),
    cells: { nodes: [{ verdict: { on: day(21), status: 'COORDINATION_REQUIRED' } }] },
  });

  const later = await cursor();
  await hub.goTo(day(21));
  expect((await fjell.run(ops.AlertsDocument, { after: later })).events.nodes).toMatchObject([
    { kind: 'VERDICTS_CHANGED', newlyRequired: 1, causes: [expect.stringMatching(/^The terms of case NO-\S+ end/)] },
  ]);
});

test('a notice for a day after a cancellation has an empty impact, and later events still arrive', async () => {
  const { fjell, skog, norway } = world;
  await saveStation(fjell, 'Hill', inside('NO', 6));
  await norway.act(ops.CancelAgreementDocument, { effectiveOn: '2027-04-01' });
  const changes = fjell.subscribe(
    'subscription ($after: String) { neighbourChange(after: $after) { notice { effectiveOn impact { totalCount } } } }',
    { after: await cursor() },
  );
  for (const effectiveOn of ['2027-05-01', day(30)])
    await skog.act(ops.PlanChangeDocument, { retiredUseIds: [], newUses: [GSM], effectiveOn });
  expect((await changes.take(2)).map(({ neighbourChange }) => neighbourChange.notice)).toEqual([
    { effectiveOn: '2027-05-01', impact: { totalCount: 0 } },
    { effectiveOn: day(30), impact: { totalCount: 1 } },
  ]);
});
