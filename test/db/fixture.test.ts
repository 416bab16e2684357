import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from '../../src/db/open';
import { MIGRATIONS } from '../../src/db/migrations';
import { ALWAYS } from '../../src/db/sql';
import { ENTITIES } from '../../src/entities';
import * as ops from '../generated/operations';
import { createDatabase, onPostgres, POSTGRES_URL } from '../support/database';
import { TestHub } from '../support/hub';
import { inside, saveStation } from '../support/world';

const FOLDER = join(__dirname, '../fixtures');
const FORMATS = readdirSync(FOLDER)
  .flatMap((file) => /^(format-\d+)\.json$/.exec(file)?.[1] ?? [])
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

async function restore(format: string) {
  const database = await createDatabase();
  if (POSTGRES_URL) await onPostgres(readFileSync(join(FOLDER, `${format}.sql`), 'utf8'), database.location);
  else copyFileSync(join(FOLDER, `${format}.sqlite`), database.location);
  return database;
}

test.each(FORMATS)(
  'a database of %s gives its old keys the answers that it gave, and goes on working',
  async (format) => {
    const { query, answers } = JSON.parse(readFileSync(join(FOLDER, `${format}.json`), 'utf8'));
    const hub = new TestHub(await restore(format));
    try {
      await hub.boot();
      // An upgrade that changes no verdict sends no event, and the answers list the events.
      await hub.settle();
      for (const [key, answer] of Object.entries(answers)) expect(await hub.clientWith(key).run(query)).toEqual(answer);

      const fjell = hub.clientWith('bb_made-up-fjell');
      expect((await saveStation(fjell, 'New', inside('NO', 1))).verdict?.status).toBe('COORDINATION_REQUIRED');
      await hub.goTo('2026-06-01');
      const { events } = await fjell.run(ops.EventsDocument, { after: answers[fjell.key].latestEventCursor });
      expect(events.nodes.map(({ kind }) => kind).sort()).toEqual([
        'CASE_DEEMED_COORDINATED',
        'NOTICE_WINDOW_OPENED',
        'VERDICTS_CHANGED',
      ]);
    } finally {
      await hub.stop();
    }
  },
);

test("the newest fixture is of today's format, with a row in every table (scripts/write-fixture.ts)", async () => {
  const hub = new TestHub(await restore(FORMATS.at(-1)!));
  try {
    expect(await inspect(hub.database.location, async (_, applied) => applied.length)).toBe(MIGRATIONS.length);
    await hub.boot();
    const empty = [];
    for (const entity of ENTITIES) if (!(await hub.hub.store.reader.row(entity, ALWAYS))) empty.push(entity.name);
    expect(empty).toEqual([]);
  } finally {
    await hub.stop();
  }
});
