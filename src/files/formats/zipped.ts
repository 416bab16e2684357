import { posix } from 'node:path';
import { FileError, quote, refuseFile } from '../file-error';
import { MAX_FILE_BYTES, MAX_SHEETS, MEBIBYTE } from '../limits';
import type { Book, Source } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';
import { Archive } from './archive';
import { openCsv } from './csv';
import { decodeText } from './decode';
import { ODS_CONTENT, openOds } from './ods';
import { openXlsx } from './xlsx';

const TEXT_FILE = /\.(?:csv|tsv|txt|tab)$/i;
/** What macOS adds to an archive. */
const HIDDEN_FILE = /(?:^|\/)(?:\.|__MACOSX\/)/;

function sameName(a: string | null, b: string): boolean {
  return a?.trim().toLowerCase() === b.trim().toLowerCase();
}

/** The sheets that the user has named, hidden or not. With none named, all of them. */
function chosen<Sheet extends { name: string | null }>(sheets: Sheet[], wanted: readonly string[]): Sheet[] {
  const absent = wanted.find((each) => !sheets.some(({ name }) => sameName(name, each)));
  if (absent !== undefined)
    refuseFile(
      `The workbook has no sheet ${quote(absent)}, only ${sheets.map(({ name }) => quote(name ?? '')).join(', ')}.`,
    );
  if (wanted.length === 0) return sheets;
  return sheets
    .filter(({ name }) => wanted.some((each) => sameName(name, each)))
    .map((sheet) => ({ ...sheet, isHidden: false }));
}

/** Gives the faults of one file among several its name. */
function within<Value>(sheet: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(
      error.fileFaults.map((each) => ({ ...each, sheet })),
      'Line',
    );
  }
}

/** Each text file is a sheet, named as the file is without its ending. */
async function openTextFiles(archive: Archive, vocabulary: Vocabulary, wanted: readonly string[]): Promise<Source[]> {
  const paths = archive.paths.filter((path) => !HIDDEN_FILE.test(path) && !path.endsWith('/'));
  const other = paths.find((path) => /\.(?:xlsx?|ods|shp|geojson|xml)$/i.test(path));
  const files = paths.filter((path) => TEXT_FILE.test(path)).map((path) => ({ path, name: posix.parse(path).name }));
  // Passing over such a file could lose cells.
  if (other !== undefined || files.length === 0)
    refuseFile(
      'The file is a zip archive, but not a workbook or a set of CSV files. Unpack it, or save it as XLSX or CSV.',
    );
  if (files.length > MAX_SHEETS) refuseFile(`There are more than the limit of ${MAX_SHEETS} files.`);
  if (files.reduce((sum, { path }) => sum + (archive.sizeOf(path) ?? 0), 0) > MAX_FILE_BYTES)
    refuseFile(`The files are together larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB.`);
  const twin = files.find(({ name }, at) => files.findIndex((each) => sameName(each.name, name)) < at);
  if (twin) refuseFile(`Two files are named ${quote(twin.name)}. Rename one.`);
  const sources: Source[] = [];
  for (const { path, name } of chosen(files, wanted)) {
    const chunks: Buffer[] = [];
    await archive.stream(path, (chunk) => chunks.push(chunk) < 0);
    sources.push(
      within(name, () => {
        const { text, notes } = decodeText(Buffer.concat(chunks));
        const [source] = openCsv(text, vocabulary, name).sources;
        source.notes.unshift(...notes);
        return source;
      }),
    );
  }
  return sources;
}

/** An XLSX or ODS workbook, or several CSV files. */
export async function openZipped(bytes: Buffer, vocabulary: Vocabulary, wanted: readonly string[]): Promise<Book> {
  const archive = await Archive.open(bytes);
  if (archive.sizeOf(ODS_CONTENT) !== null)
    return { format: 'ods', sources: chosen(await openOds(archive, vocabulary), wanted) };
  if (archive.paths.some((path) => /workbook[^/]*\.(?:xml|bin)$/i.test(path)))
    return { format: 'xlsx', sources: await openXlsx(archive, vocabulary, (sheets) => chosen(sheets, wanted)) };
  return { format: 'zip', sources: await openTextFiles(archive, vocabulary, wanted) };
}
