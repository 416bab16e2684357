import * as ops from '../generated/operations';
import { msiFile } from '../support/patterns';
import { inside, lteCell, saveStation } from '../support/world';
import {
  act,
  button,
  card,
  confirm,
  describeInBrowser,
  downloaded,
  expectText,
  fill,
  link,
  loaded,
  textFile,
} from './browser';
import { useBorder } from './world';

const HEADER = 'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,pci';
const row = (station: string, erpDbw: string) =>
  `${station},1,${inside('NO', 3).latitude},${inside('NO', 3).longitude},LTE,1812.5,5,${erpDbw},30,10`;

describeInBrowser('the map, cells and files', (browsing) => {
  const { border, visit } = useBorder(browsing);
  const stored = async (name: string) => {
    const query = `query ($name: String) { stations(filter: { nameContains: $name }) { nodes { cells {
      name erpDbw pci antenna { heightM azimuthDeg patternName effectiveHeightsM } verdict { status marginDb } } } } }`;
    return (await border.fjell.run(query, { name })).stations.nodes[0]?.cells;
  };

  test('the map counts provisional passes apart, filters by address, and exports what it shows', async () => {
    const page = await visit(border.fjell, '#/map');
    await expectText(page.locator('.legend'), /Coordination required 1.*Provisional pass 1.*No coordination needed 0/);
    await expectText(page.locator('.leaflet-control-attribution'), '© OpenStreetMap contributors');
    await page.waitForURL(/at=60\.\d+%2C1[12]\.\d+%2C8$/);
    await page.getByRole('button', { name: 'Provisional pass' }).click();
    await page.reload();
    await expectText(card(page, '1 cell').getByRole('row'), 'Far · A: Provisional pass');

    const file = await downloaded(page, () => act(page, 'Export'));
    expect(file.name).toBe('stations-2026-03-02.csv');
    expect(file.text).toContain('Far');
    expect(file.text).not.toContain('Near');
  });

  test('a click opens the station under it, and elsewhere tries a cell', async () => {
    const { latitude, longitude } = inside('NO', 5);
    const page = await visit(border.fjell, `#/map?at=${latitude},${longitude},11`);
    await loaded(page, 'Map');
    const map = page.getByRole('application');
    await map.hover();
    await expectText(page.getByRole('tooltip'), /Near\sCoordination required/);
    await map.click();
    await loaded(page, 'Near');

    await page.goBack();
    await loaded(page, 'Map');
    await map.click({ position: { x: 150, y: 200 } });
    await link(page, 'Try a cell here').click();
    await expectText(card(page, 'Verdict'), 'The field reaches');
    expect(Number(await page.getByLabel('Longitude').inputValue())).toBeLessThan(longitude - 0.1);
    expect(Number(await page.getByLabel('Latitude').inputValue())).toBeGreaterThan(latitude);
  });

  test('a remedy changes the verdict before it is saved', async () => {
    const [before] = await stored('Near');
    const page = await visit(border.fjell, `#/stations/${border.near.id}`);
    const verdict = card(page, 'Verdict').locator('.verdict');
    await expectText(
      verdict,
      `Coordination requiredMargin−${(Math.ceil(-10 * before.verdict.marginDb) / 10).toFixed(1)} dB`,
    );
    await card(page, 'along the 9 km line').getByRole('img', { name: 'terrain profile' }).waitFor();

    await button(page.getByRole('row', { name: 'Lower the e.r.p.' }), 'Try it').click();
    await expectText(verdict, 'Provisional pass');
    await expectText(card(page, /^Cell$/), 'Not saved');
    expect(await stored('Near')).toEqual([before]);

    const erpDbw = Number(await page.getByLabel('E.r.p. (dBW)').inputValue());
    await button(page, 'Save').click();
    await expectText(page.getByRole('navigation', { name: 'Cells' }), 'Provisional pass');
    expect(await stored('Near')).toMatchObject([{ erpDbw, verdict: { status: 'NO_COORDINATION_NEEDED' } }]);
  });

  test('no verdict is shown for values that are missing or refused', async () => {
    const page = await visit(border.fjell, `#/stations/${border.far.id}`);
    await expectText(card(page, 'Verdict'), 'Provisional pass');
    for (const [erpDbw, message] of [
      ['', 'Complete the form'],
      ['300', 'Must be from -30 to 60 dBW'],
    ]) {
      await fill(page, { 'E.r.p. (dBW)': erpDbw });
      await expectText(card(page, 'Verdict'), message);
      expect(await card(page, 'Verdict').innerText()).not.toContain('pass');
    }
    await button(page, 'Undo changes').click();
    await expectText(card(page, 'Verdict'), 'Provisional pass');
  });

  test("an edit keeps what it does not touch, and never overwrites another's", async () => {
    const page = await visit(border.fjell, '#/import');
    await button(page, 'Add a pattern').click();
    await page.getByLabel('MSI (Planet) file').setInputFiles(textFile('panel.msi', msiFile('Panel', 20)));
    await confirm(page);
    const antenna = { heightM: 30, azimuthDeg: 0, patternName: 'Panel', effectiveHeightsM: [-12.5] };
    const cells = [lteCell({ name: 'A', pci: 0, antenna }), lteCell({ name: 'B', antenna })];
    const { id } = await saveStation(border.fjell, 'Two', inside('NO', 20), cells);

    await page.goto(`${border.hub.url}/#/stations/${id}?cell=A`);
    await fill(page, { 'E.r.p. (dBW)': '20' });
    await button(page, 'Undo changes').waitFor();
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()));
    await link(page, 'Add a cell').click();
    expect(await asked).toContain('not saved');
    await button(page, 'Save').click();
    await page.locator('[type=submit][aria-disabled=true]').waitFor();
    expect(await stored('Two')).toMatchObject([
      { name: 'A', erpDbw: 20, pci: 0, antenna },
      { name: 'B', erpDbw: 25, antenna },
    ]);

    await link(page, 'Add a cell').click();
    await button(page, 'Add the cell').click();
    await page.locator('[type=submit][aria-disabled=true]').waitFor();
    expect((await stored('Two')).map(({ name }: { name: string }) => name)).toEqual(['A', 'B', '3']);

    await fill(page, { 'E.r.p. (dBW)': '10' });
    await saveStation(border.fjell, 'Two', inside('NO', 20), cells);
    await button(page, 'Save').click();
    await expectText(page.getByRole('alert'), /version/i);
    expect(await stored('Two')).toMatchObject([{ erpDbw: 25 }, { erpDbw: 25 }]);
  });

  test('a trial has an address, and is saved only under a free name', async () => {
    const page = await visit(border.fjell, '#/try');
    await fill(page, { 'E.r.p. (dBW)': '12.5', PCI: '11' });
    await page.waitForURL(/pci=11/);
    await page.reload();
    await fill(page, { 'Station name': 'Far' });
    await button(page, 'Save as a station').click();
    await expectText(page.getByRole('alert'), 'Another station has this name.');
    await fill(page, { 'Station name': 'Tried' });
    await button(page, 'Save as a station').click();
    await loaded(page, 'Tried');
    expect(await stored('Tried')).toMatchObject([{ erpDbw: 12.5, pci: 11 }]);

    await act(page, 'Delete station');
    await card(page, '2 cells').waitFor();
  });

  test('a file is refused by row, then tried, and stored only when confirmed', async () => {
    const page = await visit(border.fjell, '#/import');
    const template = await downloaded(page, () => button(page, 'Download a template').click());
    const choose = (text: string) =>
      page.getByLabel('File to import').setInputFiles(textFile('cells.csv', `${text}\n`));
    await choose([HEADER, row('Øst', '30'), row('Vest', 'loud')].join('\n'));
    await expectText(card(page, 'Dry run').getByRole('row'), /^3erp_dbw.*loud/);
    expect(await button(page, 'Confirm the import').count()).toBe(0);

    await choose(`${template.text}${row('Øst', '30')},,,,\n${row('Vest', '-10')},,,,`);
    await expectText(card(page, 'Dry run'), /Nothing is stored yet.*1 Coordination required.*1 Provisional pass/);
    expect(await stored('Øst')).toBeUndefined();

    await button(page, 'Confirm the import').click();
    await expectText(card(page, 'Import: cells.csv'), 'The file is stored.');
    expect((await border.fjell.run(ops.StationsDocument, {})).stations.totalCount).toBe(4);
  });
});
