import type { Frame } from '../geography/frame';
import type { Vector } from '../geography/geodesy';
import { DEG_PER_RAD, MIN_PATH_KM } from '../p1546/formulas';
import type { Location } from '../types';

/** A receiving point as one site sees it. Like a `Sector`, it holds nothing that depends on which cell came first. */
export class Target {
  /** On its line. */
  position = NaN;
  /** Which of its span's evenly spaced points it is, or -1 for any other place. */
  point = -1;
  vector: Vector = { x: NaN, y: NaN, z: NaN };
  eastKm = NaN;
  northKm = NaN;
  /** At least a metre. */
  distanceKm = NaN;
  bearingDeg = NaN;
  seaShare = NaN;
  atSea = false;

  // With terrain, each worked out when first needed. Slopes are tangents, and hold for the height named before them.
  hasGround = false;
  /** NaN in a gap. */
  groundM = NaN;

  receiverM = NaN;
  rxSlope = NaN;
  txAltitudeM = NaN;
  txSlope = NaN;
  meanGroundM = NaN;
  /** Gaps in the terrain at each end of the path. */
  rxGap: Location | null = null;
  txGap: Location | null = null;

  /** Leaves the sea to the caller. */
  place(frame: Frame, vector: Vector): void {
    const { x, y, z } = (this.vector = vector);
    const eastKm = (this.eastKm = frame.eastKm(x, y));
    const northKm = (this.northKm = frame.northKm(x, y, z));
    const bearingDeg = Math.atan2(eastKm, northKm) * DEG_PER_RAD;
    this.distanceKm = Math.max(MIN_PATH_KM, frame.groundKm(Math.sqrt(eastKm * eastKm + northKm * northKm)));
    this.bearingDeg = bearingDeg < 0 ? (bearingDeg + 360) % 360 : bearingDeg;
    this.point = -1;
    this.hasGround = false;
    this.receiverM = this.txAltitudeM = NaN;
    this.rxGap = this.txGap = null;
  }
}
