import type { Antenna } from '../types';
import { CodeCut, ParabolicCut, SampledCut, type Cut } from './cut';

const DEFAULT_BEAMWIDTH_DEG = 65;
const MOST_HORIZONTAL_DB = 25;
const MOST_VERTICAL_DB = 20;

/** An antenna's two planes put together, in its own axes: clockwise round from the boresight, and below its horizon. */
export interface Planes {
  /** False where the angle below changes nothing. */
  readonly usesDepression: boolean;
  lossDb(aroundDeg: number, belowDeg: number): number;
  /** A loss that no direction in both ranges falls below. */
  leastDb(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number;
}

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

/** The two cuts' losses added, up to a limit. */
export class AddedPlanes implements Planes {
  readonly usesDepression: boolean;
  private readonly horizontal: Cut | null;
  private readonly vertical: Cut | null;
  private readonly downtiltDeg: number;
  private readonly mostDb: number;

  constructor(antenna: Antenna) {
    const horizontal = horizontalCut(antenna);
    const vertical = (this.vertical = verticalCut(antenna));
    this.horizontal = antenna.azimuthDeg == null ? null : horizontal;
    const codedTiltDeg = vertical instanceof CodeCut ? vertical.code.downtiltDeg : 0;
    this.downtiltDeg = antenna.pattern ? 0 : (antenna.downtiltDeg ?? 0) + codedTiltDeg;
    this.mostDb = antenna.pattern ? horizontal.mostDb : Math.max(horizontal.mostDb, vertical?.mostDb ?? 0);
    this.usesDepression = vertical !== null;
  }

  lossDb(aroundDeg: number, belowDeg: number): number {
    const horizontalDb = this.horizontal ? this.horizontal.lossDb(aroundDeg) : 0;
    const verticalDb = this.vertical ? this.vertical.lossDb(belowDeg - this.downtiltDeg) : 0;
    return Math.min(horizontalDb + verticalDb, this.mostDb);
  }

  leastDb(fromDeg: number, toDeg: number, fromBelowDeg: number, toBelowDeg: number): number {
    const { horizontal, vertical, downtiltDeg } = this;
    const horizontalDb = horizontal ? horizontal.leastDb(fromDeg, toDeg) : 0;
    const verticalDb = vertical ? vertical.leastDb(fromBelowDeg - downtiltDeg, toBelowDeg - downtiltDeg) : 0;
    return Math.min(horizontalDb + verticalDb, this.mostDb);
  }
}
