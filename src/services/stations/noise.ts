// A file that has been through a GIS or a spreadsheet comes back with its last digits changed. Such a difference is no
// change: the stored value stays, and with it the cell's covers. It cannot add up, as each file is held against that value.
import type { Location } from '../../engine/types';

/** Under 3 cm, and a quarter of a position's sixth decimal. */
const NOISE_DEG = 2.5e-7;
/** In dB, metres, degrees of an antenna or MHz: half of the fourth decimal. */
const NOISE = 5e-5;

export function steadyLocation(given: Location, stored: Location): Location {
  const isNoise = (axis: keyof Location): boolean => Math.abs(given[axis] - stored[axis]) <= NOISE_DEG;
  const { latitude, longitude } = isNoise('latitude') && isNoise('longitude') ? stored : given;
  return { latitude, longitude };
}

/** `given`, with the stored number wherever its own differs from that by no more than noise. */
export function steady<Value>(given: Value, stored: unknown): Value {
  if (typeof given === 'number' && typeof stored === 'number')
    return (Math.abs(given - stored) <= NOISE ? stored : given) as Value;
  if (typeof given !== 'object' || typeof stored !== 'object' || given === null || stored === null) return given;
  const parts = stored as Record<string, unknown>;
  if (Array.isArray(given)) return given.map((each: unknown, at) => steady(each, parts[at])) as Value;
  return Object.fromEntries(Object.entries(given).map(([key, each]) => [key, steady(each, parts[key])])) as Value;
}
