import { DateTime } from 'luxon';
import { dayFaults, TIME_ZONE, type Day } from '../../engine/days';
import { quote } from '../file-error';
import { plainSigns } from './numbers';
import { Unreadable } from './value';

export type DateOrder = 'day-first' | 'month-first';

const MAX_LENGTH = 60;
/** English, then Norwegian and Swedish where they differ. Three letters or more name a month. */
const MONTHS = [
  'january januari',
  'february februari',
  'march mars',
  'april',
  'may mai maj',
  'june juni',
  'july juli',
  'augusti',
  'september',
  'october oktober',
  'november',
  'december desember',
].map((names) => names.split(' '));
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*([a-z]{3,})[-./, ]*(\d{4})$/;
const NAME_THEN_DAY = /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/;
const WITH_TIME =
  /^(.*?\d)(?:t|,? (?:kl\.? )?)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)? ?([ap]m)? ?(z|utc|gmt|cest|cet|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)?$/;
const ZONE_MINUTES: Record<string, number | undefined> = { z: 0, utc: 0, gmt: 0, cet: 60, cest: 120 };

function split(text: string): { date: string; time: RegExpExecArray | null } {
  const plain = text.length > MAX_LENGTH ? '' : plainSigns(text).replace(/ +/g, ' ').toLowerCase();
  const time = WITH_TIME.exec(plain);
  return { date: time?.[1] ?? plain, time };
}

/** The order that a date such as 31/05/2027 proves its writer to use, if any. */
export function dateOrderOf(text: string): DateOrder | null {
  const [, first, , second] = YEAR_LAST.exec(split(text).date) ?? [];
  return Number(first) > 12 ? 'day-first' : Number(second) > 12 ? 'month-first' : null;
}

function partsOf(date: string, order: () => DateOrder | null): (string | number)[] | 'two-way' | null {
  const monthOf = (name: string): number => MONTHS.findIndex((names) => names.some((n) => n.startsWith(name))) + 1;
  let match;
  if ((match = YEAR_FIRST.exec(date))) return [match[1], match[3] ?? match[5], match[4] ?? match[6]];
  if ((match = DAY_THEN_NAME.exec(date))) return [match[3], monthOf(match[2]), match[1]];
  if ((match = NAME_THEN_DAY.exec(date))) return [match[3], monthOf(match[1]), match[2]];
  if (!(match = YEAR_LAST.exec(date))) return null;
  const [, first, mark, second, year] = match;
  // Points are the Norwegian form, and nobody puts the month first with them.
  const settled = mark === '.' || Number(first) === Number(second) ? 'day-first' : (dateOrderOf(date) ?? order());
  if (settled === null) return 'two-way';
  return settled === 'day-first' ? [year, second, first] : [year, first, second];
}

function dayOf(text: string, date: string, order: () => DateOrder | null): Day | Unreadable {
  const parts = partsOf(date, order);
  if (parts === 'two-way') {
    return new Unreadable(`${quote(text)} reads two ways: the day or the month may come first. Write YYYY-MM-DD.`);
  }
  if (parts === null) return new Unreadable(`${quote(text)} is not a date with a four-digit year, such as 2027-05-31.`);
  const day = parts.map((part) => String(part).padStart(2, '0')).join('-');
  const [wrong] = dayFaults([], day);
  return wrong ? new Unreadable(wrong.message) : day;
}

/** `order` says how the rest of the column is written. A time is allowed only at midnight, as spreadsheets add it. */
export function parseDay(text: string, order: () => DateOrder | null = () => null): Day | Unreadable {
  const { date, time } = split(text);
  const midnight =
    !time || (Number(time[2]) === (time[6] === 'am' ? 12 : 0) && !/[1-9]/.test(time.slice(3, 6).join('')));
  return midnight ? dayOf(text, date, order) : new Unreadable(`${quote(text)} has a time of day. Give the day alone.`);
}

function offsetMinutesOf(zone: string): number {
  const [, sign, hours, minutes = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  if (Number(hours) > 14 || Number(minutes) > 59) return NaN;
  return ZONE_MINUTES[zone] ?? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

export interface Instant {
  iso: string;
  /** False where the text named no zone. */
  zoned: boolean;
}

/** A time without an offset is in `zone`, and is refused where a clock change skips or repeats it. */
export function parseInstant(
  text: string,
  zone: string = TIME_ZONE,
  order: () => DateOrder | null = () => null,
): Instant | Unreadable {
  const refusal = (cause: string): Unreadable => new Unreadable(`${quote(text)} ${cause}.`);
  const { date, time } = split(text);
  if (!time) return refusal('is not a date and a time, such as 2027-05-31 14:30');
  const day = dayOf(text, date, order);
  if (day instanceof Unreadable) return day;

  const [, , hours, minutes, seconds = '00', fraction = '0', half, offset] = time;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const offsetMinutes = offset ? offsetMinutesOf(offset) : 0;
  const wall = `${day}T${String(hour).padStart(2, '0')}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const moment = DateTime.fromISO(wall, { zone: offset ? 'utc' : zone });
  if (!moment.isValid || hour > 23 || (half && Number(hours) > 12) || Number.isNaN(offsetMinutes)) {
    return refusal('is not a time of day');
  }
  if (moment.hour !== hour) return refusal(`does not exist in ${zone}: the clocks skipped that hour`);
  if (moment.getPossibleOffsets().length > 1) {
    return refusal(`came twice in ${zone}, as the clocks went back. Add +02:00 or +01:00`);
  }
  return { iso: new Date(moment.toMillis() - offsetMinutes * 60_000).toISOString(), zoned: offset !== undefined };
}
