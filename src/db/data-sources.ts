import 'reflect-metadata';
import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { ENTITIES } from '../entities';
import { MIGRATIONS } from './migrations';

export const MIGRATIONS_TABLE = 'borderband_migrations';
/** Long enough to wait out another process's largest import. */
const LOCK_WAIT_MS = 120_000;
const CONNECT_TIMEOUT_MS = 5000;
const POOL_SIZE = 10;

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

export function postgresSource(url: string): DataSource {
  return new DataSource({
    ...COMMON,
    type: 'postgres',
    url,
    applicationName: 'borderband',
    poolSize: POOL_SIZE,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    installExtensions: false,
    // A replica that freezes inside a write must not hold the hub's lock for ever.
    extra: { keepAlive: true, idle_in_transaction_session_timeout: LOCK_WAIT_MS },
  });
}

/** The only place that names the SQLite driver. */
export function sqliteSource(path: string, access: 'write' | 'read'): DataSource {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a hub on PostgreSQL need not load it
  const sqlite3 = require('sqlite3') as typeof import('sqlite3');
  return new DataSource({
    ...COMMON,
    type: 'sqlite',
    database: path,
    // TypeORM asks for the verbose driver, which captures a stack trace for every statement.
    driver: { verbose: () => sqlite3 },
    busyTimeout: LOCK_WAIT_MS,
    flags: access === 'read' ? sqlite3.OPEN_READONLY | sqlite3.OPEN_FULLMUTEX : undefined,
  });
}
