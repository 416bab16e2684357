import { isDeepStrictEqual } from 'node:util';
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import type { ImportCounts, ImportReport } from '../../entities/import';
import { StoredPattern } from '../../entities/station';
import type { CellFile } from '../../files/read-cells';
import { situationsToday } from '../register/situations';
import { prepareStations, saveStations } from '../stations/bulk';
import { recordImport, recordRemovals } from './audit';
import { cellReportOf, checkCells, type HolderCells } from './check-cells';
import { tallyVerdicts } from './tally';
import { agreementOptionsOf, noCounts, unlessStopped, type ImportTask, type RegisterToday } from './task';

function countPatterns(sets: readonly HolderCells[]): ImportCounts {
  const counts = noCounts();
  for (const { newPatterns, storedPatterns } of sets) {
    counts.created += newPatterns.length;
    counts.unchanged += storedPatterns.size;
  }
  return counts;
}

async function patternsStand(tx: Transaction, { holder, storedPatterns, newPatterns }: HolderCells): Promise<boolean> {
  const names = [...storedPatterns.keys(), ...newPatterns.map(({ name }) => name)];
  const now = await tx.rowsIn(StoredPattern, names, (some) => sql`t.holder_id = ${holder.id} AND t.name IN ${some}`);
  return (
    now.length === storedPatterns.size && now.every((each) => isDeepStrictEqual(each, storedPatterns.get(each.name)))
  );
}

/** The same register, day and patterns give the same result, so the file is only checked anew if one has changed. */
async function checkAgain(
  task: ImportTask,
  tx: Transaction,
  early: RegisterToday & { file: CellFile; sets: HolderCells[] },
): Promise<HolderCells[]> {
  const register = await task.hub.registers.within(tx);
  let stands = register.revision === early.register.revision && tx.today === early.today;
  for (const set of early.sets) stands &&= await patternsStand(tx, set);
  return stands ? early.sets : checkCells(task, early.file, tx, { register, today: tx.today });
}

/** Each station in the file is replaced whole. All that is slow happens before the hub is locked. */
export async function importCells(task: ImportTask, now: RegisterToday): Promise<ImportReport> {
  const { hub } = task;
  const options = {
    ...task.reading,
    ...agreementOptionsOf(now),
    severalHolders: task.holder === null,
    keepFaults: true,
  };
  const file = await unlessStopped(task, hub.pool.readFile('cells', task.bytes, options));
  task.onProgress?.({ step: 'CHECKING', done: 0, total: 0 });
  // The threads load the geography while the cells are checked.
  hub.pool.warmUpFor(task.bytes.length);
  const sets = await checkCells(task, file, hub.store.reader, now);
  const situations = situationsToday(now.register, now.today);
  const prepared = await prepareStations(hub, situations, sets, task);
  const verdicts = await tallyVerdicts(task, prepared.revisions, situations);
  if (task.dryRun) return cellReportOf(file, sets, { ...prepared.report, patterns: countPatterns(sets), verdicts });

  task.onProgress?.({ step: 'STORING', done: 0, total: 0 });
  const report = await hub.store.write(async (tx) => {
    const checked = await checkAgain(task, tx, { ...now, file, sets });
    await tx.insert(
      StoredPattern,
      checked.flatMap(({ newPatterns }) => newPatterns),
    );
    const saved = await saveStations(hub, tx, checked, { ...task, actorName: task.actor.name, prepared });
    const stored = cellReportOf(file, checked, { ...saved.report, patterns: countPatterns(checked), verdicts });
    await recordImport(
      task,
      tx,
      checked.map(({ holder }) => holder),
    );
    await recordRemovals(task, tx, saved.removed);
    await task.beforeCommit?.(tx, stored);
    return stored;
  });
  hub.hints.emit('exposuresMissing');
  return report;
}
