// One notice to many subscribers, each on a socket of its own. The time runs from sending the mutation until the last
// has read the event. It needs `ulimit -Hn` above their number. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { batchesOf } from '../src/db/sql';
import { addMonths, dayAt } from '../src/engine/days';
import { metric, RawSocket } from '../test/server/support';
import { memoryProbe } from './command';
import type { LargeHubKeys } from './large-hub';
import { against, ask, DATABASE_KIND, percentile, withLargeHub, withServer } from './serving';

const SUBSCRIBERS = 5000;
const CELLS = 100_000;
const NOTICES = 7;
const TARGET_MS = 500;
const TARGET_MB = 1000;

const USE = '{ technology centreMHz bandwidthMHz }';
const SUBSCRIPTION = `subscription { neighbourChange { cursor kind insideNoticeWindow
  notice { id effectiveOn shortNotice holder { name } retiredUses ${USE} newUses ${USE} } } }`;

/** Telia Sverige plans to refarm, and then moves the date again and again. It gives the notice's id. */
async function announcer(url: string, key: string): Promise<(months: number) => Promise<string>> {
  const run = async (query: string) => JSON.parse(String(await ask(url, key, query))).data;
  const { uses } = (await run('{ viewer { holder { uses { id technology } } } }')).viewer.holder;
  const gsm = uses.find(({ technology }: { technology: string }) => technology === 'GSM');
  const change = `retiredUseIds: ["${gsm.id}"], newUses: [{ technology: LTE, centreMHz: 1837.5, bandwidthMHz: 5 }]`;
  let id: string | undefined;
  return async (months) => {
    const [mutation, input] = id ? ['amendChange', `noticeId: "${id}"`] : ['planChange', change];
    const effectiveOn = addMonths(dayAt(Date.now()), months);
    const { result } = await run(
      `mutation { result: ${mutation}(input: { ${input}, effectiveOn: "${effectiveOn}" }) { notice { id } } }`,
    );
    return (id = result.notice.id as string);
  };
}

async function measure(url: string, { administrations, holders }: LargeHubKeys): Promise<number[]> {
  const keys = Array.from({ length: SUBSCRIBERS }, (_, at) => (at % 2 ? administrations.NO : holders['telenor-no']));
  const subscribers: RawSocket[] = [];
  for (const some of batchesOf(keys, 100))
    subscribers.push(...(await Promise.all(some.map((key) => RawSocket.signIn(url, key)))));
  for (const subscriber of subscribers) subscriber.start('a', SUBSCRIPTION);
  while ((await metric(url, 'subscriptions')) < SUBSCRIBERS) {
    assert.deepEqual(
      subscribers.flatMap((subscriber) => subscriber.payloads('a')),
      [],
    );
    await sleep(100);
  }

  const announce = await announcer(url, holders['telia-se']);
  const timesMs: number[] = [];
  for (let notice = 0; notice < NOTICES; notice++) {
    const heard = Promise.all(subscribers.map(({ socket }) => once(socket, 'message')));
    const startMs = performance.now();
    const [id] = await Promise.all([announce(1 + (notice % 2)), heard]);
    timesMs.push(Math.round(performance.now() - startMs));
    for (const subscriber of subscribers)
      assert.equal(subscriber.payloads('a')[notice].data.neighbourChange.notice.id, id);
  }
  for (const { socket } of subscribers) socket.terminate();
  return timesMs;
}

export async function run(): Promise<void> {
  console.log(`${NOTICES} notices to ${SUBSCRIBERS} sockets of two parties, on ${DATABASE_KIND}`);
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  const { env, peakMb } = memoryProbe(folder);
  try {
    await withLargeHub(CELLS, (database, keys) =>
      withServer(database, { env }, async (url) => {
        const timesMs = await measure(url, keys);
        const slowestMs = Math.max(...timesMs);
        console.log(
          `Until the last has it: median ${percentile(timesMs, 50)} ms, slowest ${slowestMs} ms`,
          against(`${TARGET_MS} ms`, slowestMs <= TARGET_MS),
        );
      }),
    );
    console.log(
      `The server's peak memory: ${Math.round(peakMb())} MB ${against(`under ${TARGET_MB} MB`, peakMb() < TARGET_MB)}`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
