import { isDeepStrictEqual } from 'node:util';
import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { refreshStatistics, StatisticsSchedule } from '../../db/statistics';
import type { Transaction } from '../../db/transaction';
import type { ImportCounts, ImportReport } from '../../entities/import';
import { StoredPattern, type StoredCell } from '../../entities/station';
import type { CellFile } from '../../files/read-cells';
import { situationsToday, type Situations } from '../register/situations';
import type { StationPlan } from '../stations/plan';
import { findReplaced, storeStations, type Replacement } from '../stations/store';
import { computeSites, storedExposures } from '../verdicts/exposures';
import { recordImport } from './audit';
import { cellReportOf, checkCells, type HolderCells } from './check-cells';
import { tallyVerdicts } from './tally';
import { agreementOptionsOf, inBatches, noCounts, unlessStopped, type ImportTask, type RegisterToday } from './task';

const ANALYSE_AT_CELLS = 4000;

type PlannedCell = StationPlan['cells'][number];
type Counts = Record<'stations' | 'cells' | 'patterns', ImportCounts>;

const cellCount = ({ cells }: StationPlan): number => cells.length;

function cellsIn(sets: readonly HolderCells[]): number {
  return sets.reduce((sum, { stations }) => stations.reduce((own, station) => own + cellCount(station), sum), 0);
}

/** The shape holds all else that a user states. */
function isSameCell(planned: PlannedCell, stored: StoredCell): boolean {
  return planned.shape === stored.shape && planned.erpDbw === stored.erpDbw && planned.patternId === stored.patternId;
}

/** The order of the rows does not count, so that a sorted sheet changes nothing. */
function storedTwins({ plan, cells }: Replacement): StoredCell[] | null {
  const twins = plan.cells.flatMap((cell) => cells.filter((old) => old.name === cell.name && isSameCell(cell, old)));
  return twins.length === plan.cells.length && twins.length === cells.length ? twins : null;
}

/** Unchanged stations have been computed before, which on terrain saves nearly all of an import's time. */
async function takeStoredExposures(
  { hub, signal }: ImportTask,
  set: HolderCells,
  situations: Situations,
): Promise<void> {
  const { reader } = hub.store;
  for await (const batch of inBatches(set.stations, cellCount, signal)) {
    const twins = (await findReplaced(reader, set.holder, batch)).map(storedTwins);
    const stored = await storedExposures(
      hub,
      reader,
      twins.flatMap((cells) => cells ?? []),
      situations,
    );
    batch.forEach((station, at) => {
      const exposures = twins[at]?.flatMap(({ id }) => stored.get(id) ?? []);
      if (exposures?.length === station.cells.length) station.exposures = exposures;
    });
  }
}

async function compute(task: ImportTask, sets: readonly HolderCells[], situations: Situations): Promise<void> {
  const { hub, signal } = task;
  for (const set of sets) await takeStoredExposures(task, set, situations);
  const wanting = sets.flatMap(({ stations }) => stations.filter(({ exposures }) => !exposures));
  const onProgress = (done: number, total: number): void => task.onProgress?.({ step: 'COMPUTING', done, total });
  const sites = wanting.map(({ site, cells }) => ({ holderId: cells[0].holderId, site }));
  const exposures = await computeSites(hub, situations, sites, { signal, onProgress });
  wanting.forEach((station, at) => (station.exposures = exposures[at]));
}

/** Adds a station to the counts, and says whether it must be written. */
function count({ stations, cells }: Counts, replacement: Replacement): boolean {
  const { plan, station, cells: oldCells } = replacement;
  let kept = 0;
  for (const cell of plan.cells) {
    const old = oldCells.find(({ name }) => name === cell.name);
    cells[!old ? 'created' : isSameCell(cell, old) ? 'unchanged' : 'changed']++;
    if (old) kept++;
  }
  cells.removed += oldCells.length - kept;
  const outcome = !station ? 'created' : storedTwins(replacement) ? 'unchanged' : 'changed';
  stations[outcome]++;
  return outcome !== 'unchanged';
}

/** Counts what differs from the stored stations, and hands each batch of those to `store`. */
async function compare(
  task: ImportTask,
  reader: Reader,
  sets: readonly HolderCells[],
  store?: (set: HolderCells, differing: Replacement[]) => Promise<unknown>,
): Promise<Counts> {
  const counts = { stations: noCounts(), cells: noCounts(), patterns: noCounts() };
  const total = cellsIn(sets);
  let done = 0;
  for (const set of sets) {
    counts.patterns.created += set.newPatterns.length;
    counts.patterns.unchanged += set.storedPatterns.size;
    for await (const batch of inBatches(set.stations, cellCount, task.signal)) {
      const differing = (await findReplaced(reader, set.holder, batch)).filter((each) => count(counts, each));
      await store?.(set, differing);
      for (const station of batch) done += cellCount(station);
      if (store) task.onProgress?.({ step: 'STORING', done, total });
    }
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
  if (stands) return early.sets;
  const sets = await checkCells(task, early.file, tx, { register, today: tx.today });
  sets.forEach(({ stations }, set) =>
    stations.forEach((station, at) => {
      const computed = early.sets[set].stations[at];
      // One whose pattern was replaced meanwhile is left to be computed in the background.
      if (station.cells.every(({ shape }, cell) => shape === computed.cells[cell].shape))
        station.exposures = computed.exposures;
    }),
  );
  return sets;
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
  const sets = await checkCells(task, file, hub.store.reader, now);
  await compute(task, sets, situationsToday(now.register, now.today));
  const verdicts = await tallyVerdicts(task, sets, now);
  if (task.dryRun) return cellReportOf(file, sets, { ...(await compare(task, hub.store.reader, sets)), verdicts });

  task.onProgress?.({ step: 'STORING', done: 0, total: cellsIn(sets) });
  const report = await hub.store.write(async (tx) => {
    const checked = await checkAgain(task, tx, { ...now, file, sets });
    await tx.insert(
      StoredPattern,
      checked.flatMap(({ newPatterns }) => newPatterns),
    );
    const schedule = new StatisticsSchedule(ANALYSE_AT_CELLS);
    const counts = await compare(task, tx, checked, async ({ holder }, batch) => {
      await storeStations(hub, tx, holder, batch);
      const cells = batch.reduce((sum, { plan }) => sum + cellCount(plan), 0);
      if (schedule.add(cells)) await refreshStatistics(tx);
    });
    const stored = cellReportOf(file, sets, { ...counts, verdicts });
    await recordImport(
      task,
      tx,
      checked.map(({ holder }) => holder),
    );
    await task.beforeCommit?.(tx, stored);
    return stored;
  });
  hub.hints.emit('exposuresMissing');
  return report;
}
