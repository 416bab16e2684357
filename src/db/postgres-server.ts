// What the hub needs of a PostgreSQL server, and of any pooler before it.
import type { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { refuse } from '../engine/faults';
import { watchedClient } from './watched-client';

const ANSWER_WITHIN_MS = 20_000;

async function backendOf(client: Client): Promise<number> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0].pid;
}

/** Whether a client's statements can land on another's server connection, as behind PgBouncer in transaction mode. */
async function sharesSessions(url: string): Promise<boolean> {
  const Probe = watchedClient(ANSWER_WITHIN_MS);
  const [first, second] = [new Probe({ connectionString: url }), new Probe({ connectionString: url })];
  try {
    await first.connect();
    const backend = await backendOf(first);
    // The server names its process as a client connects, and a pooler makes one up.
    if (backend === (first as unknown as { processID: number }).processID) return false;
    await second.connect();
    await second.query('BEGIN');
    const shared = (await backendOf(second)) === backend || (await backendOf(first)) !== backend;
    await second.query('ROLLBACK');
    return shared;
  } finally {
    await Promise.allSettled([first.end(), second.end()]);
  }
}

export async function requireOwnSessions(url: string): Promise<void> {
  if (!(await sharesSessions(url))) return;
  refuse(
    'database',
    'A pooler shares its server connections between transactions. The hub keeps locks, time limits and a LISTEN on ' +
      "its sessions, so set PgBouncer's pool_mode to session for this database, or connect to PostgreSQL directly.",
  );
}

/** Null where the database can hold any text, as SQLite always can. */
export async function narrowEncodingOf(source: DataSource): Promise<string | null> {
  if (source.options.type !== 'postgres') return null;
  const [{ encoding }] = await source.query("SELECT current_setting('server_encoding') AS encoding");
  return encoding === 'UTF8' ? null : encoding;
}

const CREATE_IN_UTF8 = '`createdb --encoding=UTF8 --template=template0`';

export function refuseEncoding(encoding: string): never {
  refuse('database', `Its encoding is ${encoding}, but the hub needs UTF8. Make it again with ${CREATE_IN_UTF8}.`);
}

export function encodingWarning(encoding: string): string {
  return (
    `The database's encoding is ${encoding}, not UTF8. Text that it cannot hold, such as a Sámi name, is refused, and ` +
    `dashes may be stored as hyphens. Restore a pg_dump of it into a database made with ${CREATE_IN_UTF8}.`
  );
}
