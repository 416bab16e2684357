// What waits for the viewer in the procedures and in the hub's upkeep.
import { daysBetween } from '../../api/days';
import type { AgendaQuery, KeyExpiriesQuery } from '../../generated/operations';
import { carrier, COUNTRY_NAMES, day, dayOf, fromToday, plural } from '../format';
import type { Scope } from '../plans/draft';
import { href } from '../router';
import type { Session } from '../session';

/** One thing that needs the viewer. */
export interface Task {
  /** The menu item that counts it. */
  view: string;
  title: string;
  detail: string;
  link: string;
  /** The day by which it should be done, if there is one. */
  dueOn?: string | null;
  /** Harm is being done, or soon will be. */
  isPressing?: boolean;
  /** It rests on a count that the hub brings up to date a moment after a change. */
  mayLag?: boolean;
  /** The cells to make a plan for, where that is the next step. */
  plan?: Scope;
}

const KEY_WARNING_DAYS = 14;

export function caseTasks({ awaiting, submitted, returned }: AgendaQuery, role: string, today: string): Task[] {
  return [...awaiting.nodes, ...submitted.nodes, ...returned.nodes].flatMap((record): Task[] => {
    const { id, reference, actions, holder, replyDueOn, lastDayToReplyOn } = record;
    const where = { view: 'cases', link: href(`cases/${id}`) };
    const cells = `${plural(record.cells.totalCount, 'cell')} of ${holder.name}`;
    if (actions.includes('REPLY')) {
      const isOverdue = replyDueOn !== null && replyDueOn < today;
      const due = replyDueOn ? ` The reply ${isOverdue ? 'was' : 'is'} due ${fromToday(replyDueOn, today)}.` : '';
      const detail = `${cells}, ${COUNTRY_NAMES[holder.country]}.${due} After ${day(lastDayToReplyOn)}, silence is consent.`;
      return [{ ...where, title: `Answer case ${reference}`, detail, dueOn: lastDayToReplyOn, isPressing: isOverdue }];
    }
    if (actions.includes('SEND'))
      return [
        {
          ...where,
          title: `Send or return case ${reference}`,
          detail: `${cells}, submitted on ${day(record.submittedOn)}.`,
        },
      ];
    return role === 'HOLDER' && actions.includes('RESUBMIT')
      ? [{ ...where, title: `Case ${reference} was returned`, detail: 'Submit it again, or withdraw it.' }]
      : [];
  });
}

export function arrangementTasks({ proposed, accepted }: AgendaQuery): Task[] {
  return [...proposed.nodes, ...accepted.nodes]
    .filter(({ actions }) => actions.includes('ACCEPT') || actions.includes('APPROVE'))
    .map(({ id, actions, proposer, partner, validFrom }) => ({
      view: 'arrangements',
      link: href(`arrangements/${id}`),
      title: `${actions.includes('ACCEPT') ? 'Accept' : 'Approve'} or reject an arrangement`,
      detail: `Between ${proposer.name} and ${partner.name}, from ${day(validFrom)}.`,
    }));
}

export function complaintTasks({ filed, sent }: AgendaQuery, country: string | null): Task[] {
  return [...filed.nodes, ...sent.nodes]
    .filter(({ actions, holder }) => actions.includes(holder.country === country ? 'SEND' : 'ANSWER'))
    .map(({ id, reference, holder, affected, filedOn }) => ({
      view: 'complaints',
      link: href(`complaints/${id}`),
      title: `${holder.country === country ? 'Send or decline' : 'Answer'} complaint ${reference}`,
      detail: `${holder.name} reported interference on ${carrier(affected)} on ${day(filedOn)}.`,
    }));
}

/** Revisions that were proposed together are confirmed as one, so the first stands for all. */
export function revisionTasks({ agreementRevisions }: AgendaQuery): Task[] {
  return agreementRevisions.nodes
    .filter(
      ({ id, actions, proposedTogether }) => actions.includes('CONFIRM') && (proposedTogether[0]?.id ?? id) === id,
    )
    .map(({ id, agreementName, effectiveOn, proposedTogether }) => ({
      view: 'agreement',
      link: href(`records/${id}`),
      title: `Confirm or reject a revision of ${proposedTogether.length > 1 ? plural(proposedTogether.length, 'agreement') : agreementName}`,
      detail: `It is to take effect on ${day(effectiveOn)}.`,
      dueOn: effectiveOn,
    }));
}

export function deliveryTasks({ deliveries: { totalCount } }: AgendaQuery): Task[] {
  if (totalCount === 0) return [];
  return [
    {
      view: 'delivery',
      link: href('delivery', { state: 'FAILED' }),
      title: `${plural(totalCount, 'message')} could not be delivered`,
      detail: 'The hub has stopped trying. Check the address, and send again.',
      isPressing: true,
    },
  ];
}

export function keyTasks(
  keys: KeyExpiriesQuery['apiKeys']['nodes'],
  { role, scopes, today }: Session['viewer'],
): Task[] {
  const detail = scopes.includes('KEYS')
    ? 'Create another, and put it in its place.'
    : 'Ask your administration, or whoever manages your keys, for another.';
  return keys.flatMap(({ label, hint, holder, expiresAt, revokedAt }) => {
    const dueOn = expiresAt && dayOf(expiresAt);
    if (!dueOn || revokedAt || daysBetween(today, dueOn) > KEY_WARNING_DAYS) return [];
    const whose = holder && role === 'ADMINISTRATION' ? ` of ${holder.name}` : '';
    const title = `The key "${label ?? hint}"${whose} expires ${fromToday(dueOn, today)}`;
    return { view: 'keys', link: href('keys'), title, detail, dueOn };
  });
}

/** By their day. Of those without one, the pressing come first. */
export function mostUrgentFirst(a: Task, b: Task): number {
  if (a.dueOn && b.dueOn) return a.dueOn.localeCompare(b.dueOn);
  return Number(!a.dueOn) - Number(!b.dueOn) || Number(!a.isPressing) - Number(!b.isPressing);
}
