import { Beam } from '../antenna/beam';
import { PathRange } from '../p1546/ceiling';
import { DEG_PER_RAD, MAX_H1_M, MAX_PATH_KM, MIN_PATH_KM, REFERENCE_ERP_DBW } from '../p1546/formulas';
import { Path, type PathModel } from '../p1546/model';
import { recordStep, type ModelStep } from '../p1546/steps';
import type { Cell, Ground } from '../types';
import { leastAngleDeg, leastSlope } from './angles';
import type { Sector } from './sector';
import type { LineView } from './site-view';
import type { Target } from './target';

/** A stretch is dropped once its ceiling is no more than this above the strongest point found. */
export const TOLERANCE_DB = 0.04;

// Scratch space: no call here leads to another before it is done with them.
export const path = new Path();
export const range = new PathRange();

/** A cell's field at points and its ceiling over sectors, in dB(µV/m) at its own e.r.p. */
export abstract class Transmitter {
  abstract readonly ground: Ground;
  /** How many stages `closerCeiling` has. */
  abstract readonly stages: number;
  /** The antenna's loss on the path last predicted. */
  lossDb = NaN;
  /** How far that path's receiver lies below the antenna. NaN if that is unknown. */
  dropM = NaN;
  protected readonly beam: Beam;
  protected readonly heightM: number;
  protected readonly powerDb: number;
  private fromDepressionDeg = -90;
  private toDepressionDeg = 90;

  constructor(
    cell: Cell,
    protected readonly model: PathModel,
  ) {
    this.beam = new Beam(cell.antenna);
    this.heightM = cell.antenna.heightM;
    this.powerDb = cell.erpDbw - REFERENCE_ERP_DBW;
  }

  /** For a point within the model's 1,000 km. */
  abstract fieldAt(target: Target, steps?: ModelStep[]): number;

  /** A ceiling from the sector's geometry, a limit on the sea, and what is known of the ground under its parent. */
  abstract roughCeiling(sector: Sector, seaShare: number): number;

  /** Each stage finds out more about the sector, at more cost. Gives Infinity where that is nothing new. */
  abstract closerCeiling(view: LineView, sector: Sector, stage: number): number;

  /** The field at a point of a leaf, or -Infinity where it is quicker to show that it is no more than `floor`. */
  abstract fieldAbove(view: LineView, target: Target, leaf: Sector, floor: number): number;

  /** Says which gaps in the terrain have been met so far, and what was done about them. */
  abstract describeGaps(): string | null;

  /** The model stops at 1,000 km. Beyond, this stands in: the main beam, 3,000 m up, over 1,000 km of sea. */
  fieldBeyondReach(steps?: ModelStep[]): number {
    const farthest = Object.assign(new Path(), { distanceKm: MAX_PATH_KM, seaShare: 1, h1M: MAX_H1_M, riseM: 0 });
    farthest.receiverAtSea = true;
    this.lossDb = 0;
    return this.withPower(this.model.fieldDbuVm(farthest, steps), steps);
  }

  protected receiverM({ atSea }: Target): number {
    return atSea ? this.model.seaReceiverM : this.model.landReceiverM;
  }

  /** Finishes `path`, whose heights and angles are set. `dropM` gives the depression, and is NaN if unknown. */
  protected predict(target: Target, dropM: number, steps?: ModelStep[]): number {
    path.distanceKm = target.distanceKm;
    path.seaShare = target.seaShare;
    path.receiverAtSea = target.atSea;
    this.dropM = dropM;
    this.lossDb = this.lossTowards(target, dropM);
    return this.withPower(this.model.fieldDbuVm(path, steps), steps) - this.lossDb;
  }

  protected lossTowards({ distanceKm, bearingDeg }: Target, dropM: number): number {
    const { beam } = this;
    const isKnown = !Number.isNaN(dropM);
    const depressionDeg = beam.usesDepression && isKnown ? Math.atan(dropM / (1000 * distanceKm)) * DEG_PER_RAD : 0;
    if (isKnown && distanceKm > MIN_PATH_KM) return beam.lossDb(bearingDeg, depressionDeg);
    // Where an angle is unknown, or the site stands on the point, the worst is assumed.
    const sideDeg = distanceKm > MIN_PATH_KM ? 0 : 180;
    const upDeg = isKnown ? 0 : 90;
    return beam.leastLossDb(bearingDeg - sideDeg, bearingDeg + sideDeg, depressionDeg - upDeg, depressionDeg + upDeg);
  }

  /** What turns a ceiling for 1 kW into one for this cell: its power, less the least loss towards the sector. */
  protected mostGainDb({ fromDeg, toDeg }: Sector): number {
    return this.powerDb - this.beam.leastLossDb(fromDeg, toDeg, this.fromDepressionDeg, this.toDepressionDeg);
  }

  /** Sets the depressions for `mostGainDb`, from how far below the antenna the receivers over `range` lie. */
  protected setDrop(lowDropM: number, highDropM: number): void {
    this.fromDepressionDeg = leastAngleDeg(leastSlope(lowDropM, range.nearKm, range.farKm));
    this.toDepressionDeg = -leastAngleDeg(leastSlope(-highDropM, range.nearKm, range.farKm));
  }

  /** Sets the part of `range` that the ground does not change. */
  protected startRange(sector: Sector, seaShare: number): void {
    range.nearKm = sector.nearKm;
    range.farKm = Math.min(sector.farKm, MAX_PATH_KM);
    range.seaShare = seaShare;
    range.mayEndAtSea = seaShare > 0 && sector.clearKm === 0;
  }

  private withPower(field: number, steps?: ModelStep[]): number {
    if (steps) recordStep(steps, 'power', this.powerDb);
    return field + this.powerDb;
  }
}
