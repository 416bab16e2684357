import { exposureSettingOf, type Agreement } from '../agreement/agreement';
import { codeClassOf } from '../agreement/codes';
import { selectLimits, type ArrangedTerms, type NeighbourUse } from '../agreement/limits';
import { leastMarginDb } from '../agreement/verdict';
import { computeExposures } from '../exposure';
import type { Cell, Country, Location, Terrain } from '../types';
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

export { changedCell, REMEDY_KINDS, REMEDY_STEPS, type RemedyField, type RemedyKind } from './changes';

export interface RemedyQuery {
  agreement: Agreement;
  country: Country;
  location: Location;
  cell: Cell;
  neighbourUses: readonly NeighbourUse[];
  arrangements?: readonly ArrangedTerms[];
}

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

/** Null where no limit applies. */
type MarginOf = (cell: Cell) => number | null;

/** The margin rises and falls with tilt, azimuth and height, so every step is tried in turn. */
function* smallest(change: Change, cell: Cell, marginOf: MarginOf): Generator<void, Remedy | null> {
  const { kind, field, from } = change;
  for (const values of change.steps) {
    let best: Remedy | null = null;
    for (const to of values) {
      const marginDb = marginOf(changedCell(cell, { field, to }));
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
  const { agreement, country, location, cell, neighbourUses, arrangements } = query;
  const setting = exposureSettingOf(agreement);
  const marginOf: MarginOf = (tried) => {
    const codeClass = codeClassOf(agreement, country, tried);
    const { applied } = selectLimits({ agreement, carrier: tried, codeClass, neighbourUses, arrangements });
    if (applied.length === 0) return null;
    return leastMarginDb(applied, computeExposures({ country, location, cells: [tried] }, setting, terrain)[0]);
  };
  const marginDb = marginOf(cell);
  if (marginDb === null || marginDb >= 0) return [];
  const changes = [
    lessPower(cell, marginDb),
    moreDowntilt(cell),
    turnAzimuth(cell),
    lowerAntenna(cell),
    preferentialCode(cell, agreement, country),
  ];
  const remedies: Remedy[] = [];
  for (const change of changes) {
    const remedy = change && (yield* smallest(change, cell, marginOf));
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
