import type { DataSource, QueryRunner } from 'typeorm';
import { rethrow } from './outage';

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
    await runner.query(begin);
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
