// What keys and people have in common: they are given scopes and an end, by someone who has no less.
import { createHash, randomBytes } from 'node:crypto';
import { refuse } from '../engine/faults';
import { SCOPES, type Scope } from '../entities/api-key';
import type { Credential } from './access';

export function digestOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function newSecret(prefix: string): string {
  return prefix + randomBytes(32).toString('base64url');
}

/** Returns the scopes once each, in their usual order. */
export function grantScopes(giver: Credential, asked: readonly Scope[]): Scope[] {
  if (asked.length === 0) refuse('scopes', 'Must name at least one scope.');
  const scopes = SCOPES.filter((scope) => asked.includes(scope));
  const lacking = scopes.filter((scope) => !giver.scopes.includes(scope));
  if (lacking.length > 0) refuse('scopes', `You cannot give a scope that you lack: ${lacking.join(', ')}.`);
  return scopes;
}

/** By default, what is given ends when its giver does. */
export function grantExpiry(giver: Credential, asked: Date | null | undefined, now: string): string | null {
  if (asked == null) return giver.expiresAt;
  const expiresAt = asked.toISOString();
  if (expiresAt <= now) refuse('expiresAt', 'Must be in the future.');
  if (giver.expiresAt !== null && expiresAt > giver.expiresAt)
    refuse('expiresAt', `Must be no later than ${giver.expiresAt}, when your own access ends.`);
  return expiresAt;
}

export function hasExpired({ expiresAt }: { expiresAt: string | null }, nowMs: number): boolean {
  return expiresAt !== null && Date.parse(expiresAt) <= nowMs;
}
