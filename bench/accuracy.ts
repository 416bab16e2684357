import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openTerrain } from '../src/compute/terrain/open';
import { AGREEMENT_2016, exposureSettingOf } from '../src/engine/agreement/agreement';
import { computeExposures } from '../src/engine/exposure';
import { scanLines } from '../src/engine/search/scan';
import type { Terrain } from '../src/engine/types';
import { awkwardSites } from './awkward-cells';
import { ROUGH_TERRAIN } from './rough-terrain';

const DTED = join(__dirname, '../../shared/terrain/dted0');
/** The fine scan covers this much more than the distance to the border. The coarse one covers the whole line. */
const FINE_REACH_KM = 150;
const setting = exposureSettingOf(AGREEMENT_2016);

function measure(name: string, cells: number, terrain: Terrain | null): void {
  let coarseDb = 0;
  const fineDb: number[] = [];
  for (const site of awkwardSites(cells / 2, 7)) {
    const exposures = computeExposures(site, setting, terrain);
    const coarse = scanLines(site, setting, { stepKm: 0.1, terrain });
    // Starting 10 m in puts its points midway between those that the search tries first.
    const withinKm = exposures[0].borderDistanceKm + FINE_REACH_KM;
    const fine = scanLines(site, setting, { stepKm: 0.02, startKm: 0.01, withinKm, terrain });
    exposures.forEach(({ lines }, cell) => {
      const shortfall = (scan: number[][]) =>
        Math.max(0, ...lines.map((line, at) => scan[cell][at] - line.fieldStrengthDbuVm));
      coarseDb = Math.max(coarseDb, shortfall(coarse));
      fineDb.push(shortfall(fine));
    });
  }
  const withinPercent = (100 * fineDb.filter((db) => db <= 0.5).length) / fineDb.length;
  console.log(`${name}, ${fineDb.length} cells`);
  console.log(`  Most below the 100 m scan: ${coarseDb.toFixed(3)} dB (target 0.05 dB)`);
  console.log(`  Within 0.5 dB of the 20 m scan: ${withinPercent.toFixed(1)} % (target 99 %)`);
  console.log(`  Most below the 20 m scan: ${Math.max(...fineDb).toFixed(2)} dB`);
}

/** The search against exhaustive scans, on cells chosen to trouble it. It takes some minutes. */
export async function run(): Promise<void> {
  measure('Without terrain', 2000, null);
  if (existsSync(DTED)) measure('On DTED level 0', 200, await openTerrain(DTED));
  else console.log(`On DTED level 0: skipped, as ${DTED} is absent`);
  measure('On made-up mountains with 90 m detail', 200, ROUGH_TERRAIN);
}
