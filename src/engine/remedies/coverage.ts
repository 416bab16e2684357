// What a cell serves in its own country. docs/remedies.md gives the method.
import { Beam } from '../antenna/beam';
import { barePaths, type BarePaths } from '../detail';
import { Frame } from '../geography/frame';
import { RAD_PER_DEG, toLocation, type LonLat, type Vector } from '../geography/geodesy';
import { borderPosition, countryAt } from '../geography/geography';
import type { BorderCoordinates, Cell, Country, Location, Receiver, Terrain } from '../types';
import { RANGES } from '../validate';
import { REMEDY_STEPS } from './changes';

const HANDSET: Receiver = { heightM: 1.5, timePercent: 50 };
const BEARINGS = 90;
const BEARING_STEP_RAD = (360 / BEARINGS) * RAD_PER_DEG;
const FIRST_RING_KM = 0.2;
const LAST_RING_KM = 35;
const RING_RATIO = 1.06;
const RINGS_KM = Array.from(
  { length: 1 + Math.floor(Math.log(LAST_RING_KM / FIRST_RING_KM) / Math.log(RING_RATIO)) },
  (_, ring) => FIRST_RING_KM * RING_RATIO ** ring,
);
const RINGS_TO_HALVE = Math.round(Math.LN2 / Math.log(RING_RATIO));
/** The area that a point on each ring stands for. */
const AREAS_KM2 = RINGS_KM.map((km) => km * km * (RING_RATIO ** 0.5 - RING_RATIO ** -0.5) * BEARING_STEP_RAD);
/** From dBm at an isotropic antenna to dB(µV/m), at 1 MHz. */
const DBM_TO_DBUVM = 77.2;
/** The reference signal's level is that of one subcarrier. */
const SUBCARRIERS_PER_MHZ = 60;
/** The innermost points are many, but hold little of the area and are the last to be lost. */
const CORE_SHARE = 0.08;
const STEPS_PER_DB = Math.round(1 / REMEDY_STEPS.powerDb);

/** Where the angle is unknown, the engine assumes the least loss, and so does this. */
export function lossDb(beam: Beam, bearingDeg: number, depressionDeg: number): number {
  return Number.isNaN(depressionDeg)
    ? beam.leastLossDb(bearingDeg, bearingDeg, -90, 90)
    : beam.lossDb(bearingDeg, depressionDeg);
}

function pointAt(frame: Frame, bearing: number, km: number): Vector {
  const planeKm = frame.planeKm(km);
  return frame.vectorAt(planeKm * Math.sin(bearing * BEARING_STEP_RAD), planeKm * Math.cos(bearing * BEARING_STEP_RAD));
}

/** A closed ring, anticlockwise as GeoJSON has it. */
export function outlineOf(location: Location, reachKm: readonly number[]): LonLat[] {
  const frame = new Frame(location);
  const ring = reachKm.map((km, bearing): LonLat => {
    const { latitude, longitude } = toLocation(pointAt(frame, bearing, km));
    return [Number(longitude.toFixed(5)), Number(latitude.toFixed(5))];
  });
  return [ring[0], ...ring.reverse()];
}

export interface Home {
  location: Location;
  country: Country;
  border?: BorderCoordinates | null;
}

/** The points round one site, ring by ring, and the paths to them, which its cells share. */
export class Surroundings {
  private readonly points: Vector[] = [];
  private readonly atHome: (boolean | undefined)[];
  private readonly paths = new Map<string, BarePaths>();

  constructor(
    private readonly home: Home,
    private readonly terrain?: Terrain,
  ) {
    const frame = new Frame(home.location);
    for (const km of RINGS_KM) {
      for (let bearing = 0; bearing < BEARINGS; bearing++) this.points.push(pointAt(frame, bearing, km));
    }
    this.atHome = new Array(this.points.length);
    // Most points lie inside a ring that is short of the border and wholly at home, and need no test of their own.
    const { distanceKm } = borderPosition(home.location, home.border);
    const isWhollyAtHome = (ring: number): boolean =>
      Array.from({ length: BEARINGS }).every((_, bearing) => this.isAtHome(ring * BEARINGS + bearing));
    let ring = RINGS_KM.findLastIndex((km) => km < distanceKm);
    while (ring > 0 && !isWhollyAtHome(ring)) ring -= RINGS_TO_HALVE;
    this.atHome.fill(true, 0, Math.max(0, ring) * BEARINGS);
  }

  isAtHome(point: number): boolean {
    const { country, border } = this.home;
    return (this.atHome[point] ??= countryAt(toLocation(this.points[point]), border) === country);
  }

  /** For 0 dBW. */
  pathsOf(cell: Cell): BarePaths {
    const key = `${cell.centreMHz} ${cell.antenna.heightM} ${cell.antenna.effectiveHeightsM?.join()}`;
    let paths = this.paths.get(key);
    if (!paths) {
      const source = { location: this.home.location, cell: { ...cell, erpDbw: 0 } };
      this.paths.set(key, (paths = barePaths(source, HANDSET, this.points, this.terrain)));
    }
    return paths;
  }
}

/** What one cell serves today, and how much of that its changed forms would lose. New ground counts for nothing. */
export class Coverage {
  readonly servedKm2: number = 0;
  private readonly served: number[] = [];
  private readonly areasKm2: number[] = [];
  private readonly neededDbuVm: number;
  /** How many of the served points make up the core. */
  private readonly coreCount: number = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly cell: Cell,
    servedLevelDbm: number,
  ) {
    const subcarriersDb = 10 * Math.log10(SUBCARRIERS_PER_MHZ * cell.bandwidthMHz);
    this.neededDbuVm = servedLevelDbm + DBM_TO_DBUVM + 20 * Math.log10(cell.centreMHz) + subcarriersDb;
    for (const point of this.pointsServedBy(cell)) {
      const areaKm2 = AREAS_KM2[Math.floor(point / BEARINGS)];
      this.served.push(point);
      this.areasKm2.push(areaKm2);
      this.servedKm2 += areaKm2;
    }
    for (let coreKm2 = 0; coreKm2 < CORE_SHARE * this.servedKm2;) coreKm2 += this.areasKm2[this.coreCount++];
  }

  /**
   * The lost share with that form's antenna, at the cell's own e.r.p. or any lower step of power. One pass sorts the
   * points by the e.r.p. that each needs, so the share at each power is only looked up. Without the core it is
   * several times quicker, and can only be too low.
   */
  lossCurve(form: Cell, { withCore }: { withCore: boolean }): (erpDbw: number) => number {
    const { served, areasKm2, neededDbuVm, servedKm2 } = this;
    const ownDbw = this.cell.erpDbw;
    const { fieldsDbuVm, bearingsDeg, depressionsDeg } = this.surroundings.pathsOf(form);
    const beam = new Beam(form.antenna);
    const topStep = Math.ceil(ownDbw * STEPS_PER_DB);
    const lostKm2 = new Float32Array(topStep - RANGES.erpDbw.min * STEPS_PER_DB + 2);
    for (let at = withCore ? 0 : this.coreCount; at < served.length; at++) {
      const point = served[at];
      const leastDbw = neededDbuVm - fieldsDbuVm[point] + lossDb(beam, bearingsDeg[point], depressionsDeg[point]);
      // A point is lost from so many steps below the top, and from none if the cell's own power is too little.
      const steps = leastDbw > ownDbw ? 0 : topStep - Math.ceil(leastDbw * STEPS_PER_DB) + 1;
      if (steps < lostKm2.length) lostKm2[steps] += areasKm2[at];
    }
    for (let steps = 1; steps < lostKm2.length; steps++) lostKm2[steps] += lostKm2[steps - 1];
    return (erpDbw) => {
      const steps = erpDbw >= ownDbw ? 0 : topStep - Math.round(erpDbw * STEPS_PER_DB);
      return servedKm2 === 0 ? 0 : Math.min(1, lostKm2[Math.min(steps, lostKm2.length - 1)] / servedKm2);
    };
  }

  lostShare(changed: Cell): number {
    return this.lossCurve(changed, { withCore: true })(changed.erpDbw);
  }

  /** The furthest served point on each bearing, to 10 m. */
  reachKm(form: Cell): number[] {
    const reachKm = new Array<number>(BEARINGS).fill(0);
    for (const point of form === this.cell ? this.served : this.pointsServedBy(form))
      reachKm[point % BEARINGS] = Math.round(100 * RINGS_KM[Math.floor(point / BEARINGS)]) / 100;
    return reachKm;
  }

  private pointsServedBy(form: Cell): number[] {
    const { surroundings, neededDbuVm } = this;
    const { fieldsDbuVm, bearingsDeg, depressionsDeg } = surroundings.pathsOf(form);
    const beam = new Beam(form.antenna);
    const points: number[] = [];
    for (let point = 0; point < fieldsDbuVm.length; point++) {
      const inMainBeamDbw = neededDbuVm - fieldsDbuVm[point];
      if (inMainBeamDbw > form.erpDbw) continue;
      const leastDbw = inMainBeamDbw + lossDb(beam, bearingsDeg[point], depressionsDeg[point]);
      if (leastDbw <= form.erpDbw && surroundings.isAtHome(point)) points.push(point);
    }
    return points;
  }
}
