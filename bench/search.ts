/* eslint-disable @typescript-eslint/no-require-imports -- the build is measured, because tsx's output runs slower */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AGREEMENT_2016, exposureSettingOf } from '../src/engine/agreement/agreement';
import type { Site, Terrain } from '../src/engine/types';
import { seededSites } from './cells';

const { openTerrain } = require('../dist/compute/terrain/open') as typeof import('../src/compute/terrain/open');
const { computeExposures } = require('../dist/engine/exposure') as typeof import('../src/engine/exposure');
const { scanLines } = require('../dist/engine/search/scan') as typeof import('../src/engine/search/scan');

const DTED = join(__dirname, '../../shared/terrain/dted0');
const ROUNDS = 10;
const setting = exposureSettingOf(AGREEMENT_2016);

function cpuMs(sites: Site[], work: (site: Site) => unknown): number {
  const before = process.cpuUsage();
  sites.forEach(work);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The three take turns on the same sites, so that a busy machine slows them alike. Each site is searched once. */
function measure(name: string, count: number, terrain: Terrain | null, target: number): void {
  const options = { stepKm: 0.1, withinKm: 100, terrain };
  const methods = [
    (site: Site) => computeExposures(site, setting, terrain),
    (site: Site) => site.cells.map((cell) => scanLines({ ...site, cells: [cell] }, setting, options)),
    (site: Site) => scanLines(site, setting, options),
  ];
  const sites = seededSites(count, 1);
  // Loading, compiling and filling caches are paid once, however many cells follow. The `check` bench counts them.
  // The three share code, and each has it compiled anew, so they warm up in turns too.
  for (const others of [2, 3, 4].map((seed) => seededSites(count, seed))) {
    methods.forEach((method, at) => cpuMs(at === 0 ? others : others.slice(0, count / 50), method));
  }
  const totalsMs = [0, 0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const batch = sites.filter((_, at) => at % ROUNDS === round);
    methods.forEach((method, at) => (totalsMs[at] += cpuMs(batch, method)));
  }
  const [search, scan, sharedScan] = totalsMs.map((ms) => ms / (3 * count));
  console.log(`${name}, ${3 * count} cells: the search takes ${search.toFixed(3)} ms of CPU a cell`);
  console.log(`  Against the scan (${scan.toFixed(2)} ms): ${(scan / search).toFixed(1)}× (target ${target}×)`);
  console.log(
    `  Against a scan that shares a site's paths (${sharedScan.toFixed(2)} ms): ${(sharedScan / search).toFixed(1)}×`,
  );
}

/** One thread, against the same path code at every 100 m of both lines within 100 km. */
export async function run(): Promise<void> {
  measure('Without terrain', 2000, null, 20);
  if (existsSync(DTED)) measure('With terrain', 300, await openTerrain(DTED), 10);
  else console.log(`With terrain: skipped, as ${DTED} is absent`);
}
