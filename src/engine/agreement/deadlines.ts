// The periods of §5.1 and §7.1. All are counted in calendar days, so no clock change can move one.
import { addDays, addMonths, type Day } from '../days';
import type { Agreement } from './agreement';

export type Periods = Pick<Agreement['coordination'], 'replyDays' | 'reminderDays' | 'silenceDays'>;

/** What the day of sending, which is day 0, fixes for good. */
export interface RequestDates {
  /** Counted from sending, so that a late or unknown receipt cannot put the reminder after the last day. */
  remindOn: Day;
  /** Whatever reminders were sent. */
  lastDayToReplyOn: Day;
}

export function requestDates({ replyDays, silenceDays }: Periods, sentOn: Day): RequestDates {
  return { remindOn: addDays(sentOn, replyDays), lastDayToReplyOn: addDays(sentOn, silenceDays) };
}

export function replyDueOn({ replyDays }: Periods, receivedOn: Day): Day {
  return addDays(receivedOn, replyDays);
}

export function reminderDueOn({ reminderDays }: Periods, remindedOn: Day): Day {
  return addDays(remindedOn, reminderDays);
}

/** The first day on which a request without a reply counts as coordinated. */
export function deemedCoordinatedOn(lastDayToReplyOn: Day): Day {
  return addDays(lastDayToReplyOn, 1);
}

export function isTooLateToReply(lastDayToReplyOn: Day, day: Day): boolean {
  return day > lastDayToReplyOn;
}

/** A reminder that downtime has delayed is still sent, for as long as a reply can follow it. */
export function isTimeToRemind({ remindOn, lastDayToReplyOn }: RequestDates, day: Day): boolean {
  return day >= remindOn && !isTooLateToReply(lastDayToReplyOn, day);
}

/** The first day that can be without an agreement. Notice on 29 February runs through the 28th of the next. */
export function earliestCancellationOn({ cancellation }: Pick<Agreement, 'cancellation'>, noticeOn: Day): Day {
  const day = addMonths(noticeOn, cancellation.months);
  const wasHeldToMonthEnd = day.slice(-2) !== noticeOn.slice(-2);
  return wasHeldToMonthEnd ? addDays(day, 1) : day;
}

/** What two parties agree on never reaches back: consent after the agreed day counts from the day of consent. */
export function firstDayInForce(agreedOn: Day, consentOn: Day): Day {
  return agreedOn > consentOn ? agreedOn : consentOn;
}
