import { appendEvent } from '../../src/events/log';
import * as ops from '../generated/operations';
import { Outage } from '../../src/db/outage';
import { until } from '../support/receivers';
import { inside, saveStation, startWorld, type World } from '../support/world';
import { cursorOf, followNotices, metric, planOn, RawSocket } from './support';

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

test('an event whose data cannot be read just now is held back, not sent without it', async () => {
  const id = await planOn(world.skog, 0);
  const failing = jest.spyOn(world.hub.hub.store.reader, 'rowsIn').mockRejectedValue(new Outage('away'));
  const taken = followNotices(world.fjell, start)(1);
  await until(() => failing.mock.calls.length >= 2);
  failing.mockRestore();
  expect(await taken).toEqual([id]);
});

describe('a subscriber that stops reading', () => {
  // Together 60 MB, which is far more than the system's socket buffers hold.
  const EVENTS = 300;
  const copies = Array.from({ length: 200 }, (_, at) => `copy${at}: summary`).join(' ');
  const LARGE = `subscription ($after: String) { events(after: $after) { cursor summary ${copies} } }`;
  const numbers = Array.from({ length: EVENTS }, (_, at) => at);
  const numbersIn = (socket: RawSocket) => socket.payloads('a').map(({ data }) => Number(data.events.summary));

  async function fallBehind(url: string) {
    const stalled = await RawSocket.signIn(url, world.fjell.key);
    stalled.start('a', LARGE, { after: start });
    stalled.socket.pause();
    await until(() => metric(url, 'subscriptions'));
    await world.hub.hub.store.write(async (tx) => {
      for (const number of numbers) {
        const event = { summary: String(number).padStart(1000), subjectId: world.fjell.id, data: {} };
        await appendEvent(tx, { ...event, kind: 'USE_DECLARED', recipients: [world.fjell.id] });
      }
    });
    const reading = await RawSocket.signIn(url, world.fjell.key);
    reading.start('a', LARGE, { after: start });
    await reading.received('a', EVENTS);
    return stalled;
  }

  test('is sent no more than fits its socket, holds up nobody, and misses nothing when it reads again', async () => {
    const stalled = await fallBehind(world.hub.url);
    expect((await metric(world.hub.url, 'events_pushed_total')) - EVENTS).toBeLessThan(EVENTS / 2);
    stalled.socket.resume();
    await stalled.received('a', EVENTS);
    expect(numbersIn(stalled)).toEqual(numbers);
  });

  test('is dropped after two pings, and resumes from its cursor', async () => {
    const intervals = jest.spyOn(global, 'setInterval');
    await world.hub.shutDown();
    await world.hub.boot();
    const [ping] = intervals.mock.calls.find(([, everyMs]) => everyMs === 20_000)!;
    const stalled = await fallBehind(world.hub.url);
    ping();
    ping();
    stalled.socket.resume();
    expect(await stalled.closed).toBe(1006);
    const again = await RawSocket.signIn(world.hub.url, world.fjell.key);
    again.start('a', LARGE, { after: stalled.payloads('a').at(-1).data.events.cursor });
    await again.received('a', EVENTS - numbersIn(stalled).length);
    expect([...numbersIn(stalled), ...numbersIn(again)]).toEqual(numbers);
  });
});
