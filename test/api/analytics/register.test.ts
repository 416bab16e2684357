import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { declareUse, GSM, inside, LTE, saveStation, startWorld, type World } from '../../support/world';

const CHANGE_DAY = '2026-09-01';
let world: World;
let noticeId: string;

beforeAll(async () => {
  world = await startWorld();
  const { fjell, skog, sjo } = world;
  const gsm = await declareUse(skog, GSM);
  await declareUse(fjell, LTE);
  await declareUse(fjell, { ...LTE, centreMHz: 1815, bandwidthMHz: 10 });
  noticeId = (
    await skog.act(ops.PlanChangeDocument, { retiredUseIds: [gsm.id], newUses: [LTE], effectiveOn: CHANGE_DAY })
  ).notice.id;
  const plan = (centreMHz: number, effectiveOn: string) =>
    sjo.act(ops.PlanChangeDocument, {
      retiredUseIds: [],
      newUses: [{ ...LTE, technology: 'NR', centreMHz }],
      effectiveOn,
    });
  await plan(1840, '2026-03-12');
  await sjo.act(ops.WithdrawChangeDocument, { noticeId: (await plan(1845, '2026-04-01')).notice.id });
});
afterAll(() => world.hub.stop());

test('the matrix has each pair from either side, with the row that their uses select', async () => {
  const matrix = async (client: Client, on?: string) =>
    (await client.run(ops.HolderMatrixDocument, { on })).analytics.holderMatrix.map(
      ({ holder, neighbour, sharedMHz, facings }) => [
        `${holder.code} ${neighbour.code} ${sharedMHz}`,
        ...facings.map(
          (each) =>
            `${each.use.technology} ${each.neighbourUse.technology} ${each.sharedMHz} ${each.rule} ${each.ruleWithPreferentialCode}`,
        ),
      ],
    );
  const [againstGsm, outside] = ['LTE GSM 5 other-vs-gsm other-vs-gsm', 'GSM LTE 5 null null'];
  expect(await matrix(world.analyst)).toEqual([
    ['fjell skog 20', againstGsm, againstGsm],
    ['fjell sjo 5'],
    ['skog fjell 20', outside, outside],
    ['sjo fjell 5'],
  ]);
  expect((await matrix(world.fjell, CHANGE_DAY))[0]).toEqual([
    'fjell skog 20',
    'LTE LTE 5 lte-non-preferential all-other-cases',
    'LTE LTE 5 all-other-cases all-other-cases',
  ]);
  for (const untold of [world.kyst, world.sjo, world.analyst])
    expect(await matrix(untold, CHANGE_DAY)).toEqual(await matrix(untold));
});

test('refarming counts shared spectrum once, and the planned changes that the caller may know', async () => {
  const months = async (client: Client) =>
    (await client.run(ops.RefarmingDocument, { from: '2026-08-15', months: 2 })).analytics.refarming.map(
      ({ on, shares }) => `${on}: ${shares.map((share) => Object.values(share).join(' ')).join(', ')}`,
    );
  for (const client of [world.analyst, world.norway, world.fjell])
    expect(await months(client)).toEqual([
      '2026-08-01: NO LTE 10, SE GSM 5, SE NR 5',
      '2026-09-01: NO LTE 10, SE LTE 5, SE NR 5',
    ]);
  expect(await months(world.skog)).toEqual(['2026-08-01: NO LTE 10, SE GSM 5', '2026-09-01: NO LTE 10, SE LTE 5']);
  expect(await months(world.kyst)).toEqual(['2026-08-01: NO LTE 10, SE GSM 5', '2026-09-01: NO LTE 10, SE GSM 5']);
  await expect(world.kyst.run(ops.RefarmingDocument, { months: 241 })).rejects.toThrow('months');
});

test('notices are counted by lead time, without the withdrawn', async () => {
  const swedish = async (client: Client, on?: string) =>
    (await client.run(ops.NoticeStatisticsDocument, { on })).analytics.notices[1];
  for (const client of [world.analyst, world.norway]) {
    const { leadTimes, ...figures } = await swedish(client);
    expect(figures).toEqual({
      country: 'SE',
      notices: 2,
      shortNotices: 1,
      shortNoticeShare: 0.5,
      leadDays: { mean: 96.5, median: 96.5 },
    });
    expect(leadTimes.map(({ days, notices }) => `${days.from}-${days.to} ${notices}`)).toEqual([
      '0-30 1',
      '30-60 0',
      '60-90 0',
      '90-180 0',
      '180-null 1',
    ]);
  }
  expect(await swedish(world.skog)).toMatchObject({ notices: 1, shortNoticeShare: 0, leadDays: { mean: 183 } });
  for (const none of [await swedish(world.kyst), await swedish(world.norway, '2026-03-01')])
    expect(none).toMatchObject({ notices: 0, shortNoticeShare: null, leadDays: null });
});

test('cases give their deadlines, and then their outcomes, to those who see them', async () => {
  const { hub, fjell, kyst, norway, sweden, analyst } = world;
  const norwegian = async (client: Client, on?: string) => {
    const found = (await client.run(ops.CaseStatisticsDocument, { on })).analytics.cases.find(
      ({ country }) => country === 'NO',
    );
    return (
      found && {
        ...found,
        outcomes: Object.fromEntries(
          found.outcomes.filter(({ cases }) => cases > 0).map(({ state, cases }) => [state, cases]),
        ),
      }
    );
  };
  const deadlines = async (client: Client, on?: string, first?: number) =>
    (await client.run(ops.NextDeadlinesDocument, { on, first })).analytics.deadlines.map(
      ({ kind, on, daysLeft, subject }) => [kind, on, daysLeft, subject.id],
    );
  const ids: string[] = [];
  for (let at = 0; at < 5; at++) {
    expect(await norwegian(analyst)).toBeUndefined();
    const { cells } = await saveStation(fjell, `S${at}`, inside('NO', 1));
    ids.push((await fjell.act(ops.SubmitCaseDocument, { cellIds: [cells[0].id] })).coordinationCase.id);
  }
  for (const caseId of ids.slice(0, 4)) await norway.act(ops.SendCaseDocument, { caseId });
  for (const [at, day, answer] of [
    [0, '2026-03-04', 'AGREE'],
    [1, '2026-03-06', 'AGREE'],
    [2, '2026-03-14', 'REFUSE'],
  ] as const) {
    await hub.goTo(day);
    await sweden.act(ops.ReplyToCaseDocument, { caseId: ids[at], answer, comment: 'Considered.' });
  }

  expect(await deadlines(fjell)).toEqual([
    ['REPLY_DUE', '2026-04-16', 33, ids[3]],
    ['LAST_DAY_TO_REPLY', '2026-05-06', 53, ids[3]],
    ['NOTICE_WINDOW_OPENS', '2026-06-01', 79, noticeId],
    ['CHANGE_TAKES_EFFECT', CHANGE_DAY, 171, noticeId],
  ]);
  expect(await deadlines(sweden, '2026-05-06', 1)).toEqual([['LAST_DAY_TO_REPLY', '2026-05-06', 0, ids[3]]]);
  for (const other of [kyst, analyst]) expect(await deadlines(other)).toEqual([]);
  expect(await norwegian(fjell, '2027-01-01')).toMatchObject({ outcomes: { AWAITING_REPLY: 1 }, deemedShare: 0 });

  await hub.goTo('2026-05-07');
  const sent = { AGREED: 2, REFUSED: 1, DEEMED_COORDINATED: 1 };
  const all = {
    country: 'NO',
    cases: 5,
    outcomes: { ...sent, SUBMITTED: 1 },
    daysToReply: { mean: 6, median: 4 },
    deemedShare: 0.25,
  };
  expect([await norwegian(fjell), await norwegian(norway)]).toEqual([all, all]);
  expect(await norwegian(sweden)).toEqual({ ...all, cases: 4, outcomes: sent });
  expect(await norwegian(analyst)).toEqual({ ...all, daysToReply: null });
  expect(await norwegian(kyst)).toMatchObject({ cases: 0, daysToReply: null, deemedShare: null });
  expect(await norwegian(fjell, TODAY)).toEqual({
    ...all,
    outcomes: { AWAITING_REPLY: 4, SUBMITTED: 1 },
    daysToReply: null,
    deemedShare: null,
  });
});
