import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import type { Agreement } from '../../../engine/agreement/agreement';
import { firstDayInForce } from '../../../engine/agreement/deadlines';
import { nearestVersion } from '../../../engine/agreement/jurisdiction';
import { refuse, refuseAny } from '../../../engine/faults';
import { textFaults } from '../../../engine/validate';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { requireAdministration } from '../../access';
import type { Context } from '../../context';
import { requireRow } from '../../paging';
import type { Register } from '../../register/register';
import { actorOf, reasonFaults, type Actor } from '../steps';
import { advanceRevision, describeRevision, overtakeOthers, refuseClashes } from './advance';
import { announceDueRevisions } from './dated';
import { changedParts, contentDigest } from './document';
import { revisionsProposedWith, revisionsSeenBy, revisionState } from './find';
import { REVISION_WORKFLOW, type RevisionAction } from './transitions';

interface Decision {
  revisionId: string;
  comment?: string | null;
}

interface Scene {
  tx: Transaction;
  register: Register;
  found: AgreementRevision;
  actor: Actor;
}

/** Every step on a stored revision goes through here, and so through the table of transitions. It is taken for the whole file. */
function decide(
  context: Context,
  action: RevisionAction,
  id: string,
  work: (scene: Scene) => Promise<unknown>,
): Promise<AgreementRevision> {
  const { caller } = context;
  requireAdministration(caller, 'decide on a revision');
  return context.write(async (tx, register) => {
    await announceDueRevisions(tx, register);
    const target = { id, field: 'revisionId', what: 'revision' };
    const found = await requireRow(tx, AgreementRevision, revisionsSeenBy(caller), target);
    REVISION_WORKFLOW.require(action, { caller, today: tx.today }, found);
    const file = await revisionsProposedWith(tx, found);
    const open = file.filter((each) => revisionState(each, tx.today) === 'PROPOSED');
    if (action === 'CONFIRM') {
      if (open.length < file.length)
        refuse(
          'revisionId',
          'A cancellation has overtaken a part of this file. It must be proposed again.',
          'WRONG_STATE',
        );
      const dated = open.map((each) => ({ ...each, effectiveOn: firstDayInForce(each.effectiveOn, tx.today) }));
      await refuseClashes(tx, dated, ['revisionId']);
    }
    for (const each of open) await work({ tx, register, found: each, actor: actorOf(caller, register) });
    return (await tx.row(AgreementRevision, sql`t.id = ${id}`)) as AgreementRevision;
  });
}

export async function confirmRevision(context: Context, { revisionId, comment }: Decision): Promise<AgreementRevision> {
  const revision = await decide(context, 'CONFIRM', revisionId, async ({ tx, register, found, actor }) => {
    refuseAny(textFaults('comment', comment, 'note'));
    const effectiveOn = firstDayInForce(found.effectiveOn, tx.today);
    const replaced = nearestVersion(register.agreements, found.agreementName, effectiveOn);
    if (found.baseDigest !== null && replaced && found.baseDigest !== contentDigest(replaced)) {
      const message =
        'The agreement was revised after this border line was proposed, and confirming it would undo that.';
      refuse('revisionId', `${message} It must be proposed again.`, 'STALE_VERSION');
    }
    const changes = {
      effectiveOn,
      confirmedOn: tx.today,
      publishedSeq: tx.state.eventSeq + 1,
      changedParts: changedParts(replaced, found.document as Agreement),
    };
    const summary = `${actor.name} confirmed ${describeRevision(found)}, which takes effect on ${effectiveOn}.`;
    const confirmed = await advanceRevision(tx, register, found, {
      changes,
      kind: 'REVISION_CONFIRMED',
      summary,
      actor,
      comment,
    });
    await overtakeOthers(tx, register, confirmed);
    await announceDueRevisions(tx, register);
  });
  // Other lines need other exposures.
  context.hub.hints.emit('exposuresMissing');
  return revision;
}

export function rejectRevision(
  context: Context,
  { revisionId, reason }: { revisionId: string; reason: string },
): Promise<AgreementRevision> {
  return decide(context, 'REJECT', revisionId, ({ tx, register, found, actor }) => {
    refuseAny(reasonFaults('reason', reason));
    const summary = `${actor.name} rejected ${describeRevision(found)}.`;
    const changes = { rejectedOn: tx.today };
    return advanceRevision(tx, register, found, {
      changes,
      kind: 'REVISION_REJECTED',
      summary,
      actor,
      comment: reason,
    });
  });
}

export function withdrawRevision(context: Context, { revisionId, comment }: Decision): Promise<AgreementRevision> {
  return decide(context, 'WITHDRAW', revisionId, ({ tx, register, found, actor }) => {
    refuseAny(textFaults('comment', comment, 'note'));
    const summary = `${actor.name} withdrew ${describeRevision(found)}.`;
    const changes = { withdrawnOn: tx.today };
    return advanceRevision(tx, register, found, { changes, kind: 'REVISION_WITHDRAWN', summary, actor, comment });
  });
}
