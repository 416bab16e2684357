import { quote } from '../file-error';
import { plainSigns } from './numbers';
import { Unreadable } from './value';

export type Axis = 'latitude' | 'longitude';

/** With Norwegian and Swedish east (Ø, Ö, O) and west (V). */
const HEMISPHERES: Record<string, [Axis, sign: number]> = {
  N: ['latitude', 1],
  S: ['latitude', -1],
  E: ['longitude', 1],
  Ø: ['longitude', 1],
  Ö: ['longitude', 1],
  O: ['longitude', 1],
  W: ['longitude', -1],
  V: ['longitude', -1],
};
const MAX_LENGTH = 60;
const DECIMAL = /^-?\d{1,3}(\.\d{1,20})?$/;
const EXPONENT = /^[+-]?\d(?:[.,]\d+)?e[+-]\d{1,2}$/i;
const LETTER = `([${Object.keys(HEMISPHERES).join('')}])?`;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  `^${LETTER} ?([+-])?${PART}(?:(?: ?[°:] ?| )${PART}(?:(?: ?[':] ?| )${PART} ?"?| ?')?| ?°)? ?${LETTER}$`,
);

function plainMarks(text: string): string {
  return plainSigns(text)
    .replace(/[º˚]/g, '°')
    .replace(/[′‘´`]/g, "'")
    .replace(/[″“”]|''/g, '"')
    .replace(/ +/g, ' ')
    .toUpperCase();
}

/** Decimal degrees, degrees and minutes, or degrees, minutes and seconds. The range is the caller's to check. */
export function parseCoordinate(text: string, axis: Axis): number | Unreadable {
  if (DECIMAL.test(text)) return Number(text) + 0;
  const plain = text.length > MAX_LENGTH ? '' : plainMarks(text);
  if (EXPONENT.test(plain)) return Number(plain.replace(',', '.')) + 0;
  const refusal = (cause: string): Unreadable => new Unreadable(`${quote(text)} ${cause}.`);
  const match = ANGLE.exec(plain);
  if (!match) return refusal(`is not a ${axis}. Write it as 59.1201 or 59°07'12.5"${axis === 'latitude' ? 'N' : 'E'}`);

  const [, before, sign, degrees, minutes, seconds, after] = match;
  const letter = before ?? after;
  if ((before && after) || (letter && sign)) return refusal('gives its hemisphere twice');
  if (letter && HEMISPHERES[letter][0] !== axis) {
    return refusal(`is a ${HEMISPHERES[letter][0]}: latitude and longitude look swapped`);
  }
  const parts = [degrees, minutes, seconds].filter((part) => part !== undefined);
  if (parts.slice(0, -1).some((part) => /[.,]/.test(part))) return refusal('has decimals before its last part');
  const [whole, ...sixtieths] = parts.map((part) => Number(part.replace(',', '.')));
  if (sixtieths.some((part) => part >= 60)) return refusal('has 60 or more minutes or seconds');
  // One division, so that 59°28'48" is exactly the number 59.48.
  const size = sixtieths.length === 0 ? whole : (whole * 3600 + sixtieths[0] * 60 + (sixtieths[1] ?? 0)) / 3600;
  return size * (letter ? HEMISPHERES[letter][1] : sign === '-' ? -1 : 1) + 0;
}
