import type { Frame } from '../../geography/frame';
import { ECCENTRICITY_SQUARED, toLocation, type Vector } from '../../geography/geodesy';
import { DEG_PER_RAD } from '../../p1546/formulas';
import type { Batch } from './batch';

// A place is a row of numbers, so that a line's 85,000 points need no object each.
const X = 0;
const Y = 1;
const Z = 2;
const LATITUDE = 3;
const LONGITUDE = 4;
const SINE = 5;
const COSINE = 6;
/** The inverse of the distance from the earth's axis. */
const PER_AXIS_KM = 7;
const STRIDE = 8;

/** Keeps a course of no length from dividing by 0. */
const TINY_KM = 1e-100;
const PER_POLAR_SQUARED = 1 / (1 - ECCENTRICITY_SQUARED);

/** Places on the ground, each with all that a course from it needs, so that setting one takes no trigonometry. */
export class Places {
  readonly rows: Float64Array;

  constructor(count: number) {
    this.rows = new Float64Array(count * STRIDE);
  }

  set(place: number, vector: Vector): void {
    const { rows } = this;
    const { x, y, z } = vector;
    const { latitude, longitude } = toLocation(vector);
    const at = place * STRIDE;
    const perAxisKm = 1 / Math.sqrt(x * x + y * y);
    const tangent = z * perAxisKm * PER_POLAR_SQUARED;
    rows[at + X] = x;
    rows[at + Y] = y;
    rows[at + Z] = z;
    rows[at + LATITUDE] = latitude;
    rows[at + LONGITUDE] = longitude;
    rows[at + COSINE] = 1 / Math.sqrt(1 + tangent * tangent);
    rows[at + SINE] = tangent * rows[at + COSINE];
    rows[at + PER_AXIS_KM] = perAxisKm;
  }

  copy(place: number, from: Places, original: number): void {
    for (let at = 0; at < STRIDE; at++) this.rows[place * STRIDE + at] = from.rows[original * STRIDE + at];
  }

  /** Over the ground, as a `Target` has it. */
  distanceKm(place: number, frame: Frame): number {
    const { rows } = this;
    const at = place * STRIDE;
    const eastKm = frame.eastKm(rows[at + X], rows[at + Y]);
    const northKm = frame.northKm(rows[at + X], rows[at + Y], rows[at + Z]);
    return frame.groundKm(Math.sqrt(eastKm * eastKm + northKm * northKm));
  }

  latitude(place: number): number {
    return this.rows[place * STRIDE + LATITUDE];
  }

  longitude(place: number): number {
    return this.rows[place * STRIDE + LONGITUDE];
  }
}

/** Four terms of latitude, and four of longitude. */
const TERMS = 8;

/**
 * Geodesics' first 16 km, by Legendre's series: latitude and longitude as cubics in the distance, right to a centimetre.
 * Each has a slot.
 */
export class Courses {
  private readonly terms: Float64Array;

  constructor(slots: number) {
    this.terms = new Float64Array(slots * TERMS);
  }

  /** From a place towards a point, which need not lie on the ground. From the point itself, the course is north. */
  aim(slot: number, { rows }: Places, place: number, to: Vector): void {
    const { terms } = this;
    const row = place * STRIDE;
    const x = rows[row + X];
    const y = rows[row + Y];
    const sine = rows[row + SINE];
    const cosine = rows[row + COSINE];
    const perAxisKm = rows[row + PER_AXIS_KM];
    const east = (to.y * x - to.x * y) * perAxisKm;
    const north = cosine * (to.z - rows[row + Z]) - sine * ((to.x - x) * x + (to.y - y) * y) * perAxisKm + TINY_KM;
    // Radians for each kilometre: of longitude, and of arc northwards and eastwards.
    const scale = perAxisKm / Math.sqrt(east * east + north * north);
    const turn = east * scale;
    const up = north * scale * cosine;
    const across = turn * cosine;
    const tangent = rows[row + Z] * perAxisKm * PER_POLAR_SQUARED;
    const oblateness = ECCENTRICITY_SQUARED * PER_POLAR_SQUARED * cosine * cosine;
    const bend = 1 + 3 * tangent * tangent;
    const northDeg = (1 + oblateness) * DEG_PER_RAD;
    const eastDeg = turn * DEG_PER_RAD;
    const at = slot * TERMS;
    terms[at] = rows[row + LATITUDE];
    terms[at + 1] = northDeg * up;
    terms[at + 2] = -0.5 * northDeg * tangent * (across * across + 3 * oblateness * up * up);
    terms[at + 3] = (-1 / 6) * northDeg * across * across * up * bend;
    terms[at + 4] = rows[row + LONGITUDE];
    terms[at + 5] = eastDeg;
    terms[at + 6] = eastDeg * up * tangent;
    terms[at + 7] = (1 / 3) * eastDeg * (up * up * bend - across * across * tangent * tangent);
  }

  /** Makes the point `km` along a course one of the batch's places. */
  put(slot: number, km: number, batch: Batch, place: number): void {
    const { terms } = this;
    const at = slot * TERMS;
    batch.latitudes[place] = terms[at] + km * (terms[at + 1] + km * (terms[at + 2] + km * terms[at + 3]));
    batch.longitudes[place] = terms[at + 4] + km * (terms[at + 5] + km * (terms[at + 6] + km * terms[at + 7]));
  }
}
