import { InvalidArgumentError } from 'commander';
import { closeSync, openSync, readSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { refuse } from '../engine/faults';
import { splitPair } from '../files/mapping';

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

/** Turns flags of the form `NAME=VALUE` into a map. */
export function parsePairs(flag: '--column' | '--set', pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(pairs.map((pair) => splitPair(pair, flag)));
}

/** Whatever is wrong with a path is reported when it is opened. */
export function statusOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statusOf(a), statusOf(b)];
  return first !== null && first.isFile() && first.dev === second?.dev && first.ino === second.ino;
}
