// Scopes and the audit trail are laid over the finished schema, so they hold on every transport and for every new field.
import {
  defaultFieldResolver,
  getNamedType,
  isObjectType,
  type GraphQLField,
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

/** A channel is a subscription by other means, so setting one up needs READ too. */
const ALSO_NEED_READ = ['createEmailChannel', 'createWebhookChannel'];

/** The lists that come with a scope other than READ, since it would be useless without them. */
const ALSO_READ_WITH: Record<string, Scope | undefined> = {
  apiKeys: 'KEYS',
  people: 'PEOPLE',
  identityProviders: 'PEOPLE',
};

function requireScopeFor(mutation: string, caller: Caller): void {
  if (mutation === 'revokeApiKey' && caller.key && mayRevokeKeys(caller.key)) return;
  requireScope(caller, MUTATION_SCOPES[mutation] ?? 'WRITE');
  if (ALSO_NEED_READ.includes(mutation)) requireScope(caller, 'READ');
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

/** Neither `viewer` nor a mutation's answer may lead a key that cannot read on to its holder's stations, or to planned uses. */
function leadsFurther({ name, type }: GraphQLField<unknown, Context>): boolean {
  const { name: typeName } = getNamedType(type);
  return typeName.endsWith('Connection') || (name === 'uses' && typeName === 'SpectrumUse');
}

export function guardSchema(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { name, resolve = defaultFieldResolver, subscribe } = field;
      if (type === schema.getMutationType()) field.resolve = guardedMutation(name, resolve);
      else if (subscribe) field.subscribe = guardedRead(name, subscribe);
      else if (type === schema.getQueryType() ? name !== 'viewer' : leadsFurther(field))
        field.resolve = guardedRead(name, resolve);
    }
  }
}
