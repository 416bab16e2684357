import { Args, Ctx, FieldResolver, Float, Mutation, Query, Resolver, Root } from 'type-graphql';
import { bandHolding, type Band, type Duplex } from '../engine/bands';
import { isValidOn } from '../engine/days';
import { overlaps, spanOf, toKhz, type FrequencyRange } from '../engine/spectrum';
import type { Country } from '../engine/types';
import type { FrequencyBlock } from '../entities/licences';
import { DuplexEnum } from '../schema/agreement';
import { CountryEnum, OnArg, PageArgsType } from '../schema/common';
import { InputArg, NullableArg } from '../schema/decorators';
import * as types from '../schema/licences';
import type { Context } from '../services/context';
import { assignFrequencyBlock, endFrequencyBlock, transferFrequencyBlock } from '../services/licences/blocks';
import { findBlocks, neighbourOverlaps } from '../services/licences/find';
import { pageOfList, type Page, type PageArgs } from '../services/paging';
import type { DatedUse } from '../services/register/register';
import { usesSeenOn } from '../services/uses/find';
import { declareSpectrumUse, endSpectrumUse } from '../services/uses/uses';
import { payload, type Payload } from './payload';

const UNPAIRED = 'An unpaired block has no uplink of its own, and gives its own edge. Use `uplink`.';

async function bandOfBlock(
  context: Context,
  block: FrequencyBlock,
): Promise<Pick<Band, 'duplex' | 'duplexSpacingMHz'>> {
  // An agreement's own band is forgotten if that agreement lapses before its first day.
  return bandHolding(block, (await context.register()).agreements) ?? { duplex: 'SDL', duplexSpacingMHz: 0 };
}

async function uplinkMHz(context: Context, block: FrequencyBlock, downlinkKhz: number): Promise<number> {
  return (downlinkKhz - toKhz((await bandOfBlock(context, block)).duplexSpacingMHz)) / 1000;
}

@Resolver(() => types.FrequencyBlockType)
export class BlockResolver {
  @Query(() => types.FrequencyBlockConnection, { description: 'The blocks that are assigned on a day.' })
  async frequencyBlocks(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('country', () => CountryEnum, 'Only those of this country.') country?: Country,
    @NullableArg('overlapping', () => types.FrequencyRangeInput, 'Only those that overlap this range.')
    overlapping?: types.FrequencyRangeInput,
    @OnArg() on?: string,
  ): Promise<Page<FrequencyBlock>> {
    return pageOfList('FrequencyBlock', await findBlocks(context, { country, overlapping, on }), page);
  }

  @FieldResolver(() => Float, { description: "The downlink's lower edge." })
  lowMHz(@Root() block: FrequencyBlock): number {
    return block.lowKhz / 1000;
  }

  @FieldResolver(() => Float, { description: "The downlink's upper edge." })
  highMHz(@Root() block: FrequencyBlock): number {
    return block.highKhz / 1000;
  }

  @FieldResolver(() => Float, { description: "The paired uplink's lower edge.", deprecationReason: UNPAIRED })
  uplinkLowMHz(@Root() block: FrequencyBlock, @Ctx() context: Context): Promise<number> {
    return uplinkMHz(context, block, block.lowKhz);
  }

  @FieldResolver(() => Float, { description: "The paired uplink's upper edge.", deprecationReason: UNPAIRED })
  uplinkHighMHz(@Root() block: FrequencyBlock, @Ctx() context: Context): Promise<number> {
    return uplinkMHz(context, block, block.highKhz);
  }

  @FieldResolver(() => types.FrequencyRangeType, {
    nullable: true,
    description: 'The paired uplink. Null for an unpaired block.',
  })
  async uplink(@Root() block: FrequencyBlock, @Ctx() context: Context): Promise<FrequencyRange | null> {
    if ((await bandOfBlock(context, block)).duplex !== 'FDD') return null;
    return {
      lowMHz: await uplinkMHz(context, block, block.lowKhz),
      highMHz: await uplinkMHz(context, block, block.highKhz),
    };
  }

  @FieldResolver(() => DuplexEnum, { description: 'How its band carries the two directions.' })
  async duplex(@Root() block: FrequencyBlock, @Ctx() context: Context): Promise<Duplex> {
    return (await bandOfBlock(context, block)).duplex;
  }

  @FieldResolver(() => [types.SpectrumUseType], {
    description: "The holder's uses that lie in it, wholly or partly, on a day.",
  })
  async uses(@Root() block: FrequencyBlock, @Ctx() context: Context, @OnArg() on?: string): Promise<DatedUse[]> {
    const day = context.day(on);
    const uses = isValidOn(block, day) ? await usesSeenOn(context, day) : [];
    return uses.filter((use) => use.holderId === block.holderId && overlaps(block, spanOf(use)));
  }

  @FieldResolver(() => [types.BlockOverlapType], {
    description: 'The blocks across the border that share spectrum with it on a day.',
  })
  async neighbourOverlaps(
    @Root() own: FrequencyBlock,
    @Ctx() context: Context,
    @OnArg() on?: string,
  ): Promise<types.BlockOverlapType[]> {
    return (await neighbourOverlaps(context, own, on)).map(({ block, lowKhz, highKhz }) => ({
      block,
      lowMHz: lowKhz / 1000,
      highMHz: highKhz / 1000,
      widthMHz: (highKhz - lowKhz) / 1000,
    }));
  }

  @Mutation(() => types.AssignFrequencyBlockPayload, {
    description: 'For an administration: gives one of its holders a block.',
  })
  assignFrequencyBlock(
    @InputArg(() => types.AssignFrequencyBlockInput) input: types.AssignFrequencyBlockInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ block: await assignFrequencyBlock(context, input) }));
  }

  @Mutation(() => types.EndFrequencyBlockPayload, {
    description:
      'For an administration: ends a block. The uses in it end too; the cells in it are kept, as unlicensed.',
  })
  endFrequencyBlock(
    @InputArg(() => types.EndFrequencyBlockInput) input: types.EndFrequencyBlockInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ block: await endFrequencyBlock(context, input) }));
  }

  @Mutation(() => types.TransferFrequencyBlockPayload, {
    description:
      'For an administration: ends a block as `endFrequencyBlock` does, and gives the rest of its time to another holder.',
  })
  transferFrequencyBlock(
    @InputArg(() => types.TransferFrequencyBlockInput) input: types.TransferFrequencyBlockInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => transferFrequencyBlock(context, input));
  }

  @Mutation(() => types.DeclareSpectrumUsePayload, {
    description: 'For a holder or its administration: records what the holder uses. For a change, use `planChange`.',
  })
  declareSpectrumUse(
    @InputArg(() => types.DeclareSpectrumUseInput) input: types.DeclareSpectrumUseInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ use: await declareSpectrumUse(context, input) }));
  }

  @Mutation(() => types.EndSpectrumUsePayload, {
    description: 'For a holder or its administration: ends a use without a notice.',
  })
  endSpectrumUse(
    @InputArg(() => types.EndSpectrumUseInput) input: types.EndSpectrumUseInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ use: await endSpectrumUse(context, input) }));
  }
}
