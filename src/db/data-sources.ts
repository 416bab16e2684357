import 'reflect-metadata';
import type { ClientBase } from 'pg';
import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { ENTITIES } from '../entities';
import { MIGRATIONS } from './migrations';
import { watchedClient } from './watched-client';

export const MIGRATIONS_TABLE = 'borderband_migrations';
/** Long enough to wait out another process's largest import. */
export const LOCK_WAIT_MS = 120_000;
/** A process cannot exit while SQLite waits for a lock, so a writer waits this long at a time. */
const WRITER_WAIT_MS = 5000;

const SESSION_SETTINGS = [
  // Compiling a statement that passes over all cells takes longer than running it.
  'SET jit = off',
  `SET lock_timeout = ${LOCK_WAIT_MS}`,
  // A replica that freezes inside a write must not hold the hub's lock for ever.
  `SET idle_in_transaction_session_timeout = ${LOCK_WAIT_MS}`,
].join('; ');

/** On PostgreSQL: the most connections, and how long to wait for one of them or for an answer on it. */
const POOLS = {
  // One writes, and the others hold the locks of `Store.exclusively`.
  writer: { size: 6, patienceMs: LOCK_WAIT_MS + 30_000 },
  reader: { size: 8, patienceMs: 20_000 },
  scanner: { size: 3, patienceMs: LOCK_WAIT_MS },
  snapshot: { size: 1, patienceMs: LOCK_WAIT_MS },
};
export type Purpose = keyof typeof POOLS;

class SnakeCase extends DefaultNamingStrategy {
  override columnName(propertyName: string): string {
    return propertyName.replace('MHz', 'Mhz').replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

const COMMON = {
  entities: ENTITIES,
  migrations: MIGRATIONS,
  migrationsTableName: MIGRATIONS_TABLE,
  namingStrategy: new SnakeCase(),
  // By default an undefined condition matches every row.
  invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
} as const;

export function isPostgresUrl(database: string): boolean {
  return /^postgres(ql)?:\/\//i.test(database);
}

export function postgresSource(url: string, purpose: Purpose): DataSource {
  const { size, patienceMs } = POOLS[purpose];
  return new DataSource({
    ...COMMON,
    type: 'postgres',
    url,
    applicationName: 'borderband',
    poolSize: size,
    connectTimeoutMS: patienceMs,
    installExtensions: false,
    extra: {
      Client: watchedClient(patienceMs),
      // Not as start-up parameters, which PgBouncer refuses.
      onConnect: (client: ClientBase) => client.query(SESSION_SETTINGS),
    },
  });
}

/** The only place that names the SQLite driver. The file must exist. */
export function sqliteSource(path: string, purpose: Purpose): DataSource {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a hub on PostgreSQL need not load it
  const sqlite3 = require('sqlite3') as typeof import('sqlite3');
  return new DataSource({
    ...COMMON,
    type: 'sqlite',
    database: path,
    // TypeORM asks for the verbose driver, which captures a stack trace for every statement.
    driver: { verbose: () => sqlite3 },
    busyTimeout: purpose === 'writer' ? WRITER_WAIT_MS : LOCK_WAIT_MS,
    flags: (purpose === 'writer' ? sqlite3.OPEN_READWRITE : sqlite3.OPEN_READONLY) | sqlite3.OPEN_FULLMUTEX,
  });
}
