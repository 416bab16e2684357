import { borderPosition, countryAt } from '../engine/geography/geography';
import { COUNTRY_NAMES, type BorderCoordinates, type Country, type Location } from '../engine/types';
import { MAX_CELLS_PER_STATION, MAX_NAME_LENGTH } from '../engine/validate';
import type { FileCell } from './fields/cell';
import { CELL, EXTERNAL_ID, HOLDER, SECTOR, STATION, TRANSMITTER } from './fields/names';
import { describeLocation, metresApart, type Position } from './fields/position';
import { describePlace, quote, type FaultList, type Place } from './file-error';
import type { Field } from './table/field';
import { asName, keyword } from './table/parsers';
import type { Row, Table } from './table/table';

/** Its place is that of its first position, which may be in a sheet of sites. */
export interface FileStation extends Place {
  name: string;
  externalId: string | null;
  /** From the `holder` column of an export. */
  holderCode: string | null;
  country: Country;
  location: Location;
  cells: FileCell[];
}

/** Rounding to six decimals, or to whole metres of a grid. */
const SAME_MAST_M = 1.5;
/** Antennas on one roof or in one compound. */
export const SAME_STATION_M = 100;
/** Room for the carrier, in a name that is made from a sector's. */
const MAX_SECTOR_LENGTH = MAX_NAME_LENGTH - 20;

const asId = keyword(asName);

/** The name of a cell whose sector has several. It does not depend on the order of the rows. */
export function nameInSector(sector: string, { technology, centreMHz }: FileCell): string {
  return `${sector.slice(0, MAX_SECTOR_LENGTH)} ${technology} ${centreMHz}`;
}

/** Whether no two rows have one external id, although a station has several. They are then the cells' own ids. */
function hasIdsOfCells(table: Table): boolean {
  const [ids, stations] = [new Set<string>(), new Set<string>()];
  for (let index = 0; index < table.size; index++) {
    const row = table.rowAt(index);
    const id = row.peek(EXTERNAL_ID, asId);
    if (id === null) continue;
    if (ids.has(id)) return false;
    ids.add(id);
    stations.add(`${row.peek(HOLDER, asName)}\n${row.peek(STATION, asName)}`);
  }
  if (ids.size === stations.size) return false;
  table.note("Each cell has an external id of its own, so those were not read as the stations' ids.");
  return true;
}

/** Gathers rows into stations, and names their cells. */
export class Stations {
  private readonly byName = new Map<string, FileStation>();
  private readonly byExternalId = new Map<string, FileStation>();
  private readonly idsAreCells = new Map<Table, boolean>();
  /** Of the stations whose rows give more than one. */
  private readonly positions = new Map<FileStation, { location: Location; place: Place }[]>();

  constructor(
    private readonly faults: FaultList,
    private readonly border: BorderCoordinates | null | undefined,
  ) {}

  /** In the order of their first rows. */
  get all(): FileStation[] {
    return [...this.byName.values()];
  }

  /** `owner` keeps apart the stations of different holders. Null where the position is in neither country. */
  stationOf(row: Row, name: string, holderCode: string | null, owner: string, position: Position): FileStation | null {
    let station = this.byName.get(`${owner}\n${name}`);
    if (station) {
      this.addPosition(row, station, position);
    } else {
      const { location, field } = position;
      const country = countryAt(location, this.border);
      if (!country)
        return row.fault(
          field,
          `The position, ${describeLocation(location)}, is in neither Norway nor Sweden.`,
          'WRONG_COUNTRY',
        );
      const place = row.placeOf(field);
      station = { name, externalId: null, holderCode, country, location, row: place.row, cells: [] };
      if (place.sheet !== undefined) station.sheet = place.sheet;
      this.byName.set(`${owner}\n${name}`, station);
    }
    this.addExternalId(row, station, owner);
    return station;
  }

  addCells(row: Row, station: FileStation, cells: readonly FileCell[]): void {
    const own = row.optional(CELL, asName);
    const sectorField = row.isFilled(SECTOR) || !row.table.isLinked ? SECTOR : TRANSMITTER;
    const sector = own === null ? row.optional(sectorField, asName) : null;
    cells.forEach((cell, at) => {
      if (sector !== null) this.nameBySector(station, cell, sector);
      else if (own !== null) cell.name = at === 0 ? own : `${own.slice(0, MAX_SECTOR_LENGTH)} ${cell.technology}`;
      else cell.name = String(station.cells.length + 1);
      this.addCell(row, station, cell, sector === null ? CELL : sectorField);
    });
  }

  private nameBySector(station: FileStation, cell: FileCell, sector: string): void {
    const first = station.cells.find((each) => each.sector === sector);
    if (first) first.name = nameInSector(sector, first);
    cell.name = first ? nameInSector(sector, cell) : sector;
    cell.sector = sector;
  }

  private addCell(row: Row, station: FileStation, cell: FileCell, nameField: Field): void {
    if (station.cells.length === MAX_CELLS_PER_STATION)
      row.fault(STATION, `Station ${quote(station.name)} has more than ${MAX_CELLS_PER_STATION} cells.`);
    const twin = station.cells.find(({ name }) => name === cell.name);
    if (twin && !row.hasFault(nameField)) {
      const message = `Station ${quote(station.name)} already has a cell ${quote(cell.name)}, in ${this.describe(twin)}.`;
      row.fault(nameField, message, 'DUPLICATE');
    }
    // One past the limit is kept, so that the limit is reported once and the search for twins stays short.
    if (station.cells.length <= MAX_CELLS_PER_STATION) station.cells.push(cell);
  }

  private addExternalId(row: Row, station: FileStation, owner: string): void {
    const { table } = row;
    if (!table.has(EXTERNAL_ID)) return;
    if (!this.idsAreCells.has(table)) this.idsAreCells.set(table, hasIdsOfCells(table));
    const id = this.idsAreCells.get(table) ? null : row.optional(EXTERNAL_ID, asId);
    if (id === null || id === station.externalId) return;
    const other = this.byExternalId.get(`${owner}\n${id}`);
    if (station.externalId !== null) {
      row.fault(EXTERNAL_ID, `Station ${quote(station.name)} already has the id ${quote(station.externalId)}.`);
    } else if (other) {
      row.fault(
        EXTERNAL_ID,
        `${quote(id)} is already the id of station ${quote(other.name)}, in ${this.describe(other)}.`,
        'DUPLICATE',
      );
    } else {
      station.externalId = id;
      this.byExternalId.set(`${owner}\n${id}`, station);
    }
  }

  /** A station has one position. Of its antennas' own, that nearest the border is the cautious one. */
  private addPosition(row: Row, station: FileStation, { location, field }: Position): void {
    const known = this.positions.get(station) ?? [{ location: station.location, place: station }];
    const apartM = known.map((each) => metresApart(each.location, location));
    if (Math.min(...apartM) <= SAME_MAST_M || known.length > MAX_CELLS_PER_STATION) return;
    const mostM = Math.max(...apartM);
    if (mostM > SAME_STATION_M) {
      const other = this.describe(known[apartM.indexOf(mostM)].place);
      const message = `Station ${quote(station.name)} has one position, but this is ${Math.round(mostM)} m from that in ${other}.`;
      return void row.fault(field, `${message} Beyond ${SAME_STATION_M} m, name it as a station of its own.`);
    }
    if (countryAt(location, this.border) !== station.country) {
      const message = `Station ${quote(station.name)} is in ${COUNTRY_NAMES[station.country]}, but this position is not.`;
      return void row.fault(field, message, 'WRONG_COUNTRY');
    }
    this.positions.set(station, [...known, { location, place: row.placeOf(field) }]);
    const distanceKm = (each: Location): number => borderPosition(each, this.border).distanceKm;
    if (distanceKm(location) < distanceKm(station.location)) station.location = location;
    row.table.note(
      `Where a station's antennas lie up to ${SAME_STATION_M} m apart, it was put at the one nearest the border.`,
    );
  }

  private describe(place: Place): string {
    return describePlace(place, this.faults.noun);
  }
}
