import type { Reader } from '../../../db/reader';
import { ALWAYS, raw, sql, type Sql } from '../../../db/sql';
import { agreementNameOf, type Agreement } from '../../../engine/agreement/agreement';
import { firstDayInForce } from '../../../engine/agreement/deadlines';
import type { Day } from '../../../engine/days';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import type { Caller } from '../../access';
import type { Context } from '../../context';
import { findVisible, pageOfList, type Page, type PageArgs } from '../../paging';
import type { Register } from '../../register/register';

export type RevisionState = 'PROPOSED' | 'SCHEDULED' | 'IN_EFFECT' | 'REJECTED' | 'WITHDRAWN' | 'LAPSED';

export function revisionState(revision: AgreementRevision, today: Day): RevisionState {
  const { rejectedOn, withdrawnOn, confirmedOn, effectiveOn, voidFrom } = revision;
  if (rejectedOn !== null) return 'REJECTED';
  if (withdrawnOn !== null) return 'WITHDRAWN';
  if (voidFrom !== null && voidFrom <= firstDayInForce(effectiveOn, confirmedOn ?? today)) return 'LAPSED';
  if (confirmedOn === null) return 'PROPOSED';
  return effectiveOn <= today ? 'IN_EFFECT' : 'SCHEDULED';
}

/** A proposal is between the administrations. What is confirmed or cancelled is for every key. */
export function revisionsSeenBy(caller: Caller): Sql {
  return caller.role === 'ADMINISTRATION' ? ALWAYS : raw('t.confirmed_on IS NOT NULL');
}

export function findRevision(context: Context, id: string): Promise<AgreementRevision | null> {
  return findVisible(context, AgreementRevision, revisionsSeenBy(context.caller), id);
}

export async function listRevisions(
  { reader, caller, today }: Context,
  args: PageArgs & { state?: RevisionState | null },
): Promise<Page<AgreementRevision>> {
  const seen = await reader.rows(AgreementRevision, revisionsSeenBy(caller));
  const matching = seen.filter((each) => args.state == null || revisionState(each, today) === args.state);
  return pageOfList('AgreementRevision', matching, args);
}

/** Its version, with the end that later revisions have given it. Null for a cancellation. */
export function versionOf(revision: AgreementRevision, register: Register, today: Day): Agreement | null {
  const { document, effectiveOn } = revision;
  if (document === null) return null;
  const counts = ['SCHEDULED', 'IN_EFFECT'].includes(revisionState(revision, today));
  const listed = register.agreements.findLast(
    (each) =>
      agreementNameOf(each) === revision.agreementName &&
      each.validFrom === effectiveOn &&
      each.title === document.title,
  );
  return { ...document, validFrom: effectiveOn, validTo: counts ? (listed?.validTo ?? null) : null };
}

/** The revisions of one file, this one among them, in the file's order. */
export function revisionsProposedWith(
  reader: Reader,
  { id, proposedWithId }: AgreementRevision,
): Promise<AgreementRevision[]> {
  const firstId = proposedWithId ?? id;
  return reader.rows(AgreementRevision, sql`(t.id = ${firstId} OR t.proposed_with_id = ${firstId}) ORDER BY t.id`);
}
