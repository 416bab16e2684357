import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { agreementNameOf, type Agreement } from '../../../engine/agreement/agreement';
import { earliestCancellationOn, firstDayInForce } from '../../../engine/agreement/deadlines';
import { nearestVersion } from '../../../engine/agreement/jurisdiction';
import { dayFaults, isValidOn, type Day } from '../../../engine/days';
import { refuse, refuseAny } from '../../../engine/faults';
import type { Country } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import { newId } from '../../../entities/ids';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { requireAdministration } from '../../access';
import type { Context } from '../../context';
import { onlyOnce } from '../../idempotency';
import type { Register } from '../../register/register';
import { actorOf } from '../steps';
import { describeRevision, overtakeOthers, refuseClashes, tellOfRevision } from './advance';
import { changedParts, contentDigest, readBorder, readDocuments } from './document';

export interface RevisionInput {
  document?: string | null;
  /** Which agreement a border line alone is for. */
  agreement?: string | null;
  borderGeoJson?: string | null;
  title?: string | null;
  effectiveOn?: Day | null;
  comment?: string | null;
  idempotencyKey?: string | null;
}

export function newRevision(
  tx: Transaction,
  agreementName: string,
  country: Country,
  effectiveOn: Day,
): AgreementRevision {
  return {
    id: newId('AgreementRevision'),
    agreementName,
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
    proposedWithId: null,
    loaded: false,
    effectAnnounced: false,
  };
}

/** A revision that is meant for the time before a cancellation must not undo it by being confirmed late. */
async function nextCancellationOn(tx: Transaction, agreementName: string, after: Day): Promise<Day | null> {
  const later = sql`t.agreement_name = ${agreementName} AND t.document IS NULL AND t.void_from IS NULL AND t.effective_on > ${after} ORDER BY t.effective_on`;
  return (await tx.row(AgreementRevision, later))?.effectiveOn ?? null;
}

/** The version that a border line alone is to change. */
function baseForBorder(register: Register, { agreement, effectiveOn }: RevisionInput): Agreement {
  if (effectiveOn == null) refuse('effectiveOn', 'Must be given with a border line alone.');
  const base = register.requireAgreement(agreement, effectiveOn);
  if (isValidOn(base, effectiveOn)) return base;
  return refuse('effectiveOn', `No agreement is in force on ${effectiveOn}, so the whole document is needed.`);
}

/** A text that was signed long ago can still be brought into the hub, but it counts there only from now. */
function firstDayOf(document: Agreement, register: Register, today: Day): Day {
  const isNew = !nearestVersion(register.agreements, agreementNameOf(document), today);
  return isNew ? firstDayInForce(document.validFrom, today) : document.validFrom;
}

/** Returns the revision of the first document. */
export function proposeRevision(context: Context, input: RevisionInput): Promise<AgreementRevision> {
  const { caller } = context;
  const { title, comment } = input;
  const country = requireAdministration(caller, 'propose a revision');
  refuseAny([
    ...textFaults('title', title, 'name'),
    ...textFaults('comment', comment, 'note'),
    ...dayFaults('effectiveOn', input.effectiveOn),
  ]);
  const given = input.document == null ? null : readDocuments(input.document);
  const border = input.borderGeoJson == null ? null : readBorder(input.borderGeoJson);
  if (!given && !border) refuse('document', 'Must be given, unless borderGeoJson is.');
  if (given && input.agreement != null) refuse('agreement', 'Leave it out: each document has its own name.');
  if (given && given.length > 1 && title != null) refuse('title', 'Leave it out: each document has its own title.');
  return context.write(async (tx, register) => {
    const id = await onlyOnce(tx, { caller, action: 'proposeAgreementRevision', input }, async () => {
      const revisions: AgreementRevision[] = [];
      const bases = given ?? [baseForBorder(register, input)];
      for (const [at, base] of bases.entries()) {
        const name = agreementNameOf(base);
        const effectiveOn = input.effectiveOn ?? firstDayOf(base, register, tx.today);
        const inDocument = ['document', ...(bases.length > 1 ? [String(at)] : []), 'validFrom'];
        const dayField = input.effectiveOn == null ? inDocument : 'effectiveOn';
        if (effectiveOn < tx.today) refuse(dayField, `Must be today, ${tx.today}, or later, not ${effectiveOn}.`);
        const document: Agreement = {
          ...base,
          ...(border && { border }),
          title: title ?? base.title,
          validFrom: effectiveOn,
          validTo: null,
        };
        revisions.push({
          ...newRevision(tx, name, country, effectiveOn),
          document,
          changedParts: changedParts(nearestVersion(register.agreements, name, effectiveOn), document),
          baseDigest: given ? null : contentDigest(base),
          voidFrom: await nextCancellationOn(tx, name, effectiveOn),
          proposedWithId: revisions.at(0)?.id ?? null,
        });
      }
      await refuseClashes(tx, revisions, ['document']);
      await tx.insert(AgreementRevision, revisions);
      const actor = actorOf(caller, register);
      for (const revision of revisions) {
        const summary = `${actor.name} proposed ${describeRevision(revision)}, to take effect on ${revision.effectiveOn}.`;
        await tellOfRevision(tx, register, revision, { kind: 'REVISION_PROPOSED', summary, actor, comment });
      }
      return revisions[0].id;
    });
    return (await tx.row(AgreementRevision, sql`t.id = ${id}`)) as AgreementRevision;
  });
}

/** It needs no consent. */
export function cancelAgreement(
  context: Context,
  { agreement, effectiveOn, comment }: { agreement?: string | null; effectiveOn: Day; comment?: string | null },
): Promise<AgreementRevision> {
  const { caller } = context;
  const country = requireAdministration(caller, 'cancel the agreement');
  refuseAny([...dayFaults('effectiveOn', effectiveOn), ...textFaults('comment', comment, 'note')]);
  return context.write(async (tx, register) => {
    const current = register.requireAgreement(agreement, tx.today);
    const name = agreementNameOf(current);
    const { months, clause } = current.cancellation;
    const earliestOn = earliestCancellationOn(current, tx.today);
    if (effectiveOn < earliestOn)
      refuse('effectiveOn', `Must be ${earliestOn} or later: ${clause} asks for at least ${months} months' notice.`);
    if (!register.findAgreement(name, effectiveOn))
      refuse('effectiveOn', `The agreement is already cancelled by ${effectiveOn}.`, 'WRONG_STATE');
    const cancellation = {
      ...newRevision(tx, name, country, effectiveOn),
      confirmedOn: tx.today,
      publishedSeq: tx.state.eventSeq + 1,
    };
    await tx.insert(AgreementRevision, [cancellation]);
    const actor = actorOf(caller, register);
    const summary = `${actor.name} gave notice that it cancels the agreement ${name} from ${effectiveOn}.`;
    await tellOfRevision(tx, register, cancellation, { kind: 'CANCELLATION_ANNOUNCED', summary, actor, comment });
    await overtakeOthers(tx, register, cancellation);
    return cancellation;
  });
}
