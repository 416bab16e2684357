import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { FoundFile } from './terrain-file';

/** A model up to this size is hashed whole. Of a larger one, about this much is. */
export const HASHED_BYTES = 512 << 20;
const WHOLE_WINDOW_BYTES = 1 << 20;
const SAMPLE_WINDOW_BYTES = 16 << 10;

/** Hashes a file's size and a `share` of its bytes: both ends, and windows spread evenly between them. */
export async function digestOf({ path, bytes }: FoundFile, share: number): Promise<string> {
  const window = Buffer.allocUnsafe(Math.min(bytes, share >= 1 ? WHOLE_WINDOW_BYTES : SAMPLE_WINDOW_BYTES));
  const count = bytes === 0 ? 0 : Math.max(share >= 1 ? 1 : 2, Math.ceil((bytes * Math.min(share, 1)) / window.length));
  const hash = createHash('sha256').update(`${bytes}\n`);
  const file = await open(path, 'r');
  try {
    for (let at = 0; at < count; at++) {
      const offset = at === 0 ? 0 : Math.floor(((bytes - window.length) * at) / (count - 1));
      const { bytesRead } = await file.read(window, 0, window.length, offset);
      hash.update(window.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
  return hash.digest('hex');
}
