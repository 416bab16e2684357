// How the hub reaches an identity provider. It follows no redirect, and reads nothing in clear but from this machine.
import type { ServerMetadata } from 'openid-client' with { 'resolution-mode': 'import' };
import { ProviderOutage } from '../errors';
import { fetchOutside } from '../outbound';

const TIMEOUT_MS = 5000;
const MAX_ANSWER_BYTES = 1 << 20;
/** Long enough that a flood of requests to the hub is no flood at the provider. */
const KEPT_MS = 2000;

export function isLoopbackHttp({ protocol, hostname }: URL): boolean {
  return protocol === 'http:' && /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(hostname);
}

export function outageOf(issuer: string, cause: unknown): ProviderOutage {
  return new ProviderOutage(`The identity provider at ${issuer} does not answer as it should. Try again later.`, {
    cause,
  });
}

/** For the libraries to fetch with. It fails with a `ProviderOutage` where the provider is away. */
export function fetcherFor(issuer: string): (url: string, init: object) => Promise<Response> {
  return async (url, init) => {
    try {
      const target = new URL(url);
      if (target.protocol !== 'https:' && !(isLoopbackHttp(target) && isLoopbackHttp(new URL(issuer))))
        throw new Error(`${url} is not an https address`);
      // What goes in clear must not go through a proxy.
      const send = target.protocol === 'https:' ? fetchOutside : fetch;
      const response = await send(target, { ...init, redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
      const chunks: Uint8Array[] = [];
      let byteCount = 0;
      for await (const chunk of response.body ?? []) {
        if ((byteCount += chunk.length) > MAX_ANSWER_BYTES) throw new Error(`The answer from ${url} is too large`);
        chunks.push(chunk);
      }
      if (response.status >= 500) throw new Error(`${url} answered with status ${response.status}`);
      return new Response(Buffer.concat(chunks), response);
    } catch (error) {
      throw outageOf(issuer, error);
    }
  };
}

async function readMetadata(issuer: string): Promise<ServerMetadata> {
  const { allowInsecureRequests, customFetch, discovery } = await import('openid-client');
  try {
    // The fetcher decides what may go in clear, and reading the metadata needs no client.
    const options = { [customFetch]: fetcherFor(issuer), execute: [allowInsecureRequests] };
    const metadata = (await discovery(new URL(issuer), 'none', undefined, undefined, options)).serverMetadata();
    // The library lets a last slash and some providers' templates pass, but tokens are compared to the letter.
    if (metadata.issuer !== issuer) throw new Error(`It calls itself ${metadata.issuer}`);
    if (!metadata.jwks_uri) throw new Error('It publishes no signing keys');
    return metadata;
  } catch (error) {
    throw outageOf(issuer, error);
  }
}

const recent = new Map<string, Promise<ServerMetadata>>();

/** The provider's endpoints, as it publishes them now. */
export function discover(issuer: string): Promise<ServerMetadata> {
  const forgetSoon = (): unknown => setTimeout(() => recent.delete(issuer), KEPT_MS).unref();
  if (!recent.has(issuer)) recent.set(issuer, readMetadata(issuer).finally(forgetSoon));
  return recent.get(issuer) as Promise<ServerMetadata>;
}

/** The libraries wrap what their fetcher throws. The last is the first cause. */
export function causesOf(error: unknown): Error[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}
