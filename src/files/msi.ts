import { decode } from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fault, InputError, refuse, refuseAny, type Fault } from '../engine/faults';
import type { AntennaPattern } from '../engine/types';
import { lossesOf, refuseAt, type Cut } from './msi-cut';

/** Two cuts at every 0.1° take about 200 kB in UTF-16. */
export const MAX_PATTERN_BYTES = 1 << 20;
const MAX_NAME_LENGTH = 200;
const MAX_LINE_LENGTH = 4000;
const MAX_LOSS_DB = 1000;
const DIPOLE_GAIN_DBI = 2.15;
const CUTS = ['HORIZONTAL', 'VERTICAL'];
const PATTERN_EXTENSION = /\.(msi|pln)$/i;

const NUMBER = String.raw`[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?`;
/** A comma alone parts the two numbers only where the loss shows that the file's decimal sign is a point. */
const PAIRS = [
  new RegExp(String.raw`^(${NUMBER})(?:,?[\s;]+)(${NUMBER})$`, 'i'),
  /^([-+]?\d+(?:\.\d*)?),([-+]?\d*\.\d+)$/,
  /^([-+]?\d+\.\d*),([-+]?\d+)$/,
];
const GAIN = new RegExp(String.raw`^(?:[([](dB[id])[)\]]\s*)?(${NUMBER})\s*[([]?(dB[id]?)?[)\]]?$`, 'i');
const FREQUENCY = /^(\d+(?:[.,]\d+)?)\s*(?:[MG]Hz)?(?:\s*(?:-|–|to|\.\.+)\s*(\d+(?:[.,]\d+)?))?\s*(?:[MG]Hz)?$/i;

export interface MsiFile {
  name: string | null;
  gainDbi: number | null;
  /** The middle of a range. Null where the file gives none, or several. */
  frequencyMHz: number | null;
  pattern: AntennaPattern;
}

/** Keywords and numbers are ASCII, so the encoding can only matter to the name. */
function textOf(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return decode(bytes, 'utf16le');
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return decode(bytes, 'utf16be');
  return decode(bytes, isUtf8(bytes) ? 'utf8' : 'windows-1252');
}

/** A pattern that has been through a spreadsheet may have quoted fields, empty ones at the end, and U+2212. */
function tidy(line: string): string {
  return (line.startsWith('"') ? line.replaceAll('"', '') : line)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('−', '-')
    .replace(/[ ;,]+$/, '')
    .trim();
}

function toNumber(text: string): number {
  return Number(text.replace(',', '.'));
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
export function readMsi(bytes: Buffer): MsiFile {
  if (bytes.length > MAX_PATTERN_BYTES) refuse([], `A pattern file may be at most ${MAX_PATTERN_BYTES >> 20} MiB.`);
  const header: Omit<MsiFile, 'pattern'> = { name: null, gainDbi: null, frequencyMHz: null };
  const cuts = new Map<string, Cut>();
  let cut: Cut | undefined;
  for (const [at, raw] of textOf(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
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
    else if (keyword === 'NAME') header.name = value.slice(0, MAX_NAME_LENGTH).replace(/\p{Cs}/gu, '') || null;
    else if (keyword === 'GAIN') header.gainDbi = gainDbiOf(value, line);
    else if (keyword === 'FREQUENCY') header.frequencyMHz = frequencyMHzOf(value);
  }
  const [horizontalLossDb, verticalLossDb] = CUTS.map((keyword) =>
    lossesOf(
      cuts.get(keyword) ?? refuse([], `The file has no ${keyword} line, so it is not a whole MSI or Planet pattern.`),
    ),
  );
  return { ...header, pattern: { horizontalLossDb, verticalLossDb } };
}

/** Vendors also use .txt and other endings, so any file that has a cut counts, and a read-me does not. */
function readIfPattern(path: string): MsiFile | null {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isFile()) return null;
  const named = PATTERN_EXTENSION.test(path);
  if (status.size > MAX_PATTERN_BYTES)
    return named ? refuse([], `It is larger than ${MAX_PATTERN_BYTES >> 20} MiB.`) : null;
  const bytes = readFileSync(path);
  return named || /^[ \t]*HORIZONTAL[ \t]*\d*[ \t]*$/im.test(textOf(bytes)) ? readMsi(bytes) : null;
}

function readFolder(directory: string): Map<string, MsiFile> {
  const files = new Map<string, MsiFile>();
  const faults: Fault[] = [];
  for (const entry of readdirSync(directory)
    .filter((each) => !each.startsWith('.'))
    .sort()) {
    try {
      const file = readIfPattern(join(directory, entry));
      if (file) files.set(entry, file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(fault([], `${entry}: ${error.message}`));
    }
  }
  refuseAny(faults);
  return files;
}

/** By file name, then by that name without its ending, then by NAME. A key that fits two files equally is left out. */
export function readPatternFolder(directory: string): Map<string, AntennaPattern> {
  let files: Map<string, MsiFile>;
  try {
    files = readFolder(directory);
  } catch (error) {
    const { syscall, code, path = directory } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    refuse(
      [],
      `Cannot read the antenna patterns at ${path}: ${code === 'ENOENT' || code === 'ENOTDIR' ? 'there is no such folder' : code}.`,
    );
  }
  if (files.size === 0) refuse([], `${directory} holds no MSI or Planet pattern.`);
  const patterns = new Map<string, AntennaPattern>();
  const claimed = new Set<string>();
  const keyMakers = [
    (entry: string) => entry,
    (entry: string) => parse(entry).name,
    (_: string, { name }: MsiFile) => name,
  ];
  for (const keyOf of keyMakers) {
    const claims = new Map<string, MsiFile[]>();
    for (const [entry, file] of files) {
      const key = keyOf(entry, file);
      if (key !== null && !claimed.has(key)) claims.set(key, [...(claims.get(key) ?? []), file]);
    }
    for (const [key, claimants] of claims) {
      claimed.add(key);
      if (claimants.length === 1) patterns.set(key, claimants[0].pattern);
    }
  }
  return patterns;
}
