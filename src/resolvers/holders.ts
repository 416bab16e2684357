import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Country } from '../engine/types';
import type { FrequencyBlock, LicenceHolder } from '../entities/licences';
import { CountryEnum, OnArg, PageArgsType } from '../schema/common';
import { InputArg, NullableArg } from '../schema/decorators';
import * as types from '../schema/licences';
import type { Context } from '../services/context';
import { findBlocks } from '../services/licences/find';
import { registerLicenceHolder, updateLicenceHolder } from '../services/licences/holders';
import { usesSeenOn } from '../services/uses/find';
import { pageOfList, type Page, type PageArgs } from '../services/paging';
import type { DatedUse } from '../services/register/register';
import { payload, type Payload } from './payload';

@Resolver(() => types.LicenceHolderType)
export class HolderResolver {
  @Query(() => types.LicenceHolderConnection, { description: 'The licence holders of both countries (§4.2).' })
  async licenceHolders(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('country', () => CountryEnum, 'Only those of this country.') country?: Country,
  ): Promise<Page<LicenceHolder>> {
    const { holders } = await context.register();
    return pageOfList(
      'LicenceHolder',
      holders.filter((holder) => holder.country === (country ?? holder.country)),
      page,
    );
  }

  @FieldResolver(() => [types.FrequencyBlockType], { description: 'Its blocks on a day, from low to high frequency.' })
  blocks(@Root() holder: LicenceHolder, @Ctx() context: Context, @OnArg() on?: string): Promise<FrequencyBlock[]> {
    return findBlocks(context, { holderId: holder.id, on });
  }

  @FieldResolver(() => [types.SpectrumUseType], { description: 'Its uses on a day, from low to high frequency.' })
  async uses(@Root() holder: LicenceHolder, @Ctx() context: Context, @OnArg() on?: string): Promise<DatedUse[]> {
    return (await usesSeenOn(context, context.day(on))).filter((use) => use.holderId === holder.id);
  }

  @Mutation(() => types.RegisterLicenceHolderPayload, {
    description: 'For an administration: registers a holder in its country.',
  })
  registerLicenceHolder(
    @InputArg(() => types.RegisterLicenceHolderInput) input: types.RegisterLicenceHolderInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ holder: await registerLicenceHolder(context, input) }));
  }

  @Mutation(() => types.UpdateLicenceHolderPayload, {
    description: 'For a holder or its administration: edits the holder.',
  })
  updateLicenceHolder(
    @InputArg(() => types.UpdateLicenceHolderInput) input: types.UpdateLicenceHolderInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ holder: await updateLicenceHolder(context, input) }));
  }
}
