import { sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { refuse, refuseAny } from '../engine/faults';
import { textFaults } from '../engine/validate';
import { Idempotency } from '../entities/idempotency';
import { partyOf, type Caller } from './access';
import { digestOf } from './digest';

/** Runs `create` unless the caller has used the input's key before, and returns the id of what was made either way. */
export async function onlyOnce(
  tx: Transaction,
  { caller, action, input }: { caller: Caller; action: string; input: { idempotencyKey?: string | null } },
  create: () => Promise<string>,
): Promise<string> {
  const { idempotencyKey } = input;
  if (idempotencyKey == null) return create();
  refuseAny(textFaults('idempotencyKey', idempotencyKey, 'name'));
  const party = partyOf(caller);
  const digest = digestOf([action, input]);
  const first = await tx.row(Idempotency, sql`t.party = ${party} AND t.idempotency_key = ${idempotencyKey}`);
  if (first) {
    return first.digest === digest
      ? first.resultId
      : refuse('idempotencyKey', 'Was used before, with other input.', 'DUPLICATE');
  }
  const resultId = await create();
  await tx.insert(Idempotency, [{ party, idempotencyKey, digest, resultId }]);
  return resultId;
}
