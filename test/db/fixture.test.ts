import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS } from '../../src/db/migrations';
import { inspect } from '../../src/db/open';
import { ALWAYS } from '../../src/db/sql';
import { Store } from '../../src/db/store';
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
    const store = await Store.open(hub.database.location);
    const empty = [];
    for (const entity of ENTITIES) if (!(await store.reader.row(entity, ALWAYS))) empty.push(entity.name);
    await store.close();
    expect(empty).toEqual([]);
  } finally {
    await hub.stop();
  }
});

/** Changes a database of format 1 as its users could have, upgrades it on a day, and gives Fjell's new events. */
async function eventsOfUpgrade(statements: string[], day?: string) {
  const hub = new TestHub(await restore('format-1'));
  try {
    for (const statement of statements) {
      if (POSTGRES_URL) await onPostgres(statement, hub.database.location);
      else await inspect(hub.database.location, (source) => source.query(statement));
    }
    if (day) await hub.goTo(day);
    await hub.boot();
    await hub.settle();
    const fjell = hub.clientWith('bb_made-up-fjell');
    const { answers } = JSON.parse(readFileSync(join(FOLDER, 'format-1.json'), 'utf8'));
    return (await fjell.run(ops.AlertsDocument, { after: answers[fjell.key].latestEventCursor })).events.nodes;
  } finally {
    await hub.stop();
  }
}

test('an upgrade mends what format 1 stored wrongly, and tells the holder what that flips', async () => {
  const waiting = 'FROM coordination_case WHERE answer IS NULL';
  const statements = [
    // The unanswered case's cell was refused in a second case.
    `INSERT INTO cell_copy SELECT 'cas_${'0'.repeat(21)}', number, cell_id, shape, station_name, name, latitude, longitude, pattern_name, cell, verdict
      FROM cell_copy WHERE source_id IN (SELECT id ${waiting})`,
    `INSERT INTO coordination_case (id, reference, holder_id, country, cell_count, submissions, submitted_on, sent_on, sent_by_other_means,
        last_day_to_reply_on, replied_on, answer, conditions, reply_is_second_hand, silence_announced)
      SELECT 'cas_${'0'.repeat(21)}', 'NO-2026-0003', holder_id, country, 1, 1, sent_on, sent_on, FALSE, last_day_to_reply_on, '2026-03-03', 'REFUSE', '[]', FALSE, FALSE ${waiting}`,
    'UPDATE coordination_case SET silence_announced = TRUE WHERE answer IS NULL',
    // A use ended with its block, although the block was renewed.
    `INSERT INTO frequency_block SELECT 'blk_${'0'.repeat(21)}', holder_id, country, low_khz, high_khz, '2026-04-01', NULL
      FROM frequency_block WHERE country = 'NO' AND low_khz = 1805000`,
    "UPDATE frequency_block SET valid_to = '2026-03-31' WHERE country = 'NO' AND low_khz = 1805000 AND valid_from < '2026'",
    "UPDATE spectrum_use SET valid_to = '2026-03-31' WHERE country = 'NO'",
  ];
  expect(await eventsOfUpgrade(statements, '2026-05-20')).toMatchObject([
    { kind: 'USE_DECLARED', summary: expect.stringContaining('goes on using LTE') },
    { kind: 'VERDICTS_CHANGED', changes: { nodes: [{ before: 'COORDINATED', after: 'COORDINATION_REQUIRED' }] } },
  ]);
});

describe('an upgrade tells the holder what a corrected reading flips', () => {
  const flips = async (statements: string[]) =>
    (await eventsOfUpgrade(statements)).flatMap((event) =>
      'changes' in event ? [event.changes.nodes.map(({ before, after }) => `${before} > ${after}`).sort()] : [],
    );

  // The cell that waits for its case gives 81.6 at the border and 50.8 at 9 km, and the neighbour's row has no 9 km limit.
  test('every line of an arrangement is checked', async () => {
    const limits = '[{"lineKm":0,"limitDbuVm":90},{"lineKm":9,"limitDbuVm":47}]';
    expect(await flips([`UPDATE arrangement SET limits = '${limits}'`])).toEqual([
      ['COORDINATED > COORDINATION_REQUIRED'],
    ]);
  });

  test('of two arrangements of one day, the one approved last holds', async () => {
    const proposedLast = `arr_${'z'.repeat(21)}`;
    const statements = [
      `INSERT INTO arrangement SELECT '${proposedLast}', proposer_holder_id, partner_holder_id, low_khz, high_khz, valid_from, valid_to,
        '[{"lineKm":0,"limitDbuVm":90}]', 0, note, proposed_on, accepted_on, norway_approved_on, sweden_approved_on, approved_on,
        rejected_on, withdrawn_on, start_announced, end_announced FROM arrangement`,
      `UPDATE event SET subject_id = '${proposedLast}' WHERE seq = (SELECT min(seq) FROM event WHERE kind = 'ARRANGEMENT_APPROVED')`,
    ];
    // The other two cells passed under the 90 provisionally, and are now firmly covered by a case and by name.
    expect(await flips(statements)).toEqual([
      [...Array(2).fill('COORDINATED > COORDINATED'), 'COORDINATED > COORDINATION_REQUIRED'],
    ]);
  });

  test('a cell outside a narrowed band is outside the agreement', async () => {
    const narrowed = `replace(replace(document, '"lowMHz":1805', '"lowMHz":1830'), '"lineKm":6', '"lineKm":9')`;
    const statement = `UPDATE agreement_revision SET document = ${narrowed}, effective_on = '2026-03-02', effect_announced = TRUE`;
    expect(await flips([statement])).toEqual([
      [...Array(2).fill('COORDINATED > OUTSIDE_AGREEMENT'), 'COORDINATION_REQUIRED > OUTSIDE_AGREEMENT'],
    ]);
  });
});
