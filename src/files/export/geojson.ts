import { shownMarginDb } from '../../engine/agreement/margins';
import type { LineExposure, Location } from '../../engine/types';
import { PATH_FEATURE } from '../formats/geojson';
import type { TextLayout } from './chunks';
import { EXPORT_COLUMNS, hundredths, typedText, type ExportRow } from './columns';

const PROPERTIES = EXPORT_COLUMNS.filter(({ header }) => header !== 'latitude' && header !== 'longitude');

function feature(type: string, coordinates: unknown, properties: object): string {
  return JSON.stringify({ type: 'Feature', geometry: { type, coordinates }, properties });
}

function pointOf(row: ExportRow): string {
  const properties: Record<string, string | number> = { feature: 'cell' };
  for (const column of PROPERTIES) {
    const value = column.valueOf(row);
    // As text, a list survives being saved to other GIS formats and back.
    if (value != null) properties[column.header] = typeof value === 'number' ? value : typedText(value);
  }
  return feature('Point', [row.location.longitude, row.location.latitude], properties);
}

function pathOf({ station, cell, location, verdict }: ExportRow, exposure: LineExposure): string {
  const ends = ({ longitude, latitude }: Location): number[] =>
    [longitude, latitude].map((each) => Number(each.toFixed(6)));
  const marginsDb = (verdict?.checks ?? [])
    .filter(({ lineKm }) => lineKm === exposure.lineKm)
    .map((check) => check.marginDb);
  return feature('LineString', [location, exposure.location].map(ends), {
    feature: PATH_FEATURE,
    station,
    cell: cell.name,
    line_km: exposure.lineKm,
    field_strength_dbuv_m: hundredths(exposure.fieldStrengthDbuVm),
    margin_db: marginsDb.length > 0 ? shownMarginDb(Math.min(...marginsDb)) : null,
  });
}

/** A point for each cell, followed by its strongest path to each line. */
export const GEOJSON_LAYOUT: TextLayout = {
  start: '{"type":"FeatureCollection","features":[',
  textOf(row, at) {
    const paths = (row.verdict?.exposures ?? []).map((exposure) => pathOf(row, exposure));
    return `${at === 0 ? '' : ','}\n${[pointOf(row), ...paths].join(',\n')}`;
  },
  end: '\n]}\n',
};
