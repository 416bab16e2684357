import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pageRoutes } from '../../src/server/page-routes';
import { TestHub } from '../support/hub';

describe('the pages, without a browser', () => {
  const webFolder = mkdtempSync(join(tmpdir(), 'borderband-web-'));
  let hub: TestHub;
  beforeAll(async () => {
    writeFileSync(join(webFolder, 'console.html'), '<!doctype html>');
    hub = await TestHub.start({ server: { webFolder } });
  });
  afterAll(async () => {
    await hub.stop();
    rmSync(webFolder, { recursive: true });
  });

  test("the console's policy allows nothing inline and no other host", async () => {
    const policy = (await fetch(hub.url)).headers.get('content-security-policy')!;
    expect(policy).toContain("default-src 'none'");
    const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
    expect(new Set(sources)).toEqual(new Set(["'none'", "'self'"]));
  });

  test('a page that is not built says how to build it', async () => {
    const response = await fetch(`${hub.url}/graphiql`);
    expect([response.status, await response.text()]).toEqual([503, expect.stringContaining('npm run build')]);
  });

  test('only the demo hands out keys', async () => {
    expect((await fetch(`${hub.url}/demo/keys`)).status).toBe(404);
  });

  test.each(['tiles.example.org/{z}/{x}/{y}.png', 'https://tiles.example.org/{z}.png', 'https://a b/{z}/{x}/{y}.png'])(
    'the tile address %s is refused',
    (tileUrl) => expect(() => pageRoutes({ demo: false, tileUrl })).toThrow('--tile-url'),
  );
});
