import { ALWAYS } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { earlierEnd } from '../../../engine/days';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import type { Register } from '../../register/register';
import { BOTH_ADMINISTRATIONS, recordStep, type Step } from '../steps';
import { revisionState } from './find';

export function describeRevision({ document, effectiveOn }: AgreementRevision): string {
  return document ? `the revision "${document.title}"` : `the cancellation from ${effectiveOn}`;
}

/** Once it counts in verdicts, it concerns every holder. */
export function tellOfRevision(
  tx: Transaction,
  register: Register,
  found: AgreementRevision,
  step: Step,
): Promise<void> {
  const holders = found.confirmedOn === null ? [] : register.holders.map(({ id }) => id);
  return recordStep(tx, found.id, [...BOTH_ADMINISTRATIONS, ...holders], step);
}

/** Stores a step's changes with its event. */
export async function advanceRevision(
  tx: Transaction,
  register: Register,
  before: AgreementRevision,
  { changes, ...step }: Step & { changes: Partial<AgreementRevision> },
): Promise<AgreementRevision> {
  const after = { ...before, ...changes };
  await tx.update(AgreementRevision, { id: before.id }, changes);
  await tellOfRevision(tx, register, after, step);
  return after;
}

/**
 * A cancellation stops all that came before it from taking effect on its day or later, or an old proposal could undo
 * it. A confirmed revision replaces only what was scheduled for the same day.
 */
export async function overtakeOthers(tx: Transaction, register: Register, by: AgreementRevision): Promise<void> {
  const others = (await tx.rows(AgreementRevision, ALWAYS)).filter(({ id }) => id !== by.id);
  for (const other of others.sort((a, b) => (a.id < b.id ? -1 : 1))) {
    const state = revisionState(other, tx.today);
    const isOvertaken = by.document
      ? state === 'SCHEDULED' && other.effectiveOn === by.effectiveOn
      : state === 'PROPOSED' || (state === 'SCHEDULED' && other.effectiveOn >= by.effectiveOn);
    if (!isOvertaken) continue;
    const changes = { voidFrom: earlierEnd(other.voidFrom, by.effectiveOn) };
    if (other.effectiveOn < by.effectiveOn) {
      await tx.update(AgreementRevision, { id: other.id }, changes);
    } else {
      const summary = `Because of ${describeRevision(by)}, ${describeRevision(other)} will not take effect.`;
      await advanceRevision(tx, register, other, { changes, kind: 'REVISION_LAPSED', summary });
    }
  }
}
