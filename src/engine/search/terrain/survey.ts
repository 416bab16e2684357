import type { Terrain } from '../../types';
import type { SiteView } from '../site-view';
import type { Target } from '../target';
import { Fan } from './fan';
import { Horizons } from './horizons';
import { EDGE, Profile, RX_REACH_KM, stepsOf, stepsWithin, TX_REACH_KM } from './profile';

/**
 * The ground round one site, which its cells share. It derives the model's terrain inputs for a path, and keeps them on
 * the target. A gap on land shields nothing, and counts in the mean ground as the lowest known height near the site.
 */
export class Survey {
  readonly fan: Fan;
  readonly horizons: Horizons;
  private readonly profile: Profile;

  constructor(
    site: SiteView,
    readonly terrain: Terrain,
    readonly groundM: number,
  ) {
    this.profile = new Profile(site, terrain);
    this.fan = new Fan(this.profile);
    this.horizons = new Horizons(site.frame, terrain);
  }

  /** NaN in a gap. */
  rxGroundM(target: Target): number {
    if (!target.hasGround) {
      this.profile.readEnd(target, 0, 0);
      target.hasGround = true;
      target.groundM = this.profile.heightsM[0];
      target.rxGap = this.profile.gap;
    }
    return target.groundM;
  }

  /** §11. A receiver whose own ground is unknown has a level horizon. */
  rxSlope(target: Target, receiverM: number): number {
    if (target.receiverM === receiverM) return target.rxSlope;
    const altitudeM = this.rxGroundM(target) + receiverM;
    target.receiverM = receiverM;
    if (Number.isNaN(altitudeM)) return (target.rxSlope = 0);
    const steps = stepsOf(target.distanceKm);
    const stepKm = target.distanceKm / steps;
    const last = stepsWithin(RX_REACH_KM, steps, stepKm);
    this.profile.readEnd(target, stepKm, last);
    target.rxGap = this.profile.gap;
    return (target.rxSlope = this.steepestRiseM(altitudeM, last) / (1000 * stepKm));
  }

  /** §3, §13: sets the target's `meanGroundM` and `txSlope`. */
  surveyStart(target: Target, altitudeM: number): void {
    if (target.txAltitudeM === altitudeM) return;
    const { distanceKm } = target;
    const steps = stepsOf(distanceKm);
    const stepKm = distanceKm / steps;
    const last = stepsWithin(TX_REACH_KM, steps, stepKm);
    const first = Math.ceil((0.2 * Math.min(distanceKm, TX_REACH_KM)) / stepKm - EDGE);
    this.profile.readStart(target.eastKm, target.northKm, stepKm, last);
    const { heightsM, gap } = this.profile;
    let lowestM = this.groundM;
    for (let step = 1; gap && step <= last; step++) if (heightsM[step] < lowestM) lowestM = heightsM[step];
    let sumM = 0;
    for (let step = first; step <= last; step++) {
      const heightM = Number.isNaN(heightsM[step]) ? lowestM : heightsM[step];
      sumM += step === first || step === last ? heightM / 2 : heightM;
    }
    target.txAltitudeM = altitudeM;
    target.txSlope = this.steepestRiseM(altitudeM, last) / (1000 * stepKm);
    target.meanGroundM = sumM / (last - first);
    target.txGap = gap;
  }

  /** For each step, over the profile that was last read. */
  private steepestRiseM(altitudeM: number, last: number): number {
    const { heightsM } = this.profile;
    let steepestM = -Infinity;
    for (let step = 1; step <= last; step++) {
      if (heightsM[step] - altitudeM > steepestM * step) steepestM = (heightsM[step] - altitudeM) / step;
    }
    return steepestM;
  }
}
