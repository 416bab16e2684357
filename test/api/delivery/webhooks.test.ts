import type { ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { startDelivery } from '../../../src/delivery/start';
import { Hub } from '../../../src/services/hub';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { startHttpServer, until, type Post } from '../../support/receivers';
import { startWorld, type World } from '../../support/world';
import { causeEvent, deleteChannels, deliveryOf } from './support';

// Every name leads to this test's own server.
const delivery = { allowPrivateWebhooks: true, resolveHost: async () => ['127.0.0.1'] };
let world: World;
let receiver: Awaited<ReturnType<typeof startHttpServer>>;
beforeAll(async () => {
  receiver = await startHttpServer();
  world = await startWorld({ hub: { delivery } });
});
afterEach(() => deleteChannels(world.fjell));
afterAll(async () => {
  await receiver.stop();
  await world.hub.stop();
});

const hook = (path: string, client: Client = world.fjell, eventKinds?: ops.EventKind[]) =>
  client.act(ops.CreateWebhookChannelDocument, { url: receiver.url + path, eventKinds });
const answer = (path: string, status: number, headers = {}) =>
  receiver.answers.set(path, (response) => response.writeHead(status, headers).end());
const idsOf = (posts: Post[]) => posts.map(({ headers }) => headers['webhook-id']);
const subjectsAt = (path: string) => receiver.postsTo(path).map(({ body }) => JSON.parse(body).data.subjectId);
const delivered = (subjectId: string, path: string) =>
  deliveryOf(world.fjell, subjectId, ({ state, target }) => state === 'DELIVERED' && target!.endsWith(path));
const stateOf = async (channelId: string) =>
  (await world.fjell.run(ops.DeliveryChannelsDocument)).deliveryChannels.nodes.find(({ id }) => id === channelId)!
    .state;

/** The library holds the timestamp against the machine's clock, and the hub has the test's. */
function verify(secret: string, { body, headers }: Post) {
  const now = jest.spyOn(Date, 'now').mockReturnValue(world.hub.nowMs);
  try {
    return new Webhook(secret).verify(body, headers as Record<string, string>);
  } finally {
    now.mockRestore();
  }
}

test('a webhook gets its own new events of the chosen kinds, signed, and at the address that was judged', async () => {
  const { fjell, kyst, norway, analyst } = world;
  await causeEvent(world);
  const host = `hooks.invalid:${receiver.port}`;
  const { channel, secret } = await fjell.act(ops.CreateWebhookChannelDocument, { url: `http://${host}/all` });
  const chosen = await hook('/chosen', fjell, ['COMPLAINT_WITHDRAWN']);
  await hook('/competitor', kyst);
  const complaintId = await causeEvent(world);
  await fjell.act(ops.WithdrawComplaintDocument, { complaintId });

  const posts = await receiver.received('/all', 2);
  const { id, event } = await delivered(complaintId, '/all');
  expect(posts[0].headers).toMatchObject({ host, 'webhook-id': id });
  expect(verify(secret, posts[0])).toEqual({
    type: 'COMPLAINT_FILED',
    timestamp: event.occurredAt,
    data: { id: event.id, summary: event.summary, subjectId: complaintId, cursor: event.cursor },
  });
  expect(() => verify(chosen.secret, posts[0])).toThrow();
  expect((await receiver.received('/chosen')).map((post) => verify(chosen.secret, post))).toMatchObject([
    { type: 'COMPLAINT_WITHDRAWN' },
  ]);
  for (const other of [kyst, norway, analyst]) {
    expect((await other.run(ops.DeliveriesDocument)).deliveries.totalCount).toBe(0);
    for (const hidden of [id, channel.id])
      expect((await other.run(ops.FindNodeDocument, { id: hidden })).node).toBeNull();
  }
  expect(await norway.refusal(ops.DeleteDeliveryChannelDocument, { channelId: channel.id })).toEqual([
    'NOT_FOUND channelId',
  ]);
  expect(await kyst.refusal(ops.ResendDeliveryDocument, { deliveryId: id })).toEqual(['NOT_FOUND deliveryId']);
  expect(await fjell.refusal(ops.ResendDeliveryDocument, { deliveryId: id })).toEqual(['WRONG_STATE deliveryId']);
  expect(await analyst.refusal(ops.CreateWebhookChannelDocument, { url: receiver.url })).toEqual(['FORBIDDEN']);
});

test('retries back off, outlast a restart and keep their id; a failed delivery can be sent again', async () => {
  const { hub, fjell } = world;
  const { secret } = await hook('/down');
  answer('/down', 503);
  const subjectId = await causeEvent(world);
  const waitsS: number[] = [];
  for (let attempt = 1; attempt < 10; attempt++) {
    const { nextAttemptAt } = await deliveryOf(fjell, subjectId, ({ attempts }) => attempts === attempt);
    if (attempt === 3) await hub.shutDown().then(() => hub.boot({ hub: { delivery } }));
    waitsS.push((Date.parse(nextAttemptAt!) - hub.nowMs) / 1000);
    hub.nowMs = Date.parse(nextAttemptAt!);
  }
  const shares = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400].map((most, at) => waitsS[at] / most);
  expect(shares.filter((share) => !(share > 0.799 && share <= 1))).toEqual([]);
  expect(new Set(shares).size).toBeGreaterThan(1);
  const failed = await deliveryOf(fjell, subjectId, ({ state }) => state === 'FAILED');
  expect(failed).toMatchObject({ attempts: 10, nextAttemptAt: null, failure: 'The receiver answered 503.' });
  expect((await fjell.run(ops.DeliveriesDocument, { state: 'FAILED' })).deliveries.nodes).toEqual([failed]);

  receiver.answers.delete('/down');
  await fjell.act(ops.ResendDeliveryDocument, { deliveryId: failed.id });
  expect(await delivered(subjectId, '/down')).toMatchObject({ attempts: 1, failure: null });
  expect(idsOf(receiver.postsTo('/down'))).toEqual(Array(11).fill(failed.id));
  expect(verify(secret, receiver.postsTo('/down')[10])).toMatchObject({ data: { subjectId } });
});

describe('a receiver that asks for a pause', () => {
  const heldFor = async () => {
    const read = async () => (await world.fjell.run(ops.DeliveryChannelsDocument)).deliveryChannels.nodes[0].heldUntil;
    return (Date.parse((await until(read))!) - world.hub.nowMs) / 1000;
  };

  test.each([
    [429, () => '600', 600, 720],
    [503, () => new Date(world.hub.nowMs + 61_000).toUTCString(), 60, 74],
    [429, () => 'soon', 4, 5],
    [429, () => '99999999999999999999', 86_400, 103_680],
  ])(
    'with %i (%#) gets nothing until it is over, and then everything in order',
    async (status, header, least, most) => {
      const path = `/busy/${least}`;
      await hook(path);
      await hook(`${path}/witness`);
      answer(path, status, { 'retry-after': header() });
      const subjects = [await causeEvent(world), await causeEvent(world)];
      const waitS = await heldFor();
      expect([waitS >= least, waitS <= most]).toEqual([true, true]);
      receiver.answers.delete(path);
      world.hub.nowMs += Math.round(waitS * 1000) - 1;
      subjects.push(await causeEvent(world));
      await delivered(subjects[2], '/witness');
      expect(subjectsAt(path)).toEqual([subjects[0]]);

      world.hub.nowMs += 1;
      await delivered(subjects[2], path);
      expect(subjectsAt(path).slice(1)).toEqual(subjects);
    },
  );

  test('does not use up its attempts by that, and its owner can end the pause', async () => {
    const { channel } = await hook('/often');
    answer('/often', 429, { 'retry-after': '3600' });
    const subjectId = await causeEvent(world);
    for (let attempt = 1; attempt <= 11; attempt++) {
      await deliveryOf(world.fjell, subjectId, ({ attempts }) => attempts === attempt);
      if (attempt === 11) receiver.answers.delete('/often');
      await world.fjell.act(ops.UpdateDeliveryChannelDocument, { channelId: channel.id, active: true });
    }
    expect(await delivered(subjectId, '/often')).toMatchObject({ attempts: 12 });
  });
});

test('after a rotation the old secrets verify beside the new one, until the overlap ends', async () => {
  const { hub, fjell, kyst } = world;
  const { channel, secret } = await hook('/rotated');
  const secrets = [secret];
  const rotate = async (overlapHours?: number) => {
    const payload = await fjell.act(ops.RotateWebhookSecretDocument, { channelId: channel.id, overlapHours });
    secrets.push(payload.secret);
    return payload.channel.secretOverlapEndsAt;
  };
  const verifying = async () => {
    await delivered(await causeEvent(world), '/rotated');
    const post = receiver.postsTo('/rotated').at(-1)!;
    const outcomes = await Promise.allSettled(secrets.map(async (each) => verify(each, post)));
    return outcomes.map(({ status }) => status === 'fulfilled');
  };
  expect(await rotate()).toBe(new Date(hub.nowMs + 24 * 3_600_000).toISOString());
  await rotate(48);
  expect(await verifying()).toEqual([true, true, true]);
  hub.nowMs += 24 * 3_600_000;
  expect(await verifying()).toEqual([false, true, true]);
  expect(await rotate(0)).toBeNull();
  expect(await verifying()).toEqual([false, false, false, true]);

  const refusal = (client: Client, overlapHours: number) =>
    client.refusal(ops.RotateWebhookSecretDocument, { channelId: channel.id, overlapHours });
  expect([await refusal(kyst, 1), await refusal(fjell, -1), await refusal(fjell, 721)].flat()).toEqual([
    'NOT_FOUND channelId',
    'INVALID overlapHours',
    'INVALID overlapHours',
  ]);
});

test("a failed message holds up only its own record's later events", async () => {
  await hook('/order');
  answer('/order', 500);
  const complaintId = await causeEvent(world);
  await deliveryOf(world.fjell, complaintId, ({ attempts }) => attempts === 1);
  receiver.answers.delete('/order');
  await world.fjell.act(ops.WithdrawComplaintDocument, { complaintId });
  const other = await causeEvent(world);
  await delivered(other, '/order');
  expect(subjectsAt('/order')).toEqual([complaintId, other]);

  world.hub.nowMs += 5000;
  const types = (await receiver.received('/order', 4)).map(({ body }) => JSON.parse(body).type);
  expect(types.slice(2)).toEqual(['COMPLAINT_FILED', 'COMPLAINT_WITHDRAWN']);
});

test('a silent receiver holds up no other and no write, and a shutdown does not lose its message', async () => {
  const { hub, fjell } = world;
  receiver.answers.set('/silent', () => undefined);
  receiver.answers.set('/endless', (response) => response.writeHead(200).write('x'.repeat(1 << 20)));
  for (const path of ['/silent', '/endless', '/quick']) await hook(path);
  const first = await causeEvent(world);
  await receiver.received('/silent');
  const second = await causeEvent(world);
  await Promise.all([delivered(second, '/quick'), delivered(second, '/endless')]);
  expect(subjectsAt('/silent')).toEqual([first]);

  await hub.shutDown();
  receiver.answers.delete('/silent');
  await hub.boot({ hub: { delivery } });
  await delivered(second, '/silent');
  const { id } = await deliveryOf(fjell, first, ({ target }) => target!.endsWith('/silent'));
  expect(idsOf(receiver.postsTo('/silent')).slice(0, 2)).toEqual([id, id]);
  expect(subjectsAt('/quick')).toEqual([first, second]);
});

test('a redirect is a failure, a broken connection is retried, and 410 stops the channel', async () => {
  answer('/moved', 307, { location: `${receiver.url}/elsewhere` });
  answer('/gone', 410);
  receiver.answers.set('/broken', (response) => response.destroy());
  const [, , { channel }] = [await hook('/moved'), await hook('/broken'), await hook('/gone')];
  const subjectId = await causeEvent(world);
  const tried = (path: string) =>
    deliveryOf(world.fjell, subjectId, ({ attempts, target }) => attempts && target!.endsWith(path));

  expect(await tried('/moved')).toMatchObject({ state: 'PENDING', failure: expect.stringContaining('Redirects') });
  expect(await tried('/broken')).toMatchObject({ state: 'PENDING', failure: 'The connection failed (ECONNRESET).' });
  const gone = await tried('/gone');
  expect([gone.state, await stateOf(channel.id)]).toEqual(['FAILED', 'GONE']);
  expect(await world.fjell.refusal(ops.ResendDeliveryDocument, { deliveryId: gone.id })).toEqual([
    'WRONG_STATE deliveryId',
  ]);
  expect(receiver.postsTo('/elsewhere')).toEqual([]);
});

test('a channel stops when it is paused or its key is revoked, and catches up when it is started', async () => {
  const { hub, fjell, norway } = world;
  const { apiKey, secret } = await norway.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: fjell.id });
  const { channel: leaked } = await hook('/leaked', hub.clientWith(secret));
  const { channel: paused } = await hook('/paused');
  await hook('/witness');
  answer('/leaked', 500);
  const before = await causeEvent(world);
  await deliveryOf(fjell, before, ({ failure }) => failure);
  await delivered(before, '/paused');
  await fjell.act(ops.UpdateDeliveryChannelDocument, { channelId: paused.id, active: false });
  await norway.act(ops.RevokeKeyDocument, { keyId: apiKey.id });
  receiver.answers.delete('/leaked');
  hub.nowMs += 60_000;
  const after = await causeEvent(world);
  await delivered(after, '/witness');
  expect([await stateOf(leaked.id), await stateOf(paused.id)]).toEqual(['KEY_REVOKED', 'PAUSED']);
  expect([subjectsAt('/leaked'), subjectsAt('/paused')]).toEqual([[before], [before]]);

  for (const { id } of [leaked, paused])
    await fjell.act(ops.UpdateDeliveryChannelDocument, { channelId: id, active: true });
  await Promise.all([delivered(after, '/leaked'), delivered(before, '/leaked'), delivered(after, '/paused')]);
});

test('channels are bounded, and their kinds can be changed', async () => {
  const { fjell } = world;
  const { channel } = await hook('/0', fjell, ['CASE_SENT', 'CASE_SENT']);
  const kindsAfter = async (changes: object) =>
    (await fjell.act(ops.UpdateDeliveryChannelDocument, { channelId: channel.id, ...changes })).channel.eventKinds;
  expect([await kindsAfter({ active: true }), await kindsAfter({ eventKinds: null })]).toEqual([['CASE_SENT'], null]);
  const refusal = (url: string, eventKinds?: []) =>
    fjell.refusal(ops.CreateWebhookChannelDocument, { url, eventKinds });
  expect(await refusal(`${receiver.url}/0`)).toEqual(['DUPLICATE url']);
  expect(await refusal(receiver.url, [])).toEqual(['INVALID eventKinds']);
  for (let at = 1; at < 20; at++) await hook(`/${at}`);
  expect(await refusal(`${receiver.url}/20`)).toEqual(['INVALID']);
});

test('two hubs on one database send each event once, and one takes over when a lease runs out', async () => {
  const { hub, fjell } = world;
  const replica = await Hub.open({ database: hub.database.location, clock: () => hub.nowMs, threads: 1, delivery });
  const sending = startDelivery(replica);
  try {
    const paths = ['/a', '/b', '/c'];
    for (const path of paths) await hook(path);
    const subjects: string[] = [];
    while (subjects.length < 20) subjects.push(await causeEvent(world));
    for (const path of paths) await delivered(subjects[19], path);
    expect(paths.map(subjectsAt)).toEqual([subjects, subjects, subjects]);

    const held: ServerResponse[] = [];
    receiver.answers.set('/a', (response) => held.push(response));
    const stuck = await causeEvent(world);
    await until(() => held.length === 1);
    await delivered(await causeEvent(world), '/b');
    expect(held).toHaveLength(1);
    receiver.answers.delete('/a');
    hub.nowMs += 301_000;
    const { id } = await delivered(stuck, '/a');
    expect(idsOf(receiver.postsTo('/a')).slice(20, 22)).toEqual([id, id]);
    held[0].writeHead(500).end();
  } finally {
    await sending.stop();
    await replica.close();
  }
  await until(async () => (await fjell.run(ops.DeliveriesDocument, { state: 'PENDING' })).deliveries.totalCount === 0);
});

test('once private addresses are not allowed, nothing connects to one, at creation or at sending', async () => {
  const { hub, fjell } = world;
  await hook('/literal');
  await fjell.act(ops.CreateWebhookChannelDocument, { url: `https://hooks.invalid:${receiver.port}/named` });
  await hub.shutDown();
  await hub.boot({ hub: { delivery: { ...delivery, allowPrivateWebhooks: false } } });
  const connections = receiver.connections();

  for (const host of ['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'other.invalid']) {
    const url = `https://${host}:${receiver.port}/`;
    expect(await fjell.refusal(ops.CreateWebhookChannelDocument, { url })).toEqual(['INVALID url']);
  }
  const subjectId = await causeEvent(world);
  for (const path of ['/literal', '/named']) {
    const { failure } = await deliveryOf(
      fjell,
      subjectId,
      ({ attempts, target }) => attempts && target!.endsWith(path),
    );
    expect(failure).toContain('is not a public address');
  }
  expect(receiver.connections()).toBe(connections);
});
