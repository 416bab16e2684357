import { once } from 'node:events';
import { connect } from 'node:net';
import type { Limits } from '../../src/server/limits/settings';
import { TRANSPORTS, type Client } from '../support/client';
import { TestHub } from '../support/hub';
import { until } from '../support/receivers';
import { metric, post, RawSocket, VIEWER } from './support';

let first: TestHub;
let hub: TestHub | undefined;
beforeAll(async () => void (first = await TestHub.start()));
afterEach(() => hub?.shutDown());
afterAll(() => first.stop());

async function limitedTo(limits: Partial<Limits>) {
  hub = await first.replica({ server: { limits } });
  return { url: hub.url, client: await hub.client('ADMINISTRATION', 'NO'), other: await hub.client('ANALYST') };
}

const times = (count: number, text: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => text(at)).join(' ');
const aliases = (count: number) => `{ viewer { ${times(count, (at) => `a${at}: role`)} } }`;
const page = (size: number) => `{ stations(first: ${size}) { nodes { id } } }`;
const EVENTS = 'subscription { events { id } }';

describe.each(TRANSPORTS)('over %s', (transport) => {
  const errorOf = async (client: Client, query: string, variables?: object) =>
    (await client.send(query, variables, transport)).errors?.[0].extensions;

  test.each<[keyof Limits, number, string, string]>([
    ['maxTokens', 9, aliases(1), '{ viewer { a: role country __typename } }'],
    ['maxDepth', 3, page(1), '{ stations { nodes { cells { id } } } }'],
    ['maxFields', 6, aliases(5), aliases(6)],
    ['maxAliases', 5, aliases(5), aliases(6)],
    ['maxCost', 61, page(10), page(11)],
  ])('%s admits a query at the limit, and refuses one beyond it by name', async (limit, max, within, beyond) => {
    const { client } = await limitedTo({ [limit]: max });
    expect(await errorOf(client, within)).toBeUndefined();
    expect(await errorOf(client, beyond)).toEqual({ code: 'LIMIT_EXCEEDED', limit, max });
  });

  test("cost counts variables and the engine's work, and not what is skipped", async () => {
    const { client } = await limitedTo({ maxCost: 10_000 });
    const query = `query ($first: Int, $fix: Boolean!) {
      stations(first: $first) { nodes { verdict { status remedies @include(if: $fix) { description } } } } }`;
    expect(await errorOf(client, query, { first: 100, fix: false })).toBeUndefined();
    expect(await errorOf(client, query, { first: 2, fix: true })).toBeUndefined();
    expect(await errorOf(client, query, { first: 3, fix: true })).toMatchObject({ limit: 'maxCost' });
  });

  test.each([
    ['maxFields', `{ ...F0 } ${times(28, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`)}`],
    ['maxFields', `{ ${times(2000, () => 'viewer { role }')} }`],
    [
      'maxAliases',
      `{ ${times(40, (at) => `a${at}: viewer { ...F }`)} } fragment F on Viewer { ${times(40, (at) => `a${at}: role`)} }`,
    ],
    ['maxDepth', `{ node(id: ${'['.repeat(20_000)}) }`],
    ['maxTokens', `${'#\n'.repeat(200_000)}${VIEWER}`],
    [
      'maxCost',
      `{ stations(first: 100) { nodes { holder { stations(first: 100) { nodes { cells { verdict { remedies { description } } } } } } } } }`,
    ],
  ])('by default, a short way to ask for much work is refused as %s (%#)', async (limit, query) => {
    expect(await errorOf(await first.client('ANALYST'), query)).toMatchObject({ code: 'LIMIT_EXCEEDED', limit });
  });

  test('a key that has spent its burst is told when to come back, on either transport, and others go on', async () => {
    const { client, other } = await limitedTo({ rateBurst: 5, ratePerSecond: 0.001 });
    const errors = await Promise.all(Array.from({ length: 8 }, () => errorOf(client, VIEWER)));
    const refusal = { code: 'RATE_LIMITED', retryAfterSeconds: expect.any(Number) };
    expect(errors.filter(Boolean)).toEqual([refusal, refusal, refusal]);
    expect((await client.send(VIEWER, {}, 'ws')).errors?.[0].extensions).toEqual(refusal);
    const response = await post(client, { query: VIEWER });
    expect(response.status).toBe(429);
    expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(800);
    expect(await errorOf(other, VIEWER)).toBeUndefined();
  });
});

test('a request or message is read up to its limit in bytes, and no further', async () => {
  const { url, client } = await limitedTo({ maxRequestBytes: 1000 });
  const padded = (message: object, bytes: number) => JSON.stringify(message).padEnd(bytes);
  expect((await post(client, padded({ query: VIEWER }, 1000))).status).toBe(200);
  const response = await post(client, padded({ query: VIEWER }, 1001));
  expect(response.status).toBe(413);
  expect(await response.json()).toMatchObject({ errors: [{ extensions: { limit: 'maxRequestBytes', max: 1000 } }] });

  const raw = await RawSocket.signIn(url, client.key);
  raw.socket.send(padded({ id: 'a', type: 'subscribe', payload: { query: VIEWER } }, 1000));
  expect(await raw.received('a')).toMatchObject([{ data: { viewer: { role: 'ADMINISTRATION' } } }]);
  raw.socket.send(padded({ type: 'ping' }, 1001));
  expect(await raw.closed).toBe(1009);
});

test("a key's subscriptions and sockets are counted across sockets, and freed when they end", async () => {
  const { url, client, other } = await limitedTo({ maxSubscriptions: 2 });
  const open = (count: number) => until(async () => (await metric(url, 'subscriptions')) === count);
  const [a, b] = [await RawSocket.signIn(url, client.key), await RawSocket.signIn(url, client.key)];
  expect(await (await RawSocket.signIn(url, client.key)).closed).toBe(1013);
  a.start('1', EVENTS);
  b.start('2', EVENTS);
  await open(2);
  b.start('3', EVENTS);
  expect(await b.received('3')).toMatchObject([[{ extensions: { limit: 'maxSubscriptions', max: 2 } }]]);
  (await RawSocket.signIn(url, other.key)).start('4', EVENTS);
  await open(3);

  b.send({ id: '2', type: 'complete' });
  a.socket.terminate();
  await open(1);
  const c = await RawSocket.signIn(url, client.key);
  c.start('5', EVENTS);
  c.start('6', EVENTS);
  await open(3);
});

test('a connection that sends no key in time is closed, on both transports', async () => {
  const { url } = await limitedTo({ authTimeoutMs: 500 });
  const silent = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('utf8');
  silent.write('POST /graphql HTTP/1.1\r\nHost: hub\r\n');
  expect((await once(silent, 'data'))[0]).toMatch(/^HTTP\/1.1 408/);
  silent.destroy();
  expect(await (await RawSocket.open(url)).closed).toBe(4408);
});

test('a socket does nothing before it has a valid key', async () => {
  const early = await RawSocket.open(first.url);
  early.start('a', VIEWER);
  expect(await early.closed).toBe(4401);
  const unknown = await RawSocket.signIn(first.url, 'bb_unknown');
  expect(await unknown.closed).toBe(4403);
  expect([early.messages, unknown.messages]).toEqual([[], []]);
});
