import type { Transaction } from '../../db/transaction';
import { rangeInBandFaults } from '../../engine/bands';
import { addDays, dayFaults, periodsMeet, type Day } from '../../engine/days';
import { fault, refuse, refuseAny } from '../../engine/faults';
import { describeSpan, overlaps, toKhz } from '../../engine/spectrum';
import { newId } from '../../entities/ids';
import { FrequencyBlock, type LicenceHolder } from '../../entities/licences';
import { actingHolder, requireAdministration } from '../access';
import type { Context } from '../context';
import type { Hub } from '../hub';
import { followLicences } from '../notices/follow-licences';
import type { Register } from '../register/register';
import { settleUses } from '../uses/uses';

export interface BlockInput {
  lowMHz: number;
  highMHz: number;
  validFrom?: Day | null;
  validTo?: Day | null;
}

/** The caller must then run `settleBlocks`. */
export async function addBlock(
  tx: Transaction,
  register: Register,
  holder: LicenceHolder,
  input: BlockInput,
): Promise<FrequencyBlock> {
  const block: FrequencyBlock = {
    id: newId('FrequencyBlock'),
    holderId: holder.id,
    country: holder.country,
    lowKhz: toKhz(input.lowMHz),
    highKhz: toKhz(input.highMHz),
    validFrom: input.validFrom ?? tx.today,
    validTo: input.validTo ?? null,
  };
  const faults = [...dayFaults('validFrom', block.validFrom), ...dayFaults('validTo', block.validTo)];
  if (block.validTo !== null && block.validTo < block.validFrom)
    faults.push(fault('validTo', `Must not be before ${block.validFrom}.`));
  refuseAny([...faults, ...rangeInBandFaults(block, register.agreements)]);
  const clash = register.blocks.find(
    (other) => other.country === block.country && overlaps(other, block) && periodsMeet(other, block),
  );
  if (clash) {
    const period = `from ${clash.validFrom}${clash.validTo === null ? '' : ` to ${clash.validTo}`}`;
    const message = `Overlaps ${describeSpan(clash)}, which ${register.holder(clash.holderId).name} holds ${period}.`;
    refuse(block.lowKhz >= clash.lowKhz ? 'lowMHz' : 'highMHz', message, 'BLOCK_OVERLAP');
  }
  await tx.insert(FrequencyBlock, [block]);
  return block;
}

/** After any change of blocks: uses end or go on with their blocks, and notices reach those whom they now affect. */
export async function settleBlocks(hub: Hub, tx: Transaction): Promise<void> {
  await settleUses(hub, tx);
  await followLicences(tx, await hub.registers.within(tx));
  // A notice that has lost a use may have hidden another one's end.
  await settleUses(hub, tx);
}

export function assignFrequencyBlock(
  context: Context,
  input: BlockInput & { holderId: string },
): Promise<FrequencyBlock> {
  requireAdministration(context.caller, 'assign blocks');
  return context.write(async (tx, register) => {
    const block = await addBlock(tx, register, actingHolder(context.caller, register, input.holderId), input);
    await settleBlocks(context.hub, tx);
    return block;
  });
}

function ownBlock({ caller }: Context, register: Register, blockId: string): FrequencyBlock {
  const block =
    register.blocks.find(({ id }) => id === blockId) ?? refuse('blockId', 'There is no such block.', 'NOT_FOUND');
  actingHolder(caller, register, block.holderId);
  return block;
}

/** The day before a block's first leaves it with no day at all, which undoes a mistaken assignment. */
async function shorten(tx: Transaction, block: FrequencyBlock, validTo: Day, field: string): Promise<FrequencyBlock> {
  if (block.validTo !== null && block.validTo <= validTo)
    refuse(field, `The block already ends on ${block.validTo}.`, 'WRONG_STATE');
  if (addDays(validTo, 1) < block.validFrom) refuse(field, `The block only starts on ${block.validFrom}.`);
  await tx.update(FrequencyBlock, { id: block.id }, { validTo });
  return { ...block, validTo };
}

export function endFrequencyBlock(
  context: Context,
  input: { blockId: string; validTo?: Day | null },
): Promise<FrequencyBlock> {
  requireAdministration(context.caller, 'end blocks');
  refuseAny(dayFaults('validTo', input.validTo));
  return context.write(async (tx, register) => {
    const block = await shorten(tx, ownBlock(context, register, input.blockId), input.validTo ?? tx.today, 'validTo');
    await settleBlocks(context.hub, tx);
    return block;
  });
}

export interface Transfer {
  endedBlock: FrequencyBlock;
  block: FrequencyBlock;
}

export function transferFrequencyBlock(
  context: Context,
  input: { blockId: string; toHolderId: string; effectiveOn?: Day | null },
): Promise<Transfer> {
  requireAdministration(context.caller, 'transfer blocks');
  refuseAny(dayFaults('effectiveOn', input.effectiveOn));
  return context.write(async (tx, register) => {
    const before = ownBlock(context, register, input.blockId);
    const holder = actingHolder(context.caller, register, input.toHolderId, 'toHolderId');
    if (holder.id === before.holderId) refuse('toHolderId', `${holder.name} holds the block already.`);
    const effectiveOn = input.effectiveOn ?? tx.today;
    const endedBlock = await shorten(tx, before, addDays(effectiveOn, -1), 'effectiveOn');
    const block = { ...before, id: newId('FrequencyBlock'), holderId: holder.id, validFrom: effectiveOn };
    await tx.insert(FrequencyBlock, [block]);
    await settleBlocks(context.hub, tx);
    return { endedBlock, block };
  });
}
