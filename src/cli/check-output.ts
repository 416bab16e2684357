import { refuse } from '../engine/faults';
import { formatOfPath, type ExportFormat } from '../files/export/formats';

const CHUNK_BYTES = 1 << 16;
const MOST_BYTES_PER_CHARACTER = 3;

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

/** A failure reaches the stream's own error handler. */
function written(bytes: Buffer): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(bytes, resolve));
}

/** One buffer serves throughout, so the output waits for a slow reader and never piles up in memory. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for (const piece of pieces) {
    const mostBytes = piece.length * MOST_BYTES_PER_CHARACTER;
    if (filled + mostBytes > chunk.length) {
      await written(chunk.subarray(0, filled));
      if (mostBytes > chunk.length) chunk = Buffer.allocUnsafe(mostBytes);
      filled = 0;
    }
    // Encoding in place is several times quicker than handing the stream a string, which it measures first.
    filled += chunk.write(piece, filled);
  }
  await written(chunk.subarray(0, filled));
}
