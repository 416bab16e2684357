import type { Bounds, Raster } from '../../files/terrain/raster';
import { SLACK, type Grid } from './grid';
import { Layer } from './layer';
import type { Window } from './window';

export const SQUARES_PER_DEGREE = 4;
const METRES_PER_DEGREE = 111_200;

/** The files that touch one square of latitude and longitude. */
export interface Square {
  /** Finest first. */
  layers: Layer[];
  /** Files that nothing outranks anywhere in the square, so that they can be read without asking the others. */
  unrivalled: Set<Grid>;
  /** Shortcuts to the blocks that were last read here, newest first. */
  windows: Window[];
}

/** From north to south, since files in degrees thin their columns towards the pole but keep their rows. */
function spacingMm({ projection, stepY }: Raster): number {
  return Math.round(1000 * stepY * (projection === null ? METRES_PER_DEGREE : 1));
}

export function intersects(a: Bounds, b: Bounds): boolean {
  return a.west < b.east && b.west < a.east && a.south < b.north && b.south < a.north;
}

/** Among a file's samples, in its own coordinates, less a hair, so that tiles which share an edge do not overlap. */
function interiorOf({ firstX, firstY, stepX, stepY, columns, rows }: Raster): Bounds {
  return {
    west: firstX + SLACK * stepX,
    east: firstX + (columns - 1 - SLACK) * stepX,
    north: firstY - SLACK * stepY,
    south: firstY - (rows - 1 - SLACK) * stepY,
  };
}

function unrivalledAmong(layers: readonly Layer[]): Set<Grid> {
  const grids = layers[0]?.grids ?? [];
  const interiors = grids.map(({ raster }) => interiorOf(raster));
  return new Set(
    grids.filter((_, at) => !interiors.slice(0, at).some((earlier) => intersects(earlier, interiors[at]))),
  );
}

/** `up` and `across` count squares from the equator and from Greenwich. */
export function squareOf(up: number, across: number, candidates: readonly Grid[]): Square {
  const [south, north, west, east] = [up, up + 1, across, across + 1].map((count) => count / SQUARES_PER_DEGREE);
  const bounds = { south, north, west, east };
  const groups = new Map<string, Grid[]>();
  const touching = candidates.filter(({ file }) => intersects(file.bounds, bounds));
  for (const grid of touching.sort((a, b) => spacingMm(a.raster) - spacingMm(b.raster))) {
    const key = `${spacingMm(grid.raster)} ${grid.raster.projection}`;
    groups.set(key, [...(groups.get(key) ?? []), grid]);
  }
  const layers = [...groups.values()].map((grids) => new Layer(grids, bounds));
  return { layers, unrivalled: unrivalledAmong(layers), windows: [] };
}
