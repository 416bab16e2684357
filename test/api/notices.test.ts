import * as ops from '../generated/operations';
import type { Client } from '../support/client';
import { TODAY } from '../support/hub';
import { declareUse, GSM, LTE, startWorld, type World } from '../support/world';

let world: World;
let gsmId: string;
let start: string;
beforeEach(async () => {
  world = await startWorld();
  gsmId = (await declareUse(world.skog, GSM)).id;
  start = (await world.skog.run(ops.CursorDocument)).latestEventCursor;
});
afterEach(() => world.hub.stop());

const change = (changes: Partial<ops.PlanChangeInput> = {}) => ({
  retiredUseIds: [gsmId],
  newUses: [LTE],
  effectiveOn: '2026-09-01',
  ...changes,
});
const plan = async (changes?: Partial<ops.PlanChangeInput>) =>
  (await world.skog.act(ops.PlanChangeDocument, change(changes))).notice;
const amend = async (input: ops.AmendChangeInput) => (await world.skog.act(ops.AmendChangeDocument, input)).notice;
const kindsFor = async (client: Client) =>
  (await client.run(ops.EventsDocument, { after: start })).events.nodes.map(({ kind }) => kind);
const usesOn = async (on: string) =>
  (await world.skog.run(ops.BlocksDocument, { country: 'SE', on })).frequencyBlocks.nodes[0].uses.map(
    (use) => use.technology,
  );

async function replay(client: Client, count: number, filter?: ops.NeighbourChangeFilter) {
  const events = await client.subscribe(ops.OnChangeDocument, { after: start, filter }).take(count);
  return events.map(
    ({ neighbourChange: { kind, insideNoticeWindow } }) => `${kind} ${insideNoticeWindow ? 'inside' : 'outside'}`,
  );
}

test('an early notice gives three events, each on its day, and moves the uses', async () => {
  const { hub, fjell, norway } = world;
  expect(await plan()).toMatchObject({
    state: 'PLANNED',
    windowOpensOn: '2026-06-01',
    shortNotice: false,
    announcedOn: TODAY,
  });
  expect([await usesOn('2026-08-31'), await usesOn('2026-09-01')]).toEqual([['GSM'], ['LTE']]);
  const counts = [];
  for (const day of ['2026-05-31', '2026-06-01', '2026-06-02', '2026-08-31', '2026-09-01', '2026-09-02']) {
    await hub.goTo(day);
    counts.push((await kindsFor(fjell)).length);
  }
  expect(counts).toEqual([1, 2, 2, 2, 3, 3]);
  for (const client of [fjell, norway]) {
    expect(await replay(client, 3)).toEqual([
      'CHANGE_PLANNED outside',
      'NOTICE_WINDOW_OPENED inside',
      'CHANGE_TOOK_EFFECT outside',
    ]);
  }
  expect(await replay(fjell, 1, { insideNoticeWindow: true })).toEqual(['NOTICE_WINDOW_OPENED inside']);
  expect((await fjell.run(ops.NoticesDocument, { state: 'IN_EFFECT' })).changeNotices.totalCount).toBe(1);
});

test("the hub's own clock opens a window at midnight in Oslo", async () => {
  await plan();
  const events = world.fjell.subscribe(ops.OnChangeDocument, { after: start, filter: { insideNoticeWindow: true } });
  world.hub.nowMs = Date.parse('2026-05-31T22:00:00Z');
  expect((await events.next()).neighbourChange.kind).toBe('NOTICE_WINDOW_OPENED');
});

test('days that pass while the server is down give their events once, at start-up', async () => {
  const { hub, fjell } = world;
  await plan();
  for (const day of ['2026-10-01', '2026-10-02']) {
    await hub.shutDown();
    await hub.goTo(day);
    await hub.boot();
    expect(await kindsFor(fjell)).toEqual(['CHANGE_PLANNED', 'NOTICE_WINDOW_OPENED', 'CHANGE_TOOK_EFFECT']);
  }
});

test('a notice on the day that its window opens is in time, and gives one event', async () => {
  expect((await plan({ effectiveOn: '2026-06-02' })).shortNotice).toBe(false);
  await world.hub.goTo('2026-03-03');
  expect(await kindsFor(world.fjell)).toEqual(['CHANGE_PLANNED']);
  expect(await replay(world.fjell, 1)).toEqual(['CHANGE_PLANNED inside']);
});

test('a change for today is announced inside the window, and takes effect at once', async () => {
  expect(await plan({ effectiveOn: TODAY })).toMatchObject({ state: 'IN_EFFECT', shortNotice: true });
  expect(await replay(world.fjell, 2)).toEqual(['CHANGE_PLANNED inside', 'CHANGE_TOOK_EFFECT outside']);
});

test('bad changes are refused, and leave no trace', async () => {
  const { skog, sjo, fjell, analyst } = world;
  const refusal = (changes: Partial<ops.PlanChangeInput>, client: Client = skog) =>
    client.refusal(ops.PlanChangeDocument, change(changes));
  expect(await refusal({ effectiveOn: '2026-03-01' })).toEqual(['INVALID effectiveOn']);
  expect(await refusal({ retiredUseIds: [], newUses: [] })).toEqual(['INVALID newUses']);
  expect(await refusal({ retiredUseIds: [gsmId, gsmId] })).toEqual(['DUPLICATE retiredUseIds.1']);
  expect(await refusal({ newUses: [LTE, { ...LTE, centreMHz: 1830 }] })).toEqual([
    'OUTSIDE_LICENCE newUses.1.centreMHz',
  ]);
  expect(await refusal({ newUses: [] }, sjo)).toEqual(['NOT_FOUND retiredUseIds.0']);
  for (const client of [sjo, analyst]) expect(await refusal({ holderId: skog.id }, client)).toEqual(['FORBIDDEN']);
  expect([await kindsFor(fjell), await usesOn('2027-01-01')]).toEqual([[], ['GSM']]);
  const { id } = await plan();
  expect(await refusal({})).toEqual(['WRONG_STATE retiredUseIds.0']);
  expect(await skog.refusal(ops.EndUseDocument, { useId: gsmId })).toEqual(['WRONG_STATE useId']);
  expect(await fjell.refusal(ops.WithdrawChangeDocument, { noticeId: id })).toEqual(['FORBIDDEN']);
  expect(await sjo.refusal(ops.WithdrawChangeDocument, { noticeId: id })).toEqual(['NOT_FOUND noticeId']);
});

test('an idempotency key gives the first result, also in a race, and belongs to its caller', async () => {
  const notices = await Promise.all([1, 2, 3].map(() => plan({ idempotencyKey: 'k' })));
  expect(new Set(notices.map(({ id }) => id)).size).toBe(1);
  expect(await kindsFor(world.fjell)).toEqual(['CHANGE_PLANNED']);
  expect(await world.skog.refusal(ops.PlanChangeDocument, change({ idempotencyKey: 'k', note: 'other' }))).toEqual([
    'DUPLICATE idempotencyKey',
  ]);
  const own = change({ idempotencyKey: 'k', retiredUseIds: [], newUses: [{ ...LTE, centreMHz: 1840 }] });
  expect((await world.sjo.act(ops.PlanChangeDocument, own)).notice.id).not.toBe(notices[0].id);
});

test('a withdrawal restores the uses, and stops the dated events', async () => {
  const { hub, skog, fjell } = world;
  const { id: noticeId } = await plan();
  const { notice } = await skog.act(ops.WithdrawChangeDocument, { noticeId });
  expect(notice).toMatchObject({
    state: 'WITHDRAWN',
    retiredUses: [{ validTo: null }],
    newUses: [{ cancelled: true }],
  });
  expect(await skog.refusal(ops.WithdrawChangeDocument, { noticeId })).toEqual(['WRONG_STATE noticeId']);
  await hub.goTo('2026-09-01');
  expect([await kindsFor(fjell), await usesOn('2026-09-01')]).toEqual([
    ['CHANGE_PLANNED', 'CHANGE_WITHDRAWN'],
    ['GSM'],
  ]);
});

test('an earlier date or another carrier works out the short notice again', async () => {
  const { id: noticeId, newUses } = await plan();
  await world.hub.goTo('2026-07-01');
  expect(await amend({ noticeId, effectiveOn: '2026-09-15' })).toMatchObject({
    shortNotice: false,
    version: 2,
    newUses: [{ id: newUses[0].id, validFrom: '2026-09-15' }],
  });
  expect(await world.skog.refusal(ops.AmendChangeDocument, { noticeId, note: 'x', expectedVersion: 1 })).toEqual([
    'STALE_VERSION expectedVersion',
  ]);
  expect((await amend({ noticeId, effectiveOn: '2026-09-14' })).shortNotice).toBe(true);
  expect((await amend({ noticeId, effectiveOn: '2026-10-01' })).shortNotice).toBe(false);
  await world.hub.goTo('2026-07-02');
  expect((await amend({ noticeId, newUses: [{ ...LTE, technology: 'NR' }] })).shortNotice).toBe(true);
  expect([await usesOn('2026-09-30'), await usesOn('2026-10-01')]).toEqual([['GSM'], ['NR']]);
});

test('an amendment reaches every holder and filter that matched before or matches after', async () => {
  const { sweden, skog, fjell, kyst } = world;
  await sweden.act(ops.AssignBlockDocument, { holderId: skog.id, lowMHz: 1870, highMHz: 1880 });
  const { id: noticeId } = await plan({ retiredUseIds: [] });
  const amended = await amend({ noticeId, newUses: [{ technology: 'NR', centreMHz: 1875, bandwidthMHz: 10 }] });
  expect(amended.affectedHolders).toEqual([{ code: 'kyst' }]);
  await skog.act(ops.WithdrawChangeDocument, { noticeId });
  expect(await replay(fjell, 2, { toTechnology: 'LTE' })).toEqual(['CHANGE_PLANNED outside', 'CHANGE_AMENDED outside']);
  expect(await kindsFor(fjell)).toHaveLength(2);
  expect(await replay(kyst, 2, { toTechnology: 'NR' })).toEqual(['CHANGE_AMENDED outside', 'CHANGE_WITHDRAWN outside']);
});

test('a holder that gains an overlapping block is told then, and nobody else twice', async () => {
  const { norway, fjell, kyst } = world;
  await plan();
  await norway.act(ops.TransferBlockDocument, {
    blockId: fjell.blockId,
    toHolderId: kyst.id,
    effectiveOn: '2026-08-01',
  });
  await world.hub.goTo('2026-06-01');
  expect(await replay(kyst, 2)).toEqual(['CHANGE_PLANNED outside', 'NOTICE_WINDOW_OPENED inside']);
  expect([await kindsFor(fjell), await kindsFor(norway)]).toEqual([
    ['CHANGE_PLANNED'],
    ['CHANGE_PLANNED', 'NOTICE_WINDOW_OPENED'],
  ]);
});

test("a change is withdrawn when its author's block ends first", async () => {
  await plan();
  await world.sweden.act(ops.EndBlockDocument, { blockId: world.skog.blockId, validTo: '2026-06-30' });
  expect((await kindsFor(world.fjell)).at(-1)).toBe('CHANGE_WITHDRAWN');
  expect((await world.fjell.run(ops.NoticesDocument)).changeNotices.nodes).toMatchObject([
    { state: 'WITHDRAWN', retiredUses: [{ validTo: '2026-06-30' }] },
  ]);
});

test("neighbourChange leaves out a country's own notices, and those that its filter does not match", async () => {
  const { skog, sweden, fjell } = world;
  await plan();
  const own = {
    retiredUseIds: [(await declareUse(fjell, GSM)).id],
    newUses: [{ ...LTE, technology: 'NR' as const }],
    effectiveOn: '2026-04-01',
  };
  await fjell.act(ops.PlanChangeDocument, own);
  for (const client of [skog, sweden]) expect(await replay(client, 1)).toEqual(['CHANGE_PLANNED inside']);
  await plan({ retiredUseIds: [(await declareUse(skog, LTE)).id], effectiveOn: '2026-04-01', newUses: [] });
  expect(await replay(fjell, 1, { fromTechnology: 'LTE' })).toEqual(['CHANGE_PLANNED inside']);
});

test('a replay turns live with no gap and no repeat while writes go on', async () => {
  const { skog, fjell } = world;
  const write = (count: number) => Promise.all(Array.from({ length: count }, () => plan({ retiredUseIds: [] })));
  await write(110);
  const [received] = await Promise.all([fjell.subscribe(ops.OnEventDocument, { after: start }).take(150), write(40)]);
  const firstPage = (await skog.run(ops.EventsDocument, { after: start, first: 100 })).events;
  const secondPage = (await skog.run(ops.EventsDocument, { after: firstPage.pageInfo.endCursor, first: 100 })).events;
  expect(received.map(({ events }) => events.id)).toEqual(
    [...firstPage.nodes, ...secondPage.nodes].map(({ id }) => id),
  );
});

test('a cursor that is malformed, or beyond the log, is refused', async () => {
  for (const after of ['x', Buffer.from('event_999').toString('base64url')]) {
    const { errors } = await world.fjell.send(ops.OnEventDocument, { after }, 'ws');
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/^after/), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  }
});
