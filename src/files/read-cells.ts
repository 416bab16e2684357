import type { Agreement } from '../engine/agreement/agreement';
import { countryAt } from '../engine/geography/geography';
import { COUNTRY_NAMES, type Country, type Location, type Technology } from '../engine/types';
import { MAX_CELLS_PER_STATION } from '../engine/validate';
import { VERDICT_COLUMNS } from './export/columns';
import { ANTENNA } from './fields/antenna';
import { carrierLacks } from './fields/carrier';
import { CELL_FIELDS, readCell, technologyOfCode, type FileCell } from './fields/cell';
import { asCountry, COUNTRY } from './fields/common';
import * as position from './fields/position';
import { powerLacks } from './fields/power';
import { quote } from './file-error';
import { lacking, list, type Field, type TableKind } from './table/field';
import { asName } from './table/parsers';
import { readTable, type FileReport, type TableOptions } from './table/read-table';
import type { Row } from './table/table';

export type { FileCell, FileReport };

export interface FileStation {
  name: string;
  /** From the `holder` column of an export. */
  holderCode: string | null;
  country: Country;
  location: Location;
  /** Its first row. */
  row: number;
  cells: FileCell[];
}

export interface CellFile {
  /** In the order of their first rows. */
  stations: FileStation[];
  report: FileReport;
}

export interface CellOptions extends TableOptions {
  agreement: Agreement;
  /** For eastings and northings, such as `EPSG:3006`. */
  crs?: string | null;
  /** For rows that name none: HCM has no field for it. */
  technology?: Technology | null;
  /** Accepts an administration's export, in which two holders may each have a station of one name. */
  severalHolders?: boolean;
}

const STATION: Field = {
  name: 'station',
  aliases: list(`station name, station id, site, site id, site name, site code, base station, stasjon, stasjonsnavn,
    stasjons id, basestasjon, stationsnamn, stations id, basstation, sitenavn, sitenamn, name, navn, namn`),
  firstAliasWins: true,
};
const CELL: Field = {
  name: 'cell',
  aliases: list('cell name, celle, cellenavn, cellnamn, cell id, celle id, sector, sector name, sektor'),
  firstAliasWins: true,
};
const HOLDER: Field = { name: 'holder', aliases: ['holder code'] };
/** Rounding to six decimals, or to whole metres of a grid. */
const SAME_MAST_M = 1.5;

function kindOf({ technology }: CellOptions): TableKind {
  return {
    noun: 'cells',
    fields: [STATION, CELL, HOLDER, COUNTRY, ...position.POSITION_FIELDS, ...CELL_FIELDS],
    skipped: [...VERDICT_COLUMNS.map(({ header }) => header), 'feature'],
    lacks: (has) => [
      ...lacking(has, STATION),
      ...position.positionLacks(has),
      ...carrierLacks(has, technology != null),
      ...powerLacks(has),
      ...lacking(has, ANTENNA.heightM),
    ],
  };
}

function countryOf(row: Row, { location, field }: position.Position, agreement: Agreement): Country | null {
  const country = countryAt(location, agreement.border);
  if (country) return country;
  return row.fault(
    field,
    `The position, ${position.describeLocation(location)}, is in neither Norway nor Sweden.`,
    'WRONG_COUNTRY',
  );
}

/** Whether the row agrees with the station's earlier rows. */
function checkStation(row: Row, station: FileStation, place: position.Position): void {
  const apartM = position.metresApart(station.location, place.location);
  if (apartM > SAME_MAST_M) {
    const first = `${row.table.faults.noun.toLowerCase()} ${station.row}`;
    row.fault(
      place.field,
      `Station ${quote(station.name)} has one position, but this is ${Math.round(apartM)} m from that in ${first}.`,
    );
  }
  if (station.cells.length === MAX_CELLS_PER_STATION) {
    row.fault(STATION, `Station ${quote(station.name)} has more than ${MAX_CELLS_PER_STATION} cells.`);
  }
}

function addCell(row: Row, station: FileStation, cell: FileCell): void {
  cell.name ||= String(station.cells.length + 1);
  const twin = station.cells.find(({ name }) => name === cell.name);
  if (twin && !row.hasFault(CELL)) {
    const first = `${row.table.faults.noun.toLowerCase()} ${twin.row}`;
    row.fault(CELL, `Station ${quote(station.name)} already has a cell ${quote(cell.name)}, in ${first}.`, 'DUPLICATE');
  }
  // One past the limit is kept, so that the limit is reported once and the search for twins stays short.
  if (station.cells.length <= MAX_CELLS_PER_STATION) station.cells.push(cell);
}

/** Reads CSV, TSV, XLSX, GeoJSON or HCM. Throws a `FileError` unless every row is sound. */
export async function readCells(bytes: Buffer, options: CellOptions): Promise<CellFile> {
  const { agreement, technology = null, severalHolders = false } = options;
  const crs = position.crsOption(options.crs);
  const { table, report } = await readTable(bytes, kindOf(options), options);
  const stations = new Map<string, FileStation>();
  let onlyHolder: string | null = null;

  table.readRows((row) => {
    const name = row.required(STATION, asName);
    const holderCode = row.optional(HOLDER, asName);
    const place = position.readPosition(row, crs);
    const statedCountry = row.optional(COUNTRY, asCountry);
    const otherwise = report.format === 'hcm' ? technologyOfCode(row, technology) : technology;
    const cell = readCell(row, row.optional(CELL, asName) ?? '', agreement, otherwise);
    onlyHolder ??= holderCode;
    if (!severalHolders && holderCode !== null && holderCode !== onlyHolder) {
      row.fault(
        HOLDER,
        `The file holds cells of both ${quote(onlyHolder ?? '')} and ${quote(holderCode)}. Split it by holder.`,
      );
    }
    if (name === null || place === null) return;

    const key = severalHolders && holderCode !== null ? `${holderCode}\n${name}` : name;
    let station = stations.get(key);
    if (station) {
      checkStation(row, station, place);
    } else {
      const country = countryOf(row, place, agreement);
      if (country === null) return;
      station = { name, holderCode, country, location: place.location, row: row.number, cells: [] };
      stations.set(key, station);
    }
    if (statedCountry !== null && statedCountry !== station.country) {
      const names = `${COUNTRY_NAMES[station.country]}, not ${COUNTRY_NAMES[statedCountry]}`;
      row.fault(COUNTRY, `The position is in ${names}.`, 'WRONG_COUNTRY');
    }
    addCell(row, station, cell);
  });
  return { stations: [...stations.values()], report };
}
