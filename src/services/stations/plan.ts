import type { Day } from '../../engine/days';
import { fault, under, type Fault } from '../../engine/faults';
import { isLicensedFrom } from '../../engine/licence';
import { spanOf } from '../../engine/spectrum';
import type { Exposure, Location, Site } from '../../engine/types';
import { MAX_CELLS_PER_STATION, textFaults } from '../../engine/validate';
import type { LicenceHolder } from '../../entities/licences';
import type { StoredCell } from '../../entities/station';
import { outsideLicenceFault } from '../uses/uses';
import type { Register } from '../register/register';
import {
  carrierKeyOf,
  engineCell,
  namedCellFaults,
  patternOf,
  shapeOf,
  siteFaults,
  type NamedCell,
  type Patterns,
} from '../cells/cells';

export interface StationInput {
  name: string;
  location: Location;
  cells: readonly NamedCell[];
}

/** What a holder's stations are checked against. */
export interface StationRules {
  register: Register;
  holder: LicenceHolder;
  patterns: Patterns;
  today: Day;
}

function nameOf(cell: NamedCell, at: number): string {
  return cell.name ?? String(at + 1);
}

/** A block that starts later will do, so that cells can be coordinated before the licence begins. */
export function stationFaults(
  { name, location, cells }: StationInput,
  { register, holder, patterns, today }: StationRules,
): Fault[] {
  const agreement = register.nearestAgreement(today);
  const faults = [...textFaults('name', name, 'name'), ...siteFaults(location, holder, agreement)];
  if (cells.length < 1 || cells.length > MAX_CELLS_PER_STATION) {
    return [...faults, fault('cells', `Must hold from 1 to ${MAX_CELLS_PER_STATION} cells, not ${cells.length}.`)];
  }
  const blocks = register.blocksOf(holder.id);
  const names = cells.map(nameOf);
  cells.forEach((cell, at) => {
    const own = namedCellFaults(cell, patterns, agreement);
    const carrierIsSound = !own.some(({ field }) => field[0] === 'centreMHz' || field[0] === 'bandwidthMHz');
    if (carrierIsSound && !isLicensedFrom(spanOf(cell), blocks, today))
      own.push(outsideLicenceFault(cell, holder, 'today or later'));
    if (names.indexOf(names[at]) < at)
      own.push(fault('name', `Another cell of the station is named "${names[at]}".`, 'DUPLICATE'));
    faults.push(...under(['cells', at], own));
  });
  return faults;
}

/** A checked station, ready to compute and to store. */
export interface StationPlan {
  name: string;
  site: Site;
  cells: Omit<StoredCell, 'id' | 'stationId'>[];
  /** Where they are absent, they are computed in the background. */
  exposures?: Exposure[];
}

export function planStation({ name, location, cells }: StationInput, { holder, patterns }: StationRules): StationPlan {
  const site = {
    country: holder.country,
    location: { latitude: location.latitude, longitude: location.longitude },
    cells: cells.map((cell) => engineCell(cell, patternOf(cell, patterns)?.cuts)),
  };
  const rows = cells.map((cell, position) => ({
    holderId: holder.id,
    country: holder.country,
    position,
    name: nameOf(cell, position),
    technology: cell.technology,
    centreMHz: cell.centreMHz,
    bandwidthMHz: cell.bandwidthMHz,
    erpDbw: cell.erpDbw,
    pci: cell.pci ?? null,
    scramblingCode: cell.scramblingCode ?? null,
    antenna: Object.fromEntries(
      Object.entries(cell.antenna).filter(([, value]) => value != null),
    ) as NamedCell['antenna'],
    patternId: patternOf(cell, patterns)?.id ?? null,
    carrierKey: carrierKeyOf(holder.id, cell),
    shape: shapeOf(site.location, site.cells[position]),
  }));
  return { name, site, cells: rows };
}
