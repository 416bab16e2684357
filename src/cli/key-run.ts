import { ALWAYS, raw } from '../db/sql';
import { refuse } from '../engine/faults';
import type { Country } from '../engine/types';
import { ApiKey, SCOPES, type Scope } from '../entities/api-key';
import { OPERATOR, recordWrite } from '../services/audit/record';
import { hasExpired } from '../services/grants';
import { issueKey, keyAsSubject, revokeKey, scopesOf } from '../services/keys';
import type { Register } from '../services/register/register';
import { withHub } from './hub-flags';

export interface CreateFlags {
  database?: string;
  administration?: Country;
  holder?: string;
  analyst?: boolean;
  label?: string;
  scopes?: string;
  expiresAt?: Date;
}

export function holderOfCode(code: string, register: Register): { country: Country; holderId: string } {
  const { country, id } =
    register.holderWithCode(code) ??
    refuse('--holder', `No holder has the code "${code}". Its administration must register it first.`);
  return { country, holderId: id };
}

function ownerOf(
  { administration, holder }: CreateFlags,
  register: Register,
): Pick<ApiKey, 'role' | 'country' | 'holderId'> {
  if (administration) return { role: 'ADMINISTRATION', country: administration, holderId: null };
  if (holder === undefined) return { role: 'ANALYST', country: null, holderId: null };
  return { role: 'HOLDER', ...holderOfCode(holder, register) };
}

function scopeNamed(name: string): Scope {
  const scope = SCOPES.find((each) => each === name.trim().toUpperCase());
  return scope ?? refuse('--scopes', `"${name}" is none of ${SCOPES.join(', ')}.`);
}

export async function create(flags: CreateFlags): Promise<void> {
  const terms = { label: flags.label, scopes: flags.scopes?.split(',').map(scopeNamed), expiresAt: flags.expiresAt };
  const printed = await withHub(flags, ({ store, registers }) =>
    store.write(async (tx) => {
      const { apiKey, secret } = await issueKey(tx, { ...ownerOf(flags, await registers.within(tx)), ...terms });
      await recordWrite(tx, OPERATOR, 'key create', [keyAsSubject(apiKey)]);
      return secret;
    }),
  );
  console.log(printed);
}

export function list(flags: { database?: string; long?: boolean }): Promise<void> {
  return withHub(flags, async ({ store, registers }) => {
    const keys = await store.reader.rows(ApiKey, raw('TRUE ORDER BY t.id'));
    const register = await registers.current();
    for (const key of keys) {
      const { id, role, country, holderId, hint, revokedAt, label, expiresAt, lastUsedAt } = key;
      const owner = holderId === null ? (country ?? '') : register.holder(holderId).code;
      const state = hasExpired(key, store.clock()) ? 'expired' : revokedAt === null ? 'active' : 'revoked';
      const more = flags.long ? [scopesOf(key).join(','), expiresAt ?? 'no expiry', lastUsedAt ?? 'not used'] : [];
      console.log([id, role, owner, `…${hint}`, state, label ?? '', ...more].join('\t'));
    }
  });
}

export async function revoke(keyId: string, flags: { database?: string; withKeysItMade?: boolean }): Promise<void> {
  const by = { actor: OPERATOR, action: 'key revoke' };
  const others = await withHub(flags, ({ store }) =>
    store.write(async (tx) => {
      const { apiKey, alsoRevoked } = await revokeKey(tx, ALWAYS, { keyId, withKeysItMade: flags.withKeysItMade }, by);
      await recordWrite(tx, by.actor, by.action, [keyAsSubject(apiKey)]);
      return alsoRevoked;
    }),
  );
  for (const { id } of others) console.error(`Also revoked ${id}.`);
}
