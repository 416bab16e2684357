import type { RowNoun } from '../file-error';
import type { Value } from '../values/value';

export type FileFormat = 'csv' | 'tsv' | 'xlsx' | 'geojson' | 'hcm';

export const ROW_NOUNS: Record<FileFormat, RowNoun> = {
  csv: 'Line',
  tsv: 'Line',
  xlsx: 'Row',
  geojson: 'Feature',
  hcm: 'Record',
};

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

/** A file of any format, seen as a header and the rows below it. */
export interface Source {
  format: FileFormat;
  /** Null where the format has no header row of its own. */
  headerRow: number | null;
  headers: readonly Value[];
  /** May grow while the rows are visited. */
  notes: string[];
  /** Complete once the rows have been visited. */
  merged?: MergedRange[];
  visitRows(visit: (row: SourceRow) => void): void | Promise<void>;
}

/** The earliest of the best, or undefined where no candidate has a score. */
export function bestOf<T extends { score: number }>(candidates: readonly T[]): T | undefined {
  const best = Math.max(1, ...candidates.map(({ score }) => score));
  return candidates.find(({ score }) => score === best);
}
