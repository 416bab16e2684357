import { AGREEMENT_2016, bandOf } from '../../engine/agreement/agreement';
import { bandHolding } from '../../engine/bands';
import { settingsOf } from '../../engine/cell-fields';
import type { Day } from '../../engine/days';
import { fault, under, type Fault } from '../../engine/faults';
import { isLicensedFrom } from '../../engine/licence';
import { overlaps, spanOf } from '../../engine/spectrum';
import type { Carrier, Location, Site } from '../../engine/types';
import { MAX_CELLS_PER_STATION, textFaults } from '../../engine/validate';
import type { LicenceHolder } from '../../entities/licences';
import type { StoredCell } from '../../entities/station';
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
import type { Register } from '../register/register';
import { outsideLicenceFault } from '../uses/uses';
import type { KeyedExposure } from '../verdicts/exposures';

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

/** Where the administration has entered no block of a band, the hub cannot know the licences, so it keeps the cell. */
function needsLicence({ agreements, blocks }: Register, { country }: LicenceHolder, carrier: Carrier): boolean {
  const band = bandHolding(spanOf(carrier), agreements);
  if (!band || overlaps(spanOf(carrier), bandOf(AGREEMENT_2016))) return true;
  return blocks.some((block) => block.country === country && bandHolding(block, agreements)?.name === band.name);
}

/** A block that starts later will do, so that cells can be coordinated before the licence begins. */
export function stationFaults(
  { name, location, cells }: StationInput,
  { register, holder, patterns, today }: StationRules,
): Fault[] {
  const faults = [...textFaults('name', name, 'name'), ...siteFaults(location, holder, register.borderOn(today))];
  if (cells.length < 1 || cells.length > MAX_CELLS_PER_STATION) {
    return [...faults, fault('cells', `Must hold from 1 to ${MAX_CELLS_PER_STATION} cells, not ${cells.length}.`)];
  }
  const blocks = register.blocksOf(holder.id);
  const names = cells.map(nameOf);
  cells.forEach((cell, at) => {
    const own = namedCellFaults(cell, patterns, register.agreements);
    const carrierIsSound = !own.some(({ field }) => field[0] === 'centreMHz' || field[0] === 'bandwidthMHz');
    if (carrierIsSound && !isLicensedFrom(spanOf(cell), blocks, today) && needsLicence(register, holder, cell))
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
  exposures?: KeyedExposure[];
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
    antenna: Object.fromEntries(
      Object.entries(cell.antenna).filter(([, value]) => value != null),
    ) as NamedCell['antenna'],
    patternId: patternOf(cell, patterns)?.id ?? null,
    carrierKey: carrierKeyOf(holder.id, cell),
    shape: shapeOf(site.location, site.cells[position]),
    ...settingsOf(cell),
  }));
  return { name, site, cells: rows };
}
