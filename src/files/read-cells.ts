import { COUNTRY_NAMES, type Technology } from '../engine/types';
import { doubtStations, settleColumns } from './doubts';
import { VERDICT_COLUMNS } from './export/columns';
import { ANTENNA, asText } from './fields/antenna';
import { carrierLacks, TECHNOLOGY } from './fields/carrier';
import { CELL_FIELDS, readCell, technologyOfCode, type FileCell } from './fields/cell';
import { asCountry, COUNTRY, type AgreementOptions } from './fields/common';
import { CELL_LINKS, FEATURE, HOLDER, NAME_FIELDS, STATION } from './fields/names';
import * as position from './fields/position';
import { powerLacks } from './fields/power';
import { quote } from './file-error';
import type { FileReport } from './file-report';
import { PATH_FEATURE } from './formats/geojson';
import { Stations, type FileStation } from './gather-stations';
import type { Mapping } from './mapping';
import { lacking, type TableKind } from './table/field';
import { asName } from './table/parsers';
import { readTable, type TableOptions } from './table/read-table';

export type { FileCell, FileReport, FileStation };

export interface CellFile {
  /** In the order of their first rows. */
  stations: FileStation[];
  report: FileReport;
}

export interface CellOptions extends TableOptions, Mapping, AgreementOptions {
  /** Accepts an administration's export, in which two holders may each have a station of one name. */
  severalHolders?: boolean;
}

const kinds = new Map<Technology | null, TableKind>();

/** `technology` is that of the rows that name none. */
export function cellKind(technology: Technology | null = null): TableKind {
  const kind = kinds.get(technology) ?? {
    noun: 'cells',
    fields: [...NAME_FIELDS, HOLDER, COUNTRY, ...position.POSITION_FIELDS, ...CELL_FIELDS],
    skipped: VERDICT_COLUMNS.map(({ header }) => header),
    links: CELL_LINKS,
    lacks: (has, firstValues) => [
      ...lacking(has, STATION),
      ...position.positionLacks(has),
      ...carrierLacks(has, firstValues?.(TECHNOLOGY) ?? [], technology),
      ...powerLacks(has),
      ...lacking(has, ANTENNA.heightM),
    ],
  };
  kinds.set(technology, kind);
  return kind;
}

/**
 * Reads a file of any format, and throws a `FileError` unless every row is sound. A cell that names a pattern is not
 * whole until it has been through `fitPattern`.
 */
export async function readCells(bytes: Buffer, options: CellOptions): Promise<CellFile> {
  const { agreement, agreements = [agreement], technology = null, severalHolders = false } = options;
  const crs = position.crsOption(options.crs);
  const reading = await readTable(bytes, cellKind(technology), options);
  const { report } = reading;
  settleColumns(reading);
  const stations = new Stations(reading.faults, agreement.border);
  let onlyHolder: string | null = null;

  reading.readRows((row) => {
    if (row.peek(FEATURE, asText) === PATH_FEATURE) return;
    const name = row.required(STATION, asName);
    const holderCode = row.optional(HOLDER, asName);
    const place = position.readPosition(row, crs);
    const statedCountry = row.optional(COUNTRY, asCountry);
    const cells = readCell(row, agreements, report.format === 'hcm' ? technologyOfCode(row, technology) : technology);
    onlyHolder ??= holderCode;
    if (!severalHolders && holderCode !== null && holderCode !== onlyHolder) {
      row.fault(
        HOLDER,
        `The file holds cells of both ${quote(onlyHolder ?? '')} and ${quote(holderCode)}. Split it by holder.`,
      );
    }
    if (name === null || place === null) return;
    const station = stations.stationOf(row, name, holderCode, (severalHolders && holderCode) || '', place);
    if (station === null) return;
    if (statedCountry !== null && statedCountry !== station.country) {
      const names = `${COUNTRY_NAMES[station.country]}, not ${COUNTRY_NAMES[statedCountry]}`;
      row.fault(COUNTRY, `The position is in ${names}.`, 'WRONG_COUNTRY');
    }
    stations.addCells(row, station, cells);
  });
  const { all } = stations;
  doubtStations(reading, all);
  return { stations: all, report };
}
