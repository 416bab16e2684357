// A name that has changed on its way through a file must not make a second station, or cost a cell its cover.
import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import type { Doubt } from '../../entities/import';
import { Station, type StoredCell } from '../../entities/station';
import { metresApart } from '../../files/fields/position';
import { quote } from '../../files/file-error';
import { doubtAt } from '../../files/file-report';
import { nameInSector, SAME_STATION_M } from '../../files/gather-stations';
import type { FileCell, FileStation } from '../../files/read-cells';
import { groupedBy } from '../context';

const NUMBER = /^\d+(?:\.\d+)?(?:e\d+)?$/i;

/** What a spreadsheet makes of a name that looks like a number: `00731` becomes `731`, and `1.10` becomes `1.1`. */
function asResaved(name: string): string {
  return NUMBER.test(name) ? String(Number(name)) : name;
}

/** The stored names that the file lacks, by how a spreadsheet would save them. Null where two would be the same. */
function lostNames<Stored extends { name: string }>(
  stored: readonly Stored[],
  own: readonly { name: string }[],
): Map<string, Stored | null> {
  const names = new Set(own.map(({ name }) => name));
  const lost = new Map<string, Stored | null>();
  for (const each of stored)
    if (!names.has(each.name) && NUMBER.test(each.name))
      lost.set(asResaved(each.name), lost.has(asResaved(each.name)) ? null : each);
  return lost;
}

/** Gives up each stored name once, and none to a name that the hub has as it stands. */
function twinFinder<Stored extends { name: string }>(
  stored: readonly Stored[],
  own: readonly { name: string }[],
): (name: string) => Stored | null {
  const [lost, known] = [lostNames(stored, own), new Set(stored.map(({ name }) => name))];
  return (name) => {
    const twin = known.has(name) ? null : (lost.get(asResaved(name)) ?? null);
    if (twin) lost.delete(asResaved(name));
    return twin;
  };
}

/** A sector's only cell has the sector's name, and keeps it when the sector gains a carrier. Likewise when it loses one. */
function nameInHub(cell: FileCell, stored: readonly NamedCarrier[], own: readonly FileCell[]): string | undefined {
  if (cell.sector === undefined || stored.some(({ name }) => name === cell.name)) return undefined;
  const names = [cell.sector, nameInSector(cell.sector, cell)].filter(
    (name) => !own.some((each) => each.name === name),
  );
  const isSame = ({ name, technology, centreMHz }: NamedCarrier): boolean =>
    names.includes(name) && technology === cell.technology && centreMHz === cell.centreMHz;
  return stored.find(isSame)?.name;
}

type NamedCarrier = Pick<StoredCell, 'name' | 'technology' | 'centreMHz'>;

/** Only for the stations whose cells may have changed their names, which in most files are none. */
async function storedCellsOf(
  reader: Reader,
  holderId: string,
  stations: readonly FileStation[],
): Promise<NamedCarrier[][]> {
  const readAll = stations.some(({ cells }) =>
    cells.some(({ name, sector }) => sector !== undefined || asResaved(name) !== name),
  );
  const withZeros = sql`SELECT station_id FROM cell WHERE holder_id = ${holderId} AND (name LIKE '0%' OR name LIKE '%.%0')`;
  const cells = await reader.query<NamedCarrier & { station: string }>(
    sql`SELECT s.name AS station, c.name, c.technology, c.centre_mhz AS "centreMHz"
      FROM station s JOIN cell c ON c.station_id = s.id
      WHERE s.holder_id = ${holderId} ${readAll ? sql`` : sql`AND s.id IN (${withZeros})`}`,
  );
  return groupedBy(
    stations.map(({ name }) => name),
    cells,
    ({ station }) => station,
  );
}

/** The holder's stations of a file, with the names that the hub knows them and their cells by. */
export async function withStoredNames(
  reader: Reader,
  holderId: string,
  stations: readonly FileStation[],
): Promise<{ stations: FileStation[]; doubts: Doubt[] }> {
  const doubts = new Map<string, Doubt>();
  const doubt = (kind: string, place: FileStation | FileCell, message: string): void => {
    const known = doubts.get(kind) ?? doubtAt('TWIN_NAME', place, null, 0, message);
    doubts.set(kind, { ...known, rows: known.rows + 1 });
  };
  const resaved = (place: FileStation | FileCell, name: string): string => {
    doubt(
      'same',
      place,
      `${quote(place.name)} was taken for the stored ${quote(name)}, as a spreadsheet drops such zeros.`,
    );
    return name;
  };

  // Digits sort before the colon.
  const numbered = stations.some(({ name }) => NUMBER.test(name))
    ? await reader.rows(Station, sql`t.holder_id = ${holderId} AND t.name >= '0' AND t.name < ':'`)
    : [];
  const stationTwin = twinFinder(numbered, stations);
  const named = stations.map((station) => {
    // With an external id, another name is a rename.
    const twin = station.externalId === null ? stationTwin(station.name) : null;
    if (!twin) return station;
    if (metresApart(twin, station.location) <= SAME_STATION_M) return { ...station, name: resaved(station, twin.name) };
    doubt(
      'apart',
      station,
      `${quote(station.name)} is a new station. If it is the stored ${quote(twin.name)}, which lies elsewhere, give it that name.`,
    );
    return station;
  });

  const cellsOfStations = await storedCellsOf(reader, holderId, named);
  const whole = named.map((station, at) => {
    const stored = cellsOfStations[at];
    if (stored.length === 0) return station;
    const cellTwin = twinFinder(stored, station.cells);
    const renamed = station.cells.map((cell) => {
      const twin = cellTwin(cell.name);
      const name = twin ? resaved(cell, twin.name) : nameInHub(cell, stored, station.cells);
      return name === undefined ? cell : { ...cell, name };
    });
    return { ...station, cells: renamed };
  });
  return { stations: whole, doubts: [...doubts.values()] };
}
