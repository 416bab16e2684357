// OpenDocument spreadsheets, as OASIS OpenDocument 1.3, part 3, §9.1 describes their tables.
import { quote, refuseFile, refuseTooManyColumns, refuseTooManyRows } from '../file-error';
import {
  MAX_COLUMNS,
  MAX_LINES,
  MAX_ODS_VALUES,
  MAX_RECORD_BYTES,
  MAX_ROWS,
  MAX_SHEETS,
  MAX_TITLE_ROWS,
  MEBIBYTE,
} from '../limits';
import { FIRST_ROWS, headOfSheet, type MergedRange, type Source, type SourceRow } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';
import { NOT_COMPUTED, Unreadable, type Value } from '../values/value';
import { detached, refuseDamaged, type Archive, type XmlVisitor } from './archive';
import { checkRowCount } from './row-count';

export const ODS_CONTENT = 'content.xml';
const ROW_MARKS = { rowEnd: 'table-row>', filled: ['value-type'], sheetEnd: '</table:table>' };
/** A cell's comments and drawings hold paragraphs too, which are no part of its value. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes', 'tracked-changes', 'dde-links']);
const SPACES: Record<string, string | undefined> = { s: ' ', tab: '\t', 'line-break': '\n' };

type Attributes = Record<string, string | undefined>;

interface Sheet {
  name: string;
  isHidden: boolean;
  rows: SourceRow[];
  merged: MergedRange[];
}

function countOf(text: string | undefined): number {
  if (text === undefined) return 1;
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : refuseDamaged('a count of rows or columns is none.');
}

/** A date, a percentage or a truth value stays as the sheet shows it, and so is not read as a number. */
function valueOf(attributes: Attributes, text: string): Value {
  const type = attributes['office:value-type'];
  const hasFormula = attributes['table:formula'] !== undefined;
  if (attributes['calcext:value-type'] === 'error' || (hasFormula && /^(?:#[A-Z]|Err:\d)/.test(text)))
    return new Unreadable(`It holds the spreadsheet error ${quote(text)}.`);
  if (type === 'float' || type === 'currency') {
    const number = Number(attributes['office:value'] || NaN);
    return Number.isFinite(number) ? number + 0 : new Unreadable('It is marked as a number, but holds none.');
  }
  if (type === 'percentage') return `${Number(attributes['office:value']) * 100} %`;
  if (type === 'date') return detached(attributes['office:date-value'] ?? text).replace(/T00:00:00$/, '');
  if (type === 'time')
    return detached(attributes['office:time-value'] ?? text).replace(/^PT(\d+)H(\d+)M([\d.]+)S$/, '$1:$2:$3');
  if (type === 'boolean') return attributes['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  if (type === undefined && text === '' && hasFormula && attributes['calcext:value-type'] === undefined)
    return NOT_COMPUTED;
  return detached(attributes['office:string-value'] || text);
}

/** Every sheet lies in one part, so all are kept as it streams past, within `MAX_ODS_VALUES`. */
class ContentReader implements XmlVisitor {
  readonly sheets: Sheet[] = [];
  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private asideDepth = 0;
  private row = { number: 1, repeats: 0, column: 0, values: [] as Value[] };
  private cell: { attributes: Attributes; text: string; paragraphs: number; inParagraph: boolean } | null = null;
  private valueCount = 0;

  open(name: string, attributes: Attributes): void {
    const { cell } = this;
    if (this.asideDepth > 0 || ASIDES.has(name)) this.asideDepth++;
    else if (name === 'table-cell' || name === 'covered-table-cell')
      this.cell = { attributes, text: '', paragraphs: 0, inParagraph: false };
    else if (cell && name === 'p') {
      cell.inParagraph = true;
      if (cell.paragraphs++ > 0) this.text('\n');
    } else if (cell && Object.hasOwn(SPACES, name)) this.text(SPACES[name] as string);
    else if (name === 'table-row') {
      const repeats = countOf(attributes['table:number-rows-repeated']);
      this.row = { number: this.row.number + this.row.repeats, repeats, column: 0, values: [] };
    } else if (name === 'table') this.startSheet(attributes);
    else if (name === 'style') this.style = attributes['style:name'];
    else if (name === 'table-properties' && attributes['table:display'] === 'false') this.hiddenStyles.add(this.style);
  }

  text = (text: string): void => {
    if (!this.cell?.inParagraph || this.asideDepth > 0) return;
    this.cell.text += text;
    if (this.cell.text.length > MAX_RECORD_BYTES)
      refuseFile(`The workbook has a value longer than the limit of ${MAX_RECORD_BYTES / MEBIBYTE} MiB.`);
  };

  close(name: string): void {
    if (this.asideDepth > 0) this.asideDepth--;
    else if (name === 'p' && this.cell) this.cell.inParagraph = false;
    else if (name === 'table-cell' || name === 'covered-table-cell') this.endCell(name === 'covered-table-cell');
    else if (name === 'table-row') this.endRow();
  }

  private get sheet(): Sheet {
    return this.sheets.at(-1) ?? refuseDamaged('a row lies outside any sheet.');
  }

  private startSheet(attributes: Attributes): void {
    const name = detached(attributes['table:name'] ?? '');
    const isHidden = this.hiddenStyles.has(attributes['table:style-name']);
    if (this.sheets.push({ name, isHidden, rows: [], merged: [] }) > MAX_SHEETS)
      refuseFile(`The workbook has more than the limit of ${MAX_SHEETS} sheets.`);
    this.row = { number: 1, repeats: 0, column: 0, values: [] };
  }

  private endCell(isCovered: boolean): void {
    if (!this.cell) return;
    const { row, cell } = this;
    const [first, value] = [row.column, isCovered ? '' : valueOf(cell.attributes, cell.text)];
    this.cell = null;
    row.column += countOf(cell.attributes['table:number-columns-repeated']);
    if (value === '') return;
    if (row.column > MAX_COLUMNS) refuseTooManyColumns();
    const lastRow = row.number + countOf(cell.attributes['table:number-rows-spanned']) - 1;
    for (let column = first; column < row.column; column++) {
      row.values[column] = value;
      if (lastRow === row.number) continue;
      if (
        this.sheet.merged.push({ firstRow: row.number, lastRow, firstColumn: column, lastColumn: column }) > MAX_LINES
      )
        refuseDamaged('it has too many merged ranges.');
    }
  }

  private endRow(): void {
    const { number, repeats, values } = this.row;
    if (values.length === 0) return;
    const { rows } = this.sheet;
    if (rows.length + repeats > MAX_ROWS + MAX_TITLE_ROWS || number > MAX_LINES) refuseTooManyRows();
    // A row costs about as much memory as ten values.
    this.valueCount += repeats * Math.max(values.length, 10);
    if (this.valueCount > MAX_ODS_VALUES)
      refuseFile(`The workbook has more than the limit of ${MAX_ODS_VALUES} values. Save it as XLSX or CSV.`);
    for (let at = 0; at < repeats; at++) rows.push({ number: number + at, values });
  }
}

export async function openOds(archive: Archive, vocabulary: Vocabulary): Promise<Source[]> {
  await checkRowCount(archive, ODS_CONTENT, ROW_MARKS);
  const reader = new ContentReader();
  await archive.visit(ODS_CONTENT, reader);
  return reader.sheets.flatMap(({ name, isHidden, rows, merged }) => {
    const head = headOfSheet(name, rows.slice(0, MAX_TITLE_ROWS + FIRST_ROWS), vocabulary);
    if (!head) return [];
    const visitRows: Source['visitRows'] = (visit) => rows.forEach((row) => row.number > head.headerRow && visit(row));
    return { ...head, isHidden, merged, visitRows };
  });
}
