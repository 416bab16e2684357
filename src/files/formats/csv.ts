import { CsvError, parse, type Options } from 'csv-parse/sync';
import { refuseFile, refuseTooManyColumns, refuseTooManyRows } from '../file-error';
import { MAX_COLUMNS, MAX_LINES, MAX_RECORD_BYTES, MAX_ROWS, MAX_TITLE_ROWS, MEBIBYTE } from '../limits';
import { bestHeader, FIRST_ROWS, type Book, type Source, type SourceRow } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/i;
const HAS_CONTENT = /[^\s,;|"]/;
const NOT_BLANK = /[^ \t,;|]/;
const BLANK_LINES = /^[ \t,;|]+$/gm;
const MAX_HEADER_LENGTH = 32_768;
const UNCLOSED = 'A quotation mark opens here, and is not closed where its value ends.';

interface Line {
  number: number;
  offset: number;
  text: string;
}

function optionsFor(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: '\n',
    // Seconds of arc are written with a quotation mark.
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    // Lets a quoted value follow ", ".
    ltrim: delimiter !== '\t',
    max_record_size: MAX_RECORD_BYTES,
    // All beyond the limit stays in one last value, so that a line of delimiters cannot fill the memory.
    ignore_last_delimiters: MAX_COLUMNS + 1,
  };
}

/** Checks the limits before any parsing, and gives the first lines that hold something. */
function survey(text: string): Line[] {
  const top: Line[] = [];
  const lineEnd = /\r\n?|\n|$/g;
  let filled = 0;
  for (let offset = 0, number = 1; offset < text.length; number++, offset = lineEnd.lastIndex) {
    const line = text.slice(offset, (lineEnd.exec(text) as RegExpExecArray).index);
    if (line.length > MAX_RECORD_BYTES) {
      refuseFile(`It is longer than the limit of ${MAX_RECORD_BYTES / MEBIBYTE} MiB.`, number, 'Line');
    }
    if (number > MAX_LINES) refuseFile(`The file has more than the limit of ${MAX_LINES} lines, empty ones included.`);
    if (!NOT_BLANK.test(line)) continue;
    if (++filled > MAX_ROWS + MAX_TITLE_ROWS) refuseTooManyRows();
    if (top.length < MAX_TITLE_ROWS + FIRST_ROWS && HAS_CONTENT.test(line)) top.push({ number, offset, text: line });
  }
  return top;
}

function plainBreaks(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function firstRecord(text: string, { offset }: Line, delimiter: string): string[] {
  try {
    return (
      parse(plainBreaks(text.slice(offset, offset + MAX_HEADER_LENGTH)), { ...optionsFor(delimiter), to: 1 })[0] ?? []
    );
  } catch (error) {
    // A title need not be valid CSV.
    if (error instanceof CsvError) return [];
    throw error;
  }
}

function dropOverflow(record: string[]): string[] {
  if (record.length > MAX_COLUMNS && HAS_CONTENT.test(record.pop() as string)) refuseTooManyColumns();
  return record;
}

/** A value that has slipped into the next column can still look right, so the count of values is checked first. */
function shapeFault(record: string[], width: number, delimiter: string, isUnfinished: boolean): string | undefined {
  // A stray quotation mark can pair with one far below, and hide whole rows inside one value.
  if (record.some((value) => value.includes('\n') && value.split(delimiter).length >= width)) return UNCLOSED;
  if (record.length === width) return undefined;
  const counts = `It has ${record.length} values, but the header has ${width}.`;
  if (record.length < width) return isUnfinished ? `${counts} The file seems to be cut off.` : undefined;
  if (delimiter === ',')
    return `${counts} A decimal comma, or a comma in a name, needs quotation marks round the value.`;
  return record.slice(width).some((value) => value.trim() !== '') ? counts : undefined;
}

/** Gets each record with its first line, counted from 0, and whether the file ends inside its last line. */
type TakeRecord = (record: string[], line: number, isUnfinished: boolean) => void;

/** Without quotation marks a line is a record, and splitting it is several times quicker than a parser. */
function splitRecords(body: string, delimiter: string, take: TakeRecord): void {
  body.split('\n').forEach((text, line, { length }) => {
    const record = text.split(delimiter, MAX_COLUMNS + 1);
    if (record.length > MAX_COLUMNS) {
      record.pop();
      record.push(text.slice(record.join(delimiter).length + 1));
    }
    take(record, line, line === length - 1);
  });
}

/** Gives the fault that stopped it, if any. */
function parseRecords(body: string, delimiter: string, take: TakeRecord): { line: number; fault: string } | null {
  const bodyBytes = body.endsWith('\n') ? Infinity : Buffer.byteLength(body);
  let [linesRead, emptyLinesRead] = [0, 0];
  const onRecord: Options['on_record'] = (record, { lines, empty_lines, bytes }) => {
    take(record, linesRead + empty_lines - emptyLinesRead, bytes >= bodyBytes);
    [linesRead, emptyLinesRead] = [lines, empty_lines];
    return null;
  };
  try {
    parse(body, { ...optionsFor(delimiter), on_record: onRecord });
    return null;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const isUnclosed = error.code === 'CSV_QUOTE_NOT_CLOSED' || error.code === 'CSV_MAX_RECORD_SIZE';
    const line = linesRead + Number(error.empty_lines) - emptyLinesRead;
    return { line, fault: isUnclosed ? UNCLOSED : 'Its quotation marks are out of place.' };
  }
}

/** `body` starts with the header. */
function visitRecords(
  body: string,
  headerLine: number,
  delimiter: string,
  notes: string[],
  visit: (row: SourceRow) => void,
): void {
  let width = 0;
  let isShortNoted = false;
  const take: TakeRecord = (whole, line, isUnfinished) => {
    const record = dropOverflow(whole);
    if (line === 0) width = record.length;
    if (line === 0 || !record.some((value) => HAS_CONTENT.test(value))) return;
    const number = headerLine + line;
    if (record.length < width && !isShortNoted) {
      isShortNoted = true;
      notes.push(
        `Some lines, first line ${number}, are shorter than the header. Their last columns were read as empty.`,
      );
    }
    visit({ number, values: record, fault: shapeFault(record, width, delimiter, isUnfinished) });
  };
  if (!body.includes('"')) return splitRecords(body, delimiter, take);
  // The parser is slow on a row of another width than the header's, but passes quickly over an empty line.
  const stop = parseRecords(body.replace(BLANK_LINES, ''), delimiter, take);
  if (stop) visit({ number: headerLine + stop.line, values: [], fault: stop.fault });
}

/** The header is the line, and the delimiter the one, that together name the most fields. */
export function openCsv(text: string, vocabulary: Vocabulary, name: string | null = null): Book {
  const top = survey(text);
  const declared = SEP_LINE.exec(top[0]?.text ?? '')?.[1];
  const lines = declared ? top.slice(1) : top;
  const candidates = lines.slice(0, MAX_TITLE_ROWS).flatMap((line) =>
    (declared && declared !== '"' ? [declared] : DELIMITERS).map((delimiter) => {
      const values = line.text.includes(delimiter) || line.text.includes('"') ? firstRecord(text, line, delimiter) : [];
      return { line, delimiter, values };
    }),
  );
  if (candidates.some(({ values }) => HAS_CONTENT.test(values[MAX_COLUMNS] ?? ''))) refuseTooManyColumns();
  const { line, delimiter, values } = bestHeader(candidates, vocabulary, name) ?? refuseFile('The file is empty.');
  const notes = line === lines[0] ? [] : [`The header is on line ${line.number}. What stands above it was skipped.`];
  // A quoted header may run over several lines.
  const lastHeaderLine = line.number + values.join('').split('\n').length - 1;
  const below = lines.filter(({ number }) => number > lastHeaderLine).slice(0, FIRST_ROWS);
  const source: Source = {
    name,
    headerRow: line.number,
    headers: dropOverflow(values),
    firstRows: below.map((each) => firstRecord(text, each, delimiter)),
    notes,
    visitRows: (visit) => visitRecords(plainBreaks(text.slice(line.offset)), line.number, delimiter, notes, visit),
  };
  return { format: delimiter === '\t' ? 'tsv' : 'csv', sources: [source] };
}
