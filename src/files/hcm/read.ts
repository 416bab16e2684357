import { quote, refuseFile, refuseTooManyRows } from '../file-error';
import { MAX_ROWS } from '../limits';
import { FIRST_ROWS, type Book, type Source, type SourceRow } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';
import { decodeRecord, HCM_COLUMNS, type HcmValues } from './decode-record';
import { HEADER, RECORD, RECORD_LENGTH, unpack } from './layout';

const NAMES = Object.keys(HCM_COLUMNS) as (keyof HcmValues)[];
const HEADER_END = /^[^\r\n]{186}[ \d]{6}[ \d]{8}[^\r\n]{9}\d\.\d(?: {7}| *[\r\n]| *$)/;
const POSITION_IN_RECORD =
  /^(?:[^\r\n]{219}|[^\r\n]{0,219}[\r\n]+)?[^\r\n,;\t]{51}[ \d]{2}\d[EW]\d{4}[ \d]\d[NS]\d{4}/i;

export function looksLikeHcm(text: string): boolean {
  const start = text.slice(0, 4 * RECORD_LENGTH).replace(/^[\r\n]+/, '');
  return HEADER_END.test(start) || POSITION_IN_RECORD.test(start);
}

/** The format has no line breaks, but people add them, and their editors then trim the blanks before them. */
function splitRecords(text: string): string[] {
  const records: string[] = [];
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    const length = line.trimEnd().length;
    for (let at = 0; at < length; at += RECORD_LENGTH) {
      if (records.push(line.slice(at, at + RECORD_LENGTH)) > MAX_ROWS + 1) refuseTooManyRows();
    }
    const rest = length % RECORD_LENGTH;
    if (length > RECORD_LENGTH && rest > 0 && line.length < length - rest + RECORD_LENGTH) {
      const cause = `It has ${line.length % RECORD_LENGTH} characters, not ${RECORD_LENGTH}.`;
      refuseFile(
        `${cause} The file is cut off, or a field before it has the wrong width.`,
        records.length - 1,
        'Record',
      );
    }
  }
  return records;
}

function rowOf(record: string, number: number): SourceRow {
  const fields = unpack(RECORD, record.replaceAll('\u00a0', ' '));
  if (/[1-9]/.test(fields.radius)) {
    return {
      number,
      values: [],
      fault: `Its radius (4D) is ${quote(fields.radius)}. Only stations at one point are read.`,
    };
  }
  const values = decodeRecord(fields);
  return { number, values: NAMES.map((name) => values[name]) };
}

/** Records count from 1, after the header. */
export function openHcm(text: string, vocabulary: Vocabulary): Book {
  const [header, ...records] = splitRecords(text);
  const { count } = unpack(HEADER, header);
  if (!/^\d+$/.test(count))
    refuseFile('The file does not start with an HCM header: bytes 187–192 hold no count of records.');
  for (const name of NAMES) vocabulary.learn(HCM_COLUMNS[name], name);
  const source: Source = {
    name: null,
    headerRow: null,
    headers: Object.values(HCM_COLUMNS),
    firstRows: records.slice(0, FIRST_ROWS).map((record, at) => rowOf(record, at + 1).values),
    notes: [],
    visitRows: (visit) => records.forEach((record, at) => visit(rowOf(record, at + 1))),
  };
  // ITU's own test files give a wrong count.
  if (Number(count) !== records.length)
    source.warning = `The HCM header announces ${Number(count)} records, but the file holds ${records.length}. It may be cut off.`;
  return { format: 'hcm', sources: [source] };
}
