import { raw, type Sql } from '../../db/sql';

/** From `from` up to, but not including, `to`. Null is an open end. */
export interface Interval {
  from: number | null;
  to: number | null;
}

/** Fixed, since intervals of the caller's choosing could be narrowed until they held one station. */
export class Intervals {
  /** `lowest` is the least value that there can be. */
  constructor(
    readonly edges: readonly number[],
    private readonly lowest: number | null,
  ) {}

  /** The number of the interval that a column's value lies in. */
  indexSql(column: string): Sql {
    const cases = this.edges.map((edge, at) => `WHEN ${column} < ${edge} THEN ${at}`);
    return raw(`CASE ${cases.join(' ')} WHEN ${column} IS NOT NULL THEN ${this.edges.length} END`);
  }

  at(index: number): Interval {
    return { from: this.edges[index - 1] ?? this.lowest, to: this.edges[index] ?? null };
  }

  all(): Interval[] {
    return Array.from({ length: this.edges.length + 1 }, (_, index) => this.at(index));
  }
}

export const DISTANCES_KM = new Intervals([5, 10, 20, 50], 0);
export const STRETCHES_KM = new Intervals([200, 400, 600, 800, 1000, 1200, 1400, 1600], 0);
export const MARGINS_DB = new Intervals([-20, -10, -5, 0, 5, 10, 20, 40], null);
export const LEAD_DAYS = new Intervals([30, 60, 90, 180], 0);
