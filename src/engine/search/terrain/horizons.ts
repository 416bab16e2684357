import type { Frame } from '../../geography/frame';
import type { Terrain } from '../../types';
import { Batch } from './batch';
import { Courses, Places } from './course';
import { MAX_STEP_KM, RX_REACH_KM, stepsOf, stepsWithin } from './profile';

/** A few of the samples that a receiver's full profile has. The steepest of them is a horizon that it can only raise. */
export interface Glance {
  /** Back from the receiver, likeliest first. */
  steps: Uint8Array;
  /** For a receiver that stands for others: the ground at their samples is taken to fall away no more steeply than this. */
  steepness: number;
}

/** For a single point. The steps thin out with the distance, as their power to shield does. */
export const POINT_GLANCE: Glance = {
  steps: Uint8Array.of(2, 24, 80, 8, 160, 48, 1, 14, 120, 4, 36, 64, 100, 140, 18, 11, 30, 6, 56, 3, 42, 72, 90, 110),
  steepness: 0,
};
/** For a whole span. Only far samples are much the same for all its points. */
export const SPAN_GLANCE: Glance = { steps: Uint8Array.of(80, 160, 40, 120, 20, 60, 100, 140), steepness: 0.8 };
/** From the middle of a span to its furthest point. */
const SPAN_REACH_M = 50;

/** The most receivers that one call takes. */
const MOST_RECEIVERS = 256;
/** Slopes are rounded down to this many steps for each 45°, so that receivers on level ground tie and are done with. */
const SLOPE_STEPS = 2 ** 14;
/** With fewer receivers still open than this, reading one of them to the end costs more than it saves. */
const FEW_OPEN = 6;
/** As a count of samples: more than any glance has. */
const DONE = 255;

/** Numbered receivers on one line, with notes on how far the site in view has glanced from each. */
export class Receivers {
  readonly places: Places;
  /** NaN in a gap. */
  readonly groundM: Float64Array;
  /** Within this distance, a missing height is the sea's. */
  readonly seaAroundKm: Float32Array;
  /** The steepest sample so far, how many have been read, and the round in which that was. */
  readonly slopes: Float32Array;
  readonly counts: Uint8Array;
  readonly rounds: Float64Array;

  constructor(count: number) {
    this.places = new Places(count);
    this.groundM = new Float64Array(count);
    this.seaAroundKm = new Float32Array(count);
    this.slopes = new Float32Array(count);
    this.counts = new Uint8Array(count);
    this.rounds = new Float64Array(count);
  }

  /** A receiver in a gap on land has a level horizon. Of one that may be in a gap or at sea, nothing can be said. */
  setGround(receiver: number, groundM: number, seaAroundKm: number): void {
    this.groundM[receiver] = groundM;
    this.seaAroundKm[receiver] = seaAroundKm;
    if (Number.isNaN(groundM)) this.fix(receiver, seaAroundKm === 0 ? 0 : -Infinity);
  }

  leaveOut(receiver: number): void {
    this.fix(receiver, Infinity);
  }

  /** For every site. */
  private fix(receiver: number, slope: number): void {
    this.slopes[receiver] = slope;
    this.counts[receiver] = DONE;
    this.rounds[receiver] = Infinity;
  }
}

// Only one site is in view at a time, so all of this serves every site.
/** Notes hold for one round: one site and one receiver height. */
let lastRound = 0;
// The receivers of one call each have a slot.
const numbers = new Int32Array(MOST_RECEIVERS);
const distancesKm = new Float64Array(MOST_RECEIVERS);
const stepsKm = new Float64Array(MOST_RECEIVERS);
const lastSteps = new Uint8Array(MOST_RECEIVERS);
const courses = new Courses(MOST_RECEIVERS);
/** The slots of those that may still have the lowest horizon. */
const open = new Int32Array(MOST_RECEIVERS);
const batch = new Batch(MOST_RECEIVERS);
// For each of the batch's places, whose sample it is and how far back.
const sampleSlots = new Int32Array(MOST_RECEIVERS);
const samplesBackKm = new Float64Array(MOST_RECEIVERS);

/** Bounds the receivers' horizons towards one site (§11). */
export class Horizons {
  private receiverM = NaN;
  private round = NaN;
  // What the present call was given, and the lowest whole glance that it has met.
  private receivers!: Receivers;
  private glance!: Glance;
  private least = NaN;

  constructor(
    private readonly frame: Frame,
    private readonly terrain: Terrain,
  ) {}

  /**
   * The lowest glance from any receiver in a run, which depends on no earlier call. All read one sample at a time, and
   * each stops once it is no lower than a whole glance. Most soon do.
   */
  leastSlope(receivers: Receivers, from: number, to: number, glance: Glance, receiverM: number): number {
    if (to - from > MOST_RECEIVERS) throw new Error(`A glance takes ${MOST_RECEIVERS} receivers, not ${to - from}.`);
    if (receiverM !== this.receiverM || this.round !== lastRound) this.round = ++lastRound;
    this.receiverM = receiverM;
    this.receivers = receivers;
    this.glance = glance;
    for (let count = this.admit(from, to); count > 0;) {
      if (count >= FEW_OPEN || this.least < Infinity) {
        for (let at = 0; at < count; at++) this.plan(at, open[at]);
        this.read(count);
        count = this.sift(count);
        if (count < FEW_OPEN) continue;
      }
      // Finishing the likeliest one gives the others a mark to stop at.
      const slot = this.lowestOpen(count);
      let samples = 0;
      while (receivers.counts[numbers[slot]] !== DONE) this.plan(samples++, slot);
      this.read(samples);
      count = this.sift(count);
    }
    return this.least;
  }

  /** Opens the receivers that earlier calls have not settled, and returns how many. */
  private admit(from: number, to: number): number {
    const { round, frame } = this;
    const { places, slopes, counts, rounds } = this.receivers;
    let least = Infinity;
    for (let receiver = from; receiver < to; receiver++) {
      if (rounds[receiver] < round) {
        rounds[receiver] = round;
        slopes[receiver] = -Infinity;
        counts[receiver] = 0;
      } else if (counts[receiver] === DONE && slopes[receiver] < least) least = slopes[receiver];
    }
    this.least = least;
    let slot = 0;
    for (let receiver = from; receiver < to; receiver++) {
      if (slopes[receiver] >= least) continue;
      const distanceKm = (distancesKm[slot] = places.distanceKm(receiver, frame));
      const steps = stepsOf(distanceKm);
      stepsKm[slot] = distanceKm / steps;
      lastSteps[slot] = stepsWithin(RX_REACH_KM, steps, stepsKm[slot]);
      courses.aim(slot, places, receiver, frame.origin);
      numbers[slot] = receiver;
      open[slot] = slot++;
    }
    return slot;
  }

  /** Puts a receiver's next sample in the batch. */
  private plan(place: number, slot: number): void {
    const { steps } = this.glance;
    const { counts } = this.receivers;
    const count = counts[numbers[slot]];
    counts[numbers[slot]] = count + 1 < steps.length ? count + 1 : DONE;
    sampleSlots[place] = slot;
    samplesBackKm[place] = Math.min(steps[count], lastSteps[slot]) * stepsKm[slot];
    courses.put(slot, samplesBackKm[place], batch, place);
  }

  private read(count: number): void {
    const { receiverM } = this;
    const { steepness } = this.glance;
    const { groundM, seaAroundKm, slopes } = this.receivers;
    batch.read(this.terrain, count);
    for (let place = 0; place < count; place++) {
      const receiver = numbers[sampleSlots[place]];
      const backKm = samplesBackKm[place];
      let heightM = batch.heightsM[place];
      if (Number.isNaN(heightM) && backKm < seaAroundKm[receiver]) heightM = 0;
      // The other points' samples lie to the side, and their steps differ by up to one in the whole path.
      if (steepness > 0)
        heightM -= steepness * (SPAN_REACH_M + (1000 * MAX_STEP_KM * backKm) / distancesKm[sampleSlots[place]]);
      const slope =
        Math.floor(((heightM - groundM[receiver] - receiverM) * (SLOPE_STEPS / 1000)) / backKm) / SLOPE_STEPS;
      if (slope > slopes[receiver]) slopes[receiver] = slope;
    }
  }

  /** Closes the receivers that are finished or cannot be the lowest, and returns how many stay open. */
  private sift(count: number): number {
    const { slopes, counts } = this.receivers;
    let { least } = this;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const receiver = numbers[open[at]];
      if (slopes[receiver] >= least) continue;
      if (counts[receiver] === DONE) least = slopes[receiver];
      else open[kept++] = open[at];
    }
    this.least = least;
    return kept;
  }

  private lowestOpen(count: number): number {
    const { slopes } = this.receivers;
    let lowest = open[0];
    for (let at = 1; at < count; at++) if (slopes[numbers[open[at]]] < slopes[numbers[lowest]]) lowest = open[at];
    return lowest;
  }
}
