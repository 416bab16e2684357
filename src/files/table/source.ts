import type { RowNoun } from '../file-error';
import { MAX_TITLE_ROWS } from '../limits';
import { isEmpty, type Value } from '../values/value';
import type { Vocabulary } from './vocabulary';

/** `zip` is several CSV files that belong together. */
export type FileFormat = 'csv' | 'tsv' | 'xlsx' | 'ods' | 'zip' | 'geojson' | 'hcm';

export const ROW_NOUNS: Record<FileFormat, RowNoun> = {
  csv: 'Line',
  tsv: 'Line',
  xlsx: 'Row',
  ods: 'Row',
  zip: 'Line',
  geojson: 'Feature',
  hcm: 'Record',
};

/** So many rows below the header are looked at before it is settled what the columns mean. */
export const FIRST_ROWS = 20;

export interface SourceRow {
  number: number;
  /** May have holes, which are empty. */
  values: Value[];
  /** Why the row's values cannot be trusted to stand under their headers. */
  fault?: string;
}

/** A range of a sheet that shows the value of its first cell. Columns count from 0, rows as the sheet numbers them. */
export interface MergedRange {
  firstRow: number;
  lastRow: number;
  firstColumn: number;
  lastColumn: number;
}

/** A sheet, or a file of any other format, seen as a header and the rows below it. */
export interface Source {
  /** The sheet's, or the file's among several. Null for a file that stands alone. */
  name: string | null;
  isHidden?: boolean;
  /** Null where the format has no header row of its own. */
  headerRow: number | null;
  headers: readonly Value[];
  /** The first of those that hold something. */
  firstRows: Value[][];
  /** May grow while the rows are visited. */
  notes: string[];
  /** Why the file may not be whole. */
  warning?: string;
  /** Complete once the rows have been visited. */
  merged?: MergedRange[];
  visitRows(visit: (row: SourceRow) => void): void | Promise<void>;
}

/** All that one upload holds. Empty sheets are left out. */
export interface Book {
  format: FileFormat;
  sources: Source[];
}

/** The one that names the most fields. If none names any, the widest, so that the user can map its columns. */
export function bestHeader<T extends { values: readonly Value[] }>(
  candidates: readonly T[],
  vocabulary: Vocabulary,
  sheet: string | null,
): T | undefined {
  const scores = candidates.map(({ values }) => vocabulary.score(values, sheet));
  const widths = candidates.map(({ values }) => values.filter((value) => !isEmpty(value)).length);
  const measures = scores.some((score) => score > 0) ? scores : widths;
  return candidates[measures.indexOf(Math.max(...measures))];
}

/** Finds a sheet's header among its top rows. Undefined for an empty sheet. */
export function headOfSheet(
  name: string,
  top: readonly SourceRow[],
  vocabulary: Vocabulary,
): (Pick<Source, 'name' | 'headers' | 'firstRows' | 'notes'> & { headerRow: number }) | undefined {
  const header = bestHeader(top.slice(0, MAX_TITLE_ROWS), vocabulary, name);
  if (!header) return undefined;
  const below = top.indexOf(header) + 1;
  return {
    name,
    headerRow: header.number,
    headers: header.values,
    firstRows: top.slice(below, below + FIRST_ROWS).map(({ values }) => values),
    notes: below === 1 ? [] : [`The header is in row ${header.number}. What stands above it was skipped.`],
  };
}
