import fc from 'fast-check';
import { AGREEMENT_2016 } from '../../src/engine/agreement/agreement';
import { noticeWindow } from '../../src/engine/agreement/notice';
import { addDays, dayAt, dayFaults, daysBetween, isValidOn } from '../../src/engine/days';
import { isLicensedOn, lastLicensedDay } from '../../src/engine/licence';

const dayNumber = (days: number) => new Date(Date.UTC(2020, 0, 1 + days)).toISOString().slice(0, 10);

test.each([
  ['2026-03-28T22:59:59Z', '2026-03-28'],
  ['2026-03-28T23:00:00Z', '2026-03-29'],
  ['2026-03-29T22:00:00Z', '2026-03-30'],
  ['2026-10-25T22:59:59Z', '2026-10-25'],
])('%s is %s in Oslo', (instant, day) => {
  expect(dayAt(Date.parse(instant))).toBe(day);
});

test.each(['2026-02-29', '2026-1-1', '20260101', '', '1900-01-01', '9999-12-31'])(
  '"%s" is refused as a day',
  (text) => {
    expect(dayFaults('on', text)).toMatchObject([{ field: ['on'] }]);
  },
);

test('days add as on a plain calendar', () => {
  const property = fc.property(fc.nat(9000), fc.integer({ min: -400, max: 400 }), (start, days) => {
    expect(addDays(dayNumber(start), days)).toBe(dayNumber(start + days));
    expect(daysBetween(dayNumber(start), dayNumber(start + days))).toBe(days);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([
  ['2026-05-31', '2026-02-28'],
  ['2028-05-31', '2028-02-29'],
  ['2027-01-15', '2026-10-15'],
  ['2026-12-31', '2026-09-30'],
])('the window for %s opens on %s, and only a later notice is short (§4.1)', (effectiveOn, windowOpensOn) => {
  expect(noticeWindow([AGREEMENT_2016], windowOpensOn, effectiveOn)).toEqual({ windowOpensOn, shortNotice: false });
  expect(noticeWindow([AGREEMENT_2016], addDays(windowOpensOn, 1), effectiveOn).shortNotice).toBe(true);
});

test('the last licensed day is the one that a walk over the days finds', () => {
  const block = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(8), fc.option(fc.nat(8))).map(([low, width, from, days]) => ({
    lowKhz: low,
    highKhz: low + width + 1,
    validFrom: dayNumber(from),
    validTo: days === null ? null : dayNumber(from + days),
  }));
  const span = { lowKhz: 1, highKhz: 3 };
  const property = fc.property(fc.array(block, { maxLength: 6 }), (blocks) => {
    const holds = (day: string, khz: number) =>
      blocks.some((each) => isValidOn(each, day) && each.lowKhz <= khz && khz < each.highKhz);
    const days = Array.from({ length: 20 }, (_, at) => dayNumber(4 + at));
    const firstWithout = days.find((day) => !holds(day, 1) || !holds(day, 2));
    expect(lastLicensedDay(span, blocks, days[0])).toBe(firstWithout ? addDays(firstWithout, -1) : null);
    expect(isLicensedOn(span, blocks, days[0])).toBe(firstWithout !== days[0]);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
