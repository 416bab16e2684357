import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { startProxy } from '../db/proxy';
import * as ops from '../generated/operations';
import { inside, LTE, lteCell, saveStation } from '../support/world';
import { button, card, confirm, describeInBrowser, expectText, fill, link, loaded, textFile } from './browser';
import { useBorder } from './world';

const MARKUP = '<b id="injected">"x" & \'y\'</b>';

describeInBrowser('odd text, failures and the keyboard', (browsing) => {
  const { border, visit } = useBorder(browsing);

  test("users' text stays text", async () => {
    const { fjell, skog, gsm } = border;
    await border.norway.act(ops.UpdateHolderDocument, { holderId: fjell.id, name: MARKUP });
    await border.sweden.act(ops.UpdateHolderDocument, { holderId: skog.id, name: MARKUP });
    const location = inside('NO', 6);
    const station = await saveStation(fjell, MARKUP, location, [lteCell({ name: MARKUP })]);
    const { coordinationCase } = await fjell.act(ops.SubmitCaseDocument, {
      cellIds: [station.cells[0].id],
      note: MARKUP,
    });
    const page = await visit(fjell, `#/map?at=${location.latitude},${location.longitude},13`);
    async function expectPlain(within = 'main') {
      await expectText(page.locator(within), MARKUP);
      expect(await page.locator('#injected').count()).toBe(0);
    }

    await loaded(page, 'Map');
    await page.getByRole('application').hover();
    await expectPlain('.leaflet-tooltip');
    await skog.act(ops.PlanChangeDocument, {
      retiredUseIds: [gsm.id],
      newUses: [LTE],
      effectiveOn: '2026-04-01',
      note: MARKUP,
    });
    await expectPlain('.toasts');
    for (const [path, heading] of [
      [`stations/${station.id}`, MARKUP],
      ['notices', 'Notices'],
      [`cases/${coordinationCase.id}`, 'Case NO'],
      ['spectrum', 'Spectrum'],
      ['analytics?by=HOLDER', 'Analytics'],
      ['holders', 'Holders'],
    ]) {
      await page.goto(`${border.hub.url}/#/${path}`);
      await loaded(page, heading);
      await expectPlain();
    }
    await link(page, 'Import').click();
    await page
      .getByLabel('File to import')
      .setInputFiles(
        textFile(
          '<i>.csv',
          `station,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m\na,60,12,<i>,1812.5,5,20,30\n`,
        ),
      );
    await expectText(card(page, 'Dry run: <i>.csv').getByRole('row'), '<i>');
  });

  test('a wrong key, an unknown address and a record of a competitor each say so', async () => {
    browsing().tolerate(/status of 401/);
    const stranger = await browsing().open(border.hub.url);
    await fill(stranger, { 'API key': 'bb_wrong' });
    await button(stranger, 'Sign in').click();
    await expectText(stranger.getByRole('alert'), /key/);
    expect(await stranger.getByText('Try a role').count()).toBe(0);

    const page = await visit(border.kyst, '#/nowhere');
    await loaded(page, 'No such page');
    for (const [path, message] of [
      [`stations/${border.near.id}`, 'There is no such station'],
      ['cases/x', 'There is no such case'],
      ['records/x', 'There is no such record'],
      ['map?on=2026-02-31&at=x&within=x', 'There are no stations yet'],
    ]) {
      await page.goto(`${border.hub.url}/#/${path}`);
      await expectText(page.getByRole('main'), message);
    }
  });

  test('while the hub is away a view says so, and a form keeps its text for a second try', async () => {
    browsing().tolerate(/net::ERR_|WebSocket connection/);
    const proxy = await startProxy(border.hub.url);
    try {
      const page = await browsing().open(proxy.url, { key: border.fjell.key, path: '#/holders' });
      await button(page, 'Edit').click();
      await fill(page, { 'Contact address (optional)': 'radio@fjell.example' });
      proxy.cut();
      await button(page, 'Save').click();
      await expectText(page.getByRole('dialog'), 'The hub cannot be reached.');
      await expectText(page.getByRole('main'), 'Try again');
      proxy.restore();
      await confirm(page);
      await expectText(card(page, 'fjell mobil'), 'radio@fjell.example');
    } finally {
      await proxy.stop();
    }
  });

  test('the keyboard reaches a trial from the map, and a dialog gives the focus back', async () => {
    const { latitude, longitude } = inside('NO', 12);
    const page = await visit(border.fjell, `#/map?at=${latitude},${longitude},10`);
    async function tabTo(selector: string) {
      for (let presses = 0; presses < 60; presses++) {
        if (await page.locator(selector).and(page.locator(':focus')).count()) return;
        await page.keyboard.press('Tab');
      }
      throw new Error(`Tab never reached ${selector}`);
    }
    await loaded(page, 'Map');
    await tabTo('button:text-is("Export")');
    await page.keyboard.press('Enter');
    await page.locator('dialog :focus').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('button:text-is("Export"):focus').waitFor();

    await tabTo('[role=application]');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await loaded(page, 'Try a cell');
    expect(Number(await page.getByLabel('Latitude').inputValue())).toBeCloseTo(latitude, 2);
  });

  test('a tile server is asked once it is set, and gets its credit as text', async () => {
    const tiles = createServer((_, response) =>
      response.setHeader('content-type', 'image/svg+xml').end('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    );
    await once(tiles.listen(0, '127.0.0.1'), 'listening');
    try {
      const origin = `http://127.0.0.1:${(tiles.address() as AddressInfo).port}`;
      await border.hub.shutDown();
      await border.hub.boot({
        server: { webFolder: browsing().webFolder, tileUrl: `${origin}/{z}/{x}/{y}.svg`, tileAttribution: MARKUP },
      });
      const page = await browsing().open(border.hub.url, { key: border.fjell.key, path: '#/map', origins: [origin] });
      await page.locator('.leaflet-tile-loaded').first().waitFor();
      await expectText(page.locator('.leaflet-control-attribution'), MARKUP);
      await page.close();
    } finally {
      tiles.close().closeAllConnections();
    }
  });
});
