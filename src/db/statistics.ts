import { sql } from './sql';
import type { Transaction } from './transaction';

const GROWTH = 4;

/**
 * PostgreSQL plans by what it last knew of its tables, and takes a minute or more to notice that many rows have come.
 * So a long run of writes has it look again each time that it has grown fourfold.
 */
export class Statistics {
  private cells = 0;

  constructor(private dueAtCells: number) {}

  async added(cells: number, tx: Transaction): Promise<void> {
    this.cells += cells;
    if (tx.dialect !== 'postgres' || this.cells < this.dueAtCells) return;
    this.dueAtCells *= GROWTH;
    await tx.query(sql`ANALYZE station, cell, exposure`);
  }
}
