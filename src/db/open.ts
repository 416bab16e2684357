import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DataSource } from 'typeorm';
import { refuse } from '../engine/faults';
import { isPostgresUrl, postgresSource, sqliteSource, type Purpose } from './data-sources';
import { appliedMigrations, migrate } from './migrate';
import { Outage } from './outage';
import { encodingWarning, narrowEncodingOf, requireOwnSessions } from './postgres-server';

/** Apart, so that quick reads wait for neither a scan nor a write. */
export type Sources = Record<Purpose, DataSource>;

const CANNOT_OPEN = 'cannot be opened as a file';
const FILE_CAUSES: Record<string, string> = {
  SQLITE_NOTADB: 'is not an SQLite database',
  SQLITE_CORRUPT: 'is damaged',
  SQLITE_CANTOPEN: CANNOT_OPEN,
  ENOTDIR: CANNOT_OPEN,
  ENOENT: CANNOT_OPEN,
  EEXIST: CANNOT_OPEN,
  EACCES: 'cannot be created: permission is denied',
  EROFS: 'cannot be created: the file system is read-only',
};
/** A wrong user, password or database name, or a user who may not create tables. */
const POSTGRES_REFUSALS = /^(28...|3D000|3F000|42501)$/;

/** Names the cause without the URL, which may hold a password. */
function explain(database: string, error: unknown): never {
  const { code = '', message } = (error instanceof Outage ? (error.cause ?? error) : error) as NodeJS.ErrnoException;
  if (!isPostgresUrl(database)) {
    if (FILE_CAUSES[code]) refuse('database', `${database} ${FILE_CAUSES[code]}.`);
  } else if (code === 'ERR_INVALID_URL' || error instanceof URIError) {
    refuse('database', 'Is not a valid postgres:// URL. Percent-encode the password.');
  } else if (POSTGRES_REFUSALS.test(code)) {
    refuse('database', `PostgreSQL refused: ${message}.`);
  } else if (code !== '' || /timeout|terminated/.test(message)) {
    throw new Error(`Cannot use the PostgreSQL database: ${message || code}.`);
  }
  throw error;
}

/** For its owner alone. SQLite gives the `-wal` and `-shm` files the same mode. */
function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  closeSync(openSync(path, 'a', 0o600));
}

function sourceOf(database: string, purpose: Purpose): DataSource {
  return isPostgresUrl(database) ? postgresSource(database, purpose) : sqliteSource(database, purpose);
}

export async function closeSources(sources: Partial<Sources>): Promise<void> {
  // The writer goes last, so that it folds SQLite's log back into the file.
  for (const source of Object.values(sources).reverse()) await source.destroy();
}

/** What the operator should know of a database that the hub can open all the same. */
export async function warningsAbout({ reader }: Sources): Promise<string[]> {
  const encoding = await narrowEncodingOf(reader);
  return encoding ? [encodingWarning(encoding)] : [];
}

/** Creates the database if it is a file, and migrates it. */
export async function openSources(database: string): Promise<Sources> {
  const postgres = isPostgresUrl(database);
  if (!postgres && /^\s*$|^:memory:$|^[a-z][a-z0-9+]+:\/\//i.test(database)) {
    refuse('database', 'Must be the path of an SQLite file, or a postgres:// URL.');
  }
  const sources: Partial<Sources> = {};
  try {
    if (!postgres && !existsSync(database)) createPrivately(database);
    if (postgres) await requireOwnSessions(database);
    sources.writer = await sourceOf(database, 'writer').initialize();
    await migrate(sources.writer);
    for (const purpose of ['reader', 'scanner', 'snapshot'] as const)
      sources[purpose] = await sourceOf(database, purpose).initialize();
    return sources as Sources;
  } catch (error) {
    await closeSources(sources);
    explain(database, error);
  }
}

/** Opens a database as it is, neither creating nor migrating it. `applied` names its migrations. */
export async function inspect<T>(
  database: string,
  work: (source: DataSource, applied: string[]) => Promise<T>,
): Promise<T> {
  if (!isPostgresUrl(database) && !existsSync(database)) refuse('database', `There is no file ${database}.`);
  let source: DataSource | undefined;
  try {
    let applied: string[];
    try {
      source = await sourceOf(database, 'writer').initialize();
      applied = await appliedMigrations(source);
    } catch (error) {
      explain(database, error);
    }
    return await work(source, applied);
  } finally {
    await source?.destroy();
  }
}

/** Whether it has holders or keys without being a demo's. It asks only for what the first format had. */
export async function holdsRealData(database: string): Promise<boolean> {
  if (!isPostgresUrl(database) && !existsSync(database)) return false;
  const real = 'NOT demo AND (EXISTS (SELECT 1 FROM licence_holder) OR EXISTS (SELECT 1 FROM api_key))';
  return inspect(
    database,
    async (source, applied) =>
      applied.length > 0 && (await source.query(`SELECT 1 FROM hub_state WHERE ${real}`)).length > 0,
  );
}
