import { source as axeSource } from 'axe-core';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContext, type Locator, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const NO_BACKGROUND_TRAFFIC = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
// Chromium takes only the last such list, so this repeats those of Playwright's that keep it quiet and predictable.
const FEATURES_OFF = [
  ...[
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
  ...['AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'PaintHolding', 'ThirdPartyStoragePartitioning'],
  // These start more processes for each window, which cost more than the page itself.
  ...['SpareRendererForSitePerProcess', 'WebUIOmniboxAimPopup', 'WebUIOmniboxPopup'],
];
/** A guard against hangs, not a measure of speed. */
const WAIT_MS = 60_000;

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));

export const WIDE = { width: 1360, height: 850 };
export const NARROW = { width: 360, height: 740 };

interface Visit {
  key?: string;
  /** Such as `#/map`. */
  path?: string;
  viewport?: typeof WIDE;
  /** The test's own servers, other than the hub, that the page may ask. */
  origins?: string[];
}

/** Chromium and the built pages. A test fails if a page logs an error, breaks its policy or asks another host. */
export class Browsing {
  readonly webFolder = mkdtempSync(join(tmpdir(), 'borderband-web-'));
  private browser?: Browser;
  private readonly contexts: BrowserContext[] = [];
  private readonly faults: string[] = [];
  private expected?: RegExp;

  async start() {
    execFileSync(process.execPath, [join(__dirname, '../../scripts/build-web.cjs'), this.webFolder]);
    this.browser = await chromium.launch({
      executablePath,
      args: [...NO_BACKGROUND_TRAFFIC, `--disable-features=${FEATURES_OFF.join()}`],
    });
  }

  /** A browser of its own, which shares nothing with the others. */
  async open(url: string, { key, path = '', viewport = WIDE, origins = [] }: Visit = {}) {
    const context = await this.browser!.newContext({ viewport, timezoneId: 'Europe/Oslo' });
    this.contexts.push(context);
    context.setDefaultTimeout(WAIT_MS);
    const watch = (address: string) => {
      const { origin } = new URL(address.replace(/^ws/, 'http'));
      if (!address.startsWith('data:') && ![new URL(url).origin, ...origins].includes(origin))
        this.faults.push(`Asked ${address}`);
    };
    context.on('request', (request) => watch(request.url()));
    // Chromium logs each breach of the content security policy as an error.
    context.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    context.on('weberror', (error) => this.faults.push(String(error.error().stack)));
    const page = await context.newPage();
    page.on('websocket', (socket) => watch(socket.url()));
    await page.goto(new URL(path, url).href);
    if (key) await signIn(page, key);
    return page;
  }

  /** For a test that makes requests fail on purpose. */
  tolerate(errors: RegExp) {
    this.expected = errors;
  }

  async endTest() {
    const faults = this.faults.filter((fault) => !this.expected?.test(fault));
    await Promise.all(this.contexts.splice(0).map((context) => context.close()));
    this.faults.length = 0;
    this.expected = undefined;
    expect(faults).toEqual([]);
  }

  async stop() {
    await this.browser?.close();
    rmSync(this.webFolder, { recursive: true, force: true });
  }
}

export function describeInBrowser(name: string, body: (browsing: () => Browsing) => void) {
  if (!executablePath) {
    const advice = 'no Chromium was found. Install it, or set CHROMIUM_PATH.';
    if (process.env.REQUIRE_BROWSER === '1') throw new Error(`REQUIRE_BROWSER is set, but ${advice}`);
    process.stderr.write(`SKIPPED browser tests of ${name}: ${advice}\n`);
  }
  (executablePath ? describe : describe.skip)(name, () => {
    let browsing: Browsing;
    beforeAll(() => (browsing = new Browsing()).start());
    afterEach(() => browsing.endTest());
    afterAll(() => browsing.stop());
    body(() => browsing);
  });
}

export async function signIn(page: Page, key: string) {
  await page.getByLabel('API key').fill(key);
  await page.keyboard.press('Enter');
  await page.locator('.connection.up').waitFor({ state: 'attached' });
}

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string | RegExp) => within.getByRole('link', { name, exact: true });
export const card = (page: Page, name: string | RegExp) => page.getByRole('region', { name });

/** Waits until the element shows the text, and says what it shows instead. */
export async function expectText(element: Locator, text: string | RegExp) {
  await element
    .filter({ hasText: text })
    .first()
    .waitFor()
    .catch(async (error) => {
      throw new Error(`Expected ${text}, but found ${JSON.stringify(await element.allInnerTexts())}`, { cause: error });
    });
}

/** Waits until a view has its heading and nothing in it is loading. */
export async function loaded(page: Page, heading: string | RegExp) {
  await page.getByRole('heading', { level: 1, name: heading }).waitFor();
  await page.locator('body:not(:has([aria-busy=true]))').waitFor();
}

/** The view has loaded, shows no error of its own, fits the screen's width, and breaks none of axe's rules. */
export async function expectSound(page: Page, heading: string | RegExp) {
  await loaded(page, heading);
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axeSource);
  const found = await page.evaluate(`(async () => ({
    spillPx: document.documentElement.scrollWidth - innerWidth,
    errors: [...document.querySelectorAll('.note[role=alert]')].map((note) => note.innerText),
    violations: (await axe.run({ resultTypes: ['violations'] })).violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target }) => id + ' at ' + target)),
  }))()`);
  expect([page.url(), found]).toEqual([page.url(), { spillPx: 0, errors: [], violations: [] }]);
}

/** Fills in fields by their labels. */
export async function fill(within: Page | Locator, fields: Record<string, string | true>) {
  for (const [label, value] of Object.entries(fields)) {
    const field = within.getByLabel(label, { exact: value !== true }).last();
    if (value === true) await field.check();
    else if (await field.evaluate((element) => element.tagName === 'SELECT'))
      await field.selectOption({ label: value });
    else await field.fill(value);
  }
}

/** Submits the open dialog, and waits until the hub has taken it. */
export async function confirm(page: Page) {
  const dialog = page.getByRole('dialog');
  await dialog.locator('[type=submit]').click();
  await page.locator('body:not(:has(dialog)), body:has(dialog [role=alert])').waitFor();
  expect(await dialog.getByRole('alert').allInnerTexts()).toEqual([]);
}

/** Takes a step that opens a dialog. */
export async function act(page: Page, step: string | Locator, fields: Record<string, string | true> = {}) {
  await (typeof step === 'string' ? button(page, step) : step).click();
  await fill(page.getByRole('dialog'), fields);
  await confirm(page);
}

export async function downloaded(page: Page, start: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export const textFile = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
