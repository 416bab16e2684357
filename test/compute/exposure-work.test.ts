import fc from 'fast-check';
import { ExposureWork } from '../../src/compute/exposure-work';
import type { ExposuresJob } from '../../src/compute/jobs';
import { packExposures } from '../../src/compute/packed-exposures';
import { placeOrder } from '../../src/compute/place-order';
import { Scheduler } from '../../src/compute/scheduler';
import { SettingTable } from '../../src/compute/setting-table';
import type { Thread } from '../../src/compute/thread';
import type { Cell, Exposure, Site } from '../../src/engine/types';
import { SETTING } from '../engine/support/physics';

/** Each cell's power is its number, which the exposure gives back. */
const exposureOf = ({ erpDbw }: Cell): Exposure => ({
  lines: [0, 9].map((lineKm) => ({
    lineKm,
    fieldStrengthDbuVm: erpDbw,
    location: { latitude: 1, longitude: 2 },
    pathKm: 3,
    bearingDeg: 4,
  })),
  ground: erpDbw % 2 ? 'TERRAIN' : 'GIVEN_HEIGHTS',
  terrainGap: erpDbw % 3 ? null : `gap ${erpDbw % 2}`,
  borderDistanceKm: 5,
  borderChainageKm: 6,
});

function siteOf(latitude: number, cells: number, number: number): Site {
  const location = { latitude, longitude: 12 };
  return {
    country: 'NO',
    location,
    cells: Array.from({ length: cells }, (_, at) => ({ erpDbw: 10 * number + at }) as Cell),
  };
}

test('every site is computed once and put in its place, however the threads interleave and wherever they stop', async () => {
  const sites = fc.array(fc.tuple(fc.integer({ min: 58, max: 69 }), fc.nat(3)), {
    minLength: 1,
    maxLength: 80,
    size: 'max',
  });
  const property = fc.asyncProperty(
    sites,
    fc.integer({ min: 1, max: 4 }),
    fc.infiniteStream(fc.nat(12)),
    async (shapes, threads, dice) => {
      const given = shapes.map(([latitude, cells], number) => siteOf(latitude, cells, number));
      let computed = 0;
      const run = async (job: ExposuresJob) => {
        for (let turns = dice.next().value; turns > 0; turns--) await Promise.resolve();
        const reached = job.sites.slice(0, 1 + dice.next().value);
        computed += reached.length;
        return { doneSites: reached.length, ...packExposures(reached.flatMap(({ cells }) => cells.map(exposureOf))) };
      };
      const work = new ExposureWork(given, await placeOrder(given), new SettingTable(SETTING), {});
      await new Scheduler(Array.from({ length: threads }, () => ({ run }) as unknown as Thread)).submit(work);
      expect(work.results).toEqual(given.map(({ cells }) => cells.map(exposureOf)));
      expect(computed).toBe(given.length);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

test('neighbouring sites are taken together', async () => {
  const sites = [68, 59, 68.01, 63, 59.01].map((latitude) => siteOf(latitude, 1, 0));
  expect([...(await placeOrder(sites))]).toEqual([1, 4, 3, 0, 2]);
});
