import { RAD_PER_DEG } from '../geography/geodesy';
import { MAX_STEP_KM, TX_REACH_KM, type Profile } from './profile';

const RAYS = 360;
const LAST = Math.round(TX_REACH_KM / MAX_STEP_KM);
const STRIDE = LAST + 1;
/** On a shorter path the mean rests on too few samples to be foreseen. */
export const FAN_FROM_KM = 1.5;
/** How much of the ground's roughness, and what fixed height, the floor allows for dips between the rays. */
const ROUGHNESS_SHARE = 0.25;
const MARGIN_M = 0.2;

// Only one site is in view at a time, so these serve all. Each has one row a ray, or a slice between two rays.
const heightsM = new Float64Array(RAYS * STRIDE);
const floorsM = new Float64Array(RAYS * STRIDE);
/** The floor's trapezoid sum from the site. */
const sumsM = new Float64Array(RAYS * STRIDE);

/**
 * The ground round a site, from rays 1° apart. Between two rays it is taken to be no lower than the lower of them,
 * less a margin that grows with its roughness. This is a heuristic: a terrain model can only be sampled.
 */
export class Fan {
  // What `look` found.
  meanGroundM = NaN;
  txSlope = NaN;
  gap: string | null = null;

  private readonly hasRay = new Uint8Array(RAYS);
  private readonly hasSlice = new Uint8Array(RAYS);
  /** The first step of each slice that has no height. */
  private readonly gapSteps = new Uint8Array(RAYS);
  private readonly gaps = new Map<number, string>();
  private readonly slopes = new Float64Array(RAYS);
  private readonly slopeAltitudesM = new Float64Array(RAYS).fill(NaN);

  constructor(private readonly profile: Profile) {}

  /** Finds the least mean ground (§3) and the least horizon (§13) of the paths in a range of bearings and lengths. */
  look(fromDeg: number, toDeg: number, nearKm: number, farKm: number, altitudeM: number): void {
    const shortest = Math.min(LAST - 1, Math.floor(nearKm / MAX_STEP_KM));
    const longest = Math.min(LAST, Math.ceil(farKm / MAX_STEP_KM));
    this.meanGroundM = this.txSlope = Infinity;
    this.gap = null;
    for (let turn = Math.floor((fromDeg * RAYS) / 360); turn <= (toDeg * RAYS) / 360; turn++) {
      const slice = (turn + 2 * RAYS) % RAYS;
      if (!this.hasSlice[slice]) this.makeSlice(slice);
      if (this.gapSteps[slice] <= longest)
        this.gap ??= this.gaps.get(slice) ?? this.gaps.get((slice + 1) % RAYS) ?? null;
      this.meanGroundM = Math.min(this.meanGroundM, leastMeanM(slice, shortest, longest));
      if (shortest < LAST - 1) {
        this.txSlope = Math.min(this.txSlope, leastHorizon(slice, shortest, altitudeM));
        continue;
      }
      if (this.slopeAltitudesM[slice] !== altitudeM) this.slopes[slice] = leastHorizon(slice, shortest, altitudeM);
      this.slopeAltitudesM[slice] = altitudeM;
      this.txSlope = Math.min(this.txSlope, this.slopes[slice]);
    }
  }

  private castRay(ray: number): number {
    const row = ray * STRIDE;
    if (this.hasRay[ray]) return row;
    const { profile } = this;
    const bearingRad = ((ray * 360) / RAYS) * RAD_PER_DEG;
    profile.follow(Math.sin(bearingRad), Math.cos(bearingRad), 0, TX_REACH_KM);
    for (let step = 0; step <= LAST; step++) heightsM[row + step] = profile.groundM(step * MAX_STEP_KM);
    if (profile.gap) this.gaps.set(ray, profile.gap);
    this.hasRay[ray] = 1;
    return row;
  }

  private makeSlice(slice: number): void {
    const row = this.castRay(slice);
    const next = this.castRay((slice + 1) % RAYS);
    let gapStep = STRIDE;
    let lowestM = Infinity;
    for (let step = 0; step <= LAST; step++) {
      const oneM = heightsM[row + step];
      const otherM = heightsM[next + step];
      const bendM = step > 0 && step < LAST ? heightsM[row + step - 1] + heightsM[row + step + 1] - 2 * oneM : 0;
      const roughnessM = Math.abs(oneM - otherM) + (Math.abs(bendM) || 0);
      const floorM = (floorsM[row + step] = Math.min(oneM, otherM) - ROUGHNESS_SHARE * roughnessM - MARGIN_M);
      if (floorM < lowestM) lowestM = floorM;
      if (Number.isNaN(floorM) && step < gapStep) gapStep = step;
    }
    // A gap counts as the lowest known ground, as it does on a path.
    for (let step = 0, sumM = 0, beforeM = 0; step <= LAST; step++) {
      const floorM = Number.isNaN(floorsM[row + step]) ? lowestM : floorsM[row + step];
      if (step > 0) sumM += (beforeM + floorM) / 2;
      sumsM[row + step] = sumM;
      beforeM = floorM;
    }
    this.gapSteps[slice] = gapStep;
    this.hasSlice[slice] = 1;
  }
}

/** A window starts at the first sample past a fifth of its end, so both starts that could be are tried. */
function leastMeanM(slice: number, shortest: number, longest: number): number {
  const row = slice * STRIDE;
  let leastM = Infinity;
  for (let end = shortest; end <= longest; end++) {
    for (let start = Math.floor(end / 5); start <= end / 5 + 1; start++) {
      leastM = Math.min(leastM, (sumsM[row + end] - sumsM[row + start]) / (end - start));
    }
  }
  return leastM;
}

/** A path's samples lie elsewhere than the ray's, but it has one between any two of them. */
function leastHorizon(slice: number, steps: number, altitudeM: number): number {
  const row = slice * STRIDE;
  let steepest = -Infinity;
  let before = floorsM[row + 1] - altitudeM;
  for (let step = 2; step <= steps; step++) {
    const rise = (floorsM[row + step] - altitudeM) / step;
    const surely = Math.min(before, rise);
    if (surely > steepest) steepest = surely;
    before = rise;
  }
  return steepest / (1000 * MAX_STEP_KM);
}
