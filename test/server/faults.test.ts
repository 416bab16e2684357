import { appendEvent } from '../../src/events/log';
import * as ops from '../generated/operations';
import { Outage } from '../../src/db/outage';
import { PUSH_TRANSPORTS } from '../support/client';
import { until } from '../support/receivers';
import { inside, saveStation, startWorld, type World } from '../support/world';
import { cursorOf, followNotices, metric, planOn, rawSubscription } from './support';

let world: World;
let start: string;
beforeEach(async () => {
  world = await startWorld();
  start = await cursorOf(world.fjell);
});
afterEach(() => {
  jest.restoreAllMocks();
  return world.hub.stop();
});

test('a request outlives the worker that was computing it', async () => {
  const { verdict } = await saveStation(world.fjell, 'Before', inside('NO', 5));
  const [thread] = world.hub.hub.pool['threads'];
  const piscina = thread['piscina']!;
  const run = piscina.run.bind(piscina);
  jest.spyOn(piscina, 'run').mockImplementation((job) => {
    void piscina.threads[0].terminate();
    return run(job);
  });
  expect((await saveStation(world.fjell, 'During', inside('NO', 5))).verdict).toEqual(verdict);
  expect(thread['piscina']).not.toBe(piscina);
  expect((await world.fjell.run(ops.StationsDocument)).stations.totalCount).toBe(2);
});

test.each(PUSH_TRANSPORTS)('over %s, an event that cannot be read just now is held back', async (transport) => {
  const id = await planOn(world.skog, 0);
  const failing = jest.spyOn(world.hub.hub.store.reader, 'rowsIn').mockRejectedValue(new Outage('away'));
  const taken = followNotices(world.fjell, start, transport)(1);
  await until(() => failing.mock.calls.length >= 2);
  failing.mockRestore();
  expect(await taken).toEqual([id]);
});

describe.each(PUSH_TRANSPORTS)('over %s, a subscriber that stops reading', (transport) => {
  // Together 60 MB, which is far more than the system's socket buffers hold.
  const EVENTS = 300;
  const copies = Array.from({ length: 200 }, (_, at) => `copy${at}: summary`).join(' ');
  const LARGE = `subscription ($after: String) { events(after: $after) { cursor summary ${copies} } }`;
  const numbers = Array.from({ length: EVENTS }, (_, at) => at);
  const subscribe = (after: string) =>
    rawSubscription(transport, world.hub.url, world.fjell.key, { query: LARGE, variables: { after } });
  const numbersIn = ({ results }: Awaited<ReturnType<typeof subscribe>>) =>
    results.map(({ data }) => Number(data.events.summary));

  async function fallBehind(url: string) {
    const stalled = await subscribe(start);
    stalled.flow.pause();
    await until(() => metric(url, 'subscriptions'));
    await world.hub.hub.store.write(async (tx) => {
      for (const number of numbers) {
        const event = { summary: String(number).padStart(1000), subjectId: world.fjell.id, data: {} };
        await appendEvent(tx, { ...event, kind: 'USE_DECLARED', recipients: [world.fjell.id] });
      }
    });
    await (await subscribe(start)).received(EVENTS);
    return stalled;
  }

  test('is sent no more than fits its socket, holds up nobody, and misses nothing when it reads again', async () => {
    const stalled = await fallBehind(world.hub.url);
    expect((await metric(world.hub.url, 'events_pushed_total')) - EVENTS).toBeLessThan(EVENTS / 2);
    stalled.flow.resume();
    await stalled.received(EVENTS);
    expect(numbersIn(stalled)).toEqual(numbers);
  });

  test('is dropped after two pings, and resumes from its cursor', async () => {
    const intervals = jest.spyOn(global, 'setInterval');
    await world.hub.shutDown();
    await world.hub.boot();
    const stalled = await fallBehind(world.hub.url);
    const [ping] = intervals.mock.calls.find(([, everyMs]) => everyMs === { ws: 20_000, sse: 15_000 }[transport])!;
    ping();
    ping();
    stalled.flow.resume();
    expect(await stalled.closed).toBe({ ws: 1006, sse: undefined }[transport]);
    const again = await subscribe(stalled.results.at(-1).data.events.cursor);
    await again.received(EVENTS - stalled.results.length);
    expect([...numbersIn(stalled), ...numbersIn(again)]).toEqual(numbers);
  });
});
