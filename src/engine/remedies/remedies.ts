import { jurisdictionIn } from '../agreement/limits';
import type { Cell, Terrain } from '../types';
import {
  changedCell,
  lessPower,
  lowerAntenna,
  moreDowntilt,
  preferentialCode,
  turnAzimuth,
  type Change,
  type RemedyField,
  type RemedyKind,
} from './changes';
import { RemedyQuery, Trials } from './trials';

export type { RemedyQuery };
export { changedCell, REMEDY_KINDS, REMEDY_STEPS, type RemedyField, type RemedyKind } from './changes';

/** One change that on its own brings a cell within its limits. */
export interface Remedy {
  kind: RemedyKind;
  /** The path in the cell's input. */
  field: RemedyField;
  from: number | null;
  to: number;
  /** From running the changed cell again. */
  marginDb: number;
  description: string;
}

/** The margin rises and falls with tilt, azimuth and height, so every step is tried in turn. */
function* smallest(change: Change, cell: Cell, trials: Trials): Generator<void, Remedy | null> {
  const { kind, field, from } = change;
  for (const values of change.steps) {
    let best: Remedy | null = null;
    for (const to of values) {
      const changed = changedCell(cell, { field, to });
      const marginDb = trials.clearlyFails(changed) ? null : trials.marginDb(changed);
      if (marginDb !== null && marginDb >= 0 && (best === null || marginDb > best.marginDb)) {
        best = { kind, field, from, to, marginDb, description: change.describe(to) };
      }
      yield;
    }
    if (best) return best;
  }
  return null;
}

/** `findRemedies` in steps, for a caller that has other things to do between them. */
export function* remedySearch(query: RemedyQuery, terrain?: Terrain): Generator<void, Remedy[]> {
  const { situation, cell } = query;
  const trials = new Trials(query, terrain);
  const marginDb = trials.marginDb(cell);
  if (marginDb === null || marginDb >= 0) return [];
  const changes = [
    lessPower(cell, marginDb),
    moreDowntilt(cell),
    turnAzimuth(cell),
    lowerAntenna(cell),
    preferentialCode(cell, jurisdictionIn(situation, cell).agreement, situation.country),
  ];
  const remedies: Remedy[] = [];
  for (const change of changes) {
    const remedy = change && (yield* smallest(change, cell, trials));
    if (remedy) remedies.push(remedy);
  }
  return remedies;
}

/** The smallest change of each kind that clears the cell. Empty for a cell that is within its limits. */
export function findRemedies(query: RemedyQuery, terrain?: Terrain): Remedy[] {
  const search = remedySearch(query, terrain);
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}
