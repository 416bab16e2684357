import { shippedCoast } from '../../geography/coast';
import { Frame } from '../../geography/frame';
import type { Line } from '../../geography/line';
import { shippedSeaGrid } from '../../geography/sea-grid';
import type { Terrain } from '../../types';
import { MOST_SHARED_POINTS, pointsIn } from '../site-view';
import { Receivers } from './horizons';

/** Covers the rounding of a height to 32 bits. */
const SLACK_M = 0.01;

/**
 * The ground under the points that the search tries on a line. It follows from the terrain alone, so each span is read
 * once and serves every site.
 */
export class LineGround {
  /** A span's points are numbered from `MOST_SHARED_POINTS` times its own number. A short span leaves some unused. */
  readonly points: Receivers;
  /** For each span one receiver that stands for all: at its middle, and on its highest ground. */
  readonly spans: Receivers;
  /** The lowest and highest ground under each node of the line's tree. A gap makes them infinite. */
  readonly lowM: Float32Array;
  readonly highM: Float32Array;
  private readonly isRead: Uint8Array;
  /** For each span. NaN if any of its points has no known ground. */
  private readonly spanLowM: Float32Array;

  constructor(
    private readonly line: Line,
    private readonly terrain: Terrain,
  ) {
    // The line's last point counts as a span of its own.
    const spans = line.last + 1;
    this.points = new Receivers(spans * MOST_SHARED_POINTS);
    this.spans = new Receivers(spans);
    this.isRead = new Uint8Array(spans);
    this.spanLowM = new Float32Array(spans);
    this.lowM = new Float32Array(line.bulgesKm.length).fill(NaN);
    this.highM = new Float32Array(line.bulgesKm.length);
  }

  /** Reads a node's spans, and the one that starts at its end. */
  measure(node: number, first: number, last: number): void {
    const { lowM, highM } = this;
    if (!Number.isNaN(lowM[node])) return;
    if (last - first > 1) {
      this.measure(2 * node, first, (first + last) >> 1);
      this.measure(2 * node + 1, (first + last) >> 1, last);
      lowM[node] = Math.min(lowM[2 * node], lowM[2 * node + 1]);
      highM[node] = Math.max(highM[2 * node], highM[2 * node + 1]);
      return;
    }
    if (!this.isRead[first]) this.readSpan(first);
    if (!this.isRead[last]) this.readSpan(last);
    const endM = this.points.groundM[last * MOST_SHARED_POINTS];
    const lowestM = Math.min(this.spanLowM[first], endM);
    lowM[node] = Number.isNaN(lowestM) ? -Infinity : lowestM - SLACK_M;
    highM[node] = Number.isNaN(lowestM) ? Infinity : Math.max(this.spans.groundM[first], endM) + SLACK_M;
  }

  private readSpan(span: number): void {
    const { line, points, spans } = this;
    const first = span * MOST_SHARED_POINTS;
    const count = line.endsPart[span] ? 1 : pointsIn(line.spanKm(span));
    let seaAroundKm: number | undefined;
    let lowestM = Infinity;
    let highestM = -Infinity;
    let missing = 0;
    for (let point = 0; point < count; point++) {
      points.places.set(first + point, line.vectorAt(span + point / count));
      let heightM = this.terrain.heightM(points.places.latitude(first + point), points.places.longitude(first + point));
      if (Number.isNaN(heightM) && (seaAroundKm ??= this.seaAroundKm(span)) > 0) heightM = 0;
      if (Number.isNaN(heightM)) missing++;
      points.setGround(first + point, heightM, seaAroundKm ?? 0);
      lowestM = Math.min(lowestM, heightM);
      highestM = Math.max(highestM, heightM);
    }
    for (let point = count; point < MOST_SHARED_POINTS; point++) points.leaveOut(first + point);
    spans.places.copy(span, points.places, first + (count >> 1));
    spans.setGround(span, highestM, missing > 0 && missing < count ? NaN : (seaAroundKm ?? 0));
    this.spanLowM[span] = lowestM;
    this.isRead[span] = 1;
  }

  /** How far round each of a span's points all is sea: 0 on land, and NaN too near the coast to tell. */
  private seaAroundKm(span: number): number {
    const { line } = this;
    const start = line.vectorAt(span);
    const spanKm = line.endsPart[span] ? 0 : line.spanKm(span);
    if (shippedSeaGrid().clearKm(start) > spanKm) return 0;
    // The last metre covers the sag of the coast's chords.
    const coastKm = shippedCoast().distanceKm(start) - spanKm - 0.001;
    if (coastKm <= 0) return NaN;
    return shippedCoast().isSea(new Frame(line.locationAt(span))) ? coastKm : 0;
  }
}

const grounds = new WeakMap<Terrain, WeakMap<Line, LineGround>>();

export function groundUnder(line: Line, terrain: Terrain): LineGround {
  let lines = grounds.get(terrain);
  if (!lines) grounds.set(terrain, (lines = new WeakMap()));
  let ground = lines.get(line);
  if (!ground) lines.set(line, (ground = new LineGround(line, terrain)));
  return ground;
}
