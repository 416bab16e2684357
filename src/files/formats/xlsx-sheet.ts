import { quote, refuseTooManyColumns, refuseTooManyRows } from '../file-error';
import { MAX_COLUMNS, MAX_LINES } from '../limits';
import type { MergedRange, SourceRow } from '../table/source';
import { NOT_COMPUTED, Unreadable, type Value } from '../values/value';
import { refuseDamaged, type XmlVisitor } from './archive';
import { textOf, type Workbook } from './xlsx-workbook';

const SHEET_WIDTH = 16_384;
const SECONDS_PER_DAY = 86_400;
/** Day numbers of 1970-01-01. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
const LAST_DAY_NUMBER = 2_900_000;

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0, code; (code = address.charCodeAt(at)) >= 65; at++) column = column * 26 + (code & 31);
  return column - 1;
}

/** As the sheet shows it, so a number that the spreadsheet has turned into a date is not read as a number. */
function dateText(dayNumber: number, { startsIn1904 }: Workbook): Value {
  if (dayNumber < 0 || dayNumber > LAST_DAY_NUMBER) return new Unreadable('It is formatted as a date, but is none.');
  const days = dayNumber - (startsIn1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
  const [day, time] = new Date(Math.round(days * SECONDS_PER_DAY) * 1000).toISOString().split(/[T.]/);
  if (dayNumber < 1) return time;
  return Number.isInteger(dayNumber) ? day : `${day} ${time}`;
}

interface SheetCell {
  type: string | undefined;
  style: string | undefined;
  content: string;
  hasFormula: boolean;
}

function valueOf({ type, style, content, hasFormula }: SheetCell, workbook: Workbook): Value {
  if (type === 'str' || type === 'inlineStr') return textOf(content);
  if (content.trim() === '') return hasFormula ? NOT_COMPUTED : '';
  if (type === 's') return workbook.texts[Number(content)] ?? refuseDamaged('a text is missing.');
  if (type === 'e') return new Unreadable(`It holds the spreadsheet error ${quote(content)}.`);
  if (type === 'b') return content === '1' ? 'TRUE' : 'FALSE';
  const number = Number(content);
  if (!Number.isFinite(number)) return content;
  return workbook.dateStyles[Number(style ?? 0)] ? dateText(number, workbook) : number + 0;
}

function rangeOf(reference = ''): MergedRange {
  const [first, last = first] = reference.split(':');
  const rowOf = (address: string): number => Number(address.replace(/^\D+/, ''));
  return { firstRow: rowOf(first), lastRow: rowOf(last), firstColumn: columnOf(first), lastColumn: columnOf(last) };
}

/** Hands over each row that holds something, and fills `merged`. */
export function sheetVisitor(
  workbook: Workbook,
  visit: (row: SourceRow) => void,
  merged: MergedRange[] = [],
): XmlVisitor {
  let row: SourceRow = { number: 0, values: [] };
  let cell: SheetCell | null = null;
  let column = -1;
  let [inContent, inPhonetic] = [false, false];
  return {
    open(name, attributes) {
      if (name === 'c') {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        if (column < 0 || column >= SHEET_WIDTH) refuseDamaged('a cell lies outside the sheet.');
        cell = { type: attributes.t, style: attributes.s, content: '', hasFormula: false };
      } else if (cell) {
        inContent = name === (cell.type === 'inlineStr' ? 't' : 'v') && !inPhonetic;
        inPhonetic ||= name === 'rPh';
        cell.hasFormula ||= name === 'f';
      } else if (name === 'row') {
        const number = attributes.r ? Number(attributes.r) : row.number + 1;
        if (!(Number.isInteger(number) && number > row.number)) refuseDamaged('its rows are out of order.');
        if (number > MAX_LINES) refuseTooManyRows();
        row = { number, values: [] };
        column = -1;
      } else if (name === 'mergeCell' && merged.push(rangeOf(attributes.ref)) > MAX_LINES) {
        refuseDamaged('it has too many merged ranges.');
      }
    },
    text(text) {
      if (inContent && cell) cell.content += text;
    },
    close(name) {
      inContent = false;
      if (name === 'c' && cell) {
        const value = valueOf(cell, workbook);
        cell = null;
        if (value === '') return;
        if (column >= MAX_COLUMNS) refuseTooManyColumns();

        row.values[column] = value;
      } else if (name === 'rPh') {
        inPhonetic = false;
      } else if (name === 'row' && row.values.length > 0) {
        visit(row);
      }
    },
  };
}
