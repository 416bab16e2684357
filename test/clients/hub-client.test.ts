import { buildSync } from 'esbuild';
import { parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { once } from 'node:events';
import { createServer, request as forward, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import * as client from '../../src/client';
import { HubClient, HubError, type HubClientOptions, type HubEvent } from '../../src/client';
import * as ops from '../generated/operations';
import { metric, planOn } from '../server/support';
import type { TestHub } from '../support/hub';
import { until } from '../support/receivers';
import { declareUse, GSM, startWorld, type World } from '../support/world';

type Notices = { neighbourChange: { notice: { id: string } } };
const NOTICES = 'subscription { neighbourChange { notice { id } } }';

let world: World;
/** A second server on the same database, which the tests stop and start on one port. */
let replica: TestHub;
let url: string;
let channel = 0;
const plan = () => planOn(world.skog, channel++);
const hubWith = (options: Partial<HubClientOptions> = {}) => new HubClient({ url, key: world.fjell.key, ...options });
const newKey = () => world.norway.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: world.fjell.id });

beforeAll(async () => {
  world = await startWorld();
  replica = await world.hub.replica();
  url = replica.url;
});
afterAll(async () => {
  await replica.shutDown();
  await world.hub.stop();
});

async function whileDown<Result>(work: () => Promise<Result>) {
  await replica.shutDown();
  const result = await work();
  await replica.boot({ server: { port: Number(new URL(url).port) } });
  return result;
}

function collect(events: AsyncIterable<HubEvent<Notices>>) {
  const ids: unknown[] = [];
  const ended = (async () => {
    for await (const { data } of events) ids.push(data?.neighbourChange.notice.id);
  })().catch((error: HubError) => error);
  return { ids, ended, reach: (count: number) => until(() => ids.length >= count) };
}

test('it exports what it has promised, and loads nothing but itself and the client of graphql-ws', () => {
  expect(Object.keys(client).sort()).toEqual([
    'HubClient',
    'HubError',
    'apolloCacheConfig',
    'graphcacheConfig',
    'relayDataId',
  ]);
  const entryPoints = [join(__dirname, '../../src/client/index.ts')];
  const { metafile } = buildSync({ entryPoints, bundle: true, platform: 'browser', write: false, metafile: true });
  const foreign = Object.keys(metafile.inputs).filter(
    (path) => !/src\/client\/|graphql-ws\/dist\/(client|common)/.test(path),
  );
  expect(foreign).toEqual([]);
});

describe('requests', () => {
  test.each(['', '/', '/graphql'])('the address may end in "%s"', async (ending) => {
    expect(await hubWith({ url: url + ending }).query('{ viewer { role } }')).toEqual({ viewer: { role: 'HOLDER' } });
  });

  test("a mutation gives its payload, and throws its userErrors with each value's path", async () => {
    const declare = `mutation ($centreMHz: Float!) {
      declareSpectrumUse(input: { carrier: { technology: LTE, centreMHz: $centreMHz, bandwidthMHz: 5 }, validFrom: "2025-01-01" }) {
        use { centreMHz } userErrors { code field message } } }`;
    expect(await hubWith().mutate(declare, { centreMHz: 1820 })).toEqual({ use: { centreMHz: 1820 }, userErrors: [] });
    await expect(hubWith().mutate(declare, { centreMHz: 1870 })).rejects.toMatchObject({
      code: 'REFUSED',
      faults: [{ code: 'OUTSIDE_LICENCE', path: expect.stringMatching(/^carrier/) }],
    });
  });

  test.each<[string, () => Promise<unknown>]>([
    ['UNAUTHENTICATED', () => hubWith({ key: 'bb_unknown' }).query('{ viewer { role } }')],
    ['GRAPHQL_VALIDATION_FAILED', () => hubWith().query('{ nothing }')],
    ['NOT_FOUND', () => hubWith().fetch('nothing')],
    // A path that looks like an address still goes to the hub, and so does the key.
    ['NOT_FOUND', () => hubWith().fetch(`${world.hub.url}/healthz`)],
    [
      'UNREACHABLE',
      () => hubWith({ fetch: async () => new Response('<h1>Bad gateway</h1>', { status: 502 }) }).query('{ a }'),
    ],
  ])('a failure is a HubError with the code %s (%#)', async (code, send) => {
    const error = (await send().catch((thrown) => thrown)) as HubError;
    expect([error instanceof HubError, error.code]).toEqual([true, code]);
  });

  test('a parsed document is refused with advice', () =>
    expect(hubWith().query(parse('{ viewer { role } }'))).rejects.toThrow('print'));
});

describe.each<Partial<HubClientOptions>>([{ transport: 'sse' }, { transport: 'websocket', WebSocket }])(
  'a subscription over $transport',
  (options) => {
    test('misses and repeats nothing across restarts, also before its first event', async () => {
      const stop = new AbortController();
      const states: boolean[] = [];
      const onConnection = (connected: boolean) => states.push(connected);
      const events = collect(hubWith(options).subscribe<Notices>(NOTICES, {}, { signal: stop.signal, onConnection }));
      await until(() => states.at(-1));
      const first = await whileDown(async () => (await until(() => states.length >= 3), plan()));
      await events.reach(1);
      const second = await plan();
      await events.reach(2);
      const third = await whileDown(plan);
      await events.reach(3);
      stop.abort();
      expect([await events.ended, events.ids]).toEqual([undefined, [first, second, third]]);
      await until(async () => (await metric(url, 'subscriptions')) === 0);
    });

    test('gives the cursor to an operation that requires it as a variable', async () => {
      const after = await hubWith().latestCursor();
      const id = await plan();
      const query = 'subscription ($after: String!) { neighbourChange(after: $after) { notice { id } } }';
      const events = hubWith(options).subscribe<Notices>(query, {}, { after });
      expect((await events.next()).value?.data?.neighbourChange.notice.id).toBe(id);
      await events.return();
    });

    test('hands over an event that has no data, and goes on', async () => {
      const after = await hubWith().latestCursor();
      await declareUse(world.skog, { ...GSM, centreMHz: 1820 + (options.WebSocket ? 1 : 0), bandwidthMHz: 0.2 });
      await plan();
      const taken = [];
      // A page size that is out of range fails every event's selection at once.
      const query = 'subscription { events { ... on ChangeEvent { notice { impact(first: -1) { totalCount } } } } }';
      for await (const each of hubWith(options).subscribe(query, {}, { after })) if (taken.push(each) === 2) break;
      expect(taken).toEqual([
        { cursor: expect.any(String), data: { events: {} } },
        { cursor: await hubWith().latestCursor(), data: null, errors: [expect.anything()] },
      ]);
    });

    test('goes on with a new key when the old one ends, and throws when there is none', async () => {
      const keys = [await newKey(), await newKey()];
      let states = 0;
      const hub = hubWith({ ...options, key: () => keys[0].secret });
      const events = collect(hub.subscribe<Notices>(NOTICES, {}, { onConnection: () => states++ }));
      await until(async () => states > 0 && (await metric(url, 'subscriptions')) === 1);
      await world.norway.act(ops.RevokeKeyDocument, { keyId: keys.shift()!.apiKey.id });
      const id = await plan();
      await events.reach(1);
      await world.norway.act(ops.RevokeKeyDocument, { keyId: keys[0].apiKey.id });
      expect([(await events.ended)?.code, events.ids]).toEqual(['UNAUTHENTICATED', [id]]);
    });

    test.each([
      ['BAD_USER_INPUT', NOTICES, 'nonsense'],
      ['GRAPHQL_VALIDATION_FAILED', 'subscription { nothing }', undefined],
      [undefined, '{ viewer { role } }', undefined],
    ])('throws %s rather than trying for ever', (code, query, after) =>
      expect(hubWith(options).subscribe(query, {}, { after }).next()).rejects.toMatchObject({ name: 'HubError', code }),
    );
  },
);

describe('behind a proxy', () => {
  let proxy: Server;
  afterEach(() => new Promise((resolve) => proxy.close(resolve).closeAllConnections()));

  test('that blocks WebSockets and serves the hub under a path, events still come', async () => {
    let blocked = 0;
    proxy = createServer((request, response) => {
      const { method, headers } = request;
      const onward = forward(url + request.url!.replace('/hub', ''), { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      );
      response.on('close', () => onward.destroy());
      request.pipe(onward.on('error', () => response.destroy()));
    }).on('upgrade', (_, socket) => (blocked++, socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')));
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const hub = hubWith({ url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/hub`, WebSocket });
    const after = await hub.latestCursor();
    const id = await plan();
    const events = hub.subscribe<Notices>(NOTICES, {}, { after });
    expect([(await events.next()).value?.data?.neighbourChange.notice.id, blocked]).toEqual([id, 1]);
    await events.return();
  });
});

test('graphql-ws, set up as docs/clients.md says, misses nothing across a restart', async () => {
  const sockets = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${world.fjell.key}` },
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: () => new Promise((resolve) => setTimeout(resolve, 50)),
  });
  const request = { query: NOTICES, extensions: { after: await hubWith().latestCursor() } };
  const ids: string[] = [];
  sockets.subscribe<Notices, { cursor: string }>(request, {
    next({ data, extensions }) {
      ids.push(data!.neighbourChange.notice.id);
      request.extensions.after = extensions!.cursor as string;
    },
    error() {},
    complete() {},
  });
  const before = await plan();
  await until(() => ids.length === 1);
  const missed = await whileDown(plan);
  await until(() => ids.length >= 2);
  await sockets.dispose();
  expect(ids).toEqual([before, missed]);
});
