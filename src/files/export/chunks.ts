import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ExportRow } from './columns';

const ROWS_PER_CHUNK = 250;

/** A file's rows, a few at a time. */
export type Batches<Row = ExportRow> = AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;

/** A format in which each row's text stands by itself. */
export interface TextLayout<Row = ExportRow> {
  start: string;
  textOf(row: Row, at: number): string;
  end: string;
}

/** Rows in small pieces, with a pause after each, so that a long export does not stall a server. */
export async function* piecesOf<Row>(batches: Batches<Row>): AsyncGenerator<Row[]> {
  for await (const rows of batches) {
    for (let first = 0; first < rows.length; first += ROWS_PER_CHUNK) {
      yield rows.slice(first, first + ROWS_PER_CHUNK);
      await nextTurn();
    }
  }
}

export async function* chunksOf<Row>(
  { start, textOf, end }: TextLayout<Row>,
  batches: Batches<Row>,
): AsyncGenerator<Buffer> {
  let at = 0;
  yield Buffer.from(start);
  for await (const rows of piecesOf(batches)) yield Buffer.from(rows.map((row) => textOf(row, at++)).join(''));
  if (end) yield Buffer.from(end);
}

export async function joined(chunks: AsyncIterable<Buffer | string> | Iterable<Buffer>): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk as Buffer);
  return Buffer.concat(all);
}
