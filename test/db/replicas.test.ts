import { MIGRATIONS_TABLE } from '../../src/db/data-sources';
import { MIGRATIONS } from '../../src/db/migrations';
import { raw } from '../../src/db/sql';
import { refreshStatistics, StatisticsSchedule } from '../../src/db/statistics';
import { Store } from '../../src/db/store';
import { turnDay } from '../../src/services/calendar';
import * as ops from '../generated/operations';
import {
  changeOn,
  cursorOf,
  followNotices,
  loggedNotices,
  metric,
  ON_NOTICE,
  planOn,
  RawSocket,
  VIEWER,
} from '../server/support';
import { createDatabase, describeOnPostgres, onPostgres } from '../support/database';
import type { TestHub } from '../support/hub';
import { startSmtpServer, until } from '../support/receivers';
import { declareUse, GSM, inside, saveStation, startWorld, type World } from '../support/world';
import { startProxy, type Proxy } from './proxy';

test('processes that open a new database together migrate it once', async () => {
  const database = await createDatabase();
  const stores = await Promise.all([1, 2, 3].map(() => Store.open(database.location)));
  const applied = await stores[0].reader.query(raw(`SELECT name FROM ${MIGRATIONS_TABLE} ORDER BY id`));
  for (const store of stores) await store.close();
  await database.drop();
  expect(applied).toEqual(MIGRATIONS.map(({ name }) => ({ name })));
});

describeOnPostgres("PostgreSQL's planner", () => {
  test('compiles no statement, and is told of a run of writes each time that it has grown fourfold', async () => {
    const database = await createDatabase();
    const store = await Store.open(database.location);
    const schedule = new StatisticsSchedule(500);
    const analysed: boolean[] = [];
    for (let step = 0; step < 5; step++) {
      await store.write(async (tx) => {
        if (schedule.add(500)) await refreshStatistics(tx);
        // ANALYZE alone takes this lock, and keeps it until the commit.
        const locks = `SELECT 1 FROM pg_locks WHERE pid = pg_backend_pid() AND mode = 'ShareUpdateExclusiveLock'`;
        analysed.push((await tx.query(raw(locks))).length > 0);
      });
    }
    const jit = await store.scanner.query(raw('SHOW jit'));
    await store.close();
    await database.drop();
    expect({ analysed, jit }).toEqual({ analysed: [true, false, false, true, false], jit: [{ jit: 'off' }] });
  });
});

describeOnPostgres('two replicas', () => {
  let world: World;
  let second: TestHub;
  let proxy: Proxy;
  let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
  let start: string;
  /** The same keys, at the second replica. */
  let there: Record<'fjell' | 'skog', ReturnType<TestHub['clientWith']>>;

  beforeEach(async () => {
    smtp = await startSmtpServer();
    const delivery = { mail: { smtpUrl: smtp.url, from: 'hub@example.org' } };
    world = await startWorld({ hub: { delivery } });
    proxy = await startProxy(world.hub.database.location);
    second = await world.hub.replica({ hub: { database: proxy.url, delivery } });
    there = { fjell: second.clientWith(world.fjell.key), skog: second.clientWith(world.skog.key) };
    start = await cursorOf(world.fjell);
  });
  afterEach(async () => {
    await second.shutDown();
    await world.hub.stop();
    await Promise.all([proxy.stop(), smtp.stop()]);
  });

  const sessions = (what: string, where: string) =>
    onPostgres(
      `SELECT ${what} FROM pg_stat_activity WHERE datname = current_database() AND ${where}`,
      world.hub.database.location,
    );
  const LISTENING = "application_name = 'borderband-listener' AND state = 'idle' AND query LIKE 'LISTEN%'";
  const bothListen = () => until(async () => (await sessions('pid', LISTENING)).length === 2);

  test('subscribers on both see overlapping writes to both once, in one order', async () => {
    const takes = [world.fjell, there.fjell].map((client) => followNotices(client, start));
    const ids = await Promise.all(Array.from({ length: 30 }, (_, at) => planOn(at % 2 ? world.skog : there.skog, at)));
    ids.push(await planOn(world.skog, 30));
    const logged = await loggedNotices(world.fjell, start);
    expect(logged.toSorted()).toEqual(ids.toSorted());
    for (const take of takes) expect(await take(ids.length)).toEqual(logged);
  });

  test('a write that commits late is neither overtaken nor passed over', async () => {
    const takes = [world.fjell, there.fjell].map((client) => followNotices(client, start));
    const held = proxy.holdNextCommit();
    const late = planOn(there.skog, 0);
    const release = await held;
    const next = planOn(world.skog, 1);
    await until(async () => (await sessions('pid', "wait_event_type = 'Lock'")).length > 0);
    expect(await cursorOf(world.fjell)).toBe(start);
    release();
    const ids = await Promise.all([late, next]);
    for (const take of takes) expect(await take(2)).toEqual(ids);
  });

  test('a commit wakes the other replica, and a cut LISTEN connection loses nothing and comes back', async () => {
    const take = followNotices(there.fjell, start);
    const woken = jest.fn();
    second.hub.store.onCommit(woken);
    for (const channel of [0, 2]) {
      await bothListen();
      woken.mockClear();
      const before = await planOn(world.skog, channel);
      await until(() => woken.mock.calls.length);
      expect(await sessions('pg_terminate_backend(pid)', LISTENING)).toHaveLength(2);
      expect([before, await planOn(world.skog, channel + 1)]).toEqual(await take(2));
    }
  });

  test('an event arrives even if its wake-up never does', async () => {
    await bothListen();
    const take = followNotices(there.fjell, start);
    await until(() => metric(second.url, 'subscriptions'));
    jest.spyOn(second.hub.store['commits'], 'emit').mockReturnValue(false);
    expect([await planOn(world.skog, 0)]).toEqual(await take(1));
  });

  test('one request sent to both is done once', async () => {
    const [here, again] = await Promise.all([planOn(world.skog, 0), planOn(there.skog, 0)]);
    expect([again, ...(await loggedNotices(world.fjell, start))]).toEqual([here, here]);
  });

  test("a verdict on one counts the neighbour's use that was just declared on the other", async () => {
    const rules = async () =>
      (await there.fjell.run(ops.StationsDocument)).stations.nodes[0].verdict?.checks.map(({ rule }) => rule);
    await saveStation(world.fjell, 'Made up', inside('NO', 5));
    const before = await rules();
    await declareUse(world.skog, GSM);
    const after = await rules();
    expect(after).not.toEqual(before);
    expect(await there.fjell.run(ops.StationsDocument)).toEqual(await world.fjell.run(ops.StationsDocument));
  });

  test('dated events and their mail are not doubled', async () => {
    const address = 'fjell@example.org';
    await world.fjell.act(ops.CreateEmailChannelDocument, { address });
    for (const channel of [0, 1, 2])
      await there.skog.act(ops.PlanChangeDocument, { ...changeOn(channel), effectiveOn: '2026-09-01' });
    const mailed = async (count: number) => {
      await smtp.received(address, count);
      await until(
        async () => (await world.fjell.run(ops.DeliveriesDocument, { state: 'PENDING' })).deliveries.totalCount === 0,
      );
    };
    // The leap in time would end the lease on a mail that is under way.
    await mailed(3);
    world.hub.nowMs = Date.parse('2026-09-01T10:00:00Z');
    await Promise.all([world.hub, second].map(({ hub }) => turnDay(hub)));
    const kinds = (await there.fjell.run(ops.EventsDocument, { after: start })).events.nodes.map(({ kind }) => kind);
    expect(kinds.sort()).toEqual(
      ['CHANGE_PLANNED', 'CHANGE_TOOK_EFFECT', 'NOTICE_WINDOW_OPENED'].flatMap((kind) => [kind, kind, kind]),
    );
    await mailed(9);
    const messageIds = smtp.mailsTo(address).map(({ headers }) => headers['message-id']);
    expect([messageIds.length, new Set(messageIds).size]).toEqual([9, 9]);
  });

  test('each missing exposure is recomputed by one of them', async () => {
    for (const name of ['A', 'B', 'C']) await saveStation(world.fjell, name, inside('NO', 5));
    const hubs = [world.hub.hub, second.hub];
    const spies = hubs.map(({ pool }) => jest.spyOn(pool, 'exposures'));
    await world.hub.hub.store.write((tx) => tx.query(raw('DELETE FROM exposure')));
    for (const { hints } of hubs) hints.emit('exposuresMissing');
    await until(async () => (await there.fjell.run(ops.RecomputationDocument)).recomputation.cellsDone === 3);
    expect(spies.flatMap(({ mock }) => mock.calls.flatMap(([sites]) => sites))).toHaveLength(3);
  });

  test('a key revoked on one loses its sockets on both, and gets no later event', async () => {
    const { apiKey, secret } = await world.norway.act(ops.CreateKeyDocument, {
      role: 'HOLDER',
      holderId: world.fjell.id,
    });
    const sockets = await Promise.all([world.hub, second].map(({ url }) => RawSocket.signIn(url, secret)));
    for (const socket of sockets) socket.start('a', ON_NOTICE, { after: start });
    const take = followNotices(there.fjell, start);
    const before = await planOn(world.skog, 0);
    for (const socket of sockets) await socket.received('a');
    await world.norway.act(ops.RevokeKeyDocument, { keyId: apiKey.id });
    expect([before, await planOn(world.skog, 1)]).toEqual(await take(2));
    for (const socket of sockets) expect([await socket.closed, socket.payloads('a').length]).toEqual([4403, 1]);
    expect((await second.clientWith(secret).send(VIEWER)).errors?.[0].extensions?.code).toBe('UNAUTHENTICATED');
  });
});
