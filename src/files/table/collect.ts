import { refuseTooManyRows, type FaultList } from '../file-error';
import { MAX_ROWS } from '../limits';
import { isEmpty, unguardFormula, type Value } from '../values/value';
import type { Column } from './field';
import type { Layout } from './layout';
import { NONE } from './parsers';
import type { MergedRange } from './source';
import { headerText } from './vocabulary';

/** A row with only the values that are read, in the order of its layout's columns. */
export interface KeptRow {
  number: number;
  values: Value[];
  /** It starts with a word such as "Total". A station may be called that too, so this only explains a fault. */
  mayBeTotals?: true;
}

const TOTALS = /^\s*(?:(?:grand |sub-?)?totals?|totalt?|sum|summa|totalsum(?:ma)?|average|count|antall?)\b/i;

function saysNothing(value: Value): boolean {
  return isEmpty(value) || (typeof value === 'string' && NONE.test(value.trim()));
}

/** A station's name or tilt is often merged down over its cells. The sheet shows it in each row, so each row has it. */
function fillMerged(rows: KeptRow[], columns: readonly Column[], merged: readonly MergedRange[]): void {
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
export async function collectRows(layout: Layout, faults: FaultList, sheet: string | undefined): Promise<KeptRow[]> {
  const { source, columns, notes } = layout;
  const rows: KeptRow[] = [];
  const passedOver: number[] = [];
  const headless = new Set<number>();
  const named = Array.from(source.headers, (header) => !isEmpty(header));
  const repeatsHeader = (values: Value[]): boolean =>
    columns.every(({ header }, slot) => typeof values[slot] === 'string' && headerText(values[slot]) === header);
  let awaitsUnits = layout.hasUnitRow;

  await source.visitRows(({ number, values: all, fault }) => {
    const first = all.find((value) => !isEmpty(value));
    if (awaitsUnits && first !== undefined) return void (awaitsUnits = false);
    if (fault) return faults.add({ row: number, sheet }, null, fault);
    if (first === undefined) return;
    if (rows.length + passedOver.length >= MAX_ROWS) refuseTooManyRows();
    for (let index = 0; index < all.length; index++) if (!named[index] && !isEmpty(all[index])) headless.add(index + 1);
    const values = columns.map(({ index }) => {
      const value = all[index] ?? '';
      return typeof value === 'string' ? unguardFormula(value) : value;
    });
    if (values.every(saysNothing) || repeatsHeader(values)) passedOver.push(number);
    else if (typeof first === 'string' && TOTALS.test(first)) rows.push({ number, values, mayBeTotals: true });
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
