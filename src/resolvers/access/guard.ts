// Scopes and the audit trail are laid over the finished schema, so they hold on every transport and for every new field.
import {
  defaultFieldResolver,
  getNamedType,
  isObjectType,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import type { Scope } from '../../entities/api-key';
import { requireScope, type Caller } from '../../services/access';
import { recordIfRefused } from '../../services/audit/refusals';
import type { Action, Context } from '../../services/context';
import { mayRevokeKeys } from '../../services/keys';
import type { Payload } from '../payload';

type Resolve = GraphQLFieldResolver<unknown, Context, { input?: object }>;

/** Any other mutation needs WRITE. */
const MUTATION_SCOPES: Record<string, Scope | undefined> = {
  createApiKey: 'KEYS',
  revokeApiKey: 'KEYS',
  admitPerson: 'PEOPLE',
  updatePerson: 'PEOPLE',
  removePerson: 'PEOPLE',
};

/** The lists that come with a scope other than READ, since it would be useless without them. */
const ALSO_READ_WITH: Record<string, Scope | undefined> = {
  apiKeys: 'KEYS',
  people: 'PEOPLE',
  identityProviders: 'PEOPLE',
};

function requireScopeFor(mutation: string, caller: Caller): void {
  if (mutation === 'revokeApiKey' && caller.key && mayRevokeKeys(caller.key)) return;
  requireScope(caller, MUTATION_SCOPES[mutation] ?? 'WRITE');
}

function guardedMutation(name: string, resolve: Resolve): Resolve {
  return async (root, args, context, info) => {
    const action: Action = (context.action = { name, input: args.input });
    try {
      requireScopeFor(name, context.caller);
      const payload = await (resolve(root, args, context, info) as Payload);
      if (payload.userErrors.length > 0) await recordIfRefused(context, action, payload);
      // It found nothing to change, or did its writing elsewhere.
      else if (!action.recorded) await context.write(() => Promise.resolve(payload));
      return payload;
    } catch (error) {
      await recordIfRefused(context, action, error);
      throw error;
    } finally {
      context.action = undefined;
    }
  };
}

/** A caller who may read pays for one test of a short list, and no promise. */
function guardedRead(name: string, resolve: Resolve): Resolve {
  const other = ALSO_READ_WITH[name];
  return (root, args, context, info) => {
    const { scopes } = context.caller;
    if (!scopes.includes('READ') && !(other && scopes.includes(other))) return refuseRead(context, name);
    return resolve(root, args, context, info);
  };
}

async function refuseRead(context: Context, name: string): Promise<void> {
  try {
    requireScope(context.caller, 'READ');
  } catch (error) {
    await recordIfRefused(context, { name }, error);
    throw error;
  }
}

export function guardSchema(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { name, resolve = defaultFieldResolver, subscribe } = field;
      if (type === schema.getMutationType()) field.resolve = guardedMutation(name, resolve);
      else if (subscribe) field.subscribe = guardedRead(name, subscribe);
      // A mutation's answer must not lead a key that cannot read on to a list, such as all its holder's stations.
      else if (
        type === schema.getQueryType() ? name !== 'viewer' : getNamedType(field.type).name.endsWith('Connection')
      )
        field.resolve = guardedRead(name, resolve);
    }
  }
}
