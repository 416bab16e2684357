import { refuseFile } from '../file-error';
import { openCsv } from '../formats/csv';
import { decodeText } from '../formats/decode';
import { openGeoJson } from '../formats/geojson';
import { looksLikeHcm, openHcm } from '../hcm/read';
import { MAX_FILE_BYTES, MEBIBYTE } from '../limits';
import type { Book } from './source';
import type { Vocabulary } from './vocabulary';

const ZIP = 'PK\x03\x04';
const OTHER_FILES: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one with a password'],
  ['%PDF-', 'a PDF document'],
  ['\x1f\x8b', 'packed with gzip'],
  ['SQLite format 3', 'an SQLite database or a GeoPackage'],
  ['\x00\x00\x27\x0a', 'a shapefile'],
];
const ADVICE = 'Save it as CSV, XLSX, ODS or GeoJSON.';

/** Recognises the format from the content, since names and media types are often wrong. */
export async function openBook(bytes: Buffer, vocabulary: Vocabulary, sheets: readonly string[]): Promise<Book> {
  if (bytes.length > MAX_FILE_BYTES)
    refuseFile(`The file is larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB.`);
  const start = bytes.toString('latin1', 0, 16);
  if (start.startsWith(ZIP)) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- text files need no zip or XML library
    const { openZipped } = require('../formats/zipped') as typeof import('../formats/zipped');
    return openZipped(bytes, vocabulary, sheets);
  }
  const other = OTHER_FILES.find(([signature]) => start.startsWith(signature));
  if (other) refuseFile(`The file is ${other[1]}. ${ADVICE}`);
  if (sheets.length > 0) refuseFile('A sheet was named, but the file is not a workbook.');

  const { text, notes } = decodeText(bytes);
  if (!/\S/.test(text)) refuseFile('The file is empty.');
  if (/^\s*<[?!a-z]/i.test(text)) refuseFile(`The file is XML or HTML. ${ADVICE}`);
  const open = /^\s*(\{|\[\s*[{[\]])/.test(text) ? openGeoJson : looksLikeHcm(text) ? openHcm : openCsv;
  const book = open(text, vocabulary);
  book.sources[0].notes.unshift(...notes);
  return book;
}
