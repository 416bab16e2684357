import { resolve } from 'node:path';
import { ComputePool } from '../compute/pool';
import { planOnThreads } from '../compute/remedy-plan';
import { judge } from '../engine/agreement/judge';
import { jurisdictionIn } from '../engine/agreement/limits';
import { refuse } from '../engine/faults';
import { changedCell } from '../engine/remedies/changes';
import { checkedOptions, type PlanOptions } from '../engine/remedies/options';
import type { PlanStation, RemedyStep } from '../engine/remedies/plan-types';
import type { Carrier, Exposure } from '../engine/types';
import { formatOfPath } from '../files/export/formats';
import { writeSteps, type NamedStep, type StepFormat } from '../files/write-steps';
import { bandFilter, inputPathsOf, type CheckInputs } from './check-inputs';
import { print } from './check-output';
import { formatOf, judgeFile, save, type CheckOptions } from './check-run';
import { findingsOf } from './check-verdicts';
import { isSameFile, progress, writeOutput } from './io';
import { doubtLines } from './reading';
import { locksOf } from './remedy-locks';
import { ownerOf } from './remedy-single';
import { stepLines, totalLines } from './remedy-table';

export interface RemedyFlags extends Omit<CheckOptions, 'remedies'> {
  margin: number;
  maxLoss: number;
  servedLevel: number;
  maxTilt: number;
  maxTurn: number;
  maxPowerCut?: number;
  maxLowering: number;
  keepCodes?: boolean;
  lock?: string[];
  changes?: string;
}

interface Network {
  inputs: CheckInputs;
  exposures: Exposure[][];
}

function optionsOf(flags: RemedyFlags): PlanOptions {
  const { maxTilt: tiltDeg, maxTurn: turnDeg, maxPowerCut: powerDb, maxLowering: lowerM } = flags;
  return checkedOptions({
    marginDb: flags.margin,
    maxLostShare: flags.maxLoss / 100,
    servedLevelDbm: flags.servedLevel,
    room: { code: !flags.keepCodes, tiltDeg, turnDeg, powerDb, lowerM },
  });
}

/** The changes are written in the same dialect of CSV as the network. */
function changesFormatOf(paths: readonly string[], flags: RemedyFlags): StepFormat | null {
  const { changes, output, format } = flags;
  if (changes === undefined) return null;
  const others = [...inputPathsOf(paths, flags), flags.mapping ?? '', output ?? ''];
  if (others.some((path) => resolve(path) === resolve(changes) || isSameFile(changes, path)))
    refuse('--changes', `${changes} is also another of the command's files, and would be overwritten.`);
  const suggested = formatOfPath(changes);
  if (suggested === 'csv') return format === 'csv-nordic' ? format : 'csv';
  return suggested === 'xlsx' ? suggested : refuse('--changes', `The name ${changes} must end in .csv or .xlsx.`);
}

function stationsToPlan(
  { inputs, exposures }: Network,
  lockFlags: readonly string[],
  isInBand: (cell: Carrier) => boolean,
): PlanStation[] {
  const locks = locksOf(lockFlags, inputs.stations);
  const days = { NO: [inputs.situations.NO], SE: [inputs.situations.SE] };
  return inputs.stations.map((station, site) => {
    const situations = days[station.country];
    const cells = station.cells.map((cell, at) => ({
      cell,
      chosen: isInBand(cell) && judge({ cell }, exposures[site][at], situations[0]).status === 'COORDINATION_REQUIRED',
      locked: locks.get(cell),
    }));
    return { owner: ownerOf(station), location: station.location, situations, cells };
  });
}

/** The changed stations are computed anew, as `check` would on reading them. */
async function withStepsTaken(network: Network, steps: readonly RemedyStep[], pool: ComputePool): Promise<Network> {
  const { inputs } = network;
  const stations = [...inputs.stations];
  const exposures = [...network.exposures];
  for (const { stationIndex, cellIndex, changes } of steps) {
    const { cells, ...station } = stations[stationIndex];
    stations[stationIndex] = { ...station, cells: cells.with(cellIndex, changedCell(cells[cellIndex], ...changes)) };
  }
  const places = [...new Set(steps.map(({ stationIndex }) => stationIndex))];
  const changed = places.map((at) => stations[at]);
  const settings = changed.map(({ country, cells }) =>
    cells.map((cell) => jurisdictionIn(inputs.situations[country], cell).setting),
  );
  (await pool.exposures(changed, settings)).forEach((ofStation, at) => (exposures[places[at]] = ofStation));
  return { inputs: { ...inputs, stations }, exposures };
}

function named(
  { stations }: CheckInputs,
  { stationIndex, cellIndex, reach, movesWith, ...step }: RemedyStep,
): NamedStep {
  const { name, cells } = stations[stationIndex];
  return { stationName: name, cellName: cells[cellIndex].name, ...step };
}

export async function runRemedy(paths: readonly string[], flags: RemedyFlags): Promise<void> {
  const [format, changesFormat, options] = [formatOf(paths, flags), changesFormatOf(paths, flags), optionsOf(flags)];
  const pool = await ComputePool.open({ terrainDirectory: flags.terrain, threads: flags.threads });
  try {
    // Cells of other bands share antennas with the chosen ones, so all are read.
    const network = await judgeFile(paths, { ...flags, band: undefined }, pool);
    const { inputs } = network;
    const isInBand = flags.band === undefined ? () => true : bandFilter(flags.band, inputs.agreements);
    const bar = progress('Remedies');
    const plan = await planOnThreads(pool, stationsToPlan(network, flags.lock ?? [], isInBand), options, {
      onProgress: bar.update,
    }).finally(() => bar.done());
    for (const warning of pool.warnings) console.error(`Warning: ${warning}`);
    if (format !== null) {
      const changed = await withStepsTaken(network, plan.steps, pool);
      await save(flags.output as string, format, findingsOf(changed.inputs, changed.exposures), inputs);
    }
    const steps = plan.steps.map((step) => named(inputs, step));
    if (changesFormat !== null) {
      writeOutput(flags.changes as string, await writeSteps(changesFormat, steps));
      console.error(`Wrote ${flags.changes} (${changesFormat}).`);
    }
    const { on } = inputs;
    const cellCount = inputs.stations.reduce((count, { cells }) => count + cells.filter(isInBand).length, 0);
    const asJson = ({ stationName, cellName, keepsToCaseId, ...step }: NamedStep): object => ({
      station: stationName,
      cell: cellName,
      ...step,
    });
    await print(
      flags.json
        ? [JSON.stringify({ on, options, totals: plan.totals, steps: steps.map(asJson) }, null, 2), '\n']
        : [
            ...stepLines(steps),
            ...totalLines(plan.totals, { cellCount, on, options }),
            ...doubtLines(inputs.report).map((line) => `${line}\n`),
          ],
    );
  } finally {
    await pool.close();
  }
}
