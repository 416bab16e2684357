import { withShipped, shippedVersion } from '../agreement/jurisdiction';
import { assess, type Assessment } from '../assess';
import { fault, InputError, refuse, refuseAny, type Fault } from '../faults';
import { countryAt } from '../geography/geography';
import type { Cell, Country, Location } from '../types';
import { objectFaults } from '../validate';
import { changedCell } from './changes';
import { checkedOptions, type GivenOptions } from './options';
import { planNetwork } from './plan';
import {
  REMEDY_SETTINGS,
  type PlanCell,
  type RemedySetting,
  type RemedyTotals,
  type RemedyStep as Step,
} from './plan-types';

type LockableCell = Cell & { locked?: readonly RemedySetting[] };

export interface RemedyRequest extends Omit<Assessment, 'location' | 'cell'>, GivenOptions {
  /** One holder's whole network in one country, so that a new code clashes with none of its cells. */
  stations: readonly { location: Location; cells: readonly LockableCell[] }[];
}

export interface RemedyStep extends Omit<Step, 'reach' | 'keepsToCaseId'> {
  /** With the changes made. */
  cell: Cell;
}

export interface RemedyPlan {
  /** In the order of the stations and their cells. */
  steps: RemedyStep[];
  totals: RemedyTotals;
}

function structureFaults({ stations }: RemedyRequest): Fault[] {
  if (!Array.isArray(stations) || stations.length === 0) return [fault('stations', 'Must be an array of stations.')];
  return Array.from(stations).flatMap((station, at) =>
    Array.isArray(station?.cells) && station.cells.length > 0
      ? []
      : fault(['stations', String(at), 'cells'], 'Must be an array of cells.'),
  );
}

/** `assess` checks all that one cell's verdict needs. Its faults are given the paths of the request. */
function checkedCell(request: RemedyRequest, stationIndex: number, cellIndex: number): PlanCell {
  const { location, cells } = request.stations[stationIndex];
  const stationPath = ['stations', String(stationIndex)];
  const cellPath = [...stationPath, 'cells', String(cellIndex)];
  const paths: Record<string, string[]> = { location: [...stationPath, 'location'], cell: cellPath };
  let chosen: boolean;
  try {
    chosen = assess({ ...request, location, cell: cells[cellIndex] }).status === 'COORDINATION_REQUIRED';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const moved = (path: string[]): string[] => (paths[path[0]] ? [...paths[path[0]], ...path.slice(1)] : path);
    throw new InputError(error.faults.map((each) => ({ ...each, field: moved(each.field) })));
  }
  const { locked = [], ...cell } = cells[cellIndex];
  if (!Array.isArray(locked) || !locked.every((setting) => REMEDY_SETTINGS.includes(setting)))
    refuse([...cellPath, 'locked'], `Must be an array of some of ${REMEDY_SETTINGS.join(', ')}.`);
  return { cell, locked, chosen };
}

/** One plan that clears a network at the least loss of coverage, on the calling thread. Bad input throws an `InputError`. */
export function planRemedies(request: RemedyRequest): RemedyPlan {
  refuseAny(objectFaults('request', request));
  refuseAny(structureFaults(request));
  const options = checkedOptions(request);
  const { stations, neighbourUses, on, agreement, terrain } = request;
  const cells = stations.map((station, at) => Array.from(station.cells, (_, cell) => checkedCell(request, at, cell)));
  const agreements = withShipped([...(agreement ? [agreement] : []), ...(request.agreements ?? [])]);
  const countries = stations.map(({ location }) => countryAt(location, shippedVersion(agreements, on).border));
  const abroad = countries.findIndex((country) => country !== countries[0]);
  if (abroad >= 0)
    refuse(['stations', String(abroad), 'location'], 'Lies in another country than the first.', 'WRONG_COUNTRY');

  const situations = [{ on, agreements, country: countries[0] as Country, neighbourUses }];
  const network = stations.map(({ location }, at) => ({ owner: '', location, situations, cells: cells[at] }));
  const { steps, totals } = planNetwork(network, options, terrain);
  return {
    steps: steps.map(({ reach, keepsToCaseId, ...step }) => ({
      ...step,
      cell: changedCell(cells[step.stationIndex][step.cellIndex].cell, ...step.changes),
    })),
    totals,
  };
}
