// Atoll's table of antennas, as it is exported to text: one row an antenna, with both cuts in the column "Pattern".
import { parse } from 'csv-parse/sync';
import { InputError, refuse } from '../../engine/faults';
import { DIPOLE_GAIN_DBI } from '../fields/units';
import { quote } from '../file-error';
import { denoise } from '../values/numbers';
import { keyOf } from '../values/value';
import { lossesOf, refuseAt, type Cut } from './cut';
import { MAX_LOSS_DB, nameOf, patternOf, toNumber, type PatternFile } from './pattern-file';

const DELIMITERS = ['\t', ';', ','];
const CUTS = ['horizontal', 'vertical'];
const MAX_TITLE_LINES = 20;
const MAX_ANTENNAS = 10_000;
/** Two cuts at every 0.1°. */
const MAX_ROW_LENGTH = 200_000;

interface Header {
  /** From 0. */
  line: number;
  delimiter: string;
  keys: string[];
}

function headerOf(text: string): Header | undefined {
  const lines = text.slice(0, 20_000).split(/\r\n|\r|\n/, MAX_TITLE_LINES);
  return lines
    .flatMap((each, line) =>
      DELIMITERS.map((delimiter) => ({ line, delimiter, keys: each.split(delimiter).map(keyOf) })),
    )
    .find(({ keys }) => keys.includes('name') && keys.includes('pattern'));
}

export function looksLikeAtoll(text: string): boolean {
  return headerOf(text) !== undefined;
}

/** The count of cuts, and then for each its plane, the angle that it is taken at, its count, and its pairs. */
function cutsOf(text: string, line: number): Cut[] {
  const numbers = text.trim().split(/\s+/).map(toNumber);
  if (!numbers.every(Number.isFinite) || numbers[0] !== CUTS.length)
    refuseAt(line, `A pattern must be numbers that start with "2 0 0 360", not ${quote(text)}.`);
  let at = 1;
  return CUTS.map((keyword, plane) => {
    const [stated, , count] = numbers.slice(at, (at += 3));
    if (stated !== plane || !Number.isInteger(count) || count < 1 || at + 2 * count > numbers.length)
      refuseAt(line, `The pattern's ${keyword} cut is missing or cut short.`);
    const points = Array.from({ length: count }, () => ({ line, angleDeg: numbers[at++], lossDb: numbers[at++] }));
    if (points.some(({ angleDeg, lossDb }) => Math.abs(angleDeg) > 360 || Math.abs(lossDb) > MAX_LOSS_DB))
      refuseAt(line, `The pattern's ${keyword} cut has an angle beyond 360°, or a loss beyond ${MAX_LOSS_DB} dB.`);
    return { keyword, line, count, points };
  });
}

function antennaOf(valueOf: (...keys: string[]) => string, line: number): PatternFile {
  const numberOf = (...keys: string[]): number | null => {
    const text = valueOf(...keys).trim();
    const number = toNumber(text.replace(/ ?(?:dBi|MHz)$/i, ''));
    if (text !== '' && !Number.isFinite(number)) refuseAt(line, `${quote(text)} is not a number.`);
    return text === '' ? null : number;
  };
  const gainDbd = numberOf('gaindbd');
  // Atoll keeps every gain in dBi.
  const gainDbi = numberOf('gaindbi', 'gain') ?? (gainDbd === null ? null : denoise(gainDbd + DIPOLE_GAIN_DBI));
  if (Math.abs(gainDbi ?? 0) > 100) refuseAt(line, `A gain of ${gainDbi} dBi is not possible.`);
  const [lowMHz, highMHz] = [numberOf('minfrequencymhz', 'minfrequency'), numberOf('maxfrequencymhz', 'maxfrequency')];
  const frequencyMHz = numberOf('frequencymhz', 'frequency') || (lowMHz && highMHz && (lowMHz + highMHz) / 2) || null;
  const [horizontal, vertical] = cutsOf(valueOf('pattern'), line).map(lossesOf);
  const name = nameOf(valueOf('name')) ?? refuseAt(line, 'The antenna has no name.');
  try {
    return { name, gainDbi, pattern: patternOf(horizontal, vertical, frequencyMHz) };
  } catch (error) {
    throw error instanceof InputError ? refuseAt(line, error.message) : error;
  }
}

export function readAtoll(text: string): PatternFile[] {
  const { line: headerLine, delimiter, keys } = headerOf(text) ?? refuse([], 'It has no columns Name and Pattern.');
  const files: PatternFile[] = [];
  for (const [at, row] of text.split(/\r\n|\r|\n/, 2 * MAX_ANTENNAS + 1).entries()) {
    if (at >= 2 * MAX_ANTENNAS || files.length > MAX_ANTENNAS)
      refuse([], `A table may hold at most ${MAX_ANTENNAS} antennas.`);
    if (row.length > MAX_ROW_LENGTH) refuseAt(at + 1, 'It is too long to be one antenna.');
    if (at <= headerLine || keyOf(row.slice(0, 1000)) === '') continue;
    let values: string[];
    try {
      values = row.includes('"') ? parse(row, { delimiter, relax_quotes: true })[0] : row.split(delimiter);
    } catch {
      refuseAt(at + 1, 'Its quotation marks are out of place.');
    }
    if (values.slice(keys.length).some((value) => value.trim() !== ''))
      refuseAt(at + 1, `It has ${values.length} values, but the header has ${keys.length}.`);
    files.push(antennaOf((...wanted) => values[keys.findIndex((key) => wanted.includes(key))] ?? '', at + 1));
  }
  return files.length > 0 ? files : refuse([], 'The table has a header, but no antennas.');
}
