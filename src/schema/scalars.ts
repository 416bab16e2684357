import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { GraphQLDateTime } from 'graphql-scalars';
import { isDay } from '../engine/days';

function parseDay(value: unknown): string {
  if (typeof value === 'string' && isDay(value)) return value;
  throw new GraphQLError('A LocalDate must be a calendar day as YYYY-MM-DD.');
}

/** Stays text throughout, so that no time zone can shift it. */
export const LocalDate = new GraphQLScalarType({
  name: 'LocalDate',
  description: 'A calendar day in Europe/Oslo, as YYYY-MM-DD. Periods include both ends.',
  parseValue: parseDay,
  parseLiteral: (node) => parseDay(node.kind === Kind.STRING ? node.value : null),
});

export const DateTime = new GraphQLScalarType({
  ...GraphQLDateTime.toConfig(),
  description: 'An instant in RFC 3339 form, such as 2026-03-01T09:30:00Z. The hub answers in UTC.',
  serialize: (value) => GraphQLDateTime.serialize(value).toISOString(),
});
