import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { AGREEMENT_2016 } from '../../src/engine/agreement/agreement';
import * as deadlines from '../../src/engine/agreement/deadlines';

const periods = AGREEMENT_2016.coordination;
const DAY_MS = 86_400_000;

/** Counts days without the code under test. */
const plus = (day: string, days: number) => new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
const anyDay = fc.integer({ min: 0, max: 40_000 }).map((days) => plus('2016-07-01', days));

test.each([
  ['a month end', '2026-01-31', '2026-03-17', '2026-04-06'],
  ['a year end', '2026-12-31', '2027-02-14', '2027-03-06'],
  ['a leap year', '2028-01-31', '2028-03-16', '2028-04-05'],
  ['a reminder on a leap day', '2028-01-15', '2028-02-29', '2028-03-20'],
  ['a last day on a leap day', '2027-12-26', '2028-02-09', '2028-02-29'],
  ['a request on a leap day', '2028-02-29', '2028-04-14', '2028-05-04'],
  ['a century without a leap day', '2100-01-31', '2100-03-17', '2100-04-06'],
  ['the start of summer time', '2026-02-12', '2026-03-29', '2026-04-18'],
  ['the end of summer time', '2026-08-21', '2026-10-05', '2026-10-25'],
])('days 45 and 65 across %s', (_, sentOn, remindOn, lastDayToReplyOn) => {
  expect(deadlines.requestDates(periods, sentOn)).toEqual({ remindOn, lastDayToReplyOn });
});

test('from any day, the reminder is due on days 45 to 65, and silence counts from day 66', () => {
  const property = fc.property(anyDay, (sentOn) => {
    const dates = deadlines.requestDates(periods, sentOn);
    const days = [44, 45, 46, 64, 65, 66];
    expect(days.filter((day) => deadlines.isTimeToRemind(dates, plus(sentOn, day)))).toEqual([45, 46, 64, 65]);
    expect(days.filter((day) => deadlines.isTooLateToReply(dates.lastDayToReplyOn, plus(sentOn, day)))).toEqual([66]);
    expect(deadlines.deemedCoordinatedOn(dates.lastDayToReplyOn)).toBe(plus(sentOn, 66));
    expect(deadlines.replyDueOn(periods, sentOn)).toBe(plus(sentOn, 45));
    expect(deadlines.reminderDueOn(periods, dates.remindOn)).toBe(dates.lastDayToReplyOn);
  });
  fc.assert(property, { seed: 51, numRuns: 300 });
});

test.each([
  ['2026-03-02', 12, '2027-03-02'],
  ['2026-12-31', 12, '2027-12-31'],
  ['2027-02-28', 12, '2028-02-28'],
  ['2028-02-29', 12, '2029-03-01'],
  ['2026-08-31', 6, '2027-03-01'],
])('notice on %s of %i months ends the agreement no sooner than %s', (noticeOn, months, earliestOn) => {
  expect(deadlines.earliestCancellationOn({ cancellation: { months, clause: '§7.1' } }, noticeOn)).toBe(earliestOn);
});

test('consent never reaches back', () => {
  expect(deadlines.firstDayInForce('2026-05-01', '2026-04-30')).toBe('2026-05-01');
  expect(deadlines.firstDayInForce('2026-05-01', '2026-05-02')).toBe('2026-05-02');
});

// Jest gives a test a copy of the environment, so only another process can be put in another zone.
const IN_ANOTHER_PROCESS = `
  const { dayAt } = require('./src/engine/days');
  const { requestDates, isTimeToRemind, isTooLateToReply } = require('./src/engine/agreement/deadlines');
  const { periods, moments } = JSON.parse(process.argv[1]);
  const stages = moments.map(([sentAt, now]) => {
    const dates = requestDates(periods, dayAt(Date.parse(sentAt)));
    const today = dayAt(Date.parse(now));
    return isTooLateToReply(dates.lastDayToReplyOn, today) ? 'deemed' : isTimeToRemind(dates, today) ? 'remind' : 'wait';
  });
  console.log(JSON.stringify({ offsetMinutes: -new Date('2026-01-15T12:00Z').getTimezoneOffset(), stages }));`;

const MOMENTS = [
  // Sent in winter, just after midnight in Oslo. Day 45 is the 23-hour day.
  ['2026-02-11T23:00:00Z', '2026-03-28T22:59:59Z', 'wait'],
  ['2026-02-11T23:00:00Z', '2026-03-28T23:00:00Z', 'remind'],
  ['2026-02-11T23:00:00Z', '2026-04-18T21:59:59Z', 'remind'],
  ['2026-02-11T23:00:00Z', '2026-04-18T22:00:00Z', 'deemed'],
  // Sent in summer, just before midnight. Day 65 is the 25-hour day.
  ['2026-08-21T21:59:59Z', '2026-10-04T21:59:59Z', 'wait'],
  ['2026-08-21T21:59:59Z', '2026-10-04T22:00:00Z', 'remind'],
  ['2026-08-21T21:59:59Z', '2026-10-25T22:59:59Z', 'remind'],
  ['2026-08-21T21:59:59Z', '2026-10-25T23:00:00Z', 'deemed'],
  // Day 65 is a leap day.
  ['2027-12-26T12:00:00Z', '2028-02-29T22:59:59Z', 'remind'],
  ['2027-12-26T12:00:00Z', '2028-02-29T23:00:00Z', 'deemed'],
];

test.each([
  ['Europe/Oslo', 60],
  ['America/Los_Angeles', -480],
  ['Pacific/Kiritimati', 840],
  ['Australia/Lord_Howe', 660],
])('days turn at midnight in Oslo for a process in %s', (zone, offsetMinutes) => {
  const args = ['--require', 'tsx/cjs', '-e', IN_ANOTHER_PROCESS, JSON.stringify({ periods, moments: MOMENTS })];
  const options = { cwd: join(__dirname, '../..'), env: { ...process.env, TZ: zone } };
  const printed = execFileSync(process.execPath, args, options).toString();
  expect(JSON.parse(printed)).toEqual({ offsetMinutes, stages: MOMENTS.map(([, , stage]) => stage) });
});
