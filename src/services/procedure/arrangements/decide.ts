import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { addDays, dayFaults, type Day } from '../../../engine/days';
import { refuse, refuseAny } from '../../../engine/faults';
import { neighbourOf } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import { CellCover } from '../../../entities/cell-cover';
import { Arrangement } from '../../../entities/procedure/arrangement';
import { requireHolderOrAdministration } from '../../access';
import type { Context } from '../../context';
import { requireRow } from '../../paging';
import { readCopies } from '../read-copies';
import { actorOf, administrationName, reasonFaults, type Actor, type Step } from '../steps';
import { advanceArrangement, describeArrangement } from './advance';
import { announceDueArrangements } from './dated';
import { APPROVAL_OF, approvedBy, arrangementsSeenBy } from './find';
import { ARRANGEMENT_WORKFLOW, type ArrangementAction } from './transitions';

export interface Decision {
  arrangementId: string;
  comment?: string | null;
}

interface Outcome {
  kind: Step['kind'];
  changes: Partial<Arrangement>;
  /** The summary is the actor, this verb, the arrangement, and the rest. */
  verb: string;
  rest?: string;
}

/** Every step on a stored arrangement goes through here, and so through the table of transitions. */
function decide(
  context: Context,
  action: ArrangementAction,
  { arrangementId: id, comment }: Decision,
  work: (tx: Transaction, found: Arrangement, actor: Actor) => Outcome | Promise<Outcome>,
): Promise<Arrangement> {
  const { caller } = context;
  requireHolderOrAdministration(caller);
  return context.write(async (tx, register) => {
    await announceDueArrangements(tx, register);
    const target = { id, field: 'arrangementId', what: 'arrangement' };
    const found = await requireRow(tx, Arrangement, arrangementsSeenBy(caller), target);
    ARRANGEMENT_WORKFLOW.require(action, { caller, today: tx.today }, found);
    const actor = actorOf(caller, register);
    const { kind, changes, verb, rest = '' } = await work(tx, found, actor);
    refuseAny(textFaults('comment', comment, 'note'));
    const summary = `${actor.name} ${verb} the ${describeArrangement(found, register)}${rest}.`;
    await advanceArrangement(tx, found, changes, { kind, summary, actor, comment });
    await announceDueArrangements(tx, register);
    return (await tx.row(Arrangement, sql`t.id = ${id}`)) as Arrangement;
  });
}

export function acceptArrangement(context: Context, input: Decision): Promise<Arrangement> {
  return decide(context, 'ACCEPT', input, (tx) => ({
    kind: 'ARRANGEMENT_ACCEPTED',
    changes: { acceptedOn: tx.today },
    verb: 'accepted',
    rest: ', which now awaits both administrations',
  }));
}

/** The covers have no period of their own: they count while the arrangement is in force, also on a day yet to come. */
async function coverNamedCells(tx: Transaction, sourceId: string): Promise<void> {
  const covers = (await readCopies(tx, sourceId)).map(({ cellId, shape, cell }): CellCover => ({
    cellId,
    sourceId,
    kind: 'ARRANGEMENT',
    shape,
    maxErpDbw: cell.erpDbw,
    validFrom: tx.today,
    validTo: null,
  }));
  await tx.insert(CellCover, covers);
}

export function approveArrangement(context: Context, input: Decision): Promise<Arrangement> {
  return decide(context, 'APPROVE', input, async (tx, found, { country }) => {
    const isLast = approvedBy(found).length > 0;
    if (isLast) await coverNamedCells(tx, found.id);
    const other = administrationName(neighbourOf(country));
    return {
      kind: 'ARRANGEMENT_APPROVED',
      changes: { [APPROVAL_OF[country]]: tx.today, approvedOn: isLast ? tx.today : null },
      verb: 'approved',
      rest: isLast ? `, as ${other} had done` : `, which still awaits ${other}`,
    };
  });
}

export function rejectArrangement(
  context: Context,
  { arrangementId, reason }: { arrangementId: string; reason: string },
): Promise<Arrangement> {
  return decide(context, 'REJECT', { arrangementId, comment: reason }, (tx) => {
    refuseAny(reasonFaults('reason', reason));
    return { kind: 'ARRANGEMENT_REJECTED', changes: { rejectedOn: tx.today }, verb: 'rejected' };
  });
}

export function withdrawArrangement(context: Context, input: Decision): Promise<Arrangement> {
  return decide(context, 'WITHDRAW', input, (tx) => ({
    kind: 'ARRANGEMENT_WITHDRAWN',
    changes: { withdrawnOn: tx.today },
    verb: 'withdrew',
  }));
}

export function endArrangement(context: Context, input: Decision & { effectiveOn?: Day | null }): Promise<Arrangement> {
  return decide(context, 'END', input, (tx, found) => {
    const effectiveOn = input.effectiveOn ?? tx.today;
    refuseAny(dayFaults('effectiveOn', effectiveOn));
    if (effectiveOn < tx.today) refuse('effectiveOn', `Must be today, ${tx.today}, or later.`);
    if (found.validTo !== null && found.validTo < effectiveOn)
      refuse('effectiveOn', `The arrangement already ends on ${found.validTo}.`, 'WRONG_STATE');
    // If no day is left, this event is the last.
    const endAnnounced = effectiveOn === tx.today || effectiveOn <= found.validFrom;
    return {
      kind: 'ARRANGEMENT_ENDED',
      changes: { validTo: addDays(effectiveOn, -1), endAnnounced },
      verb: 'ended',
      rest: `, with effect from ${effectiveOn}`,
    };
  });
}
