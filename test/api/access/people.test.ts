import { createHmac, generateKeyPairSync } from 'node:crypto';
import { removeProvider } from '../../../src/services/people/providers';
import { MAX_SIGN_INS } from '../../../src/services/people/sessions';
import * as ops from '../../generated/operations';
import { RawSocket } from '../../server/support';
import type { Client } from '../../support/client';
import { AUDIENCE, PORTAL, TestProvider } from '../../support/identity-provider';
import { until } from '../../support/receivers';
import { inside, saveStation, startWorld, type World } from '../../support/world';
import { attempt, codeOf, connect, inDays, listening, makeKey, mayEnter, postJson, signInAs, trailOf } from './support';

const AT_NORWAY = 'urn:example:norway';

let world: World;
/** `shared` serves both `fjell` and Norway's administration, and `rival` serves `kyst`. */
let shared: TestProvider;
let rival: TestProvider;

beforeAll(async () => {
  const { hub, fjell, kyst, norway } = (world = await startWorld({
    hub: { delivery: { allowPrivateWebhooks: true } },
  }));
  shared = await TestProvider.start(`${hub.url}/sign-in/fjell`, `${hub.url}/sign-in/norway`);
  rival = await TestProvider.start(`${hub.url}/sign-in/kyst`);
  await connect(hub, shared, { name: 'fjell', country: 'NO', holderId: fjell.id });
  await connect(hub, shared, {
    name: 'norway',
    country: 'NO',
    audience: AT_NORWAY,
    clientId: 'public',
    clientSecret: null,
  });
  await connect(hub, rival, { name: 'kyst', country: 'NO', holderId: kyst.id });
  await norway.act(ops.AdmitPersonDocument, { holderId: fjell.id, subject: PORTAL, name: 'Portal', scopes: ['READ'] });
});
afterAll(() => Promise.all([world.hub.stop(), shared.stop(), rival.stop()]));
// The providers go by the real time.
beforeEach(() => void (world.hub.nowMs = Date.now()));

async function admit(subject: string, terms: Partial<ops.AdmitPersonInput> = {}, by: Client = world.norway) {
  const input = {
    holderId: world.fjell.id,
    subject,
    name: subject.toUpperCase(),
    scopes: ['READ', 'WRITE'] as ops.KeyScope[],
    ...terms,
  };
  return (await by.act(ops.AdmitPersonDocument, input)).person;
}
const signIn = (user: string, name = 'fjell') => signInAs(world.hub, name === 'kyst' ? rival : shared, name, user);
const withToken = (token: string) => mayEnter(world.hub.clientWith(token));
const finish = (name: string, body: object, headers?: object) =>
  postJson(`${world.hub.url}/sign-in/${name}/finish`, body, headers);

describe('signing in', () => {
  test('an admitted person acts for their party, under their own name, until they sign out', async () => {
    const { id } = await admit('kari');
    const [kari, elsewhere] = [await signIn('kari'), await signIn('kari')];
    const { viewer } = await kari.run(ops.WhoAmIDocument, {}, 'ws');
    expect(viewer).toMatchObject({
      role: 'HOLDER',
      holder: { code: 'fjell' },
      apiKey: null,
      person: { id, name: 'KARI' },
    });
    await saveStation(kari, 'Hers', inside('NO', 5));
    const socket = await listening(world.hub.url, kari);
    expect((await kari.fetch('/sign-out', { method: 'POST' })).status).toBe(204);
    expect([await socket.closed, await mayEnter(kari), await mayEnter(elsewhere)]).toEqual([
      4403,
      'UNAUTHENTICATED',
      'OK',
    ]);
    const trail = await trailOf(world.fjell, { actorId: id });
    expect(trail.map(({ actor, action }) => `${actor.name} ${action}`)).toEqual([
      'KARI signOut',
      'KARI saveStation',
      'KARI signIn',
      'KARI signIn',
    ]);
    expect((await world.fjell.fetch('/sign-out', { method: 'POST' })).status).toBe(403);
  });

  test("nobody gets in unadmitted, or through another party's provider", async () => {
    await admit('ola');
    await expect(signIn('stranger')).rejects.toThrow(/403.*admit the subject \\"stranger\\"/);
    expect(await trailOf(world.fjell, { kind: 'REFUSAL', first: 1 })).toMatchObject([
      { action: 'signIn', actor: { name: 'subject stranger' } },
    ]);
    for (const name of ['kyst', 'norway']) await expect(signIn('ola', name)).rejects.toThrow(/403/);
    await admit('ola', { holderId: null });
    expect((await (await signIn('ola', 'norway')).run(ops.WhoAmIDocument)).viewer).toMatchObject({
      role: 'ADMINISTRATION',
      country: 'NO',
    });
    expect((await (await signIn('ola')).run(ops.WhoAmIDocument)).viewer.role).toBe('HOLDER');
  });

  test('a code is good once, in the tab that asked for it, at the provider that gave it', async () => {
    await admit('per');
    const newAttempt = () => attempt(world.hub, shared, 'fjell', 'per');
    const other = await newAttempt();
    expect((await finish('fjell', { ...(await newAttempt()), verifier: other.verifier })).status).toBe(401);
    const own = await newAttempt();
    expect((await finish('fjell', { ...own, state: other.state })).status).toBe(401);
    expect((await finish('kyst', own)).status).toBe(401);
    expect((await finish('fjell', own, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
    expect((await finish('fjell', own, { 'content-type': 'text/plain' })).status).toBe(403);
    for (const [name, body] of [
      ['nobody', own],
      ['fjell', { ...own, consoleUrl: 'javascript:0' }],
      ['fjell', {}],
    ] as const)
      expect((await finish(name, body)).status).toBe(400);
    const answer = await finish('fjell', own);
    expect([answer.status, answer.headers.get('set-cookie')]).toEqual([200, null]);
    expect((await finish('fjell', own)).status).toBe(401);
  });

  test('a sign-in ends after its hours, and an admission on its day', async () => {
    const { hub, norway } = world;
    const expiresAt = inDays(hub, 2);
    const { id } = await admit('guest', { expiresAt });
    const guest = await signIn('guest');
    const socket = await listening(hub.url, guest);
    hub.nowMs += 10 * 3_600_000 - 1;
    expect(await mayEnter(guest)).toBe('OK');
    hub.nowMs++;
    expect([await mayEnter(guest), await socket.closed]).toEqual(['UNAUTHENTICATED', 4403]);

    hub.nowMs = Date.parse(expiresAt) - 1;
    const late = await signIn('guest');
    const lateSocket = await listening(hub.url, late);
    hub.nowMs++;
    expect([await mayEnter(late), await lateSocket.closed]).toEqual(['UNAUTHENTICATED', 4403]);
    await until(async () =>
      (await norway.run(ops.PeopleDocument)).people.nodes.some(
        (each) => each.id === id && each.removedAt === expiresAt,
      ),
    );
  });

  test("a person's oldest sign-in gives way", async () => {
    await admit('busy');
    const first = await signIn('busy');
    for (let count = 1; count <= MAX_SIGN_INS; count++) {
      expect(await mayEnter(first)).toBe('OK');
      world.hub.nowMs++;
      await signIn('busy');
    }
    expect(await mayEnter(first)).toBe('UNAUTHENTICATED');
  });
});

describe('access tokens', () => {
  test("a portal's token has its person's scopes, and its socket closes when it expires", async () => {
    const { hub } = world;
    const portal = hub.clientWith(await shared.portalToken());
    expect((await portal.run(ops.WhoAmIDocument)).viewer).toMatchObject({
      holder: { code: 'fjell' },
      person: { name: 'Portal' },
    });
    await expect(saveStation(portal, 'Refused', inside('NO', 5))).rejects.toThrow('FORBIDDEN');
    const socket = await listening(hub.url, portal);
    hub.nowMs = Date.now() + 600_000;
    expect([await mayEnter(portal), await socket.closed]).toEqual(['UNAUTHENTICATED', 4403]);
  });

  test('every token that is not just right is refused', async () => {
    const nowS = Math.floor(Date.now() / 1000);
    const withSharedSecret = shared.tokenWith({}, { alg: 'HS256' }, null);
    const tokens = {
      right: shared.tokenWith({}),
      'wrong audience': await shared.portalToken('urn:example:other'),
      "another party's audience": await shared.portalToken(AT_NORWAY),
      "another party's provider": await rival.portalToken(),
      'for two parties': shared.tokenWith({ aud: [AUDIENCE, AT_NORWAY] }),
      'an ID token': shared.tokenWith({ aud: 'hub' }),
      'wrong issuer': shared.tokenWith({ iss: `${shared.issuer}/other` }),
      "a rival that claims the other's issuer": rival.tokenWith({ iss: shared.issuer }),
      unsigned: shared.tokenWith({}, { alg: 'none' }, null),
      'signature cut off': shared.tokenWith({}, {}, null),
      'shared secret':
        withSharedSecret + createHmac('sha256', 'secret').update(withSharedSecret.slice(0, -1)).digest('base64url'),
      'wrong key': shared.tokenWith({}, {}, generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey),
      expired: shared.tokenWith({ exp: nowS - 5 }),
      endless: shared.tokenWith({ exp: undefined }),
      early: shared.tokenWith({ nbf: nowS + 300 }),
      'no subject': shared.tokenWith({ sub: undefined, email: PORTAL }),
      'odd subject': shared.tokenWith({ sub: 'a\0b' }),
      'bound to its sender': shared.tokenWith({ cnf: { jkt: 'x' } }),
      garbage: 'a.b.c',
    };
    const codes: Record<string, unknown> = {};
    for (const [name, token] of Object.entries(tokens)) codes[name] = await withToken(token);
    expect(codes).toEqual(
      Object.fromEntries(Object.keys(tokens).map((name) => [name, name === 'right' ? 'OK' : 'UNAUTHENTICATED'])),
    );
  });

  test('a new signing key is taken up, and the withdrawn one is then refused', async () => {
    const old = await shared.portalToken();
    expect(await withToken(old)).toBe('OK');
    await shared.rotateKey();
    expect([await withToken(await shared.portalToken()), await withToken(old)]).toEqual(['OK', 'UNAUTHENTICATED']);
  });

  test('while the provider is down, those who are in stay in, and others are asked to try again', async () => {
    const { hub, fjell } = world;
    await admit('steady');
    const [steady, token, halfway] = [
      await signIn('steady'),
      await shared.portalToken(),
      await attempt(hub, shared, 'fjell', 'steady'),
    ];
    await withToken(token);
    await shared.stop();
    expect((await finish('fjell', halfway)).status).toBe(503);
    await shared.untilHubAsksAgain();
    expect([await mayEnter(steady), await withToken(token), await mayEnter(fjell)]).toEqual(['OK', 'OK', 'OK']);
    expect((await postJson(`${hub.url}/sign-in/fjell/start`, { consoleUrl: hub.url })).status).toBe(503);
    const withUnknownKey = shared.tokenWith({}, { kid: 'new' });
    expect(await withToken(withUnknownKey)).toBe('SERVICE_UNAVAILABLE');
    expect(await (await RawSocket.signIn(hub.url, withUnknownKey)).closed).toBe(1013);
    await shared.listen();
    await shared.untilHubAsksAgain();
    expect(await mayEnter(await signIn('steady'))).toBe('OK');
  });
});

describe('managing people', () => {
  test("a holder's manager admits to that holder only, and gives no more than they have", async () => {
    const { hub, kyst, skog, sweden } = world;
    const expiresAt = inDays(hub, 50);
    await admit('boss', { scopes: ['READ', 'PEOPLE'], expiresAt });
    const boss = await signIn('boss');
    const junior = await admit('junior', { holderId: null, scopes: ['READ'] }, boss);
    expect(junior).toMatchObject({ holder: { code: 'fjell' }, provider: { name: 'fjell' }, expiresAt });
    const providerId = (await kyst.run('{ identityProviders { id } }')).identityProviders[0].id;
    const refusal = (client: Client, terms: Partial<ops.AdmitPersonInput>) =>
      client.refusal(ops.AdmitPersonDocument, { subject: 'new', name: 'New', scopes: ['READ'], ...terms });
    expect(await refusal(boss, { holderId: kyst.id })).toEqual(['FORBIDDEN']);
    expect(await refusal(sweden, { holderId: kyst.id })).toEqual(['FORBIDDEN']);
    expect(await refusal(sweden, { holderId: skog.id })).toEqual(['WRONG_STATE providerId']);
    expect(await refusal(boss, { providerId })).toEqual(['NOT_FOUND providerId']);
    expect(await refusal(boss, { scopes: ['READ', 'WRITE'] })).toEqual(['INVALID scopes']);
    expect(await refusal(boss, { scopes: ['PEOPLE'] })).toEqual(['INVALID scopes']);
    expect(await refusal(boss, { expiresAt: inDays(hub, 51) })).toEqual(['INVALID expiresAt']);
    expect(await refusal(boss, { subject: 'junior' })).toEqual(['DUPLICATE subject']);
    expect(await refusal(boss, { subject: 'å' })).toEqual(['INVALID subject']);
    expect(await refusal(boss, { name: ' ' })).toEqual(['INVALID name']);

    const lasting = await admit('lasting', { scopes: ['READ'] });
    expect(await boss.refusal(ops.UpdatePersonDocument, { personId: lasting.id, scopes: ['READ', 'PEOPLE'] })).toEqual([
      'INVALID expiresAt',
    ]);
    expect(await boss.refusal(ops.UpdatePersonDocument, { personId: junior.id, scopes: ['READ', 'KEYS'] })).toEqual([
      'INVALID scopes',
    ]);
    expect(await boss.refusal(ops.RemovePersonDocument, { personId: junior.id, withKeysTheyMade: true })).toEqual([
      'FORBIDDEN',
    ]);
    expect(await sweden.refusal(ops.RemovePersonDocument, { personId: junior.id })).toEqual(['NOT_FOUND personId']);
    for (const client of [kyst, sweden, world.analyst])
      expect((await client.run(ops.PeopleDocument)).people.nodes).toEqual([]);
  });

  test('new scopes hold from the next request, also on an open socket', async () => {
    const { id } = await admit('demoted');
    const person = await signIn('demoted');
    const remove = () => codeOf(person.send(ops.DeleteStationDocument, { input: { stationId: 'none' } }, 'ws'));
    expect(await remove()).toBe('OK');
    await world.norway.act(ops.UpdatePersonDocument, { personId: id, scopes: ['READ'] });
    expect(await remove()).toBe('FORBIDDEN');
    expect(await trailOf(world.fjell, { subjectId: id, first: 1 })).toMatchObject([
      { action: 'updatePerson', detail: 'Scopes: READ.' },
    ]);
  });

  test('removing a person ends their sign-ins, tokens and sockets on every replica, and can take their keys', async () => {
    const { hub, norway } = world;
    const { id } = await admit('leaver', { scopes: ['READ', 'KEYS'] });
    const [leaver, token] = [await signIn('leaver'), hub.clientWith(shared.tokenWith({ sub: 'leaver' }))];
    const key = await makeKey(hub, leaver, { role: 'HOLDER' });
    expect(key.made.expiresAt).toBeNull();
    const replica = await hub.replica();
    try {
      const sockets = await Promise.all([leaver, token, key].map((client) => listening(replica.url, client)));
      const { alsoRevoked } = await norway.act(ops.RemovePersonDocument, { personId: id, withKeysTheyMade: true });
      expect(alsoRevoked).toEqual([{ id: key.made.id }]);
      expect(await Promise.all(sockets.map(({ closed }) => closed))).toEqual([4403, 4403, 4403]);
    } finally {
      await replica.shutDown();
    }
    expect(await withToken(token.key)).toBe('UNAUTHENTICATED');
    await expect(signIn('leaver')).rejects.toThrow(/403/);
    await admit('leaver');
    expect([await mayEnter(leaver), await mayEnter(await signIn('leaver'))]).toEqual(['UNAUTHENTICATED', 'OK']);
  });

  test('a channel stops when its person is removed, or its key expires', async () => {
    const { hub, norway, fjell } = world;
    const { id: personId } = await admit('hooked');
    const key = await makeKey(hub, norway, { role: 'HOLDER', holderId: fjell.id, expiresAt: inDays(hub, 20) });
    const states = async () =>
      (await fjell.run(ops.DeliveryChannelsDocument)).deliveryChannels.nodes.map(({ state }) => state).join();
    for (const [at, client] of [await signIn('hooked'), key].entries())
      await client.act(ops.CreateWebhookChannelDocument, { url: `${hub.url}/hook-${at}`, eventKinds: ['CASE_SENT'] });
    await norway.act(ops.RemovePersonDocument, { personId });
    await until(async () => (await states()) === 'KEY_REVOKED,ACTIVE');
    hub.nowMs = Date.parse(key.made.expiresAt!);
    await until(async () => (await states()) === 'KEY_REVOKED,KEY_REVOKED');
  });

  test('removing a provider removes its people', async () => {
    await admit('last', { holderId: world.kyst.id });
    const last = await signIn('last', 'kyst');
    expect(await removeProvider(world.hub.hub, 'kyst')).toBe(1);
    expect(await mayEnter(last)).toBe('UNAUTHENTICATED');
    expect(await (await fetch(`${world.hub.url}/sign-in`)).json()).toEqual({
      needsFirstKey: false,
      providers: [
        { name: 'fjell', party: 'fjell mobil', country: 'NO' },
        { name: 'norway', party: "Norway's administration", country: 'NO' },
      ],
    });
  });
});
