import { DateTime } from 'luxon';
import { fault, type Fault } from './faults';

/** A calendar day as `YYYY-MM-DD`. Days compare as text, in code and in SQL. */
export type Day = string;

/** Both ends are included. */
export interface Period {
  validFrom: Day;
  validTo: Day | null;
}

/** Both countries keep this time. */
export const TIME_ZONE = 'Europe/Oslo';
const FIRST_DAY: Day = '1990-01-01';
const LAST_DAY: Day = '2199-12-31';

function parse(day: Day): DateTime {
  return DateTime.fromISO(day, { zone: 'utc' });
}

function format(time: DateTime): Day {
  const day = time.toISODate();
  if (day === null) throw new RangeError(`Not a date: ${time.invalidExplanation}`);
  return day;
}

export function dayAt(epochMs: number): Day {
  return format(DateTime.fromMillis(epochMs, { zone: TIME_ZONE }));
}

export function addDays(day: Day, days: number): Day {
  return format(parse(day).plus({ days }));
}

/** Held to the month's end: three months before 31 May is the last of February. */
export function addMonths(day: Day, months: number): Day {
  return format(parse(day).plus({ months }));
}

export function daysBetween(from: Day, to: Day): number {
  return parse(to).diff(parse(from), 'days').days;
}

export function isValidOn(period: Period, day: Day): boolean {
  return period.validFrom <= day && (period.validTo === null || day <= period.validTo);
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && parse(text).isValid;
}

export function dayFaults(field: string | string[], day: string | null | undefined): Fault[] {
  if (day == null) return [];
  if (!isDay(day)) {
    return [fault(field, `Must be a calendar day as YYYY-MM-DD, not "${day}".`)];
  }
  return day < FIRST_DAY || day > LAST_DAY
    ? [fault(field, `Must be from ${FIRST_DAY} to ${LAST_DAY}, not ${day}.`)]
    : [];
}

/** Null is an end that never comes. */
export function earlierEnd(a: Day | null, b: Day | null): Day | null {
  return a === null || (b !== null && b < a) ? b : a;
}

/** Whether any day lies in both. */
export function periodsMeet(a: Period, b: Period): boolean {
  const laterStart = a.validFrom > b.validFrom ? a.validFrom : b.validFrom;
  return isValidOn(a, laterStart) && isValidOn(b, laterStart);
}

/** The days on which a period makes a difference: its first, and the one after its last. */
export function turningDaysOf({ validFrom, validTo }: Period): Day[] {
  return validTo === null ? [validFrom] : [validFrom, addDays(validTo, 1)];
}
