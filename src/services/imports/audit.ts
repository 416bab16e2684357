import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../db/transaction';
import type { LicenceHolder } from '../../entities/licences';
import type { Station } from '../../entities/station';
import { holderAsSubject, recordWrite } from '../audit/record';
import type { Register } from '../register/register';
import type { ImportTask } from './task';

/** Those whose own record, blocks or uses differ. */
export function changedHolders(before: Register, after: Register): LicenceHolder[] {
  const recordsOf = (register: Register, id: string): unknown[] => [
    register.findHolder(id),
    register.blocksOf(id),
    register.uses.filter(({ holderId }) => holderId === id),
  ];
  return after.holders.filter(({ id }) => !isDeepStrictEqual(recordsOf(before, id), recordsOf(after, id)));
}

/** One entry for each holder whose records the file held, so that each sees what was done on its behalf. */
export function recordImport(task: ImportTask, tx: Transaction, holders: readonly LicenceHolder[]): Promise<void> {
  const { actor, kind, holder, country } = task;
  const concerned = holder ? [holder] : holders;
  const subjects = concerned.length > 0 ? concerned.map(holderAsSubject) : [{ country }];
  const detail = `A file of ${kind.toLowerCase()} was stored.`;
  return recordWrite(
    tx,
    actor,
    'import',
    subjects.map((subject) => ({ ...subject, detail })),
  );
}

export function recordRemovals({ actor }: ImportTask, tx: Transaction, removed: readonly Station[]): Promise<void> {
  const detail = 'Removed, since the file lacks it.';
  return recordWrite(
    tx,
    actor,
    'import',
    removed.map(({ id, name, holderId, country }) => ({ id, name, holderId, country, detail })),
  );
}
