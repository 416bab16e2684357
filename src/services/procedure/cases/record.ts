// What went by ordinary e-mail (§5.2), entered with its real date.
import { replyDueOn, type Periods } from '../../../engine/agreement/deadlines';
import type { Day } from '../../../engine/days';
import { refuse, refuseAny } from '../../../engine/faults';
import { neighbourOf } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import type { CoordinationCase } from '../../../entities/procedure/coordination-case';
import type { Context } from '../../context';
import { administrationName } from '../steps';
import { actOnCase, type CaseScene } from './act';
import { advanceCase } from './advance';
import { afterReminder } from './dated';
import { pastDayFaults } from './send';

interface Recording {
  caseId: string;
  comment?: string | null;
}

/** The day must lie from the sending to today, and within the time to reply. */
export function checkRecordedDay({ tx, found }: CaseScene, field: string, day: Day): void {
  refuseAny(pastDayFaults(field, day, tx.today, { on: found.sentOn as Day, event: 'sent' }));
  if (day > (found.lastDayToReplyOn as Day))
    refuse(field, `Is too late to count: the last day to reply was ${found.lastDayToReplyOn}.`);
}

export function recordReceipt(context: Context, input: Recording & { receivedOn: Day }): Promise<CoordinationCase> {
  const { caseId, receivedOn, comment } = input;
  return actOnCase(context, 'RECORD_RECEIPT', caseId, (scene) => {
    const { tx, found, actor, what } = scene;
    refuseAny(textFaults('comment', comment, 'note'));
    checkRecordedDay(scene, 'receivedOn', receivedOn);
    const changes = { receivedOn, replyDueOn: replyDueOn(found.periods as Periods, receivedOn) };
    const summary = `${actor.name} recorded that ${what} was received on ${receivedOn}.`;
    return advanceCase(tx, found, changes, { kind: 'CASE_RECEIPT_RECORDED', summary, actor, on: receivedOn, comment });
  });
}

export function recordReminder(context: Context, input: Recording & { remindedOn: Day }): Promise<CoordinationCase> {
  const { caseId, remindedOn, comment } = input;
  return actOnCase(context, 'RECORD_REMINDER', caseId, (scene) => {
    const { tx, found, actor, what } = scene;
    refuseAny(textFaults('comment', comment, 'note'));
    checkRecordedDay(scene, 'remindedOn', remindedOn);
    const neighbour = administrationName(neighbourOf(found.country));
    const summary = `${actor.name} recorded that it reminded ${neighbour} of ${what} on ${remindedOn}.`;
    const step = { kind: 'CASE_REMINDER_RECORDED', summary, actor, on: remindedOn, comment } as const;
    return advanceCase(tx, found, afterReminder(found, remindedOn), step);
  });
}
