import { RAD_PER_DEG } from '../geography/geodesy';
import type { Antenna } from '../types';
import { hcmPlanes } from './hcm-planes';
import { AddedPlanes, type Planes } from './planes';

/** An antenna's loss against its main beam. Bearings are from true north, and depressions positive downwards. */
export class Beam {
  /** False where the depression changes nothing, and need not be worked out. */
  readonly usesDepression: boolean;
  readonly azimuthDeg: number;
  private readonly planes: Planes;
  private readonly sinTilt: number;
  private readonly cosTilt: number;
  // The direction that `tilt` last gave, as the tilted antenna sees it.
  private aroundDeg = NaN;
  private belowDeg = NaN;

  constructor(antenna: Antenna) {
    const tiltRad = (antenna.mechanicalTiltDeg ?? 0) * RAD_PER_DEG;
    this.azimuthDeg = antenna.azimuthDeg ?? 0;
    this.planes = hcmPlanes(antenna) ?? new AddedPlanes(antenna);
    this.sinTilt = Math.sin(tiltRad);
    this.cosTilt = Math.cos(tiltRad);
    this.usesDepression = this.planes.usesDepression || tiltRad !== 0;
  }

  lossDb(bearingDeg: number, depressionDeg: number): number {
    let aroundDeg = bearingDeg - this.azimuthDeg;
    let belowDeg = depressionDeg;
    if (this.sinTilt !== 0) {
      this.tilt(aroundDeg, belowDeg);
      ({ aroundDeg, belowDeg } = this);
    }
    return this.planes.lossDb(aroundDeg, belowDeg);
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
      ? this.planes.leastDb(fromDeg, toDeg, fromDepressionDeg, toDepressionDeg)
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
      return this.planes.leastDb(-180, 180, Math.max(-90, belowDeg - reachDeg), Math.min(90, belowDeg + reachDeg));
    }
    // Short of the antenna's pole, turning about the true vertical changes its depression by sin(tilt) at most.
    const shrink = Math.cos((Math.abs(belowDeg) + reachDeg) * RAD_PER_DEG);
    const sideDeg = Math.min(180, reachDeg / shrink);
    const upDeg = Math.min(reachDeg, halfHeightDeg + halfWidthDeg * Math.abs(this.sinTilt));
    return this.planes.leastDb(aroundDeg - sideDeg, aroundDeg + sideDeg, belowDeg - upDeg, belowDeg + upDeg);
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
