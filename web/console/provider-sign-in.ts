// The tab's half of signing in at an identity provider. What it gets in the end is kept and sent as a key is.
import { Api, fetchFromHub, hubUrl } from '../api/transport';
import type { Country } from '../generated/operations';
import { replace } from './router';

export interface WaysIn {
  providers: { name: string; party: string; country: Country }[];
  needsFirstKey: boolean;
}

interface Attempt {
  provider: string;
  state: string;
  verifier: string;
  /** The view that was asked for. */
  hash: string;
}

/** What the provider sent the browser back with, and the attempt that this tab had begun. */
interface Answer {
  provider: string | null;
  query: string;
  attempt: Attempt | null;
}

const ATTEMPT_ITEM = 'borderband.attempt';
/** In localStorage, since the next person at this browser may use another tab. */
const SIGNED_OUT_ITEM = 'borderband.signedOut';
const RETURN_HASH = '#/signed-in?';

async function post<Result>(provider: string, step: string, body: object): Promise<Result> {
  const response = await fetchFromHub(`sign-in/${provider}/${step}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...body, consoleUrl: hubUrl('./').href }),
  });
  return (await response.json()) as Result;
}

export async function loadWaysIn(): Promise<WaysIn> {
  return (await (await fetchFromHub('sign-in')).json()) as WaysIn;
}

export const isSignIn = (secret: string): boolean => secret.startsWith('bbs_');

export async function startSignIn(provider: string): Promise<void> {
  const afresh = localStorage.getItem(SIGNED_OUT_ITEM) !== null;
  const { url, state, verifier } = await post<Attempt & { url: string }>(provider, 'start', { afresh });
  sessionStorage.setItem(
    ATTEMPT_ITEM,
    JSON.stringify({ provider, state, verifier, hash: location.hash } satisfies Attempt),
  );
  location.assign(url);
}

export function takeAnswer(): Answer | null {
  if (!location.hash.startsWith(RETURN_HASH)) return null;
  const params = new URLSearchParams(location.hash.slice(RETURN_HASH.length));
  const attempt = JSON.parse(sessionStorage.getItem(ATTEMPT_ITEM) ?? 'null') as Attempt | null;
  sessionStorage.removeItem(ATTEMPT_ITEM);
  replace(attempt?.hash.replace(/^#\/?/, '') ?? '');
  return { provider: params.get('provider'), query: params.get('answer') ?? '', attempt };
}

/** Returns the sign-in's secret. */
export async function finishSignIn({ provider, query, attempt }: Answer): Promise<string> {
  // Another site could otherwise send the browser here with a code of its own, and sign it in as someone else.
  if (attempt?.provider !== provider || attempt.state !== new URLSearchParams(query).get('state'))
    throw new Error('That sign-in was not begun in this tab. Sign in again.');
  const { state, verifier } = attempt;
  const { secret } = await post<{ secret: string }>(attempt.provider, 'finish', {
    state,
    verifier,
    answer: query,
  }).catch((error: unknown) => {
    // The provider would otherwise offer the same refused account again, without asking.
    localStorage.setItem(SIGNED_OUT_ITEM, 'yes');
    throw error;
  });
  localStorage.removeItem(SIGNED_OUT_ITEM);
  return secret;
}

export async function endSignIn(secret: string): Promise<void> {
  localStorage.setItem(SIGNED_OUT_ITEM, 'yes');
  await new Api(secret).fetch('sign-out', { method: 'POST', keepalive: true });
}
