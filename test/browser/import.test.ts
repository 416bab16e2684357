import { join } from 'node:path';
import * as ops from '../generated/operations';
import { cellFile, row } from '../api/imports/support';
import { TestHub } from '../support/hub';
import { inside } from '../support/world';
import { button, card, describeInBrowser, expectText, fill, link, textFile } from './browser';
import { useBorder } from './world';

describeInBrowser('importing a planner’s export', (browsing) => {
  const { border, visit } = useBorder(browsing);
  const { latitude, longitude } = inside('NO', 30);

  test('linked files are corrected by column, remembered, and mirrored', async () => {
    const page = await visit(border.fjell, '#/import');
    const choose = (watts: number) =>
      page
        .getByLabel('File to import')
        .setInputFiles([
          textFile('Sites.csv', `Name;Lat;Lon\nØst;${latitude};${longitude}\n`),
          textFile('Cells.csv', `Site;Cell;Tech;Freq;BW;Styrke\nØst;A;LTE;1822.5;5;${watts}\n`),
        ]);
    await choose(100);
    await expectText(card(page, 'Dry run'), /no column for the power/);
    await expectText(card(page, 'Columns').getByRole('row'), /^Styrke100/);
    await button(page, 'Add a value for all rows').click();
    await fill(card(page, 'Columns'), {
      'Read Cells!Styrke as': 'erp_w',
      'Missing column': 'antenna_height_m',
      Value: '30',
    });
    await button(page, 'Try it with these').click();
    await expectText(card(page, 'Dry run').getByRole('row'), /^Øst · A.*20\.0.dBW30\.0.m/);
    await button(page, 'Confirm the import').click();
    await expectText(card(page, 'Import: Sites.csv and 1 more'), /The file is stored.*1820.1825/);

    await page.reload();
    await expectText(card(page, 'Saved mappings'), 'Cells!Styrke → erp_w; antenna_height_m = 30');
    await fill(page, { 'Stations that the file lacks': 'Remove them' });
    await choose(1000);
    await expectText(card(page, 'Dry run'), /lacks 2 of the 3 stations/);
    await expectText(card(page, 'Columns'), 'read with the saved mapping');
    await fill(page, { 'Most stations to remove': '2' });
    await card(page, 'Columns').waitFor({ state: 'detached' });
    await button(page, 'Try it again').click();
    await expectText(card(page, 'Dry run'), /Removed stations.*Far.*30\.0.dBW/);
    await button(page, 'Confirm the import').click();
    await expectText(card(page, 'Import: Sites.csv'), 'The file is stored.');
    expect((await border.fjell.run(ops.StationsDocument, {})).stations.totalCount).toBe(1);

    await page.getByLabel('File to import').setInputFiles(join(__dirname, '../fixtures/exports/tilt-tenths.csv'));
    await expectText(card(page, 'Dry run'), /Electrical Tilt.*read as downtilt_tenths/);
  });

  test("a new hub's checklist takes a file of licences, and then its one holder's cells", async () => {
    const hub = await TestHub.start({ server: { webFolder: browsing().webFolder } });
    try {
      const page = await browsing().open(hub.url, { key: (await hub.client('ADMINISTRATION', 'NO')).key });
      for (const [step, text] of [
        ['import a file of licences', 'country,holder,name,low_mhz,high_mhz\nNO,dal,Dal mobil,1805,1830'],
        ['Import cells', cellFile(row('Øst', 'A', { latitude, longitude }))],
      ]) {
        await link(page, step).click();
        await page.getByLabel('File to import').setInputFiles(textFile('first.csv', text));
        await button(page, 'Confirm the import').click();
        await expectText(card(page, 'Import: first.csv'), 'The file is stored.');
        await link(page, /^Today/).click();
      }
    } finally {
      await browsing()
        .endTest()
        .finally(() => hub.stop());
    }
  });
});
