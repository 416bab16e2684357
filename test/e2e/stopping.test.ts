import { createClient } from 'graphql-ws';
import { print } from 'graphql';
import { WebSocket } from 'ws';
import * as ops from '../generated/operations';
import {
  changeOn,
  cursorOf,
  loggedNotices,
  metric,
  ON_NOTICE,
  planOn,
  post,
  RawSocket,
  VIEWER,
} from '../server/support';
import { Client } from '../support/client';
import { ServeProcess } from '../support/process';
import { until } from '../support/receivers';
import { startWorld, type World } from '../support/world';

let world: World;
let server: ServeProcess;
let start: string;
beforeEach(async () => {
  world = await startWorld();
  world.hub.nowMs = Date.now();
  start = await cursorOf(world.fjell);
});
afterEach(async () => {
  await server.stop('SIGKILL');
  await world.hub.stop();
});

async function serve(drainSeconds: number) {
  server = new ServeProcess(world.hub.database.location, { flags: ['--drain-seconds', String(drainSeconds)] });
  const url = await server.listening;
  return { url, skog: new Client(() => url, world.skog.key) };
}

/** Keeps every other write waiting. Gives the way to let go. */
function lockHub() {
  return new Promise<() => void>((locked) => void world.hub.hub.store.write(() => new Promise<void>(locked)));
}

test('on SIGTERM, writes under way are answered, and subscribers reconnect and miss nothing', async () => {
  const { url, skog } = await serve(100);
  const urls = [url, world.hub.url];
  const closeCodes: number[] = [];
  const subscriber = createClient({
    url: () => `${urls.shift()!.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${world.fjell.key}` },
    retryWait: async () => undefined,
    on: { closed: (event) => closeCodes.push((event as { code: number }).code) },
  });
  const events = subscriber.iterate<{ events: { notice: { id: string } } }>({
    query: ON_NOTICE,
    variables: { after: start },
  });
  await until(() => metric(url, 'subscriptions'));

  const unlock = await lockHub();
  const overHttp = planOn(skog, 0);
  const socket = await RawSocket.signIn(url, skog.key);
  socket.start('write', print(ops.PlanChangeDocument), { input: changeOn(1) });
  await until(async () => (await metric(url, 'operations_under_way')) === 2);
  const exited = server.stop();
  await until(() => closeCodes.length);
  await expect(post(skog, { query: VIEWER })).rejects.toThrow('fetch failed');
  socket.start('late', VIEWER);
  expect(await socket.received('late')).toMatchObject([[{ extensions: { code: 'SERVICE_UNAVAILABLE' } }]]);
  unlock();

  const ids = [await overHttp, (await socket.received('write'))[0].data.planChange.notice.id];
  expect([await exited, await socket.closed, closeCodes]).toEqual([0, 1001, [1001]]);
  const logged = await loggedNotices(world.fjell, start);
  expect(logged.toSorted()).toEqual(ids.sort());
  for (const id of logged) expect((await events.next()).value.data.events.notice.id).toBe(id);
  await subscriber.dispose();
});

test('a request that outlasts the drain is cut off, and the process still ends', async () => {
  const { url, skog } = await serve(0);
  const unlock = await lockHub();
  const cutOff = expect(planOn(skog, 0)).rejects.toThrow('fetch failed');
  await until(() => metric(url, 'operations_under_way'));
  expect(await server.stop().finally(unlock)).toBe(1);
  await cutOff;
  expect(server.log).toContain('Could not stop in time');
  expect(await loggedNotices(world.fjell, start)).toEqual([]);
});
