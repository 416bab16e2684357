import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { refuse } from '../engine/faults';
import { isPostgresUrl } from './data-sources';
import { inspect } from './open';
import { rethrow } from './outage';

/** Windows syncs only a handle that may write, and a folder cannot be opened so anywhere. */
function flush(path: string, mode: 'r+' | 'r'): void {
  const file = openSync(path, mode);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function checkTarget(database: string, to: string, overwrite: boolean): void {
  if (isPostgresUrl(to)) refuse('--to', 'Must be a file. `borderband move` copies a hub to PostgreSQL.');
  if (!existsSync(dirname(to))) refuse('--to', `There is no folder ${dirname(to)}.`);
  const target = statSync(to, { throwIfNoEntry: false });
  const ownFiles = ['', '-wal', '-shm'].map((ending) => statSync(database + ending, { throwIfNoEntry: false }));
  if (target && ownFiles.some((own) => own?.ino === target.ino && own.dev === target.dev))
    refuse('--to', `${to} is the database itself.`);
  if (target && !target.isFile()) refuse('--to', `${to} is not a file.`);
  if (target && !overwrite) refuse('--to', `${to} exists. Name another file, or add --overwrite.`);
  // SQLite would apply that log to the copy.
  if (existsSync(`${to}-wal`)) refuse('--to', `${to}-wal exists, so a hub may be using ${to}.`);
}

/** Copies an SQLite hub as of one moment, while others write to it. The copy appears whole or not at all. */
export async function backUp(database: string, to: string, overwrite = false): Promise<void> {
  if (isPostgresUrl(database)) refuse('database', 'Only an SQLite file can be copied. Use pg_dump for PostgreSQL.');
  await inspect(database, async (source, applied) => {
    if (applied.length === 0) refuse('database', `${database} holds no hub.`);
    checkTarget(database, to, overwrite);
    const partial = `${to}.${randomBytes(4).toString('hex')}.partial`;
    try {
      closeSync(openSync(partial, 'wx', 0o600));
    } catch (error) {
      refuse('--to', `Cannot create a file in ${dirname(to)} (${(error as NodeJS.ErrnoException).code}).`);
    }
    try {
      await source.query('VACUUM INTO ?', [partial]).catch(rethrow);
      flush(partial, 'r+');
      checkTarget(database, to, overwrite);
      renameSync(partial, to);
      if (process.platform !== 'win32') flush(dirname(to), 'r');
    } finally {
      rmSync(partial, { force: true });
    }
  });
}
