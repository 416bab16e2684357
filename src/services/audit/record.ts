import type { Transaction } from '../../db/transaction';
import type { Country } from '../../engine/types';
import { AuditEntry, type AuditKind } from '../../entities/access/audit-entry';
import type { Role } from '../../entities/api-key';
import { newId } from '../../entities/ids';
import { COMMAND_LINE, credentialIdOf, type Caller } from '../access';

/** A refusal's message can quote the input, however long that is. */
const MAX_TEXT_LENGTH = 300;

export interface Actor {
  id: string | null;
  name: string;
  role: Role | null;
  /** Of the actor's own administration. */
  country: Country | null;
  holderId: string | null;
}

/** The record that an entry is about, and whose it is. */
export interface Subject {
  id?: string | null;
  name?: string | null;
  holderId?: string | null;
  country?: Country | null;
  detail?: string | null;
}

export interface Deed {
  kind: AuditKind;
  action: string;
  subject: Subject;
}

/** The hub's operator, on the command line. It belongs to no party, so the subject decides who sees its entries. */
export const OPERATOR: Actor = { id: null, name: COMMAND_LINE.actorName, role: null, country: null, holderId: null };

export function actorOf(caller: Caller): Actor {
  const id = credentialIdOf(caller);
  const country = caller.country ?? caller.key?.country ?? null;
  return { id, name: caller.actorName, role: id === null ? null : caller.role, country, holderId: caller.holderId };
}

export function holderAsSubject({ id, name, country }: { id: string; name: string; country: Country }): Subject {
  return { id, name, country, holderId: id };
}

/** PostgreSQL cannot store a NUL, and a refusal may quote one. */
function storable(text: string | null | undefined): string | null {
  return text?.slice(0, MAX_TEXT_LENGTH).replace(/\p{Cc}/gu, ' ') ?? null;
}

export function entryOf(at: string, actor: Actor, { kind, action, subject }: Deed): AuditEntry {
  const country = actor.country ?? subject.country ?? null;
  // An administration that answers the neighbour's case does not act for the case's holder.
  const actedFor = (subject.country ?? country) === country ? subject.holderId : null;
  return {
    id: newId('AuditEntry'),
    at,
    kind,
    action,
    actorId: actor.id,
    actorName: actor.name,
    actorRole: actor.role,
    country,
    holderId: actor.holderId ?? actedFor ?? null,
    subjectId: subject.id ?? null,
    subjectName: storable(subject.name),
    detail: storable(subject.detail),
  };
}

/** Leaves one entry for each subject. `Context.write` calls it, so only a write that goes past a context needs to. */
export function recordWrite(
  tx: Transaction,
  actor: Actor,
  action: string,
  subjects: readonly Subject[],
): Promise<void> {
  return tx.insert(
    AuditEntry,
    subjects.map((subject) => entryOf(tx.now, actor, { kind: 'WRITE', action, subject })),
  );
}
