// A request is checked against the clock. This makes the rest of the hub, such as delivery, see an expiry as a revocation.
import { sql, type Sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { Person } from '../../entities/access/people';
import { ApiKey } from '../../entities/api-key';
import { administrationParty } from '../../entities/event';
import { appendEvent } from '../../events/log';
import { Routine } from '../../events/routine';
import type { Hub } from '../hub';

const TICK_MS = 1000;
export const WARNING_DAYS = 14;
const DAY_MS = 86_400_000;

function dueAt(nowMs: number): Record<'expiredKeys' | 'expiringKeys' | 'expiredPeople', Sql> {
  const [now, soon] = [nowMs, nowMs + WARNING_DAYS * DAY_MS].map((ms) => new Date(ms).toISOString());
  return {
    expiredKeys: sql`t.revoked_at IS NULL AND t.expires_at <= ${now}`,
    expiringKeys: sql`t.revoked_at IS NULL AND t.expires_at <= ${soon} AND t.last_used_at IS NOT NULL AND t.warned_at IS NULL`,
    expiredPeople: sql`t.removed_at IS NULL AND t.expires_at <= ${now}`,
  };
}

async function warnOf(tx: Transaction, { id, label, hint, holderId, country, expiresAt }: ApiKey): Promise<void> {
  await tx.update(ApiKey, { id }, { warnedAt: tx.now });
  const party = holderId ?? (country && administrationParty(country));
  if (party === null) return;
  const name = label ? `"${label}" (…${hint})` : `…${hint}`;
  const when = `${expiresAt?.slice(0, 10)} at ${expiresAt?.slice(11, 16)} UTC`;
  const summary = `The key ${name} expires on ${when}, and then any delivery channel that it set up stops too.`;
  await appendEvent(tx, { kind: 'KEY_EXPIRING', subjectId: id, summary, data: {}, recipients: [party] });
}

async function settleExpiries({ store }: Hub): Promise<void> {
  const { expiredKeys, expiringKeys, expiredPeople } = dueAt(store.clock());
  const due = await store.reader.query(
    sql`SELECT id FROM api_key t WHERE (${expiredKeys}) OR (${expiringKeys}) UNION ALL SELECT id FROM person t WHERE ${expiredPeople}`,
  );
  if (due.length === 0) return;
  await store.write(async (tx) => {
    const [keys, people] = [await tx.rows(ApiKey, expiredKeys), await tx.rows(Person, expiredPeople)];
    for (const { id, expiresAt } of keys) await tx.update(ApiKey, { id }, { revokedAt: expiresAt });
    for (const { id, expiresAt } of people) await tx.update(Person, { id }, { removedAt: expiresAt });
    tx.state.revocations += keys.length + people.length;
    for (const key of await tx.rows(ApiKey, expiringKeys)) await warnOf(tx, key);
  });
}

/** Settles what expired while the server was down before it returns, so that nothing is delivered for such a key. */
export async function startExpiry(hub: Hub): Promise<Routine> {
  await settleExpiries(hub);
  const onError = (err: unknown): void => hub.log.error({ err }, 'Cannot see to the keys that expire');
  return new Routine(TICK_MS, () => settleExpiries(hub), onError);
}
