import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { ApiKey, type Scope } from '../entities/api-key';
import type { LicenceHolder } from '../entities/licences';
import { PageArgsType } from '../schema/common';
import { InputArg } from '../schema/decorators';
import * as types from '../schema/keys';
import { LicenceHolderType } from '../schema/licences';
import { DateTime } from '../schema/scalars';
import type { Context } from '../services/context';
import { createApiKey, mayRevokeKeys, revokeApiKey, scopesOf } from '../services/keys';
import { pageOfRows, type Page, type PageArgs } from '../services/paging';
import { ownedBy } from '../services/visibility';
import { payload, type Payload } from './payload';

@Resolver(() => types.ApiKeyType)
export class KeyResolver {
  @Query(() => types.ViewerType, { description: 'Who the caller stands for. It needs no scope.' })
  async viewer(@Ctx() context: Context): Promise<types.ViewerType> {
    const { caller, today } = context;
    const { role, country, scopes, key = null } = caller;
    return { role, country, holder: await this.holder(caller, context), today, scopes, apiKey: key };
  }

  @Query(() => types.ApiKeyConnection, {
    description: "A holder's own keys, or those that an administration manages, revoked ones included.",
  })
  apiKeys(@Ctx() context: Context, @Args(() => PageArgsType) page: PageArgs): Promise<Page<ApiKey>> {
    return pageOfRows(context, { type: 'ApiKey', entity: ApiKey, where: ownedBy(context.caller) }, page);
  }

  @FieldResolver(() => LicenceHolderType, { nullable: true, description: "The holder, for a holder's key." })
  async holder(@Root() { holderId }: Pick<ApiKey, 'holderId'>, @Ctx() context: Context): Promise<LicenceHolder | null> {
    return holderId === null ? null : (await context.register()).holder(holderId);
  }

  @FieldResolver(() => [types.KeyScopeEnum], { description: 'What it may do.' })
  scopes(@Root() key: ApiKey): readonly Scope[] {
    return scopesOf(key);
  }

  @FieldResolver(() => DateTime, { nullable: true, description: 'When it was last used, to within a minute.' })
  lastUsedAt(@Root() key: ApiKey, @Ctx() context: Context): string | null {
    return context.hub.lastUse.of(key);
  }

  @FieldResolver(() => Boolean, { description: "Whether it may revoke its party's keys." })
  mayRevokeKeys(@Root() key: ApiKey): boolean {
    return mayRevokeKeys(key);
  }

  @Mutation(() => types.CreateApiKeyPayload, {
    description: 'Makes a key, and shows its secret once. It needs the scope KEYS, and a holder makes only its own.',
  })
  createApiKey(
    @InputArg(() => types.CreateApiKeyInput) input: types.CreateApiKeyInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => createApiKey(context, input));
  }

  @Mutation(() => types.RevokeApiKeyPayload, {
    description: "For a key's holder or administration: revokes it, and closes its sockets.",
  })
  revokeApiKey(
    @InputArg(() => types.RevokeApiKeyInput) input: types.RevokeApiKeyInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => revokeApiKey(context, input));
  }
}
