import { createClient } from 'graphql-ws/client';
import { errorOf, HubError, unreachable, type ResultError } from './errors';
import { ANSWER_WITHIN_MS, type Link, type Result } from './link';

const PING_MS = 15_000;
const BAD_REQUEST = 4400;
const KEY_REFUSED = 4403;
const MESSAGE_TOO_LARGE = 1009;

function hubErrorOf(failure: unknown): HubError {
  if (Array.isArray(failure)) return errorOf(failure as ResultError[]);
  const { code, reason } = Object(failure) as { code?: number; reason: string };
  if (code === KEY_REFUSED) return new HubError(reason, 'UNAUTHENTICATED');
  if (code === BAD_REQUEST) return new HubError(reason, 'BAD_REQUEST');
  if (code === MESSAGE_TOO_LARGE) return new HubError('The request has too many bytes.', 'LIMIT_EXCEEDED');
  return unreachable(failure);
}

type SocketClass = new (
  url: string,
  protocol: string,
) => { addEventListener(type: 'error', listener: () => void): void };

/** With the package ws, ending a socket that is still opening is an error that nobody else listens for. */
function ignoringLateErrors(Socket: SocketClass): SocketClass {
  return class extends Socket {
    constructor(url: string, protocol: string) {
      super(url, protocol);
      this.addEventListener('error', () => undefined);
    }
  };
}

/** The results of one socket, until it closes. graphql-ws's own retry is off, as it would send the first cursor again. */
export async function* overSocket(
  socket: { url: string; authorization?: string; WebSocket: unknown },
  { request, signal, onOpen }: Link,
): AsyncGenerator<Result> {
  signal?.throwIfAborted();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => client.terminate();
  const stopWaiting = (): void => clearTimeout(timer);
  const awaitAnswer = (): void => void (timer = setTimeout(end, ANSWER_WITHIN_MS));
  const client = createClient({
    url: socket.url,
    webSocketImpl: ignoringLateErrors(socket.WebSocket as SocketClass),
    connectionParams: { authorization: socket.authorization },
    retryAttempts: 0,
    keepAlive: PING_MS,
    on: {
      connecting: awaitAnswer,
      connected: () => (stopWaiting(), onOpen()),
      ping: (received) => (received ? undefined : awaitAnswer()),
      pong: (received) => (received ? stopWaiting() : undefined),
    },
  });
  const results = client.iterate(request);
  signal?.addEventListener('abort', end);
  try {
    yield* results as AsyncIterable<Result>;
  } catch (failure) {
    throw hubErrorOf(failure);
  } finally {
    stopWaiting();
    signal?.removeEventListener('abort', end);
    Promise.resolve(client.dispose()).catch(() => undefined);
  }
}
