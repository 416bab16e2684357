import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import {
  deemedCoordinatedOn,
  isTimeToRemind,
  isTooLateToReply,
  reminderDueOn,
  type Periods,
} from '../../../engine/agreement/deadlines';
import type { Day } from '../../../engine/days';
import { neighbourOf } from '../../../engine/types';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import type { Register } from '../../register/register';
import { administrationName } from '../steps';
import { advanceCase, describeCase } from './advance';

/** The later reminder counts, in whichever order two are recorded. */
export function afterReminder(found: CoordinationCase, on: Day): Partial<CoordinationCase> {
  const remindedOn = found.remindedOn !== null && found.remindedOn > on ? found.remindedOn : on;
  return { remindedOn, reminderDueOn: reminderDueOn(found.periods as Periods, remindedOn) };
}

export async function announceDueCases(tx: Transaction, register: Register): Promise<void> {
  const { today } = tx;
  const due = await tx.rows(
    CoordinationCase,
    sql`t.silence_announced = FALSE AND t.replied_on IS NULL AND t.withdrawn_on IS NULL
      AND (t.remind_on <= ${today} OR t.last_day_to_reply_on < ${today}) ORDER BY t.sent_on, t.id`,
  );
  for (const found of due) {
    const { remindOn } = found;
    const lastDayToReplyOn = found.lastDayToReplyOn as Day;
    const neighbour = administrationName(neighbourOf(found.country));
    const what = describeCase(found, register);
    if (isTooLateToReply(lastDayToReplyOn, today)) {
      const on = deemedCoordinatedOn(lastDayToReplyOn);
      const summary = `${neighbour} did not reply by ${lastDayToReplyOn}, so ${what} is deemed coordinated from ${on}.`;
      await advanceCase(tx, found, { silenceAnnounced: true }, { kind: 'CASE_DEEMED_COORDINATED', on, summary });
    } else if (remindOn !== null && isTimeToRemind({ remindOn, lastDayToReplyOn }, today)) {
      const summary = `${neighbour} is reminded of ${what}: the last day to reply is ${lastDayToReplyOn}.`;
      const changes = { ...afterReminder(found, today), remindOn: null };
      await advanceCase(tx, found, changes, { kind: 'CASE_REMINDED', summary });
    }
  }
}
