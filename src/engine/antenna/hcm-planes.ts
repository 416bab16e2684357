// How HCM puts two antenna codes together. docs/antennas.md gives the three rules, and docs/search.md their bounds.
import { RAD_PER_DEG } from '../geography/geodesy';
import type { Antenna } from '../types';
import { leastOffAxisDeg, mostOffAxisDeg, wrapDeg } from './angles';
import { HcmCode, heldField, lossOfFieldDb } from './hcm-code';
import type { Planes } from './planes';

const NO_DIRECTION = '000ND00';

function sineSquared(angleDeg: number): number {
  return Math.sin(angleDeg * RAD_PER_DEG) ** 2;
}

// The square of a sine repeats every half turn, and grows with twice the angle's distance from the axis.
function leastSineSquared(fromDeg: number, toDeg: number): number {
  return sineSquared(leastOffAxisDeg(2 * fromDeg, 2 * toDeg) / 2);
}

function mostSineSquared(fromDeg: number, toDeg: number): number {
  return sineSquared(mostOffAxisDeg(2 * fromDeg, 2 * toDeg) / 2);
}

/** A field moved part of the way to 1. Straight up or down, the horizontal plane can take nothing off. */
function eased(field: number, share: number): number {
  return field + (1 - field) * share;
}

/** The same for the field's square. */
function easedInPower(field: number, share: number): number {
  return Math.sqrt(eased(field * field, share));
}

/** With a vertical `TA` code. */
class TiltedPlanes implements Planes {
  readonly usesDepression = true;

  constructor(
    private readonly horizontal: HcmCode,
    private readonly vertical: HcmCode,
    private readonly downtiltDeg: number,
  ) {}

  lossDb(aroundDeg: number, belowDeg: number): number {
    const around = eased(this.horizontal.field(aroundDeg), sineSquared(belowDeg));
    return lossOfFieldDb(around * this.vertical.field(belowDeg - this.downtiltDeg));
  }

  leastDb(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number {
    const { downtiltDeg } = this;
    const around = eased(this.horizontal.mostField(fromDeg, toDeg), mostSineSquared(fromBelowDeg, toBelowDeg));
    return lossOfFieldDb(around * this.vertical.mostField(fromBelowDeg - downtiltDeg, toBelowDeg - downtiltDeg));
  }
}

/** With a vertical `P?` code: the main beam, or else the vertical floor, which the horizontal plane lowers near the beam. */
class PanelPlanes implements Planes {
  readonly usesDepression = true;
  private readonly floor: number;
  /** Angles above the beam shrink by this, and those below it grow. */
  private readonly squeeze: number;

  constructor(
    private readonly horizontal: HcmCode,
    private readonly vertical: HcmCode,
    private readonly downtiltDeg: number,
  ) {
    this.floor = vertical.field(180);
    // A beam that points straight down has nothing below it, and must not divide by 0.
    this.squeeze = Math.max(1, 90 - downtiltDeg) / 90;
  }

  lossDb(aroundDeg: number, belowDeg: number): number {
    const aboveDeg = this.downtiltDeg - belowDeg;
    const offBeam = sineSquared(this.squeezedDeg(aboveDeg));
    return this.combinedDb(this.horizontal.field(aroundDeg), this.vertical.field(aboveDeg), offBeam);
  }

  leastDb(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number {
    const fromAboveDeg = this.downtiltDeg - toBelowDeg;
    const toAboveDeg = this.downtiltDeg - fromBelowDeg;
    return this.combinedDb(
      this.horizontal.mostField(fromDeg, toDeg),
      this.vertical.mostField(fromAboveDeg, toAboveDeg),
      mostSineSquared(this.squeezedDeg(fromAboveDeg), this.squeezedDeg(toAboveDeg)),
    );
  }

  private squeezedDeg(aboveDeg: number): number {
    return aboveDeg > 0 ? aboveDeg * this.squeeze : aboveDeg / this.squeeze;
  }

  /** The field rises with each of the three. */
  private combinedDb(around: number, vertical: number, offBeam: number): number {
    return lossOfFieldDb(Math.max(around * vertical, eased(around, 1 - (1 - offBeam) ** 6) * this.floor));
  }
}

/** With any other vertical code: its front and back halves are blended, by how far round the horizontal plane has fallen. */
class BlendedPlanes implements Planes {
  readonly usesDepression = true;
  private readonly horizontalBack: number;
  private readonly verticalBack: number;

  constructor(
    private readonly horizontal: HcmCode,
    private readonly vertical: HcmCode,
    private readonly downtiltDeg: number,
  ) {
    this.horizontalBack = horizontal.field(180);
    this.verticalBack = vertical.field(180);
  }

  lossDb(aroundDeg: number, belowDeg: number): number {
    const steepness = sineSquared(belowDeg);
    const front = this.vertical.field(belowDeg - this.downtiltDeg);
    const back = this.matchedBack(front, this.vertical.field(180 - belowDeg + this.downtiltDeg), steepness);
    const around = this.horizontal.field(aroundDeg);
    const weight = this.backWeight(around, Math.abs(wrapDeg(aroundDeg)));
    return lossOfFieldDb((front + (back - front) * weight) * easedInPower(this.remainder(around, weight), steepness));
  }

  leastDb(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number {
    const { horizontal, vertical, downtiltDeg } = this;
    const steepest = mostSineSquared(fromBelowDeg, toBelowDeg);
    const front = vertical.mostField(fromBelowDeg - downtiltDeg, toBelowDeg - downtiltDeg);
    const behind = vertical.mostField(180 - toBelowDeg + downtiltDeg, 180 - fromBelowDeg + downtiltDeg);
    const back = this.matchedBack(front, behind, steepest);
    const around = horizontal.mostField(fromDeg, toDeg);
    const furthestDeg = mostOffAxisDeg(fromDeg, toDeg);
    const weight =
      back > front
        ? this.backWeight(horizontal.leastField(fromDeg, toDeg), furthestDeg)
        : this.backWeight(around, leastOffAxisDeg(fromDeg, toDeg));
    const remainder = this.remainder(around, this.backWeight(around, furthestDeg));
    const steepness = remainder > 1 ? leastSineSquared(fromBelowDeg, toBelowDeg) : steepest;
    return lossOfFieldDb((front + (back - front) * weight) * easedInPower(remainder, steepness));
  }

  /** Straight behind, both planes must give the same field. There the horizontal one decides. */
  private matchedBack(front: number, back: number, steepness: number): number {
    const { horizontalBack, verticalBack } = this;
    if (verticalBack > horizontalBack) return heldField(back * easedInPower(horizontalBack / verticalBack, steepness));
    if (verticalBack === horizontalBack || front <= back) return back;
    return back + ((front - back) * (horizontalBack - verticalBack)) / (1 - verticalBack);
  }

  /** From 0 ahead to 1 behind. A plane that is nearly as strong behind cannot tell the two apart, so the angle does. */
  private backWeight(around: number, offAxisDeg: number): number {
    const fall = 1 - this.horizontalBack;
    const byField = fall > 0 ? Math.min(1, (1 - around) / fall) : 0;
    const byAngle = offAxisDeg / 180;
    return byAngle + (byField - byAngle) * Math.min(1, 10 * fall);
  }

  /** The part of the horizontal field that the blend has not accounted for. */
  private remainder(around: number, weight: number): number {
    return around / (1 - (1 - this.horizontalBack) * weight);
  }
}

/** Without an azimuth, every bearing is taken to be straight ahead. */
function allRound(planes: Planes): Planes {
  return {
    usesDepression: true,
    lossDb: (_aroundDeg, belowDeg) => planes.lossDb(0, belowDeg),
    leastDb: (_fromDeg, _toDeg, fromBelowDeg, toBelowDeg) => planes.leastDb(0, 0, fromBelowDeg, toBelowDeg),
  };
}

/** Null unless codes alone describe the antenna. A plane that has no loss counts as `000ND00`. */
export function hcmPlanes(antenna: Antenna): Planes | null {
  const { azimuthDeg, horizontalCode, verticalCode, verticalBeamwidthDeg, pattern } = antenna;
  const hasAzimuth = azimuthDeg != null;
  if (pattern || verticalBeamwidthDeg != null || !(hasAzimuth ? horizontalCode : verticalCode)) return null;
  const horizontal = new HcmCode((hasAzimuth && horizontalCode) || NO_DIRECTION);
  const vertical = new HcmCode(verticalCode || NO_DIRECTION);
  const Rule = vertical.family === 'TA' ? TiltedPlanes : vertical.family.startsWith('P') ? PanelPlanes : BlendedPlanes;
  const planes = new Rule(horizontal, vertical, vertical.downtiltDeg + (antenna.downtiltDeg ?? 0));
  return hasAzimuth ? planes : allRound(planes);
}
