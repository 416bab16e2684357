import { unreachable } from './errors';
import { ANSWER_WITHIN_MS, type Link, type Result } from './link';

/** The hub sends a heartbeat every 15 s, so a longer silence means that the connection died without a word. */
const SILENCE_MS = 40_000;

function resultIn(message: string): Result | undefined {
  const lines = message.split('\n');
  const data = lines.find((line) => line.startsWith('data:'));
  return data && lines.includes('event: next') ? (JSON.parse(data.slice('data:'.length)) as Result) : undefined;
}

/** The results of one connection, until it ends. It reads no further than its caller, so a slow one costs no memory. */
export async function* overEventStream(
  post: (init: RequestInit) => Promise<Response>,
  { request, signal, onOpen }: Link,
): AsyncGenerator<Result> {
  signal?.throwIfAborted();
  const connection = new AbortController();
  const end = (): void => connection.abort();
  const within = <Value>(limitMs: number, work: Promise<Value>): Promise<Value> => {
    const timer = setTimeout(end, limitMs);
    return work.finally(() => clearTimeout(timer));
  };
  signal?.addEventListener('abort', end);
  try {
    const headers = { accept: 'text/event-stream', 'content-type': 'application/json' };
    const opening = post({ method: 'POST', headers, body: JSON.stringify(request), signal: connection.signal });
    const response = await within(ANSWER_WITHIN_MS, opening);
    if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream'))
      throw unreachable(undefined, 'The answer is not an event stream.');
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    onOpen();
    for (let unfinished = ''; ;) {
      const { done, value } = await within(SILENCE_MS, reader.read());
      if (done) return;
      const messages = (unfinished + value).split('\n\n');
      unfinished = messages.pop() as string;
      yield* messages.flatMap((message) => resultIn(message) ?? []);
    }
  } finally {
    signal?.removeEventListener('abort', end);
    end();
  }
}
