import type { Day } from '../../engine/days';
import { rangeFaults } from '../../engine/faults';
import { textFaults } from '../../engine/validate';
import { quote } from '../file-error';
import { dateOrderOf, parseDay } from '../values/dates';
import { decimalMarkOf, denoise, parseNumber, type TwoWayNumber } from '../values/numbers';
import { keyOf, Unreadable } from '../values/value';
import type { Field, Unit } from './field';
import type { Parser, TableColumn } from './table';

/** What people and databases write for "none". A spreadsheet's #N/A is a failed look-up, and is not among them. */
export const NONE = /^(?:[-–—]|n\/?a|null|none)$/i;
const WITH_UNIT = /^(.{0,60}?\d) ?([\p{L}°˚][\p{L}()/. ]{0,15})$/u;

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

/** The number and the unit of a value such as "62 dBm", if the field has that unit. */
export function unitInValue(text: string, field: Field): { digits: string; unit: Unit } | null {
  const [, digits, spelling] = (field.units && WITH_UNIT.exec(text)) || [];
  const unit = spelling && field.units?.find(({ spellings }) => spellings.includes(keyOf(spelling)));
  return unit ? { digits, unit } : null;
}

function settle(
  text: string,
  { mark, asDecimal, asThousands }: TwoWayNumber,
  column: TableColumn,
  unit: Unit | null,
): number | Unreadable {
  const { plausible } = column.column.field;
  const fits = (value: number): boolean =>
    plausible === undefined || rangeFaults([], converted(value, unit), plausible).length === 0;
  if (!fits(asThousands)) return asDecimal;
  const habit = column.habit(decimalMarkOf);
  if (habit !== null) return habit === mark ? asDecimal : asThousands;
  if (!fits(asDecimal)) return asThousands;
  return new Unreadable(`${quote(text)} reads two ways. Write ${asThousands}, or ${asDecimal.toFixed(4)}.`);
}

function inFirstUnit(value: string | number, column: TableColumn, unit: Unit | null): number | Unreadable {
  const parsed = typeof value === 'number' ? value : parseNumber(value);
  const read =
    typeof parsed === 'number' || parsed instanceof Unreadable ? parsed : settle(String(value), parsed, column, unit);
  if (read instanceof Unreadable) return read;
  if (unit === null && column.column.field.units)
    return new Unreadable(`${quote(value)} has no unit, and neither has its header. None is guessed.`);
  const result = converted(read, unit);
  return Number.isFinite(result) ? result : new Unreadable(`${quote(value)} is not possible in this column's unit.`);
}

/** In the field's first unit. A value may repeat its header's unit, or bring its own where the header has none. */
export const asNumber: Parser<number> = (value, column) => {
  const { field, unit, unitFrom } = column.column;
  const read = inFirstUnit(value, column, unit);
  if (typeof read === 'number' || typeof value === 'number') return read;
  if (NONE.test(value)) return null;
  const own = unitInValue(value, field);
  return own && (own.unit === unit || unitFrom !== 'header') ? inFirstUnit(own.digits, column, own.unit) : read;
};

const MAX_LIST_LENGTH = 360;

/** GDAL writes a list as JSON, or after its length, as in `(2:10,20)`. */
const BRACKETED_LIST = /^(?:\[|\(\d+:)([^\])]*)[\])]$/;

/** Commas may be decimal marks, so outside brackets one separates values only before a space. */
export const asNumbers: Parser<number[]> = (value, column) => {
  if (typeof value === 'string' && NONE.test(value)) return null;
  const numbers: number[] = [];
  const text = String(value).replace(BRACKETED_LIST, (_, inside: string) => inside.trim().replace(/\s*,\s*/g, ' '));
  for (const part of typeof value === 'number' ? [value] : text.split(/,?\s+|[;|]\s*/, MAX_LIST_LENGTH)) {
    const read = asNumber(part, column) ?? new Unreadable(`${quote(part)} is not a number.`);
    if (read instanceof Unreadable) return read;
    numbers.push(read);
  }
  return numbers;
};
