import { sql } from '../../../src/db/sql';
import { StoredEvent } from '../../../src/entities/event';
import { CASE_STATES } from '../../../src/services/procedure/cases/find';
import { caseLetter } from '../../../src/services/procedure/letter';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { msiFile } from '../../support/patterns';
import { inside, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { eventsFromNow, kinds, nearStation, readCase, sentCase, statusOf, submittedCase, verdictOf } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

test('a case goes from the holder to the neighbour, and its agreement covers the cell', async () => {
  const { fjell, norway, sweden, skog, kyst, analyst } = world;
  const told = await eventsFromNow(fjell);
  const pushed = sweden.subscribe(ops.ProcedureEventsDocument, {
    after: (await fjell.run(ops.CursorDocument)).latestEventCursor,
  });
  const { station, caseId } = await sentCase(world);
  expect((await pushed.next()).events).toMatchObject({ kind: 'CASE_SENT', coordinationCase: { id: caseId } });
  expect(await statusOf(fjell, station)).toBe('COORDINATION_REQUIRED');

  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });

  expect(await readCase(fjell, caseId)).toMatchObject({
    reference: expect.stringMatching(/^NO-2026-\w{6}$/),
    state: 'AGREED',
    sentOn: TODAY,
    receivedOn: TODAY,
    replyDueOn: '2026-04-16',
    lastDayToReplyOn: '2026-05-06',
    remindedOn: null,
    timeline: [
      { kind: 'CASE_SUBMITTED', on: TODAY, actor: { holder: { code: 'fjell' }, key: { id: expect.any(String) } } },
      { kind: 'CASE_SENT', actor: { name: "Norway's administration", key: null } },
      { kind: 'CASE_AGREED', actor: { name: "Sweden's administration", holder: null, key: null } },
    ],
  });
  expect(await verdictOf(fjell, station)).toMatchObject({
    status: 'COORDINATED',
    covers: [{ kind: 'CASE', node: { id: caseId } }],
  });
  expect((await readCase(sweden, caseId)).cells.nodes[0].verdict.marginDb).toBe(
    (await verdictOf(fjell, station)).marginDb,
  );
  expect(await statusOf(fjell, station, '2026-03-01')).toBe('COORDINATION_REQUIRED');
  expect(await told(norway)).toEqual(['CASE_SUBMITTED', 'CASE_SENT', 'CASE_AGREED']);
  expect(await told(sweden)).toEqual(['CASE_SENT', 'CASE_AGREED']);
  for (const outsider of [skog, kyst, analyst]) {
    expect(await told(outsider)).toEqual([]);
    expect((await outsider.run(ops.ProcedureCaseDocument, { id: caseId })).node).toBeNull();
    expect((await outsider.run(ops.ProcedureCasesDocument)).coordinationCases).toEqual({ totalCount: 0, nodes: [] });
  }
});

test('the cover holds for the cell as sent, at no higher power', async () => {
  const { fjell, sweden } = world;
  const { station, caseId } = await sentCase(world);
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });
  const after = async (changes: Partial<ops.CellInput>, km = 1) => {
    await saveStation(fjell, station.name, inside('NO', km), [lteCell(changes)]);
    return [await statusOf(fjell, station), (await readCase(fjell, caseId)).cells.nodes[0].matchesLiveCell];
  };
  const lost = ['COORDINATION_REQUIRED', false];
  for (const changes of [{ erpDbw: 25.1 }, { pci: 11 }, { centreMHz: 1815 }, { antenna: { heightM: 29 } }])
    expect(await after(changes)).toEqual(lost);
  expect(await after({}, 1.1)).toEqual(lost);
  expect(await after({ erpDbw: 24 })).toEqual(['COORDINATED', true]);
  expect(await after({ erpDbw: -30 })).toEqual(['NO_COORDINATION_NEEDED', true]);
});

test('a pattern is covered by its values, and the copy keeps them', async () => {
  const { fjell, sweden } = world;
  const savePattern = (lossDb: number) =>
    fjell.act(ops.SavePatternDocument, { name: 'Panel', msi: msiFile('Panel', lossDb) });
  await savePattern(3);
  const { station, caseId } = await sentCase(world, [
    lteCell({ antenna: { heightM: 30, azimuthDeg: 140, patternName: 'Panel' } }),
  ]);
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });
  const seen = await readCase(sweden, caseId);
  expect(seen.cells.nodes[0].antenna.patternName).toBe('Panel');
  expect(await statusOf(fjell, station)).toBe('COORDINATED');
  await savePattern(1);
  expect(await statusOf(fjell, station)).toBe('COORDINATION_REQUIRED');
  expect(await readCase(sweden, caseId)).toEqual(seen);
});

test('the neighbour sees a fixed copy, and nothing of what went before it', async () => {
  const { fjell, norway, sweden } = world;
  const [draft, station] = [await nearStation(fjell), await nearStation(fjell, [lteCell(), lteCell({ pci: 11 })])];
  const submitted = await fjell.act(ops.SubmitCaseDocument, { cellIds: draft.cellIds, note: 'Secret note' });
  const caseId = submitted.coordinationCase.id;
  await norway.act(ops.ReturnCaseDocument, { caseId, reason: 'Secret reason' });
  await fjell.act(ops.ResubmitCaseDocument, { caseId, cellIds: station.cellIds });
  expect((await sweden.run(ops.ProcedureCaseDocument, { id: caseId })).node).toBeNull();
  await saveStation(fjell, station.name, inside('NO', 1), [lteCell({ erpDbw: 40 }), lteCell({ pci: 11 })]);
  await norway.act(ops.SendCaseDocument, { caseId, message: 'Hej' });

  const seen = await readCase(sweden, caseId);
  expect(seen).toMatchObject({ message: 'Hej', note: null, submittedOn: null, timeline: [{ kind: 'CASE_SENT' }] });
  const verdict = { status: 'COORDINATION_REQUIRED', remedies: null, strongestPath: null, fieldAlongLine: null };
  expect(seen.cells.nodes).toMatchObject([
    { number: 1, stationName: station.name, erpDbw: 25, liveCell: null, matchesLiveCell: null, verdict },
    { number: 2, pci: 11, location: inside('NO', 1) },
  ]);
  expect(JSON.stringify(seen)).not.toMatch(/Secret|cel_|stn_/);
  const byCell = async (client: Client) =>
    (await client.run(ops.ProcedureCasesDocument, { cellId: station.cellIds[0] })).coordinationCases.totalCount;
  expect([await byCell(fjell), await byCell(norway), await byCell(sweden)]).toEqual([1, 1, 0]);

  const own = await readCase(norway, caseId, { first: 1 });
  expect(kinds(own)).toEqual(['CASE_SUBMITTED', 'CASE_RETURNED', 'CASE_SUBMITTED', 'CASE_SENT']);
  expect(own).toMatchObject({ note: 'Secret note', cells: { totalCount: 2, pageInfo: { hasNextPage: true } } });
  expect((await readCase(norway, caseId, { after: own.cells.pageInfo.endCursor })).cells).toMatchObject({
    pageInfo: { hasNextPage: false },
    nodes: [{ number: 2, liveCell: { id: station.cellIds[1] } }],
  });
  await fjell.act(ops.DeleteStationDocument, { stationId: station.id });
  expect(await readCase(sweden, caseId)).toEqual(seen);
});

test('conditions are data, and a cell that breaks one is not covered', async () => {
  const { fjell, norway, sweden } = world;
  const [first, second] = [await nearStation(fjell), await nearStation(fjell)];
  const submitted = await fjell.act(ops.SubmitCaseDocument, { cellIds: [...first.cellIds, ...second.cellIds] });
  const caseId = submitted.coordinationCase.id;
  await norway.act(ops.SendCaseDocument, { caseId });
  const conditions = [
    { maxErpDbw: 40, validTo: '2026-12-31' },
    { cellNumber: 2, maxErpDbw: 22 },
  ];
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE_WITH_CONDITIONS', conditions });

  expect((await readCase(fjell, caseId)).conditions).toMatchObject(conditions);
  expect(await statusOf(fjell, first, '2026-12-31')).toBe('COORDINATED');
  expect(await statusOf(fjell, first, '2027-01-01')).toBe('COORDINATION_REQUIRED');
  expect(await statusOf(fjell, second)).toBe('COORDINATION_REQUIRED');
  await saveStation(fjell, second.name, inside('NO', 1), [lteCell({ erpDbw: 22 })]);
  expect(await statusOf(fjell, second)).toBe('COORDINATED');
  await saveStation(fjell, first.name, inside('NO', 1), [lteCell({ erpDbw: 26 })]);
  expect(await statusOf(fjell, first)).toBe('COORDINATION_REQUIRED');
});

test('a reply must say enough, and words are enough for a condition', async () => {
  const { station, caseId } = await sentCase(world);
  const refusal = (answer: ops.CaseAnswer, rest: Partial<ops.ReplyToCoordinationCaseInput> = {}) =>
    world.sweden.refusal(ops.ReplyToCaseDocument, { caseId, answer, ...rest });
  expect(await refusal('REFUSE', { comment: ' ' })).toEqual(['INVALID comment']);
  expect(await refusal('AGREE', { comment: 'a\u0000' })).toEqual(['INVALID comment']);
  expect(await refusal('AGREE', { conditions: [{ maxErpDbw: 1 }] })).toEqual(['INVALID conditions']);
  expect(await refusal('AGREE_WITH_CONDITIONS')).toEqual(['INVALID conditions']);
  const conditions = [{}, { cellNumber: 2, maxErpDbw: 61 }, { validTo: '2026-03-01' }];
  expect(await refusal('AGREE_WITH_CONDITIONS', { conditions })).toEqual(
    ['0', '1.cellNumber', '1.maxErpDbw', '2.validTo'].map((path) => `INVALID conditions.${path}`),
  );
  expect(await refusal('AGREE_WITH_CONDITIONS', { comment: 'Tell us before it goes on air.' })).toEqual([]);
  expect(await statusOf(world.fjell, station)).toBe('COORDINATED');
});

test("only a holder's own cells under this agreement can be submitted", async () => {
  const { fjell, kyst, norway, sweden, analyst } = world;
  const { cellIds } = await nearStation(fjell, [
    lteCell(),
    lteCell({ technology: 'GSM', bandwidthMHz: 0.2, pci: null }),
  ]);
  const [own, gsm] = cellIds;
  const refusal = (client: Client, ids: string[], holderId?: string) =>
    client.refusal(ops.SubmitCaseDocument, { cellIds: ids, holderId });
  expect(await refusal(fjell, [])).toEqual(['INVALID cellIds']);
  expect(await refusal(fjell, Array(1001).fill(own))).toEqual(['INVALID cellIds']);
  expect(await refusal(fjell, [own, gsm, own, '\u0000'])).toEqual([
    'INVALID cellIds.1',
    'INVALID cellIds.2',
    'NOT_FOUND cellIds.3',
  ]);
  expect(await refusal(kyst, cellIds)).toEqual(['NOT_FOUND cellIds.0', 'NOT_FOUND cellIds.1']);
  for (const client of [analyst, norway]) expect(await refusal(client, [own])).toEqual(['FORBIDDEN']);
  for (const client of [kyst, sweden]) expect(await refusal(client, [own], fjell.id)).toEqual(['FORBIDDEN']);
  expect(await refusal(norway, [own], fjell.id)).toEqual([]);

  const unlicensed = await nearStation(kyst, [lteCell({ centreMHz: 1870 })]);
  await norway.act(ops.EndBlockDocument, { blockId: kyst.blockId, validTo: '2026-03-01' });
  expect(await refusal(kyst, unlicensed.cellIds)).toEqual(['OUTSIDE_LICENCE cellIds.0']);
});

test('a retry gives the first case, even once the cell has gone', async () => {
  const { fjell } = world;
  const station = await nearStation(fjell);
  const input = { cellIds: station.cellIds, idempotencyKey: 'once' };
  const submit = async () => (await fjell.act(ops.SubmitCaseDocument, input)).coordinationCase.id;
  const [first, second] = await Promise.all([submit(), submit()]);
  await fjell.act(ops.DeleteStationDocument, { stationId: station.id });
  expect([second, await submit()]).toEqual([first, first]);
  expect(await fjell.refusal(ops.SubmitCaseDocument, { ...input, note: 'Other' })).toEqual([
    'DUPLICATE idempotencyKey',
  ]);
});

test('of two replies at once, one counts', async () => {
  const { caseId } = await sentCase(world);
  const replies = (['AGREE', 'REFUSE'] as const).map((answer) =>
    world.sweden.refusal(ops.ReplyToCaseDocument, { caseId, answer, comment: 'Because' }),
  );
  expect((await Promise.all(replies)).flat()).toEqual(['WRONG_STATE caseId']);
  expect((await readCase(world.sweden, caseId)).timeline).toHaveLength(2);
});

test('the letter to the neighbour is whole, and holds nothing internal', async () => {
  const { store, registers } = world.hub.hub;
  const lettersOf = async (caseId: string) => {
    const events = await store.reader.rows(StoredEvent, sql`t.subject_id = ${caseId} ORDER BY t.seq`);
    const register = await registers.current();
    return Promise.all(events.map((event) => caseLetter(store.reader, register, event)));
  };
  const { station, caseId } = await sentCase(world);
  const [ofSubmission, letter] = await lettersOf(caseId);
  expect(ofSubmission).toBeNull();
  expect(letter).toMatchObject({ to: 'SE', on: TODAY, rows: [{ station: station.name, cell: { erpDbw: 25 } }] });
  const parts = ['Norwegian Communications Authority', '§5.1', 'fjell mobil', '2026-04-16', '2026-05-06', '2026-05-07'];
  for (const part of [...parts, letter!.reference, station.name, 'Coordination is required', 'How to reply'])
    expect(letter!.text).toContain(part);
  expect(JSON.stringify(letter)).not.toMatch(/cel_|stn_/);
  expect(await lettersOf((await sentCase(world, undefined, TODAY)).caseId)).toEqual([null, null]);
});

describe('every action, by every role, in every state', () => {
  const attempts = (client: Client, caseId: string): Record<ops.CaseAction, () => Promise<string[]>> => ({
    SEND: () => client.refusal(ops.SendCaseDocument, { caseId }),
    RETURN: () => client.refusal(ops.ReturnCaseDocument, { caseId, reason: 'No' }),
    RESUBMIT: () => client.refusal(ops.ResubmitCaseDocument, { caseId }),
    WITHDRAW: () => client.refusal(ops.WithdrawCaseDocument, { caseId }),
    REPLY: () => client.refusal(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' }),
    RECORD_RECEIPT: () => client.refusal(ops.RecordCaseReceiptDocument, { caseId, receivedOn: TODAY }),
    RECORD_REMINDER: () => client.refusal(ops.RecordCaseReminderDocument, { caseId, remindedOn: TODAY }),
    RECORD_REPLY: () => client.refusal(ops.RecordCaseReplyDocument, { caseId, answer: 'AGREE', repliedOn: TODAY }),
  });
  const EVER = {
    fjell: 'RESUBMIT WITHDRAW',
    norway: 'SEND RETURN RESUBMIT WITHDRAW RECORD_RECEIPT RECORD_REMINDER RECORD_REPLY',
    sweden: 'REPLY RECORD_RECEIPT RECORD_REPLY',
  };
  const replied = (answer: ops.CaseAnswer) => async (caseId: string) =>
    world.sweden.act(ops.ReplyToCaseDocument, { caseId, answer, comment: 'Because' });
  // What the holder, its administration and the neighbour may do. Null where the case is hidden.
  const ROWS: [ops.CaseState, (caseId: string) => unknown, string, string, string | null][] = [
    ['SUBMITTED', () => null, 'WITHDRAW', 'SEND RETURN WITHDRAW', null],
    ['RETURNED', (caseId) => attempts(world.norway, caseId).RETURN(), 'RESUBMIT WITHDRAW', 'RESUBMIT WITHDRAW', null],
    ['WITHDRAWN', (caseId) => attempts(world.fjell, caseId).WITHDRAW(), '', '', null],
    ['AWAITING_REPLY', () => null, 'WITHDRAW', 'WITHDRAW RECORD_REMINDER RECORD_REPLY', 'REPLY RECORD_REPLY'],
    ['AGREED', replied('AGREE'), '', '', ''],
    ['AGREED_WITH_CONDITIONS', replied('AGREE_WITH_CONDITIONS'), '', '', ''],
    ['REFUSED', replied('REFUSE'), '', '', ''],
    ['DEEMED_COORDINATED', () => world.hub.goTo('2026-05-07'), '', 'RECORD_REMINDER RECORD_REPLY', 'RECORD_REPLY'],
  ];

  test.each(ROWS)('%s', async (state, reach, ...allowed) => {
    const { caseId } = await (allowed[2] === null ? submittedCase(world) : sentCase(world));
    await reach(caseId);
    for (const [at, role] of (['fjell', 'norway', 'sweden'] as const).entries()) {
      const may = allowed[at];
      if (may !== null) expect((await readCase(world[role], caseId)).actions.join(' ')).toBe(may);
      for (const [action, attempt] of Object.entries(attempts(world[role], caseId))) {
        if (may?.split(' ').includes(action)) continue;
        const whenSeen = EVER[role].split(' ').includes(action) ? 'WRONG_STATE caseId' : 'FORBIDDEN';
        expect([role, action, await attempt()]).toEqual([role, action, [may === null ? 'NOT_FOUND caseId' : whenSeen]]);
      }
    }
    expect(await attempts(world.skog, caseId).REPLY()).toEqual(['NOT_FOUND caseId']);
    expect(await attempts(world.analyst, caseId).REPLY()).toEqual(['FORBIDDEN']);
    const listed = await Promise.all(
      CASE_STATES.map((each) => world.fjell.run(ops.ProcedureCasesDocument, { state: each })),
    );
    const found = listed.flatMap((list, at) =>
      list.coordinationCases.nodes.filter(({ id }) => id === caseId).map((node) => [CASE_STATES[at], node.state]),
    );
    expect(found).toEqual([[state, state]]);
  });
});
