import type { CoveredCell } from '../agreement/judge';
import type { Situation } from '../agreement/limits';
import type { Day } from '../days';
import type { Location } from '../types';
import type { SettingChange } from './changes';

export const REMEDY_SETTINGS = ['CODE', 'TILT', 'AZIMUTH', 'POWER', 'HEIGHT'] as const;
export type RemedySetting = (typeof REMEDY_SETTINGS)[number];

export interface RemedySubject extends CoveredCell {
  /** The changes that would give the cell the shape that a cover is tied to, for covers of another shape than its own. */
  agreed?: readonly { shape: string; changes: readonly SettingChange[] }[];
}

export interface PlanCell extends RemedySubject {
  /** Whether to clear it if it fails. Any other cell changes only by moving along with its antenna. */
  chosen: boolean;
  locked?: readonly RemedySetting[];
  /** Every code that would help it is taken nearby. */
  lacksFreeCode?: boolean;
}

export interface PlanStation {
  /** Codes must not clash between stations that have the same. */
  owner: string;
  location: Location;
  /** Today's, and then that of each later day on which a verdict can change. */
  situations: readonly Situation[];
  cells: readonly PlanCell[];
}

/** How far the served area reaches at home, at even steps of bearing clockwise from north. */
export interface Reach {
  beforeKm: number[];
  afterKm: number[];
}

export type RemedyAction = 'CHANGE' | 'COORDINATE';

/** What is to be done with one cell. Margins are the least over all the days, and null where no limit applies. */
export interface StationStep {
  /** The cell's place in its station. */
  cellIndex: number;
  action: RemedyAction;
  changes: SettingChange[];
  /** The change, or why none will do. */
  description: string;
  /** The first day on which it needs coordination as it is. Null for a cell that only moves along with its antenna. */
  failsFrom: Day | null;
  marginBeforeDb: number | null;
  marginDb: number | null;
  /** The part of its served area that it no longer serves, from 0 to 1. Null for a cell that is left as it is. */
  lostShare: number | null;
  /** For a cell that is left as it is: what clearing it would lose. Null if nothing can. */
  bestLostShare: number | null;
  /** What clearing it by less power alone would lose. */
  powerAloneLostShare: number | null;
  servedKm2: number;
  reach: Reach;
  /** The case whose agreed terms the changed cell keeps to, where it needs them. */
  keepsToCaseId: string | null;
  /** The other cells of an antenna that moves. Their steps can only be taken together with this one. */
  movesWith: number[];
}

export interface RemedyStep extends StationStep {
  /** The station's place in the network. */
  stationIndex: number;
}

export interface RemedyTotals {
  cellsFailing: number;
  cellsCleared: number;
  cellsToCoordinate: number;
  cellsMovedAlong: number;
  /** Both are means over the cleared cells, and null if there is none. */
  meanLostShare: number | null;
  powerAloneLostShare: number | null;
}

export interface RemedyPlan {
  /** In the order of the network's stations and cells. */
  steps: RemedyStep[];
  totals: RemedyTotals;
}
