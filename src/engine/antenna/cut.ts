import { leastOffAxisDeg, wrapDeg } from './angles';
import { HcmCode, lossOfFieldDb } from './hcm-code';

/** An antenna's loss in one plane, by the angle from its axis. Any angle will do: it is taken round the circle. */
export interface Cut {
  readonly mostDb: number;
  lossDb(angleDeg: number): number;
  /** The least loss anywhere from one angle up to another. */
  leastDb(fromDeg: number, toDeg: number): number;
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

/** An HCM antenna code, beside a beamwidth in the other plane. */
export class CodeCut implements Cut {
  readonly code: HcmCode;
  readonly mostDb: number;

  constructor(code: string) {
    this.code = new HcmCode(code);
    this.mostDb = lossOfFieldDb(this.code.leastField(-180, 180));
  }

  lossDb(angleDeg: number): number {
    return lossOfFieldDb(this.code.field(angleDeg));
  }

  leastDb(fromDeg: number, toDeg: number): number {
    return lossOfFieldDb(this.code.mostField(fromDeg, toDeg));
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
