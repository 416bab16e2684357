import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { ApiKey } from '../entities/api-key';
import type { LicenceHolder } from '../entities/licences';
import { PageArgsType } from '../schema/common';
import { InputArg } from '../schema/decorators';
import * as types from '../schema/keys';
import { LicenceHolderType } from '../schema/licences';
import type { Context } from '../services/context';
import { createApiKey, revokeApiKey } from '../services/keys';
import { pageOfRows, type Page, type PageArgs } from '../services/paging';
import { ownedBy } from '../services/visibility';
import { payload, type Payload } from './payload';

@Resolver(() => types.ApiKeyType)
export class KeyResolver {
  @Query(() => types.ViewerType, { description: "Who the caller's key stands for." })
  async viewer(@Ctx() context: Context): Promise<types.ViewerType> {
    const { caller, today } = context;
    return { role: caller.role, country: caller.country, holder: await this.holder(caller, context), today };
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

  @Mutation(() => types.CreateApiKeyPayload, {
    description: 'For an administration: makes a key, and shows its secret once.',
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
    return payload(async () => ({ apiKey: await revokeApiKey(context, input) }));
  }
}
