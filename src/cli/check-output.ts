import { once } from 'node:events';
import { refuse } from '../engine/faults';
import { formatOfPath, type ExportFormat } from '../files/export/formats';

const CHUNK_LENGTH = 1 << 16;

/** `--format`, or else what the file's extension suggests. */
export function outputFormat<Format extends ExportFormat>(
  path: string,
  given: Format | undefined,
  known: readonly Format[],
): Format {
  const format = given ?? known.find((each) => each === formatOfPath(path));
  return (
    format ?? refuse('--output', `The name ${path} suggests no format. Add --format, with one of ${known.join(', ')}.`)
  );
}

/** Waits for a slow reader, so that the output never piles up in memory. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
