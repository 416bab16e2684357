// A portal sends its provider's access token as it would a key. Only a signed JWT will do: an opaque token does not say
// whose it is, and asking each provider would hand it to the competitors'.
import type { JWTPayload, JWTVerifyGetKey } from 'jose' with { 'resolution-mode': 'import' };
import { sql } from '../../db/sql';
import { IdentityProvider } from '../../entities/access/people';
import type { Caller } from '../access';
import { ProviderOutage, unauthenticated } from '../errors';
import type { Hub } from '../hub';
import { discover, fetcherFor, outageOf } from './discovery';
import { callerOfPerson, isSubject } from './people';
import { requireAdmitted } from './sessions';

/** A signing key that the provider has withdrawn is trusted for no longer than this. */
const KEYS_KEPT_MS = 300_000;
/** A token that names an unknown key makes the hub ask for the keys again, but no more often than this. */
const KEYS_ASKED_EVERY_MS = 2000;
const CLOCK_TOLERANCE_S = 30;
const LAST_INSTANT_S = Date.parse('9999-12-31') / 1000;

const keySets = new Map<string, JWTVerifyGetKey>();

export function isJwt(secret: string): boolean {
  return /^[\w-]+\.[\w-]+\.[\w-]*$/.test(secret);
}

async function signingKeysOf(issuer: string): Promise<JWTVerifyGetKey> {
  const { createRemoteJWKSet, customFetch } = await import('jose');
  // The keys' address is looked up at each fetch, since the provider may move them.
  const fetchKeys = async (_: string, init: object): Promise<Response> => {
    const response = await fetcherFor(issuer)((await discover(issuer)).jwks_uri as string, init);
    if (!response.ok) throw outageOf(issuer, new Error(`Its keys gave status ${response.status}`));
    return response;
  };
  const options = { cacheMaxAge: KEYS_KEPT_MS, cooldownDuration: KEYS_ASKED_EVERY_MS, [customFetch]: fetchKeys };
  if (!keySets.has(issuer)) keySets.set(issuer, createRemoteJWKSet(new URL(issuer), options));
  return keySets.get(issuer) as JWTVerifyGetKey;
}

/** Parties may share an issuer, but never an audience at it, so the token itself says whom it is for. */
async function providerOf({ store }: Hub, { iss, aud }: JWTPayload): Promise<IdentityProvider> {
  const providers = await store.reader.rows(IdentityProvider, sql`t.removed_at IS NULL AND t.audience IS NOT NULL`);
  const meant = providers.filter(({ issuer, audience }) => issuer === iss && [aud].flat().includes(audience as string));
  if (meant.length > 1) unauthenticated('The access token is addressed to more than one party.');
  return meant[0] ?? unauthenticated("The access token's issuer and audience are not those of any party.");
}

async function verified<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof ProviderOutage) throw error;
    return unauthenticated(`The access token is refused: ${(error as Error).message}.`);
  }
}

export async function callerOfAccessToken(hub: Hub, token: string): Promise<Caller> {
  const { decodeJwt, jwtVerify } = await import('jose');
  const provider = await providerOf(hub, await verified(() => decodeJwt(token)));
  const keys = await signingKeysOf(provider.issuer);
  const nowMs = hub.store.clock();
  // A published key set holds only public keys, so the library takes neither `none` nor a shared secret.
  const { payload } = await verified(() =>
    jwtVerify<{ exp: number }>(token, keys, {
      issuer: provider.issuer,
      audience: provider.audience as string,
      requiredClaims: ['exp'],
      currentDate: new Date(nowMs),
      clockTolerance: CLOCK_TOLERANCE_S,
    }),
  );
  // The tolerance is for a provider whose clock is ahead. A socket closes on time, and must not open again.
  if (payload.exp * 1000 <= nowMs) unauthenticated('The access token has expired.');
  if (!isSubject(payload.sub)) unauthenticated('The access token names no subject.');
  if (payload.cnf !== undefined) unauthenticated('The access token is bound to its sender, and so is no bearer token.');
  const person = await requireAdmitted(hub, provider, payload.sub, { action: 'authenticate', refuse: unauthenticated });
  return callerOfPerson(person, {
    digest: null,
    expiresAt: new Date(Math.min(payload.exp, LAST_INSTANT_S) * 1000).toISOString(),
  });
}
