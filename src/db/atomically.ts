import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, QueryRunner } from 'typeorm';
import { LOCK_WAIT_MS } from './data-sources';
import { rethrow } from './outage';

const RETRY_MS = 20;

/** Sends a statement that takes a lock again and again, while another process holds SQLite's. */
export async function whenFree(
  connection: { query(statement: string): Promise<void> },
  statement: string,
): Promise<void> {
  for (const startMs = performance.now(); ; await sleep(RETRY_MS)) {
    try {
      return await connection.query(statement);
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || performance.now() - startMs > LOCK_WAIT_MS)
        throw error;
    }
  }
}

/**
 * Runs `work` between `begin` and COMMIT. TypeORM's own transactions cannot begin IMMEDIATE, and lose count of their
 * depth when SQLite rolls back by itself, as it does on a full disk.
 */
export async function atomically<T>(
  source: DataSource,
  begin: string,
  work: (runner: QueryRunner) => Promise<T>,
): Promise<T> {
  const runner = source.createQueryRunner();
  try {
    await whenFree(runner, begin);
    const result = await work(runner);
    await runner.query('COMMIT');
    return result;
  } catch (error) {
    // It fails only where the transaction is already gone.
    await runner.query('ROLLBACK').catch(() => undefined);
    return rethrow(error);
  } finally {
    await runner.release();
  }
}

/** Runs jobs one at a time, in order. A job that enters its own queue waits for ever. */
export class Queue {
  private tail: Promise<unknown> = Promise.resolve();

  run<T>(job: () => Promise<T>): Promise<T> {
    const result = this.tail.then(job);
    this.tail = result.catch(() => undefined);
    return result;
  }
}
