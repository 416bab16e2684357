// The parts of a station filter that a URL and a command line give as one text.
import type { Agreement } from '../../engine/agreement/agreement';
import { knownBands } from '../../engine/bands';
import { refuse } from '../../engine/faults';
import type { FrequencyRange } from '../../engine/spectrum';
import type { Context } from '../context';
import type { Bounds } from '../stations/bounds';
import type { StationFilter } from '../stations/find';

const DECIMAL = /^-?\d+(\.\d+)?$/;

/** A band's name, such as `800`, or a range in MHz, such as `1805-1880`. */
function parseBand(field: string, text: string, agreements: readonly Agreement[]): FrequencyRange {
  const edges = text.split(/[-–]/);
  if (edges.length === 2 && edges.every((edge) => DECIMAL.test(edge)))
    return { lowMHz: Number(edges[0]), highMHz: Number(edges[1]) };
  const bands = knownBands(agreements);
  const band =
    bands.find(({ name }) => name === text.toUpperCase()) ??
    refuse(field, `Must be one of ${bands.map(({ name }) => name).join(', ')}, or a range in MHz such as 1805-1880.`);
  // Where two bands overlap, a carrier belongs to the higher.
  const next = bands.find(({ lowMHz }) => lowMHz > band.lowMHz);
  return { lowMHz: band.lowMHz, highMHz: Math.min(band.highMHz, next?.lowMHz ?? Infinity) };
}

function parseBounds(field: string, text: string): Bounds {
  const edges = text.split(',').map((edge) => edge.trim());
  if (edges.length !== 4 || !edges.every((edge) => DECIMAL.test(edge)))
    refuse(field, 'Must be WEST,SOUTH,EAST,NORTH in degrees, such as 11,59.5,12.5,60.5.');
  const [west, south, east, north] = edges.map(Number);
  return { south, west, north, east };
}

export type FilterText = Omit<StationFilter, 'band' | 'within'> & { band?: string; within?: string };

/** `prefix` goes before a field's name in a refusal. */
export async function parseFilter(
  context: Context,
  { band, within, ...rest }: FilterText,
  prefix = '',
): Promise<StationFilter> {
  return {
    ...rest,
    band: band === undefined ? null : parseBand(`${prefix}band`, band, (await context.register()).agreements),
    within: within === undefined ? null : parseBounds(`${prefix}within`, within),
  };
}
