import { createHash, randomBytes } from 'node:crypto';
import type { Reader } from '../db/reader';
import { sql, type Sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { refuse, refuseAny } from '../engine/faults';
import { textFaults } from '../engine/validate';
import { ApiKey, type Role } from '../entities/api-key';
import { newId } from '../entities/ids';
import { actingHolder, requireAdministration, requireHolderOrAdministration, type Caller } from './access';
import type { Context } from './context';
import { HubError } from './errors';
import { requireRow } from './paging';
import { ownedBy } from './visibility';

export interface IssuedKey {
  apiKey: ApiKey;
  /** Never stored. */
  secret: string;
}

function digestOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export async function issueKey(
  tx: Transaction,
  owner: Pick<ApiKey, 'role' | 'country' | 'holderId' | 'label'>,
): Promise<IssuedKey> {
  refuseAny(textFaults('label', owner.label, 'name'));
  const { role, country, holderId, label } = owner;
  const secret = `bb_${randomBytes(32).toString('base64url')}`;
  const stored = { digest: digestOfSecret(secret), hint: secret.slice(-4), createdAt: tx.now, revokedAt: null };
  const apiKey = { id: newId('ApiKey'), role, country, holderId, label, ...stored };
  await tx.insert(ApiKey, [apiKey]);
  return { apiKey, secret };
}

export function createApiKey(
  context: Context,
  input: { role: Role; holderId?: string | null; label?: string | null },
): Promise<IssuedKey> {
  const { caller } = context;
  const country = requireAdministration(caller, 'create keys');
  const { role, label = null } = input;
  if (role !== 'HOLDER' && input.holderId != null) refuse('holderId', "Only a holder's key names a holder.");
  return context.write((tx, register) => {
    const holderId = role === 'HOLDER' ? actingHolder(caller, register, input.holderId).id : null;
    return issueKey(tx, { role, country, holderId, label });
  });
}

export async function revokeKey(tx: Transaction, among: Sql, id: string): Promise<ApiKey> {
  const apiKey = await requireRow(tx, ApiKey, among, { id, field: 'keyId', what: 'key' });
  if (apiKey.revokedAt !== null) refuse('keyId', 'The key is already revoked.', 'WRONG_STATE');
  await tx.update(ApiKey, { id }, { revokedAt: tx.now });
  tx.state.revocations++;
  return { ...apiKey, revokedAt: tx.now };
}

/** A holder may revoke its own keys, so that a leaked one need not wait for the administration. */
export function revokeApiKey(context: Context, { keyId }: { keyId: string }): Promise<ApiKey> {
  requireHolderOrAdministration(context.caller);
  return context.write((tx) => revokeKey(tx, ownedBy(context.caller), keyId));
}

/** `authorization` is the header's value, or that of the socket's connection parameter. */
export async function authenticate(reader: Reader, authorization: unknown): Promise<Caller> {
  const secret = typeof authorization === 'string' ? /^Bearer +(\S+) *$/i.exec(authorization)?.[1] : undefined;
  if (!secret) throw new HubError('UNAUTHENTICATED', 'Send an API key as "Authorization: Bearer KEY".');
  const key = await reader.row(ApiKey, sql`t.digest = ${digestOfSecret(secret)} AND t.revoked_at IS NULL`);
  if (!key) throw new HubError('UNAUTHENTICATED', 'The API key is unknown or revoked.');
  const { id: keyId, role, holderId } = key;
  const actorName = key.label ?? `key …${key.hint}`;
  return { keyId, actorName, role, holderId, country: role === 'ANALYST' ? null : key.country } as Caller;
}

export async function revokedAmong(reader: Reader, keyIds: readonly string[]): Promise<string[]> {
  const keys = await reader.rowsIn(ApiKey, keyIds, (some) => sql`t.id IN ${some} AND t.revoked_at IS NOT NULL`);
  return keys.map(({ id }) => id);
}
