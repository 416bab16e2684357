import type { Location } from '../../engine/types';
import { locationFaults } from '../../engine/validate';
import { quote, refuseFile } from '../file-error';
import { lacking, list, type Field, type Has, type Unit } from '../table/field';
import { asNumber, keyword } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { parseCoordinate, type Axis } from '../values/coordinates';
import { crsOfZone, fromGrid, GRID_NAMES, isGrid, isSameGrid, isZoned, parseCrs, type Crs } from '../values/crs';
import { parseNumber } from '../values/numbers';
import { Unreadable } from '../values/value';
import { DEGREES, METRES } from './units';

const METRES_PER_DEGREE = 111_200;
/** Degrees with four decimals beside a grid position in whole metres. */
const SAME_PLACE_M = 10;

function angleUnit(letter: string): Unit {
  const spellings = [
    ...DEGREES.spellings,
    'wgs84',
    'degwgs84',
    'wgs84deg',
    'euref89',
    'etrs89',
    'sweref99',
    'dd',
    'decimal',
    'decimaldegrees',
  ];
  return { id: '', spellings: [...spellings, letter, `deg${letter}`] };
}

/** Under such a header, 60.1230 is as likely 60°12'30" as it is decimal degrees. */
const SEXAGESIMAL: Unit = { id: '', spellings: ['dms'] };

const ANGLE = { bare: 'first-unit', tolerance: 0.0001 } as const;
export const LATITUDE: Field = {
  ...ANGLE,
  name: 'latitude',
  aliases: list('lat, breddegrad, latitud, breddgrad, geometry latitude'),
  vagueAliases: list('lat d, latitude d, lat grad'),
  units: [angleUnit('n'), SEXAGESIMAL],
};
const LONGITUDE: Field = {
  ...ANGLE,
  name: 'longitude',
  aliases: list('lon, long, lng, lengdegrad, longitud, längdgrad, geometry longitude'),
  vagueAliases: list('lon d, long d, longitude d, lon grad'),
  units: [angleUnit('e'), SEXAGESIMAL],
};

function sixtiethsOf({ name, aliases }: Field, part: string, spellings: string): Field {
  return {
    name: `${name}_${part}`,
    aliases: [name, ...aliases].flatMap((axis) => list(spellings).map((spelling) => `${axis} ${spelling}`)),
    plausible: { min: 0, max: 60 },
  };
}

/** Registers keep an angle's minutes and seconds in columns of their own. */
const MINUTES_AND_SECONDS = new Map(
  [LATITUDE, LONGITUDE].map((axis) => [
    axis,
    [
      sixtiethsOf(axis, 'minutes', 'm, min, mins, minute, minutes, minutt, minutter, minut, minuter'),
      sixtiethsOf(axis, 'seconds', 's, sec, secs, second, seconds, sek, sekund, sekunder'),
    ],
  ]),
);

/** A header such as "Nord (UTM33)" names its grid where others name a unit. */
const GRID_OF_UNIT = new Map<Unit | null, Crs>(
  [...GRID_NAMES].map(([crs, names]) => [{ id: '', spellings: [...names, `epsg${crs}`] }, crs]),
);
const GRID = {
  units: [{ ...METRES, id: '' }, ...(GRID_OF_UNIT.keys() as Iterable<Unit>)],
  bare: 'first-unit',
  spare: true,
  tolerance: 1,
} as const;
const EASTING: Field = {
  ...GRID,
  name: 'easting',
  aliases: list('east, øst, østkoordinat, østlig, utm øst, utm east, e koordinat, geometry easting'),
  plausible: { min: -3e6, max: 3e6 },
};
const NORTHING: Field = {
  ...GRID,
  name: 'northing',
  aliases: list('north, nord, norr, nordkoordinat, nordlig, utm nord, utm north, n koordinat, geometry northing'),
  plausible: { min: 1e5, max: 9e6 },
};
const CRS: Field = {
  name: 'crs',
  aliases: list('epsg, srid, coordinate system, koordinatsystem, referansesystem, referenssystem, geometry crs'),
};

const ZONE_NUMBER = /^(?:utm|zone|sone|zon| )*(3[1-6]) ?[NUVW]?$/i;
const ZONE: Field = {
  name: 'utm_zone',
  aliases: list('utm sone, utm zon, utm'),
  vagueAliases: list('zone, sone, zon'),
  fits: (value) => ZONE_NUMBER.test(String(value)),
};

/** Metres of a grid, or degrees with decimals: not an offset on a roof. */
function isCoordinate(value: string | number): boolean {
  const read = typeof value === 'number' ? value : parseNumber(value);
  const number = read instanceof Unreadable ? NaN : typeof read === 'number' ? read : read.asDecimal;
  return Math.abs(number) > 10_000 || (number > 0 && number < 90 && !Number.isInteger(number));
}
// X is north to a Nordic surveyor, and east to a GIS. Here the northern figure is always the larger, which settles it.
const X: Field = {
  ...GRID,
  tolerance: 0,
  name: 'x',
  aliases: list('x koordinat, x coordinate, xcoord, point x, e'),
  fits: isCoordinate,
  plausible: { min: 0, max: 90 },
};
const Y: Field = { ...X, name: 'y', aliases: list('y koordinat, y coordinate, ycoord, point y, n') };
const POINT =
  /^(?:SRID=(\d+);)?(?:MULTI)?POINT ?(?:ZM|Z|M)? ?\(\(? ?([-+\d.e]+) ([-+\d.e]+)(?: [-+\d.e]+){0,2} ?\)\)?$/i;
const WKT: Field = {
  name: 'wkt',
  aliases: list('geometry, geom, the geom, wkt geom, geometri, position'),
  fits: (value) => POINT.test(String(value)),
};

export const POSITION_FIELDS = [
  LATITUDE,
  LONGITUDE,
  ...[...MINUTES_AND_SECONDS.values()].flat(),
  EASTING,
  NORTHING,
  X,
  Y,
  WKT,
  CRS,
  ZONE,
];

export function positionLacks(has: Has): string[] {
  const degrees = lacking(has, LATITUDE, LONGITUDE);
  const grid = lacking(has, EASTING, NORTHING);
  if (degrees.length === 0 || grid.length === 0 || (has(X) && has(Y)) || has(WKT)) return [];
  if (degrees.length === 1) return degrees;
  return grid.length === 1 ? grid : ['the position: latitude and longitude, or easting and northing'];
}

export function crsOption(text: string | null | undefined): Crs | null {
  const crs = text == null ? null : parseCrs(text.trim());
  return crs instanceof Unreadable ? refuseFile(crs.reason) : crs;
}

/** Good for the few metres by which two positions of one mast may differ. */
export function metresApart(a: Location, b: Location): number {
  const eastDeg = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(a.latitude - b.latitude, eastDeg) * METRES_PER_DEGREE;
}

export function describeLocation({ latitude, longitude }: Location): string {
  return `latitude ${Number(latitude.toFixed(6))}, longitude ${Number(longitude.toFixed(6))}`;
}

function asAngle(axis: Axis): Parser<number> {
  const parse = keyword((text) => parseCoordinate(text, axis));
  return (value, column) => {
    const { unit, header } = column.column;
    if (unit === SEXAGESIMAL && /^\d+[.,]\d+$/.test(String(value))) {
      const flag = `--column ${quote(`${header}=${axis}`)}`;
      return new Unreadable(
        `${quote(value)} is one number. Write it as 59°07'12.5", or say ${flag} if it is in decimal degrees.`,
      );
    }
    return typeof value === 'number' ? value : parse(value, column);
  };
}

const asLatitude = asAngle('latitude');
const asLongitude = asAngle('longitude');
const asCrs = keyword(parseCrs);

/** Degrees that have decimals are whole without their minutes and seconds. */
function readAngle(row: Row, axis: Field, parse: Parser<number>): number | null {
  const degrees = row.optional(axis, parse);
  const parts = MINUTES_AND_SECONDS.get(axis) as Field[];
  if (degrees === null || !Number.isInteger(degrees) || !parts.some((part) => row.table.has(part))) return degrees;
  const [minutes, seconds] = parts.map((part) => {
    const count = row.optional(part, asNumber) ?? 0;
    return count >= 0 && count < 60 ? count : (row.fault(part, `Must be from 0 to under 60, not ${count}.`) ?? 0);
  });
  if (seconds > 0 && !row.table.has(parts[0])) row.fault(parts[1], `There is no column for ${parts[0].name}.`);
  return (degrees * 3600 + minutes * 60 + seconds) / 3600;
}

function readDegrees(row: Row): Location | null {
  const latitude = readAngle(row, LATITUDE, asLatitude);
  const longitude = readAngle(row, LONGITUDE, asLongitude);
  if (latitude === null && longitude === null) return null;
  if (latitude === null || longitude === null) return row.missing(latitude === null ? LATITUDE : LONGITUDE);
  if (Math.abs(latitude) > 1000 && Math.abs(longitude) > 1000) {
    return row.fault(
      LATITUDE,
      `${latitude} is not in degrees. Name grid columns easting and northing, and give a crs.`,
    );
  }
  // Nowhere near either country is the longitude the larger.
  if (longitude > 53 && longitude < 73 && latitude > 3 && latitude < 33) {
    return row.fault(LATITUDE, `Latitude ${latitude} and longitude ${longitude} look swapped.`);
  }
  const faults = locationFaults({ latitude, longitude });
  row.adopt(faults, ({ field }) => (field[0] === 'latitude' ? LATITUDE : LONGITUDE));
  return faults.length === 0 ? { latitude, longitude } : null;
}

const asZone = keyword(
  (text) => Number(ZONE_NUMBER.exec(text)?.[1]) || new Unreadable(`${quote(text)} is not a UTM zone from 31 to 36.`),
);
const asPoint = keyword((text) => {
  const [, code, x, y] = POINT.exec(text) ?? [];
  const crs = code ? parseCrs(code) : null;
  if (crs instanceof Unreadable) return crs;
  const pair = [Number(x), Number(y)];
  return pair.every(Number.isFinite)
    ? { pair, crs }
    : new Unreadable(`${quote(text)} is not one point, such as POINT (12.28 60.2).`);
});

/** Two figures that are degrees or metres, and the field to blame. */
interface Pair {
  east: number;
  north: number;
  field: Field;
  /** Where the figures' own header or text names it. */
  crs: Crs | null;
}

function gridInHeader(row: Row, ...fields: Field[]): Crs | null {
  const [crs = null, other] = fields.flatMap(
    (field) => GRID_OF_UNIT.get(row.columnOf(field)?.column.unit ?? null) ?? [],
  );
  if (crs === null || other === undefined || other === crs) return crs;
  return refuseFile(`Columns ${fields.map((field) => quote(row.headerOf(field))).join(' and ')} name different grids.`);
}

function readPair(row: Row, first: Field, second: Field): Pair | null {
  const [east, north] = [row.optional(first, asNumber), row.optional(second, asNumber)];
  if (east === null && north === null) return null;
  if (east === null || north === null) return row.missing(east === null ? first : second);
  return { east, north, field: first, crs: gridInHeader(row, first, second) };
}

function inOrder(pair: Pair | null): Pair | null {
  return pair && pair.east > pair.north ? { ...pair, east: pair.north, north: pair.east } : pair;
}

function readPoint(row: Row): Pair | null {
  const point = row.optional(WKT, asPoint);
  return point && { east: point.pair[0], north: point.pair[1], field: WKT, crs: point.crs };
}

/** The row, the header and the user must agree, except that a row's zone refines a UTM grid given for the whole file. */
function gridOfRow(row: Row, pair: Pair, givenCrs: Crs | null): Crs | null {
  const [own, zone] = [row.optional(CRS, asCrs), row.optional(ZONE, asZone)];
  const isRefined = givenCrs !== null && zone !== null && isZoned(givenCrs);
  const claims = [
    { crs: isRefined ? null : givenCrs, field: pair.field, source: 'was given for the whole file' },
    { crs: pair.crs, field: pair.field, source: `column ${quote(row.headerOf(pair.field))} names` },
    { crs: own, field: CRS, source: `column ${quote(row.headerOf(CRS))} names` },
    { crs: zone && crsOfZone(zone), field: ZONE, source: '' },
  ].filter((claim): claim is typeof claim & { crs: Crs } => claim.crs !== null && isGrid(claim.crs));
  const other = claims.find(({ crs }) => !isSameGrid(crs, claims[0].crs));
  if (other)
    return row.fault(other.field, `EPSG:${other.crs} contradicts EPSG:${claims[0].crs}, which ${claims[0].source}.`);
  if (zone !== null) row.table.note(`Each row's grid is the UTM zone in column ${quote(row.headerOf(ZONE))}.`);
  else if (pair.crs !== null)
    row.table.note(`The grid is EPSG:${pair.crs}, as column ${quote(row.headerOf(pair.field))} says.`);
  return claims[0]?.crs ?? null;
}

function locate(row: Row, pair: Pair, givenCrs: Crs | null, hasOther: boolean): Location | null {
  const { east, north, field } = pair;
  if (Math.abs(east) <= 90 && Math.abs(north) <= 90) return { latitude: north, longitude: east };
  const crs = gridOfRow(row, pair, givenCrs);
  if (row.hasFault(CRS, ZONE, field)) return null;
  if (crs === null) {
    const need = 'Easting and northing need a grid, such as EPSG:3006, in a crs column or given with the file (--crs).';
    const column = [CRS, ZONE].find((each) => row.table.has(each));
    if (!hasOther) return column || row.mayBeTotals ? row.fault(column ?? field, need) : refuseFile(need);
    row.table.note(`Latitude and longitude were used. ${need}`);
    return null;
  }
  if (east > 5e6 && north < 3e6) return row.fault(field, `Easting ${east} and northing ${north} look swapped.`);
  return fromGrid(crs, east, north) ?? row.fault(field, `${east}, ${north} is off the grid EPSG:${crs}.`);
}

/** A place, and the field to blame if it is the wrong one. */
export interface Position {
  location: Location;
  field: Field;
}

const SOUTHMOST_DEG = 50;

export function readPosition(row: Row, givenCrs: Crs | null): Position | null {
  const degrees = readDegrees(row);
  let position: Position | null = degrees && { location: degrees, field: LATITUDE };
  const hasXY = row.table.has(X) && row.table.has(Y);
  for (const pair of [
    readPair(row, EASTING, NORTHING),
    inOrder(hasXY ? readPair(row, X, Y) : null),
    inOrder(readPoint(row)),
  ]) {
    // Beside a real position, a small X and Y are an antenna's place on its roof.
    if (pair === null || (position && pair.north < SOUTHMOST_DEG)) continue;
    const location = locate(row, pair, givenCrs, position !== null || row.hasFault(LATITUDE, LONGITUDE));
    if (location && position && metresApart(position.location, location) > SAME_PLACE_M) {
      const places = [location, position.location].map(describeLocation);
      return row.fault(pair.field, `It is at ${places[0]}, which contradicts ${places[1]}.`);
    }
    position ??= location && { location, field: pair.field };
  }
  return position ?? row.missing(...POSITION_FIELDS);
}
