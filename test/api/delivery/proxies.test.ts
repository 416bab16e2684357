import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import tls from 'node:tls';
import { proxyFor } from '../../../src/services/outbound';
import * as ops from '../../generated/operations';
import { runCli } from '../../support/cli';
import { startForwardProxy } from '../../support/forward-proxy';
import { describeWithProgram, works } from '../../support/programs';
import { scratchFolders } from '../../support/terrain';
import { serveTiles } from '../../support/tile-server';
import { startWorld, type World } from '../../support/world';
import { causeEvent, deleteChannels, deliveryOf } from './support';

const folder = scratchFolders();
const NO_PROXIES = { http_proxy: '', https_proxy: '', no_proxy: '', HTTP_PROXY: '', HTTPS_PROXY: '', NO_PROXY: '' };
let proxy: Awaited<ReturnType<typeof startForwardProxy>>;
beforeEach(async () => void (proxy = await startForwardProxy()));
afterEach(() => proxy.stop());

test.each([
  ['https://a.example', { HTTPS_PROXY: 'http://p:1', HTTP_PROXY: 'http://p:2' }, 'p:1'],
  ['http://a.example', { HTTPS_PROXY: 'http://p:1' }, undefined],
  ['https://a.example', { https_proxy: 'p:3', HTTPS_PROXY: 'http://p:1' }, 'p:3'],
  ['https://a.example', { HTTPS_PROXY: 'p:1', NO_PROXY: 'b.test, .example' }, undefined],
  ['https://a.example', { HTTPS_PROXY: 'p:1', NO_PROXY: 'a.example:443' }, undefined],
  ['https://a.example', { HTTPS_PROXY: 'p:1', NO_PROXY: 'ample,a.example:80,' }, 'p:1'],
  ['https://[::1]', { HTTPS_PROXY: 'p:1', NO_PROXY: '::1' }, undefined],
  ['https://a.example', { HTTPS_PROXY: 'p:1', NO_PROXY: '*' }, undefined],
])('%s with %j goes through %s', (url, variables, host) => {
  const environment = jest.replaceProperty(process, 'env', variables);
  const chosen = proxyFor(new URL(url));
  environment.restore();
  expect(chosen?.host).toBe(host);
});

describe('terrain download', () => {
  const download = (source: string, env: object) =>
    runCli(['terrain', 'download', folder(), '--source', source, '--within-km', '1', '--retries', '0'], {
      env: { ...NO_PROXIES, ...env },
    });

  test('goes through the proxy of the environment, and does not print its password', async () => {
    const { url, requests } = await serveTiles();
    const { status, stderr } = await download(url, { HTTP_PROXY: proxy.url() });
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('p%40ss')]);
    expect(proxy.asked).toEqual(requests.map(() => expect.stringContaining(`GET ${url}/Copernicus`)));
  });

  test('asks HTTPS_PROXY for a tunnel, and says when it refuses', async () => {
    const source = (await serveTiles()).url.replace('http', 'https');
    const { status, stderr } = await download(source, { HTTPS_PROXY: proxy.url('wrong') });
    expect([status, stderr, proxy.asked[0]]).toEqual([
      1,
      expect.stringContaining('407'),
      `CONNECT ${new URL(source).host}`,
    ]);
  });
});

describeWithProgram('openssl', works('openssl', 'version'), () => {
  let world: World;
  let receiver: Server;
  let port: number;
  const hosts: string[] = [];
  beforeAll(async () => {
    const [key, cert] = ['key', 'cert'].map((name) => join(folder(), name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=hooks.invalid';
    const names = ['-addext', 'subjectAltName=DNS:hooks.invalid'];
    execFileSync('openssl', [...request.split(' '), ...names, '-keyout', key, '-out', cert], { stdio: 'ignore' });
    receiver = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, ({ headers }, response) => {
      hosts.push(headers.host!);
      response.end();
    });
    await once(receiver.listen(0, '127.0.0.1'), 'listening');
    ({ port } = receiver.address() as AddressInfo);
    // The hub trusts that certificate as it would one named in NODE_EXTRA_CA_CERTS.
    const { connect } = tls;
    const ca = readFileSync(cert);
    jest.spyOn(tls, 'connect').mockImplementation((options) => connect({ ...(options as unknown as object), ca }));
    world = await startWorld();
  });
  afterAll(async () => {
    await world.hub.stop();
    receiver.close();
  });

  async function restart(webhookProxy: string, allowPrivateWebhooks = true) {
    await world.hub.shutDown();
    const resolveHost = async () => ['127.0.0.1'];
    await world.hub.boot({ hub: { delivery: { webhookProxy, allowPrivateWebhooks, resolveHost } } });
  }
  const hook = async (host: string) => {
    await deleteChannels(world.fjell);
    await world.fjell.act(ops.CreateWebhookChannelDocument, { url: `https://${host}:${port}/` });
  };
  const attempt = async () => deliveryOf(world.fjell, await causeEvent(world), ({ attempts }) => attempts);

  test("a webhook's proxy is given the judged address, and TLS still checks the name", async () => {
    await restart(proxy.url());
    await hook('hooks.invalid');
    expect(await attempt()).toMatchObject({ state: 'DELIVERED' });
    await hook('other.invalid');
    expect((await attempt()).failure).toBe('The connection failed (ERR_TLS_CERT_ALTNAME_INVALID).');
    expect([hosts, proxy.asked]).toEqual([[`hooks.invalid:${port}`], Array(2).fill(`CONNECT 127.0.0.1:${port}`)]);
  });

  test('a refusal by the proxy is tried again, and a private address never reaches it', async () => {
    await restart(proxy.url('wrong'));
    await hook('hooks.invalid');
    expect(await attempt()).toMatchObject({ state: 'PENDING', failure: "The hub's proxy answered 407." });
    await restart(proxy.url(), false);
    expect((await attempt()).failure).toContain('is not a public address');
    expect(proxy.asked).toHaveLength(1);
  });
});
