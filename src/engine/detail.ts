import { computeExposures } from './exposure';
import { refuse } from './faults';
import { chordKm, distanceAndBearing, toVector, type Vector } from './geography/geodesy';
import { lineIn } from './geography/lines';
import { DEG_PER_RAD, MAX_PATH_KM, MIN_PATH_KM } from './p1546/formulas';
import type { ModelStep } from './p1546/steps';
import { SiteView } from './search/site-view';
import { Target } from './search/target';
import { stepsOf } from './search/terrain/profile';
import type { Transmitter } from './search/transmitter';
import { receiverFor, transmittersAt } from './search/transmitters';
import {
  neighbourOf,
  type Cell,
  type ExposureSetting,
  type Location,
  type Receiver,
  type Site,
  type Terrain,
} from './types';

const MAX_PROFILE_POINTS = 1000;
const EVEN_POINTS = 200;
/** On each side of the peak, from this far out to the line's length. */
const PEAK_POINTS = 150;
const FIRST_OFFSET_KM = 0.02;

export interface ProfilePoint {
  distanceKm: number;
  /** Null without terrain, and in a gap on land. */
  groundM: number | null;
  sea: boolean;
}

export interface PathDetail {
  pathKm: number;
  bearingDeg: number;
  landKm: number;
  seaKm: number;
  antennaLossDb: number;
  fieldStrengthDbuVm: number;
  steps: ModelStep[];
  profile: ProfilePoint[];
}

export interface LinePoint {
  /** Along that line, from its northern end. */
  chainageKm: number;
  location: Location;
  fieldStrengthDbuVm: number;
}

function onlyCell({ cells }: Site): Cell {
  if (cells.length !== 1) refuse('cells', `Must hold one cell, not ${cells.length}.`);
  return cells[0];
}

/** Null beyond the model's 1,000 km. */
function targetAt(view: SiteView, to: Vector): Target | null {
  if (!(chordKm(view.frame.origin, to) <= MAX_PATH_KM)) return null;
  const target = view.aim(new Target(), to);
  return target.distanceKm <= MAX_PATH_KM ? target : null;
}

function fieldAt(transmitter: Transmitter, target: Target | null, steps?: ModelStep[]): number {
  return target ? transmitter.fieldAt(target, steps) : transmitter.fieldBeyondReach(steps);
}

/** Keeps both ends, and the highest point of each group between them. */
function thin(points: ProfilePoint[]): ProfilePoint[] {
  if (points.length <= MAX_PROFILE_POINTS) return points;
  const size = Math.ceil((points.length - 2) / (MAX_PROFILE_POINTS - 2));
  const kept = [points[0]];
  for (let at = 1; at < points.length - 1; at += size) {
    const group = points.slice(at, Math.min(at + size, points.length - 1));
    kept.push(group.reduce((best, each) => ((each.groundM ?? -Infinity) > (best.groundM ?? -Infinity) ? each : best)));
  }
  return [...kept, points[points.length - 1]];
}

function profileTo(view: SiteView, { eastKm, northKm, distanceKm }: Target, terrain?: Terrain | null): ProfilePoint[] {
  const { frame } = view;
  const isSea = view.seaAlong(eastKm, northKm, distanceKm);
  const steps = stepsOf(distanceKm);
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const km = (distanceKm * step) / steps;
    const share = frame.planeKm(km) / frame.planeKm(distanceKm);
    const { latitude, longitude } = frame.locate(eastKm * share, northKm * share);
    const heightM = terrain ? terrain.heightM(latitude, longitude) : null;
    const sea = isSea(km);
    return { distanceKm: km, groundM: Number.isNaN(heightM) ? (sea ? 0 : null) : heightM, sea };
  });
  return thin(points);
}

/**
 * One cell's path to one point, by the code that the search uses. Beyond the model's 1,000 km it has no profile, and
 * is the all-sea path that stands in for it.
 */
export function pathDetail(site: Site, setting: ExposureSetting, to: Location, terrain?: Terrain | null): PathDetail {
  const cell = onlyCell(site);
  const view = new SiteView(site.location);
  const transmitter = transmittersAt(view, terrain)(cell, receiverFor(setting, cell));
  const target = targetAt(view, toVector(to));
  const steps: ModelStep[] = [];
  const fieldStrengthDbuVm = fieldAt(transmitter, target, steps);
  const { distanceKm, bearingDeg } = target ?? distanceAndBearing(site.location, to);
  const seaKm = distanceKm * (target?.seaShare ?? 1);
  return {
    pathKm: distanceKm,
    bearingDeg,
    landKm: distanceKm - seaKm,
    seaKm,
    antennaLossDb: transmitter.lossDb,
    fieldStrengthDbuVm,
    steps,
    profile: target ? profileTo(view, target, terrain) : [],
  };
}

/** One cell's field along a line, for plots: evenly, then ever closer round the peak, and at the peak itself. */
export function fieldAlongLine(
  site: Site,
  setting: ExposureSetting,
  lineKm: number,
  terrain?: Terrain | null,
): LinePoint[] {
  const cell = onlyCell(site);
  const [{ location, fieldStrengthDbuVm }] = computeExposures(site, { ...setting, linesKm: [lineKm] }, terrain)[0]
    .lines;
  const line = lineIn(neighbourOf(site.country), lineKm, setting.border);
  const peakKm = line.chainageAt(line.nearest(toVector(location)).position);
  const chainagesKm = Array.from({ length: EVEN_POINTS }, (_, at) => (line.lengthKm * at) / (EVEN_POINTS - 1));
  for (let at = 0; at < PEAK_POINTS; at++) {
    const offsetKm = FIRST_OFFSET_KM * (line.lengthKm / FIRST_OFFSET_KM) ** (at / (PEAK_POINTS - 1));
    chainagesKm.push(...[peakKm - offsetKm, peakKm + offsetKm].filter((km) => km > 0 && km < line.lengthKm));
  }

  const view = new SiteView(site.location);
  const transmitter = transmittersAt(view, terrain)(cell, receiverFor(setting, cell));
  const points = [{ chainageKm: peakKm, location, fieldStrengthDbuVm }];
  for (const chainageKm of chainagesKm.filter((km) => Math.abs(km - peakKm) > 1e-6)) {
    const position = line.positionAt(chainageKm);
    const target = targetAt(view, line.vectorAt(position));
    if (!target) continue;
    points.push({ chainageKm, location: line.locationAt(position), fieldStrengthDbuVm: transmitter.fieldAt(target) });
  }
  return points.sort((a, b) => a.chainageKm - b.chainageKm);
}

/** Every cell's field at every point, as `[cell][point]`, at the percentage of time that the setting gives the cell. */
export function fieldsAtPoints(
  site: Site,
  setting: ExposureSetting,
  points: readonly { location: Location; receiverHeightM: number }[],
  terrain?: Terrain | null,
): number[][] {
  const view = new SiteView(site.location);
  const transmitterOf = transmittersAt(view, terrain);
  const targets = points.map(({ location }) => targetAt(view, toVector(location)));
  return site.cells.map((cell) => {
    const { timePercent } = receiverFor(setting, cell);
    return points.map(({ receiverHeightM }, at) =>
      fieldAt(transmitterOf(cell, { heightM: receiverHeightM, timePercent }), targets[at]),
    );
  });
}

/** Paths from one antenna, before its loss. Turning or tilting it changes none of this. */
export interface BarePaths {
  /** At the cell's e.r.p., as if each point lay in the main beam. */
  fieldsDbuVm: Float64Array;
  bearingsDeg: Float64Array;
  /** NaN where the direction is unknown: in a gap of the terrain, at the site itself, and beyond the model's reach. */
  depressionsDeg: Float64Array;
}

export function barePaths(
  { location, cell }: { location: Location; cell: Cell },
  receiver: Receiver,
  points: readonly Vector[],
  terrain?: Terrain | null,
): BarePaths {
  const view = new SiteView(location);
  const transmitter = transmittersAt(view, terrain)(cell, receiver);
  const [fieldsDbuVm, bearingsDeg, depressionsDeg] = [0, 0, NaN].map((first) =>
    new Float64Array(points.length).fill(first),
  );
  points.forEach((point, at) => {
    const target = targetAt(view, point);
    fieldsDbuVm[at] = fieldAt(transmitter, target) + transmitter.lossDb;
    if (!target || target.distanceKm <= MIN_PATH_KM) return;
    bearingsDeg[at] = target.bearingDeg;
    depressionsDeg[at] = Math.atan(transmitter.dropM / (1000 * target.distanceKm)) * DEG_PER_RAD;
  });
  return { fieldsDbuVm, bearingsDeg, depressionsDeg };
}
