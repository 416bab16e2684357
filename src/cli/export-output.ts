import { createWriteStream, lstatSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { CellStream } from '../files/write-cells';
import { refusePath } from './io';

/** A file gets its name only once it is whole, so that nobody mirrors an export that was cut off. */
async function writeWhole(path: string, chunks: CellStream['chunks']): Promise<void> {
  const old = lstatSync(path, { throwIfNoEntry: false });
  // A pipe, a device or a link is written through, since renaming would replace it.
  if (old && !old.isFile()) return pipeline(chunks, createWriteStream(path));
  const partPath = `${path}.${process.pid}.part`;
  try {
    await pipeline(chunks, createWriteStream(partPath, { mode: old?.mode }));
    await rename(partPath, path);
  } finally {
    await rm(partPath, { force: true });
  }
}

/** To stdout, if there is no path. */
export function streamOutput(path: string | undefined, chunks: CellStream['chunks']): Promise<void> {
  if (path === undefined) return pipeline(chunks, process.stdout, { end: false });
  return writeWhole(path, chunks).catch((error: unknown) => refusePath('write', path, error));
}
