import { setImmediate as pause } from 'node:timers/promises';
import type { Site } from '../engine/types';

const STEPS_PER_DEGREE = 32;
const BITS = 14;
const INDEXES = 2 ** 24;
const SITES_BETWEEN_PAUSES = 20_000;

/** A Z-order curve: places that are near each other mostly get near numbers. */
function placeKey({ location }: Site): number {
  const up = (location.latitude + 90) * STEPS_PER_DEGREE;
  const across = (location.longitude + 180) * STEPS_PER_DEGREE;
  let key = 0;
  for (let bit = 0; bit < BITS; bit++)
    key |= (((up >> bit) & 1) << (2 * bit + 1)) | (((across >> bit) & 1) << (2 * bit));
  return key;
}

/** The sites' indexes with neighbours together, so that a thread's terrain and horizons stay in its caches. */
export async function placeOrder(sites: readonly Site[]): Promise<Float64Array> {
  const keys = new Float64Array(sites.length);
  for (let at = 0; at < sites.length; at++) {
    keys[at] = placeKey(sites[at]) * INDEXES + at;
    if ((at + 1) % SITES_BETWEEN_PAUSES === 0) await pause();
  }
  keys.sort();
  for (let at = 0; at < keys.length; at++) keys[at] %= INDEXES;
  return keys;
}
