import { MIGRATIONS_TABLE } from '../../src/db/data-sources';
import { raw } from '../../src/db/sql';
import * as ops from '../generated/operations';
import { TRANSPORTS } from '../support/client';
import { until } from '../support/receivers';
import { inside, lteCell, saveStation, startWorld, type World } from '../support/world';
import { captureLog, cursorOf, metric, planOn, post, RawSocket, readiness, VIEWER } from './support';

const { log, lines } = captureLog();
let world: World;
beforeAll(async () => void (world = await startWorld({ hub: { log } })));
afterAll(() => world.hub.stop());

const alter = (statement: string) => world.hub.hub.store.write((tx) => tx.query(raw(statement)));

async function withoutTable(table: string, work: () => Promise<void>) {
  await alter(`ALTER TABLE ${table} RENAME TO hidden`);
  await work().finally(() => alter(`ALTER TABLE hidden RENAME TO ${table}`));
}

describe.each(TRANSPORTS)('over %s', (transport) => {
  test('a failed statement shows only an id, and the log has the cause under it, without the values', async () => {
    await saveStation(world.fjell, 'Stored', inside('NO', 5));
    const input = { name: 'Confidential hill', location: inside('NO', 5), cells: [lteCell()] };
    const read = () => world.fjell.send('{ stations { nodes { cells { id } } } }', {}, transport);
    await withoutTable('cell', async () => {
      // A query is compiled when it comes again, and then fails by another way.
      for (const result of [
        await read(),
        await read(),
        await world.fjell.send(ops.SaveStationDocument, { input }, transport),
      ]) {
        const [{ message, extensions }] = result.errors!;
        expect(message).toBe('The hub could not complete this. Its log has the cause.');
        expect(extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', requestId: expect.any(String) });
        expect(JSON.stringify(result)).not.toMatch(/SELECT|INSERT|SQLITE|relation|\.ts:/);
        const line = await until(() => lines.find((each) => each.err && each.requestId === extensions!.requestId));
        expect(line.err.message).toMatch(/no such table|does not exist/);
      }
    });
    expect(JSON.stringify(lines)).not.toContain(input.name);
  });

  test('a faulty query is told what is wrong and where', async () => {
    const faults = async (query: string, variables = {}) =>
      (await world.fjell.send(query, variables, transport)).errors;
    const fault = (code: string, text: string) => [
      { message: expect.stringContaining(text), locations: [expect.any(Object)], extensions: { code } },
    ];
    expect(await faults('{ viewer {')).toEqual(fault('GRAPHQL_PARSE_FAILED', 'Expected Name'));
    expect(await faults('{ viewer { rol } }')).toEqual(fault('GRAPHQL_VALIDATION_FAILED', 'Did you mean "role"'));
    const paged = 'query ($n: Int) { stations(first: $n) { totalCount } }';
    expect(await faults(paged, { n: 'x' })).toEqual(fault('BAD_USER_INPUT', '$n'));
  });
});

test('a failure while checking a key shows no SQL either', () =>
  withoutTable('api_key', async () => {
    const response = await post(world.fjell, { query: VIEWER });
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain('api_key');
    const { socket } = await RawSocket.open(world.hub.url);
    socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${world.fjell.key}` } }));
    const closing = await new Promise((resolve) => socket.once('close', (code, why) => resolve(`${code} ${why}`)));
    expect(closing).toBe('1013 The hub could not complete this. Its log has the cause.');
  }));

test("a request's log line has the id that its answer carries", async () => {
  const requestId = (await post(world.fjell, { query: `query Mine ${VIEWER}` })).headers.get('x-request-id');
  expect(await until(() => lines.find((line) => line.requestId === requestId))).toMatchObject({
    level: 'info',
    msg: 'Request',
    route: '/graphql',
    status: 200,
    keyId: expect.stringMatching(/^key_/),
    operation: { type: 'query', name: 'Mine', cost: 51, code: 'OK' },
  });
});

test('no key reaches the log, wherever it is sent', async () => {
  const { fjell, norway, hub } = world;
  const { secret } = await norway.act(ops.CreateKeyDocument, { role: 'ANALYST' });
  await fjell.fetch(`/${secret}?key=${secret}`);
  await post(fjell, `{"query": ${secret}`);
  await post(fjell, { query: VIEWER }, { authorization: secret });
  for (const transport of TRANSPORTS) await fjell.send(`{ node(id: "${secret}") { id } }`, { secret }, transport);
  await RawSocket.signIn(hub.url, `${secret} ${secret}`);
  log.error({ err: new Error(`Quotes ${secret}`) }, 'Last');
  expect((await until(() => lines.find(({ msg }) => msg === 'Last'))).err.message).toBe('Quotes bb_…');
  for (const key of [secret, fjell.key, norway.key]) expect(JSON.stringify(lines)).not.toContain(key.slice(3, 20));
});

test('metrics count requests, operations and events, and name nothing that a user wrote', async () => {
  const { fjell, skog } = world;
  const replica = await world.hub.replica();
  try {
    const client = replica.clientWith(fjell.key);
    // Only notices, since verdict events would be counted too.
    const notices = client.subscribe(ops.OnChangeDocument, { after: await cursorOf(fjell) });
    await planOn(skog, 0);
    await notices.next();
    await client.send(`query Private ${VIEWER}`);
    await client.send('{ nothing }');
    await client.fetch('/private');
    const expected = {
      'operations_total{transport="http",type="query",code="OK"}': 1,
      'operations_total{transport="http",type="unknown",code="GRAPHQL_VALIDATION_FAILED"}': 1,
      'operations_total{transport="ws",type="subscription",code="OK"}': 1,
      'http_request_duration_seconds_count{route="/graphql",status="200"}': 2,
      'http_request_duration_seconds_count{route="other",status="404"}': 1,
      sockets: 1,
      subscriptions: 1,
      events_pushed_total: 1,
      event_log_head: replica.hub.feed.headSeq,
      ready: 1,
    };
    for (const [name, value] of Object.entries(expected))
      expect([name, await metric(replica.url, name)]).toEqual([name, value]);
    expect(await (await fetch(`${replica.url}/metrics`)).text()).not.toMatch(/private|fjell/i);
  } finally {
    await replica.shutDown();
  }
});

test('a server is not ready once a newer version has migrated its database, but is still alive', async () => {
  const { url } = world.hub;
  expect(await readiness(url)).toBe('200 ok');
  await alter(`INSERT INTO ${MIGRATIONS_TABLE} (timestamp, name) VALUES (1, 'Future')`);
  expect(await readiness(url)).toBe('503 outdated');
  expect(await metric(url, 'ready')).toBe(0);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
});
