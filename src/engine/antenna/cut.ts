import { hcmLossDb } from './hcm-code';

/** An antenna's loss in one plane, by the angle from its axis. Any angle will do: it is taken round the circle. */
export interface Cut {
  readonly mostDb: number;
  lossDb(angleDeg: number): number;
  /** The least loss anywhere from one angle up to another. */
  leastDb(fromDeg: number, toDeg: number): number;
}

/** From −180° to 180°. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.floor(angleDeg * (1 / 360) + 0.5);
}

/** The least angle between the axis and any direction in the range. */
function leastOffAxisDeg(fromDeg: number, toDeg: number): number {
  return Math.max(0, Math.abs(wrapDeg((fromDeg + toDeg) / 2)) - (toDeg - fromDeg) / 2);
}

/** 3 dB down at half the beamwidth, and never more than `mostDb`. */
export class ParabolicCut implements Cut {
  private readonly dbPerSquareDeg: number;

  constructor(
    beamwidthDeg: number,
    readonly mostDb: number,
  ) {
    this.dbPerSquareDeg = 12 / (beamwidthDeg * beamwidthDeg);
  }

  lossDb(angleDeg: number): number {
    const offAxisDeg = wrapDeg(angleDeg);
    return Math.min(this.dbPerSquareDeg * offAxisDeg * offAxisDeg, this.mostDb);
  }

  leastDb(fromDeg: number, toDeg: number): number {
    const offAxisDeg = leastOffAxisDeg(fromDeg, toDeg);
    return Math.min(this.dbPerSquareDeg * offAxisDeg * offAxisDeg, this.mostDb);
  }
}

/** An HCM antenna code. Its loss never falls away from the axis. */
export class CodeCut implements Cut {
  readonly lossDb: (angleDeg: number) => number;
  readonly mostDb: number;

  constructor(code: string) {
    this.lossDb = hcmLossDb(code);
    this.mostDb = this.lossDb(180);
  }

  leastDb(fromDeg: number, toDeg: number): number {
    return this.lossDb(leastOffAxisDeg(fromDeg, toDeg));
  }
}

/** Losses at even steps round the circle, linear in between. */
export class SampledCut implements Cut {
  readonly mostDb: number;
  private readonly samplesPerDeg: number;

  constructor(private readonly lossesDb: readonly number[]) {
    this.mostDb = lossesDb.reduce((most, each) => Math.max(most, each), 0);
    this.samplesPerDeg = lossesDb.length / 360;
  }

  lossDb(angleDeg: number): number {
    const position = angleDeg * this.samplesPerDeg;
    const sample = Math.floor(position);
    const before = this.sampleDb(sample);
    return before + (this.sampleDb(sample + 1) - before) * (position - sample);
  }

  leastDb(fromDeg: number, toDeg: number): number {
    if (toDeg - fromDeg >= 360) return 0;
    let leastDb = Math.min(this.lossDb(fromDeg), this.lossDb(toDeg));
    for (let sample = Math.ceil(fromDeg * this.samplesPerDeg); sample < toDeg * this.samplesPerDeg; sample++) {
      leastDb = Math.min(leastDb, this.sampleDb(sample));
    }
    return leastDb;
  }

  private sampleDb(sample: number): number {
    const count = this.lossesDb.length;
    return this.lossesDb[((sample % count) + count) % count];
  }
}
