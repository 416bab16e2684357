import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appendEvent } from '../../../src/events/log';
import * as ops from '../../generated/operations';
import { spawnExample } from '../../support/examples';
import { TODAY } from '../../support/hub';
import { startHttpServer, startSmtpServer, until } from '../../support/receivers';
import { scratchFolders } from '../../support/terrain';
import { declareUse, GSM, inside, LTE, saveStation, startWorld } from '../../support/world';

const folder = scratchFolders();

test('a flip reaches its holder by e-mail, by webhook and in the example, also after a bad event', async () => {
  const [smtp, receiver] = [await startSmtpServer(), await startHttpServer()];
  const delivery = { mail: { smtpUrl: smtp.url, from: 'hub@example.net' }, allowPrivateWebhooks: true };
  const { hub, fjell, skog } = await startWorld({ hub: { delivery } });
  const cwd = folder();
  const watcher = spawnExample('watch-neighbours.mjs', ['fjell'], {
    cwd,
    env: { BORDERBAND_URL: hub.url, BORDERBAND_KEY: fjell.key },
  });
  let printed = '';
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (text) => (printed += text));
  try {
    await saveStation(fjell, 'Ørje øst', inside('NO', 5));
    const eventKinds: ops.EventKind[] = ['VERDICTS_CHANGED'];
    await fjell.act(ops.CreateEmailChannelDocument, { address: 'noc@example.org', eventKinds });
    await fjell.act(ops.CreateWebhookChannelDocument, { url: `${receiver.url}/flips`, eventKinds });
    await until(() => printed.includes('Listening'));
    const bad = { summary: 'About no notice', subjectId: 'none', data: {}, recipients: [fjell.id] };
    await hub.hub.store.write((tx) => appendEvent(tx, { ...bad, kind: 'CHANGE_PLANNED' }));
    await fjell.act(ops.PlanChangeDocument, { retiredUseIds: [], newUses: [LTE], effectiveOn: '2099-01-01' });
    await declareUse(skog, GSM, TODAY);

    const [{ text }] = await smtp.received('noc@example.org');
    expect(text).toMatch(
      new RegExp(`From: ${TODAY}\nWhy: .*skog mobil.*GSM[^]*- Ørje øst, cell .*: coordination required`),
    );
    expect(JSON.parse((await receiver.received('/flips'))[0].body)).toEqual({
      type: 'VERDICTS_CHANGED',
      timestamp: expect.any(String),
      data: {
        ...Object.fromEntries(['id', 'summary', 'cursor'].map((field) => [field, expect.any(String)])),
        subjectId: fjell.id,
        effectiveOn: TODAY,
        cellCount: 1,
        newlyRequired: 1,
        causes: [expect.stringContaining('skog mobil')],
      },
    });
    await until(() => /Ørje øst \/ .*: NO_COORDINATION_NEEDED -> COORDINATION_REQUIRED/.test(printed));
    expect(printed.match(/could not show|^[A-Z_]{5,}/gm)).toEqual(['could not show', 'VERDICTS_CHANGED']);
    const { latestEventCursor } = await fjell.run(ops.CursorDocument);
    await until(() => readFileSync(join(cwd, 'fjell.cursor'), 'utf8') === latestEventCursor);
  } finally {
    watcher.kill();
    await hub.stop();
    await Promise.all([smtp.stop(), receiver.stop()]);
  }
});
