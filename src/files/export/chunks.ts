import { setImmediate as nextTurn } from 'node:timers/promises';

const ROWS_PER_CHUNK = 500;

/** Text in pieces, with a pause between them, so that a long export neither piles up strings nor stalls a server. */
export async function* chunksOf<T>(
  start: string,
  rows: readonly T[],
  textOf: (row: T, at: number) => string,
  end = '',
): AsyncGenerator<Buffer> {
  yield Buffer.from(start);
  for (let first = 0; first < rows.length; first += ROWS_PER_CHUNK) {
    const texts = rows.slice(first, first + ROWS_PER_CHUNK).map((row, at) => textOf(row, first + at));
    yield Buffer.from(texts.join(''));
    await nextTurn();
  }
  yield Buffer.from(end);
}

export async function joined(chunks: AsyncIterable<Buffer | string>): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk as Buffer);
  return Buffer.concat(all);
}
