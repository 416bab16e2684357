// Turns events into deliveries. A cursor moves in the same write as the rows that it gives, so none is lost or doubled.
import { ALWAYS, raw, sql } from '../db/sql';
import { neighbourOf } from '../engine/types';
import { DeliveryChannel } from '../entities/delivery/channel';
import { Delivery, LetterCursor } from '../entities/delivery/delivery';
import { administrationParty, StoredEvent } from '../entities/event';
import { newId } from '../entities/ids';
import { readEvents } from '../events/log';
import { holdOf } from '../services/channels/holds';
import { letterObstacle, officialAddressOf } from '../services/channels/settings';
import type { Hub } from '../services/hub';
import { addresseeOf } from './letters';

const BATCH = 200;
const KEY_IS_REVOKED = raw(`(EXISTS (SELECT 1 FROM api_key k WHERE k.id = t.key_id AND k.revoked_at IS NOT NULL)
  OR EXISTS (SELECT 1 FROM person p WHERE p.id = t.person_id AND p.removed_at IS NOT NULL))`);
const HAS_NEWS = raw('EXISTS (SELECT 1 FROM event_recipient r WHERE r.party = t.party AND r.seq > t.read_seq)');

/** Of a channel. The key is checked too, so that nothing leaves between a revocation and the next round. */
export const MAY_SEND = sql`t.state = 'ACTIVE' AND NOT ${KEY_IS_REVOKED}`;

type Route = Pick<Delivery, 'party' | 'channelId' | 'letterTo' | 'receiver' | 'target'>;

function pending({ seq, subjectId }: StoredEvent, route: Route, dueAt: string): Delivery {
  const untried = { attempts: 0, deferrals: 0, lastAttemptAt: null, leasedUntil: null, failure: null };
  return {
    ...route,
    ...untried,
    id: newId('Delivery'),
    eventSeq: seq,
    subjectId,
    state: 'PENDING',
    nextAttemptAt: dueAt,
  };
}

export async function stopRevokedChannels({ store, log }: Hub): Promise<void> {
  const orphaned = sql`t.state <> 'KEY_REVOKED' AND ${KEY_IS_REVOKED}`;
  if (!(await store.reader.row(DeliveryChannel, orphaned))) return;
  await store.write(async (tx) => {
    for (const { id, keyId, personId } of await tx.rows(DeliveryChannel, orphaned)) {
      await tx.update(DeliveryChannel, { id }, { state: 'KEY_REVOKED' });
      log.warn(
        { channelId: id, keyId, personId },
        'A channel was stopped, since its key is revoked or its person removed',
      );
    }
  });
}

/** Says whether it found anything, and so whether more may wait. */
export async function enqueueForChannels({ store }: Hub): Promise<boolean> {
  const behind = sql`${MAY_SEND} AND ${HAS_NEWS}`;
  if (!(await store.reader.row(DeliveryChannel, behind))) return false;
  await store.write(async (tx) => {
    for (const channel of await tx.rows(DeliveryChannel, behind)) {
      const { id, party, target, eventKinds, readSeq } = channel;
      const events = await readEvents(tx, party, readSeq, BATCH);
      const route = { party, channelId: id, letterTo: null, receiver: id, target };
      const chosen = events.filter(({ kind }) => eventKinds?.includes(kind) ?? true);
      await tx.insert(
        Delivery,
        chosen.map((event) => pending(event, route, holdOf(channel, tx.now) ?? tx.now)),
      );
      await tx.update(DeliveryChannel, { id }, { readSeq: events[events.length - 1].seq });
    }
  });
  return true;
}

/** A letter that cannot be mailed is recorded as not sent. It does not go by itself when mail is set up long after. */
export async function enqueueLetters(hub: Hub): Promise<boolean> {
  const { store, delivery: settings } = hub;
  const { readSeq } = (await store.reader.row(LetterCursor, ALWAYS)) as LetterCursor;
  const events = await store.reader.rows(StoredEvent, sql`t.seq > ${readSeq} ORDER BY t.seq LIMIT ${raw(BATCH)}`);
  if (events.length === 0) return false;
  const letters: Delivery[] = [];
  for (const event of events) {
    const to = await addresseeOf(hub, event);
    if (to === null) continue;
    const party = administrationParty(neighbourOf(to));
    const route = { party, channelId: null, letterTo: to, receiver: to, target: officialAddressOf(settings, to) };
    const letter = pending(event, route, event.occurredAt);
    const failure = letterObstacle(settings, to);
    letters.push(failure ? { ...letter, state: 'NOT_SENT', nextAttemptAt: null, failure } : letter);
  }
  await store.write(async (tx) => {
    // Another replica may have got there first.
    if (!(await tx.row(LetterCursor, sql`t.read_seq = ${readSeq}`))) return;
    await tx.insert(Delivery, letters);
    await tx.update(LetterCursor, { id: 1 }, { readSeq: events[events.length - 1].seq });
  });
  return true;
}
