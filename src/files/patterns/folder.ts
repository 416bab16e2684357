import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fault, InputError, refuse, refuseAny, type Fault } from '../../engine/faults';
import { MEBIBYTE } from '../limits';
import { looksLikeAtoll } from './atoll';
import type { KnownPattern } from './fit';
import { looksLikeMsi } from './msi';
import { looksLikeNsma } from './nsma';
import { textOf, type PatternFile } from './pattern-file';
import { MAX_PATTERN_TABLE_BYTES, readPatterns } from './read';

const PATTERN_EXTENSION = /\.(msi|pln|adf)$/i;
/** A list of cells may have columns "Name" and "Pattern" too, but no cuts in them. */
const ATOLL_CUTS = /\b2 0 0 \d+ /;

interface Found extends KnownPattern {
  /** The file's name, unless it is a table of several. */
  entry: string | null;
  name: string | null;
}

/** Vendors also use .txt and other endings, so any file that has a cut counts, and a read-me does not. */
function readIfPattern(path: string): PatternFile[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isFile()) return [];
  const named = PATTERN_EXTENSION.test(path);
  if (status.size > MAX_PATTERN_TABLE_BYTES)
    return named ? refuse([], `It is larger than ${MAX_PATTERN_TABLE_BYTES / MEBIBYTE} MiB.`) : [];
  const bytes = readFileSync(path);
  const text = textOf(bytes.subarray(0, MEBIBYTE));
  const isPattern =
    named || looksLikeMsi(text) || looksLikeNsma(text) || (looksLikeAtoll(text) && ATOLL_CUTS.test(text));
  return isPattern ? readPatterns(bytes) : [];
}

function readFolder(directory: string): Found[] {
  const faults: Fault[] = [];
  const entries = readdirSync(directory).filter((each) => !each.startsWith('.'));
  const found = entries.sort().flatMap((entry) => {
    try {
      const files = readIfPattern(join(directory, entry));
      return files.map(({ name, gainDbi, pattern }) => ({
        entry: files.length === 1 ? entry : null,
        name,
        gainDbi,
        cuts: pattern,
      }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(fault([], `${entry}: ${error.message}`));
      return [];
    }
  });
  refuseAny(faults);
  return found;
}

const KEYS: ((found: Found) => string | null)[] = [
  ({ entry }) => entry,
  ({ entry }) => entry && parse(entry).name,
  ({ name }) => name,
];

/** By file name, then by that name without its ending, then by the name inside. A key that fits two equally is left out. */
export function readPatternFolder(directory: string): Map<string, KnownPattern> {
  let found: Found[];
  try {
    found = readFolder(directory);
  } catch (error) {
    const { syscall, code, path = directory } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cause = code === 'ENOENT' || code === 'ENOTDIR' ? 'there is no such folder' : code;
    refuse([], `Cannot read the antenna patterns at ${path}: ${cause}.`);
  }
  if (found.length === 0) refuse([], `${directory} holds no MSI, Planet, NSMA or Atoll pattern.`);
  const patterns = new Map<string, KnownPattern>();
  const claimed = new Set<string>();
  for (const keyOf of KEYS) {
    const claims = new Map<string, Found[]>();
    for (const each of found) {
      const key = keyOf(each);
      if (key !== null && !claimed.has(key) && !claims.get(key)?.push(each)) claims.set(key, [each]);
    }
    for (const [key, claimants] of claims) {
      claimed.add(key);
      if (claimants.length === 1) patterns.set(key, claimants[0]);
    }
  }
  return patterns;
}
