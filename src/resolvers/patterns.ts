import { Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { allOf } from '../db/sql';
import { StoredPattern } from '../entities/station';
import { PageArgsType } from '../schema/common';
import { InputArg, NullableArg } from '../schema/decorators';
import * as types from '../schema/patterns';
import type { Context } from '../services/context';
import { pageOfRows, type Page, type PageArgs } from '../services/paging';
import { deleteAntennaPattern, saveAntennaPattern } from '../services/stations/patterns';
import { ofHolder, ownedBy } from '../services/visibility';
import { payload, type Payload } from './payload';

@Resolver()
export class PatternResolver {
  @Query(() => types.AntennaPatternConnection, {
    description: "A holder's own patterns, or all in an administration's country.",
  })
  antennaPatterns(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
  ): Promise<Page<StoredPattern>> {
    const where = allOf(ownedBy(context.caller), ofHolder(holderId));
    return pageOfRows(context, { type: 'AntennaPattern', entity: StoredPattern, where }, page);
  }

  @Mutation(() => types.SaveAntennaPatternPayload, {
    description:
      'For a holder or its administration: stores a pattern. Replacing one changes every cell that names it.',
  })
  saveAntennaPattern(
    @InputArg(() => types.SaveAntennaPatternInput) input: types.SaveAntennaPatternInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ pattern: await saveAntennaPattern(context, input) }));
  }

  @Mutation(() => types.DeleteAntennaPatternPayload, {
    description: 'For a holder or its administration: deletes a pattern.',
  })
  deleteAntennaPattern(
    @InputArg(() => types.DeleteAntennaPatternInput) input: types.DeleteAntennaPatternInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ deletedPatternId: await deleteAntennaPattern(context, input) }));
  }
}
