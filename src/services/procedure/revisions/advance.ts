import { raw, sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { clashFaults } from '../../../engine/agreement/jurisdiction';
import { earlierEnd } from '../../../engine/days';
import { refuseAny, under } from '../../../engine/faults';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { agreementVersions } from '../../register/agreements';
import type { Register } from '../../register/register';
import { BOTH_ADMINISTRATIONS, recordStep, type Step } from '../steps';
import { revisionState } from './find';

export function describeRevision({ agreementName, document, effectiveOn }: AgreementRevision): string {
  return document ? `the revision "${document.title}"` : `the cancellation of ${agreementName} from ${effectiveOn}`;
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
  const others = await tx.rows(
    AgreementRevision,
    sql`t.agreement_name = ${by.agreementName} AND t.id <> ${by.id} ORDER BY t.id`,
  );
  for (const other of others) {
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

/** Refuses revisions that would give one carrier two agreements, if they counted from now. */
export async function refuseClashes(
  tx: Transaction,
  revisions: readonly AgreementRevision[],
  field: string[],
): Promise<void> {
  const confirmed = await tx.rows(AgreementRevision, raw('t.confirmed_on IS NOT NULL'));
  const last = revisions.map((revision) => ({ ...revision, publishedSeq: tx.state.eventSeq + 1 }));
  refuseAny(under(field, clashFaults(agreementVersions([...confirmed, ...last]))));
}
