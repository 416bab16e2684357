// What verdict events cost on a large hub. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { addDays, dayAt } from '../src/engine/days';
import { metric, RawSocket } from '../test/server/support';
import type { LargeHubKeys } from './large-hub';
import { against, ask, DATABASE_KIND, percentile, withLargeHub, withServer } from './serving';

const [FEW_CELLS, MANY_CELLS] = [10_000, 100_000];
const USES = 5;
const SAVES = 200;
const EVENT_TARGET_MS = 1000;
const SAVE_TARGET_RATIO = 1.5;
/** Long enough for the server's first comparison, which passes over every cell. */
const SETTLE_MS = 5000;

/** Telia Sverige starts and calls off GSM beside Telenor's LTE. The time runs until Telenor has read its event. */
async function timeEvents(url: string, { holders }: LargeHubKeys): Promise<{ timesMs: number[]; cellCount: number }> {
  const subscriber = await RawSocket.signIn(url, holders['telenor-no']);
  subscriber.start(
    'a',
    'subscription { verdictChange { newlyRequired changes(first: 10) { totalCount nodes { cell { name } } } } }',
  );
  while ((await metric(url, 'subscriptions')) < 1) await sleep(20);
  const told = async (mutation: string) => {
    const heard = once(subscriber.socket, 'message');
    const [answer] = await Promise.all([
      ask(url, holders['telia-se'], `mutation { result: ${mutation} { use { id } } }`),
      heard,
    ]);
    return JSON.parse(String(answer)).data.result.use.id as string;
  };
  const timesMs: number[] = [];
  for (let turn = 0; turn < USES; turn++) {
    const startMs = performance.now();
    const useId = await told(
      'declareSpectrumUse(input: { carrier: { technology: GSM, centreMHz: 1815, bandwidthMHz: 10 } })',
    );
    timesMs.push(Math.round(performance.now() - startMs));
    await told(`endSpectrumUse(input: { useId: "${useId}", validTo: "${addDays(dayAt(Date.now()), -1)}" })`);
  }
  subscriber.socket.terminate();
  return { timesMs, cellCount: subscriber.payloads('a')[0].data.verdictChange.changes.totalCount };
}

/** One after another, so that each save also waits for the comparison that the one before it caused. */
async function meanSaveMs(url: string, { holders }: LargeHubKeys): Promise<number> {
  const save = (turn: number) => {
    const cell = `{ technology: LTE, centreMHz: 1815, bandwidthMHz: 10, erpDbw: ${turn % 40 < 20 ? 0 : 35}, pci: 1, antenna: { heightM: 30 } }`;
    const input = `name: "Timed ${turn % 20}", location: { latitude: 59.97, longitude: 12.17 }, cells: [${cell}]`;
    return ask(
      url,
      holders['telenor-no'],
      `mutation { saveStation(input: { ${input} }) { station { verdict { status } } } }`,
    );
  };
  for (let turn = 0; turn < 40; turn++) await save(turn);
  const startMs = performance.now();
  for (let turn = 0; turn < SAVES; turn++) await save(turn);
  return (performance.now() - startMs) / SAVES;
}

export async function run(): Promise<void> {
  const saveMs: number[] = [];
  for (const stored of [FEW_CELLS, MANY_CELLS]) {
    await withLargeHub(stored, (database, keys) =>
      withServer(database, {}, async (url) => {
        await sleep(SETTLE_MS);
        saveMs.push(await meanSaveMs(url, keys));
        if (stored !== MANY_CELLS) return;
        const { timesMs, cellCount } = await timeEvents(url, keys);
        const slowestMs = Math.max(...timesMs);
        console.log(
          `From a neighbour's new use to the event for ${cellCount} of ${stored} cells, on ${DATABASE_KIND}:`,
          `median ${percentile(timesMs, 50)} ms, slowest ${slowestMs} ms`,
          against(`${EVENT_TARGET_MS} ms`, slowestMs <= EVENT_TARGET_MS),
        );
      }),
    );
  }
  const ratio = saveMs[1] / saveMs[0];
  console.log(
    `saveStation: ${saveMs[0].toFixed(1)} ms with ${FEW_CELLS} cells and ${saveMs[1].toFixed(1)} ms with ${MANY_CELLS}, ${ratio.toFixed(2)}×`,
    against(`at most ${SAVE_TARGET_RATIO}×`, ratio <= SAVE_TARGET_RATIO),
  );
}
