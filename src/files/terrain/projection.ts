import { GEOGRAPHIC_CODES, gridOf, mercator } from '../values/epsg';
import { broken, type Bounds, type Raster } from './raster';

export type GeoKeys = Partial<Record<string, unknown>>;

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const TRANSVERSE_MERCATOR = 1;
const METRE = 9001;
const SEMI_MAJOR_AXIS_M = 6_378_137;
const ADVICE = 'convert it to EPSG:4326, 25833 or 3006';

function byParameters(keys: GeoKeys): string | null {
  if (keys.ProjCoordTransGeoKey !== TRANSVERSE_MERCATOR) return null;
  const values = [
    keys.ProjNatOriginLongGeoKey,
    keys.ProjScaleAtNatOriginGeoKey,
    keys.ProjFalseEastingGeoKey,
    keys.ProjFalseNorthingGeoKey ?? 0,
    keys.ProjNatOriginLatGeoKey ?? 0,
  ].map(Number) as Parameters<typeof mercator>;
  return values.every(Number.isFinite) ? mercator(...values) : null;
}

function checkDatum(keys: GeoKeys): void {
  const code = Number(keys.GeographicTypeGeoKey ?? USER_DEFINED);
  if (code === USER_DEFINED ? keys.GeogSemiMajorAxisGeoKey === SEMI_MAJOR_AXIS_M : GEOGRAPHIC_CODES.includes(code))
    return;
  broken(`its datum ${code === USER_DEFINED ? 'is not known' : `EPSG:${code} is not supported`}; ${ADVICE}`);
}

/** A proj4 definition, or null for degrees. Older datums are refused: they lie some 200 m off. */
export function projectionOf(keys: GeoKeys): string | null {
  if ((keys.VerticalUnitsGeoKey ?? METRE) !== METRE) broken('its heights are not in metres');
  if (keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL) {
    checkDatum(keys);
    return null;
  }
  if ((keys.ProjLinearUnitsGeoKey ?? METRE) !== METRE) broken('its coordinates are not in metres');
  const code = Number(keys.ProjectedCSTypeGeoKey ?? USER_DEFINED);
  if (code !== USER_DEFINED)
    return gridOf(code) ?? broken(`its coordinate system EPSG:${code} is not supported; ${ADVICE}`);
  checkDatum(keys);
  return (
    gridOf(Number(keys.ProjectionGeoKey)) ?? byParameters(keys) ?? broken(`its projection is not supported; ${ADVICE}`)
  );
}

export interface Converter {
  forward(longitudeLatitude: number[]): number[];
  inverse(xy: number[]): number[];
}

const converters = new Map<string, Converter>();

export function converterFor(projection: string): Converter {
  let converter = converters.get(projection);
  if (!converter) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- most models are in degrees, and need not load it
    const proj4 = require('proj4') as (definition: string) => Converter;
    converter = proj4(projection);
    converters.set(projection, converter);
  }
  return converter;
}

const OUTLINE_STEPS = 16;
/** A projected edge bulges between the points that are tried. */
const BULGE = 0.005;

/** Holds every point within one step of a sample. */
export function boundsOf({ projection, firstX, firstY, stepX, stepY, columns, rows }: Raster): Bounds {
  const box = {
    west: firstX - stepX,
    east: firstX + columns * stepX,
    north: firstY + stepY,
    south: firstY - rows * stepY,
  };
  if (projection === null) return box;
  const converter = converterFor(projection);
  const outline = Array.from({ length: OUTLINE_STEPS + 1 }, (_, step) => {
    const x = box.west + ((box.east - box.west) * step) / OUTLINE_STEPS;
    const y = box.south + ((box.north - box.south) * step) / OUTLINE_STEPS;
    return [
      [x, box.south],
      [x, box.north],
      [box.west, y],
      [box.east, y],
    ];
  })
    .flat()
    .map((xy) => converter.inverse(xy));
  const span = (values: number[]): [number, number] => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return [low - BULGE * (high - low), high + BULGE * (high - low)];
  };
  const [west, east] = span(outline.map(([longitude]) => longitude));
  const [south, north] = span(outline.map(([, latitude]) => latitude));
  return { south, north, west, east };
}
