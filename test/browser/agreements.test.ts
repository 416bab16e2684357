import type { Page } from 'playwright-core';
import { AGREEMENT_2016 } from '../../src/engine/agreement/agreement';
import { MADE_UP } from '../support/agreements';
import { startWorld, type World } from '../support/world';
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
  textFile,
} from './browser';

const PHONE = { width: 390, height: 800 };

describeInBrowser('agreements', (browsing) => {
  let world: World;
  beforeAll(async () => void (world = await startWorld({ server: { webFolder: browsing().webFolder } })));
  afterAll(() => world.hub.stop());
  const visit = ({ key }: { key: string }, path = '#/agreement') =>
    browsing().open(world.hub.url, { key, path, viewport: PHONE });
  const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

  test('a file of several is proposed and confirmed as one, and every role can then read each as tables', async () => {
    const norway = await visit(world.norway);
    await button(norway, 'Propose a file').click();
    await norway.getByLabel('The agreements as JSON').setInputFiles(textFile('all.json', JSON.stringify(MADE_UP)));
    await confirm(norway);
    await loaded(norway, 'A file of 3 agreements');

    const sweden = await visit(world.sweden);
    await expectText(card(sweden, 'Revisions'), 'Your turn');
    expect(await card(sweden, 'Revisions').locator('tbody tr').count()).toBe(1);
    await link(sweden, 'A file of 3 agreements').click();
    await expectText(card(sweden, MADE_UP[1].title), /all of it is new.*3400–3600 MHz/);
    await expectSound(sweden, 'A file of 3 agreements');
    await act(sweden, 'Confirm');
    await expectText(norway.locator('.page > header'), 'In effect');

    const planner = await visit(world.fjell);
    await loaded(planner, 'Agreements');
    expect(await card(planner, 'In force').locator('tbody tr').count()).toBe(4);
    await expectSound(planner, 'Agreements');
    await link(planner, MADE_UP[1].title).click();
    await expectText(card(planner, 'Limits').locator('tr'), /synchronised6850/);
    expect(await link(planner, 'Revise').count()).toBe(0);
    await expectSound(planner, MADE_UP[1].title);
  });

  test('the form gives back every kind of document as it was', async () => {
    const page = await visit(world.norway);
    for (const { name = 'no-se-1800', title } of [AGREEMENT_2016, ...MADE_UP]) {
      await link(page, title).click();
      await link(page, 'Revise').click();
      await fill(page, { 'First day': '2026-06-01' });
      await button(page, 'Review').click();
      await expectText(page.getByRole('dialog'), new RegExp(`version of ${name} .*It says the same`));
      await button(page, 'Close').click();
      page.once('dialog', (question) => void question.accept());
      await link(page, '← Agreements').click();
    }
  });

  test('a revision is written in the form, compared with the version in force, and confirmed', async () => {
    const norway = await visit(world.norway, '#/agreement/made-up-3600');
    await link(norway, 'Revise').click();
    await button(norway, 'Review').click();
    await norway.locator('[name="document.validFrom"][aria-invalid=true]:focus').waitFor();
    await fill(norway, { 'First day': '2026-06-01' });
    await fill(group(norway, 'All other cases'), { 'Limit in dB(µV/m)': '23' });
    await button(norway, 'Move row 2 up').click();
    await expectSound(norway, 'Revise made-up-3600');
    await button(norway, 'Review').click();
    const review = norway.getByRole('dialog');
    await expectText(review, /synchronised-non-preferential can never be chosen.*Order of the rows/);
    await expectSound(norway, 'Revise made-up-3600');
    await button(review, 'Close').click();
    await button(norway, 'Move row 2 up').click();
    await button(norway, 'Review').click();
    await confirm(norway);
    await loaded(norway, MADE_UP[1].title);

    const sweden = await visit(world.sweden, new URL(norway.url()).hash);
    const expectOneChange = async () => {
      await loaded(sweden, MADE_UP[1].title);
      const changes = sweden.locator('table', { hasText: 'What changes' }).locator('tbody tr');
      expect(await changes.allTextContents()).toEqual(['unsynchronised: At the borderLimits2023']);
    };
    await expectOneChange();
    await expectSound(sweden, MADE_UP[1].title);
    await act(sweden, 'Confirm');
    await expectText(sweden.locator('.page'), 'in force on 31 May 2026');
    await expectOneChange();
  });

  test('a new agreement is written on a blank form, and can be kept as a file', async () => {
    const page = await visit(world.sweden);
    await link(page, 'Write an agreement').click();
    await fill(page, { Title: 'Made up for 900 MHz', 'First day': '2026-04-01' });
    const sections: Record<string, Record<string, string>> = {
      'Downlink band': { 'Lower edge (MHz)': '925', 'Upper edge (MHz)': '960', 'Spacing (MHz)': '45' },
      Receiver: { 'Height (m)': '3', 'Share of time (%)': '10' },
      'Reference bandwidth': { 'Width (MHz)': '5' },
      'All other cases': {
        'When it applies, in words': 'always',
        'Short name, such as same-centre': 'all',
        'Limit in dB(µV/m)': '50',
      },
      'Notice of a change': { Months: '3' },
      Coordination: { 'Days to reply': '30', 'Days after a reminder': '10', 'Days until consent by silence': '40' },
      'Measurements for a complaint': { 'Height (m)': '3', Occasions: '2', 'Along the border (m)': '100' },
      'Notice of cancellation': { Months: '12' },
    };
    for (const [legend, fields] of Object.entries(sections))
      await fill(group(page, legend), { ...fields, Clause: '1' });
    await button(page, 'Review').click();
    await page.locator('[name="document.name"][aria-invalid=true]').waitFor();
    await fill(page, { Name: 'made-up-900' });
    await button(page, 'Review').click();
    const { name, text } = await downloaded(page, () => button(page, 'Download as JSON').click());
    expect([name, JSON.parse(text).rows]).toEqual([
      'made-up-900.json',
      [{ rule: 'all', title: 'always', clause: '1', when: {}, limits: [{ lineKm: 0, limitDbuVm: 50 }] }],
    ]);
    await confirm(page);
    await expectText(page.locator('.page > header'), /Made up for 900 MHz.*Proposed/);
  });

  test('one agreement is cancelled from its own page', async () => {
    const page = await visit(world.sweden, '#/agreement/made-up-800');
    await act(page, 'Give notice of cancellation', { 'First day without the agreement': '2027-04-01' });
    await expectText(card(page, 'Revisions'), 'Cancellation of made-up-800');
    await fill(page, { Date: '2027-04-01' });
    await expectText(page.locator('.page'), 'No agreement of this name is in force on 1 Apr 2027');
  });
});
