// One cell's remedies: for each setting, the smallest change that clears the cell on its own.
import { jurisdictionIn, type Situation } from '../agreement/limits';
import type { Day } from '../days';
import type { Cell, Location, Terrain } from '../types';
import { RANGES } from '../validate';
import { powerStepBelow } from './candidates';
import {
  bearingOf,
  changedCell,
  describeChange,
  KEEPS_TO_CASE,
  multiples,
  REMEDY_STEPS,
  roomToLowerM,
  tidy,
  tiltFieldOf,
  valueOf,
  type RemedyField,
  type RemedyKind,
  type SettingChange,
} from './changes';
import { Coverage, Surroundings } from './coverage';
import { codeChoices, type CodeBook } from './free-codes';
import { DEFAULT_OPTIONS } from './options';
import { finished } from './plan';
import type { RemedySubject } from './plan-types';
import { caseKeptTo, firstFailure, Trials, type Run } from './trials';

export { changedCell, REMEDY_KINDS, REMEDY_STEPS, type RemedyField, type RemedyKind } from './changes';

/** More than the line search may fall short of a peak, so that a step skipped for it would fail its verdict too. */
const CLEARLY_OVER_DB = 0.5;

export interface RemedyQuery extends RemedySubject {
  location: Location;
  situation: Situation;
  /** Those of the later days on which its verdict can change. */
  later?: readonly Situation[];
}

/** One change that on its own clears a cell. */
export interface Remedy extends SettingChange {
  kind: RemedyKind;
  /** From running the changed cell again. It is negative where the cell keeps to a case instead. */
  marginDb: number;
  description: string;
  lostShare: number;
  keepsToCaseId: string | null;
  /** The first later day on which the changed cell needs coordination. */
  failsFrom: Day | null;
}

/** The values to try for one setting, smallest change first. Those in one step are equally far from the present one. */
interface Ladder {
  kind: RemedyKind;
  field: RemedyField;
  steps: number[][];
}

/** The field follows the power dB for dB, so only the values beside `allowedDbw` are tried. */
function laddersOf(cell: Cell, allowedDbw: number, situations: readonly Situation[]): Ladder[] {
  const { powerDb, tiltDeg, mostTiltDeg, azimuthDeg, heightM } = REMEDY_STEPS;
  const { antenna } = cell;
  const powers = [1, 0, -1]
    .map((steps) => tidy(powerStepBelow(allowedDbw) + steps * powerDb))
    .filter((erpDbw) => erpDbw < cell.erpDbw && erpDbw >= RANGES.erpDbw.min);
  const ladders: Ladder[] = [{ kind: 'LESS_POWER', field: 'erpDbw', steps: powers.map((erpDbw) => [erpDbw]) }];
  const tiltField = tiltFieldOf(cell);
  if (tiltField) {
    const fromDeg = valueOf(cell, tiltField) ?? 0;
    const steps = multiples(tiltDeg, mostTiltDeg - fromDeg).map((byDeg) => [tidy(fromDeg + byDeg)]);
    ladders.push({ kind: 'MORE_DOWNTILT', field: tiltField, steps });
  }
  const fromDeg = antenna.azimuthDeg;
  if (fromDeg != null) {
    const steps = multiples(azimuthDeg, 180).map((byDeg) => [bearingOf(fromDeg + byDeg), bearingOf(fromDeg - byDeg)]);
    ladders.push({ kind: 'TURN_AZIMUTH', field: 'antenna.azimuthDeg', steps });
  }
  const heights = multiples(heightM, roomToLowerM(cell)).map((byM) => [tidy(antenna.heightM - byM)]);
  ladders.push({ kind: 'LOWER_ANTENNA', field: 'antenna.heightM', steps: heights });
  const codes = codeChoices(cell, situations);
  if (codes) ladders.push({ kind: 'PREFERENTIAL_CODE', field: codes.field, steps: [[codes.lists[0][0]]] });
  return ladders;
}

const onFirstDay = (day: number): number | null => (day === 0 ? 0 : null);

/** The margin rises and falls with tilt, azimuth and height, so every step is tried in turn. */
function* smallest({ field, steps }: Ladder, cell: Cell, trials: Trials): Generator<void, [number, Run] | null> {
  const marginOf = ({ verdicts }: Run): number => verdicts[0].marginDb ?? Infinity;
  for (const values of steps) {
    let best: [number, Run] | null = null;
    for (const to of values) {
      const form = changedCell(cell, { field, to });
      const mostDbw = trials.powerRule(form, onFirstDay)(trials.floorUnder(form)());
      const run = mostDbw + CLEARLY_OVER_DB < form.erpDbw ? null : trials.run(form);
      if (run && run.verdicts[0].status !== 'COORDINATION_REQUIRED' && (!best || marginOf(run) > marginOf(best[1])))
        best = [to, run];
      yield;
    }
    if (best) return best;
  }
  return null;
}

function described(remedy: Omit<Remedy, 'description'>, cell: Cell): Remedy {
  const sentences = [
    describeChange(remedy, cell),
    remedy.keepsToCaseId && KEEPS_TO_CASE,
    remedy.failsFrom && `It then needs coordination again from ${remedy.failsFrom}.`,
  ];
  return { ...remedy, description: sentences.filter(Boolean).join(' ') };
}

/** `findRemedies` in steps, for a caller that has other things to do between them. */
export function* remedySearch(query: RemedyQuery, terrain?: Terrain): Generator<void, Remedy[]> {
  const { location, situation, later = [], cell } = query;
  const situations = [situation, ...later];
  const trials = new Trials(query, { location, situations }, terrain);
  if (trials.before.verdicts[0].status !== 'COORDINATION_REQUIRED') return [];
  const home = { location, country: situation.country, border: jurisdictionIn(situation, cell).setting.border };
  const coverage = new Coverage(new Surroundings(home, terrain), cell, DEFAULT_OPTIONS.servedLevelDbm);
  const remedies: Remedy[] = [];
  for (const ladder of laddersOf(cell, trials.powerRule(cell, onFirstDay)(trials.before.gainsDb), situations)) {
    const found = yield* smallest(ladder, cell, trials);
    if (!found) continue;
    const { kind, field } = ladder;
    const [to, run] = found;
    const remedy = {
      kind,
      field,
      from: valueOf(cell, field),
      to,
      // An arrangement that waives every limit leaves no margin to state.
      marginDb: run.verdicts[0].marginDb ?? 0,
      lostShare: coverage.lostShare(changedCell(cell, { field, to })),
      keepsToCaseId: caseKeptTo(run.verdicts.slice(0, 1)),
      failsFrom: firstFailure(run)?.on ?? null,
    };
    remedies.push(described(remedy, cell));
  }
  return remedies;
}

/** Empty for a cell that needs no coordination. A new code is only a stand-in until `withFreeCode` has replaced it. */
export function findRemedies(query: RemedyQuery, terrain?: Terrain): Remedy[] {
  return finished(remedySearch(query, terrain));
}

/** Gives the code remedy a code that has no twin nearby and enters it in the book, or drops it if there is none. */
export function withFreeCode(remedies: readonly Remedy[], query: RemedyQuery, book: CodeBook): Remedy[] {
  const { location, cell, situation, later = [] } = query;
  return remedies.flatMap((remedy) => {
    const choices = remedy.kind === 'PREFERENTIAL_CODE' && codeChoices(cell, [situation, ...later]);
    if (!choices) return remedy;
    const to = book.furthest(location, cell, choices);
    if (to === null) return [];
    book.add(location, changedCell(cell, { field: remedy.field, to }));
    return described({ ...remedy, to }, cell);
  });
}
