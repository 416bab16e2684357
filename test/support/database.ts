import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';

/** A server on which the tests may create databases. With it set, the whole suite runs on PostgreSQL. */
export const POSTGRES_URL = process.env.TEST_POSTGRES_URL || undefined;

// Functions, so that the benches can import this file outside jest.
export const describeOnPostgres = (name: string, body: () => void) =>
  (POSTGRES_URL ? describe : describe.skip)(name, body);
export const describeOnSqlite = (name: string, body: () => void) =>
  (POSTGRES_URL ? describe.skip : describe)(name, body);

export interface TestDatabase {
  /** What `--database` takes. */
  location: string;
  drop(): Promise<void>;
}

export async function onPostgres(statement: string, url = POSTGRES_URL) {
  const client = new Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase(kind = POSTGRES_URL ? 'postgres' : 'sqlite'): Promise<TestDatabase> {
  if (kind === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'borderband-'));
    return { location: join(folder, 'hub.sqlite'), drop: async () => rmSync(folder, { recursive: true, force: true }) };
  }
  const name = `borderband_test_${randomBytes(6).toString('hex')}`;
  await onPostgres(`CREATE DATABASE ${name}`);
  const url = new URL(POSTGRES_URL!);
  url.pathname = name;
  return { location: url.href, drop: async () => void (await onPostgres(`DROP DATABASE ${name} WITH (FORCE)`)) };
}
