import { sql } from '../db/sql';
import { readState } from '../db/store';
import { refuse } from '../engine/faults';
import { EventRecipient, type StoredEvent } from '../entities/event';
import { readEvents } from '../events/log';
import { partyOf } from './access';
import type { Context } from './context';
import { digestOf } from './digest';
import { decodeCursor, encodeCursor, pageSize, type Page, type PageArgs } from './paging';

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

export async function listEvents(context: Context, args: PageArgs): Promise<Page<StoredEvent>> {
  const size = pageSize(args);
  const party = partyOf(context.caller);
  const found = await readEvents(
    context.reader,
    party,
    args.after == null ? 0 : await seqOf(context, args.after),
    size + 1,
  );
  const nodes = found.slice(0, size);
  return {
    nodes,
    cursors: nodes.map(eventCursor),
    hasNextPage: found.length > size,
    count: () => context.reader.count(EventRecipient, sql`t.party = ${party}`),
  };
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
