import { quote, refuseFile, refuseTooManyColumns, refuseTooManyRows } from '../file-error';
import { MAX_COLUMNS, MAX_ROWS } from '../limits';
import { FIRST_ROWS, type Book, type Source, type SourceRow } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';
import { isGrid, parseCrs, type Crs } from '../values/crs';
import { Unreadable, type Value } from '../values/value';
import { outlineOf, parseJson } from './json-features';

type JsonObject = Record<string, unknown>;

/** The value of the property `feature` on the lines of our own exports. */
export const PATH_FEATURE = 'path';

function objectOf(json: unknown): JsonObject {
  return typeof json === 'object' && json !== null && !Array.isArray(json) ? (json as JsonObject) : {};
}

/** The standard has dropped the `crs` member, but QGIS and GDAL still write it for a projected layer. */
function crsOf(document: JsonObject): Crs | null {
  if (document.crs == null) return null;
  const { name, code } = objectOf(objectOf(document.crs).properties);
  const stated = name ?? code;
  const crs = parseCrs(typeof stated === 'string' || typeof stated === 'number' ? String(stated) : '');
  return crs instanceof Unreadable ? refuseFile(`The file's "crs": ${crs.reason}`) : crs;
}

function valueOf(json: unknown): Value {
  if (json === null) return '';
  if (typeof json === 'string' || Number.isFinite(json)) return json as Value;
  // GDAL turns the country NO into this.
  if (json === false) return 'false';
  // The fourth decimal keeps 1.234 from reading two ways.
  if (Array.isArray(json) && json.every(Number.isFinite))
    return json.map((each) => String(each).replace(/\.\d{3}$/, '$&0')).join(' ');
  return new Unreadable('It must be a text or a finite number.');
}

/** The geometry as columns, or why it is no position. */
function positionOf(geometry: JsonObject, crs: Crs | null): JsonObject | string {
  const { type, coordinates } = geometry;
  const points = type === 'MultiPoint' ? coordinates : [coordinates];
  if ((type !== 'Point' && type !== 'MultiPoint') || !Array.isArray(points) || points.length !== 1) {
    return `Its geometry must be one Point${typeof type === 'string' ? `, not a ${quote(type)}` : ''}.`;
  }
  const [x, y] = Array.isArray(points[0]) ? (points[0] as number[]) : [];
  if (!Number.isFinite(x) || !Number.isFinite(y)) return 'Its coordinates must be two numbers.';
  if (crs !== null && isGrid(crs)) return { 'geometry easting': x, 'geometry northing': y, 'geometry crs': crs };
  return crs === null && Math.max(Math.abs(x), Math.abs(y)) > 1000
    ? { 'geometry easting': x, 'geometry northing': y }
    : { 'geometry longitude': x, 'geometry latitude': y };
}

/** Each point is a row and each property a column. Features count from 1. */
export function openGeoJson(text: string, vocabulary: Vocabulary): Book {
  const { shell, spans } = outlineOf(text);
  const document = objectOf(shell);
  if (document.type === 'Feature') spans.splice(0, spans.length, [0, text.length]);
  else if (document.type !== 'FeatureCollection') refuseFile('The file is JSON, but not a GeoJSON FeatureCollection.');
  if (spans.length === 0) refuseFile('The file has no features.');
  const crs = crsOf(document);

  const rows: SourceRow[] = [];
  const columns = new Map<string, { index: number; isRead: boolean }>();
  const place = (values: Value[], members: JsonObject): void => {
    for (const header of Object.keys(members)) {
      let column = columns.get(header);
      if (!column) columns.set(header, (column = { index: columns.size, isRead: vocabulary.score([header]) > 0 }));
      if (columns.size > MAX_COLUMNS) refuseTooManyColumns();
      if (column.isRead || rows.length < FIRST_ROWS) values[column.index] = valueOf(members[header]);
    }
  };
  spans.forEach(([start, end], at) => {
    const feature = objectOf(parseJson(text.slice(start, end), at + 1));
    const properties = objectOf(feature.properties);
    const geometry = objectOf(feature.geometry);
    if (properties.feature === PATH_FEATURE && geometry.type === 'LineString') return;
    const row: SourceRow = { number: at + 1, values: [] };
    const position = feature.geometry == null ? {} : positionOf(geometry, crs);
    if (feature.type !== 'Feature') row.fault = 'It is not a GeoJSON Feature.';
    else if (typeof position === 'string') row.fault = position;
    else place(row.values, position);
    place(row.values, properties);
    if (rows.push(row) > MAX_ROWS) refuseTooManyRows();
  });
  // With no point at all, the header would be blamed for what is wrong with the geometry.
  if (rows.length > 0 && rows.every((row) => row.fault)) refuseFile(rows[0].fault as string, rows[0].number, 'Feature');
  const source: Source = {
    name: null,
    headerRow: null,
    headers: [...columns.keys()],
    firstRows: rows.slice(0, FIRST_ROWS).map(({ values }) => values),
    notes: [],
    visitRows: (visit) => rows.forEach(visit),
  };
  return { format: 'geojson', sources: [source] };
}
