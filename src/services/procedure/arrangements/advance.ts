import type { Transaction } from '../../../db/transaction';
import { describeSpan } from '../../../engine/spectrum';
import { Arrangement } from '../../../entities/procedure/arrangement';
import type { Register } from '../../register/register';
import { BOTH_ADMINISTRATIONS, recordStep, type Step } from '../steps';

/** Follows an article. */
export function describeArrangement(found: Arrangement, register: Register): string {
  const [proposer, partner] = [found.proposerHolderId, found.partnerHolderId].map((id) => register.holder(id).name);
  return `arrangement between ${proposer} and ${partner} on ${describeSpan(found)}`;
}

export function tellOfArrangement(tx: Transaction, found: Arrangement, step: Step): Promise<void> {
  return recordStep(tx, found.id, [found.proposerHolderId, found.partnerHolderId, ...BOTH_ADMINISTRATIONS], step);
}

/** Stores a step's changes with its event. */
export async function advanceArrangement(
  tx: Transaction,
  before: Arrangement,
  changes: Partial<Arrangement>,
  step: Step,
): Promise<void> {
  await tx.update(Arrangement, { id: before.id }, changes);
  await tellOfArrangement(tx, before, step);
}
