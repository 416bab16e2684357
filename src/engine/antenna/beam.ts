import { RAD_PER_DEG } from '../geography/geodesy';
import type { Antenna } from '../types';
import { CodeCut, ParabolicCut, SampledCut, type Cut } from './cut';

export const DEFAULT_BEAMWIDTH_DEG = 65;
const MOST_HORIZONTAL_DB = 25;
const MOST_VERTICAL_DB = 20;

function horizontalCut({ pattern, horizontalCode, beamwidthDeg }: Antenna): Cut {
  if (pattern) return new SampledCut(pattern.horizontalLossDb);
  if (horizontalCode) return new CodeCut(horizontalCode);
  return new ParabolicCut(beamwidthDeg ?? DEFAULT_BEAMWIDTH_DEG, MOST_HORIZONTAL_DB);
}

function verticalCut({ pattern, verticalCode, verticalBeamwidthDeg }: Antenna): Cut | null {
  if (pattern) return new SampledCut(pattern.verticalLossDb);
  if (verticalCode) return new CodeCut(verticalCode);
  return verticalBeamwidthDeg == null ? null : new ParabolicCut(verticalBeamwidthDeg, MOST_VERTICAL_DB);
}

/** An antenna's loss against its main beam. Bearings are from true north, and depressions positive downwards. */
export class Beam {
  /** False where the depression changes nothing, and need not be worked out. */
  readonly usesDepression: boolean;
  readonly azimuthDeg: number;
  private readonly horizontal: Cut | null;
  private readonly vertical: Cut | null;
  private readonly downtiltDeg: number;
  private readonly mostDb: number;
  private readonly sinTilt: number;
  private readonly cosTilt: number;
  // The direction that `tilt` last gave, as the tilted antenna sees it.
  private aroundDeg = NaN;
  private belowDeg = NaN;

  constructor(antenna: Antenna) {
    const horizontal = horizontalCut(antenna);
    const tiltRad = (antenna.mechanicalTiltDeg ?? 0) * RAD_PER_DEG;
    this.azimuthDeg = antenna.azimuthDeg ?? 0;
    this.horizontal = antenna.azimuthDeg == null ? null : horizontal;
    this.vertical = verticalCut(antenna);
    this.downtiltDeg = antenna.pattern ? 0 : (antenna.downtiltDeg ?? 0);
    this.mostDb = antenna.pattern ? horizontal.mostDb : Math.max(horizontal.mostDb, this.vertical?.mostDb ?? 0);
    this.sinTilt = Math.sin(tiltRad);
    this.cosTilt = Math.cos(tiltRad);
    this.usesDepression = this.vertical !== null || tiltRad !== 0;
  }

  lossDb(bearingDeg: number, depressionDeg: number): number {
    let aroundDeg = bearingDeg - this.azimuthDeg;
    let belowDeg = depressionDeg;
    if (this.sinTilt !== 0) {
      this.tilt(aroundDeg, belowDeg);
      ({ aroundDeg, belowDeg } = this);
    }
    const horizontalDb = this.horizontal ? this.horizontal.lossDb(aroundDeg) : 0;
    const verticalDb = this.vertical ? this.vertical.lossDb(belowDeg - this.downtiltDeg) : 0;
    return Math.min(horizontalDb + verticalDb, this.mostDb);
  }

  /** A loss that no direction in both ranges falls below. */
  leastLossDb(
    fromBearingDeg: number,
    toBearingDeg: number,
    fromDepressionDeg: number,
    toDepressionDeg: number,
  ): number {
    const fromDeg = fromBearingDeg - this.azimuthDeg;
    const toDeg = toBearingDeg - this.azimuthDeg;
    return this.sinTilt === 0
      ? this.leastInOwnAxes(fromDeg, toDeg, fromDepressionDeg, toDepressionDeg)
      : this.leastWhenTilted(fromDeg, toDeg, fromDepressionDeg, toDepressionDeg);
  }

  /** Tilting keeps the angles between directions, so all lie within `reachDeg` of the tilted middle one. */
  private leastWhenTilted(fromDeg: number, toDeg: number, fromDepressionDeg: number, toDepressionDeg: number): number {
    const halfWidthDeg = (toDeg - fromDeg) / 2;
    const halfHeightDeg = (toDepressionDeg - fromDepressionDeg) / 2;
    const reachDeg = Math.sqrt(halfWidthDeg * halfWidthDeg + halfHeightDeg * halfHeightDeg);
    this.tilt(fromDeg + halfWidthDeg, fromDepressionDeg + halfHeightDeg);
    const { aroundDeg, belowDeg } = this;
    if (Math.abs(belowDeg) + reachDeg >= 90) {
      return this.leastInOwnAxes(-180, 180, Math.max(-90, belowDeg - reachDeg), Math.min(90, belowDeg + reachDeg));
    }
    // Short of the antenna's pole, turning about the true vertical changes its depression by sin(tilt) at most.
    const shrink = Math.cos((Math.abs(belowDeg) + reachDeg) * RAD_PER_DEG);
    const sideDeg = Math.min(180, reachDeg / shrink);
    const upDeg = Math.min(reachDeg, halfHeightDeg + halfWidthDeg * Math.abs(this.sinTilt));
    return this.leastInOwnAxes(aroundDeg - sideDeg, aroundDeg + sideDeg, belowDeg - upDeg, belowDeg + upDeg);
  }

  private leastInOwnAxes(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number {
    const { horizontal, vertical, downtiltDeg } = this;
    const horizontalDb = horizontal ? horizontal.leastDb(fromDeg, toDeg) : 0;
    const verticalDb = vertical ? vertical.leastDb(fromBelowDeg - downtiltDeg, toBelowDeg - downtiltDeg) : 0;
    return Math.min(horizontalDb + verticalDb, this.mostDb);
  }

  /** Mechanical tilt turns the whole pattern about the antenna's sideways axis. */
  private tilt(aroundDeg: number, belowDeg: number): void {
    const level = Math.cos(belowDeg * RAD_PER_DEG);
    const ahead = level * Math.cos(aroundDeg * RAD_PER_DEG);
    const aside = level * Math.sin(aroundDeg * RAD_PER_DEG);
    const down = Math.sin(belowDeg * RAD_PER_DEG);
    this.aroundDeg = Math.atan2(aside, ahead * this.cosTilt + down * this.sinTilt) / RAD_PER_DEG;
    this.belowDeg = Math.asin(Math.min(1, Math.max(-1, down * this.cosTilt - ahead * this.sinTilt))) / RAD_PER_DEG;
  }
}
