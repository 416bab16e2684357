import { allOf, NEVER, raw, sql, type Sql } from '../../db/sql';
import { refuse } from '../../engine/faults';
import { Delivery, type DeliveryState } from '../../entities/delivery/delivery';
import { StoredEvent } from '../../entities/event';
import { typeOfId } from '../../entities/ids';
import { requireHolderOrAdministration } from '../access';
import { groupedBy, type Batch, type Context } from '../context';
import { findVisible, pageOfRows, requireRow, type Page, type PageArgs } from '../paging';
import { ofParty, requireChannel } from './channels';
import { letterObstacle } from './settings';

export interface DeliveryFilter {
  state?: DeliveryState | null;
  channelId?: string | null;
  subjectId?: string | null;
}

export function findDelivery(context: Context, id: string): Promise<Delivery | null> {
  return findVisible(context, Delivery, ofParty(context.caller), id);
}

export function listDeliveries(context: Context, args: PageArgs & DeliveryFilter): Promise<Page<Delivery>> {
  const withId = (column: string, id: string | null | undefined): Sql | null =>
    id == null ? null : typeOfId(id) ? sql`t.${raw(column)} = ${id}` : NEVER;
  const where = allOf(
    ofParty(context.caller),
    args.state && sql`t.state = ${args.state}`,
    withId('channel_id', args.channelId),
    withId('subject_id', args.subjectId),
  );
  return pageOfRows(context, { type: 'Delivery', entity: Delivery, where }, args);
}

const letters: Batch<string, Delivery[]> = async ({ reader, caller }, ids) => {
  const sent = (some: string[]): Sql =>
    sql`t.subject_id IN ${some} AND t.letter_to IS NOT NULL AND ${ofParty(caller)} ORDER BY t.event_seq`;
  return groupedBy(ids, await reader.rowsIn(Delivery, ids, sent), ({ subjectId }) => subjectId);
};

/** The caller's official letters about a record. */
export function lettersAbout(context: Context, subjectId: string): Promise<Delivery[]> {
  return context.load(letters, subjectId);
}

const eventsBySeq: Batch<number, StoredEvent> = async ({ reader }, seqs) => {
  const events = await reader.rowsIn(StoredEvent, seqs.map(String), (some) => sql`t.seq IN ${some.map(Number)}`);
  const bySeq = new Map(events.map((event) => [event.seq, event]));
  return seqs.map((seq) => bySeq.get(seq) as StoredEvent);
};

export function eventOf(context: Context, { eventSeq }: Delivery): Promise<StoredEvent> {
  return context.load(eventsBySeq, eventSeq);
}

/** A delivery that is waiting to be retried is tried at once. It keeps its id. */
export function resendDelivery(context: Context, { deliveryId: id }: { deliveryId: string }): Promise<Delivery> {
  const { caller, hub } = context;
  const field = 'deliveryId';
  requireHolderOrAdministration(caller);
  return context.write(async (tx) => {
    const delivery = await requireRow(tx, Delivery, ofParty(caller), { id, field, what: 'delivery' });
    if (delivery.state === 'DELIVERED') refuse(field, 'It has been delivered.', 'WRONG_STATE');
    const obstacle = delivery.letterTo && letterObstacle(hub.delivery, delivery.letterTo);
    if (obstacle) refuse(field, obstacle, 'WRONG_STATE');
    if (delivery.channelId && (await requireChannel(tx, caller, delivery.channelId)).state !== 'ACTIVE')
      refuse(field, 'Its channel is stopped. Make that active first.', 'WRONG_STATE');
    const { attempts, deferrals } = delivery.state === 'PENDING' ? delivery : { attempts: 0, deferrals: 0 };
    const changes = { state: 'PENDING', attempts, deferrals, nextAttemptAt: tx.now } as const;
    await tx.update(Delivery, { id }, changes);
    return { ...delivery, ...changes };
  });
}
