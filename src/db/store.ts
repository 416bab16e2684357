import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { HubState } from '../entities/hub-state';
import { atomically, Queue } from './atomically';
import { MIGRATIONS_TABLE } from './data-sources';
import { listenForCommits, WAKE_CHANNEL } from './listener';
import { MIGRATIONS } from './migrations';
import { closeSources, openSources, warningsAbout, type Sources } from './open';
import { Reader } from './reader';
import { ALWAYS, raw, sql, type Dialect } from './sql';
import { Transaction } from './transaction';

/** Milliseconds since 1970. The hub's only source of time. */
export type Clock = () => number;

export async function readState(reader: Reader): Promise<HubState> {
  return (await reader.row(HubState, ALWAYS)) as HubState;
}

/** The hub's database: committed reads, and writes that happen one at a time across all replicas. */
export class Store {
  readonly dialect: Dialect;
  /** For quick reads. */
  readonly reader: Reader;
  /** For reads that pass over every cell, so that quick ones do not wait behind them. */
  readonly scanner: Reader;
  private readonly writes = new Queue();
  private readonly snapshots = new Queue();
  private readonly commits = new EventEmitter();
  private stopListening?: () => Promise<void>;

  private constructor(
    private readonly database: string,
    private readonly sources: Sources,
    readonly clock: Clock,
  ) {
    this.reader = new Reader(sources.reader.manager);
    this.dialect = this.reader.dialect;
    // A statement that waits for a busy SQLite connection holds one of Node's four I/O threads, or the main thread.
    this.scanner = new Reader(sources.scanner.manager, this.dialect === 'sqlite' ? new Queue() : undefined);
  }

  /** Opens a file path or a postgres:// URL, and migrates it. */
  static async open(database: string, clock: Clock = () => Date.now()): Promise<Store> {
    return new Store(database, await openSources(database), clock);
  }

  /** All or nothing. Never call it from inside `work`, and do slow work before it: every other write waits. */
  write<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const postgres = this.dialect === 'postgres';
    return this.writes.run(async () => {
      let changed = false;
      const result = await atomically(
        this.sources.writer,
        postgres ? 'BEGIN' : 'BEGIN IMMEDIATE',
        async ({ manager }) => {
          const [before] = await new Reader(manager).rows(HubState, raw(postgres ? 'id = 1 FOR UPDATE' : 'id = 1'));
          const tx = new Transaction(manager, { ...before }, this.clock());
          const value = await work(tx)
            .then((result) => tx.storeTouchedCells().then(() => result))
            .finally(() => tx.end());
          if (tx.registerWrites > 0) tx.state.registerRevision++;
          changed = !isDeepStrictEqual(tx.state, { ...before });
          if (changed) await manager.update(HubState, { id: 1 }, tx.state);
          if (changed && postgres) await manager.query(`NOTIFY ${WAKE_CHANNEL}`);
          return value;
        },
      );
      if (changed) this.commits.emit('commit');
      return result;
    });
  }

  /** Several reads that see one moment. Keep it short: snapshots take turns. */
  snapshot<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    const begin = this.dialect === 'postgres' ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN';
    return this.snapshots.run(() =>
      atomically(this.sources.snapshot, begin, ({ manager }) => work(new Reader(manager))),
    );
  }

  /** Runs `work` unless another replica is running work of that name, and says whether it ran. */
  async exclusively(name: string, work: () => Promise<void>): Promise<boolean> {
    if (this.dialect === 'sqlite') return work().then(() => true);
    const runner = this.sources.writer.createQueryRunner();
    const lock = sql`hashtext(current_schema() || ${`:borderband:${name}`})`;
    try {
      const connection = new Reader(runner.manager);
      const [{ held }] = await connection.query<{ held: boolean }>(sql`SELECT pg_try_advisory_lock(${lock}) AS held`);
      if (held) await work().finally(() => connection.query(sql`SELECT pg_advisory_unlock(${lock})`));
      return held;
    } finally {
      await runner.release();
    }
  }

  warnings(): Promise<string[]> {
    return warningsAbout(this.sources);
  }

  /** False once a newer version has migrated the database under this one. */
  async hasOwnFormat(): Promise<boolean> {
    return (await this.reader.query(raw(`SELECT 1 FROM ${MIGRATIONS_TABLE}`))).length === MIGRATIONS.length;
  }

  /** A hint that the hub's state row has changed, here or on another replica. It can be lost, so poll as well. */
  onCommit(listener: () => void): void {
    this.commits.on('commit', listener);
    if (this.dialect === 'postgres')
      this.stopListening ??= listenForCommits(this.database, () => this.commits.emit('commit'));
  }

  async close(): Promise<void> {
    this.commits.removeAllListeners();
    await this.stopListening?.();
    await this.writes.run(() => closeSources(this.sources));
  }
}
