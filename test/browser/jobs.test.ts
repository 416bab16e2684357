import type { Locator, Page } from 'playwright-core';
import { destination } from '../../src/engine/geography/geodesy';
import { cellFile, row, upload } from '../api/imports/support';
import * as ops from '../generated/operations';
import type { Client } from '../support/client';
import { TestHub, TODAY } from '../support/hub';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';
import {
  act,
  button,
  card,
  describeInBrowser,
  downloaded,
  expectSound,
  expectText,
  fill,
  link,
  loaded,
} from './browser';

const FAILING_STATIONS = 20;
const SECTORS = [20, 140, 260];
/** Beyond the 90 days of `upcomingFlips`, as a notice is that keeps the agreement's period. */
const IN_100_DAYS = '2026-06-10';

/** Counts the clicks that reach the page from now on, whichever helper makes them. */
async function countClicks(page: Page) {
  await page.evaluate(`clicks = 0; addEventListener('click', (event) => (clicks += event.isTrusted), true)`);
  return () => page.evaluate<number>('clicks');
}

const tasks = (page: Page) => card(page, 'What needs you').getByRole('listitem');

async function failing(holder: Client, filter: object = {}): Promise<string[]> {
  const query = 'query ($filter: CellFilter) { cells(filter: $filter, first: 100) { nodes { id } } }';
  const { cells } = await holder.run(query, { filter: { status: 'COORDINATION_REQUIRED', ...filter } });
  return cells.nodes.map(({ id }: { id: string }) => id);
}

/** Sixty cells over the limit, with PCIs that Norway does not prefer. A new code clears some, and nothing the nearest. */
async function saveFailingCells(holder: Client, centreMHz: number) {
  for (let at = 0; at < FAILING_STATIONS; at++) {
    const cells = SECTORS.map((azimuthDeg, sector) =>
      lteCell({
        name: 'ABC'[sector],
        centreMHz,
        erpDbw: 34,
        pci: 300 + 3 * at + sector,
        antenna: { heightM: 40, azimuthDeg, beamwidthDeg: 120 },
      }),
    );
    await saveStation(holder, `Site ${at + 1}`, destination(inside('NO', 0.8 + 0.1 * at), 340, 0.05 * at), cells);
  }
}

describeInBrowser("a day's work, by its clicks", (browsing) => {
  let world: World;
  const signIn = ({ key }: Client, path?: string) => browsing().open(world.hub.url, { key, path });

  describe('on a border with 60 failing cells', () => {
    // Each job changes the cells' standing for good, so each gets a border of its own.
    beforeEach(async () => {
      world = await startWorld({ server: { webFolder: browsing().webFolder } });
      await declareUse(world.fjell, LTE);
      await declareUse(world.skog, LTE);
      await saveFailingCells(world.fjell, LTE.centreMHz);
      await saveStation(world.fjell, 'Far', inside('NO', 60));
    });
    afterEach(() =>
      browsing()
        .endTest()
        .finally(() => world.hub.stop()),
    );

    test('the table pages, keeps its place, and files all that match but one in 5 clicks', async () => {
      const page = await signIn(world.fjell);
      await link(page, '60 cells need coordination').click();
      const table = card(page, '60 cells');
      await button(table, 'Next').click();
      await expectText(table, '51 to 60');
      const last = table.getByRole('link').last();
      const address = await last.getAttribute('href');
      for (const back of [() => link(page, '← Map').click(), () => page.goBack()]) {
        await last.click();
        await loaded(page, /^Site/);
        await back();
        await page.locator(`a[href="${address}"]:focus`).waitFor();
        expect(page.url()).toContain('verdict=required');
      }

      await link(page, 'Today').click();
      const clicks = await countClicks(page);
      await link(page, '60 cells need coordination').click();
      await page.getByLabel('Select all that match').check();
      await table.getByRole('row').getByRole('checkbox').first().uncheck();
      await expectText(table, '59 selected');
      await expectSound(page, 'Map');
      await act(page, 'Request coordination');
      await card(page, 'Cells: 59').waitFor();
      expect(await clicks()).toBe(5);
      expect(await failing(world.fjell, { inOpenCase: false })).toHaveLength(1);
    });

    test('an administration has all that it needs to answer the most urgent case in 1 click', async () => {
      const { fjell, norway, sweden } = world;
      const cellIds = await failing(fjell);
      const submit = async (ids: string[]) =>
        (await fjell.act(ops.SubmitCaseDocument, { cellIds: ids })).coordinationCase.id;
      const [earlier, caseId, later] = [
        await submit(cellIds.slice(0, 1)),
        await submit(cellIds),
        await submit(cellIds.slice(1, 3)),
      ];
      await norway.act(ops.SendCaseDocument, { caseId });
      await world.hub.goTo('2026-04-27');
      for (const id of [earlier, later]) await norway.act(ops.SendCaseDocument, { caseId: id });

      const page = await signIn(sweden);
      const clicks = await countClicks(page);
      await expectText(link(page, 'Cases'), '3 waiting');
      await card(page, 'First steps').waitFor();
      expect(await page.getByRole('heading', { level: 2 }).first().innerText()).toBe('What needs you');
      await expectText(tasks(page).first(), /^In 9 daysAnswer case .*60 cells of fjell mobil/);
      await tasks(page).first().getByRole('link').click();
      const cells = card(page, 'Cells: 60');
      await cells.getByRole('application', { name: 'Map of the cells' }).waitFor();
      await expectText(cells.getByRole('row'), /34.0 dBWPCI 3\d\d40 m, 140°No tilt\d+\.\dLimit 4\d\.\d, border/);
      expect([await clicks(), page.url()]).toEqual([1, expect.stringContaining(caseId)]);
      await expectSound(page, /^Case/);

      const { text } = await downloaded(page, () => button(cells, 'Download as CSV').click());
      expect(text.trim().split('\r\n')).toHaveLength(61);
      await cells.getByRole('row').getByRole('button').first().click();
      await expectText(page.getByRole('dialog'), /The field reaches.*Beamwidth120°/);
      await expectSound(page, /^Case/);
      await page.keyboard.press('Escape');

      await button(page, 'Reply').click();
      await fill(page, { Answer: 'Agree with conditions', 'Cap each cell at so many dB over its limit': '20' });
      const cap = (dialog: Locator) => dialog.getByLabel('Max. e.r.p. of Site 1 · B');
      expect(Number(await cap(page.getByRole('dialog')).inputValue())).toBeLessThan(34);
      await cap(page.getByRole('dialog')).fill('99');
      await page.getByRole('dialog').locator('[type=submit]').click();
      await cap(page.getByRole('dialog')).and(page.locator('[aria-invalid=true]:focus')).fill('10');
      await expectSound(page, /^Case/);
      await page.getByRole('dialog').locator('[type=submit]').click();
      await expectText(cells.getByRole('row', { name: 'Site 1 · B' }), 'Up to 10.0 dBW');

      const uncovered = (await failing(fjell)).length;
      expect(uncovered).toBeGreaterThan(0);
      expect(uncovered).toBeLessThan(60);
      const holder = await signIn(fjell, `#/cases/${caseId}`);
      await expectText(holder.locator('.page > header .badge.warning'), `covers ${60 - uncovered} of 60 cells`);
      await expectText(card(holder, 'Cells: 60').getByRole('row').nth(1), 'Not covered');
      expect(await card(holder, 'Where it stands').innerText()).not.toContain('to reply');
    });

    test('a planner clears or files all 60, among 2,000 cells, in 3 clicks', async () => {
      // With the 61 that are stored, these make 2,000.
      const inland = Array.from({ length: 1939 }, (_, at) =>
        row(`Inland ${Math.floor(at / 3)}`, 'ABC'[at % 3], inside('NO', 120 + Math.floor(at / 3) / 10)),
      );
      expect(await upload(world.fjell, cellFile(...inland))).toMatchObject({ state: 'SUCCEEDED' });
      expect(await failing(world.fjell, { inOpenCase: false })).toHaveLength(60);
      const page = await signIn(world.fjell);
      const clicks = await countClicks(page);
      await button(tasks(page).filter({ hasText: '60 cells need coordination' }), 'Make a plan').click();
      await expectText(card(page, 'In sum'), 'Cells over a limit60');
      await expectText(card(page, 'Coverage of'), /It loses \d+% of/);
      await expectSound(page, /^Plan of/);
      await act(page, 'Apply the plan');
      await expectText(page.getByRole('main'), /It was applied.*Case NO-2026-\w+ was submitted/);
      expect(await clicks()).toBe(3);

      expect(await failing(world.fjell, { inOpenCase: false })).toEqual([]);
      expect((await failing(world.fjell)).length).toBeLessThan(60);
      await link(page, 'Today').click();
      await expectText(card(page, 'What needs you'), 'Nothing waits for you.');
    });
  });

  describe("with a neighbour's notice", () => {
    beforeAll(async () => {
      world = await startWorld({ server: { webFolder: browsing().webFolder } });
      await declareUse(world.fjell, LTE);
      for (const km of [5, 6, 7]) await saveStation(world.fjell, `At ${km} km`, inside('NO', km));
    });
    afterAll(() => world.hub.stop());

    test('a planner sees the cells that get worse on a map, and has a plan for them, in 2 clicks', async () => {
      const { fjell, skog } = world;
      const { id } = await declareUse(skog, LTE);
      const page = await signIn(fjell);
      await expectText(card(page, 'What needs you'), 'Nothing waits for you.');
      await skog.act(ops.PlanChangeDocument, { retiredUseIds: [id], newUses: [GSM], effectiveOn: IN_100_DAYS });

      const clicks = await countClicks(page);
      await link(page, "A neighbour's change makes 3 of your cells worse").click();
      const worse = card(page, 'Cells that get worse: 3');
      await worse.getByRole('application').locator('canvas.stations').waitFor();
      await expectText(worse.getByRole('row').nth(1), /^At 5 km.*Coordination required/);
      await button(worse, 'Make a plan').click();
      await expectText(card(page, 'In sum'), 'Cells over a limit3');
      expect(await clicks()).toBe(2);

      expect((await downloaded(page, () => act(page, 'Download'))).text).toContain('At 6 km');
      await act(page, 'Plan again', { 'Most coverage to lose (%)': '100' });
      await expectText(card(page, 'In sum'), 'Cleared by a change3');
      await page.getByLabel('Include At 5 km').uncheck();
      await act(page, 'Apply the plan');
      await expectText(card(page, 'Steps').getByRole('row', { name: 'At 5 km' }), 'Left out');
      expect(await failing(fjell, { on: IN_100_DAYS })).toHaveLength(1);

      await button(page, 'At 5 km · 1').click();
      await link(page, 'Open the cell').click();
      await expectText(
        card(page, 'Verdict'),
        /On 10 Jun 2026, in 100 days, the saved cell becomes: Coordination required/,
      );
      await link(page, 'Cases').click();
      await act(page, 'Request coordination', { 'Verdicts on': '10 Jun 2026', 'At 5 km · 1': true });
      await expectText(card(page, 'Where it stands'), 'Needed from10 Jun 2026');

      // The notice is dealt with, though another cell fails on its day.
      await saveStation(fjell, 'Loud', inside('NO', 1), [lteCell({ erpDbw: 40 })]);
      await link(page, 'Today').click();
      await page.reload();
      await expectText(tasks(page), '1 cell needs coordination');
      expect(await tasks(page).count()).toBe(1);
    });
  });

  test("a new hub's operator is led from an empty database to a first verdict", async () => {
    const hub = await TestHub.start({ server: { webFolder: browsing().webFolder } });
    try {
      const stranger = await browsing().open(hub.url);
      await expectText(stranger.getByRole('main'), 'borderband key create');
      const page = await browsing().open(hub.url, { key: (await hub.client('ADMINISTRATION', 'NO')).key });
      // Each step is the first that the screen says is still to do.
      const next = card(page, 'First steps').getByRole('listitem').filter({ hasText: 'To do' }).first();
      await expectSound(page, 'Today');
      await act(page, button(next, 'Register a holder'), { Name: 'Dal mobil', Code: 'dal' });
      await act(page, button(next, 'Assign a block'), { 'Lower edge (MHz)': '1860', 'Upper edge (MHz)': '1880' });
      await link(next, 'Type in a cell').click();
      await fill(page, { 'Station name': 'First' });
      await button(page, 'Save as a station').click();
      await loaded(page, 'First');
      await expectText(card(page, `Verdict on 2 Mar ${TODAY.slice(0, 4)}`), 'The field reaches');

      await link(page, 'Today').click();
      await link(page, 'Declare 1 carrier that your cells use').click();
      await act(page, 'Declare 1 use');
      await expectText(card(page, "Your holders' uses").getByRole('row'), 'Dal mobilLTE 1860–1880 MHz');
      await link(page, 'Today').click();
      await loaded(page, 'Today');
      expect(await card(page, 'First steps').count()).toBe(0);
    } finally {
      await browsing()
        .endTest()
        .finally(() => hub.stop());
    }
  });
});
