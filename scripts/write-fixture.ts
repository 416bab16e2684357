// Adds today's stored format to test/fixtures: an SQLite file, a PostgreSQL dump, and what the API answered.
//   TEST_POSTGRES_URL=postgres://… npx tsx scripts/write-fixture.ts format-2
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveHub } from '../src/db/move';
import { inspect } from '../src/db/open';
import { Store } from '../src/db/store';
import { ApiKey } from '../src/entities/api-key';
import { CellCover } from '../src/entities/cell-cover';
import { DeliveryChannel } from '../src/entities/delivery/channel';
import { createDatabase, POSTGRES_URL } from '../test/support/database';
import { startWorld } from '../test/support/world';
import { fillHub } from './fixture/fill';
import { queryForEverything } from './fixture/query';

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

async function writeSqliteAndAnswers(base: string): Promise<void> {
  const delivery = { resolveHost: async () => ['192.0.2.1'], allowPrivateWebhooks: true };
  const world = await startWorld({ database: 'sqlite', hub: { delivery } });
  const { hub } = world;
  try {
    await fillHub(world);
    // The repository must hold nothing that looks like a real secret.
    const roles = ['norway', 'sweden', 'fjell', 'skog'] as const;
    const keyOf = (role: string): string => `bb_made-up-${role}`;
    await hub.hub.store.write(async (tx) => {
      for (const role of roles)
        await tx.update(ApiKey, { digest: sha256(world[role].key) }, { digest: sha256(keyOf(role)) });
      await tx.update(DeliveryChannel, { medium: 'WEBHOOK' }, { secret: `whsec_${btoa('made up')}` });
    });
    const query = queryForEverything();
    const answers: Record<string, unknown> = {};
    for (const key of roles.map(keyOf)) answers[key] = await hub.clientWith(key).run(query);
    writeFileSync(`${base}.json`, `${JSON.stringify({ query, answers })}\n`);
    await hub.shutDown();
    // As if the hub had stopped between a write and the comparison that it owes.
    const store = await Store.open(hub.database.location);
    await store.write((tx) => tx.update(CellCover, { kind: 'ARRANGEMENT' }, { kind: 'ARRANGEMENT' }));
    await store.close();
    await inspect(hub.database.location, async (source) => {
      await source.query('PRAGMA journal_mode = DELETE');
      await source.query('PRAGMA page_size = 1024');
      await source.query('VACUUM INTO ?', [`${base}.sqlite`]);
    });
  } finally {
    await hub.stop();
  }
}

async function writeDump(base: string): Promise<void> {
  const { location, drop } = await createDatabase('postgres');
  try {
    await moveHub(`${base}.sqlite`, location);
    const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', location]).toString();
    writeFileSync(`${base}.sql`, dump.replace(/^(--|\\).*\n|^\n/gm, ''));
  } finally {
    await drop();
  }
}

async function main(name?: string): Promise<void> {
  const base = join(__dirname, '../test/fixtures', name ?? '');
  if (!name || !POSTGRES_URL) throw new Error('Give a name, and set TEST_POSTGRES_URL.');
  if (existsSync(`${base}.json`)) throw new Error(`${name} exists. A released fixture is never replaced.`);
  await writeSqliteAndAnswers(base);
  await writeDump(base);
}

void main(process.argv[2]);
