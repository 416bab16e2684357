import { existsSync } from 'node:fs';
import { addProvider, updateProvider } from '../../src/services/people/providers';
import { connect, signInAs, trailOf } from '../api/access/support';
import * as ops from '../generated/operations';
import { runCli } from '../support/cli';
import { createDatabase } from '../support/database';
import { AUDIENCE, CLIENT, TestProvider } from '../support/identity-provider';
import { ServeProcess } from '../support/process';
import { startWorld, type World } from '../support/world';

let world: World;
let provider: TestProvider;
beforeAll(async () => {
  world = await startWorld();
  provider = await TestProvider.start(`${world.hub.url}/sign-in/fjell`);
});
afterAll(() => Promise.all([world.hub.stop(), provider.stop()]));

const cli = (line: string, env = {}) =>
  runCli(line.split(' '), { env: { BORDERBAND_DATABASE: world.hub.database.location, ...env } });

test('a provider is added, corrected, listed and removed beside a running server, and its secret is never shown', async () => {
  const { hub, norway, fjell } = world;
  const added = await cli(
    `provider add fjell --holder fjell --issuer ${provider.issuer} --client-id hub --client-secret wrong`,
  );
  expect(added).toMatchObject({ status: 0, stdout: expect.stringContaining('/sign-in/fjell') });
  await norway.act(ops.AdmitPersonDocument, { holderId: fjell.id, subject: 'kari', name: 'Kari', scopes: ['READ'] });
  await expect(signInAs(hub, provider, 'fjell', 'kari')).rejects.toThrow('invalid_client');
  await cli('provider update fjell --session-hours 2', { BORDERBAND_CLIENT_SECRET: CLIENT.clientSecret });
  await signInAs(hub, provider, 'fjell', 'kari');
  expect((await cli('provider list')).stdout).toBe(`fjell\tfjell\t${provider.issuer}\thub\t\t2 h\n`);
  expect((await cli('provider remove fjell')).stdout).toBe('Removed fjell and 1 person.\n');

  const byOperator = (await trailOf(fjell)).filter(({ actor }) => actor.name === 'command line');
  expect(byOperator.map(({ action, subjectName }) => `${action} ${subjectName}`)).toEqual([
    'provider remove fjell',
    'provider remove Kari',
    'provider update fjell',
    'provider add fjell',
  ]);
  const { stdout } = await cli('audit --since 2026-01-01');
  for (const text of ['"provider add"', '"skog"']) expect(stdout).toContain(text);
  expect(stdout).not.toContain(CLIENT.clientSecret);
});

test('a provider that could not work, or could be mistaken for another, is refused by name', async () => {
  const { hub } = world;
  await connect(hub, provider, { name: 'norway', country: 'NO' });
  const add = (changes: object) =>
    addProvider(hub.hub, {
      name: 'sweden',
      country: 'SE',
      holderId: null,
      issuer: provider.issuer,
      clientId: 'se',
      ...changes,
    });
  await expect(add({ name: 'norway' })).rejects.toThrow('Another provider has that name');
  await expect(add({ name: '../x' })).rejects.toThrow('small letters');
  await expect(add({ issuer: 'ftp://localhost' })).rejects.toThrow("--issuer: Must be the provider's https address");
  await expect(add({ issuer: `${provider.issuer}/` })).rejects.toThrow(`It calls itself ${provider.issuer}`);
  await expect(add({ issuer: hub.url })).rejects.toThrow("--issuer: Cannot read the provider's settings");
  await expect(add({ audience: AUDIENCE })).rejects.toThrow('Another provider has that issuer and audience');
  await expect(add({ audience: CLIENT.clientId })).rejects.toThrow('an ID token would pass');
  await expect(updateProvider(hub.hub, 'norway', { clientId: AUDIENCE })).rejects.toThrow('an ID token would pass');
});

test("a limited key is made and revoked on the command line, and its holder's trail says so", async () => {
  const made = await cli('key create --holder kyst --label Nightly --scopes read,keys --expires-at 2099-01-01');
  const { viewer } = await world.hub.clientWith(made.stdout.trim()).run(ops.WhoAmIDocument);
  expect(viewer.apiKey).toMatchObject({ scopes: ['READ', 'KEYS'], expiresAt: '2099-01-01T00:00:00.000Z' });
  expect((await cli('key list --long')).stdout).toContain('\tactive\tNightly\tREAD,KEYS\t2099-01-01T00:00:00.000Z\t');
  await cli(`key revoke ${viewer.apiKey!.id}`);
  const filter = { subjectId: viewer.apiKey!.id };
  expect(await trailOf(world.kyst, filter)).toMatchObject([
    { action: 'key revoke', actor: { name: 'command line' }, actorId: null },
    { action: 'key create', subjectName: 'Nightly' },
  ]);
  expect(await trailOf(world.sweden, filter)).toEqual([]);
  for (const [flag, value] of [
    ['--scopes', 'ALL'],
    ['--expires-at', '2099-02-30'],
  ])
    expect(await cli(`key create --analyst ${flag} ${value}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(flag),
    });
});

test('only some commands create a database, and a new server says how to get the first key', async () => {
  const { location, drop } = await createDatabase('sqlite');
  try {
    expect([(await cli(`audit --database ${location}`)).status, existsSync(location)]).toEqual([2, false]);
    const server = new ServeProcess(location);
    await server.listening.finally(() => server.stop());
    expect(server.log).toContain(`borderband key create --administration NO --database ${location}`);
  } finally {
    await drop();
  }
});
