import { auditServer } from 'graphql-http';
import type { Client } from '../support/client';
import { TestHub } from '../support/hub';
import { post, RawSocket, VIEWER } from './support';

const PORTAL = 'https://portal.example.org';
const ELSEWHERE = 'https://elsewhere.example.org';

let hub: TestHub;
let client: Client;
beforeAll(async () => {
  hub = await TestHub.start({ server: { allowedOrigins: [PORTAL], demoKeys: [] } });
  client = await hub.client('ADMINISTRATION', 'NO');
});
afterAll(() => hub.stop());

test("all 61 of graphql-http's audits pass", async () => {
  const results = await auditServer({
    url: `${hub.url}/graphql`,
    fetchFn: (url: string, init: RequestInit) => client.fetch(url.slice(hub.url.length), init),
  });
  expect(results.filter(({ status }) => status !== 'ok')).toEqual([]);
  expect(results).toHaveLength(61);
});

test.each<[string, () => Promise<Response>, number, string]>([
  ['no key', () => fetch(`${hub.url}/graphql`, { method: 'POST' }), 401, 'UNAUTHENTICATED'],
  ['an unknown key', () => post(hub.clientWith('bb_unknown'), { query: VIEWER }), 401, 'UNAUTHENTICATED'],
  ['broken JSON', () => post(client, '{"query":'), 400, 'BAD_REQUEST'],
  ['a batch', () => post(client, [{ query: VIEWER }]), 400, 'BAD_REQUEST'],
  ['no query', () => post(client, { variables: {} }), 400, 'BAD_REQUEST'],
  ['another method', () => client.fetch('/graphql', { method: 'PUT' }), 405, 'BAD_REQUEST'],
  ['a subscription', () => post(client, { query: 'subscription { events { id } }' }), 200, 'BAD_REQUEST'],
  [
    'an unknown operation',
    () => post(client, { query: VIEWER, operationName: 'A' }),
    200,
    'OPERATION_RESOLUTION_FAILURE',
  ],
  ['an unknown path', () => client.fetch('/nothing'), 404, 'NOT_FOUND'],
])("%s is refused in GraphQL's form", async (_, send, status, code) => {
  const response = await send();
  expect(await response.json()).toEqual({ errors: [{ message: expect.any(String), extensions: { code } }] });
  expect(response.status).toBe(status);
});

test('a mutation by GET is refused and does nothing', async () => {
  const query = 'mutation { registerLicenceHolder(input: { code: "get", name: "Get" }) { holder { id } } }';
  expect((await client.fetch(`/graphql?${new URLSearchParams({ query })}`)).status).toBe(405);
  expect(await client.run('{ licenceHolders { totalCount } }')).toEqual({ licenceHolders: { totalCount: 0 } });
});

test('no cache may keep an answer', async () => {
  const response = await client.fetch(`/graphql?${new URLSearchParams({ query: VIEWER })}`);
  expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'no-store']);
});

describe('origins', () => {
  const allowed = (response: Response) => response.headers.get('access-control-allow-origin');
  const preflight = (origin: string, path = '/graphql') =>
    fetch(hub.url + path, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' },
    });

  test('a listed portal may call, upload and read refusals', async () => {
    for (const path of ['/graphql', '/imports']) {
      const response = await preflight(PORTAL, path);
      expect([response.status, allowed(response)]).toEqual([204, PORTAL]);
      expect(response.headers.get('access-control-allow-headers')).toBe('authorization');
    }
    for (const caller of [client, hub.clientWith('bb_unknown')])
      expect(allowed(await post(caller, { query: VIEWER }, { origin: PORTAL }))).toBe(PORTAL);
  });

  test("no other may, and none may read the demo's keys", async () => {
    for (const origin of [ELSEWHERE, `${PORTAL}.example.net`, 'null']) {
      expect(allowed(await preflight(origin))).toBeNull();
      expect(allowed(await post(client, { query: VIEWER }, { origin }))).toBeNull();
    }
    expect(allowed(await fetch(`${hub.url}/demo/keys`, { headers: { origin: PORTAL } }))).toBeNull();
  });

  test("a socket opens from a listed portal or the hub's own pages only", async () => {
    for (const origin of [PORTAL, hub.url]) (await RawSocket.open(hub.url, { origin })).socket.close();
    for (const origin of [ELSEWHERE, 'null']) await expect(RawSocket.open(hub.url, { origin })).rejects.toThrow('403');
  });
});
