import { isValidOn, type Day } from '../../engine/days';
import { checkedSpan, intersection, overlaps, type Span } from '../../engine/spectrum';
import { neighbourOf, type Country } from '../../engine/types';
import type { FrequencyBlock } from '../../entities/licences';
import type { Context } from '../context';

export interface BlockFilter {
  holderId?: string | null;
  country?: Country | null;
  overlapping?: { lowMHz: number; highMHz: number } | null;
  on?: Day | null;
}

/** From low to high frequency. Blocks are public. */
export async function findBlocks(
  context: Context,
  { holderId, country, overlapping, on }: BlockFilter,
): Promise<FrequencyBlock[]> {
  const day = context.day(on);
  const span = overlapping && checkedSpan('overlapping', overlapping);
  return (await context.register()).blocks.filter(
    (block) =>
      isValidOn(block, day) &&
      block.holderId === (holderId ?? block.holderId) &&
      block.country === (country ?? block.country) &&
      (!span || overlaps(block, span)),
  );
}

export interface BlockOverlap extends Span {
  block: FrequencyBlock;
}

export async function neighbourOverlaps(
  context: Context,
  own: FrequencyBlock,
  on?: Day | null,
): Promise<BlockOverlap[]> {
  if (!isValidOn(own, context.day(on))) return [];
  const blocks = await findBlocks(context, { country: neighbourOf(own.country), on });
  return blocks.filter((block) => overlaps(block, own)).map((block) => ({ block, ...intersection(block, own) }));
}
