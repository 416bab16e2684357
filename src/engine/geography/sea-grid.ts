import { shippedCoast, type Coast } from './coast';
import { Frame } from './frame';
import { RAD_PER_DEG, type Vector } from './geodesy';
import { once } from './shipped';

const CELL_KM = 2;
/** Edges are marked at points this far apart. */
const MARK_KM = 0.5;
/** From a point to its cell's centre, from the sea to a wet cell's centre, and between marks. */
const MARGIN_KM = CELL_KM * Math.SQRT2 + MARK_KM / 2 + 0.01;
// Distances are summed in steps of 5 straight and 7 diagonal, which is at most 1.08 times five times the true one.
const STRAIGHT = 5;
const DIAGONAL = 7;
const KM_PER_UNIT = CELL_KM / STRAIGHT / 1.08;
const FAR = 60_000;
/** Steps that count as sea grow with the distance, as the wedge does. */
const WET_STEP_GROWTH = 0.02;

/** A coarse lower bound on the distance to the sea, from a raster in one plane. Projecting only shortens distances. */
export class SeaGrid {
  private readonly frame = new Frame({ latitude: 64, longitude: 15 });
  private readonly westKm: number;
  private readonly southKm: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly units: Uint16Array;

  constructor({ xyz, runs }: Coast) {
    const [eastsKm, northsKm] = project(this.frame, xyz);
    // A rim of two dry cells keeps every neighbour inside the array.
    this.westKm = least(eastsKm, 1) - 2 * CELL_KM;
    this.southKm = least(northsKm, 1) - 2 * CELL_KM;
    this.columns = Math.ceil((-least(eastsKm, -1) - this.westKm) / CELL_KM) + 2;
    this.rows = Math.ceil((-least(northsKm, -1) - this.southKm) / CELL_KM) + 2;
    this.units = new Uint16Array(this.columns * this.rows).fill(FAR);
    const flips = new Uint8Array(this.units.length);
    for (let run = 0; run < runs.length; run += 2) {
      for (let at = runs[run]; at < runs[run + 1]; at++) this.mark(eastsKm, northsKm, at, flips);
    }
    this.flood(flips);
    this.spread(1);
    this.spread(-1);
  }

  clearKm({ x, y, z }: Vector): number {
    return this.clearAtKm(this.frame.eastKm(x, y), this.frame.northKm(x, y, z));
  }

  /** A length of sea, along the axis of a wedge in the site's plane, that no path in the wedge exceeds. */
  mostSeaKm(site: Frame, fromDeg: number, toDeg: number, endKm: number): number {
    const axisRad = ((fromDeg + toDeg) / 2) * RAD_PER_DEG;
    const spread = Math.tan(((toDeg - fromDeg) / 2) * RAD_PER_DEG);
    const stretch = site.stretch(endKm * (1 + spread));
    // In the raster the axis is a parabola, to within 30 m.
    const { frame } = this;
    const start = site.origin;
    const middle = site.vectorAt((Math.sin(axisRad) * endKm) / 2, (Math.cos(axisRad) * endKm) / 2);
    const end = site.vectorAt(Math.sin(axisRad) * endKm, Math.cos(axisRad) * endKm);
    const east = frame.eastKm(start.x, start.y);
    const north = frame.northKm(start.x, start.y, start.z);
    const eastBend = 2 * (east + frame.eastKm(end.x, end.y) - 2 * frame.eastKm(middle.x, middle.y));
    const northBend =
      2 * (north + frame.northKm(end.x, end.y, end.z) - 2 * frame.northKm(middle.x, middle.y, middle.z));
    const eastRate = frame.eastKm(end.x, end.y) - east - eastBend;
    const northRate = frame.northKm(end.x, end.y, end.z) - north - northBend;

    // Each step waits for the one before, so the divisions are kept out of the loop.
    const perKm = 1 / endKm;
    const dryPerClear = 1 / (stretch * (1 + spread));
    const lostPerKm = spread / (1 + spread);
    let seaKm = 0;
    for (let km = 0; km < endKm;) {
      const along = km * perKm;
      const clearKm = this.clearAtKm(
        east + along * (eastRate + along * eastBend),
        north + along * (northRate + along * northBend),
      );
      const dryKm = (clearKm - 0.1) * dryPerClear - lostPerKm * km;
      if (dryKm >= CELL_KM / 2) {
        km += dryKm;
      } else {
        const wetKm = CELL_KM + WET_STEP_GROWTH * km;
        seaKm += Math.min(wetKm, endKm - km);
        km += wetKm;
      }
    }
    return seaKm;
  }

  /** Outside the raster the nearest cell stands in, which is nearer to all sea. */
  private clearAtKm(eastKm: number, northKm: number): number {
    const column = Math.min(this.columns - 2, Math.max(1, ((eastKm - this.westKm) / CELL_KM) | 0));
    const row = Math.min(this.rows - 2, Math.max(1, ((northKm - this.southKm) / CELL_KM) | 0));
    return this.units[row * this.columns + column] * KM_PER_UNIT - MARGIN_KM;
  }

  /** Wets the cells along an edge, and notes where it crosses the middle of a row. */
  private mark(eastsKm: Float64Array, northsKm: Float64Array, vertex: number, flips: Uint8Array): void {
    const { units, columns } = this;
    const x = (eastsKm[vertex] - this.westKm) / CELL_KM;
    const y = (northsKm[vertex] - this.southKm) / CELL_KM;
    const toY = (northsKm[vertex + 1] - this.southKm) / CELL_KM;
    const dx = (eastsKm[vertex + 1] - this.westKm) / CELL_KM - x;
    const dy = toY - y;
    const marks = Math.ceil((Math.sqrt(dx * dx + dy * dy) * CELL_KM) / MARK_KM);
    for (let mark = 0; mark < marks; mark++)
      units[((y + (dy * mark) / marks) | 0) * columns + ((x + (dx * mark) / marks) | 0)] = 0;
    for (let row = (Math.min(y, toY) + 0.5) | 0; row < ((Math.max(y, toY) + 0.5) | 0); row++) {
      flips[row * columns + ((x + (dx * (row + 0.5 - y)) / dy + 0.5) | 0)] ^= 1;
    }
  }

  /** Wets the cells whose centres are at sea. Every row ends dry, as it starts. */
  private flood(flips: Uint8Array): void {
    for (let at = 0, isWet = 0; at < flips.length; at++) if ((isWet ^= flips[at])) this.units[at] = 0;
  }

  /** One of a chamfer transform's two passes. */
  private spread(direction: 1 | -1): void {
    for (let row = 1; row < this.rows - 1; row++) this.spreadRow(direction > 0 ? row : this.rows - 1 - row, direction);
  }

  private spreadRow(row: number, direction: number): void {
    const { units, columns } = this;
    const back = direction * columns;
    for (let left = columns - 2, at = row * columns + (direction > 0 ? 1 : left); left > 0; left--, at += direction) {
      const straight = Math.min(units[at - direction], units[at - back]) + STRAIGHT;
      const diagonal = Math.min(units[at - back - 1], units[at - back + 1]) + DIAGONAL;
      units[at] = Math.min(units[at], straight, diagonal);
    }
  }
}

function project(frame: Frame, xyz: Float64Array): [eastsKm: Float64Array, northsKm: Float64Array] {
  const eastsKm = new Float64Array(xyz.length / 3);
  const northsKm = new Float64Array(eastsKm.length);
  for (let at = 0; at < eastsKm.length; at++) {
    eastsKm[at] = frame.eastKm(xyz[3 * at], xyz[3 * at + 1]);
    northsKm[at] = frame.northKm(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]);
  }
  return [eastsKm, northsKm];
}

function least(values: Float64Array, sign: number): number {
  let lowest = Infinity;
  for (let at = 0; at < values.length; at++) if (sign * values[at] < lowest) lowest = sign * values[at];
  return lowest;
}

export const shippedSeaGrid = once(() => new SeaGrid(shippedCoast()));
