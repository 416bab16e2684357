import type { Terrain } from '../types';
import { changedCell, type SettingChange } from './changes';
import { CodeBook, codeChoices, type CodeChoices } from './free-codes';
import type { PlanOptions } from './options';
import { describeStep, stationSteps } from './plan-station';
import type { PlanStation, RemedyPlan, RemedyStep, RemedyTotals, StationStep } from './plan-types';

/** How many stations or steps are gone through between two pauses. */
const PAUSE_EVERY = 200;

/** Yields stations, and must be resumed with `stationSteps` of each. An empty list is only a chance to pause. */
export type Planning = Generator<PlanStation[], RemedyPlan, StationStep[][]>;

export function codeChangeIn(changes: readonly SettingChange[]): SettingChange | undefined {
  return changes.find(({ field }) => field === 'pci' || field === 'scramblingCode');
}

function mean(values: readonly (number | null)[]): number | null {
  return values.length === 0 ? null : values.reduce<number>((sum, each) => sum + (each ?? 0), 0) / values.length;
}

function totalsOf(steps: readonly RemedyStep[]): RemedyTotals {
  const failing = steps.filter(({ failsFrom }) => failsFrom !== null);
  const cleared = failing.filter(({ action }) => action === 'CHANGE');
  return {
    cellsFailing: failing.length,
    cellsCleared: cleared.length,
    cellsToCoordinate: failing.length - cleared.length,
    cellsMovedAlong: steps.length - failing.length,
    meanLostShare: mean(cleared.map(({ lostShare }) => lostShare)),
    powerAloneLostShare: mean(cleared.map(({ powerAloneLostShare }) => powerAloneLostShare)),
  };
}

/** Old codes stay in the books, since the planner may leave out the step that would free one. */
function* codeBooksOf(network: readonly PlanStation[]): Generator<[], Map<string, CodeBook>> {
  const books = new Map<string, CodeBook>();
  for (const [at, { owner, location, cells }] of network.entries()) {
    const book = books.get(owner) ?? new CodeBook();
    books.set(owner, book);
    for (const { cell } of cells) book.add(location, cell);
    if (at % PAUSE_EVERY === PAUSE_EVERY - 1) yield [];
  }
  return books;
}

/**
 * Replaces each stand-in by a free code, for those first that have most to lose. Returns the steps that got none. The
 * other steps of their stations give theirs back, since those stations must be planned again.
 */
function* handOutCodes(
  steps: readonly RemedyStep[],
  network: readonly PlanStation[],
  books: ReadonlyMap<string, CodeBook>,
): Generator<[], RemedyStep[]> {
  const wanting = steps
    .filter(({ changes }) => codeChangeIn(changes))
    .sort((a, b) => (b.powerAloneLostShare ?? 0) - (a.powerAloneLostShare ?? 0));
  const without: RemedyStep[] = [];
  const given: { stationIndex: number; giveBack(): void }[] = [];
  for (const [at, step] of wanting.entries()) {
    const { stationIndex, cellIndex } = step;
    const { owner, location, situations, cells } = network[stationIndex];
    const { cell } = cells[cellIndex];
    const book = books.get(owner) as CodeBook;
    const code = book.furthest(location, cell, codeChoices(cell, situations) as CodeChoices);
    if (code === null) without.push(step);
    else {
      const change = Object.assign(codeChangeIn(step.changes) as SettingChange, { to: code });
      given.push({ stationIndex, giveBack: book.add(location, changedCell(cell, change)) });
    }
    if (at % PAUSE_EVERY === PAUSE_EVERY - 1) yield [];
  }
  const again = new Set(without.map(({ stationIndex }) => stationIndex));
  for (const { stationIndex, giveBack } of given) if (again.has(stationIndex)) giveBack();
  return without;
}

/**
 * Stations are planned apart from each other, on any thread and in any order. Only codes tie them together, and those
 * are handed out here in a fixed order, so the plan is always the same. `stations` must be the owners' whole networks.
 */
export function* planning(stations: readonly PlanStation[]): Planning {
  const network = [...stations];
  const books = yield* codeBooksOf(network);
  const settled: RemedyStep[] = [];
  let open = network.flatMap(({ cells }, at) => (cells.some(({ chosen }) => chosen) ? at : []));
  while (open.length > 0) {
    const found = yield open.map((at) => network[at]);
    const steps = open.flatMap((stationIndex, at) => found[at].map((step) => ({ stationIndex, ...step })));
    const again = new Set<number>();
    for (const { stationIndex, cellIndex } of yield* handOutCodes(steps, network, books)) {
      const { cells, ...station } = network[stationIndex];
      network[stationIndex] = {
        ...station,
        cells: cells.with(cellIndex, { ...cells[cellIndex], lacksFreeCode: true }),
      };
      again.add(stationIndex);
    }
    for (const step of steps) if (!again.has(step.stationIndex)) settled.push(step);
    open = open.filter((at) => again.has(at));
  }
  settled.sort((a, b) => a.stationIndex - b.stationIndex || a.cellIndex - b.cellIndex);
  for (const step of settled) step.description ||= describeStep(step, network[step.stationIndex].cells[step.cellIndex]);
  return { steps: settled, totals: totalsOf(settled) };
}

/** Runs a search to its end, without its pauses. */
export function finished<Result>(search: Generator<void, Result>): Result {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

/** On the calling thread. */
export function planNetwork(stations: readonly PlanStation[], options: PlanOptions, terrain?: Terrain): RemedyPlan {
  const plan = planning(stations);
  for (let next = plan.next([]); ;) {
    if (next.done) return next.value;
    next = plan.next(next.value.map((station) => finished(stationSteps(station, options, terrain))));
  }
}
