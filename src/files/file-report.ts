import type { Doubt, DoubtCode } from '../entities/import';
import { describeAt, type FileFault, type Place, type RowNoun } from './file-error';
import type { FileFormat } from './table/source';

export type { Doubt, DoubtCode };

export interface ReadColumn {
  header: string;
  field: string;
  /** Only where several sheets are read. */
  sheet?: string;
}

/** How a file was read. */
export interface FileReport {
  format: FileFormat;
  /** Those that were read, in the file's order, where there were several. */
  sheets?: string[];
  columns: ReadColumn[];
  ignored: string[];
  notes: string[];
  doubts: Doubt[];
  /** Only with `keepFaults`. */
  faults?: FileFault[];
}

export function doubtAt(
  code: DoubtCode,
  place: Partial<Place> | null,
  column: string | null,
  rows: number,
  message: string,
): Doubt {
  return { code, sheet: place?.sheet ?? null, row: place?.row ?? null, column, rows, message };
}

export function describeDoubt(doubt: Doubt, noun: RowNoun): string {
  const others = doubt.rows > 1 ? ` (${doubt.rows} in all)` : '';
  return describeAt(doubt, noun) + others;
}

/** As a mapping names the column. */
export function qualified(header: string, sheet: string | null | undefined): string {
  return sheet == null ? header : `${sheet}!${header}`;
}
