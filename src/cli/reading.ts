import { basename } from 'node:path';
import { fault, InputError, refuse } from '../engine/faults';
import { quote } from '../files/file-error';
import { describeDoubt, qualified, type Doubt, type FileReport } from '../files/file-report';
import { decodeText } from '../files/formats/decode';
import { MAX_FILE_BYTES, MEBIBYTE } from '../files/limits';
import { overlaid, type Mapping } from '../files/mapping';
import type { KnownPattern } from '../files/patterns/fit';
import { ROW_NOUNS, type FileFormat } from '../files/table/source';
import { isSameFile, parsePairs, readInput, writeOutput } from './io';
import type { ReadingFlags } from './reading-flags';

/** Several files go in, so a refusal says which one it is about. */
export async function about<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError([fault([], `${path} is refused.`), ...error.faults]) : error;
  }
}

export function readJson<T>(path: string, maxBytes: number, parse: (json: unknown) => T): Promise<T> {
  const bytes = readInput(path, maxBytes);
  return about(path, () => {
    try {
      return parse(JSON.parse(decodeText(bytes).text));
    } catch (error) {
      if (error instanceof SyntaxError) refuse([], `It is not valid JSON: ${error.message}`);
      throw error;
    }
  });
}

/** Several CSV files are packed into one archive, which is how they reach a hub too. */
export async function readFiles(paths: readonly string[]): Promise<Buffer> {
  if (paths.length === 1) return readInput(paths[0], MAX_FILE_BYTES);
  const { ZipFile } = require('yazl') as typeof import('yazl');
  const { buffer } = require('node:stream/consumers') as typeof import('node:stream/consumers');
  const zip = new ZipFile();
  let roomBytes = MAX_FILE_BYTES;
  paths.forEach((path, at) => {
    if (!/\.(?:csv|tsv|txt|tab)$/i.test(path))
      refuse([], `Only CSV files can be read together, and ${path} is not named as one.`);
    const bytes = readInput(path, MAX_FILE_BYTES);
    if ((roomBytes -= bytes.length) < 0)
      refuse([], `The files are together larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB.`);
    zip.addBuffer(bytes, `${at}/${basename(path).replace(/^\.+/, '')}`, { compress: false });
  });
  zip.end();
  return buffer(zip.outputStream);
}

export async function mappingOf(flags: ReadingFlags): Promise<Mapping> {
  const { crs, sheet: sheets, technology } = flags;
  const own = {
    columns: parsePairs('--column', flags.column),
    sheets,
    crs,
    technology,
    set: parsePairs('--set', flags.set),
  };
  if (flags.mapping === undefined) return own;
  const { parseMapping } = require('../files/parse-mapping') as typeof import('../files/parse-mapping');
  return overlaid(await readJson(flags.mapping, MEBIBYTE, parseMapping), own);
}

/** Call it once the file has been read, so that a mapping that does not work is never saved. */
export function saveMapping({ saveMapping: path }: ReadingFlags, mapping: Mapping, inputs: readonly string[]): void {
  if (path === undefined) return;
  if (inputs.some((input) => isSameFile(path, input)))
    refuse('--save-mapping', `${path} is one of the files to read, and would be overwritten.`);
  writeOutput(path, Buffer.from(`${JSON.stringify(mapping, null, 2)}\n`));
  console.error(`Wrote ${path}. Use it again with --mapping.`);
}

export function patternsOf({ patterns }: ReadingFlags): Map<string, KnownPattern> | undefined {
  if (patterns === undefined) return undefined;
  return (require('../files/patterns/folder') as typeof import('../files/patterns/folder')).readPatternFolder(patterns);
}

/** Which column was read as what, and the notes. */
export function readingLines({ format, columns, ignored, notes }: Omit<FileReport, 'doubts'>): string[] {
  const read = columns.map(({ header, field, sheet }) =>
    qualified(header, sheet) === field ? field : `${quote(qualified(header, sheet))} as ${field}`,
  );
  return [
    // HCM's columns are fixed.
    ...(format === 'hcm' ? [] : [`Columns read: ${read.join(', ')}.`]),
    ...(ignored.length > 0 ? [`Columns ignored: ${ignored.map(quote).join(', ')}.`] : []),
    ...notes,
  ];
}

export function doubtLines({ format, doubts }: { format: FileFormat; doubts: readonly Doubt[] }): string[] {
  return doubts.map((doubt) => `Warning: ${describeDoubt(doubt, ROW_NOUNS[format])}`);
}
