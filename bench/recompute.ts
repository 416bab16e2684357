// Small queries while a server recomputes every exposure. They are sent on a fixed beat, whether or not the last has
// been answered, so a stall counts against all that meet it. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from '../src/db/sql';
import { Store } from '../src/db/store';
import { StoredExposure } from '../src/entities/exposure';
import { against, ask, DATABASE_KIND, percentile, withLargeHub, withServer } from './serving';

const CELLS = 100_000;
const BEAT_MS = 20;
const LONGEST_MS = 60_000;
const TARGET_MS = 100;
const TERRAIN = join(__dirname, '../../shared/terrain/dted0');
const QUERY = '{ viewer { holder { name } } stations(first: 5) { nodes { name cells { name erpDbw } } } }';
const EARLIER = 'an earlier model';

async function measure(title: string, store: Store, url: string, key: string): Promise<void> {
  // A new server compiles a query the second time that it comes, whether or not it is recomputing.
  for (let warmUp = 0; warmUp < 2; warmUp++) await ask(url, key, QUERY);
  const timesMs: Promise<number>[] = [];
  const startMs = performance.now();
  // The last step of the work is to delete what is stale.
  const isWorking = () => store.reader.row(StoredExposure, sql`t.setting_key = ${EARLIER}`);
  while (performance.now() - startMs < LONGEST_MS && (timesMs.length % 10 > 0 || (await isWorking()))) {
    const sentMs = performance.now();
    timesMs.push(ask(url, key, QUERY).then(() => performance.now() - sentMs));
    await sleep(BEAT_MS);
  }
  const seconds = (performance.now() - startMs) / 1000;
  const all = await Promise.all(timesMs);
  const done = await store.reader.count(StoredExposure, sql`t.setting_key <> ${EARLIER}`);
  assert.ok(done > 0, 'The server recomputed');
  const [medianMs, tailMs, slowestMs] = [50, 99, 100].map((percent) => percentile(all, percent));
  console.log(
    `${title}: ${done} cells in ${seconds.toFixed(1)} s. Of ${all.length} queries, median ${medianMs.toFixed(1)} ms,`,
    `slowest ${slowestMs.toFixed(0)} ms, 99 % within ${tailMs.toFixed(1)} ms ${against(`under ${TARGET_MS} ms`, tailMs < TARGET_MS)}`,
  );
}

export async function run(): Promise<void> {
  console.log(`${CELLS} cells on ${DATABASE_KIND}, for at most ${LONGEST_MS / 1000} s`);
  const cases: Record<string, string[]> = { 'No terrain': [] };
  if (existsSync(TERRAIN)) cases['With terrain'] = ['--terrain', TERRAIN];
  else console.log('With terrain: skipped, since ../shared/terrain/dted0 is absent');
  await withLargeHub(CELLS, async (database, { holders }) => {
    const store = await Store.open(database);
    try {
      for (const [title, flags] of Object.entries(cases)) {
        await store.write(async (tx) => {
          await tx.query(
            sql`DELETE FROM exposure WHERE setting_key = ${EARLIER} AND cell_id IN (SELECT cell_id FROM exposure WHERE setting_key <> ${EARLIER})`,
          );
          await tx.query(sql`UPDATE exposure SET setting_key = ${EARLIER}`);
        });
        await withServer(database, { flags }, (url) => measure(title, store, url, holders['telenor-no']));
      }
    } finally {
      await store.close();
    }
  });
}
