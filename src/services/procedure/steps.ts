// A step is an event, and a timeline is the events about one record that were addressed to the caller. So whoever was
// not told of a step cannot find it later.
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import type { Day } from '../../engine/days';
import { fault, type Fault } from '../../engine/faults';
import { COUNTRIES, COUNTRY_NAMES, type Country } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { administrationParty, StoredEvent, type Party } from '../../entities/event';
import type { PROCEDURE_EVENT_KINDS } from '../../entities/procedure/event-kinds';
import { appendEvent } from '../../events/log';
import { partyOf, type Caller } from '../access';
import { groupedBy, type Batch, type Context } from '../context';
import type { Register } from '../register/register';

export const BOTH_ADMINISTRATIONS: readonly Party[] = COUNTRIES.map(administrationParty);

export interface Actor {
  name: string;
  country: Country;
  /** Null for an administration. */
  holderId: string | null;
  keyId: string | null;
}

export interface StepData {
  /** Null where the calendar took the step. */
  actor: Actor | null;
  /** The step's real date, which may lie before the day when it was recorded. */
  on: Day;
  comment: string | null;
}

export interface Step {
  kind: keyof typeof PROCEDURE_EVENT_KINDS;
  summary: string;
  actor?: Actor;
  on?: Day;
  comment?: string | null;
}

/** Fit to begin a sentence. */
export function administrationName(country: Country): string {
  return `${COUNTRY_NAMES[country]}'s administration`;
}

export function actorOf(caller: Caller, register: Register): Actor {
  if (caller.role === 'ANALYST') throw new Error('An analyst takes no steps');
  const { country, holderId, keyId } = caller;
  const name = holderId === null ? administrationName(country) : register.holder(holderId).name;
  return { name, country, holderId, keyId };
}

export function recordStep(
  tx: Transaction,
  subjectId: string,
  recipients: readonly Party[],
  { kind, summary, actor, on, comment }: Step,
): Promise<void> {
  const data = { actor: actor ?? null, on: on ?? tx.today, comment: comment ?? null };
  return appendEvent<StepData>(tx, { kind, subjectId, summary, recipients, data });
}

const timelines: Batch<string, StoredEvent[]> = async ({ reader, caller }, ids) => {
  const told = sql`EXISTS (SELECT 1 FROM event_recipient r WHERE r.party = ${partyOf(caller)} AND r.seq = t.seq)`;
  const events = await reader.rowsIn(
    StoredEvent,
    ids,
    (some) => sql`t.subject_id IN ${some} AND ${told} ORDER BY t.seq`,
  );
  return groupedBy(ids, events, ({ subjectId }) => subjectId);
};

export function timelineOf(context: Context, subjectId: string): Promise<StoredEvent[]> {
  return context.load(timelines, subjectId);
}

export function reasonFaults(field: string, reason: string | null | undefined): Fault[] {
  return reason?.trim() ? textFaults(field, reason, 'note') : [fault(field, 'Must give a reason.')];
}
