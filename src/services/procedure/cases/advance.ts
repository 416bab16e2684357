import type { Transaction } from '../../../db/transaction';
import { administrationParty } from '../../../entities/event';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import type { Register } from '../../register/register';
import { BOTH_ADMINISTRATIONS, recordStep, type Step } from '../steps';

export function describeCase({ reference, holderId }: CoordinationCase, register: Register): string {
  return `case ${reference} of ${register.holder(holderId).name}`;
}

/** The neighbour is told of nothing before the case is sent. */
export function tellOfCase(tx: Transaction, found: CoordinationCase, step: Step): Promise<void> {
  const administrations = found.sentOn === null ? [administrationParty(found.country)] : BOTH_ADMINISTRATIONS;
  return recordStep(tx, found.id, [found.holderId, ...administrations], step);
}

/** Stores a step's changes with its event. */
export async function advanceCase(
  tx: Transaction,
  before: CoordinationCase,
  changes: Partial<CoordinationCase>,
  step: Step,
): Promise<CoordinationCase> {
  const after = { ...before, ...changes };
  await tx.update(CoordinationCase, { id: before.id }, changes);
  await tellOfCase(tx, after, step);
  return after;
}
