import type { Transaction } from '../../db/transaction';
import { neighbourOf, type Country } from '../../engine/types';
import type { Complaint, ComplaintState } from '../../entities/complaints/complaint';
import type { COMPLAINT_EVENT_KINDS } from '../../entities/complaints/event-kinds';
import { administrationParty, type StoredEvent } from '../../entities/event';
import { appendEvent } from '../../events/log';
import type { Caller } from '../access';
import { actorOf, type StepData } from '../procedure/steps';
import { Workflow } from '../procedure/workflow';
import type { Register } from '../register/register';

export type ComplaintAction = 'AMEND' | 'SEND' | 'DECLINE' | 'ANSWER' | 'WITHDRAW';
type Side = 'holder' | 'own' | 'neighbour';

/** For a caller who may see the complaint. */
export function sideOf(caller: Caller, { country }: Complaint): Side {
  if (caller.role !== 'ADMINISTRATION') return 'holder';
  return caller.country === country ? 'own' : 'neighbour';
}

function shortfallOf({ findings: { missing } }: Complaint): string | false {
  return missing.length > 0 && missing.map(({ message }) => message).join(' ');
}

export const COMPLAINT_WORKFLOW = new Workflow<Complaint, ComplaintAction, Side, ComplaintState>(
  {
    noun: 'complaint',
    idField: 'complaintId',
    sides: { holder: 'its holder', own: "the holder's administration", neighbour: 'the neighbouring administration' },
    sideOf,
    stateOf: ({ state }) => state,
  },
  {
    AMEND: { verb: 'amend it', from: { holder: ['FILED'], own: ['FILED'] } },
    SEND: { verb: 'send it', from: { own: ['FILED'] }, obstacle: shortfallOf },
    DECLINE: { verb: 'decline it', from: { own: ['FILED'] } },
    // The sender records an answer that came by ordinary mail.
    ANSWER: { verb: 'record an answer', from: { neighbour: ['SENT'], own: ['SENT'] } },
    WITHDRAW: { verb: 'withdraw it', from: { holder: ['FILED', 'SENT'], own: ['FILED', 'SENT'] } },
  },
);

/** `letterTo` is the administration whose official address is told. */
export type ComplaintEvent = StoredEvent<StepData & { letterTo: Country | null }>;

export interface Step {
  kind: keyof typeof COMPLAINT_EVENT_KINDS;
  /** Such as `withdrew complaint NO-INT-2026-7K3M9Q`. */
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
  const actor = actorOf(caller, register);
  const countries = sentOn === null ? [country] : [country, neighbourOf(country)];
  return appendEvent<ComplaintEvent['data']>(tx, {
    kind,
    subjectId: id,
    summary: `${actor.name} ${deed}.`,
    data: { actor, on: tx.today, comment, letterTo },
    recipients: [holderId, ...countries.map(administrationParty)],
  });
}
