import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openTerrain } from '../src/compute/terrain/open';
import { AGREEMENT_2016, exposureSettingOf } from '../src/engine/agreement/agreement';
import { computeExposures } from '../src/engine/exposure';
import { scanLines } from '../src/engine/search/scan';
import type { Site, Terrain } from '../src/engine/types';
import { awkwardSites, inEveryBand, withAwkwardAntennas } from './awkward-cells';
import { seededSites } from './cells';
import { ROUGH_TERRAIN } from './rough-terrain';
import { HAS_RUGGED, LAY_OUT, layOutRugged, RUGGED_FORMS, ruggedBorderKm } from './rugged';

const DTED = join(__dirname, '../../shared/terrain/dted0');
/** The fine scan covers this much more than the distance to the border. The coarse one covers the whole line. */
const FINE_REACH_KM = 150;
const setting = exposureSettingOf(AGREEMENT_2016);

function measure(name: string, sites: Site[], terrain: Terrain | null): void {
  let coarseDb = 0;
  const fineDb: number[] = [];
  for (const site of sites) {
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
  if (coarseDb > 0.05 || withinPercent < 99) process.exitCode = 1;
  console.log(`${name}, ${fineDb.length} cells`);
  console.log(`  Most below the 100 m scan: ${coarseDb.toFixed(3)} dB (target 0.05 dB)`);
  console.log(`  Within 0.5 dB of the 20 m scan: ${withinPercent.toFixed(1)} % (target 99 %)`);
  console.log(`  Most below the 20 m scan: ${Math.max(...fineDb).toFixed(2)} dB`);
}

async function measureRugged(): Promise<void> {
  for (const [seed, [name, form]] of Object.entries(RUGGED_FORMS).entries()) {
    const folder = layOutRugged(mkdtempSync(join(tmpdir(), 'borderband-bench-')), form);
    try {
      const sites = inEveryBand(withAwkwardAntennas(seededSites(60, seed, ruggedBorderKm()), seed));
      measure(`On real mountains with 90 m detail, ${name}`, sites, await openTerrain(folder));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

/** The search against exhaustive scans, in every band, on cells chosen to trouble it. It takes some minutes. */
export async function run(): Promise<void> {
  if (HAS_RUGGED) await measureRugged();
  else console.log(`On real mountains: skipped, as ${LAY_OUT} is absent`);
  measure('Without terrain', inEveryBand(awkwardSites(1000, 7)), null);
  if (existsSync(DTED)) measure('On DTED level 0', inEveryBand(awkwardSites(100, 7)), await openTerrain(DTED));
  else console.log(`On DTED level 0: skipped, as ${DTED} is absent`);
  measure('On made-up mountains with 90 m detail', inEveryBand(awkwardSites(100, 7)), ROUGH_TERRAIN);
}
