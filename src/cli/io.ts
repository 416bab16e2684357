import { InvalidArgumentError } from 'commander';
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { refuse } from '../engine/faults';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};
const CHUNK_BYTES = 1 << 20;
const REDRAW_MS = 100;

export function refusePath(verb: string, path: string, error: unknown): never {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  if (cause === undefined) throw error;
  refuse([], `Cannot ${verb} ${path}: ${cause}.`);
}

/** Reads in chunks, since a pipe has no size to ask for. */
export function readInput(path: string, maxBytes: number): Buffer {
  const chunks: Buffer[] = [];
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let totalBytes = 0; totalBytes <= maxBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const bytes = readSync(file, chunk);
      if (bytes === 0) return Buffer.concat(chunks);
      chunks.push(bytes === CHUNK_BYTES ? chunk : Buffer.from(chunk.subarray(0, bytes)));
      totalBytes += bytes;
    }
  } catch (error) {
    refusePath('read', path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  refuse([], `${path} is larger than the limit of ${Math.round(maxBytes / CHUNK_BYTES)} MiB.`);
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    refusePath('write', path, error);
  }
}

export interface Progress {
  update(done: number, total: number): void;
  done(): void;
}

/** One line on stderr, redrawn in place. Silent unless stderr is a terminal. */
export function progress(label: string): Progress {
  let drawnAtMs = 0;
  const draw = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  };
  return {
    update(done, total) {
      if (Date.now() - drawnAtMs < REDRAW_MS) return;
      drawnAtMs = Date.now();
      draw(`${label}: ${done} of ${total} (${Math.floor((100 * done) / Math.max(total, 1))} %)`);
    },
    done: () => draw(''),
  };
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** Turns `--column "Header=field"` flags into a map. A header may itself hold `=`. */
export function parseColumnMap(pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.lastIndexOf('=');
      if (at < 1 || at === pair.length - 1) refuse('--column', `Must be HEADER=FIELD, not "${pair}".`);
      return [pair.slice(0, at), pair.slice(at + 1)];
    }),
  );
}
