import type { Converter } from 'proj4';
import type { Location } from '../../engine/types';
import { quote } from '../file-error';
import { GEOGRAPHIC_CODES, gridOf, mercator, SWEREF_LOCAL, utmZoneOf } from './epsg';
import { keyOf, Unreadable } from './value';

/** An EPSG code. */
export type Crs = number;

const WGS84: Crs = 4326;
const RT90: Crs = 3021;
/** Lantmäteriet's direct projection of RT 90 2.5 gon V from SWEREF 99, which needs no datum shift. */
const RT90_GRID = mercator(15.80628452944445, 1.00000561024, 1500064.274, -667.711);
/** The zones that Norway and Sweden lie in. */
export const UTM_ZONES = [31, 32, 33, 34, 35, 36];
const ADVICE =
  'Use EPSG:4326, 25831–25836 or 11021–11026 (UTM), 3006 (SWEREF 99 TM), 3007–3018 (its local zones) or 3021 (RT 90).';

export function crsOfZone(zone: number): Crs {
  return 25800 + zone;
}

function utmNames(zone: number): string[] {
  return ['', 'etrs89', 'euref89', 'eu89', 'wgs84'].flatMap((datum) =>
    ['utm', 'utmzone', 'utmsone', 'utmzon'].flatMap((utm) => [`${datum}${utm}${zone}`, `${datum}${utm}${zone}n`]),
  );
}

/** What headers and values call each grid, as `keyOf` leaves it. */
export const GRID_NAMES: ReadonlyMap<Crs, readonly string[]> = new Map([
  [3006, ['sweref99tm', 'sweref99', 'sweref']],
  [RT90, ['rt9025gonv', 'rt90']],
  ...UTM_ZONES.map((zone): [Crs, string[]] => [crsOfZone(zone), utmNames(zone)]),
  ...SWEREF_LOCAL.meridiansDeg.map((meridianDeg, at): [Crs, string[]] => [
    SWEREF_LOCAL.first + at,
    [`sweref99${Math.floor(meridianDeg)}${String((meridianDeg % 1) * 60).padStart(2, '0')}`],
  ]),
]);
/** "SWEREF 99" alone is also the name of the degrees, and a grid only beside an easting or northing. */
const NAMED = new Map<string, Crs>([
  ...[...GRID_NAMES].flatMap(([crs, names]) => names.map((name): [string, Crs] => [name, crs])),
  ...['wgs84', 'etrs89', 'euref89', 'sweref99', 'sweref'].map((name): [string, Crs] => [name, WGS84]),
]);

const definitions = new Map<Crs, string | null>([[RT90, RT90_GRID]]);

function definitionOf(crs: Crs): string | null {
  if (!definitions.has(crs)) definitions.set(crs, gridOf(crs));
  return definitions.get(crs) ?? null;
}

export function isGrid(crs: Crs): boolean {
  return definitionOf(crs) !== null;
}

/** Several codes name one grid, as EPSG:3006 and EPSG:25833 do. */
export function isSameGrid(a: Crs, b: Crs): boolean {
  return definitionOf(a) === definitionOf(b);
}

/** SWEREF 99 TM shares zone 33's grid, but spans the whole of Sweden, and so has no other zones. */
export function isZoned(crs: Crs): boolean {
  return utmZoneOf(crs) !== null && crs !== 3006 && crs !== 5845;
}

/** `EPSG:3006`, `3006`, an OGC URN as in GeoJSON, or a name. Of a compound system, the horizontal part counts. */
export function parseCrs(text: string): Crs | Unreadable {
  const code = /^(?:(?:urn:ogc:def:crs[:,](?:crs:)?)?epsg[: ]*(?:[\d.]+:)?)?(\d{4,5})(?:\+\d+|,crs:.*)?$/i.exec(
    text.slice(0, 120),
  )?.[1];
  const crs = code ? Number(code) : keyOf(text).endsWith('crs84') ? WGS84 : NAMED.get(keyOf(text));
  if (crs !== undefined && (GEOGRAPHIC_CODES.includes(crs) || isGrid(crs))) return crs;
  return new Unreadable(`${quote(text)} is not a known coordinate system. ${ADVICE}`);
}

const converters = new Map<Crs, Converter>();

/** Null for a point that is far off the grid. */
export function fromGrid(crs: Crs, eastingM: number, northingM: number): Location | null {
  if (!(Math.abs(eastingM) < 3e6 && northingM > 0 && northingM < 9e6)) return null;
  let converter = converters.get(crs);
  if (!converter) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and most files are in degrees
    const proj4 = require('proj4') as (from: string, to: string) => Converter;
    converter = proj4(definitionOf(crs) as string, 'WGS84');
    converters.set(crs, converter);
  }
  const [longitude, latitude] = converter.forward([eastingM, northingM]);
  return Number.isFinite(latitude + longitude) ? { latitude, longitude } : null;
}
