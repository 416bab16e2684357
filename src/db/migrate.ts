import { MigrationExecutor, type DataSource } from 'typeorm';
import { refuse } from '../engine/faults';
import { atomically, whenFree } from './atomically';
import { MIGRATIONS_TABLE } from './data-sources';
import { MIGRATIONS } from './migrations';
import { narrowEncodingOf, refuseEncoding } from './postgres-server';

/** Refuses a database that this version must not touch. */
export async function appliedMigrations(source: DataSource): Promise<string[]> {
  const postgres = source.options.type === 'postgres';
  const tables: { name: string }[] = await source.query(
    postgres
      ? 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()'
      : "SELECT name FROM sqlite_master WHERE type = 'table'",
  );
  if (!tables.some(({ name }) => name === MIGRATIONS_TABLE)) {
    if (!postgres && tables.length > 0)
      refuse('database', 'This is the database of another program. It was left untouched.');
    return [];
  }
  const rows: { name: string }[] = await source.query(`SELECT name FROM ${MIGRATIONS_TABLE}`);
  const unknown = rows.find(({ name }) => !MIGRATIONS.some((migration) => migration.name === name));
  if (unknown) {
    refuse(
      'database',
      `A newer version of Borderband wrote it (migration ${unknown.name}). It was left untouched: upgrade Borderband.`,
    );
  }
  return rows.map(({ name }) => name);
}

/** Brings the database to this version's format, all or nothing. Processes that start together migrate once. */
export async function migrate(source: DataSource): Promise<void> {
  const applied = await appliedMigrations(source);
  const postgres = source.options.type === 'postgres';
  // A hub that is already in such a database must keep opening.
  const encoding = applied.length === 0 ? await narrowEncodingOf(source) : null;
  if (encoding) refuseEncoding(encoding);
  // SQLite does not wait for this lock by itself, so two processes that create one file would collide.
  if (!postgres) await whenFree(source, 'PRAGMA journal_mode = WAL');
  if (applied.length === MIGRATIONS.length) return;
  await atomically(source, postgres ? 'BEGIN' : 'BEGIN IMMEDIATE', async (runner) => {
    if (postgres)
      await runner.query("SELECT pg_advisory_xact_lock(hashtext(current_schema() || ':borderband:migrate'))");
    const executor = new MigrationExecutor(source, runner);
    executor.transaction = 'none';
    await executor.executePendingMigrations();
  });
}
