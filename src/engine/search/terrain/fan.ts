import { RAD_PER_DEG } from '../../geography/geodesy';
import type { Location } from '../../types';
import { Pool } from '../pool';
import { MAX_STEP_KM, TX_REACH_KM, type Profile } from './profile';

/** Rays are cast at these bearings: for a wide stretch every 64th, 2.8° apart, and for the narrowest all, 0.04° apart. */
const BEARINGS = 8192;
const WIDEST_STRIDE = 64;
const LAST = Math.round(TX_REACH_KM / MAX_STEP_KM);
const STEP_M = 1000 * MAX_STEP_KM;
/** On a shorter path the mean rests on too few samples to be foreseen. */
export const FAN_FROM_KM = 1.5;

// The margins for ground that lies between samples, as multiples of the steepest slope along the two rays.
/** No slope across the rays is taken to be steeper than this. */
const CROSS_SLOPE = 1.5;
/** The mean of a whole window dips by less, since a path seldom follows a valley for long. */
const MEAN_DIP = 0.25;
/** A path's samples lie a little before a ray's. That moves the mean as if the rays were further apart, by this share of the shift. */
const SHIFT_SHARE = 0.1;
/** Along a ray, the slope is taken to change by no more than this within one step. */
const BEND = 0.8;
/** Level ground is allowed this much slope all the same. */
const LEAST_STEEPNESS = 0.02;

/** The ground along one bearing from the site, at every 100 m. */
class Ray {
  /** NaN in a gap. */
  readonly heightsM = new Float32Array(LAST + 1);
  /** Trapezoid sums from the site. A gap counts as the lowest known ground, as it does on a path. */
  private readonly sumsM = new Float64Array(LAST + 1);
  steepness = NaN;
  reliefM = NaN;
  gap: Location | null = null;
  gapSteps = 0;
  firstGapStep = 0;
  /** For each length of path, the step that is its horizon from `altitudeM`. */
  private readonly horizonSteps = new Uint8Array(LAST + 1);
  private altitudeM = NaN;

  cast(profile: Profile, bearingRad: number): void {
    profile.readStart(Math.sin(bearingRad), Math.cos(bearingRad), MAX_STEP_KM, LAST);
    const { heightsM, gap } = profile;
    let [lowestM, highestM, steepestM] = [heightsM[0], heightsM[0], 0];
    this.gapSteps = 0;
    this.firstGapStep = LAST + 1;
    for (let step = LAST; step >= 1; step--) {
      const heightM = (this.heightsM[step] = heightsM[step]);
      const riseM = Math.abs(heightM - heightsM[step - 1]);
      if (heightM < lowestM) lowestM = heightM;
      if (heightM > highestM) highestM = heightM;
      if (riseM > steepestM) steepestM = riseM;
      if (!Number.isNaN(heightM)) continue;
      this.gapSteps++;
      this.firstGapStep = step;
    }
    for (let step = 1, sumM = 0, beforeM = (this.heightsM[0] = heightsM[0]); step <= LAST; step++) {
      const heightM = Number.isNaN(heightsM[step]) ? lowestM : heightsM[step];
      this.sumsM[step] = sumM += (beforeM + heightM) / 2;
      beforeM = heightM;
    }
    this.steepness = LEAST_STEEPNESS + steepestM / STEP_M;
    this.reliefM = highestM - lowestM;
    this.gap = gap;
    this.altitudeM = NaN;
  }

  /** §3: the least mean ground of the paths along this ray, from one length to another, in steps. */
  leastMeanM(nearSteps: number, farSteps: number): number {
    let leastM = Infinity;
    if (farSteps >= LAST) {
      // A long path's steps are a little under 100 m, and its window runs from the 31st to the 150th.
      const shrink = 1 - 1 / Math.max(nearSteps, LAST);
      leastM = Math.min(this.meanM(LAST / 5 + 1, LAST), this.meanM((LAST / 5 + 1) * shrink, LAST * shrink));
    }
    // A short one's window starts at the first sample past a fifth of its length, and stops at its end.
    const longest = Math.min(farSteps, LAST);
    for (let end = nearSteps; end <= longest; end = Math.min(Math.floor(end) + 1, longest)) {
      leastM = Math.min(leastM, this.meanM(end / 5, end), this.meanM(end / 5 + 1, end));
      if (end === longest) break;
    }
    return leastM;
  }

  horizonStep(altitudeM: number, steps: number): number {
    const { heightsM, horizonSteps } = this;
    if (altitudeM !== this.altitudeM) {
      this.altitudeM = altitudeM;
      for (let step = 1, horizon = 1, steepestM = -Infinity; step <= LAST; step++) {
        if (heightsM[step] - altitudeM > steepestM * step) steepestM = (heightsM[step] - altitudeM) / (horizon = step);
        horizonSteps[step] = horizon;
      }
    }
    return horizonSteps[steps];
  }

  private meanM(from: number, to: number): number {
    return (this.sumM(to) - this.sumM(from)) / (to - from);
  }

  private sumM(steps: number): number {
    const step = Math.min(steps | 0, LAST - 1);
    return this.sumsM[step] + (this.sumsM[step + 1] - this.sumsM[step]) * (steps - step);
  }
}

// Only one site is in view at a time, so these serve all. A slot holds its ray's place in the pool, plus 1.
const rays = new Pool(() => new Ray());
const slots = new Uint16Array(BEARINGS);

/** What holds at the site's end of every path in a wedge. */
export class Outlook {
  /** The antenna's altitude, for which the slope holds. */
  altitudeM = NaN;
  /** §3, at least. */
  meanGroundM = NaN;
  /** §13, at least. */
  txSlope = NaN;
  /** A gap in the terrain that some of the paths may cross. */
  gap: Location | null = null;
}

/**
 * The ground round a site, from rays that lie the closer together the narrower the wedge. Between two rays it can only
 * be estimated, but the margins shrink with the space between them, so the estimate closes on the paths' own values.
 */
export class Fan {
  constructor(private readonly profile: Profile) {
    rays.clear();
    slots.fill(0);
  }

  /** For the paths in a range of bearings and lengths. */
  look(outlook: Outlook, fromDeg: number, toDeg: number, nearKm: number, farKm: number, altitudeM: number): void {
    const from = (fromDeg / 360 + 2) * BEARINGS;
    const to = (toDeg / 360 + 2) * BEARINGS;
    const stride = Math.min(WIDEST_STRIDE, 1 << (31 - Math.clz32(Math.max(1, to - from))));
    const apartRad = (2 * Math.PI * stride) / BEARINGS;
    const nearSteps = nearKm / MAX_STEP_KM;
    const farSteps = farKm / MAX_STEP_KM;
    const start = Math.floor(from / stride) * stride;
    outlook.altitudeM = altitudeM;
    outlook.meanGroundM = outlook.txSlope = Infinity;
    outlook.gap = null;
    let one = this.rayAt(start);
    let oneM = one.leastMeanM(nearSteps, farSteps);
    for (let bearing = start; bearing <= to; bearing += stride) {
      const other = this.rayAt(bearing + stride);
      const otherM = other.leastMeanM(nearSteps, farSteps);
      const meanM = Math.min(oneM, otherM) - meanMarginM(one, other, apartRad, nearSteps, farSteps);
      outlook.meanGroundM = Math.min(outlook.meanGroundM, meanM);
      outlook.txSlope = Math.min(outlook.txSlope, leastHorizon(one, other, apartRad, nearSteps, altitudeM));
      if (one.firstGapStep < farSteps + 1) outlook.gap ??= one.gap;
      if (other.firstGapStep < farSteps + 1) outlook.gap ??= other.gap;
      one = other;
      oneM = otherM;
    }
  }

  private rayAt(bearing: number): Ray {
    const slot = bearing % BEARINGS;
    if (slots[slot] === 0) {
      rays.take().cast(this.profile, ((slot * 360) / BEARINGS) * RAD_PER_DEG);
      slots[slot] = rays.size;
    }
    return rays.at(slots[slot] - 1);
  }
}

/** How far the mean ground of a path between two rays may lie below both of theirs. */
function meanMarginM(one: Ray, other: Ray, apartRad: number, nearSteps: number, farSteps: number): number {
  const steepness = Math.max(one.steepness, other.steepness);
  const shortest = Math.min(nearSteps, LAST);
  // The middle of a window lies at three fifths of its end. Errors cancel less in a short one.
  const apartM = 0.6 * Math.min(farSteps, LAST) * STEP_M * apartRad;
  const fewness = Math.sqrt(LAST / shortest);
  const shiftM = (STEP_M * LAST) / nearSteps;
  const marginM = MEAN_DIP * steepness * fewness * (apartM + SHIFT_SHARE * shiftM);
  if (!one.gap && !other.gap) return marginM;
  // A path may meet the gaps of both rays and a little more, and have a lower place to fill them with.
  const apartSteps = Math.min(Math.abs(one.firstGapStep - other.firstGapStep), one.gapSteps, other.gapSteps);
  const sunkSteps = Math.abs(one.gapSteps - other.gapSteps) + apartSteps + 2;
  const reliefM = Math.max(one.reliefM, other.reliefM);
  const gapShare = Math.min(1, Math.max(one.gapSteps, other.gapSteps) / (0.8 * shortest));
  return marginM + reliefM * Math.min(1, sunkSteps / (0.8 * shortest)) + gapShare * steepness * (apartM + STEP_M / 2);
}

/** Any one sample of a path bounds its horizon, and the best are those where the two rays have their own. */
function leastHorizon(one: Ray, other: Ray, apartRad: number, nearSteps: number, altitudeM: number): number {
  const steps = Math.min(LAST, Math.floor(nearSteps));
  const step = one.horizonStep(altitudeM, steps);
  const otherStep = other.horizonStep(altitudeM, steps);
  const slope = leastSlopeAt(step, one, other, apartRad, nearSteps, altitudeM);
  return step === otherStep
    ? slope
    : Math.max(slope, leastSlopeAt(otherStep, one, other, apartRad, nearSteps, altitudeM));
}

/** A path's steps are shorter than a ray's, so its sample lies up to `back` of a step nearer to the site. */
function leastSlopeAt(
  step: number,
  one: Ray,
  other: Ray,
  apartRad: number,
  nearSteps: number,
  altitudeM: number,
): number {
  const steepness = Math.max(one.steepness, other.steepness);
  const dipM = (CROSS_SLOPE * steepness * step * STEP_M * apartRad) / 2;
  const riseM = floorBetweenM(one.heightsM[step], other.heightsM[step], dipM) - altitudeM;
  const beforeM = floorBetweenM(one.heightsM[step - 1], other.heightsM[step - 1], dipM) - altitudeM;
  const back = step / nearSteps;
  const bendM = BEND * steepness * STEP_M * (back < 0.5 ? back * (1 - back) : 0.25);
  const slope = Math.min((riseM - bendM) / step, (riseM + (beforeM - riseM) * back - bendM) / (step - back)) / STEP_M;
  return Number.isNaN(slope) ? -Infinity : slope;
}

/** The bottom of a notch whose sides would each fall by `dipM` over half the way. */
function floorBetweenM(oneM: number, otherM: number, dipM: number): number {
  return Math.min(oneM, otherM, (oneM + otherM) / 2 - dipM);
}
