import { moveHub } from '../../src/db/move';
import { ALWAYS } from '../../src/db/sql';
import { prepareDemo } from '../../src/demo/seed';
import { ENTITIES } from '../../src/entities';
import { HubState } from '../../src/entities/hub-state';
import { appendEvent } from '../../src/events/log';
import * as ops from '../generated/operations';
import { cursorOf } from '../server/support';
import { runCli } from '../support/cli';
import { createDatabase, describeOnPostgres, onPostgres, type TestDatabase } from '../support/database';
import { TestHub } from '../support/hub';

describeOnPostgres('move', () => {
  let file: TestDatabase;
  let hub: TestHub;
  beforeEach(async () => {
    file = await createDatabase('sqlite');
    hub = await TestHub.start({ hub: { database: file.location } });
  });
  afterEach(() => Promise.all([hub.stop(), file.drop()]));

  async function allRows() {
    const rows: string[] = [];
    for (const entity of ENTITIES.filter((each) => each !== HubState))
      for (const row of await hub.hub.store.reader.rows(entity, ALWAYS)) rows.push(JSON.stringify([entity.name, row]));
    return rows.sort();
  }

  test('keeps every row, and so keys, ids and cursors', async () => {
    const { key } = (await prepareDemo(hub.hub)).find(
      ({ role, country }) => role === 'ADMINISTRATION' && country === 'NO',
    )!;
    const norway = hub.clientWith(key);
    const tell = (summary: string) => ({
      kind: 'USE_DECLARED' as const,
      subjectId: 'none',
      summary,
      data: {},
      recipients: ['a', 'b'],
    });
    // More rows than one step copies, in a table whose key has two columns.
    await hub.hub.store.write(async (tx) => {
      for (let at = 0; at < 300; at++) await appendEvent(tx, tell(`Áhkávággi '${at}' \\ ?`));
    });
    const after = (await norway.run(ops.StationsDocument, { first: 2 })).stations.pageInfo.endCursor;
    // The verdict events and the key's last use are stored in the background, and an empty write waits its turn after them.
    await hub.settle();
    await hub.hub.store.write(() => Promise.resolve());
    const answers = () =>
      Promise.all([
        norway.run(ops.StationsDocument, { after }),
        norway.run(ops.EventsDocument),
        norway.run(ops.NoticesDocument),
        cursorOf(norway),
      ]);
    const [before, rows] = [await answers(), await allRows()];
    await hub.shutDown();

    const { status, stdout } = await runCli(['move', '--database', file.location, '--to', hub.database.location]);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Copied ${rows.length} rows.`)]);
    await hub.boot();
    expect(await allRows()).toEqual(rows);
    expect(await answers()).toEqual(before);
    const [{ id: useId }] = (await hub.hub.registers.current()).uses.filter(
      (use) => use.country === 'NO' && !use.plannedByNoticeId && !use.retiredByNoticeId,
    );
    await norway.act(ops.EndUseDocument, { useId, validTo: '2098-01-01' });
    expect((await norway.subscribe(ops.OnEventDocument, { after: before[3] }).next()).events.kind).toBe('USE_ENDED');
  });

  test('copies all or nothing, and never into another hub', async () => {
    const url = hub.database.location;
    await moveHub(file.location, url);
    const client = await hub.client('ADMINISTRATION', 'NO');
    await client.act(ops.RegisterHolderDocument, { code: 'fjell', name: 'Made up' });
    await hub.shutDown();
    await onPostgres('ALTER TABLE api_key ADD CONSTRAINT fails CHECK (false)', url);
    await expect(moveHub(file.location, url)).rejects.toThrow('fails');
    expect(await onPostgres('SELECT * FROM licence_holder', url)).toEqual([]);
    await onPostgres('ALTER TABLE api_key DROP CONSTRAINT fails', url);
    await moveHub(file.location, url);
    await expect(moveHub(file.location, url)).rejects.toThrow('already holds a hub');
    await expect(moveHub(url, url)).rejects.toThrow('Must be an SQLite file.');
    await expect(moveHub(file.location, 'other.sqlite')).rejects.toThrow('Must be a postgres:// URL.');
  });
});
