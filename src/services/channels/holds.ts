// A receiver that asks for a pause gets nothing at all until it is over, and then its messages in order.
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { DeliveryChannel } from '../../entities/delivery/channel';

export async function holdChannel(tx: Transaction, id: string, heldUntil: string): Promise<void> {
  await tx.update(DeliveryChannel, { id }, { heldUntil });
  await tx.query(sql`UPDATE delivery SET next_attempt_at = ${heldUntil}
    WHERE receiver = ${id} AND state = 'PENDING' AND next_attempt_at < ${heldUntil}`);
}

export async function releaseChannel(tx: Transaction, id: string): Promise<void> {
  const held = await tx.row(DeliveryChannel, sql`t.id = ${id} AND t.held_until > ${tx.now}`);
  if (!held) return;
  await tx.update(DeliveryChannel, { id }, { heldUntil: null });
  await tx.query(sql`UPDATE delivery SET next_attempt_at = ${tx.now}
    WHERE receiver = ${id} AND state = 'PENDING' AND next_attempt_at = ${held.heldUntil}`);
}

/** Null unless it is held just now. */
export function holdOf({ heldUntil }: DeliveryChannel, now: string): string | null {
  return heldUntil !== null && heldUntil > now ? heldUntil : null;
}
