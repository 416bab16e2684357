import { until } from '../support/receivers';
import { inside, saveStation, startWorld, type World } from '../support/world';
import { cursorOf, metric, planOn, RawSocket } from './support';

let world: World;
beforeEach(async () => void (world = await startWorld({ server: { limits: { rateBurst: 50 } } })));
afterEach(() => world.hub.stop());

const subscribed = (count: number) => until(async () => (await metric(world.hub.url, 'subscriptions')) === count);

test('subscribers share an answer only with those of their own party who ask the same', async () => {
  const { hub, fjell, skog } = world;
  await saveStation(fjell, 'Made up', inside('NO', 5));
  await hub.settle();
  const query = `subscription ($after: String, $kind: Boolean!) { events(after: $after) {
    kind @include(if: $kind) ... on ChangeEvent { notice { affectedHolders { stations { totalCount } } } } } }`;
  const after = await cursorOf(fjell);
  const asking = [
    [fjell, { kind: true }],
    [fjell, { kind: true, after }],
    [fjell, { kind: false }],
    [skog, { kind: true }],
  ] as const;
  const sockets = await Promise.all(asking.map(([{ key }]) => RawSocket.signIn(hub.url, key)));
  asking.forEach(([, variables], at) => sockets[at].start('a', query, variables));
  await subscribed(4);
  const reads = jest.spyOn(hub.hub.store.reader, 'rowsIn');
  await planOn(skog, 0);

  const answers = await Promise.all(sockets.map(async (socket) => (await socket.received('a'))[0].data.events));
  const seeing = (totalCount: number) => ({ notice: { affectedHolders: [{ stations: { totalCount } }] } });
  const kind = 'CHANGE_PLANNED';
  expect(answers).toEqual([{ kind, ...seeing(1) }, { kind, ...seeing(1) }, seeing(1), { kind, ...seeing(0) }]);
  expect(reads.mock.calls.filter(([{ name }]) => name === 'ChangeNotice')).toHaveLength(3);
});

test('a portal that reconnects may open far more subscriptions at once than its burst of requests', async () => {
  const socket = await RawSocket.signIn(world.hub.url, world.fjell.key);
  for (let id = 1; id <= 400; id++) socket.start(String(id), 'subscription { events { kind } }');
  await subscribed(400);
  await planOn(world.skog, 0);
  expect(await socket.received('400')).toMatchObject([{ data: { events: { kind: 'CHANGE_PLANNED' } } }]);
});
