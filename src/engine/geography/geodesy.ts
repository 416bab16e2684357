import { Geodesic } from 'geographiclib-geodesic';
import type { Location } from '../types';

export const RAD_PER_DEG = Math.PI / 180;
export const EQUATOR_RADIUS_KM = 6378.137;
export const ECCENTRICITY_SQUARED = 0.00669437999014;

/** `[longitude, latitude]`, as in GeoJSON. */
export type LonLat = [longitude: number, latitude: number];

/** Earth-centred kilometres. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

export function locationOf([longitude, latitude]: Readonly<LonLat>): Location {
  return { latitude, longitude };
}

/** Along the WGS84 geodesic. */
export function destination(location: Location, bearingDeg: number, km: number): Location {
  const end = Geodesic.WGS84.Direct(location.latitude, location.longitude, bearingDeg, km * 1000);
  return { latitude: end.lat2 as number, longitude: end.lon2 as number };
}

/** Along the WGS84 geodesic. The bearing is at `from`, clockwise from true north. */
export function distanceAndBearing(from: Location, to: Location): { distanceKm: number; bearingDeg: number } {
  const path = Geodesic.WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
  return { distanceKm: (path.s12 as number) / 1000, bearingDeg: ((path.azi1 as number) + 360) % 360 };
}

export function toVector({ latitude, longitude }: Location): Vector {
  const sine = Math.sin(latitude * RAD_PER_DEG);
  const normalKm = EQUATOR_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  const fromAxisKm = normalKm * Math.sqrt(1 - sine * sine);
  return {
    x: fromAxisKm * Math.cos(longitude * RAD_PER_DEG),
    y: fromAxisKm * Math.sin(longitude * RAD_PER_DEG),
    z: normalKm * (1 - ECCENTRICITY_SQUARED) * sine,
  };
}

/** Exact on the ellipsoid's surface, and 3 mm off for each metre above or below it. */
export function toLocation({ x, y, z }: Vector): Location {
  return {
    latitude: Math.atan2(z, (1 - ECCENTRICITY_SQUARED) * Math.sqrt(x * x + y * y)) / RAD_PER_DEG,
    longitude: Math.atan2(y, x) / RAD_PER_DEG,
  };
}

export function chordKm(a: Vector, b: Vector): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** How far from `a` towards `b` (0 to 1) the segment comes nearest to `point`. */
export function nearestFraction(point: Vector, a: Vector, b: Vector): number {
  const [x, y, z] = [b.x - a.x, b.y - a.y, b.z - a.z];
  const along = ((point.x - a.x) * x + (point.y - a.y) * y + (point.z - a.z) * z) / (x * x + y * y + z * z);
  return along > 0 ? Math.min(along, 1) : 0;
}

export function between(a: Vector, b: Vector, fraction: number): Vector {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction, z: a.z + (b.z - a.z) * fraction };
}

/** From point `x, y, z` to the segment between the points at offsets `a` and `b` of `xyz`. */
export function segmentDistanceKm(xyz: Float64Array, a: number, b: number, x: number, y: number, z: number): number {
  const px = x - xyz[a];
  const py = y - xyz[a + 1];
  const pz = z - xyz[a + 2];
  const sx = xyz[b] - xyz[a];
  const sy = xyz[b + 1] - xyz[a + 1];
  const sz = xyz[b + 2] - xyz[a + 2];
  const along = (px * sx + py * sy + pz * sz) / (sx * sx + sy * sy + sz * sz);
  const held = along > 0 ? Math.min(along, 1) : 0;
  const dx = px - held * sx;
  const dy = py - held * sy;
  const dz = pz - held * sz;
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

export function toXyz(coordinates: readonly Readonly<LonLat>[]): Float64Array {
  const xyz = new Float64Array(3 * coordinates.length);
  coordinates.forEach((each, at) => {
    const { x, y, z } = toVector(locationOf(each));
    xyz[3 * at] = x;
    xyz[3 * at + 1] = y;
    xyz[3 * at + 2] = z;
  });
  return xyz;
}

/** Douglas–Peucker: drops vertices while the line moves by no more than `toleranceKm`. */
export function simplify<Point extends Readonly<LonLat>>(coordinates: readonly Point[], toleranceKm: number): Point[] {
  const xyz = toXyz(coordinates);
  const kept = new Set([0, coordinates.length - 1]);
  const pending = [[0, coordinates.length - 1]];
  for (const [first, last] of pending) {
    let worst = -1;
    let worstKm = toleranceKm;
    for (let at = first + 1; at < last; at++) {
      const offKm = segmentDistanceKm(xyz, 3 * first, 3 * last, xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]);
      if (offKm > worstKm) [worst, worstKm] = [at, offKm];
    }
    if (worst < 0) continue;
    kept.add(worst);
    pending.push([first, worst], [worst, last]);
  }
  return coordinates.filter((_, at) => kept.has(at));
}
