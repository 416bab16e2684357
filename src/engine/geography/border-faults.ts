import { fault, rangeFaults, type Fault } from '../faults';
import type { BorderCoordinates } from '../types';
import { chordKm, locationOf, toVector, type LonLat } from './geodesy';
import { Line } from './line';
import { borderLine } from './lines';

export const MAX_BORDER_POINTS = 20_000;
/** A surveyed line differs from the shipped one by metres. One that strays this far is another line, or a mistake. */
export const MAX_BORDER_SHIFT_KM = 10;
const MAX_LENGTH_FACTOR = 1.5;
const MAX_FAULTS = 10;

function pointFaults(point: Readonly<LonLat>, at: number): Fault[] {
  const field = [String(at)];
  if (!Array.isArray(point) || point.length !== 2 || point.some((value) => typeof value !== 'number')) {
    return [fault(field, 'Must be a pair of longitude and latitude.')];
  }
  return [
    ...rangeFaults([...field, '0'], point[0], { min: -180, max: 180, unit: 'degrees' }),
    ...rangeFaults([...field, '1'], point[1], { min: -90, max: 90, unit: 'degrees' }),
  ];
}

function describe(line: Line, position: number): string {
  const { latitude, longitude } = line.locationAt(position);
  return `${latitude.toFixed(3)}° N ${longitude.toFixed(3)}° E`;
}

/** The first place, tried about every kilometre, where `line` is far from `other`. */
function strayPosition(line: Line, other: Line): number | null {
  for (let km = 0; km < line.lengthKm + 1; km++) {
    const position = line.positionAt(km);
    if (other.nearest(line.vectorAt(position), MAX_BORDER_SHIFT_KM).position < 0) return position;
  }
  return null;
}

function turn(a: Readonly<LonLat>, b: Readonly<LonLat>, c: Readonly<LonLat>): number {
  return Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
}

/** A point where two segments that are not neighbours cross or touch, found by a sweep from south to north. */
function selfCrossing(border: BorderCoordinates): Readonly<LonLat> | null {
  const points = border.filter(
    (point, at) => at === 0 || point[0] !== border[at - 1][0] || point[1] !== border[at - 1][1],
  );
  const segments = points
    .slice(1)
    .map((to, at) => {
      const from = points[at];
      const [west, east] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
      return { at, from, to, west, east, south: Math.min(from[1], to[1]), north: Math.max(from[1], to[1]) };
    })
    .sort((a, b) => a.south - b.south);
  for (const [rank, a] of segments.entries()) {
    for (let next = rank + 1; next < segments.length && segments[next].south <= a.north; next++) {
      const b = segments[next];
      if (Math.abs(a.at - b.at) < 2 || a.east < b.west || b.east < a.west) continue;
      const meet = turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) <= 0;
      if (meet && turn(b.from, b.to, a.from) * turn(b.from, b.to, a.to) <= 0) return a.from;
    }
  }
  return null;
}

function shapeProblem(border: BorderCoordinates): string | null {
  const shipped = borderLine();
  const vectors = border.map((point) => toVector(locationOf(point)));
  const stray = vectors.findIndex((vector) => shipped.nearest(vector, MAX_BORDER_SHIFT_KM).position < 0);
  if (stray >= 0) {
    return `Point ${stray} (${border[stray].join(', ')}) is over ${MAX_BORDER_SHIFT_KM} km from the shipped border. Give longitude, then latitude.`;
  }
  if (border[0][1] <= border[border.length - 1][1]) return 'Must run from north to south.';
  const lengthKm = vectors.reduce((sum, vector, at) => sum + chordKm(vector, vectors[Math.max(0, at - 1)]), 0);
  if (lengthKm > MAX_LENGTH_FACTOR * shipped.lengthKm) {
    return `Is ${Math.round(lengthKm)} km long, and the shipped border ${Math.round(shipped.lengthKm)} km.`;
  }
  const line = new Line([border]);
  const missed = strayPosition(shipped, line);
  if (missed !== null) {
    return `Must cover the whole border, the sea boundary too, but is over ${MAX_BORDER_SHIFT_KM} km from ${describe(shipped, missed)}.`;
  }
  const astray = strayPosition(line, shipped);
  if (astray !== null) return `Is over ${MAX_BORDER_SHIFT_KM} km from the shipped border at ${describe(line, astray)}.`;
  const crossing = selfCrossing(border);
  return crossing && `Crosses itself near ${crossing[1]}° N ${crossing[0]}° E.`;
}

/** Reasons to refuse an administration's own line. Their paths are relative to the list of points. */
export function borderFaults(border: BorderCoordinates): Fault[] {
  if (border.length < 2 || border.length > MAX_BORDER_POINTS) {
    return [fault([], `Must hold from 2 to ${MAX_BORDER_POINTS} points, not ${border.length}.`)];
  }
  const faults = border.flatMap(pointFaults);
  if (faults.length > 0) return faults.slice(0, MAX_FAULTS);
  const problem = shapeProblem(border);
  return problem ? [fault([], problem)] : [];
}
