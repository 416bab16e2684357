import { sql } from './sql';
import type { Transaction } from './transaction';

const GROWTH = 4;

/** PostgreSQL plans by what it last knew of its tables, and takes a minute or more to notice that many rows have come. */
export async function refreshStatistics(tx: Transaction): Promise<void> {
  if (tx.dialect === 'postgres') await tx.query(sql`ANALYZE station, cell, exposure`);
}

/** A long run of writes refreshes the statistics each time that it has grown fourfold. */
export class StatisticsSchedule {
  private cells = 0;

  constructor(private dueAtCells: number) {}

  /** Counts the cells, and says whether a refresh is due. */
  add(cells: number): boolean {
    this.cells += cells;
    if (this.cells < this.dueAtCells) return false;
    this.dueAtCells *= GROWTH;
    return true;
  }
}
