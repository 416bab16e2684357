import type { Page } from 'playwright-core';
import { prepareDemo } from '../../src/demo/seed';
import type { DemoKey } from '../../src/server/demo-routes';
import { TestHub } from '../support/hub';
import { button, describeInBrowser, expectSound, expectText, link, loaded, NARROW, WIDE } from './browser';

describeInBrowser('the demo and GraphiQL', (browsing) => {
  let hub: TestHub;
  beforeAll(async () => {
    const demoKeys: DemoKey[] = [];
    hub = await TestHub.start({ server: { webFolder: browsing().webFolder, demoKeys } });
    demoKeys.push(...(await prepareDemo(hub.hub)));
  });
  afterAll(() => hub.stop());

  test.each([
    ['Telenor Norge', NARROW, 17],
    ['Administration of Sweden', WIDE, 17],
    ['Analyst', NARROW, 7],
  ])('%s signs in with a click, and every view loads and fits the screen', async (role, viewport, viewCount) => {
    const page = await browsing().open(hub.url, { viewport });
    await button(page, role).click();
    await loaded(page, role === 'Analyst' ? 'Analytics' : 'Today');
    const views = (await page.locator('.sidebar nav a').allTextContents()).map((text) =>
      text.replace(/\d+ waiting/, ''),
    );
    expect(views).toHaveLength(viewCount);
    for (const view of views) {
      if (viewport === NARROW) await button(page, 'Menu').click();
      await link(page.getByRole('navigation', { name: 'Views' }), view).click();
      await expectSound(page, view);
      for (const topic of await page.locator('.topics a').all()) {
        await topic.click();
        await topic.and(page.locator('[aria-current]')).waitFor();
        await expectSound(page, view);
      }
      if (role === 'Analyst' || !['Map', 'Cases', 'Arrangements', 'Complaints'].includes(view)) continue;
      await page.locator('tbody a').first().click();
      await expectSound(page, /Made-up|-2026-|-2025-| and /);
    }
  });

  async function run(page: Page, example: string) {
    await page.locator('.graphiql-tab-button', { hasText: example }).click();
    await expectText(page.locator('.graphiql-query-editor .view-lines'), example);
    await page.locator('.graphiql-execute-button').click();
  }
  const result = (page: Page) => page.locator('.result-window .view-lines');

  test("GraphiQL's examples run as they are, and the subscription hears the change", async () => {
    const viewport = { width: 1600, height: 1200 };
    const listener = await browsing().open(hub.url, { path: 'graphql', viewport });
    expect(listener.url()).toBe(`${hub.url}/graphiql`);
    await run(listener, 'OverlappingBlocks');
    await expectText(result(listener), /Telia\sNorge.*Telia\sSverige/);
    await run(listener, 'Verdict');
    await expectText(result(listener), /"status":\s"COORDINATION_REQUIRED"/);
    await run(listener, 'NeighbourChanges');

    const planner = await browsing().open(hub.url, { path: 'graphiql', viewport });
    await run(planner, 'GsmToLte');
    await expectText(result(planner), /"shortNotice":\strue.*"userErrors":\s\[\]/);
    await expectText(result(listener), /"neighbourChange".*"shortNotice":\strue.*Made-up\stelenor-no/);

    await listener.getByRole('button', { name: 'Documentation Explorer' }).click();
    await expectText(listener.locator('.graphiql-doc-explorer'), 'Subscription');
    expect(listener.url()).not.toContain('bb_');
  });
});
