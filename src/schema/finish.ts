import { assertInterfaceType, assertObjectType, type GraphQLSchema } from 'graphql';
import { EVENT_KINDS, type StoredEvent } from '../entities/event';
import { typeOfId } from '../entities/ids';

const ROOT_DESCRIPTIONS = {
  Query:
    'Frequencies are downlink MHz. What the caller may not see is absent. Bad arguments give the code BAD_USER_INPUT.',
  Mutation:
    'Each is all or nothing. Expected refusals come as `userErrors`; a role that may not act gets the code FORBIDDEN.',
  Subscription: 'Over graphql-ws, with the key as `connectionParams: { authorization: "Bearer KEY" }`.',
};

/** Sets what type-graphql cannot: it has no root descriptions, and its `resolveType` is async, which graphql-jit cannot run. */
export function finishSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const [name, description] of Object.entries(ROOT_DESCRIPTIONS))
    assertObjectType(schema.getType(name)).description = description;
  assertInterfaceType(schema.getType('Node')).resolveType = ({ id }: { id: string }) => typeOfId(id);
  assertInterfaceType(schema.getType('Event')).resolveType = ({ kind }: StoredEvent) => EVENT_KINDS[kind].type;
  return schema;
}
