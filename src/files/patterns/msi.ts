import { refuse } from '../../engine/faults';
import { DIPOLE_GAIN_DBI } from '../fields/units';
import { lossesOf, refuseAt, type Cut } from './cut';
import { MAX_LOSS_DB, nameOf, patternOf, toNumber, type PatternFile } from './pattern-file';

const MAX_LINE_LENGTH = 4000;
const CUTS = ['HORIZONTAL', 'VERTICAL'];

const NUMBER = String.raw`[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?`;
/** A comma alone parts the two numbers only where the loss shows that the file's decimal sign is a point. */
const PAIRS = [
  new RegExp(String.raw`^(${NUMBER})(?:,?[\s;]+)(${NUMBER})$`, 'i'),
  /^([-+]?\d+(?:\.\d*)?),([-+]?\d*\.\d+)$/,
  /^([-+]?\d+\.\d*),([-+]?\d+)$/,
];
const GAIN = new RegExp(String.raw`^(?:[([](dB[id])[)\]]\s*)?(${NUMBER})\s*[([]?(dB[id]?)?[)\]]?$`, 'i');
const FREQUENCY = /^(\d+(?:[.,]\d+)?)\s*(?:[MG]Hz)?(?:\s*(?:-|–|to|\.\.+)\s*(\d+(?:[.,]\d+)?))?\s*(?:[MG]Hz)?$/i;

export function looksLikeMsi(text: string): boolean {
  return /^[ \t]*HORIZONTAL[ \t]*\d*[ \t]*$/im.test(text);
}

/** A pattern that has been through a spreadsheet may have quoted fields, empty ones at the end, and U+2212. */
function tidy(line: string): string {
  return (line.startsWith('"') ? line.replaceAll('"', '') : line)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('−', '-')
    .replace(/[ ;,]+$/, '')
    .trim();
}

function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

function gainDbiOf(text: string, line: number): number | null {
  if (text === '') return null;
  const [, unitBefore, digits, unitAfter] = GAIN.exec(text) ?? [];
  const gainDb = digits ? toNumber(digits) : NaN;
  if (!(Math.abs(gainDb) <= 100)) refuseAt(line, `GAIN must be a number in dBd or dBi, not ${quoted(text)}.`);
  return /i/i.test(unitBefore ?? unitAfter ?? '') ? gainDb : Math.round((gainDb + DIPOLE_GAIN_DBI) * 1e6) / 1e6;
}

/** The middle of a range. Null where the file gives none, or several. */
function frequencyMHzOf(text: string): number | null {
  const [, low, high = low] = FREQUENCY.exec(text) ?? [];
  const middle = low ? Math.round(((toNumber(low) + toNumber(high)) / 2) * (/GHz/i.test(text) ? 1e6 : 1e3)) / 1e3 : NaN;
  return Number.isFinite(middle) && middle > 0 ? middle : null;
}

function addPoint(cut: Cut | undefined, text: string, line: number): void {
  const pair = PAIRS.map((form) => form.exec(text)).find(Boolean);
  if (!cut) {
    // Anything else here is the rest of a comment.
    if (pair) refuseAt(line, 'This angle and loss belong to no cut: they must follow HORIZONTAL or VERTICAL.');
    return;
  }
  if (!pair) refuseAt(line, `Expected an angle and a loss in dB, not ${quoted(text)}.`);
  const [angleDeg, lossDb] = [toNumber(pair[1]), toNumber(pair[2])];
  if (!(Math.abs(angleDeg) <= 360)) refuseAt(line, `An angle must be from -360 to 360 degrees, not ${angleDeg}.`);
  if (!(Math.abs(lossDb) <= MAX_LOSS_DB)) refuseAt(line, `A loss must be at most ${MAX_LOSS_DB} dB, not ${lossDb}.`);
  cut.points.push({ line, angleDeg, lossDb });
}

function startCut(keyword: string, value: string, line: number, earlier: Cut | undefined): Cut {
  if (earlier) refuseAt(line, `${keyword} is already given on line ${earlier.line}. A file holds one pattern.`);
  if (!/^(\d{1,6}([.,]0+)?)?$/.test(value))
    refuseAt(line, `${keyword} must be followed by a count, not ${quoted(value)}.`);
  return { keyword, line, count: value === '' ? null : toNumber(value), points: [] };
}

/** Reads an MSI or Planet pattern. */
export function readMsi(content: string): PatternFile {
  const header = { name: null as string | null, gainDbi: null as number | null };
  let frequencyMHz: number | null = null;
  const cuts = new Map<string, Cut>();
  let cut: Cut | undefined;
  for (const [at, raw] of content.split(/\r\n|\r|\n/).entries()) {
    const line = at + 1;
    if (raw.length > MAX_LINE_LENGTH) refuseAt(line, 'It is too long to be part of an MSI or Planet pattern.');
    const text = tidy(raw);
    if (text === '' || /^(#|;|!|\/\/)/.test(text)) continue;
    const [, word, value] = /^([a-z][\w-]*)[ :=;,]*(.*)$/i.exec(text) ?? [];
    if (word === undefined) {
      addPoint(cut, text, line);
      continue;
    }
    const keyword = word.toUpperCase();
    cut = CUTS.includes(keyword) ? startCut(keyword, value, line, cuts.get(keyword)) : undefined;
    if (cut) cuts.set(keyword, cut);
    else if (keyword === 'NAME') header.name = nameOf(value);
    else if (keyword === 'GAIN') header.gainDbi = gainDbiOf(value, line);
    else if (keyword === 'FREQUENCY') frequencyMHz = frequencyMHzOf(value);
  }
  const [horizontalLossDb, verticalLossDb] = CUTS.map((keyword) =>
    lossesOf(
      cuts.get(keyword) ?? refuse([], `The file has no ${keyword} line, so it is not a whole MSI or Planet pattern.`),
    ),
  );
  return { ...header, pattern: patternOf(horizontalLossDb, verticalLossDb, frequencyMHz) };
}
