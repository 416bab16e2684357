import { startProxy } from '../db/proxy';
import * as ops from '../generated/operations';
import { LTE } from '../support/world';
import { act, button, card, confirm, describeInBrowser, expectText, fill, loaded } from './browser';
import { useBorder } from './world';

const IN_30_DAYS = '2026-04-01';

describeInBrowser('notices', (browsing) => {
  const { border, visit } = useBorder(browsing);
  const plan = async () =>
    (
      await border.skog.act(ops.PlanChangeDocument, {
        retiredUseIds: [border.gsm.id],
        newUses: [LTE],
        effectiveOn: IN_30_DAYS,
      })
    ).notice;

  test('one browser plans GSM to LTE, and the other sees it arrive with the cells that flip', async () => {
    const norwegian = await visit(border.fjell, '#/notices');
    const bystander = await visit(border.kyst, '#/notices');
    await expectText(norwegian.getByRole('main'), 'No notices.');
    const swedish = await visit(border.skog, '#/notices');

    await act(swedish, 'Plan a change', { 'GSM 1810–1815 MHz': true, 'Takes effect on': IN_30_DAYS });

    const notice = card(norwegian, 'skog mobil: GSM to LTE');
    await expectText(notice, /Short notice.*Window opens1 Jan 2026.*Takes effect1 Apr 2026, in 30 days/);
    await expectText(
      card(norwegian, 'Cells that get better: 1').getByRole('row'),
      /Near · A.*Coordination required.*Provisional pass/,
    );
    await expectText(norwegian.getByRole('log'), 'skog mobil plans a change');
    expect(await button(norwegian, 'Withdraw').count()).toBe(0);

    await act(swedish, 'Amend', { 'Takes effect on': '2026-09-01', Technology: 'NR' });
    await expectText(card(norwegian, 'skog mobil: GSM to NR'), '1 Sept 2026');
    await act(swedish, 'Withdraw');
    await expectText(card(norwegian, 'skog mobil: GSM to NR'), 'Was to take effect');
    expect(await card(bystander, 'Live events').getByRole('listitem').count()).toBe(0);
    await expectText(bystander.getByRole('main'), 'No notices.');
  });

  test('after a lost connection, what was missed arrives once and in order', async () => {
    browsing().tolerate(/net::ERR_|WebSocket connection/);
    const proxy = await startProxy(border.hub.url);
    try {
      const page = await browsing().open(proxy.url, { key: border.fjell.key, path: '#/notices' });
      const events = card(page, 'Live events').getByRole('listitem');
      const notice = await plan();
      await expectText(events, 'plans a change');

      proxy.cut();
      await expectText(page.getByRole('main'), 'The connection to the hub is lost');
      await border.skog.act(ops.AmendChangeDocument, { noticeId: notice.id, note: 'While you were away.' });
      await border.skog.act(ops.WithdrawChangeDocument, { noticeId: notice.id });
      proxy.restore();

      await expectText(card(page, 'skog mobil: GSM to LTE'), /Withdrawn.*While you were away/);
      const { events: log } = await border.fjell.run('{ events { nodes { kind summary } } }');
      const summaries = log.nodes
        .filter(({ kind }: { kind: string }) => /^(CHANGE|NOTICE)_/.test(kind))
        .map(({ summary }: { summary: string }) => summary);
      await expectText(events.first(), summaries.at(-1));
      expect(summaries.length).toBeGreaterThanOrEqual(3);
      expect(await events.getByRole('link').allInnerTexts()).toEqual(summaries.reverse());
      expect(await page.getByText('The connection to the hub is lost').count()).toBe(0);
    } finally {
      await proxy.stop();
    }
  });

  test('a page that is loaded again goes on from its cursor', async () => {
    const page = await visit(border.fjell, '#/notices');
    await loaded(page, 'Notices');
    await page.goto('about:blank');
    await plan();
    await page.goto(`${border.hub.url}/#/notices`);
    await expectText(card(page, 'Live events'), 'skog mobil plans a change');
  });

  test('a refusal stands at its field, and the form keeps what was typed', async () => {
    const page = await visit(border.skog, '#/notices');
    await button(page, 'Plan a change').click();
    await fill(page, {
      'GSM 1810–1815 MHz': true,
      'Takes effect on': '2020-01-01',
      'Note to the neighbours (optional)': 'Kept.',
    });
    await button(page, 'Give notice').click();
    await page.locator('[name=effectiveOn][aria-invalid=true]:focus').waitFor();
    await fill(page, { 'Takes effect on': IN_30_DAYS });
    await confirm(page);
    expect((await border.fjell.run('{ changeNotices { nodes { note } } }')).changeNotices.nodes).toEqual([
      { note: 'Kept.' },
    ]);
  });

  test('a change that is only supposed shows what would flip', async () => {
    const page = await visit(border.fjell, '#/analytics?topic=risks');
    await fill(page, { Neighbour: 'skog mobil', 'GSM 1810–1815 MHz': true });
    await button(page, 'Show what flips').click();
    await expectText(card(page, 'What if'), /1 cell would flip.*Near · A/);
  });
});
