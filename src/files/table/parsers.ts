import type { Day } from '../../engine/days';
import { rangeFaults } from '../../engine/faults';
import { textFaults } from '../../engine/validate';
import { quote } from '../file-error';
import { dateOrderOf, parseDay } from '../values/dates';
import { decimalMarkOf, denoise, parseNumber, type TwoWayNumber } from '../values/numbers';
import { keyOf, Unreadable } from '../values/value';
import type { Unit } from './field';
import type { Parser, TableColumn } from './table';

/** What people and databases write for "none". A spreadsheet's #N/A is a failed look-up, and is not among them. */
const NONE = /^(?:[-–—]|n\/?a|null|none)$/i;
const WITH_UNIT = /^(.{0,60}?\d) ?([\p{L}°˚][\p{L}()/ ]{0,15})$/u;

/** Lets a parser of text read a column in which "-" means none. */
export function keyword<T>(parse: (text: string, column: TableColumn) => T | Unreadable | null): Parser<T> {
  return (value, column) => (NONE.test(String(value)) ? null : parse(String(value), column));
}

export const asName: Parser<string> = (value) => {
  const [wrong] = textFaults('', String(value), 'name');
  return wrong ? new Unreadable(wrong.message) : String(value);
};

export const asDay: Parser<Day> = keyword((text, column) => parseDay(text, () => column.habit(dateOrderOf)));

function converted(value: number, unit: Unit | null): number {
  return unit?.convert ? denoise(unit.convert(value)) : value;
}

function settle(
  text: string,
  { mark, asDecimal, asThousands }: TwoWayNumber,
  column: TableColumn,
): number | Unreadable {
  const { field, unit } = column.column;
  const fits = (value: number): boolean =>
    field.plausible === undefined || rangeFaults([], converted(value, unit), field.plausible).length === 0;
  if (!fits(asThousands)) return asDecimal;
  const habit = column.habit(decimalMarkOf);
  if (habit !== null) return habit === mark ? asDecimal : asThousands;
  if (!fits(asDecimal)) return asThousands;
  return new Unreadable(`${quote(text)} reads two ways. Write ${asThousands}, or ${asDecimal.toFixed(4)}.`);
}

function numberIn(text: string, column: TableColumn): number | Unreadable | null {
  const read = parseNumber(text);
  if (typeof read === 'number') return read;
  if (!(read instanceof Unreadable)) return settle(text, read, column);
  if (NONE.test(text)) return null;
  const [, digits, unit] = WITH_UNIT.exec(text) ?? [];
  return unit && column.column.unit?.spellings.includes(keyOf(unit)) ? numberIn(digits, column) : read;
}

/** In the field's first unit, whatever the column's. A value may repeat its column's unit, but name no other. */
export const asNumber: Parser<number> = (value, column) => {
  const read = typeof value === 'number' ? value : numberIn(value, column);
  if (typeof read !== 'number') return read;
  const result = converted(read, column.column.unit);
  return Number.isFinite(result) ? result : new Unreadable(`${quote(value)} is not possible in this column's unit.`);
};

const MAX_LIST_LENGTH = 360;

/** Commas may be decimal marks, so one separates values only before a space. */
export const asNumbers: Parser<number[]> = (value, column) => {
  if (typeof value === 'string' && NONE.test(value)) return null;
  const numbers: number[] = [];
  for (const part of typeof value === 'number' ? [value] : value.split(/,?\s+|[;|]\s*/, MAX_LIST_LENGTH)) {
    const read = asNumber(part, column) ?? new Unreadable(`${quote(part)} is not a number.`);
    if (read instanceof Unreadable) return read;
    numbers.push(read);
  }
  return numbers;
};
