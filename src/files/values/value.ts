/** Stands in for a value that cannot be had. Parsers return it, since bad input is routine and throwing is slow. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

export const NOT_COMPUTED = new Unreadable(
  'Its formula has no saved result. Open the workbook in a spreadsheet, and save it.',
);

/** One place in a table. Empty is the empty text. */
export type Value = string | number | Unreadable;

export function isEmpty(value: Value | undefined): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;
const PLAIN = /^[ -~]*$/;

/** Drops what cannot be seen, so that texts which look alike are alike. */
export function tidy(text: string): string {
  return (PLAIN.test(text) ? text : text.replace(INVISIBLE, '').replaceAll('\u00a0', ' ').normalize('NFC')).trim();
}

/** Letters and digits alone, in lower case and without accents: how headers and keywords are compared. */
export function keyOf(text: string): string {
  return text
    .replace(/[°º˚]/g, 'deg')
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae')
    .replaceAll('μ', 'u')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A spreadsheet would run this text as a formula, or it looks as if it had been guarded against that. */
const FORMULA_LIKE = /^'*[=+\-@]/;

export function guardFormula(text: string): string {
  return FORMULA_LIKE.test(text) ? `'${text}` : text;
}

/** Undoes `guardFormula`, and the `="007"` by which other tools keep leading zeros. */
export function unguardFormula(text: string): string {
  if (text[0] === "'") return FORMULA_LIKE.test(text) ? text.slice(1) : text;
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}
