import { sql } from '../db/sql';
import { readState } from '../db/store';
import { refuse } from '../engine/faults';
import { EventRecipient, type StoredEvent } from '../entities/event';
import { readEvents } from '../events/log';
import { partyOf } from './access';
import type { Context } from './context';
import { decodeCursor, encodeCursor, pageSize, type Page, type PageArgs } from './paging';

export function eventCursor(seq: number): string {
  return encodeCursor(`event_${seq}`);
}

async function headSeq({ reader }: Context): Promise<number> {
  return (await readState(reader)).eventSeq;
}

export async function latestEventCursor(context: Context): Promise<string> {
  return eventCursor(await headSeq(context));
}

async function seqOf(context: Context, cursor: string): Promise<number> {
  const seq = Number(decodeCursor(cursor, (position) => /^event_\d{1,15}$/.test(position)).slice('event_'.length));
  // Waiting for the log to get there would skip events without a word.
  if (seq > (await headSeq(context)))
    refuse('after', "Lies beyond this hub's log. It is from another hub, or the hub was restored from a backup.");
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
    cursors: nodes.map(({ seq }) => eventCursor(seq)),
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
