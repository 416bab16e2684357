import { broken, type Bounds, type Raster } from './raster';

export type GeoKeys = Partial<Record<string, unknown>>;

/** WGS84, ETRS89 and SWEREF 99, with and without heights. They differ by less than a metre. */
const GEOGRAPHIC_CODES = [4326, 4979, 9518, 4258, 4937, 5942, 4619, 4977, 5628];
const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const TRANSVERSE_MERCATOR = 1;
const METRE = 9001;
const SEMI_MAJOR_AXIS_M = 6_378_137;
const SWEREF_LOCAL = {
  first: 3007,
  meridiansDeg: [12, 13.5, 15, 16.5, 18, 14.25, 15.75, 17.25, 18.75, 20.25, 21.75, 23.25],
};
/** SWEREF 99 TM alone and with RH 2000, whose grid is that of UTM zone 33. */
const SWEREF_TM = [3006, 5845];
/** Runs of EPSG codes for northern UTM zones. */
const UTM_RUNS = [
  { first: 32601, last: 32660, firstZone: 1 }, // WGS84
  { first: 25828, last: 25838, firstZone: 28 }, // ETRS89
  { first: 3040, last: 3049, firstZone: 28 }, // ETRS89, northing first
  { first: 5971, last: 5976, firstZone: 31 }, // ETRS89 with NN2000
  { first: 16001, last: 16060, firstZone: 1 }, // The bare projection, under a user-defined system
];
const ADVICE = 'convert it to EPSG:4326, 25833 or 3006';

function mercator(meridianDeg: number, scale: number, eastingM: number, northingM = 0, originDeg = 0): string {
  return `+proj=tmerc +lat_0=${originDeg} +lon_0=${meridianDeg} +k=${scale} +x_0=${eastingM} +y_0=${northingM} +ellps=GRS80 +units=m`;
}

function byCode(code: number): string | null {
  const run = UTM_RUNS.find(({ first, last }) => first <= code && code <= last);
  const zone = SWEREF_TM.includes(code) ? 33 : run && run.firstZone + code - run.first;
  if (zone) return mercator(6 * zone - 183, 0.9996, 500_000);
  const meridianDeg = SWEREF_LOCAL.meridiansDeg[code - SWEREF_LOCAL.first];
  return meridianDeg ? mercator(meridianDeg, 1, 150_000) : null;
}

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
    return byCode(code) ?? broken(`its coordinate system EPSG:${code} is not supported; ${ADVICE}`);
  checkDatum(keys);
  return (
    byCode(Number(keys.ProjectionGeoKey)) ?? byParameters(keys) ?? broken(`its projection is not supported; ${ADVICE}`)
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
