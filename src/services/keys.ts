import type { Reader } from '../db/reader';
import { sql, type Sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { refuse, refuseAny } from '../engine/faults';
import { textFaults } from '../engine/validate';
import { Person } from '../entities/access/people';
import { ApiKey, SCOPES, type Role, type Scope } from '../entities/api-key';
import { newId } from '../entities/ids';
import {
  actingHolder,
  COMMAND_LINE,
  credentialIdOf,
  requireAdministration,
  requireHolderOrAdministration,
  type Credential,
} from './access';
import { actorOf, recordWrite, type Actor, type Subject } from './audit/record';
import type { Context } from './context';
import { digestOfSecret, grantExpiry, grantScopes, newSecret } from './grants';
import { requireRow } from './paging';
import { ownedBy } from './visibility';

const KEY_PREFIX = 'bb_';
/** Each key has its own share of the server, so a holder must not be able to make any number. */
export const MAX_KEYS_OF_HOLDER = 100;

/** What a key that was given no scopes can do. Such a holder's key can also revoke that holder's keys. */
const USUAL_SCOPES: Record<Role, readonly Scope[]> = {
  ADMINISTRATION: SCOPES,
  HOLDER: ['READ', 'WRITE'],
  ANALYST: ['READ'],
};

export interface KeyTerms {
  label?: string | null;
  scopes?: readonly Scope[] | null;
  expiresAt?: Date | null;
}

export interface IssuedKey {
  apiKey: ApiKey;
  /** Never stored. */
  secret: string;
}

export function scopesOf({ scopes, role }: ApiKey): readonly Scope[] {
  return scopes ?? USUAL_SCOPES[role];
}

export function mayRevokeKeys(key: ApiKey): boolean {
  return scopesOf(key).includes('KEYS') || (key.scopes === null && key.role === 'HOLDER');
}

export function nameOf({ label, hint }: ApiKey): string {
  return label || `key …${hint}`;
}

export function keyAsSubject(key: ApiKey): Subject {
  return { id: key.id, name: nameOf(key), holderId: key.holderId, country: key.country };
}

function scopesFor(role: Role, asked: KeyTerms['scopes'], maker: Credential): Scope[] | null {
  if (role === 'ANALYST' && asked?.some((scope) => scope !== 'READ'))
    refuse('scopes', "An analyst's key can only have READ.");
  if (asked != null) return grantScopes(maker, asked);
  const shared = USUAL_SCOPES[role].filter((scope) => maker.scopes.includes(scope));
  return shared.length === USUAL_SCOPES[role].length ? null : grantScopes(maker, shared);
}

export async function issueKey(
  tx: Transaction,
  { role, country, holderId, label = null, ...terms }: Pick<ApiKey, 'role' | 'country' | 'holderId'> & KeyTerms,
  maker: Credential = COMMAND_LINE,
): Promise<IssuedKey> {
  refuseAny(textFaults('label', label, 'name'));
  const secret = newSecret(KEY_PREFIX);
  const apiKey: ApiKey = {
    id: newId('ApiKey'),
    role,
    country,
    holderId,
    label,
    digest: digestOfSecret(secret),
    hint: secret.slice(-4),
    scopes: scopesFor(role, terms.scopes, maker),
    expiresAt: grantExpiry(maker, terms.expiresAt, tx.now),
    createdAt: tx.now,
    createdBy: credentialIdOf(maker),
    lastUsedAt: null,
    warnedAt: null,
    revokedAt: null,
  };
  await tx.insert(ApiKey, [apiKey]);
  return { apiKey, secret };
}

export function createApiKey(
  context: Context,
  input: { role: Role; holderId?: string | null } & KeyTerms,
): Promise<IssuedKey> {
  const { caller } = context;
  const { role } = input;
  if (role !== 'HOLDER') requireAdministration(caller, 'create keys for an administration or an analyst');
  if (role !== 'HOLDER' && input.holderId != null) refuse('holderId', "Only a holder's key names a holder.");
  return context.write(async (tx, register) => {
    const holderId = role === 'HOLDER' ? actingHolder(caller, register, input.holderId).id : null;
    const working = sql`${ownedBy(caller)} AND t.revoked_at IS NULL`;
    if (caller.role === 'HOLDER' && (await tx.count(ApiKey, working)) >= MAX_KEYS_OF_HOLDER)
      refuse([], `A holder can make keys only while it has fewer than ${MAX_KEYS_OF_HOLDER}. Revoke one first.`);
    return issueKey(tx, { ...input, country: caller.country, holderId }, caller);
  });
}

async function revoke(tx: Transaction, key: ApiKey): Promise<ApiKey> {
  await tx.update(ApiKey, { id: key.id }, { revokedAt: tx.now });
  tx.state.revocations++;
  return { ...key, revokedAt: tx.now };
}

/** Revokes the keys that a key or a person made, and those that they made in turn. Returns those that still worked. */
export async function revokeKeysMadeBy(
  tx: Transaction,
  makerId: string,
  { actor, action }: { actor: Actor; action: string },
): Promise<ApiKey[]> {
  const revoked: ApiKey[] = [];
  for (let makerIds = [makerId]; makerIds.length > 0;) {
    const made = await tx.rowsIn(ApiKey, makerIds, (some) => sql`t.created_by IN ${some} ORDER BY t.id`);
    for (const key of made) if (key.revokedAt === null) revoked.push(await revoke(tx, key));
    makerIds = made.map(({ id }) => id);
  }
  const detail = 'Revoked along with its maker.';
  await recordWrite(
    tx,
    actor,
    action,
    revoked.map((key) => ({ ...keyAsSubject(key), detail })),
  );
  return revoked;
}

export interface Revocation {
  keyId: string;
  withKeysItMade?: boolean | null;
}

export interface RevokedKeys {
  apiKey: ApiKey;
  alsoRevoked: ApiKey[];
}

export async function revokeKey(
  tx: Transaction,
  among: Sql,
  { keyId: id, withKeysItMade }: Revocation,
  by: { actor: Actor; action: string },
): Promise<RevokedKeys> {
  const key = await requireRow(tx, ApiKey, among, { id, field: 'keyId', what: 'key' });
  const alsoRevoked = withKeysItMade ? await revokeKeysMadeBy(tx, id, by) : [];
  if (key.revokedAt === null) return { apiKey: await revoke(tx, key), alsoRevoked };
  // That a leaked key made others may come to light only after it was revoked.
  if (alsoRevoked.length === 0) refuse('keyId', 'The key is already revoked.', 'WRONG_STATE');
  return { apiKey: key, alsoRevoked };
}

/** A holder may revoke its own keys, so that a leaked one need not wait for the administration. */
export function revokeApiKey(context: Context, input: Revocation): Promise<RevokedKeys> {
  const { caller } = context;
  requireHolderOrAdministration(caller);
  return context.write((tx) =>
    revokeKey(tx, ownedBy(caller), input, { actor: actorOf(caller), action: 'revokeApiKey' }),
  );
}

/** Whether no administration can get in, as on a new hub. */
export async function needsFirstKey(reader: Reader): Promise<boolean> {
  if (await reader.row(ApiKey, sql`t.role = 'ADMINISTRATION' AND t.revoked_at IS NULL`)) return false;
  return !(await reader.row(Person, sql`t.holder_id IS NULL AND t.removed_at IS NULL`));
}
