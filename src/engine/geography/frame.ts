import type { Location } from '../types';
import { ECCENTRICITY_SQUARED, EQUATOR_RADIUS_KM, RAD_PER_DEG, toLocation, toVector, type Vector } from './geodesy';

/**
 * The plane that touches the ellipsoid at a site, in kilometres east and north. A path from the site is a straight
 * ray in it, so the search needs no geodesic solver. docs/search.md gives the errors.
 */
export class Frame {
  readonly origin: Vector;
  readonly east: Vector;
  readonly north: Vector;
  private readonly up: Vector;
  /** The inverse square of the earth's mean radius of curvature here. */
  private readonly curvature: number;

  constructor(readonly location: Location) {
    const sinLatitude = Math.sin(location.latitude * RAD_PER_DEG);
    const cosLatitude = Math.cos(location.latitude * RAD_PER_DEG);
    const sinLongitude = Math.sin(location.longitude * RAD_PER_DEG);
    const cosLongitude = Math.cos(location.longitude * RAD_PER_DEG);
    this.origin = toVector(location);
    this.east = { x: -sinLongitude, y: cosLongitude, z: 0 };
    this.north = { x: -sinLatitude * cosLongitude, y: -sinLatitude * sinLongitude, z: cosLatitude };
    this.up = { x: cosLatitude * cosLongitude, y: cosLatitude * sinLongitude, z: sinLatitude };
    const flattening = 1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude;
    this.curvature = (flattening * flattening) / (EQUATOR_RADIUS_KM * EQUATOR_RADIUS_KM * (1 - ECCENTRICITY_SQUARED));
  }

  eastKm(x: number, y: number): number {
    return (x - this.origin.x) * this.east.x + (y - this.origin.y) * this.east.y;
  }

  northKm(x: number, y: number, z: number): number {
    const { origin, north } = this;
    return (x - origin.x) * north.x + (y - origin.y) * north.y + (z - origin.z) * north.z;
  }

  /** The distance over the ground to a point that is `planeKm` away in the plane: an arcsine's series. */
  groundKm(planeKm: number): number {
    const square = planeKm * planeKm * this.curvature;
    return planeKm * (1 + square * (1 / 6 + square * (3 / 40)));
  }

  /** The inverse of `groundKm`. */
  planeKm(groundKm: number): number {
    const square = groundKm * groundKm * this.curvature;
    return groundKm * (1 - square * (1 / 6 - square / 120));
  }

  /** The most kilometres of ground to one of the plane, within `planeKm` of the site. */
  stretch(planeKm: number): number {
    return 1 / Math.sqrt(Math.max(0.01, 1 - planeKm * planeKm * this.curvature));
  }

  locate(eastKm: number, northKm: number): Location {
    return toLocation(this.vectorAt(eastKm, northKm));
  }

  /** The point on the ground under a point of the plane. */
  vectorAt(eastKm: number, northKm: number): Vector {
    const { origin, east, north, up } = this;
    const square = eastKm * eastKm + northKm * northKm;
    const dropKm = (square * Math.sqrt(this.curvature)) / (1 + Math.sqrt(1 - square * this.curvature));
    return {
      x: origin.x + eastKm * east.x + northKm * north.x - dropKm * up.x,
      y: origin.y + eastKm * east.y + northKm * north.y - dropKm * up.y,
      z: origin.z + northKm * north.z - dropKm * up.z,
    };
  }
}
