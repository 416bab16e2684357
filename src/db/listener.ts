import type { Client } from 'pg';
import { watchedClient } from './watched-client';

export const WAKE_CHANNEL = 'borderband';
const RECONNECT_MS = 1000;
const SILENCE_MS = 10_000;

/** Calls `wake` when any replica commits. Wake-ups may be lost, so its caller also polls. Returns how to stop. */
export function listenForCommits(url: string, wake: () => void): () => Promise<void> {
  const Listener = watchedClient(SILENCE_MS);
  let client: Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  const connect = (): void => {
    const attempt = new Listener({ connectionString: url, application_name: 'borderband-listener' });
    const reconnect = (): void => {
      if (stopped || retry || client !== attempt) return;
      attempt.end().catch(() => undefined);
      retry = setTimeout(connect, RECONNECT_MS);
    };
    client = attempt;
    retry = undefined;
    attempt.on('notification', wake).on('error', reconnect).on('end', reconnect);
    attempt
      .connect()
      .then(() => attempt.query(`LISTEN ${WAKE_CHANNEL}`))
      .then(wake, reconnect);
  };

  connect();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await client.end().catch(() => undefined);
  };
}
