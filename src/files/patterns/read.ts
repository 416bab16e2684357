import { refuse } from '../../engine/faults';
import { quote } from '../file-error';
import { MEBIBYTE } from '../limits';
import { looksLikeAtoll, readAtoll } from './atoll';
import { readMsi } from './msi';
import { looksLikeNsma, readNsma } from './nsma';
import { textOf, type PatternFile } from './pattern-file';

/** Two cuts at every 0.1° take about 200 kB in UTF-16. */
export const MAX_PATTERN_BYTES = MEBIBYTE;
/** A table of antennas takes about 6 kB for each. */
export const MAX_PATTERN_TABLE_BYTES = 64 * MEBIBYTE;

/** Every antenna of an MSI, Planet, NSMA or Atoll file. The format is recognised from the content. */
export function readPatterns(bytes: Buffer): PatternFile[] {
  const text = bytes.length > MAX_PATTERN_TABLE_BYTES ? '' : textOf(bytes);
  if (looksLikeAtoll(text)) return readAtoll(text);
  if (bytes.length > MAX_PATTERN_BYTES)
    refuse(
      [],
      `A pattern file may be at most ${MAX_PATTERN_BYTES / MEBIBYTE} MiB, and a table of them ${MAX_PATTERN_TABLE_BYTES / MEBIBYTE} MiB.`,
    );
  return [looksLikeNsma(text) ? readNsma(text) : readMsi(text)];
}

/** `name` picks one from a table of several. */
export function readPattern(bytes: Buffer, name?: string | null): PatternFile {
  const files = readPatterns(bytes);
  if (files.length === 1) return files[0];
  const names = files.slice(0, 5).map((file) => quote(file.name ?? ''));
  return (
    files.find((file) => file.name === name) ??
    refuse([], `The table holds ${files.length} antennas. Name one of them, such as ${names.join(', ')}.`)
  );
}
