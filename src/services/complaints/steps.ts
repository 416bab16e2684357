import type { Transaction } from '../../db/transaction';
import { COUNTRY_NAMES, neighbourOf, type Country } from '../../engine/types';
import type { Complaint, ComplaintState } from '../../entities/complaints/complaint';
import type { COMPLAINT_EVENT_KINDS } from '../../entities/complaints/event-kinds';
import { administrationParty } from '../../entities/event';
import { appendEvent } from '../../events/log';
import type { Caller } from '../access';
import type { Register } from '../register/register';

export type ComplaintAction = 'AMEND' | 'SEND' | 'DECLINE' | 'ANSWER' | 'WITHDRAW';
type Side = 'holder' | 'own administration' | 'neighbouring administration';

/** Who may do what, and when. */
export const STEPS: Record<ComplaintAction, { by: Side[]; from: ComplaintState[] }> = {
  AMEND: { by: ['holder', 'own administration'], from: ['FILED'] },
  SEND: { by: ['own administration'], from: ['FILED'] },
  DECLINE: { by: ['own administration'], from: ['FILED'] },
  // The sender records an answer that came by ordinary mail.
  ANSWER: { by: ['neighbouring administration', 'own administration'], from: ['SENT'] },
  WITHDRAW: { by: ['holder', 'own administration'], from: ['FILED', 'SENT'] },
};

/** For a caller who may see the complaint. */
export function sideOf(caller: Caller, complaint: Complaint): Side {
  if (caller.role !== 'ADMINISTRATION') return 'holder';
  return caller.country === complaint.country ? 'own administration' : 'neighbouring administration';
}

export function actionsOn(complaint: Complaint, caller: Caller): ComplaintAction[] {
  return (Object.keys(STEPS) as ComplaintAction[]).filter(
    (action) =>
      STEPS[action].by.includes(sideOf(caller, complaint)) &&
      STEPS[action].from.includes(complaint.state) &&
      (action !== 'SEND' || complaint.findings.missing.length === 0),
  );
}

export interface ComplaintEventData {
  actor: string;
  comment: string | null;
  /** The administration whose official address is told. */
  letterTo: Country | null;
}

export interface Step {
  kind: keyof typeof COMPLAINT_EVENT_KINDS;
  /** Such as `withdrew complaint NO-INT-2026-0001`. */
  deed: string;
  comment?: string | null;
  letterTo?: Country | null;
}

/** `complaint` is as the step leaves it. The neighbour hears of nothing before the sending. */
export function recordStep(
  tx: Transaction,
  register: Register,
  caller: Caller,
  complaint: Complaint,
  { kind, deed, comment = null, letterTo = null }: Step,
): Promise<void> {
  const { id, holderId, country, sentOn } = complaint;
  const actor =
    caller.role === 'ADMINISTRATION'
      ? `The administration of ${COUNTRY_NAMES[caller.country]}`
      : register.holder(holderId).name;
  const countries = sentOn === null ? [country] : [country, neighbourOf(country)];
  return appendEvent<ComplaintEventData>(tx, {
    kind,
    subjectId: id,
    summary: `${actor} ${deed}.`,
    data: { actor, comment, letterTo },
    recipients: [holderId, ...countries.map(administrationParty)],
  });
}
