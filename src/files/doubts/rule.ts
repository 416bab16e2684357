import type { Place } from '../file-error';
import type { DoubtCode } from '../file-report';
import type { FileStation } from '../gather-stations';
import type { Column, Field, Unit } from '../table/field';
import type { Row } from '../table/table';

/** One column of numbers, before any cell is made of them. */
export interface Survey {
  column: Column;
  /** In the field's first unit, for each row. NaN where the row has none. */
  values: Float64Array;
  /** The same without the NaNs. */
  filled: Float64Array;
  rowAt(index: number): Row;
}

export interface Suspicion {
  /** Whether a row is one of those in doubt. */
  isOdd(value: number, index: number): boolean;
  /** One or two sentences, given the first odd value. */
  cause(value: number): string;
  /** What else the column may be in. */
  units?: Unit[];
  /** The unit that the rest of the file shows the column to be in. */
  settledAs?: Unit;
  /** Only ever a warning, since the value may well be right. */
  isMild?: boolean;
  /** The value cannot be right as it stands. */
  isImpossible?: boolean;
}

/**
 * A rule about a column's values. Where the header states the unit, the values are kept and the user is warned. Where
 * it does not, the rest of the file must settle it, or the file is refused.
 */
export interface ColumnRule {
  code: DoubtCode;
  fields: readonly Field[];
  examine(survey: Survey): Suspicion | null;
}

/** A rule about whole stations. It only warns. */
export interface StationRule {
  code: DoubtCode;
  /** What is in doubt, and a sentence about the first. */
  examine(stations: readonly FileStation[]): { places: readonly Place[]; message: string } | null;
}

export function shareOf(values: Float64Array, test: (value: number) => boolean): number {
  return values.filter(test).length / Math.max(values.length, 1);
}
