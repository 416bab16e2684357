// Writes schema.graphql from the resolvers, and the lists of types that the client's cache settings need.
import { isAbstractType, isObjectType, lexicographicSortSchema, printSchema } from 'graphql';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schema as unsorted } from '../src/resolvers';

const schema = lexicographicSortSchema(unsorted);
const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
const namesOf = (some: readonly { name: string }[]) => some.map(({ name }) => name).sort();

const possibleTypes = types.filter(isAbstractType).map((type) => [type.name, namesOf(schema.getPossibleTypes(type))]);
const values = types
  .filter(isObjectType)
  .filter((type) => !roots.includes(type) && !type.getInterfaces().some(({ name }) => /^(Node|Event)$/.test(name)));

writeFileSync(join(__dirname, '../schema.graphql'), `${printSchema(schema)}\n`);
writeFileSync(
  join(__dirname, '../src/client/generated/schema-types.ts'),
  `// Written by \`npm run generate\`.
export const POSSIBLE_TYPES: Record<string, string[]> = ${JSON.stringify(Object.fromEntries(possibleTypes), null, 2)};

export const VALUE_TYPES: string[] = ${JSON.stringify(namesOf(values), null, 2)};
`,
);
