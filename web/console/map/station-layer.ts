import * as L from 'leaflet';
import type { LocationInput } from '../../generated/operations';
import { LOOKS, lookOf, type Judged, type Look } from '../ui/outcome';
import { latLngOf } from './border-map';

/** A station or a cell, as a map shows it. */
export type Point = LocationInput & Judged & { name: string; marginDb: number | null };

const SHAPE_BOX = 12;
const SPRITE_BOX = 16;
const REACH_PX = 9;
/** Marks that lie closer would hide each other, so only the worst is drawn. */
const CROWDED_PX = 4;

function spriteOf({ shape, colour, provisional }: Look, sidePx: number): HTMLCanvasElement {
  const sprite = Object.assign(document.createElement('canvas'), { width: sidePx, height: sidePx });
  const pen = sprite.getContext('2d') as CanvasRenderingContext2D;
  const path = new Path2D(shape);
  pen.scale(sidePx / SPRITE_BOX, sidePx / SPRITE_BOX);
  pen.translate((SPRITE_BOX - SHAPE_BOX) / 2, (SPRITE_BOX - SHAPE_BOX) / 2);
  Object.assign(pen, {
    lineJoin: 'round',
    lineWidth: 2,
    strokeStyle: provisional ? colour : '#fff',
    fillStyle: provisional ? '#fff' : colour,
  });
  if (provisional) pen.fill(path);
  pen.stroke(path);
  if (!provisional) pen.fill(path);
  return sprite;
}

/** All stations on one canvas: a marker for each would stall the page at a few thousand. */
export class StationLayer<Marked extends Point> extends L.Layer {
  private readonly canvas = L.DomUtil.create('canvas', 'stations');
  /** Worst first. `at` is in pixels at zoom 0. */
  private readonly marks: { station: Marked; rank: number; at: L.Point }[];
  private visible: { station: Marked; rank: number; x: number; y: number }[] = [];
  private frame = 0;

  constructor(stations: readonly Marked[]) {
    super();
    this.marks = stations
      .map((station) => ({
        station,
        rank: LOOKS.indexOf(lookOf(station)),
        at: L.CRS.EPSG3857.latLngToPoint(latLngOf(station), 0),
      }))
      .sort((a, b) => a.rank - b.rank);
  }

  override onAdd(map: L.Map): this {
    map.getPanes().overlayPane.append(this.canvas);
    this.draw();
    return this;
  }

  override onRemove(): this {
    cancelAnimationFrame(this.frame);
    this.canvas.remove();
    return this;
  }

  override getEvents(): Record<string, () => void> {
    const redraw = (): void => {
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(() => this.draw());
    };
    // While it is dragged, the canvas moves with the map.
    return { zoom: redraw, moveend: redraw, resize: redraw };
  }

  /** The nearest station, or of those at one place the worst. */
  stationAt(point: L.Point): Marked | undefined {
    let nearest: Marked | undefined;
    let leastPx = REACH_PX;
    for (const { station, x, y } of this.visible) {
      const distancePx = Math.hypot(x - point.x, y - point.y);
      if (distancePx < leastPx) [nearest, leastPx] = [station, distancePx];
    }
    return nearest;
  }

  private draw(): void {
    const { canvas, _map: map } = this;
    const size = map.getSize();
    const ratio = devicePixelRatio;
    // It reaches beyond the view, so that a drag does not bare an empty edge.
    const margin = size.divideBy(3).round();
    const full = size.add(margin.multiplyBy(2));
    Object.assign(canvas, { width: full.x * ratio, height: full.y * ratio });
    Object.assign(canvas.style, { width: `${full.x}px`, height: `${full.y}px` });
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint(margin.multiplyBy(-1)));

    const scale = 2 ** map.getZoom();
    const corner = map.getPixelBounds().getTopLeft();
    const sidePx = Math.round(ratio * Math.min(20, Math.max(11, 2.2 * map.getZoom())));
    const sprites = LOOKS.map((look) => spriteOf(look, sidePx));
    const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.visible = [];
    const taken = new Set<number>();
    for (const { station, rank, at } of this.marks) {
      const [x, y] = [at.x * scale - corner.x, at.y * scale - corner.y];
      if (x < -margin.x || y < -margin.y || x > size.x + margin.x || y > size.y + margin.y) continue;
      const spot = Math.floor((y + margin.y) / CROWDED_PX) * full.x + Math.floor((x + margin.x) / CROWDED_PX);
      if (!taken.has(spot)) this.visible.push({ station, rank, x, y });
      taken.add(spot);
    }
    for (const { rank, x, y } of this.visible.toReversed()) {
      pen.drawImage(
        sprites[rank],
        Math.round((x + margin.x) * ratio - sidePx / 2),
        Math.round((y + margin.y) * ratio - sidePx / 2),
      );
    }
  }
}
