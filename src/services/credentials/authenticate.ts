import { sql } from '../../db/sql';
import { ApiKey } from '../../entities/api-key';
import type { Caller } from '../access';
import { recordRefusal } from '../audit/rationed';
import { actorOf } from '../audit/record';
import { unauthenticated } from '../errors';
import { digestOfSecret, hasExpired } from '../grants';
import type { Hub } from '../hub';
import { nameOf, scopesOf } from '../keys';
import { callerOfAccessToken, isJwt } from '../people/access-tokens';
import { callerOfSignIn, SIGN_IN_PREFIX } from '../people/sessions';

const UNKNOWN_KEY = 'The API key is unknown or revoked.';

async function callerOfKey(hub: Hub, secret: string): Promise<Caller> {
  const key =
    (await hub.store.reader.row(ApiKey, sql`t.digest = ${digestOfSecret(secret)}`)) ?? unauthenticated(UNKNOWN_KEY);
  const { id: keyId, role, holderId, expiresAt } = key;
  const country = role === 'ANALYST' ? null : key.country;
  const credential = { keyId, personId: null, actorName: nameOf(key), scopes: scopesOf(key), expiresAt, key };
  const caller = { ...credential, role, holderId, country } as Caller;
  const expired = hasExpired(key, hub.store.clock());
  if (!expired && key.revokedAt === null) return caller;
  const expiry = `The API key expired at ${expiresAt}.`;
  await recordRefusal(hub, actorOf(caller), 'authenticate', { detail: expired ? expiry : 'The API key is revoked.' });
  return unauthenticated(expired ? expiry : UNKNOWN_KEY);
}

/**
 * `authorization` is the header's value, or that of the socket's connection parameter. It carries an API key, the secret
 * of a person's sign-in, or an identity provider's access token.
 */
export async function authenticate(hub: Hub, authorization: unknown): Promise<Caller> {
  const secret = typeof authorization === 'string' ? /^Bearer +(\S+) *$/i.exec(authorization)?.[1] : undefined;
  if (!secret) unauthenticated('Send an API key as "Authorization: Bearer KEY".');
  const callerOf = secret.startsWith(SIGN_IN_PREFIX)
    ? callerOfSignIn
    : isJwt(secret)
      ? callerOfAccessToken
      : callerOfKey;
  const caller = await callerOf(hub, secret);
  hub.lastUse.note(caller);
  return caller;
}
