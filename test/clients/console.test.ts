import { card, describeInBrowser, expectText, signIn } from '../browser/browser';
import { planOn } from '../server/support';
import { startWorld } from '../support/world';

describeInBrowser('the console where WebSockets are blocked', (browsing) => {
  test('gets its events as a stream', async () => {
    const { hub, fjell, skog } = await startWorld({ server: { webFolder: browsing().webFolder } });
    try {
      const page = await browsing().open(hub.url, { path: '#/notices' });
      let blocked = 0;
      await page.routeWebSocket(/graphql/, (socket) => (blocked++, socket.close({ code: 1006 })));
      await page.reload();
      await signIn(page, fjell.key);
      await planOn(skog, 0);
      await expectText(card(page, 'Live events'), 'skog mobil plans a change');
      expect(blocked).toBe(1);
    } finally {
      await browsing()
        .endTest()
        .finally(() => hub.stop());
    }
  });
});
