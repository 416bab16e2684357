import { refuse } from '../engine/faults';
import { ENTITIES, type EntityClass } from '../entities';
import { LetterCursor } from '../entities/delivery/delivery';
import { HubState } from '../entities/hub-state';
import { atomically } from './atomically';
import { isPostgresUrl } from './data-sources';
import { MIGRATIONS } from './migrations';
import { inspect } from './open';
import { Reader } from './reader';
import { ALWAYS, join, raw, sql } from './sql';
import { readState, Store } from './store';
import type { Transaction } from './transaction';

const ROWS_PER_STEP = 500;
const TABLES = ENTITIES.filter((entity) => entity !== HubState);

type Stored = Record<string, string | number | boolean | null>;

/** Copies values as they are stored, so that JSON and hidden columns arrive unchanged. */
async function copyTable(from: Reader, to: Transaction, entity: EntityClass): Promise<number> {
  const { columns, primaryColumns } = from.manager.connection.getMetadata(entity);
  const { table } = from.layout(entity);
  const [names, key] = [columns, primaryColumns].map((some) => raw(some.map((c) => `"${c.databaseName}"`).join(', ')));
  const valuesOf = (row: Stored): Stored[string][] =>
    columns.map(({ databaseName: name, type }) =>
      type === 'boolean' && row[name] !== null ? Boolean(row[name]) : row[name],
    );
  for (let copied = 0, rest = ALWAYS; ;) {
    const rows = await from.query<Stored>(
      sql`SELECT ${names} FROM ${table} WHERE ${rest} ORDER BY ${key} LIMIT ${raw(ROWS_PER_STEP)}`,
    );
    if (rows.length === 0) return copied;
    const tuples = rows.map((row) => sql`${valuesOf(row)}`);
    await to.query(sql`INSERT INTO ${table} (${names}) VALUES ${join(tuples, ', ')}`);
    copied += rows.length;
    rest = sql`(${key}) > ${primaryColumns.map(({ databaseName }) => rows[rows.length - 1][databaseName])}`;
  }
}

async function copyHub(from: Reader, to: Transaction): Promise<number> {
  // Like the state row, a migration has put it there.
  await to.delete(LetterCursor, { id: 1 });
  for (const entity of TABLES)
    if (await to.row(entity, ALWAYS)) refuse('--to', 'That database already holds a hub. Nothing was copied.');
  let copied = 0;
  for (const entity of TABLES) copied += await copyTable(from, to, entity);
  const state = await readState(from);
  // A replica that already runs on the empty database must load the register again.
  Object.assign(to.state, state, {
    registerRevision: state.registerRevision + to.state.registerRevision + 1,
    cellRevision: state.cellRevision + to.state.cellRevision + 1,
  });
  // Until it has statistics, PostgreSQL plans as if the tables were empty.
  for (const entity of TABLES) await to.query(sql`ANALYZE ${to.layout(entity).table}`);
  return copied;
}

/** Copies an SQLite hub into an empty PostgreSQL database, all or nothing. Returns the number of rows. */
export async function moveHub(database: string, url: string): Promise<number> {
  if (isPostgresUrl(database)) refuse('database', 'Must be an SQLite file.');
  if (!isPostgresUrl(url)) refuse('--to', 'Must be a postgres:// URL.');
  return inspect(database, async (source, applied) => {
    if (applied.length === 0) refuse('database', `${database} holds no hub.`);
    if (applied.length < MIGRATIONS.length)
      refuse('database', `${database} is in an older format. Run \`borderband serve\` on it once to migrate it.`);
    const target = await Store.open(url);
    try {
      // The write lock keeps a forgotten server from changing the hub during the copy.
      return await atomically(source, 'BEGIN IMMEDIATE', ({ manager }) =>
        target.write((tx) => copyHub(new Reader(manager), tx)),
      );
    } finally {
      await target.close();
    }
  });
}
