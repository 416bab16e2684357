import { periodsMeet, type Period } from '../../engine/days';
import { overlaps, spanOf } from '../../engine/spectrum';
import { neighbourOf, COUNTRIES } from '../../engine/types';
import { administrationParty, type Party } from '../../entities/event';
import type { SpectrumUse } from '../../entities/licences';
import type { Register } from './register';

export const ADMINISTRATIONS: readonly Party[] = COUNTRIES.map(administrationParty);

/** §4.1: the neighbouring holders with a block, during `theirs`, that overlaps a block which the use lies in during `ours`. */
export function neighboursOfUse(register: Register, use: SpectrumUse, ours: Period, theirs: Period): string[] {
  const span = spanOf(use);
  const ownBlocks = register
    .blocksOf(use.holderId)
    .filter((block) => periodsMeet(block, ours) && overlaps(block, span));
  const facing = register.blocks.filter(
    (block) =>
      block.country === neighbourOf(use.country) &&
      periodsMeet(block, theirs) &&
      [span, ...ownBlocks].some((own) => overlaps(own, block)),
  );
  return [...new Set(facing.map((block) => block.holderId))];
}
