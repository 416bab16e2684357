import { quote } from '../file-error';
import { Unreadable } from './value';

export type DecimalMark = '.' | ',';

/** `1,250` and `1.250`: a little over one, or over a thousand. */
export interface TwoWayNumber {
  mark: DecimalMark;
  asDecimal: number;
  asThousands: number;
}

const MAX_LENGTH = 60;
const ORDINARY = /^-?\d{1,15}(\.\d{1,20})?$/;
const TWO_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const UNGROUPED = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d{1,3})?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** Gives every minus sign, space and apostrophe its plain form. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'");
}

export function readsTwoWays(text: string): boolean {
  return TWO_WAY.test(text);
}

/** Takes either decimal mark, and any mark between thousands. The result is finite. */
export function parseNumber(text: string): number | TwoWayNumber | Unreadable {
  // Adding 0 turns -0 into 0.
  if (ORDINARY.test(text) && !TWO_WAY.test(text)) return Number(text) + 0;
  const plain = text.length > MAX_LENGTH ? '' : plainSigns(text);
  const mark = TWO_WAY.exec(plain)?.[1] as DecimalMark | undefined;
  if (mark) return { mark, asDecimal: Number(plain.replace(mark, '.')), asThousands: Number(plain.replace(mark, '')) };
  const grouped = GROUPED.exec(plain);
  let value = NaN;
  if (UNGROUPED.test(plain)) value = Number(plain.replace(',', '.'));
  else if (grouped) value = Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[4] ?? 0}`);
  return Number.isFinite(value) ? value + 0 : new Unreadable(`${quote(text)} is not a number.`);
}

/** The decimal mark that a number proves its writer to use, if any. */
export function decimalMarkOf(text: string): DecimalMark | null {
  if (typeof parseNumber(text) !== 'number') return null;
  const [, , between, decimal] = GROUPED.exec(plainSigns(text)) ?? [];
  if (decimal) return decimal as DecimalMark;
  if (between) return between === '.' ? ',' : between === ',' ? '.' : null;
  return (/[.,]/.exec(text)?.[0] as DecimalMark | undefined) ?? null;
}

/** Removes the noise of binary arithmetic, so that 62.4 dBm and 32.4 dBW are the same number. */
export function denoise(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0;
}
