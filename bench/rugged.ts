import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { borderLengthKm, pointOnBorder } from '../src/engine/geography/geography';

/** Outside test data: it mirrors a real 90 m tile of the Pyrenees over 60–65° N and 9–16° E. */
export const LAY_OUT = join(__dirname, '../../shared/terrain/rugged/lay-out.cjs');
export const HAS_RUGGED = existsSync(LAY_OUT);
const LAST_SAMPLE = 1200;
/** The sites beside this part of the border, and the ground within 15 km of them, lie on the tiles. */
const LATITUDES = { south: 60.7, north: 64.3 };

type Sampler = (heightAt: (row: number, column: number) => number, row: number, column: number) => number;

/** Valleys that run another way try the search's bounds anew. */
export const RUGGED_FORMS = {
  'as it is': (heightAt, row, column) => heightAt(row, column),
  turned: (heightAt, row, column) => heightAt(column, LAST_SAMPLE - row),
  mirrored: (heightAt, row, column) => heightAt(row, LAST_SAMPLE - column),
} satisfies Record<string, Sampler>;

export function layOutRugged(folder: string, form: Sampler = RUGGED_FORMS['as it is']): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the script lies outside the project
  (require(LAY_OUT) as (folder: string, form: Sampler) => void)(folder, form);
  return folder;
}

/** The chainages between which the border crosses the rugged terrain. */
export function ruggedBorderKm(): [fromKm: number, toKm: number] {
  const everyKm = Array.from({ length: Math.floor(borderLengthKm()) }, (_, km) => pointOnBorder(km).latitude);
  return [everyKm.findIndex((each) => each < LATITUDES.north), everyKm.findLastIndex((each) => each > LATITUDES.south)];
}
