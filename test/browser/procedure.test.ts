import { borderPosition, pointOnBorder } from '../../src/engine/geography/geography';
import { inside } from '../support/world';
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
  signIn,
  textFile,
} from './browser';
import { useBorder } from './world';

function measurementsCsv() {
  const { chainageKm } = borderPosition(inside('NO', 0.5));
  const rows = ['2026-02-10', '2026-02-17'].flatMap((day) =>
    [0, 0.2, 0.4].map((km, at) => {
      const { latitude, longitude } = pointOnBorder(chainageKm + km);
      return `${day}T10:0${at}:00Z,${latitude},${longitude},3,72`;
    }),
  );
  return ['measured_at,latitude,longitude,receiver_height_m,field_strength_dbuv_m', ...rows, ''].join('\n');
}

describeInBrowser('cases, arrangements, complaints and administration', (browsing) => {
  const { border, visit } = useBorder(browsing);

  test('a case goes from the holder through both administrations, and its cell becomes coordinated', async () => {
    const holder = await visit(border.fjell, '#/cases');
    await act(holder, 'Request coordination', { 'Near · A': true });
    await loaded(holder, /^Case NO-2026-/);
    expect(await holder.locator('.page > header').getByRole('button').allInnerTexts()).toEqual(['Withdraw']);

    const norway = await visit(border.norway, '#/cases');
    await expectText(norway.getByRole('row'), /NO-2026-.*Your turn/);
    await link(norway, /^NO-2026-/).click();
    await act(norway, 'Return', { Reason: 'Say why.' });
    await act(holder, 'Submit again', { 'Note to the administration': 'A road needs it.' });
    await act(norway, 'Send');
    await expectText(card(holder, 'Where it stands'), /Reply due16 Apr 2026, in 45 days.*Last day to reply6 May 2026/);

    const sweden = await visit(border.sweden, '#/cases');
    await link(sweden, /^NO-2026-/).click();
    await act(sweden, 'Reply', { Answer: 'Agree with conditions', 'Max. e.r.p. (dBW)': '25' });
    await expectText(card(holder, 'Where it stands'), 'All cells: up to 25.0 dBW.');

    await button(holder, 'Near · A').click();
    await link(holder, 'Open the cell as it is now.').click();
    await expectText(card(holder, 'Verdict').locator('.verdict'), /^Coordinated/);
    await link(holder, 'Open the case.').click();
    await loaded(holder, /^Case NO-2026-/);
  });

  test('an arrangement comes into force when all four have consented', async () => {
    const proposer = await visit(border.fjell, '#/arrangements');
    await button(proposer, 'Propose an arrangement').click();
    await button(proposer, 'Add a limit').click();
    await fill(proposer, {
      Partner: 'skog mobil',
      'Lower edge (MHz)': '1805',
      'Upper edge (MHz)': '1825',
      'Limit, dB(µV/m)': '80',
    });
    await confirm(proposer);
    await expectText(card(proposer, 'Terms').getByRole('row'), 'Border80.0 dB(µV/m)');
    const path = new URL(proposer.url()).hash;

    await act(await visit(border.skog, path), 'Accept');
    for (const administration of [border.norway, border.sweden])
      await act(await visit(administration, path), 'Approve');
    await expectText(proposer.locator('.page > header'), 'In force');
    await act(proposer, 'End');
    await expectText(proposer.locator('.page > header'), 'Ended');
  });

  test('a complaint is filed, completed from a file, sent, printed and closed', async () => {
    const holder = await visit(border.fjell, '#/complaints');
    await button(holder, 'File a complaint').click();
    for (const name of ['The carrier that suffers', 'The carrier that interferes'])
      await fill(holder.getByRole('group', { name }), { 'Centre (MHz)': '1812.5', 'Width (MHz)': '5' });
    await button(holder, 'Add a measurement').click();
    await fill(holder, {
      'What happens': 'Calls drop.',
      'Time (Europe/Oslo)': '2026-02-01T12:30',
      'Latitude (° N)': '60.2',
      'Longitude (° E)': '12',
      'Field, dB(µV/m)': '50',
    });
    await confirm(holder);
    await expectText(card(holder, 'Findings'), 'It cannot be sent yet.');
    await expectText(card(holder, 'Measurements').getByRole('row'), /1 Feb 2026, 12:30.*Not at the border/);

    await button(holder, 'Amend').click();
    await holder.getByLabel('From a file').setInputFiles(textFile('drive.csv', measurementsCsv()));
    await confirm(holder);
    await expectText(card(holder, 'Findings'), /6 of 7 measurements.*Median72.0/);
    const path = new URL(holder.url()).hash;

    await act(await visit(border.norway, path), 'Send');
    const sweden = await visit(border.sweden, path);
    await expectText(card(sweden, 'Likely sources'), 'No stored cell fits.');
    expect((await downloaded(sweden, () => button(sweden, 'Report as PDF').click())).text).toMatch(/^%PDF/);
    await act(sweden, 'Record what was done', { 'What was done': 'Tilted down.', 'This closes the complaint': true });
    await expectText(holder.getByRole('main'), /Closed.*Tilted down\./);
  });

  test('an administration registers a holder, assigns a block, and issues and revokes its key', async () => {
    browsing().tolerate(/status of 401/);
    const page = await visit(border.norway, '#/holders');
    await act(page, 'Register a holder', { Name: 'Dal mobil', Code: 'dal' });
    await act(page, button(card(page, 'Dal mobil'), 'Assign a block'), {
      'Lower edge (MHz)': '1840',
      'Upper edge (MHz)': '1850',
    });
    await act(page, button(card(page, 'kyst mobil'), 'Transfer'), { To: 'Dal mobil' });
    await expectText(card(page, 'Dal mobil'), /1840–1850 MHz.*1860–1880 MHz/);
    expect(await card(page, 'skog mobil').getByRole('button').count()).toBe(0);

    await link(page, 'Keys').click();
    await act(page, 'Create a key', { Holder: 'Dal mobil' });
    const newcomer = await browsing().open(border.hub.url, { path: '#/spectrum' });
    await signIn(newcomer, await page.locator('.secret').innerText());
    await act(newcomer, 'Declare a use', { 'Centre (MHz)': '1845', 'Width (MHz)': '10' });
    await expectText(
      card(newcomer, 'Overlaps').getByRole('row'),
      /1840–1850 MHzDal mobilLTE 1840–1850 MHzsjo mobilNo use declared/,
    );

    await act(page, button(page.getByRole('row', { name: 'Dal mobil' }), 'Revoke'));
    await expectText(newcomer.getByRole('main'), 'Your key is unknown or has been revoked.');
    expect(await newcomer.evaluate('sessionStorage.length')).toBe(0);
  });
});
