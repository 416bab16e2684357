import type { Terrain } from '../types';
import type { SiteView } from './site-view';

/** How far from each end P.1546 reads the ground (§3, §11). */
export const TX_REACH_KM = 15;
export const RX_REACH_KM = 16;
export const MAX_STEP_KM = 0.1;
const MIN_STEPS = 10;

/** The number of even steps in a path's profile. */
export function stepsOf(distanceKm: number): number {
  return Math.max(MIN_STEPS, Math.ceil(distanceKm / MAX_STEP_KM - 1e-9));
}

/** Reads the ground along one ray from the site, over at most 16 km of it at a time. */
export class Profile {
  /** The first gap met since the last call to `follow`. */
  gap: string | null = null;
  private east = NaN;
  private north = NaN;
  private fromKm = NaN;
  private toKm = NaN;
  private crossingsKm: number[] | null = null;
  // Latitude and longitude as parabolas in the distance past `fromKm`, which is right to a centimetre.
  private latitude = NaN;
  private latitudeRate = NaN;
  private latitudeBend = NaN;
  private longitude = NaN;
  private longitudeRate = NaN;
  private longitudeBend = NaN;

  constructor(
    private readonly site: SiteView,
    private readonly terrain: Terrain,
  ) {}

  /** The ray is the one through the given point of the site's plane. */
  follow(eastKm: number, northKm: number, fromKm: number, toKm: number): void {
    const { frame } = this.site;
    const lengthKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    const east = (this.east = lengthKm > 0 ? eastKm / lengthKm : 0);
    const north = (this.north = lengthKm > 0 ? northKm / lengthKm : 1);
    const startKm = frame.planeKm(fromKm);
    const middleKm = frame.planeKm((fromKm + toKm) / 2);
    const endKm = frame.planeKm(toKm);
    const start = fromKm === 0 ? frame.location : frame.locate(east * startKm, north * startKm);
    const middle = frame.locate(east * middleKm, north * middleKm);
    const end = frame.locate(east * endKm, north * endKm);
    const spanKm = toKm - fromKm;
    this.latitude = start.latitude;
    this.latitudeRate = (4 * middle.latitude - 3 * start.latitude - end.latitude) / spanKm;
    this.latitudeBend = (2 * (start.latitude + end.latitude - 2 * middle.latitude)) / (spanKm * spanKm);
    this.longitude = start.longitude;
    this.longitudeRate = (4 * middle.longitude - 3 * start.longitude - end.longitude) / spanKm;
    this.longitudeBend = (2 * (start.longitude + end.longitude - 2 * middle.longitude)) / (spanKm * spanKm);
    this.fromKm = fromKm;
    this.toKm = toKm;
    this.crossingsKm = this.gap = null;
  }

  /** Where the terrain has no height this is 0 at sea, and NaN on land. */
  groundM(distanceKm: number): number {
    const km = distanceKm - this.fromKm;
    const latitude = this.latitude + km * (this.latitudeRate + km * this.latitudeBend);
    const longitude = this.longitude + km * (this.longitudeRate + km * this.longitudeBend);
    const heightM = this.terrain.heightM(latitude, longitude);
    return Number.isNaN(heightM) ? this.missingM(distanceKm, latitude, longitude) : heightM;
  }

  isSea(distanceKm: number): boolean {
    const { frame, sea } = this.site;
    if (!this.crossingsKm) {
      const planeKm = frame.planeKm(this.toKm);
      sea.share(this.east * planeKm, this.north * planeKm, null, (this.crossingsKm = []));
    }
    let atSea = sea.siteAtSea;
    for (const crossingKm of this.crossingsKm) if (crossingKm <= distanceKm) atSea = !atSea;
    return atSea;
  }

  private missingM(distanceKm: number, latitude: number, longitude: number): number {
    if (this.isSea(distanceKm)) return 0;
    this.gap ??= this.terrain.describeGap(latitude, longitude);
    return NaN;
  }
}
