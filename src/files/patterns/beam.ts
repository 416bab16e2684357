import { wrapDeg } from '../../engine/antenna/angles';
import { SampledCut } from '../../engine/antenna/cut';
import type { AntennaPattern } from '../../engine/types';

const HALF_POWER_DB = 3;
const STEP_DEG = 0.1;

/** The main lobe of one cut, between its half-power points. */
export interface Lobe {
  /** From −180° to 180°. For a vertical cut, it is the electrical tilt. */
  centreDeg: number;
  widthDeg: number;
}

export function isBeamBehind({ verticalLossDb }: AntennaPattern): boolean {
  return new SampledCut(verticalLossDb).leastDb(-90, 90) > HALF_POWER_DB;
}

/** Of the lobe that is strongest within `reachDeg` of the boresight. */
function lobeOf(lossesDb: readonly number[], reachDeg: number): Lobe {
  const cut = new SampledCut(lossesDb);
  let peakDeg = 0;
  for (let angleDeg = -reachDeg; angleDeg <= reachDeg; angleDeg += STEP_DEG)
    if (cut.lossDb(angleDeg) < cut.lossDb(peakDeg)) peakDeg = angleDeg;
  const edgeDb = cut.lossDb(peakDeg) + HALF_POWER_DB;
  const [belowDeg, aboveDeg] = [-1, 1].map((side) => {
    let offDeg = 0;
    while (offDeg < 360 && cut.lossDb(peakDeg + side * (offDeg + STEP_DEG / 2)) <= edgeDb) offDeg += STEP_DEG;
    return offDeg;
  });
  const widthDeg = Math.min(360, belowDeg + aboveDeg);
  const centreDeg = widthDeg === 360 ? 0 : wrapDeg(peakDeg + (aboveDeg - belowDeg) / 2);
  return { centreDeg: Math.round(centreDeg * 10) / 10 + 0, widthDeg: Math.round(widthDeg * 10) / 10 };
}

const known = new WeakMap<AntennaPattern, { horizontal: Lobe; vertical: Lobe }>();

export function lobesOf(pattern: AntennaPattern): { horizontal: Lobe; vertical: Lobe } {
  const lobes = known.get(pattern) ?? {
    horizontal: lobeOf(pattern.horizontalLossDb, 180),
    vertical: lobeOf(pattern.verticalLossDb, 90),
  };
  known.set(pattern, lobes);
  return lobes;
}
