import { assertInterfaceType, assertObjectType, DirectiveLocation, GraphQLDirective, GraphQLSchema } from 'graphql';
import { EVENT_KINDS, type StoredEvent } from '../entities/event';
import { typeOfId } from '../entities/ids';

const ROOT_DESCRIPTIONS = {
  Query:
    'Frequencies are downlink MHz. What the caller may not see is absent. Bad arguments give the code BAD_USER_INPUT.',
  Mutation:
    'Each is all or nothing. Expected refusals come as `userErrors`; a role that may not act gets the code FORBIDDEN.',
  Subscription:
    'Over graphql-ws, with the key as `connectionParams: { authorization: "Bearer KEY" }`, or as Server-Sent Events.',
};

const typeOfEvent = ({ kind }: StoredEvent): string => EVENT_KINDS[kind].type;

function typeOfNode(node: { id: string }): string | undefined {
  const type = typeOfId(node.id);
  return type === 'Event' ? typeOfEvent(node as StoredEvent) : type;
}

/** graphql-js lets `@deprecated` stand on a directive, which Python's graphql-core 3.2 refuses in an introspection. */
function withoutDraftLocation(directive: GraphQLDirective): GraphQLDirective {
  const locations = directive.locations.filter((location) => location !== DirectiveLocation.DIRECTIVE_DEFINITION);
  return new GraphQLDirective({ ...directive.toConfig(), locations });
}

/** Sets what type-graphql cannot: it has no root descriptions, and its `resolveType` is async, which graphql-jit cannot run. */
export function finishSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const [name, description] of Object.entries(ROOT_DESCRIPTIONS))
    assertObjectType(schema.getType(name)).description = description;
  assertInterfaceType(schema.getType('Node')).resolveType = typeOfNode;
  assertInterfaceType(schema.getType('Event')).resolveType = typeOfEvent;
  return new GraphQLSchema({ ...schema.toConfig(), directives: schema.getDirectives().map(withoutDraftLocation) });
}
