import type { LonLat } from '../../src/engine/geography/geodesy';

export type Ring = LonLat[];
type FillRule = 'EvenOdd' | 'NonZero' | 'Positive';
type WholePath = { x: number; y: number }[];

/** The part of clipper2-ts that is used. */
interface Clipper2 {
  FillRule: Record<FillRule, number>;
  Clipper: {
    union(subject: WholePath[], rule: number): WholePath[];
    intersect(subject: WholePath[], clip: WholePath[], rule: number): WholePath[];
    area(path: WholePath): number;
    pointInPolygon(point: WholePath[number], path: WholePath): number;
  };
  PointInPolygonResult: { IsOutside: number };
}

const UNITS_PER_DEG = 1e6;

/** Set operations on rings in degrees. They give GeoJSON polygons: closed rings, the outer one first and anticlockwise. */
export function clipperFrom({ Clipper, FillRule, PointInPolygonResult }: Clipper2) {
  const toWhole = (rings: Ring[]): WholePath[] =>
    rings.map((ring) => ring.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_DEG), y: Math.round(y * UNITS_PER_DEG) })));
  const toRing = (path: WholePath): Ring =>
    [...path, path[0]].map(({ x, y }) => [x / UNITS_PER_DEG, y / UNITS_PER_DEG]);

  function toPolygons(paths: WholePath[]): Ring[][] {
    const outers = paths.filter((path) => Clipper.area(path) > 0).sort((a, b) => Clipper.area(a) - Clipper.area(b));
    const polygons = outers.map((outer) => [toRing(outer)]);
    for (const hole of paths.filter((path) => Clipper.area(path) < 0)) {
      const at = outers.findIndex((outer) => Clipper.pointInPolygon(hole[0], outer) !== PointInPolygonResult.IsOutside);
      polygons[at].push(toRing(hole));
    }
    return polygons;
  }

  return {
    union: (rings: Ring[], rule: FillRule) => toPolygons(Clipper.union(toWhole(rings), FillRule[rule])),
    intersect: (rings: Ring[], within: Ring[]) =>
      toPolygons(Clipper.intersect(toWhole(rings), toWhole(within), FillRule.EvenOdd)),
  };
}
