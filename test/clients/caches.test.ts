// The three normalising caches, each as its own library, first as it comes and then with the package's settings.
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { Client as UrqlClient, fetchExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import { isObjectType, parse } from 'graphql';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as relay from 'relay-runtime';
import { apolloCacheConfig, graphcacheConfig, relayDataId } from '../../src/client';
import { schema } from '../../src/resolvers';
import * as ops from '../generated/operations';
import { declareUse, GSM, inside, LTE, saveStation, startWorld, type World } from '../support/world';

const LATER = '2026-09-01';
const MAP = 'query ($on: LocalDate) { stationPoints(filter: { on: $on }) { points { id status } } }';

let world: World;
let stationId: string;
let requests = 0;
const countingFetch: typeof fetch = (_, init) => (requests++, world.fjell.fetch('/graphql', init));

beforeAll(async () => {
  world = await startWorld();
  const { id } = await declareUse(world.skog, GSM);
  await world.skog.act(ops.PlanChangeDocument, { retiredUseIds: [id], newUses: [LTE], effectiveOn: LATER });
  stationId = (await saveStation(world.fjell, 'Near', inside('NO', 5))).id;
  await saveStation(world.fjell, 'Far', inside('NO', 60));
});
afterAll(() => world.hub.stop());
// The libraries warn of the faults that the tests provoke.
beforeEach(() => void jest.spyOn(console, 'warn').mockReturnValue());
afterEach(() => jest.restoreAllMocks());

test('only a node has an `id` that is not deprecated', () => {
  const misleading = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => type.getFields().id && !type.getFields().id.deprecationReason)
    .filter((type) => !type.getInterfaces().some(({ name }) => name === 'Node'));
  expect(misleading.map(String)).toEqual([]);
});

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the result of a query given as text has no type
type Ask = (query: string, variables?: Record<string, unknown>) => Promise<any>;

function apollo(configured: boolean): Ask {
  const link = new HttpLink({ uri: '/graphql', fetch: countingFetch });
  const client = new ApolloClient({ link, cache: new InMemoryCache(configured ? apolloCacheConfig : {}) });
  return async (query, variables) => (await client.query({ query: parse(query), variables })).data;
}

function urql(configured: boolean): Ask {
  const exchanges = [cacheExchange(configured ? graphcacheConfig : {}), fetchExchange];
  const client = new UrqlClient({ url: '/graphql', preferGetMethod: false, fetch: countingFetch, exchanges });
  return async (query, variables) => (await client.query(query, variables).toPromise()).data;
}

describe.each([
  ['Apollo Client', apollo],
  ["urql's Graphcache", urql],
])('%s', (_, connect) => {
  test("today's map stays today's after a query for another day", async () => {
    const statusAfterLooking = async (ask: Ask) => {
      await ask(MAP);
      await ask(MAP, { on: LATER });
      return (await ask(MAP)).stationPoints.points[0].status;
    };
    expect(await statusAfterLooking(connect(false))).toBe('NO_COORDINATION_NEEDED');
    expect(await statusAfterLooking(connect(true))).toBe('COORDINATION_REQUIRED');
  });

  test('two selections of a verdict, the viewer or a page do not evict each other', async () => {
    const ask = connect(true);
    const station = (fields: string) => `{ node(id: "${stationId}") { id ... on Station { verdict { ${fields} } } } }`;
    const queries = [
      station('status'),
      station('marginDb agreement { title }'),
      station('agreement { validFrom }'),
      '{ viewer { role } }',
      '{ viewer { today } }',
      '{ stations { totalCount } }',
      '{ stations { nodes { ... on Node { id } name } } }',
    ];
    const answers = [];
    for (const query of queries) answers.push(await ask(query));
    requests = 0;
    for (const [at, query] of queries.entries()) expect(await ask(query)).toEqual(answers[at]);
    expect([requests, answers[0].node.verdict.status]).toEqual([0, 'COORDINATION_REQUIRED']);
    expect(console.warn).not.toHaveBeenCalledWith(expect.stringMatching(/Invalid key|data may be lost/));
  });
});

describe('Relay', () => {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-relay-'));
  const load = createRequire(join(folder, 'src/__generated__/'));
  const compiled = (name: string) => load(`./${name}.graphql.js`);
  beforeAll(() => {
    mkdirSync(join(folder, 'src'));
    const operations = [
      `query portalListQuery($after: String) { stations(first: 1, after: $after) @connection(key: "portal_stations") {
        edges { node { name verdict { status } } } } }`,
      'query portalMapQuery { stationPoints { points { stationId status } } }',
    ];
    writeFileSync(join(folder, 'src/portal.js'), operations.map((text) => `graphql\`${text}\`;\n`).join(''));
    const config = { src: './src', schema: './schema.graphql', language: 'javascript', eagerEsModules: false };
    writeFileSync(join(folder, 'relay.config.json'), JSON.stringify(config));
    copyFileSync(join(__dirname, '../../schema.graphql'), join(folder, 'schema.graphql'));
    execFileSync(jest.requireActual<string>('relay-compiler'), ['--noWatchman'], { cwd: folder, stdio: 'pipe' });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function listAfterMap(getDataID?: typeof relayDataId) {
    const network = relay.Network.create(
      async ({ text }, variables) => (await world.fjell.send(text!, variables)) as relay.GraphQLResponse,
    );
    const environment = new relay.Environment({ network, store: new relay.Store(new relay.RecordSource()), getDataID });
    const fetched = async (name: string, variables = {}) => {
      const operation = relay.createOperationDescriptor(compiled(name), variables);
      environment.retain(operation);
      await environment.execute({ operation }).toPromise();
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- compiled at run time, so it has no type
      return () => environment.lookup(operation.fragment).data as any;
    };
    const list = await fetched('portalListQuery');
    await fetched('portalListQuery', { after: list().stations.pageInfo.endCursor });
    await fetched('portalMapQuery');
    return { list: list().stations.edges, type: environment.getStore().getSource().get(stationId)?.__typename };
  }

  test('compiles and pages a @connection, and a map leaves the cached stations whole', async () => {
    jest.spyOn(console, 'error').mockReturnValue();
    expect((await listAfterMap()).type).toBe('StationPoint');
    expect(await listAfterMap(relayDataId)).toMatchObject({
      type: 'Station',
      list: [{ node: { name: 'Near', verdict: { status: 'COORDINATION_REQUIRED' } } }, { node: { name: 'Far' } }],
    });
  });
});
