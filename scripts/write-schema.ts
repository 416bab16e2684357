// Writes schema.graphql from the resolvers.
import { lexicographicSortSchema, printSchema } from 'graphql';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schema } from '../src/resolvers';

writeFileSync(join(__dirname, '../schema.graphql'), `${printSchema(lexicographicSortSchema(schema))}\n`);
