import type { Location } from '../../engine/types';
import { locationFaults } from '../../engine/validate';
import { refuseFile } from '../file-error';
import { lacking, list, type Field, type Unit } from '../table/field';
import { asNumber, keyword } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { parseCoordinate, type Axis } from '../values/coordinates';
import { fromGrid, isGrid, parseCrs, type Crs } from '../values/crs';
import { Unreadable } from '../values/value';
import { DEGREES, METRES } from './units';

const METRES_PER_DEGREE = 111_200;
/** Degrees with four decimals beside a grid position in whole metres. */
const SAME_PLACE_M = 10;

function angleUnit(letter: string): Unit {
  const spellings = [...DEGREES.spellings, 'wgs84', 'degwgs84', 'wgs84deg', 'dd', 'dms', 'decimal', 'decimaldegrees'];
  return { id: '', spellings: [...spellings, letter, `deg${letter}`] };
}

const ANGLE = { bare: 'first-unit', tolerance: 0.0001 } as const;
export const LATITUDE: Field = {
  ...ANGLE,
  name: 'latitude',
  aliases: list('lat, breddegrad, latitud, breddgrad, geometry latitude'),
  units: [angleUnit('n')],
};
const LONGITUDE: Field = {
  ...ANGLE,
  name: 'longitude',
  aliases: list('lon, long, lng, lengdegrad, longitud, längdgrad, geometry longitude'),
  units: [angleUnit('e')],
};
// X and Y are left to the user to map: X is north to a Nordic surveyor, and east to a GIS.
const GRID = { units: [{ ...METRES, id: '' }], bare: 'first-unit', spare: true, tolerance: 1 } as const;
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

export const POSITION_FIELDS = [LATITUDE, LONGITUDE, EASTING, NORTHING, CRS];

export function positionLacks(has: (field: Field) => boolean): string[] {
  const degrees = lacking(has, LATITUDE, LONGITUDE);
  const grid = lacking(has, EASTING, NORTHING);
  if (degrees.length === 0 || grid.length === 0) return [];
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
  return (value, column) => (typeof value === 'number' ? value : parse(value, column));
}

const asLatitude = asAngle('latitude');
const asLongitude = asAngle('longitude');
const asCrs = keyword(parseCrs);

function readDegrees(row: Row): Location | null {
  const latitude = row.optional(LATITUDE, asLatitude);
  const longitude = row.optional(LONGITUDE, asLongitude);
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

function readGrid(row: Row, givenCrs: Crs | null, hasDegrees: boolean): Location | null {
  const eastingM = row.optional(EASTING, asNumber);
  const northingM = row.optional(NORTHING, asNumber);
  if (eastingM === null && northingM === null) return null;
  if (eastingM === null || northingM === null) return row.missing(eastingM === null ? EASTING : NORTHING);
  const crs = row.optional(CRS, asCrs) ?? givenCrs;
  if (row.hasFault(CRS)) return null;
  if (givenCrs !== null && crs !== givenCrs) {
    return row.fault(CRS, `EPSG:${crs} contradicts EPSG:${givenCrs}, which was given for the whole file.`);
  }
  if (crs === null || !isGrid(crs)) {
    const need = 'Easting and northing need a grid, such as EPSG:3006, in a crs column or given with the file (--crs).';
    if (!hasDegrees) return row.table.columnsOf(CRS).length > 0 ? row.fault(CRS, need) : refuseFile(need);
    row.table.note(`Latitude and longitude were used. ${need}`);
    return null;
  }
  if (eastingM > 5e6 && northingM < 3e6) {
    return row.fault(EASTING, `Easting ${eastingM} and northing ${northingM} look swapped.`);
  }
  return (
    fromGrid(crs, eastingM, northingM) ?? row.fault(EASTING, `${eastingM}, ${northingM} is off the grid EPSG:${crs}.`)
  );
}

/** A place, and the field to blame if it is the wrong one. */
export interface Position {
  location: Location;
  field: Field;
}

export function readPosition(row: Row, givenCrs: Crs | null): Position | null {
  const degrees = readDegrees(row);
  const grid = readGrid(row, givenCrs, degrees !== null || row.hasFault(LATITUDE, LONGITUDE));
  if (degrees && grid && metresApart(degrees, grid) > SAME_PLACE_M) {
    return row.fault(EASTING, `It is at ${describeLocation(grid)}, which contradicts ${describeLocation(degrees)}.`);
  }
  if (degrees) return { location: degrees, field: LATITUDE };
  return grid ? { location: grid, field: EASTING } : row.missing(...POSITION_FIELDS);
}
