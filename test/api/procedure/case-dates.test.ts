import type { AddressInfo } from 'node:net';
import { SMTPServer } from 'smtp-server';
import { sql } from '../../../src/db/sql';
import { caseStateOn } from '../../../src/services/procedure/cases/find';
import * as ops from '../../generated/operations';
import { startWorld, type World } from '../../support/world';
import { kinds, plus, readCase, sentCase, statusOf, submittedCase } from './support';

// The tests share a hub, so each starts later than the one before it ended.
let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

async function sentOn(day: string, byOtherMeans = false) {
  await world.hub.goTo(day);
  return sentCase(world, undefined, byOtherMeans ? day : undefined);
}

test('the hub reminds on day 45, and silence through day 65 means coordinated', async () => {
  const { hub, fjell, sweden } = world;
  const start = '2026-03-02';
  const { station, caseId } = await sentOn(start);
  const seen: unknown[] = [];
  for (const day of [44, 45, 46, 64, 65, 66]) {
    await hub.goTo(plus(start, day));
    const { state, remindedOn, reminderDueOn, timeline } = await readCase(sweden, caseId);
    const statuses = [await statusOf(fjell, station), await statusOf(fjell, station, '2027-01-01')];
    seen.push([day, state, remindedOn, reminderDueOn, timeline.length, ...new Set(statuses)]);
  }
  const reminded = ['2026-04-16', '2026-05-06'];
  expect(seen).toEqual([
    [44, 'AWAITING_REPLY', null, null, 1, 'COORDINATION_REQUIRED'],
    ...[45, 46, 64, 65].map((day) => [day, 'AWAITING_REPLY', ...reminded, 2, 'COORDINATION_REQUIRED']),
    [66, 'DEEMED_COORDINATED', ...reminded, 3, 'COORDINATED'],
  ]);
  expect(await statusOf(fjell, station, plus(start, 65))).toBe('COORDINATION_REQUIRED');

  const stateOn = async (day: number) => {
    const state = caseStateOn(plus(start, day), plus(start, 66));
    const select = sql`SELECT ${state} AS state FROM coordination_case t WHERE t.id = ${caseId}`;
    return (await hub.hub.store.reader.query<{ state: string }>(select))[0].state;
  };
  expect([await stateOn(65), await stateOn(66)]).toEqual(['AWAITING_REPLY', 'DEEMED_COORDINATED']);
});

test('the last day ends at midnight in Oslo, on the night that summer time ends, before any dated event', async () => {
  const { hub, fjell, sweden } = world;
  const [answered, silent] = [await sentOn('2026-08-21'), await sentCase(world)];
  hub.nowMs = Date.parse('2026-10-25T22:59:59Z');
  await sweden.act(ops.ReplyToCaseDocument, { caseId: answered.caseId, answer: 'REFUSE', comment: 'Too strong' });
  expect((await readCase(fjell, silent.caseId)).state).toBe('AWAITING_REPLY');

  hub.nowMs += 1000;
  const { coordinationCases } = await fjell.run(ops.ProcedureCasesDocument, { state: 'DEEMED_COORDINATED' });
  expect(coordinationCases.nodes).toContainEqual({ id: silent.caseId, state: 'DEEMED_COORDINATED' });
  expect(await statusOf(fjell, silent.station)).toBe('COORDINATED');
  expect(await statusOf(fjell, answered.station)).toBe('COORDINATION_REQUIRED');
  const late = { caseId: silent.caseId, answer: 'REFUSE', comment: 'Too strong' } as const;
  expect(await sweden.refusal(ops.ReplyToCaseDocument, late)).toEqual(['WRONG_STATE caseId']);
});

test('after downtime each dated event comes once, and a reminder is never claimed for a day without one', async () => {
  const { hub, fjell } = world;
  const older = await sentOn('2027-01-01');
  const newer = await sentOn('2027-01-21');
  for (const day of ['2027-03-12', '2027-03-13']) {
    await hub.shutDown();
    await hub.goTo(day);
    await hub.boot();
  }
  const deemed = await readCase(fjell, older.caseId);
  expect(deemed).toMatchObject({ state: 'DEEMED_COORDINATED', remindedOn: null });
  expect(deemed.timeline.slice(2)).toMatchObject([{ kind: 'CASE_DEEMED_COORDINATED', on: '2027-03-08', actor: null }]);
  expect(await statusOf(fjell, older.station, '2027-03-08')).toBe('COORDINATED');
  const reminded = await readCase(fjell, newer.caseId);
  expect(kinds(reminded).slice(2)).toEqual(['CASE_REMINDED']);
  expect(reminded).toMatchObject({
    remindedOn: '2027-03-12',
    reminderDueOn: '2027-04-01',
    lastDayToReplyOn: '2027-03-27',
  });
});

test('a withdrawn case is neither reminded of nor deemed coordinated', async () => {
  const { hub, fjell, sweden } = world;
  const { station, caseId } = await sentOn('2027-04-01');
  await fjell.act(ops.WithdrawCaseDocument, { caseId });
  for (const day of [45, 66]) await hub.goTo(plus('2027-04-01', day));
  expect(kinds(await readCase(sweden, caseId))).toEqual(['CASE_SENT', 'CASE_WITHDRAWN']);
  expect(await statusOf(fjell, station)).toBe('COORDINATION_REQUIRED');
});

test('a reply that came by mail in time overrides silence, and the neighbour has the last word on it', async () => {
  const { hub, fjell, norway, sweden } = world;
  const { station, caseId } = await sentOn('2027-12-26');
  await hub.goTo('2028-03-10');
  const agreement = { caseId, answer: 'AGREE' } as const;
  for (const repliedOn of ['2027-12-25', '2028-03-01', '2028-03-11'])
    expect(await norway.refusal(ops.RecordCaseReplyDocument, { ...agreement, repliedOn })).toEqual([
      'INVALID repliedOn',
    ]);

  await norway.act(ops.RecordCaseReplyDocument, { ...agreement, repliedOn: '2028-01-10' });
  expect(await statusOf(fjell, station, '2028-01-09')).toBe('COORDINATION_REQUIRED');
  expect(await statusOf(fjell, station, '2028-01-10')).toBe('COORDINATED');

  const refusal = { caseId, answer: 'REFUSE', comment: 'We said no.', repliedOn: '2028-02-29' } as const;
  expect(await norway.refusal(ops.RecordCaseReplyDocument, refusal)).toEqual(['WRONG_STATE caseId']);
  const { coordinationCase } = await sweden.act(ops.RecordCaseReplyDocument, refusal);
  expect(coordinationCase).toMatchObject({ state: 'REFUSED', repliedOn: '2028-02-29', actions: [] });
  expect(coordinationCase.timeline.slice(2)).toMatchObject([
    { on: '2028-01-10', actor: { name: "Norway's administration" }, summary: expect.stringContaining('the silence') },
    { on: '2028-02-29', actor: { name: "Sweden's administration" }, comment: 'We said no.' },
  ]);
  for (const on of ['2028-01-10', '2028-03-05', undefined])
    expect(await statusOf(fjell, station, on)).toBe('COORDINATION_REQUIRED');
});

test('a receipt and a reminder by other means keep their real dates, and move no last day', async () => {
  const { hub, norway, sweden } = world;
  const { caseId } = await sentOn('2028-05-31', true);
  expect(await readCase(norway, caseId)).toMatchObject({ sentByOtherMeans: true, receivedOn: null, replyDueOn: null });
  await hub.goTo('2028-07-15');
  const early = await sweden.refusal(ops.RecordCaseReceiptDocument, { caseId, receivedOn: '2028-05-30' });
  expect(early).toEqual(['INVALID receivedOn']);
  await sweden.act(ops.RecordCaseReceiptDocument, { caseId, receivedOn: '2028-06-30' });
  const remind = async (remindedOn: string) =>
    (await norway.act(ops.RecordCaseReminderDocument, { caseId, remindedOn })).coordinationCase;
  expect((await remind('2028-07-01')).remindedOn).toBe('2028-07-15');
  await hub.goTo('2028-08-02');
  expect(await remind('2028-07-31')).toMatchObject({
    receivedOn: '2028-06-30',
    replyDueOn: '2028-08-14',
    remindedOn: '2028-07-31',
    reminderDueOn: '2028-08-20',
    lastDayToReplyOn: '2028-08-04',
  });
});

test('sending cannot be dated so far back that silence has already passed', async () => {
  const { hub, norway } = world;
  await hub.goTo('2029-01-01');
  const { caseId } = await submittedCase(world);
  await hub.goTo('2029-03-08');
  for (const sentByOtherMeansOn of ['2028-12-31', '2029-01-01', '2029-03-09'])
    expect(await norway.refusal(ops.SendCaseDocument, { caseId, sentByOtherMeansOn })).toEqual([
      'INVALID sentByOtherMeansOn',
    ]);
  const { coordinationCase } = await norway.act(ops.SendCaseDocument, { caseId, sentByOtherMeansOn: '2029-01-02' });
  expect(coordinationCase).toMatchObject({
    reference: expect.stringMatching(/^NO-2029-\w{6}$/),
    state: 'AWAITING_REPLY',
    remindedOn: '2029-03-08',
  });
});

test('sending is refused unless the request can arrive', async () => {
  const { hub, norway } = world;
  const [first, second] = [await submittedCase(world), await submittedCase(world)];
  await hub.hub.store.write((tx) =>
    tx.query(sql`UPDATE api_key SET revoked_at = ${tx.now} WHERE role = 'ADMINISTRATION' AND country = 'SE'`),
  );
  expect(await norway.refusal(ops.SendCaseDocument, { caseId: first.caseId })).toEqual([
    'WRONG_STATE sentByOtherMeansOn',
  ]);
  await norway.act(ops.SendCaseDocument, { caseId: first.caseId, sentByOtherMeansOn: '2029-03-08' });

  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
  });
  await new Promise<void>((resolve) => smtp.listen(0, '127.0.0.1', resolve));
  try {
    const mail = {
      smtpUrl: `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`,
      from: 'hub@example.org',
    };
    await hub.shutDown();
    await hub.boot({ hub: { delivery: { mail, officialAddresses: { SE: 'sweden@example.org' } } } });
    expect(await norway.refusal(ops.SendCaseDocument, { caseId: second.caseId })).toEqual([]);
  } finally {
    await hub.shutDown();
    await new Promise<void>((resolve) => smtp.close(resolve));
  }
});
