import type { Location, Terrain } from '../../types';
import type { SiteView } from '../site-view';
import type { Target } from '../target';
import { Batch } from './batch';
import { Courses, Places } from './course';

/** How far from each end P.1546 reads the ground (§3, §11). */
export const TX_REACH_KM = 15;
export const RX_REACH_KM = 16;
export const MAX_STEP_KM = 0.1;
const MIN_STEPS = 10;
/** Keeps a sample that lies on a window's end from being lost to rounding. */
export const EDGE = 1e-9;

const SITE = 0;
const RECEIVER = 1;

/** The number of even steps in a path's profile. */
export function stepsOf(distanceKm: number): number {
  return Math.max(MIN_STEPS, Math.ceil(distanceKm / MAX_STEP_KM - EDGE));
}

/** How many of a path's steps lie within `reachKm` of one end. */
export function stepsWithin(reachKm: number, steps: number, stepKm: number): number {
  return Math.min(steps, Math.floor(reachKm / stepKm + EDGE));
}

/** Reads the ground at either end of a path. Where the terrain has no height it gives 0 at sea, and NaN on land. */
export class Profile {
  private readonly batch = new Batch(2 * (RX_REACH_KM / MAX_STEP_KM));
  /** What was last read, by the step from that end. */
  readonly heightsM = this.batch.heightsM;
  /** The first gap in it. */
  gap: Location | null = null;
  private readonly ends = new Places(2);
  private readonly course = new Courses(1);

  constructor(
    private readonly site: SiteView,
    private readonly terrain: Terrain,
  ) {
    this.ends.set(SITE, site.frame.origin);
  }

  /** Outwards from the site, along the ray through a point of its plane. */
  readStart(eastKm: number, northKm: number, stepKm: number, steps: number): void {
    this.course.aim(0, this.ends, SITE, this.site.frame.vectorAt(eastKm, northKm));
    if (this.read(stepKm, steps)) return;
    const isSea = this.site.seaAlong(eastKm, northKm, steps * stepKm);
    this.fillSea(stepKm, steps, isSea);
  }

  /** Backwards from the receiver. */
  readEnd(target: Target, stepKm: number, steps: number): void {
    this.ends.set(RECEIVER, target.vector);
    this.course.aim(0, this.ends, RECEIVER, this.site.frame.origin);
    if (this.read(stepKm, steps)) return;
    const { eastKm, northKm, distanceKm, seaShare, atSea } = target;
    const isOneKind = steps === 0 || seaShare === 0 || seaShare === 1;
    const isSea = isOneKind ? null : this.site.seaAlong(eastKm, northKm, distanceKm);
    this.fillSea(stepKm, steps, (backKm) => (isSea && backKm > 0 ? isSea(distanceKm - backKm) : atSea));
  }

  /** False if a height is missing. */
  private read(stepKm: number, steps: number): boolean {
    const { batch, course, heightsM } = this;
    for (let step = 0; step <= steps; step++) course.put(0, step * stepKm, batch, step);
    batch.read(this.terrain, steps + 1);
    let sumM = 0;
    for (let step = 0; step <= steps; step++) sumM += heightsM[step];
    this.gap = null;
    return !Number.isNaN(sumM);
  }

  private fillSea(stepKm: number, steps: number, isSea: (km: number) => boolean): void {
    const { latitudes, longitudes, heightsM } = this.batch;
    for (let step = 0; step <= steps; step++) {
      if (!Number.isNaN(heightsM[step])) continue;
      if (isSea(step * stepKm)) heightsM[step] = 0;
      else this.gap ??= { latitude: latitudes[step], longitude: longitudes[step] };
    }
  }
}
