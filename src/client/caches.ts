// A normalising cache takes whatever has an `id` for a record, and cannot merge what has none. In this schema only a
// `Node` is a record. Everything else is a value of the field and arguments that gave it, such as a day's verdict.
import { POSSIBLE_TYPES, VALUE_TYPES } from './generated/schema-types';

const VALUES = new Set<string>(VALUE_TYPES);

function forEachValueType<Setting>(setting: Setting): Record<string, Setting> {
  return Object.fromEntries(VALUE_TYPES.map((type) => [type, setting]));
}

/** For Apollo Client: `new InMemoryCache(apolloCacheConfig)`. */
export const apolloCacheConfig = {
  possibleTypes: POSSIBLE_TYPES,
  typePolicies: forEachValueType<{ keyFields: false; merge: true }>({ keyFields: false, merge: true }),
};

/** For urql: `cacheExchange(graphcacheConfig)`. */
export const graphcacheConfig = { keys: forEachValueType<() => null>(() => null) };

/** For Relay, whose compiler selects even a deprecated `id`: `new Environment({ getDataID: relayDataId })`. */
export function relayDataId(value: { id?: unknown }, typeName: string): string | undefined {
  return VALUES.has(typeName) || typeof value.id !== 'string' ? undefined : value.id;
}
