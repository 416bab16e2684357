import { guardFormula } from '../values/value';
import { chunksOf, joined, type TextLayout } from './chunks';
import { formatNumber, type ExportColumn, type ExportValue } from './columns';

export interface Dialect {
  start: string;
  delimiter: string;
  decimalMark: string;
}

export const PLAIN: Dialect = { start: '', delimiter: ',', decimalMark: '.' };
/** Excel needs the byte-order mark to see UTF-8, and would overlook it after a `sep=` line. */
export const NORDIC: Dialect = { start: '\ufeff', delimiter: ';', decimalMark: ',' };

function textOf(value: ExportValue, { decimalMark }: Dialect): string {
  if (value == null) return '';
  if (typeof value === 'number') return formatNumber(value, decimalMark);
  const text = guardFormula(
    typeof value === 'string' ? value : value.map((each) => formatNumber(each, decimalMark)).join(' '),
  );
  // Both delimiters are quoted, or a spreadsheet of the other locale could find a formula after one.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLayout<Row>(columns: readonly ExportColumn<Row>[], dialect: Dialect): TextLayout<Row> {
  const line = (values: ExportValue[]): string =>
    `${values.map((value) => textOf(value, dialect)).join(dialect.delimiter)}\r\n`;
  return {
    start: dialect.start + line(columns.map((column) => column.header)),
    textOf: (row) => line(columns.map((column) => column.valueOf(row))),
    end: '',
  };
}

export function writeCsv<Row>(
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
  dialect: Dialect,
): Promise<Buffer> {
  return joined(chunksOf(csvLayout(columns, dialect), [rows]));
}
