import { declareUse, inside, LTE, saveStation, startWorld, type World } from '../../support/world';

let world: World;
let stationId: string;

const EVENTS = `query ($orderBy: EventOrder, $first: Int, $after: String) {
  events(orderBy: $orderBy, first: $first, after: $after) {
    totalCount nodes { id cursor } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
  }
}`;
const NODES = 'query ($ids: [ID!]!) { nodes(ids: $ids) { __typename id ... on Event { kind } } }';
const events = async (variables = {}) => (await world.fjell.run(EVENTS, variables)).events;

beforeAll(async () => {
  world = await startWorld();
  for (const centreMHz of [1807.5, 1812.5, 1817.5]) await declareUse(world.skog, { ...LTE, centreMHz });
  stationId = (await saveStation(world.fjell, 'Hill', inside('NO', 30))).id;
});
afterAll(() => world.hub.stop());

test('events come newest first on request, and later ones do not shift the next page', async () => {
  const [a, b, c] = (await events()).nodes;
  const first = await events({ orderBy: 'NEWEST_FIRST', first: 2 });
  expect(first).toEqual({
    totalCount: 3,
    nodes: [c, b],
    pageInfo: { hasNextPage: true, hasPreviousPage: false, startCursor: c.cursor, endCursor: b.cursor },
  });
  await declareUse(world.skog, { ...LTE, centreMHz: 1822.5 });
  expect(await events({ orderBy: 'NEWEST_FIRST', after: b.cursor })).toMatchObject({
    nodes: [a],
    pageInfo: { hasNextPage: false, hasPreviousPage: true },
  });
  expect((await events({ orderBy: 'NEWEST_FIRST', after: a.cursor })).pageInfo).toMatchObject({
    startCursor: null,
    endCursor: null,
  });
});

test('`nodes` keeps the order, with a null for what is absent or hidden', async () => {
  const [event] = (await events()).nodes;
  const ids = [event.id, 'nonsense', stationId, world.skog.id, stationId];
  const station = { __typename: 'Station', id: stationId };
  const holder = { __typename: 'LicenceHolder', id: world.skog.id };
  // The second time, the query runs compiled.
  for (let run = 0; run < 3; run++) {
    expect((await world.fjell.run(NODES, { ids })).nodes).toEqual([
      { __typename: 'UseEvent', id: event.id, kind: 'USE_DECLARED' },
      null,
      station,
      holder,
      station,
    ]);
  }
  for (const other of [world.kyst, world.analyst])
    expect((await other.run(NODES, { ids })).nodes).toEqual([null, null, null, holder, null]);
});

test('`nodes` takes at most 100 ids', async () => {
  expect((await world.fjell.run(NODES, { ids: Array(100).fill(stationId) })).nodes).toHaveLength(100);
  const { errors } = await world.fjell.send(NODES, { ids: Array(101).fill(stationId) });
  expect(errors).toMatchObject([{ message: expect.stringContaining('100'), extensions: { code: 'BAD_USER_INPUT' } }]);
});
