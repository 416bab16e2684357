import { errorOf, HubError, unreachable, type ResultError } from './errors';
import type { Link, Result } from './link';

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 8000;
/** The failures that pass by themselves. */
const PASSING = new Set(['UNREACHABLE', 'SERVICE_UNAVAILABLE', 'RATE_LIMITED', 'RECOMPUTING', 'INTERNAL_SERVER_ERROR']);

export interface SubscribeOptions {
  /** The cursor of the last event that was handled. Without one, the subscription starts now. */
  after?: string | null;
  /** Needed only where the text holds several operations. */
  operationName?: string;
  /** Ends the subscription, without an error. */
  signal?: AbortSignal;
  /** Called when the hub has been reached, and with the cause after each attempt that failed or was cut off. */
  onConnection?(connected: boolean, cause?: HubError): void;
}

export interface HubEvent<Data> {
  /** Store it once the event is handled, and pass it as `after` next time. */
  cursor: string;
  /** Null if the hub could not answer the selection for this event. Later events still come. */
  data: Data | null;
  errors?: ResultError[];
}

export interface Source {
  request: Omit<Link['request'], 'extensions'>;
  latestCursor(): Promise<string>;
  /** In the order in which they are tried. */
  transports: ((link: Link) => AsyncIterable<Result>)[];
}

function pause(delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, delayMs);
    signal?.addEventListener('abort', end);
  });
}

/** The results of the first transport that opens. */
async function* connect([transport, ...others]: Source['transports'], link: Link): AsyncGenerator<Result> {
  let opened = false;
  try {
    yield* transport({ ...link, onOpen: () => ((opened = true), link.onOpen()) });
  } catch (error) {
    const blocked = !opened && error instanceof HubError && error.code === 'UNREACHABLE';
    if (!blocked || others.length === 0 || link.signal?.aborted) throw error;
    yield* connect(others, link);
  }
}

/** Each event once and in order. Every attempt starts from the last cursor that was handed over. */
export async function* follow<Data>(source: Source, options: SubscribeOptions): AsyncGenerator<HubEvent<Data>, void> {
  const { signal, onConnection } = options;
  let { after } = options;
  let retryMs = FIRST_RETRY_MS;
  while (!signal?.aborted) {
    let openedAtMs: number | undefined;
    let cause = unreachable(undefined, 'The hub ended the connection.');
    const onOpen = (): void => {
      openedAtMs = Date.now();
      onConnection?.(true);
    };
    try {
      after ??= await source.latestCursor();
      // As a variable too, for an operation that requires one. The hub passes over a variable that is not declared.
      const variables = { ...source.request.variables, after };
      const link = { request: { ...source.request, variables, extensions: { after } }, signal, onOpen };
      for await (const { data = null, errors, extensions } of connect(source.transports, link)) {
        if (signal?.aborted) return;
        // Only an event has a cursor. Anything else is why the hub ends the subscription.
        if (!extensions?.cursor) throw errorOf(errors ?? [{ message: 'The operation is not a subscription.' }]);
        after = extensions.cursor;
        retryMs = FIRST_RETRY_MS;
        yield { cursor: after, data: data as Data | null, ...(errors && { errors }) };
      }
    } catch (error) {
      cause = error instanceof HubError ? error : unreachable(error);
    }
    if (signal?.aborted) return;
    // A key that is refused after it was accepted has run out, and the next attempt may be given a new one.
    const ranOut = cause.code === 'UNAUTHENTICATED' && openedAtMs !== undefined;
    if (!PASSING.has(cause.code as string) && !ranOut) throw cause;
    onConnection?.(false, cause);
    if (openedAtMs !== undefined && Date.now() - openedAtMs > LAST_RETRY_MS) retryMs = FIRST_RETRY_MS;
    // At random, so that a hub that restarts does not get all its clients back in the same moment.
    await pause(Math.max(retryMs * (0.5 + Math.random()), 1000 * (cause.retryAfterSeconds ?? 0)), signal);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
  }
}
