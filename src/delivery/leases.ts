// An attempt lies between two short writes: one takes a lease on the delivery, and one stores the outcome.
import type { Reader } from '../db/reader';
import { sql } from '../db/sql';
import { DeliveryChannel } from '../entities/delivery/channel';
import { Delivery } from '../entities/delivery/delivery';
import { holdChannel, releaseChannel } from '../services/channels/holds';
import { officialAddressOf } from '../services/channels/settings';
import type { Hub } from '../services/hub';
import type { SendFailure } from './attempt';
import { MAY_SEND } from './enqueue';
import { nextTry } from './retries';

/** Well over the longest attempt, with room for replicas' clocks to differ. */
const LEASE_MS = 5 * 60_000;

/** For each idle receiver, the delivery that has been due longest. One waits for earlier ones about the same record. */
async function findDue(reader: Reader, now: string, busy: ReadonlySet<string>): Promise<Delivery[]> {
  const receivers = sql`SELECT t.id AS receiver FROM delivery_channel t WHERE ${MAY_SEND} UNION ALL SELECT 'NO' UNION ALL SELECT 'SE'`;
  const next = sql`SELECT d.id FROM delivery d
    WHERE d.receiver = r.receiver AND d.state = 'PENDING' AND d.next_attempt_at <= ${now} AND NOT EXISTS (
      SELECT 1 FROM delivery e
      WHERE e.subject_id = d.subject_id AND e.receiver = d.receiver AND e.event_seq < d.event_seq AND e.state = 'PENDING')
    ORDER BY d.next_attempt_at, d.event_seq LIMIT 1`;
  const idle = sql`r.receiver NOT IN (SELECT receiver FROM delivery WHERE leased_until > ${now})`;
  const due = await reader.rows(Delivery, sql`t.id IN (SELECT (${next}) FROM (${receivers}) r WHERE ${idle})`);
  return due.filter(({ receiver }) => !busy.has(receiver));
}

/** `busy` names the receivers that this process is sending to. */
export async function leaseDue({ store, delivery: settings }: Hub, busy: ReadonlySet<string>): Promise<Delivery[]> {
  if ((await findDue(store.reader, new Date(store.clock()).toISOString(), busy)).length === 0) return [];
  return store.write(async (tx) => {
    const leased: Delivery[] = [];
    for (const due of await findDue(tx, tx.now, busy)) {
      const changes = {
        leasedUntil: new Date(Date.parse(tx.now) + LEASE_MS).toISOString(),
        lastAttemptAt: tx.now,
        // The operator may have mended the address since the last attempt.
        target: due.letterTo ? officialAddressOf(settings, due.letterTo) : due.target,
      };
      await tx.update(Delivery, { id: due.id }, changes);
      leased.push({ ...due, ...changes });
    }
    return leased;
  });
}

/** `interrupted`: the hub is stopping, which is no fault of the receiver's. */
export type Outcome = 'delivered' | 'interrupted' | SendFailure;

function changesAfter(outcome: Outcome, earlier: Delivery, nowMs: number): Partial<Delivery> {
  if (outcome === 'interrupted') return {};
  const attempts = earlier.attempts + 1;
  if (outcome === 'delivered') return { state: 'DELIVERED', attempts, nextAttemptAt: null, failure: null };
  const { kind, message: failure } = outcome;
  if (kind === 'unsent') return { state: 'NOT_SENT', nextAttemptAt: null, failure };
  const next = kind === 'passing' ? nextTry(earlier, outcome) : null;
  if (!next) return { state: 'FAILED', attempts, nextAttemptAt: null, failure };
  const nextAttemptAt = new Date(nowMs + next.waitSeconds * 1000).toISOString();
  return { attempts, deferrals: next.deferrals, nextAttemptAt, failure };
}

export function settle({ store }: Hub, { id, channelId, leasedUntil }: Delivery, outcome: Outcome): Promise<void> {
  return store.write(async (tx) => {
    const row = await tx.row(Delivery, sql`t.id = ${id}`);
    // A lease that ran out may be another replica's by now. A success is worth recording all the same.
    if (!row || (row.leasedUntil !== leasedUntil && outcome !== 'delivered')) return;
    const changes = changesAfter(outcome, row, Date.parse(tx.now));
    await tx.update(Delivery, { id }, { ...changes, leasedUntil: null });
    if (channelId === null || outcome === 'interrupted') return;
    if (outcome === 'delivered') await releaseChannel(tx, channelId);
    else if (outcome.kind === 'gone')
      await tx.update(DeliveryChannel, { id: channelId, state: 'ACTIVE' }, { state: 'GONE' });
    else if (outcome.holdsChannel && changes.nextAttemptAt) await holdChannel(tx, channelId, changes.nextAttemptAt);
  });
}
