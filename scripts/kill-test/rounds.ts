import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { raw } from '../../src/db/sql';
import { readState, Store } from '../../src/db/store';
import { issueKey } from '../../src/services/keys';
import * as ops from '../../test/generated/operations';
import { Client } from '../../test/support/client';
import { ServeProcess } from '../../test/support/process';
import { EVENT_FIELDS, Flipper, Importer, Planner, readAll, Saver, type LoggedEvent, type Writer } from './writers';

export interface KillTest {
  rounds: number;
  seed: number;
  /** Must be empty. */
  database: string;
  /** A built `main.js`. Without it the sources are run. */
  main?: string;
  onRound?(round: number, moment: Moment): void;
}

/** What a kill is aimed at. The writers all run throughout, so it hits others by chance. */
type Moment = 'start-up' | 'writes' | 'import';

/** The Park–Miller generator. */
function seeded(seed: number) {
  let state = (seed * 7919 + 1) % 0x7fffffff;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

async function withStore<T>(database: string, work: (store: Store) => Promise<T>) {
  const store = await Store.open(database);
  return work(store).finally(() => store.close());
}

async function addHolder(
  database: string,
  url: () => string,
  country: 'NO' | 'SE',
  code: string,
  lowMHz: number,
  highMHz: number,
) {
  const owner = { role: 'ADMINISTRATION', country, holderId: null, label: null } as const;
  const admin = new Client(
    url,
    (await withStore(database, (store) => store.write((tx) => issueKey(tx, owner)))).secret,
  );
  const { id } = (await admin.act(ops.RegisterHolderDocument, { code, name: code })).holder;
  await admin.act(ops.AssignBlockDocument, { holderId: id, lowMHz, highMHz, validFrom: '2020-01-01' });
  const { secret } = await admin.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: id });
  return Object.assign(new Client(url, secret), { id });
}

/** What the API cannot show. */
async function checkTables(store: Store) {
  const count = async (from: string) =>
    Number((await store.reader.query<{ n: number }>(raw(`SELECT count(*) AS n FROM ${from}`)))[0].n);
  assert.equal(await count('event'), (await readState(store.reader)).eventSeq, 'The log has no gap');
  assert.equal(await count('exposure'), await count('cell'), 'Every cell has its exposure');
  assert.equal(await count('spectrum_use'), await count('change_notice'), 'No use is left of a lost notice');
  if (store.dialect === 'postgres') return;
  const [found] = await store.reader.query<{ integrity_check: string }>(raw('PRAGMA integrity_check'));
  assert.equal(found.integrity_check, 'ok');
}

/** Kills a server again and again under load. It throws at the first write or event that is lost, doubled or partial. */
export async function killTest({ rounds, seed, database, main, onRound }: KillTest) {
  const random = seeded(seed);
  const tally = { kills: 0, writes: 0, imports: 0, events: 0 };
  const serve = () => new ServeProcess(database, { main, flags: ['--threads', '1', '--log-level', 'error'] });
  let server = serve();
  let startUpMs = performance.now();
  try {
    let url = await server.listening;
    startUpMs = performance.now() - startUpMs;
    const fjell = await addHolder(database, () => url, 'NO', 'fjell', 1805, 1830);
    const planners = [
      new Planner(await addHolder(database, () => url, 'SE', 'skog', 1805, 1815), 1810),
      new Planner(await addHolder(database, () => url, 'SE', 'sjo', 1815, 1825), 1820),
    ];
    const importer = new Importer(fjell);
    const flipper = new Flipper(fjell);
    const quick: Writer[] = [...planners, new Saver(fjell, 'Saved A'), new Saver(fjell, 'Saved B'), flipper];
    const writers = [...quick, importer];
    const { latestEventCursor: start } = await fjell.run(ops.CursorDocument);
    const logged: LoggedEvent[] = [];
    const pushed: LoggedEvent[] = [];
    const subscribe = () =>
      fjell.subscribe(`subscription ($after: String) { events(after: $after) { ${EVENT_FIELDS} } }`, {
        after: pushed.at(-1)?.cursor ?? start,
      });

    const check = async () => {
      for (const writer of writers) await writer.check();
      logged.push(...(await readAll<LoggedEvent>(fjell, 'events', EVENT_FIELDS, logged.at(-1)?.cursor ?? start)).nodes);
      const kinds = new Map<string, string[]>();
      for (const { notice, kind } of logged) if (notice) kinds.set(notice.id, [...(kinds.get(notice.id) ?? []), kind]);
      assert.deepEqual(kinds, new Map(planners.flatMap(({ expected }) => [...expected])));
      assert.ok(logged.filter(({ kind }) => kind === 'USE_UNDECLARED').length <= 1, 'The one carrier is told of once');
      assert.deepEqual(pushed, logged.slice(0, pushed.length), 'The subscriber saw the log, once and in order');
    };

    /** The kill comes partway through the write that follows `count` others, going by how long the last one took. */
    const loadAndKill = async (target: Writer, count: number, share: number) => {
      let killed = false;
      let due = () => {};
      const isDue = new Promise<void>((resolve) => (due = resolve));
      const repeat = async (step: () => Promise<unknown>) => {
        try {
          while (!killed) await step();
        } catch (error) {
          if (!killed || error instanceof assert.AssertionError) throw error;
        }
      };
      const events = subscribe();
      const load = Promise.all([
        repeat(async () => pushed.push((await events.next()).events)),
        ...writers.map((writer) =>
          repeat(async () => {
            const startMs = performance.now();
            await writer.write();
            tally[writer === importer ? 'imports' : 'writes']++;
            if (writer === target && --count === 0) setTimeout(due, share * (performance.now() - startMs));
          }),
        ),
      ]);
      await Promise.race([isDue, load]).finally(() => (killed = true));
      await server.stop('SIGKILL');
      await load;
      await fjell.disconnect();
    };

    for (let round = 1; round <= rounds; round++) {
      const [draw, share, pick] = [random(), random(), random()];
      const moment = round > 1 && draw < 0.1 ? 'start-up' : draw < 0.7 ? 'writes' : 'import';
      if (moment === 'start-up') {
        await sleep(share * startUpMs);
        await server.stop('SIGKILL');
      } else {
        url = await server.listening;
        await check();
        // The first import also starts its thread, so only the second shows how long one takes.
        if (moment === 'import') await loadAndKill(importer, 2, share);
        else await loadAndKill(quick[Math.floor(pick * quick.length)], 1 + Math.floor(draw * 10), share);
      }
      assert.equal(server.log, '', 'The server logged no error');
      tally.kills++;
      onRound?.(round, moment);
      server = serve();
    }

    url = await server.listening;
    await check();
    pushed.push(...(await subscribe().take(logged.length - pushed.length)).map(({ events }) => events));
    await fjell.disconnect();
    assert.deepEqual(pushed, logged);
    await withStore(database, checkTables);
    return { ...tally, events: logged.length, flips: flipper.flips };
  } finally {
    await server.stop('SIGKILL');
  }
}
