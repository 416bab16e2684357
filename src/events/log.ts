import type { Reader } from '../db/reader';
import { allOf, sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { EventRecipient, StoredEvent, type Party } from '../entities/event';
import { newId } from '../entities/ids';

export interface NewEvent<Data extends object> extends Pick<
  StoredEvent<Data>,
  'kind' | 'subjectId' | 'summary' | 'data'
> {
  recipients: readonly Party[];
}

/** Stores an event in its cause's transaction, so that neither exists without the other. */
export async function appendEvent<Data extends object>(
  tx: Transaction,
  { recipients, ...event }: NewEvent<Data>,
): Promise<void> {
  const seq = ++tx.state.eventSeq;
  await tx.insert(StoredEvent, [{ ...event, seq, id: newId('Event'), occurredAt: tx.now }]);
  await tx.insert(
    EventRecipient,
    [...new Set(recipients)].map((party) => ({ party, seq })),
  );
}

/** A party's events after `afterSeq`, oldest first. */
export function readEvents(reader: Reader, party: Party, afterSeq: number, limit: number): Promise<StoredEvent[]> {
  const seqs = sql`SELECT seq FROM event_recipient WHERE party = ${party} AND seq > ${afterSeq} ORDER BY seq LIMIT ${limit}`;
  return reader.rows(StoredEvent, sql`t.seq IN (${seqs}) ORDER BY t.seq`);
}

/** A party's events before `beforeSeq`, or its latest, newest first. */
export function readEarlierEvents(
  reader: Reader,
  party: Party,
  beforeSeq: number | null,
  limit: number,
): Promise<StoredEvent[]> {
  const where = allOf(sql`party = ${party}`, beforeSeq !== null && sql`seq < ${beforeSeq}`);
  const seqs = sql`SELECT seq FROM event_recipient WHERE ${where} ORDER BY seq DESC LIMIT ${limit}`;
  return reader.rows(StoredEvent, sql`t.seq IN (${seqs}) ORDER BY t.seq DESC`);
}
