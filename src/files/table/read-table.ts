import { FaultList, quote, refuseFile, refuseTooManyRows, type FileFault } from '../file-error';
import { MAX_ROWS } from '../limits';
import { isEmpty, type Value } from '../values/value';
import { columnName, type Column, type TableKind } from './field';
import { headerText, Vocabulary, type Layout } from './headers';
import { openSource } from './open-source';
import { ROW_NOUNS, type FileFormat, type MergedRange, type Source, type SourceRow } from './source';
import { Table } from './table';

export interface TableOptions {
  /** From a header to a field, or to "ignore". */
  columns?: Record<string, string> | null;
  /** A workbook's sheet, by name. Needed only where several could be meant. */
  sheet?: string | null;
  /** For a caller that adds faults of its own: the rows' faults go in the report. A faulty row's values are not whole. */
  keepFaults?: boolean;
}

export interface FileReport {
  format: FileFormat;
  columns: { header: string; field: string }[];
  ignored: string[];
  notes: string[];
  /** Only with `keepFaults`. */
  faults?: FileFault[];
}

function refuseBadHeader(source: Source, layout: Layout, faults: FaultList): void {
  for (const { header, message } of layout.problems) faults.add(source.headerRow, header, message);
  for (const lack of layout.lacks) faults.add(source.headerRow, null, `There is no column for ${lack}.`);
  if (layout.lacks.length > 0 && layout.ignored.length > 0) {
    const unread = layout.ignored.map(quote).join(', ');
    faults.add(source.headerRow, null, `Not recognised: ${unread}. Rename a column, or map it as HEADER=FIELD.`);
  }
  faults.refuseAny();
}

/** A station's name or tilt is often merged down over its cells. The sheet shows it in each row, so each row has it. */
function fillMerged(rows: SourceRow[], columns: readonly Column[], merged: readonly MergedRange[]): void {
  columns.forEach(({ index }, slot) => {
    const ranges = merged.filter((range) => range.firstColumn === index).sort((a, b) => a.firstRow - b.firstRow);
    let at = 0;
    for (const { firstRow, lastRow } of ranges) {
      while (at < rows.length && rows[at].number < firstRow) at++;
      if (rows[at]?.number !== firstRow) continue;
      const shown = rows[at].values[slot];
      for (; at < rows.length && rows[at].number <= lastRow; at++) rows[at].values[slot] = shown;
    }
  });
}

/** Keeps only the columns that are read, so that memory does not grow with the others. */
async function collectRows(source: Source, { columns, notes }: Layout, faults: FaultList): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  const passedOver: number[] = [];
  const headless = new Set<number>();
  const named = Array.from(source.headers, (header) => !isEmpty(header));
  const repeatsHeader = (values: Value[]): boolean =>
    columns.every(({ header }, slot) => typeof values[slot] === 'string' && headerText(values[slot]) === header);

  await source.visitRows(({ number, values: all, fault }) => {
    if (fault) return faults.add(number, null, fault);
    if (all.every(isEmpty)) return;
    if (rows.length + passedOver.length >= MAX_ROWS) refuseTooManyRows();
    for (let index = 0; index < all.length; index++) if (!named[index] && !isEmpty(all[index])) headless.add(index + 1);
    const values = columns.map(({ index }) => all[index] ?? '');
    if (values.every(isEmpty) || repeatsHeader(values)) passedOver.push(number);
    else rows.push({ number, values });
  });
  if (source.merged) fillMerged(rows, columns, source.merged);
  if (headless.size > 0) notes.push(`Columns without a header were not read: number ${[...headless].join(', ')}.`);
  if (passedOver.length > 0) {
    const shown = `${passedOver.slice(0, 10).join(', ')}${passedOver.length > 10 ? ', …' : ''}`;
    notes.push(`${faults.noun}s that repeat the header or fill no column that is read were skipped: ${shown}.`);
  }
  return rows;
}

/** The one way in for every table, whatever its format. A bad header is refused here; rows are the caller's to read. */
export async function readTable(
  bytes: Buffer,
  kind: TableKind,
  options: TableOptions & { mayBeEmpty?: boolean },
): Promise<{ table: Table; report: FileReport }> {
  const vocabulary = new Vocabulary(kind, options.columns ?? {});
  // A Buffer that has crossed to a worker thread arrives as a plain Uint8Array.
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const source = await openSource(buffer, vocabulary, options.sheet ?? null);
  const layout = vocabulary.layoutOf(source.headers);
  const faults = new FaultList(ROW_NOUNS[source.format]);
  refuseBadHeader(source, layout, faults);
  const rows = await collectRows(source, layout, faults);
  if (rows.length === 0 && !options.mayBeEmpty) {
    faults.refuseAny();
    refuseFile(`The file has a header, but no ${kind.noun}.`);
  }
  const report: FileReport = {
    format: source.format,
    columns: layout.columns.map(({ header, field, unit }) => ({ header, field: columnName(field, unit) })),
    ignored: layout.ignored,
    notes: [...source.notes, ...layout.notes],
  };
  if (options.keepFaults) report.faults = [];
  return { table: new Table(layout.columns, rows, faults, report.notes, report.faults), report };
}
