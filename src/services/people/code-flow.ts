// OpenID Connect's code flow with PKCE. The browser's tab keeps the state and the verifier between the two steps, so the
// hub stores nothing for a sign-in that is never finished, sets no cookie, and any replica can take the second step.
import type { Configuration } from 'openid-client' with { 'resolution-mode': 'import' };
import type { IdentityProvider } from '../../entities/access/people';
import { ProviderOutage, unauthenticated } from '../errors';
import { digestOfSecret } from '../grants';
import type { Hub } from '../hub';
import { causesOf, discover, fetcherFor, isLoopbackHttp } from './discovery';
import { isSubject } from './people';
import { openSignIn, type SignedIn } from './sessions';

export interface Attempt {
  /** The console's own address. The provider holds it against the one that was registered. */
  consoleUrl: string;
  state: string;
  verifier: string;
}

/** Each provider has an address of its own, so that a rogue one cannot have another's code sent to it (RFC 9700, 4.4). */
export function redirectPath(name: string): string {
  return `sign-in/${name}`;
}

/** Only the tab that holds the verifier can use a code, even at a provider that ignores PKCE. */
function nonceOf(verifier: string): string {
  return digestOfSecret(`nonce ${verifier}`);
}

/** A new one each time, so that it also reads the provider's signing keys anew. */
async function clientAt({ issuer, clientId, clientSecret }: IdentityProvider): Promise<Configuration> {
  const oidc = await import('openid-client');
  const metadata = await discover(issuer);
  const takesBasic = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
  const withSecret = takesBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost;
  const client = new oidc.Configuration(
    metadata,
    clientId,
    {},
    clientSecret === null ? oidc.None() : withSecret(clientSecret),
  );
  client[oidc.customFetch] = fetcherFor(issuer);
  if (isLoopbackHttp(new URL(issuer))) oidc.allowInsecureRequests(client);
  oidc.enableNonRepudiationChecks(client);
  return client;
}

/** `afresh` makes the provider ask who it is, even if it remembers the last person in this browser. */
export async function startSignIn(
  provider: IdentityProvider,
  { consoleUrl, afresh }: { consoleUrl: string; afresh?: boolean },
): Promise<{ url: string; state: string; verifier: string }> {
  const oidc = await import('openid-client');
  const [state, verifier] = [oidc.randomState(), oidc.randomPKCECodeVerifier()];
  const url = oidc.buildAuthorizationUrl(await clientAt(provider), {
    redirect_uri: new URL(redirectPath(provider.name), consoleUrl).href,
    scope: 'openid',
    state,
    nonce: nonceOf(verifier),
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(afresh && { prompt: 'login' }),
  });
  return { url: url.href, state, verifier };
}

/** `answer` is the query that the provider sent the browser back with. */
export async function finishSignIn(
  hub: Hub,
  provider: IdentityProvider,
  { consoleUrl, state, verifier, answer }: Attempt & { answer: string },
): Promise<SignedIn> {
  const oidc = await import('openid-client');
  const url = Object.assign(new URL(redirectPath(provider.name), consoleUrl), { search: answer });
  const checks = { expectedState: state, expectedNonce: nonceOf(verifier), pkceCodeVerifier: verifier };
  const tokens = await oidc.authorizationCodeGrant(await clientAt(provider), url, checks).catch((error: unknown) => {
    const causes = causesOf(error);
    const outage = causes.find((cause) => cause instanceof ProviderOutage);
    if (outage) throw outage;
    // The error itself is not logged, since it can hold the provider's tokens.
    const { error: code, status } = error as { error?: string; status?: number };
    const reason = code ?? (status === 401 ? 'invalid_client' : causes.at(-1)?.message);
    hub.log.warn({ provider: provider.name, reason }, 'A sign-in failed');
    return unauthenticated(`The identity provider did not confirm the sign-in: ${reason}.`);
  });
  const subject = tokens.claims()?.sub;
  return isSubject(subject)
    ? openSignIn(hub, provider, subject)
    : unauthenticated('The identity provider named nobody.');
}
