// The default limits must lie well above what honest clients do.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getOperationAST,
  isObjectType,
  parse,
  print,
  separateOperations,
} from 'graphql';
import { schema } from '../../src/resolvers';
import { Documents } from '../../src/server/documents';
import { costOf } from '../../src/server/limits/cost';
import { limitsOf } from '../../src/server/limits/settings';
import { LIST_LENGTHS, PAGE_SIZES, WEIGHTS } from '../../src/server/limits/weights';
import * as ops from '../generated/operations';
import { TRANSPORTS } from '../support/client';
import { inside, saveStation, startWorld, type World } from '../support/world';
import { VIEWER } from './support';

let world: World;
beforeAll(async () => {
  world = await startWorld();
  await saveStation(world.fjell, 'Made up', inside('NO', 5));
});
afterAll(() => world.hub.stop());

describe.each(TRANSPORTS)('over %s', (transport) => {
  test("a portal's page of 100 stations, with cells and whole verdicts", async () => {
    const { stations } = await world.fjell.run(ops.StationsDocument, { first: 100 }, transport);
    expect(stations.nodes[0].cells[0].verdict?.checks).not.toEqual([]);
  });

  test('every holder with its stations, cells and checks, at the usual page sizes', async () => {
    const query = `{ licenceHolders { nodes { name blocks { lowMHz uses { technology } neighbourOverlaps { block { holder { name } } } }
      stations { nodes { name cells { name verdict { status marginDb checks { rule limitDbuVm } } } } } } } }`;
    expect((await world.norway.run(query, {}, transport)).licenceHolders.nodes).toHaveLength(4);
  });

  test('full introspection', async () => {
    const query = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    });
    const copy = buildClientSchema(await world.analyst.run(query, {}, transport));
    expect(Object.keys(copy.getTypeMap()).sort()).toEqual(Object.keys(schema.getTypeMap()).sort());
  });

  test('a request of 2 MB', async () => {
    const query = 'query ($id: ID!) { node(id: $id) { id } }';
    expect(await world.fjell.run(query, { id: 'x'.repeat(2e6) }, transport)).toEqual({ node: null });
  });

  test('500 requests at once with one key', async () => {
    const answers = await Promise.all(Array.from({ length: 500 }, () => world.skog.send(VIEWER, {}, transport)));
    expect(answers.filter(({ errors }) => errors)).toEqual([]);
  });
});

test.each(['web/operations', 'test/operations'])('the queries in %s are admitted, with the largest pages', (name) => {
  const folder = join(__dirname, '../..', name);
  const text = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  const limits = limitsOf();
  const costs = Object.entries(separateOperations(parse(text.join('\n')))).flatMap(([operation, whole]) => {
    const { document, fragments } = new Documents(limits).read(print(whole));
    const definition = getOperationAST(document)!;
    if (definition.operation === 'mutation') return [];
    // Cost looks only at page sizes and the lengths of lists, so an empty list does for any other value.
    const given = definition.variableDefinitions!.map(({ variable: { name } }) => [
      name.value,
      name.value === 'first' ? 10_000 : [],
    ]);
    return { operation, cost: costOf({ schema, definition, fragments, variables: Object.fromEntries(given) }) };
  });
  expect(costs.length).toBeGreaterThan(10);
  expect(costs.filter(({ cost }) => !(cost <= limits.maxCost))).toEqual([]);
});

test('every weight names a field of the schema', () => {
  const unknown = Object.keys({ ...WEIGHTS, ...LIST_LENGTHS, ...PAGE_SIZES }).filter((name) => {
    const [typeName, field] = name.split('.');
    const type = schema.getType(typeName);
    return !isObjectType(type) || (field !== '*' && !type.getFields()[field]);
  });
  expect(unknown).toEqual([]);
});
