import { sql } from '../db/sql';
import { readState } from '../db/store';
import { refuse } from '../engine/faults';
import { EventRecipient, StoredEvent } from '../entities/event';
import { readEarlierEvents, readEvents } from '../events/log';
import { partyOf } from './access';
import type { Context } from './context';
import { digestOf } from './digest';
import { decodeCursor, encodeCursor, findVisible, pageOf, pageSize, type Page, type PageArgs } from './paging';

const START = encodeCursor('event_0');

/** A restored hub gives the same numbers to other events, so a cursor also holds a mark of its event's id. */
export function eventCursor({ seq, id }: Pick<StoredEvent, 'seq' | 'id'>): string {
  return encodeCursor(`event_${seq}_${digestOf(id).slice(0, 8)}`);
}

async function cursorAt({ reader }: Context, seq: number): Promise<string | undefined> {
  if (seq === 0) return START;
  const [event] = await reader.query<{ id: string }>(sql`SELECT id FROM event WHERE seq = ${seq}`);
  return event && eventCursor({ seq, id: event.id });
}

async function headSeq({ reader }: Context): Promise<number> {
  return (await readState(reader)).eventSeq;
}

export async function latestEventCursor(context: Context): Promise<string> {
  return (await cursorAt(context, await headSeq(context))) as string;
}

async function seqOf(context: Context, cursor: string): Promise<number> {
  const seq = Number(decodeCursor(cursor, (position) => /^event_\d{1,9}(_[\w-]{8})?$/.test(position)).split('_')[1]);
  // Going on from its number would skip events without a word.
  if (cursor !== (await cursorAt(context, seq)))
    refuse('after', "Is not in this hub's log. It is from another hub, or the hub was restored from a backup.");
  return seq;
}

export type EventOrder = 'OLDEST_FIRST' | 'NEWEST_FIRST';

export async function listEvents(
  context: Context,
  args: PageArgs & { orderBy?: EventOrder | null },
): Promise<Page<StoredEvent>> {
  const { reader } = context;
  const limit = pageSize(args) + 1;
  const party = partyOf(context.caller);
  const seq = args.after == null ? null : await seqOf(context, args.after);
  const found = await (args.orderBy === 'NEWEST_FIRST'
    ? readEarlierEvents(reader, party, seq, limit)
    : readEvents(reader, party, seq ?? 0, limit));
  return pageOf(found, args, {
    cursorOf: eventCursor,
    count: () => reader.count(EventRecipient, sql`t.party = ${party}`),
  });
}

/** An event is seen by those that it was addressed to. */
export function findEvent(context: Context, id: string): Promise<StoredEvent | null> {
  const addressed = sql`EXISTS (SELECT 1 FROM event_recipient r WHERE r.seq = t.seq AND r.party = ${partyOf(context.caller)})`;
  return findVisible(context, StoredEvent, addressed, id);
}

/** From now, or from just after the cursor. */
export async function followEvents(
  context: Context,
  after: string | null | undefined,
  accepts: (event: StoredEvent) => boolean = () => true,
): Promise<AsyncIterableIterator<StoredEvent>> {
  const afterSeq = await (after == null ? headSeq(context) : seqOf(context, after));
  return context.hub.feed.follow(partyOf(context.caller), afterSeq, accepts);
}
