import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import type { Agreement } from '../../../engine/agreement/agreement';
import { earliestCancellationOn } from '../../../engine/agreement/deadlines';
import { dayFaults, type Day } from '../../../engine/days';
import { refuse, refuseAny } from '../../../engine/faults';
import type { Country } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import { newId } from '../../../entities/ids';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { requireAdministration } from '../../access';
import type { Context } from '../../context';
import { onlyOnce } from '../../idempotency';
import { actorOf } from '../steps';
import { describeRevision, overtakeOthers, tellOfRevision } from './advance';
import { changedParts, contentDigest, readBorder, readDocument } from './document';

export interface RevisionInput {
  document?: string | null;
  borderGeoJson?: string | null;
  title?: string | null;
  effectiveOn?: Day | null;
  comment?: string | null;
  idempotencyKey?: string | null;
}

function newRevision(tx: Transaction, country: Country, effectiveOn: Day): AgreementRevision {
  return {
    id: newId('AgreementRevision'),
    country,
    document: null,
    changedParts: [],
    baseDigest: null,
    effectiveOn,
    proposedOn: tx.today,
    confirmedOn: null,
    publishedSeq: null,
    rejectedOn: null,
    withdrawnOn: null,
    voidFrom: null,
    effectAnnounced: false,
  };
}

/** A revision that is meant for the time before a cancellation must not undo it by being confirmed late. */
async function nextCancellationOn(tx: Transaction, after: Day): Promise<Day | null> {
  const later = sql`t.document IS NULL AND t.void_from IS NULL AND t.effective_on > ${after} ORDER BY t.effective_on`;
  return (await tx.row(AgreementRevision, later))?.effectiveOn ?? null;
}

export function proposeRevision(context: Context, input: RevisionInput): Promise<AgreementRevision> {
  const { caller } = context;
  const { title, comment } = input;
  const country = requireAdministration(caller, 'propose a revision');
  refuseAny([
    ...textFaults('title', title, 'name'),
    ...textFaults('comment', comment, 'note'),
    ...dayFaults('effectiveOn', input.effectiveOn),
  ]);
  const given = input.document == null ? null : readDocument(input.document);
  const border = input.borderGeoJson == null ? null : readBorder(input.borderGeoJson);
  if (!given && !border) refuse('document', 'Must be given, unless borderGeoJson is.');
  const effectiveOn =
    input.effectiveOn ?? given?.validFrom ?? refuse('effectiveOn', 'Must be given with a border line alone.');
  const dayField = input.effectiveOn == null ? ['document', 'validFrom'] : 'effectiveOn';
  return context.write(async (tx, register) => {
    const id = await onlyOnce(tx, { caller, action: 'proposeAgreementRevision', input }, async () => {
      if (effectiveOn < tx.today) refuse(dayField, `Must be today, ${tx.today}, or later, not ${effectiveOn}.`);
      const base =
        given ??
        register.findAgreement(effectiveOn) ??
        refuse('effectiveOn', `No agreement is in force on ${effectiveOn}, so the whole document is needed.`);
      const document: Agreement = {
        ...base,
        ...(border && { border }),
        title: title ?? base.title,
        validFrom: effectiveOn,
        validTo: null,
      };
      const revision = {
        ...newRevision(tx, country, effectiveOn),
        document,
        changedParts: changedParts(register.nearestAgreement(effectiveOn), document),
        baseDigest: given ? null : contentDigest(base),
        voidFrom: await nextCancellationOn(tx, effectiveOn),
      };
      await tx.insert(AgreementRevision, [revision]);
      const actor = actorOf(caller, register);
      const summary = `${actor.name} proposed ${describeRevision(revision)}, to take effect on ${effectiveOn}.`;
      await tellOfRevision(tx, register, revision, { kind: 'REVISION_PROPOSED', summary, actor, comment });
      return revision.id;
    });
    return (await tx.row(AgreementRevision, sql`t.id = ${id}`)) as AgreementRevision;
  });
}

/** §7.1: it needs no consent. */
export function cancelAgreement(
  context: Context,
  { effectiveOn, comment }: { effectiveOn: Day; comment?: string | null },
): Promise<AgreementRevision> {
  const { caller } = context;
  const country = requireAdministration(caller, 'cancel the agreement');
  refuseAny([...dayFaults('effectiveOn', effectiveOn), ...textFaults('comment', comment, 'note')]);
  return context.write(async (tx, register) => {
    const current = register.nearestAgreement(tx.today);
    const { months, clause } = current.cancellation;
    const earliestOn = earliestCancellationOn(current, tx.today);
    if (effectiveOn < earliestOn)
      refuse('effectiveOn', `Must be ${earliestOn} or later: ${clause} asks for at least ${months} months' notice.`);
    if (!register.findAgreement(effectiveOn))
      refuse('effectiveOn', `The agreement is already cancelled by ${effectiveOn}.`, 'WRONG_STATE');
    const cancellation = {
      ...newRevision(tx, country, effectiveOn),
      confirmedOn: tx.today,
      publishedSeq: tx.state.eventSeq + 1,
    };
    await tx.insert(AgreementRevision, [cancellation]);
    const actor = actorOf(caller, register);
    const summary = `${actor.name} gave notice that it cancels the agreement from ${effectiveOn}.`;
    await tellOfRevision(tx, register, cancellation, { kind: 'CANCELLATION_ANNOUNCED', summary, actor, comment });
    await overtakeOthers(tx, register, cancellation);
    return cancellation;
  });
}
