import type { Converter } from 'proj4';
import type { Location } from '../../engine/types';
import { quote } from '../file-error';
import { keyOf, Unreadable } from './value';

/** An EPSG code. */
export type Crs = number;

const WGS84: Crs = 4326;
/** ETRS89 and SWEREF 99 lie within a metre of WGS84. */
const GEOGRAPHIC: readonly Crs[] = [WGS84, 4258, 4619];
const ZONES = [32, 33, 34, 35];
const GRIDS = new Map<Crs, string>([
  [3006, '+proj=utm +zone=33 +ellps=GRS80'],
  // Lantmäteriet's direct projection of RT 90 2.5 gon V from SWEREF 99, which needs no datum shift.
  [3021, '+proj=tmerc +lon_0=15.80628452944445 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711 +ellps=GRS80'],
  ...ZONES.map((zone): [Crs, string] => [25800 + zone, `+proj=utm +zone=${zone} +ellps=GRS80`]),
  ...ZONES.map((zone): [Crs, string] => [32600 + zone, `+proj=utm +zone=${zone} +ellps=WGS84`]),
]);
const NAMED = new Map<string, Crs>([
  ['wgs84', WGS84],
  ['sweref99tm', 3006],
  ['rt9025gonv', 3021],
]);

export function isGrid(crs: Crs): boolean {
  return GRIDS.has(crs);
}

/** `EPSG:3006`, `3006`, an OGC URN as in GeoJSON, or a name. */
export function parseCrs(text: string): Crs | Unreadable {
  const key = keyOf(text);
  const code = /^(?:(?:urn:ogc:def:crs:)?epsg[: ]*(?:[\d.]+:)?)?(\d{4,5})$/i.exec(text.slice(0, 80))?.[1];
  const zone = /^(?:etrs89|euref89)utm(?:zone|sone)?(\d\d)n?$/.exec(key)?.[1];
  const crs = key.endsWith('crs84') ? WGS84 : (NAMED.get(key) ?? (zone ? 25800 + Number(zone) : Number(code)));
  if (isGrid(crs) || GEOGRAPHIC.includes(crs)) return crs;
  const known = [...GEOGRAPHIC, ...GRIDS.keys()].join(', ');
  return new Unreadable(`${quote(text)} is not a known coordinate system. Use EPSG:${known}.`);
}

const converters = new Map<Crs, Converter>();

/** Null for a point that is far off the grid. */
export function fromGrid(crs: Crs, eastingM: number, northingM: number): Location | null {
  if (!(Math.abs(eastingM) < 3e6 && northingM > 0 && northingM < 9e6)) return null;
  let converter = converters.get(crs);
  if (!converter) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and most files are in degrees
    const proj4 = require('proj4') as (from: string, to: string) => Converter;
    converter = proj4(GRIDS.get(crs) as string, 'WGS84');
    converters.set(crs, converter);
  }
  const [longitude, latitude] = converter.forward([eastingM, northingM]);
  return Number.isFinite(latitude + longitude) ? { latitude, longitude } : null;
}
