import { MigrationExecutor, type DataSource } from 'typeorm';
import { refuse } from '../engine/faults';
import { atomically } from './atomically';
import { MIGRATIONS_TABLE } from './data-sources';
import { MIGRATIONS } from './migrations';

async function appliedMigrations(source: DataSource): Promise<string[]> {
  const postgres = source.options.type === 'postgres';
  const tables: { name: string }[] = await source.query(
    postgres
      ? 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()'
      : "SELECT name FROM sqlite_master WHERE type = 'table'",
  );
  if (tables.some(({ name }) => name === MIGRATIONS_TABLE)) {
    const rows: { name: string }[] = await source.query(`SELECT name FROM ${MIGRATIONS_TABLE}`);
    return rows.map(({ name }) => name);
  }
  if (!postgres && tables.length > 0)
    refuse('database', 'This is the database of another program. It was left untouched.');
  return [];
}

/** Brings the database to this version's format, all or nothing. Processes that start together migrate once. */
export async function migrate(source: DataSource): Promise<void> {
  const applied = await appliedMigrations(source);
  const unknown = applied.find((name) => !MIGRATIONS.some((migration) => migration.name === name));
  if (unknown !== undefined) {
    refuse(
      'database',
      `A newer version of Borderband wrote it (migration ${unknown}). It was left untouched: upgrade Borderband.`,
    );
  }
  const postgres = source.options.type === 'postgres';
  if (!postgres) await source.query('PRAGMA journal_mode = WAL');
  if (applied.length === MIGRATIONS.length) return;
  await atomically(source, postgres ? 'BEGIN' : 'BEGIN IMMEDIATE', async (runner) => {
    if (postgres)
      await runner.query("SELECT pg_advisory_xact_lock(hashtext(current_schema() || ':borderband:migrate'))");
    const executor = new MigrationExecutor(source, runner);
    executor.transaction = 'none';
    await executor.executePendingMigrations();
  });
}
