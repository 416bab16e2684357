// Exports, sign-ins and refusals need no right to write, so their entries are rationed, or any key could fill the disk.
import type { Logger } from 'pino';
import { sql } from '../../db/sql';
import type { Store } from '../../db/store';
import type { Transaction } from '../../db/transaction';
import { AuditEntry, type AuditKind } from '../../entities/access/audit-entry';
import { entryOf, type Actor, type Deed, type Subject } from './record';

type RationedKind = Exclude<AuditKind, 'WRITE'>;
type RationedDeed = Deed & { kind: RationedKind };

/** For one key or person, in one hour of the clock. */
export const ENTRIES_AN_HOUR: Record<RationedKind, number> = { EXPORT: 120, SIGN_IN: 60, REFUSAL: 20 };
const HOUR_MS = 3_600_000;
const LAST_ENTRY = "There may be more of this kind from this actor in this hour. They are only in the server's log.";

/** What this process has stored or is about to, so that a flood costs no statements and never takes the write lock. */
const tallies = new WeakMap<Store, { hour: string; counts: Map<string, number> }>();

function countsIn(store: Store, hour: string): Map<string, number> {
  if (tallies.get(store)?.hour !== hour) tallies.set(store, { hour, counts: new Map() });
  return tallies.get(store)?.counts as Map<string, number>;
}

function rationOf({ id }: Actor, kind: RationedKind): number {
  return id === null ? Infinity : ENTRIES_AN_HOUR[kind];
}

function hourOf(nowMs: number): string {
  return new Date(Math.floor(nowMs / HOUR_MS) * HOUR_MS).toISOString();
}

/** Counts in the database, since all replicas draw on one ration. */
export async function recordWithinRation(tx: Transaction, actor: Actor, deed: RationedDeed): Promise<void> {
  const { kind, subject } = deed;
  // The first condition lets SQLite use the partial index.
  const sameKind = sql`t.kind <> 'WRITE' AND t.actor_id = ${actor.id} AND t.kind = ${kind}`;
  const used = await tx.count(AuditEntry, sql`${sameKind} AND t.at >= ${hourOf(Date.parse(tx.now))}`);
  const left = rationOf(actor, kind) - used;
  const detail = left === 1 ? `${LAST_ENTRY} ${subject.detail ?? ''}`.trim() : subject.detail;
  if (left > 0) await tx.insert(AuditEntry, [entryOf(tx.now, actor, { ...deed, subject: { ...subject, detail } })]);
}

/** In a write of its own. */
export async function recordRationed(store: Store, actor: Actor, deed: RationedDeed): Promise<void> {
  const counts = countsIn(store, hourOf(store.clock()));
  const name = `${actor.id} ${deed.kind}`;
  const tried = (): number => counts.get(name) ?? 0;
  if (tried() >= rationOf(actor, deed.kind)) return;
  counts.set(name, tried() + 1);
  try {
    await store.write((tx) => recordWithinRation(tx, actor, deed));
  } catch (error) {
    counts.set(name, tried() - 1);
    throw error;
  }
}

/** Never fails, since the caller is owed the refusal itself even when the database is full. */
export function recordRefusal(
  { store, log }: { store: Store; log: Logger },
  actor: Actor,
  action: string,
  subject: Pick<Subject, 'id' | 'detail'>,
): Promise<void> {
  return recordRationed(store, actor, { kind: 'REFUSAL', action, subject }).catch((err: unknown) =>
    log.error({ err, action, actorId: actor.id }, 'Cannot record a refusal'),
  );
}
