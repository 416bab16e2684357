import type { Frame } from '../geography/frame';
import type { Vector } from '../geography/geodesy';
import { DEG_PER_RAD, MIN_PATH_KM } from '../p1546/formulas';

/** A receiving point as one site sees it. Like a `Sector`, it holds nothing that depends on which cell came first. */
export class Target {
  /** On its line. */
  position = NaN;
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
  /** How many samples back from the receiver its horizon lies. */
  horizonStep = 1;
  txAltitudeM = NaN;
  txSlope = NaN;
  meanGroundM = NaN;
  /** Name gaps in the terrain at each end of the path. */
  rxGap: string | null = null;
  txGap: string | null = null;

  /** Leaves the sea to the caller. */
  place(frame: Frame, { x, y, z }: Vector): void {
    const eastKm = (this.eastKm = frame.eastKm(x, y));
    const northKm = (this.northKm = frame.northKm(x, y, z));
    const bearingDeg = Math.atan2(eastKm, northKm) * DEG_PER_RAD;
    this.distanceKm = Math.max(MIN_PATH_KM, frame.groundKm(Math.sqrt(eastKm * eastKm + northKm * northKm)));
    this.bearingDeg = bearingDeg < 0 ? (bearingDeg + 360) % 360 : bearingDeg;
    this.hasGround = false;
    this.receiverM = this.txAltitudeM = NaN;
    this.rxGap = this.txGap = null;
  }
}
