// What sockets and event streams must do alike, and what is particular to each.
import { appendEvent } from '../../src/events/log';
import * as ops from '../generated/operations';
import { PUSH_TRANSPORTS, TRANSPORTS } from '../support/client';
import { until } from '../support/receivers';
import { startWorld, type World } from '../support/world';
import {
  cursorOf,
  followNotices,
  metric,
  ON_NOTICE,
  planOn,
  post,
  RawSocket,
  rawSubscription,
  VIEWER,
} from './support';

const SSE = { accept: 'text/event-stream' };
const NOTICES = 'subscription { ...Root } fragment Root on Subscription { neighbourChange { notice { id } } }';

let world: World;
let channel = 0;
const plan = () => planOn(world.skog, channel++);
const subscribed = (url: string, count: number) => until(async () => (await metric(url, 'subscriptions')) === count);
const newKey = (label: string) =>
  world.norway.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: world.fjell.id, label });
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

describe.each(PUSH_TRANSPORTS)('over %s', (transport) => {
  const subscribe = (payload: object, key = world.fjell.key, url = world.hub.url) =>
    rawSubscription(transport, url, key, payload);

  test('a replay turns live, with no gap and no repeat', async () => {
    const start = await cursorOf(world.fjell);
    const missed = [await plan(), await plan()];
    const take = followNotices(world.fjell, start, transport);
    const live = await plan();
    expect(await take(3)).toEqual([...missed, live]);
    await world.fjell.disconnect();
  });

  test('each event carries its cursor, and one sent beside the operation takes the place of its own', async () => {
    const start = await cursorOf(world.fjell);
    const ids = [await plan(), await plan()];
    const first = await subscribe({ query: NOTICES, extensions: { after: start } });
    const [one, two] = await first.received(2);
    expect([one, two].map(({ data }) => data.neighbourChange.notice.id)).toEqual(ids);
    const extensions = { after: one.extensions.cursor };
    const again = await subscribe({ query: ON_NOTICE, variables: { after: start }, extensions });
    expect((await again.received())[0].data.events).toEqual({ cursor: two.extensions.cursor, notice: { id: ids[1] } });
    first.leave();
    again.leave();
  });

  test.each(['nonsense', 7])('the cursor %j is refused', async (after) => {
    const refused = await subscribe({ query: NOTICES, extensions: { after } });
    expect(await refused.received()).toMatchObject([{ errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] }]);
    refused.leave();
  });

  test("a revoked key's subscription ends, and gets no later event", async () => {
    const { secret, apiKey } = await newKey(transport);
    const after = await cursorOf(world.fjell);
    await plan();
    const subscription = await subscribe({ query: NOTICES, extensions: { after } }, secret);
    await subscription.received();
    await world.norway.act(ops.RevokeKeyDocument, { keyId: apiKey.id });
    await plan();
    const closing = await subscription.closed;
    expect(subscription.results.filter(({ data }) => data)).toHaveLength(1);
    expect(closing ?? subscription.results[1].errors[0].extensions.code).toBe(
      { ws: 4403, sse: 'UNAUTHENTICATED' }[transport],
    );
  });

  test('a client that leaves frees its place, and a server that stops does not wait for one that stays', async () => {
    const replica = await world.hub.replica({ server: { limits: { maxSubscriptions: 1 }, drainMs: 600_000 } });
    const open = () => subscribe({ query: NOTICES }, world.fjell.key, replica.url);
    const first = await open();
    await subscribed(replica.url, 1);
    const { errors } = await replica.clientWith(world.fjell.key).send(NOTICES, {}, 'sse');
    expect(errors![0].extensions).toEqual({ code: 'LIMIT_EXCEEDED', limit: 'maxSubscriptions', max: 1 });
    first.leave();
    await subscribed(replica.url, 0);
    const second = await open();
    await subscribed(replica.url, 1);
    await replica.shutDown();
    await second.closed;
    expect(second.results).toEqual([]);
  });

  test('an event that cannot be answered comes with its cursor, and holds up no later one', async () => {
    const after = await cursorOf(world.fjell);
    await world.hub.hub.store.write((tx) =>
      appendEvent(tx, {
        kind: 'USE_DECLARED',
        summary: 'Bad',
        subjectId: 'none',
        data: {},
        recipients: [world.fjell.id],
      }),
    );
    await plan();
    const query = 'subscription { events { kind ... on UseEvent { use { id } } } }';
    const subscription = await subscribe({ query, extensions: { after } });
    expect(await subscription.received(2)).toMatchObject([
      { data: null, errors: [expect.anything()], extensions: { cursor: expect.any(String) } },
      { data: { events: { kind: 'CHANGE_PLANNED' } } },
    ]);
    subscription.leave();
  });
});

describe.each(TRANSPORTS)('over %s', (transport) => {
  test("an answer gives its cost, and what is left of the key's allowance", async () => {
    const limits = { rateBurst: 5, ratePerSecond: 0.001, maxCost: 900 };
    const replica = await world.hub.replica({ server: { limits } });
    const client = replica.clientWith(world.fjell.key);
    const page = '{ stations(first: 10) { nodes { id } } }';
    const answers = [await client.send(VIEWER, {}, transport), await client.send(page, {}, transport)];
    await replica.shutDown();
    expect(answers.map(({ extensions }) => extensions)).toEqual([
      { cost: 51, allowance: { requestsLeft: 4, ...limits } },
      { cost: 61, allowance: { requestsLeft: 3, ...limits } },
    ]);
  });

  // A query is compiled when it comes for the second time.
  test.each([
    ['query ($toString: Int) { stations(first: $toString) { totalCount } }', '{}'],
    ['query ($valueOf: ID) { stations(filter: { holderId: $valueOf }) { totalCount } }', '{}'],
    ['query ($__proto__: Int!) { stations(first: $__proto__) { totalCount } }', '{"__proto__":3}'],
    ['{ __proto__: stations { totalCount } }', '{}'],
    ['{ constructor: stations { totalCount } }', '{}'],
    ['query ($class: Int) { default: stations(first: $class) { totalCount } }', '{}'],
  ])('%s gives the same each time', async (query, variables) => {
    for (let time = 1; time <= 3; time++) {
      const { data, errors } = await world.fjell.send(query, JSON.parse(variables), transport);
      expect([errors, Object.values(data ?? {})]).toEqual([undefined, [{ totalCount: 0 }]]);
    }
  });
});

test.each(['a', 'x'.repeat(500), 'å'.repeat(500)])(
  'a subscription id that is in use closes with 4409 (%#)',
  async (id) => {
    const raw = await RawSocket.signIn(world.hub.url, world.fjell.key);
    raw.start(id, NOTICES);
    raw.start(id, NOTICES);
    expect(await raw.closed).toBe(4409);
  },
);

describe('an event stream', () => {
  async function firstEvent(response: Response) {
    let text = '';
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream()))
      if (/data: .*\n\n/.test((text += chunk))) break;
    return text;
  }

  test('can be opened by GET, names each event by its cursor, and resumes from Last-Event-ID', async () => {
    const start = await cursorOf(world.fjell);
    const id = await plan();
    const search = new URLSearchParams({ query: ON_NOTICE, variables: '{"after":null}' });
    const response = await world.fjell.fetch(`/graphql?${search}`, { headers: { ...SSE, 'last-event-id': start } });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store',
      'x-accel-buffering': 'no',
    });
    expect(await firstEvent(response)).toMatch(new RegExp(`event: next\nid: ${await cursorOf(world.fjell)}\n.*${id}`));
  });

  test('is given to a client that takes either form only for a subscription', async () => {
    const accept = 'application/graphql-response+json, application/json, text/event-stream, multipart/mixed';
    const typeOf = async (query: string) => {
      const response = await post(world.fjell, { query }, { accept });
      await response.body!.cancel();
      return response.headers.get('content-type')!.split(';')[0];
    };
    expect([await typeOf(VIEWER), await typeOf(NOTICES)]).toEqual([
      'application/graphql-response+json',
      'text/event-stream',
    ]);
  });

  const get = (search: Record<string, string>) =>
    world.fjell.fetch(`/graphql?${new URLSearchParams(search)}`, { headers: SSE });
  test.each<[string, () => Promise<Response>, number]>([
    ['an unknown key', () => post(world.hub.clientWith('bb_unknown'), { query: NOTICES }, SSE), 401],
    ['no query', () => post(world.fjell, {}, SSE), 400],
    ['a batch', () => post(world.fjell, [{ query: VIEWER }], SSE), 400],
    ['variables that are a list', () => post(world.fjell, { query: VIEWER, variables: [] }, SSE), 400],
    ['variables that are no JSON', () => get({ query: VIEWER, variables: '{' }), 400],
    ['a mutation by GET', () => get({ query: 'mutation { __typename }' }), 405],
    ['a shared connection', () => world.fjell.fetch('/graphql', { method: 'PUT', headers: SSE }), 405],
  ])('is refused for %s', async (_, send, status) => {
    const response = await send();
    expect([response.status, await response.json()]).toMatchObject([status, { errors: [{ extensions: {} }] }]);
  });
});
