import { buildSchema, findBreakingChanges, isEnumType, lexicographicSortSchema, printSchema } from 'graphql';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { schema } from '../../src/resolvers';
import { describeWithShared, sharedPath } from '../support/shared';

test('schema.graphql is what the code generates (npm run generate)', () => {
  expect(readFileSync(join(__dirname, '../../schema.graphql'), 'utf8')).toBe(
    `${printSchema(lexicographicSortSchema(schema))}\n`,
  );
});

test('every type, field, argument and enum value has a description', () => {
  type Described = { name: string; description?: string | null; args?: readonly Described[] };
  const undescribed = (path: string, part: Described): string[] => [
    ...(part.description ? [] : [path + part.name]),
    ...(part.args ?? []).flatMap((argument) => undescribed(`${path}${part.name}.`, argument)),
  ];
  const missing = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => {
      const members: readonly Described[] = isEnumType(type)
        ? type.getValues()
        : 'getFields' in type
          ? Object.values(type.getFields())
          : [];
      return [...undescribed('', type), ...members.flatMap((member) => undescribed(`${type.name}.`, member))];
    });
  expect(missing).toEqual([]);
});

describeWithShared('the contract', () => {
  test('holds', () => {
    const contract = ['core', 'procedure'].map((part) => readFileSync(sharedPath('api', `${part}.graphql`), 'utf8'));
    expect(findBreakingChanges(buildSchema(contract.join('\n')), buildSchema(printSchema(schema)))).toEqual([]);
  });
});
