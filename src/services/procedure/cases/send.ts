import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { isTooLateToReply, replyDueOn, requestDates } from '../../../engine/agreement/deadlines';
import { dayFaults, type Day } from '../../../engine/days';
import { fault, refuse, refuseAny, type Fault } from '../../../engine/faults';
import { neighbourOf, type Country } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { canReachAdministration } from '../../channels/reach';
import type { Context } from '../../context';
import type { Hub } from '../../hub';
import { counted } from '../../words';
import { judgeCopies } from '../copies';
import { readCopies } from '../read-copies';
import { administrationName } from '../steps';
import { actOnCase, requireCase } from './act';
import { advanceCase } from './advance';
import { settleCovers } from './covers';
import { announceDueCases } from './dated';
import { replaceCopies, requireSameSubmission, summaryOfCopies } from './submit';

export interface SendInput {
  caseId: string;
  message?: string | null;
  sentByOtherMeansOn?: Day | null;
}

/** For the real date of something that happened outside the hub. */
export function pastDayFaults(field: string, day: Day, today: Day, earliest: { on: Day; event: string }): Fault[] {
  if (day > today) return [fault(field, `Must not be after today, ${today}.`)];
  return day < earliest.on
    ? [fault(field, `Must not be before the case was ${earliest.event}, on ${earliest.on}.`)]
    : [];
}

/** Silence means consent, so the days must not run against an administration that cannot know of the request. */
async function requireReachable(hub: Hub, tx: Transaction, country: Country): Promise<void> {
  if (await canReachAdministration(hub, tx, country)) return;
  refuse(
    'sentByOtherMeansOn',
    `The request cannot arrive: ${administrationName(country)} has no key, and mail to it is not set up. ` +
      'Send it by other means, and give that day here.',
    'WRONG_STATE',
  );
}

/** Sends the cells as they were submitted, which is what the administration has reviewed, with today's verdicts. */
export async function sendCase(context: Context, input: SendInput): Promise<CoordinationCase> {
  const { message = null, sentByOtherMeansOn = null } = input;
  const read = await requireCase(context, 'SEND', input.caseId);
  refuseAny([...textFaults('message', message, 'note'), ...dayFaults('sentByOtherMeansOn', sentByOtherMeansOn)]);
  const holder = (await context.register()).holder(read.holderId);
  const copies = await judgeCopies(context, holder, await readCopies(context.reader, read.id), {
    withoutCovers: false,
  });
  return actOnCase(context, 'SEND', read.id, async ({ tx, register, found, actor, what }) => {
    requireSameSubmission(read, found);
    const neighbour = neighbourOf(found.country);
    const sentOn = sentByOtherMeansOn ?? tx.today;
    const ofCopies = summaryOfCopies(copies, tx.today);
    const { replyDays, reminderDays, silenceDays } = register.nearestAgreement(
      ofCopies.agreementName,
      sentOn,
    ).coordination;
    const periods = { replyDays, reminderDays, silenceDays };
    const dates = requestDates(periods, sentOn);
    const inHub = sentByOtherMeansOn === null;
    if (inHub) await requireReachable(context.hub, tx, neighbour);
    else
      refuseAny(pastDayFaults('sentByOtherMeansOn', sentOn, tx.today, { on: found.submittedOn, event: 'submitted' }));
    if (isTooLateToReply(dates.lastDayToReplyOn, tx.today))
      refuse('sentByOtherMeansOn', `Must be at most ${silenceDays} days ago, so that a reply is still possible.`);
    await replaceCopies(tx, found.id, copies);
    const receipt = inHub ? { receivedOn: sentOn, replyDueOn: replyDueOn(periods, sentOn) } : {};
    const changes = { ...dates, ...receipt, ...ofCopies, sentOn, sentByOtherMeans: !inHub, message, periods };
    const summary =
      `${actor.name} sent ${what}, with ${counted(copies.length, 'cell')}, to ${administrationName(neighbour)}` +
      `${inHub ? '' : ` by other means on ${sentOn}`}; the last day to reply is ${dates.lastDayToReplyOn}.`;
    const step = { kind: 'CASE_SENT', summary, actor, on: sentOn, comment: message } as const;
    await settleCovers(tx, await advanceCase(tx, found, changes, step));
    // A request that is recorded late may be due for its reminder.
    await announceDueCases(tx, register);
    return (await tx.row(CoordinationCase, sql`t.id = ${found.id}`)) as CoordinationCase;
  });
}
