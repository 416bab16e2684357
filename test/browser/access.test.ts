import { generateKeyPairSync } from 'node:crypto';
import type { Page } from 'playwright-core';
import { connect, inDays, makeKey, mayEnter } from '../api/access/support';
import * as ops from '../generated/operations';
import { TestHub } from '../support/hub';
import { TestProvider } from '../support/identity-provider';
import { inside, saveStation, startWorld, type World } from '../support/world';
import { act, button, describeInBrowser, downloaded, expectText, fill, link, loaded } from './browser';

const REFUSED_REQUEST = /status of (401|403|503)/;

describeInBrowser('people, keys and the audit trail', (browsing) => {
  let world: World;
  let provider: TestProvider;

  beforeAll(async () => {
    const { hub, fjell } = (world = await startWorld({ server: { webFolder: browsing().webFolder } }));
    provider = await TestProvider.start(`${hub.url}/sign-in/fjell`);
    await connect(hub, provider, { name: 'fjell', country: 'NO', holderId: fjell.id });
    await admit('kari');
  });
  afterAll(() => Promise.all([world.hub.stop(), provider.stop()]));

  const admit = (subject: string) =>
    world.norway.act(ops.AdmitPersonDocument, { holderId: world.fjell.id, subject, name: subject, scopes: ['READ'] });
  const open = (visit: { key?: string; path?: string } = {}) =>
    browsing().open(world.hub.url, { ...visit, origins: [provider.issuer] });
  const isIn = (page: Page) => page.locator('.connection.up').waitFor({ state: 'attached' });
  const secretOf = (page: Page) => page.evaluate<string>(`sessionStorage.getItem('borderband.key')`);
  const rowOf = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });
  async function logIn(page: Page, user: string) {
    await button(page, 'fjell mobil').click();
    await fill(page, { User: user });
    await button(page, 'Log in').click();
  }

  test('a newcomer learns their subject, is admitted, signs in to the view that they asked for, and signs out', async () => {
    browsing().tolerate(REFUSED_REQUEST);
    const page = await open({ path: '#/people' });
    await logIn(page, 'u-1234');
    await expectText(page.getByRole('status'), 'admit the subject "u-1234"');

    const admin = await open({ key: world.norway.key, path: '#/people' });
    await act(admin, 'Admit a person', { Name: 'Ola Nordmann', Subject: 'u-1234', 'Write: ': true });
    await expectText(rowOf(admin, 'Ola Nordmann'), /fjell mobil.*Read, Write.*Active/);

    await logIn(page, 'u-1234');
    await loaded(page, 'People');
    await expectText(rowOf(page, 'Ola Nordmann'), 'You');
    expect([new URL(page.url()).hash, await button(page, 'Admit a person').count()]).toEqual(['#/people', 0]);
    await page.reload();
    await isIn(page);

    const session = world.hub.clientWith(await secretOf(page));
    await Promise.all([page.waitForResponse(/sign-out$/), button(page, 'Sign out').click()]);
    expect(await mayEnter(session)).toBe('UNAUTHENTICATED');
    // The provider still remembers the browser, and is told to ask anyway.
    await button(page, 'fjell mobil').click();
    await button(page, 'Cancel').click();
    await expectText(page.getByRole('status'), 'access_denied');
  });

  test('a page leaves when its sign-in expires, and when its person is removed', async () => {
    browsing().tolerate(REFUSED_REQUEST);
    await admit('leaver');
    const page = await open();
    await logIn(page, 'leaver');
    await isIn(page);
    world.hub.nowMs += 10 * 3_600_000;
    await expectText(page.getByRole('main'), 'Your sign-in has ended.');
    await button(page, 'fjell mobil').click();
    await isIn(page);

    const admin = await open({ key: world.norway.key, path: '#/people' });
    await act(admin, button(rowOf(admin, 'leaver'), 'Change'), { Name: 'The leaver', 'Keys: ': true });
    await expectText(rowOf(admin, 'The leaver'), 'Read, Keys');
    await act(admin, button(rowOf(admin, 'leaver'), 'Remove'));
    await expectText(page.getByRole('main'), 'Your sign-in has ended.');
  });

  test('another site can neither sign the browser in as someone else, nor act as the person in it', async () => {
    browsing().tolerate(/CORS|ERR_FAILED|status of 40\d|NotSameOrigin/);
    const { url } = world.hub;
    const page = await open();
    const start = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ consoleUrl: url }),
    };
    const started = (await (await fetch(`${url}/sign-in/fjell/start`, start)).json()) as { url: string };
    const planted = await provider.logIn(started.url, 'kari');
    // The tab has an attempt of its own under way, and so does not give up merely for want of one.
    await button(page, 'fjell mobil').click();
    await page.getByLabel('User').waitFor();
    await page.goto(planted.href);
    await expectText(page.getByRole('status'), 'was not begun in this tab');

    await logIn(page, 'kari');
    await isIn(page);
    const elsewhere = await page.context().newPage();
    await elsewhere.goto(`${provider.issuer}/interaction/any`);
    for (const path of ['sign-out', 'graphql', 'imports', 'sign-in/fjell/start']) {
      const forge = `fetch('${url}/${path}', { method: 'POST', mode: 'no-cors', credentials: 'include', body: '{}' }).catch(() => {})`;
      const [response] = await Promise.all([
        elsewhere.waitForResponse(`${url}/${path}`),
        elsewhere.evaluate(`void ${forge}`),
      ]);
      expect([path, response.status()]).toEqual([path, path.startsWith('sign-in') ? 403 : 401]);
    }
    expect(await page.context().cookies(url)).toEqual([]);
    expect(await mayEnter(world.hub.clientWith(await secretOf(page)))).toBe('OK');
  });

  test('an ID token with a wrong issuer, audience, nonce or signature, or past its time, signs nobody in', async () => {
    browsing().tolerate(REFUSED_REQUEST);
    const otherKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
    const faults: [RegExp, (claims: object) => string][] = [
      [/"iss"/, (claims) => provider.tokenWith({ ...claims, iss: `${provider.issuer}/other` })],
      [/"aud"/, (claims) => provider.tokenWith({ ...claims, aud: 'public' })],
      [/"nonce"/, (claims) => provider.tokenWith({ ...claims, nonce: 'other' })],
      [/"exp"/, (claims) => provider.tokenWith({ ...claims, exp: 1_000_000_000 })],
      [/"alg"/, (claims) => provider.tokenWith(claims, { alg: 'none' }, null)],
      [/signature/, (claims) => provider.tokenWith(claims, {}, otherKey)],
    ];
    const page = await open();
    try {
      for (const [reason, tamper] of faults) {
        provider.tamper = tamper;
        await logIn(page, 'kari');
        await expectText(page.getByRole('status'), reason);
        expect(await secretOf(page)).toBeNull();
      }
      provider.tamper = (claims) => provider.tokenWith(claims);
      await logIn(page, 'kari');
      await isIn(page);
    } finally {
      provider.tamper = undefined;
    }
  });

  test('a provider that is down says so, and signing in works again when it is back with a new signing key', async () => {
    browsing().tolerate(REFUSED_REQUEST);
    await provider.stop();
    await provider.untilHubAsksAgain();
    const page = await open();
    await button(page, 'fjell mobil').click();
    await expectText(page.getByRole('alert'), 'does not answer');
    await provider.listen();
    await provider.rotateKey();
    await logIn(page, 'kari');
    await isIn(page);
  });

  test('a holder makes a limited key, and finds and exports what was done with another', async () => {
    const { hub, norway, fjell } = world;
    const own = await makeKey(hub, norway, {
      role: 'HOLDER',
      holderId: fjell.id,
      label: 'Manager',
      scopes: ['READ', 'WRITE', 'KEYS'],
    });
    const page = await open({ key: own.key, path: '#/keys' });
    await act(page, 'Create a key', {
      'What it is for (optional)': 'Nightly <job>',
      'Expires on (optional)': inDays(hub, 5).slice(0, 10),
    });
    await expectText(rowOf(page, 'Nightly <job>'), /Read, Write.*None recorded.*Expires in [45] days/);
    await saveStation(hub.clientWith(await page.locator('.secret').innerText()), 'Hilltop', inside('NO', 5));

    await link(rowOf(page, 'Nightly <job>'), 'Audit trail').click();
    await loaded(page, 'Audit trail');
    expect(await page.locator('tbody tr').allInnerTexts()).toEqual([
      expect.stringMatching(/Nightly <job>.*Save station.*Hilltop/s),
    ]);
    const { name, text } = await downloaded(page, () => button(page, 'Export as CSV').click());
    expect([name, text.trimEnd().split('\r\n').length]).toEqual([expect.stringMatching(/^audit-.*\.csv$/), 2]);
    await link(page, 'Show all.').click();
    await fill(page, { Show: 'Exports' });
    await expectText(page.locator('tbody'), /^[^]*Manager[^]*GET \/exports\/audit/);
  });

  test('a key that only reads is offered no button that writes', async () => {
    const { hub, norway, fjell } = world;
    const { id } = await saveStation(fjell, 'Looked at', inside('NO', 1));
    const reading = await makeKey(hub, norway, {
      role: 'HOLDER',
      holderId: fjell.id,
      label: 'Viewer',
      scopes: ['READ'],
    });
    const offers = [
      [`#/stations/${id}`, 'Looked at', /^(Save|Delete|Request coordination)/],
      ['#/spectrum', 'Spectrum', /^Declare/],
    ] as const;
    for (const [path, title, name] of offers) {
      const counts = [];
      for (const { key } of [fjell, reading]) {
        const page = await open({ key, path });
        await loaded(page, title);
        counts.push(await page.getByRole('button', { name }).count());
      }
      expect([path, counts[0] > 0, counts[1]]).toEqual([path, true, 0]);
    }
  });

  test('a new hub says how to get its first key', async () => {
    const hub = await TestHub.start({ server: { webFolder: browsing().webFolder } });
    try {
      await expectText((await browsing().open(hub.url)).getByRole('main'), 'borderband key create --administration NO');
    } finally {
      await browsing()
        .endTest()
        .finally(() => hub.stop());
    }
  });
});
