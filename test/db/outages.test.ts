import { raw } from '../../src/db/sql';
import * as ops from '../generated/operations';
import {
  changeOn,
  cursorOf,
  followNotices,
  loggedNotices,
  metric,
  planOn,
  post,
  RawSocket,
  readiness,
  VIEWER,
} from '../server/support';
import { TRANSPORTS, type Client } from '../support/client';
import { describeOnPostgres, POSTGRES_URL } from '../support/database';
import type { TestHub } from '../support/hub';
import { until } from '../support/receivers';
import { startWorld, type World } from '../support/world';
import { startProxy, type Proxy } from './proxy';

let world: World;
let start: string;
beforeEach(async () => {
  world = await startWorld();
  start = await cursorOf(world.fjell);
});

const UNAVAILABLE = { code: 'SERVICE_UNAVAILABLE', retryAfterSeconds: 2 };

describe('a database that can take no more', () => {
  afterEach(() => world.hub.stop());

  // SQLite really runs out of pages. PostgreSQL gives a full disk's error at the write's last table.
  const [fill, free] = POSTGRES_URL
    ? [
        `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
         CREATE TRIGGER no_room BEFORE INSERT ON event_recipient EXECUTE FUNCTION no_room()`,
        'DROP TRIGGER no_room ON event_recipient',
      ]
    : ['PRAGMA max_page_count = 1', 'PRAGMA max_page_count = 1000000'];

  test('refuses writes whole, answers reads, and takes them again once there is room', async () => {
    const { hub, fjell, skog } = world;
    const take = followNotices(fjell, start);
    await hub.hub.store.write((tx) => tx.query(raw(fill)));
    const ids: string[] = [];
    for (;;) {
      const { data, errors } = await skog.send(ops.PlanChangeDocument, { input: changeOn(ids.length) });
      if (!errors) ids.push(data!.planChange.notice!.id);
      else {
        expect(errors).toMatchObject([
          { message: expect.stringContaining('can take no more'), extensions: UNAVAILABLE },
        ]);
        break;
      }
    }
    expect((await skog.run(ops.NoticesDocument)).changeNotices.totalCount).toBe(ids.length);
    expect(await hub.hub.store.reader.query(raw('SELECT id FROM spectrum_use'))).toHaveLength(ids.length);
    expect(await readiness(hub.url)).toBe('200 ok');
    await hub.hub.store.write((tx) => tx.query(raw(free)));
    ids.push(await planOn(skog, ids.length));
    expect(await take(ids.length)).toEqual(ids);
  });
});

describeOnPostgres('a replica that loses its database', () => {
  let proxy: Proxy;
  let replica: TestHub;
  let skog: Client;
  beforeEach(async () => {
    proxy = await startProxy(world.hub.database.location);
    replica = await world.hub.replica({ hub: { database: proxy.url } });
    skog = replica.clientWith(world.skog.key);
  });
  afterEach(async () => {
    await replica.shutDown();
    await Promise.all([world.hub.stop(), proxy.stop()]);
  });
  const isReady = () => until(async () => (await readiness(replica.url)) === '200 ok');

  test('says so, keeps its subscribers, and gives them what they missed when it returns', async () => {
    const fjell = replica.clientWith(world.fjell.key);
    const take = followNotices(fjell, start);
    await until(() => metric(replica.url, 'subscriptions'));
    proxy.cut();
    expect(await readiness(replica.url)).toBe('503 unavailable');
    expect((await fetch(`${replica.url}/healthz`)).status).toBe(200);
    const response = await post(fjell, { query: VIEWER });
    expect([response.status, response.headers.get('retry-after')]).toEqual([503, '2']);
    for (const transport of TRANSPORTS)
      expect((await fjell.send(VIEWER, {}, transport)).errors).toMatchObject([{ extensions: UNAVAILABLE }]);
    expect(await (await RawSocket.signIn(replica.url, fjell.key)).closed).toBe(1013);

    const missed = await planOn(world.skog, 0);
    proxy.restore();
    await isReady();
    expect([missed, await planOn(skog, 1)]).toEqual(await take(2));
  });

  test('is not ready while the database is silent', async () => {
    proxy.fallSilent();
    expect(await readiness(replica.url)).toBe('503 unavailable');
    proxy.restore();
    await isReady();
  });

  test.each([
    ['before its commit', 0, () => proxy.holdNextCommit().then(proxy.restore)],
    ['after its commit', 1, () => proxy.loseNextAcknowledgement()],
  ])('a write that is cut off %s can be sent again, and is stored once', async (_, stored, cutOff) => {
    void cutOff();
    expect(await skog.refusal(ops.PlanChangeDocument, changeOn(0))).toEqual(['SERVICE_UNAVAILABLE']);
    expect(await loggedNotices(world.fjell, start)).toHaveLength(stored);
    await isReady();
    expect([await planOn(skog, 0)]).toEqual(await loggedNotices(world.fjell, start));
  });

  test('can stop meanwhile', async () => {
    proxy.cut();
    const { url } = replica;
    await replica.shutDown();
    await expect(fetch(`${url}/healthz`)).rejects.toThrow();
  });
});
