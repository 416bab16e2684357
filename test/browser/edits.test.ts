import type { Page } from 'playwright-core';
import * as ops from '../generated/operations';
import { startSmtpServer } from '../support/receivers';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';
import {
  act,
  button,
  card,
  confirm,
  describeInBrowser,
  downloaded,
  expectSound,
  expectText,
  fill,
  link,
  loaded,
  NARROW,
} from './browser';

/** Answers the browser's next question, and gives its text. */
const answer = (page: Page, isYes: boolean) =>
  page.waitForEvent('dialog').then(async (dialog) => {
    await (isYes ? dialog.accept() : dialog.dismiss());
    return dialog.message();
  });

describeInBrowser('a station, bands and channels', (browsing) => {
  let world: World;
  let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
  const visit = ({ key }: { key: string }, path: string, viewport?: typeof NARROW) =>
    browsing().open(world.hub.url, { key, path, viewport });
  beforeAll(async () => {
    smtp = await startSmtpServer();
    const delivery = { mail: { smtpUrl: smtp.url, from: 'hub@example.net' } };
    world = await startWorld({ hub: { delivery }, server: { webFolder: browsing().webFolder } });
    await declareUse(world.fjell, LTE);
    await declareUse(world.skog, GSM);
  });
  afterAll(() => world.hub.stop().finally(smtp.stop));

  test("a preview counts the cell's case, and the page shows its terms, its history and a record to print", async () => {
    const { fjell, norway, sweden } = world;
    const station = await saveStation(fjell, 'Capped', inside('NO', 2));
    const caseId = (await fjell.act(ops.SubmitCaseDocument, { cellIds: [station.cells[0].id] })).coordinationCase.id;
    await norway.act(ops.SendCaseDocument, { caseId });
    await sweden.act(ops.ReplyToCaseDocument, {
      caseId,
      answer: 'AGREE_WITH_CONDITIONS',
      conditions: [{ maxErpDbw: 20 }],
    });

    const page = await visit(fjell, `#/stations/${station.id}`, NARROW);
    await expectText(card(page, 'Cases with this cell'), 'Not coveredUp to 20.0 dBW');
    const top = async (name: string | RegExp) => (await card(page, name).boundingBox())!.y;
    expect(await top('Verdict')).toBeLessThan(await top(/^Cell$/));
    await fill(page, { 'E.r.p. (dBW)': '20' });
    await expectText(card(page, 'Verdict').locator('.verdict'), /^Coordinated/);
    await button(page, 'Save').press('Enter');
    await expectText(card(page, 'History'), 'E.r.p. from 25 dBW to 20 dBW.');
    await expectText(card(page, 'Cases with this cell'), 'CoveredUp to');
    await expectSound(page, 'Capped');
    expect(await page.evaluate("document.activeElement.closest('main') !== null")).toBe(true);

    expect(await card(page, 'Method and data').count()).toBe(0);
    await page.emulateMedia({ media: 'print' });
    const { recomputation } = await fjell.run('{ recomputation { modelVersion } }');
    await expectText(card(page, 'Method and data'), recomputation.modelVersion);
    await expectText(card(page, 'Inputs of cell'), 'E.r.p.20 dBW');
    expect(await page.getByRole('textbox').count()).toBe(0);
  });

  test('a margin reads the same in the table and on its page, and no way out drops an edit unasked', async () => {
    await saveStation(world.fjell, 'Edited', inside('NO', 5));
    await world.hub.settle();
    const page = await visit(world.fjell, '#/map?name=Edited');
    const listed = await card(page, '1 cell').getByRole('cell').last().innerText();
    await card(page, '1 cell').getByRole('link').click();
    await expectText(card(page, 'Verdict').locator('.verdict'), `Margin${listed}`);

    await button(page.getByRole('row', { name: 'Lower the e.r.p.' }), 'Try it').press('Enter');
    await page.getByLabel('E.r.p. (dBW)').and(page.locator(':focus')).waitFor();
    await expectText(card(page, /^Cell$/), 'Not saved');
    const address = page.url();
    for (const leave of [
      () => link(page, 'Spectrum').click(),
      () => page.evaluate('history.back()'),
      () => button(page, 'Sign out').click(),
    ]) {
      const [question] = await Promise.all([answer(page, false), leave()]);
      expect(question).toContain('not saved');
      await page.waitForURL(address);
      await expectText(card(page, /^Cell$/), 'Not saved');
    }
    await Promise.all([answer(page, true), link(page, '← Map').click()]);
    await card(page, '1 cell').waitFor();
  });

  test('a band is chosen on the map, in the spectrum and in analytics, and a TDD carrier has a frame', async () => {
    const { fjell, norway } = world;
    await norway.act(ops.AssignBlockDocument, {
      holderId: fjell.id,
      lowMHz: 3500,
      highMHz: 3600,
      validFrom: '2020-01-01',
    });
    const nr = { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100, frame: 'DDDSU', ssbMHz: 3540 } as const;
    const { id } = await saveStation(fjell, 'High', inside('NO', 10), [lteCell(nr)]);
    const page = await visit(fjell, `#/stations/${id}`);
    await fill(page, { 'TDD frame': 'DDDSUU' });
    await button(page, 'Save').click();
    await expectText(page.getByRole('navigation', { name: 'Cells' }), 'frame DDDSUU, SSB 3540 MHz');

    for (const [view, shown] of [
      ['Map', card(page, '1 cell')],
      ['Spectrum', card(page, 'The 3600 MHz TDD band').getByText('fjell mobil')],
      ['Analytics', page.locator('.tiles').filter({ hasText: /^1 cellsOutside the agreement$/ })],
    ] as const) {
      await link(page, view).click();
      await loaded(page, view);
      await fill(page, { Band: '3600 MHz TDD' });
      await shown.waitFor();
    }
  });

  test('the map fills when an import that was under way ends', async () => {
    const { kyst, hub } = world;
    const { latitude, longitude } = inside('NO', 8);
    const csv = `station,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m\nNew,${latitude},${longitude},LTE,1870,20,20,30\n`;
    await saveStation(kyst, 'Old', inside('NO', 9), [lteCell({ centreMHz: 1870 })]);
    // The import waits for its fields until the map has been opened.
    const compute = hub.hub.pool.exposures.bind(hub.hub.pool);
    let release = () => {};
    const opened = new Promise<void>((resolve) => (release = resolve));
    const held = jest
      .spyOn(hub.hub.pool, 'exposures')
      .mockImplementation((...args) => opened.then(() => compute(...args)));
    try {
      expect((await kyst.fetch('/imports', { method: 'POST', body: csv })).ok).toBe(true);
      const page = await visit(kyst, '#/map');
      await expectText(page.getByRole('main'), 'A file is being imported.');
      await card(page, '1 cell').waitFor();
      release();
      await card(page, '2 cells').waitFor();
    } finally {
      release();
      held.mockRestore();
    }
  });

  test('an analyst starts on the totals, where a withheld interval keeps its place', async () => {
    for (let at = 0; at < 11; at++)
      await saveStation(world.skog, `S${at}`, inside('SE', at < 5 ? 2 : at < 10 ? 70 : 15), [lteCell({ erpDbw: -30 })]);
    const page = await visit(world.analyst, '');
    await loaded(page, 'Analytics');
    const { text } = await downloaded(page, () => button(card(page, 'Cells by verdict'), 'Download as CSV').click());
    const rows = text.trim().split('\r\n').slice(1);
    expect(rows.map((row) => row.split(',')[0])).toEqual(['0 to 5', '5 to 10', '10 to 20', '20 to 50', '50 or more']);
    expect(rows[2]).toBe('10 to 20,Withheld or none');
  });

  test("a channel's kinds of event can be chosen", async () => {
    const { sjo } = world;
    const kinds = async () => (await sjo.run('{ deliveryChannels { nodes { eventKinds } } }')).deliveryChannels.nodes;
    const page = await visit(sjo, '#/delivery');
    await button(page, 'Add an e-mail address').click();
    await page.getByLabel('Send every kind of event').uncheck();
    await fill(page, { Address: 'radio@sjo.example', 'Verdicts will change': true });
    await confirm(page);
    expect(await kinds()).toEqual([{ eventKinds: ['VERDICTS_WILL_CHANGE'] }]);
    await act(page, 'Choose events', { 'Send every kind of event': true });
    expect(await kinds()).toEqual([{ eventKinds: null }]);
  });
});
