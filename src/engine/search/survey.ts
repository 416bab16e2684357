import type { Terrain } from '../types';
import { Fan } from './fan';
import { Profile, RX_REACH_KM, stepsOf, TX_REACH_KM } from './profile';
import type { SiteView } from './site-view';
import type { Target } from './target';

/** Steps back from the receiver that a glance reads. They thin out with distance, as their power to shield does. */
const GLANCE_STEPS = [1, 3, 9, 25, 70];
/** Keeps a sample that lies on a window's end from being lost to rounding. */
const EDGE = 1e-9;

const heightsM = new Float64Array(512);

/**
 * Derives the model's terrain inputs for paths from one site, and keeps them on the target.
 * A gap on land shields nothing, and counts in the mean ground as the lowest known height near the site.
 */
export class Survey {
  readonly fan: Fan;
  private readonly profile: Profile;
  /** The target whose last 16 km `profile` follows, by its place. */
  private followedEastKm = NaN;
  private followedNorthKm = NaN;

  constructor(
    readonly site: SiteView,
    readonly terrain: Terrain,
    readonly groundM: number,
  ) {
    this.profile = new Profile(site, terrain);
    this.fan = new Fan(new Profile(site, terrain));
  }

  /** NaN in a gap. */
  rxGroundM(target: Target): number {
    if (!target.hasGround) {
      const profile = this.followEnd(target);
      profile.gap = null;
      target.hasGround = true;
      target.groundM = profile.groundM(target.distanceKm);
      if (Number.isNaN(target.groundM)) target.rxGap = profile.gap;
    }
    return target.groundM;
  }

  /** The steepest rise among a few of the samples that `rxSlope` reads, and so never above it. */
  glanceSlope(target: Target, receiverM: number, likelyStep: number): number {
    const altitudeM = this.rxGroundM(target) + receiverM;
    if (Number.isNaN(altitudeM)) return 0;
    const { distanceKm } = target;
    const steps = stepsOf(distanceKm);
    const stepKm = distanceKm / steps;
    const last = Math.min(steps, Math.floor(RX_REACH_KM / stepKm + EDGE));
    const profile = this.followEnd(target);
    let steepest = -Infinity;
    for (let at = -1; at < GLANCE_STEPS.length; at++) {
      const step = Math.min(last, at < 0 ? likelyStep : GLANCE_STEPS[at]);
      const rise = (profile.groundM(distanceKm - step * stepKm) - altitudeM) / step;
      if (rise > steepest) steepest = rise;
    }
    return steepest / (1000 * stepKm);
  }

  /** §11. A receiver whose own ground is unknown has a level horizon. */
  rxSlope(target: Target, receiverM: number): number {
    if (target.receiverM === receiverM) return target.rxSlope;
    const altitudeM = this.rxGroundM(target) + receiverM;
    target.receiverM = receiverM;
    target.horizonStep = 1;
    if (Number.isNaN(altitudeM)) return (target.rxSlope = 0);
    const { distanceKm } = target;
    const steps = stepsOf(distanceKm);
    const stepKm = distanceKm / steps;
    const last = Math.min(steps, Math.floor(RX_REACH_KM / stepKm + EDGE));
    const profile = this.followEnd(target);
    profile.gap = null;
    let steepest = -Infinity;
    for (let step = 1; step <= last; step++) {
      const rise = (profile.groundM(distanceKm - step * stepKm) - altitudeM) / step;
      if (!(rise > steepest)) continue;
      steepest = rise;
      target.horizonStep = step;
    }
    target.rxGap = profile.gap;
    return (target.rxSlope = steepest / (1000 * stepKm));
  }

  /** §3, §13: sets the target's `meanGroundM` and `txSlope`. */
  surveyStart(target: Target, altitudeM: number): void {
    if (target.txAltitudeM === altitudeM) return;
    const { profile } = this;
    const { distanceKm } = target;
    const steps = stepsOf(distanceKm);
    const stepKm = distanceKm / steps;
    const last = Math.min(steps, Math.floor(TX_REACH_KM / stepKm + EDGE));
    const first = Math.ceil((0.2 * Math.min(distanceKm, TX_REACH_KM)) / stepKm - EDGE);
    profile.follow(target.eastKm, target.northKm, 0, Math.min(distanceKm, TX_REACH_KM));
    this.followedEastKm = NaN;
    let steepest = -Infinity;
    let lowestM = this.groundM;
    for (let step = 1; step <= last; step++) {
      const heightM = (heightsM[step] = profile.groundM(step * stepKm));
      const rise = (heightM - altitudeM) / step;
      if (rise > steepest) steepest = rise;
      if (heightM < lowestM) lowestM = heightM;
    }
    let sumM = 0;
    for (let step = first; step <= last; step++) {
      const heightM = Number.isNaN(heightsM[step]) ? lowestM : heightsM[step];
      sumM += step === first || step === last ? heightM / 2 : heightM;
    }
    target.txAltitudeM = altitudeM;
    target.txSlope = steepest / (1000 * stepKm);
    target.meanGroundM = sumM / (last - first);
    target.txGap = profile.gap;
  }

  private followEnd({ eastKm, northKm, distanceKm }: Target): Profile {
    if (eastKm !== this.followedEastKm || northKm !== this.followedNorthKm) {
      this.profile.follow(eastKm, northKm, Math.max(0, distanceKm - RX_REACH_KM), distanceKm);
      this.followedEastKm = eastKm;
      this.followedNorthKm = northKm;
    }
    return this.profile;
  }
}
