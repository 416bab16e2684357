import { createClient } from 'graphql-ws';
import { EventsDocument, ViewerDocument, type EventsSubscription } from '../generated/operations';
import { ApiError, socketUrl, type Api } from './transport';

export type HubEvent = EventsSubscription['events'];

export interface Follower {
  /** Where to start. */
  cursor: string;
  /** Called with each cursor once its event is handled. */
  onCursor(cursor: string): void;
  onEvent(event: HubEvent): void;
  onConnection(connected: boolean): void;
  onKeyRefused(): void;
}

const PING_MS = 15_000;
const PONG_WITHIN_MS = 10_000;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 8000;

/**
 * Hands over every event once and in order, across lost connections. graphql-ws's own retry would send the first
 * cursor again, so each attempt subscribes anew. Returns a function that stops it.
 */
export function followEvents(api: Api, follower: Follower): () => void {
  let { cursor } = follower;
  let stopped = false;
  let retryMs = FIRST_RETRY_MS;
  let retryTimer: number | undefined;
  let pongTimer: number | undefined;

  const client = createClient({
    url: socketUrl(),
    connectionParams: { authorization: `Bearer ${api.key}` },
    retryAttempts: 0,
    keepAlive: PING_MS,
    connectionAckWaitTimeout: PONG_WITHIN_MS,
    on: {
      connected() {
        retryMs = FIRST_RETRY_MS;
        follower.onConnection(true);
      },
      // A connection that died without a word would otherwise look live for ever.
      ping(received) {
        if (!received) pongTimer = setTimeout(() => client.terminate(), PONG_WITHIN_MS);
      },
      pong(received) {
        if (received) clearTimeout(pongTimer);
      },
    },
  });

  function moveTo(next: string): void {
    cursor = next;
    follower.onCursor(next);
  }

  async function recover(cursorRefused: boolean): Promise<void> {
    try {
      const { latestEventCursor } = await api.query(ViewerDocument, {});
      // The hub was restored from a backup, and its log ends before the cursor.
      if (cursorRefused) moveTo(latestEventCursor);
      if (!stopped) subscribe();
    } catch (error) {
      if (stopped) return;
      if (error instanceof ApiError && error.code === 'UNAUTHENTICATED') follower.onKeyRefused();
      else retryLater(cursorRefused);
    }
  }

  function retryLater(cursorRefused: boolean): void {
    clearTimeout(pongTimer);
    if (stopped) return;
    follower.onConnection(false);
    retryTimer = setTimeout(() => void recover(cursorRefused), retryMs);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
  }

  function subscribe(): void {
    let cursorRefused = false;
    const note = (errors: unknown): void => {
      if (Array.isArray(errors)) cursorRefused = errors.some((error) => error.extensions?.code === 'BAD_USER_INPUT');
    };
    client.subscribe<EventsSubscription>(
      { query: EventsDocument.toString(), variables: { after: cursor } },
      {
        next({ data, errors }) {
          if (!data) return note(errors);
          follower.onEvent(data.events);
          moveTo(data.events.cursor);
        },
        error(cause) {
          note(cause);
          retryLater(cursorRefused);
        },
        complete: () => retryLater(cursorRefused),
      },
    );
  }

  subscribe();
  return () => {
    stopped = true;
    clearTimeout(retryTimer);
    clearTimeout(pongTimer);
    Promise.resolve(client.dispose()).catch(() => undefined);
  };
}
