import { EventsDocument, type EventsSubscription } from '../generated/operations';
import { ApiError, type Api } from './transport';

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

const RETRY_MS = 5000;

async function follow(api: Api, follower: Follower, signal: AbortSignal): Promise<void> {
  const { onConnection } = follower;
  let after: string | null = follower.cursor;
  while (!signal.aborted) {
    try {
      for await (const { cursor, data } of api.client.subscribe(EventsDocument, {}, { after, signal, onConnection })) {
        if (data) follower.onEvent(data.events);
        follower.onCursor(cursor);
        after = cursor;
      }
    } catch (error) {
      const code = error instanceof ApiError ? error.code : undefined;
      if (code === 'UNAUTHENTICATED') return follower.onKeyRefused();
      onConnection(false);
      // The hub was restored from a backup, and its log ends before the cursor.
      if (code === 'BAD_USER_INPUT' && after !== null) after = null;
      else await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Hands over every event once and in order, across lost connections. Returns a function that stops it. */
export function followEvents(api: Api, follower: Follower): () => void {
  const stopping = new AbortController();
  void follow(api, follower, stopping.signal);
  return () => stopping.abort();
}
