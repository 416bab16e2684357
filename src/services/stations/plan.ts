import { AGREEMENT_2016, bandOf } from '../../engine/agreement/agreement';
import { bandHolding } from '../../engine/bands';
import { settingsOf } from '../../engine/cell-fields';
import type { Day } from '../../engine/days';
import { fault, under, type Fault } from '../../engine/faults';
import { isLicensedFrom } from '../../engine/licence';
import { overlaps, spanOf } from '../../engine/spectrum';
import type { AntennaPattern, Carrier, Location, Site } from '../../engine/types';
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

export interface StationInput {
  /** The stored station to replace. Without it, that is the one with the external id, or else with the name. */
  stationId?: string | null;
  /** Without one, a stored station keeps its own. */
  externalId?: string | null;
  name: string;
  location: Location;
  cells: readonly (NamedCell & { formerName?: string | null })[];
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
  { name, externalId, location, cells }: StationInput,
  { register, holder, patterns, today }: StationRules,
): Fault[] {
  const faults = [
    ...textFaults('name', name, 'name'),
    ...textFaults('externalId', externalId, 'name'),
    ...siteFaults(location, holder, register.borderOn(today)),
  ];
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

export interface PlannedCell extends Omit<StoredCell, 'id' | 'stationId' | 'changedAt'> {
  formerName?: string | null;
}

/** A checked station, ready to compute and to store. */
export interface StationPlan {
  stationId: string | null;
  externalId: string | null;
  name: string;
  site: Site;
  cells: PlannedCell[];
}

export interface CellSource {
  cell: NamedCell & Pick<PlannedCell, 'name' | 'formerName' | 'patternId'>;
  cuts?: AntennaPattern | null;
}

export function planCells(
  holder: LicenceHolder,
  { latitude, longitude }: Location,
  sources: readonly CellSource[],
): Pick<StationPlan, 'site' | 'cells'> {
  const site = {
    country: holder.country,
    location: { latitude, longitude },
    cells: sources.map(({ cell, cuts }) => engineCell(cell, cuts)),
  };
  const cells = sources.map(({ cell }, position) => ({
    holderId: holder.id,
    country: holder.country,
    position,
    name: cell.name,
    formerName: cell.formerName,
    antenna: Object.fromEntries(
      Object.entries(cell.antenna).filter(([, value]) => value != null),
    ) as NamedCell['antenna'],
    patternId: cell.patternId,
    carrierKey: carrierKeyOf(holder.id, cell),
    shape: shapeOf(site.location, site.cells[position]),
    ...settingsOf(cell),
  }));
  return { site, cells };
}

export function planStation(input: StationInput, { holder, patterns }: StationRules): StationPlan {
  const { stationId = null, externalId = null, name, location } = input;
  const sources = input.cells.map((cell, at) => {
    const pattern = patternOf(cell, patterns);
    return { cell: { ...cell, name: nameOf(cell, at), patternId: pattern?.id ?? null }, cuts: pattern?.cuts };
  });
  return { stationId, externalId, name, ...planCells(holder, location, sources) };
}
