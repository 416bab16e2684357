import type { Transaction } from '../../db/transaction';
import { dayAt } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { ImportOutcome, ImportReport } from '../../entities/import';
import { refuseFile } from '../../files/file-error';
import type { FileReport } from '../../files/read-cells';
import { changedHolders, recordImport } from './audit';
import { importCells } from './cells';
import { storeLicences } from './licences';
import { agreementOptionsOf, reportOf, unlessStopped, type ImportTask } from './task';
import { storeUses } from './uses';

/** Each row is checked against all the others with the hub locked. All the bands have room for a few hundred at a time. */
export const MAX_REGISTER_ROWS = 500;

/** Leaves a transaction by rolling it back. */
class DryRun extends Error {
  constructor(readonly report: ImportReport) {
    super('A dry run stores nothing');
  }
}

/** A dry run does just the same, and is then undone. */
async function writeRegister(
  task: ImportTask,
  { report: file, rows }: { report: FileReport; rows: number },
  store: (tx: Transaction) => Promise<ImportOutcome>,
): Promise<ImportReport> {
  if (rows > MAX_REGISTER_ROWS)
    refuseFile(`The file has ${rows} rows, and the limit for its kind is ${MAX_REGISTER_ROWS}.`);
  task.signal?.throwIfAborted();
  task.onProgress?.({ step: task.dryRun ? 'CHECKING' : 'STORING', done: 0, total: 0 });
  try {
    return await task.hub.store.write(async (tx) => {
      const before = await task.hub.registers.within(tx);
      const report = reportOf(file, await store(tx));
      if (task.dryRun) throw new DryRun(report);
      await recordImport(task, tx, changedHolders(before, await task.hub.registers.within(tx)));
      await task.beforeCommit?.(tx, report);
      return report;
    });
  } catch (error) {
    if (error instanceof DryRun) return error.report;
    throw error;
  }
}

/** An option that would be silently ignored is a misunderstanding. `nameOf` gives the user's name for it. */
export function refuseIdleOptions(
  { kind, holder, reading, patterns, mirror }: Pick<ImportTask, 'kind' | 'holder' | 'reading' | 'patterns' | 'mirror'>,
  nameOf: (option: string) => string,
): void {
  if (kind === 'LICENCES' && holder) refuse(nameOf('holder'), 'A file of licences names its own holders.');
  if (kind === 'CELLS') return;
  for (const [option, value] of Object.entries({ crs: reading.crs, technology: reading.technology, patterns, mirror }))
    if (value != null) refuse(nameOf(option), 'Is only for a file of cells.');
}

/** All or nothing. A file with faults is refused with a `FileError` that lists them. */
export async function runImport(task: ImportTask): Promise<ImportReport> {
  const { hub, kind, bytes, reading } = task;
  const now = { register: await hub.registers.current(), today: dayAt(hub.store.clock()) };
  if (kind === 'CELLS') return importCells(task, now);
  const options = { ...reading, ...agreementOptionsOf(now), keepFaults: true };
  if (kind === 'LICENCES') {
    const file = await unlessStopped(task, hub.pool.readFile('licences', bytes, options));
    return writeRegister(task, { ...file, rows: file.blocks.length }, (tx) => storeLicences(task, tx, file));
  }
  const file = await unlessStopped(task, hub.pool.readFile('uses', bytes, options));
  return writeRegister(task, { ...file, rows: file.uses.length }, (tx) => storeUses(task, tx, file));
}
