import { MAX_KEYS_OF_HOLDER } from '../../../src/services/keys';
import * as ops from '../../generated/operations';
import { post as postGraphql } from '../../server/support';
import type { Client } from '../../support/client';
import { until } from '../../support/receivers';
import { inside, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { cellFile, post, row } from '../imports/support';
import { codeOf, everyField, inDays, listening, makeKey, mayEnter } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

const fjellKey = (terms: Partial<ops.CreateApiKeyInput>, maker: Client = world.norway) =>
  makeKey(world.hub, maker, { role: 'HOLDER', holderId: world.fjell.id, ...terms });

/** The fields that the key is not stopped from for want of a scope. */
async function reachable(client: Client, root: 'query' | 'mutation' | 'subscription', transport?: 'ws') {
  const names = [];
  for (const { name, query, variables } of everyField(root)) {
    const { errors } = await client.send(query, variables, transport);
    if (!(errors?.[0].extensions?.code === 'FORBIDDEN' && errors[0].message.includes('needs the scope')))
      names.push(name);
  }
  return names;
}

describe('scopes', () => {
  test('a reading key is refused every mutation in the schema, on every transport, and reads all', async () => {
    const readers = [
      await fjellKey({ scopes: ['READ'] }),
      await makeKey(world.hub, world.norway, { role: 'ADMINISTRATION', scopes: ['READ'] }),
    ];
    expect(everyField('mutation').length).toBeGreaterThan(50);
    for (const reader of readers) {
      expect(await reachable(reader, 'mutation')).toEqual([]);
      expect(await reachable(reader, 'mutation', 'ws')).toEqual([]);
      for (const { name, ...request } of everyField('mutation'))
        expect([name, await (await postGraphql(reader, request, { accept: 'text/event-stream' })).text()]).toEqual([
          name,
          expect.stringContaining('needs the scope'),
        ]);
      expect((await post(reader, cellFile(row('Sneaked', 'A', inside('NO', 5))))).status).toBe(403);
      expect((await reader.fetch('/exports/stations')).status).toBe(200);
      expect((await reader.run('{ stations { totalCount } }')).stations.totalCount).toBe(0);
    }
  });

  test('KEYS and PEOPLE open their own mutations and lists, and nothing else', async () => {
    const [keys, people] = [await fjellKey({ scopes: ['KEYS'] }), await fjellKey({ scopes: ['PEOPLE'] })];
    expect((await reachable(keys, 'mutation')).sort()).toEqual(['createApiKey', 'revokeApiKey']);
    expect((await reachable(keys, 'query')).sort()).toEqual(['apiKeys', 'viewer']);
    expect((await reachable(people, 'mutation')).sort()).toEqual(['admitPerson', 'removePerson', 'updatePerson']);
    expect((await reachable(people, 'query')).sort()).toEqual(['identityProviders', 'people', 'viewer']);
  });

  test('a key that only writes reads nothing but the answers to its writes', async () => {
    const writer = await fjellKey({ scopes: ['WRITE'] });
    expect((await saveStation(writer, 'Written', inside('NO', 5))).name).toBe('Written');
    expect(await reachable(writer, 'query')).toEqual(['viewer']);
    expect(await reachable(writer, 'subscription', 'ws')).toEqual([]);
    for (const path of ['/exports/stations', '/exports/audit']) expect((await writer.fetch(path)).status).toBe(403);
    // The third time, the query has been compiled.
    for (let time = 0; time < 3; time++)
      expect(await codeOf(writer.send('{ viewer { holder { stations { totalCount } } } }'))).toBe('FORBIDDEN');
    const beyond =
      'mutation ($input: SaveStationInput!) { saveStation(input: $input) { station { holder { stations { totalCount } } } } }';
    const input = { name: 'Written', location: inside('NO', 5), cells: [lteCell()] };
    expect(await codeOf(writer.send(beyond, { input }))).toBe('FORBIDDEN');
    expect(await writer.refusal(ops.RevokeKeysDocument, { keyId: writer.made.id })).toEqual(['FORBIDDEN']);
  });

  test('a key that cannot read has no events sent to it, and is shown no planned uses', async () => {
    const writer = await fjellKey({ scopes: ['WRITE'] });
    const mutations = await reachable(writer, 'mutation');
    expect(mutations.filter((name) => /^create\w+Channel$/.test(name))).toEqual([]);
    for (const uses of ['uses { id }', 'blocks { neighbourOverlaps { block { uses { id } } } }'])
      expect(await codeOf(writer.send(`{ viewer { holder { ${uses} } } }`))).toBe('FORBIDDEN');
  });

  test("a holder's key without scopes reads, writes and revokes, but makes no keys and admits nobody", async () => {
    const { viewer } = await world.fjell.run(ops.WhoAmIDocument);
    expect(viewer).toMatchObject({
      scopes: ['READ', 'WRITE'],
      apiKey: { mayRevokeKeys: true, expiresAt: null },
      person: null,
    });
    await world.fjell.act(ops.RevokeKeysDocument, { keyId: (await fjellKey({})).made.id });
    expect(await world.fjell.refusal(ops.MakeKeyDocument, { role: 'HOLDER' })).toEqual(['FORBIDDEN']);
    expect(await world.fjell.refusal(ops.AdmitPersonDocument, { subject: 'a', name: 'A', scopes: ['READ'] })).toEqual([
      'FORBIDDEN',
    ]);
  });
});

describe('a key with KEYS', () => {
  test('makes only keys of its holder that are no wider and end no later', async () => {
    const { hub, kyst, norway } = world;
    const expiresAt = inDays(hub, 100);
    const maker = await fjellKey({ scopes: ['KEYS', 'READ', 'READ'], expiresAt });
    expect(maker.made.scopes).toEqual(['READ', 'KEYS']);
    expect((await makeKey(hub, maker, { role: 'HOLDER' })).made).toMatchObject({
      scopes: ['READ'],
      mayRevokeKeys: false,
      expiresAt,
    });
    const refusal = (input: Partial<ops.CreateApiKeyInput>) =>
      maker.refusal(ops.MakeKeyDocument, { role: 'HOLDER', ...input });
    expect(await refusal({ scopes: ['READ', 'WRITE'] })).toEqual(['INVALID scopes']);
    expect(await refusal({ scopes: [] })).toEqual(['INVALID scopes']);
    expect(await refusal({ expiresAt: inDays(hub, 100.001) })).toEqual(['INVALID expiresAt']);
    expect(await refusal({ expiresAt: inDays(hub, 0) })).toEqual(['INVALID expiresAt']);
    for (const input of [{ holderId: kyst.id }, { role: 'ADMINISTRATION' }, { role: 'ANALYST' }] as const)
      expect(await refusal(input)).toEqual(['FORBIDDEN']);
    expect(await norway.refusal(ops.MakeKeyDocument, { role: 'ANALYST', scopes: ['WRITE'] })).toEqual([
      'INVALID scopes',
    ]);
  });

  test('can be revoked with all that it made, also afterwards', async () => {
    const { norway, hub } = world;
    const top = await fjellKey({ scopes: ['READ', 'KEYS'] });
    const child = await fjellKey({ scopes: ['READ', 'KEYS'] }, top);
    const grandchild = await fjellKey({}, child);
    await top.act(ops.RevokeKeysDocument, { keyId: child.made.id });
    await norway.act(ops.RevokeKeysDocument, { keyId: top.made.id });
    expect(await mayEnter(grandchild)).toBe('OK');
    const socket = await listening(hub.url, grandchild);
    const all = { keyId: top.made.id, withKeysItMade: true };
    expect((await norway.act(ops.RevokeKeysDocument, all)).alsoRevoked).toEqual([{ id: grandchild.made.id }]);
    expect([await socket.closed, await mayEnter(grandchild), await mayEnter(world.fjell)]).toEqual([
      4403,
      'UNAUTHENTICATED',
      'OK',
    ]);
    expect(await norway.refusal(ops.RevokeKeysDocument, all)).toEqual(['WRONG_STATE keyId']);
  });

  test('cannot multiply its share of the server without end', async () => {
    const maker = await makeKey(world.hub, world.sweden, {
      role: 'HOLDER',
      holderId: world.sjo.id,
      scopes: ['READ', 'KEYS'],
    });
    for (let keys = 2; keys < MAX_KEYS_OF_HOLDER; keys++) await maker.act(ops.MakeKeyDocument, { role: 'HOLDER' });
    expect(await maker.refusal(ops.MakeKeyDocument, { role: 'HOLDER' })).toEqual(['INVALID']);
  });
});

test('the time of last use is stored, for every replica to see', async () => {
  const { hub, norway } = world;
  const replica = await hub.replica();
  try {
    const key = await fjellKey({});
    const lastUse = async () =>
      ((await replica.clientWith(norway.key).run(ops.KeyTermsOfDocument, key.made)).node as ops.KeyTermsFragment)
        .lastUsedAt;
    expect(await lastUse()).toBeNull();
    for (let time = 0; time < 2; time++) {
      hub.nowMs += 3_600_000;
      await mayEnter(key);
      await until(async () => (await lastUse()) === inDays(hub, 0));
    }
  } finally {
    await replica.shutDown();
  }
});

test('a key in use is warned of once, and on expiry loses its requests, sockets and streams', async () => {
  const { hub, fjell, kyst, norway } = world;
  const expiresAt = inDays(hub, 30);
  const key = await fjellKey({ label: 'Portal', expiresAt });
  await fjellKey({ label: 'Never used', expiresAt });
  const socket = await listening(hub.url, key);
  const stream = await postGraphql(key, { query: 'subscription { events { id } }' }, { accept: 'text/event-stream' });
  const warnings = async (client: Client) =>
    (
      await client.run('{ events { nodes { kind summary ... on KeyEvent { apiKey { label } } } } }')
    ).events.nodes.filter(({ kind }: { kind: string }) => kind === 'KEY_EXPIRING');

  hub.nowMs = Date.parse(expiresAt) - 1;
  await until(async () => (await warnings(fjell)).length);
  expect(await mayEnter(key)).toBe('OK');

  hub.nowMs++;
  expect((await key.send('{ viewer { role } }')).errors).toMatchObject([
    { message: `The API key expired at ${expiresAt}.`, extensions: { code: 'UNAUTHENTICATED' } },
  ]);
  expect(await socket.closed).toBe(4403);
  expect(await stream.text()).toContain('UNAUTHENTICATED');
  await until(
    async () =>
      ((await norway.run(ops.KeyTermsOfDocument, key.made)).node as ops.KeyTermsFragment).revokedAt === expiresAt,
  );
  expect(await warnings(fjell)).toMatchObject([
    { summary: expect.stringContaining(expiresAt.slice(0, 10)), apiKey: { label: 'Portal' } },
  ]);
  expect([await warnings(kyst), await warnings(norway)]).toEqual([[], []]);
});
