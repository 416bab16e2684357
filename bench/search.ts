/* eslint-disable @typescript-eslint/no-require-imports -- the build is measured, because tsx's output runs slower */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AGREEMENT_2016, exposureSettingOf } from '../src/engine/agreement/agreement';
import type { Site, Terrain } from '../src/engine/types';
import { seededSites } from './cells';
import { HAS_RUGGED, LAY_OUT, layOutRugged, ruggedBorderKm } from './rugged';

const { openTerrain } = require('../dist/compute/terrain/open') as typeof import('../src/compute/terrain/open');
const { computeExposures } = require('../dist/engine/exposure') as typeof import('../src/engine/exposure');
const { scanLines } = require('../dist/engine/search/scan') as typeof import('../src/engine/search/scan');

const ROUNDS = 10;
const SIX_BANDS_MHZ = [773, 806, 942, 1830, 2140, 3550];
const setting = exposureSettingOf(AGREEMENT_2016);

type Method = (site: Site) => unknown;

function cpuMs(sites: Site[], method: Method): number {
  const before = process.cpuUsage();
  sites.forEach(method);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Each method's CPU time for a site. They take turns on the same sites, so that a busy machine slows them alike. */
function takeTurns(sites: Site[], methods: Method[]): number[] {
  const totalsMs = methods.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    const batch = sites.filter((_, at) => at % ROUNDS === round);
    // Whichever goes first finds the ground out of the processor's cache, so each does in turn.
    for (let turn = round; turn < round + methods.length; turn++) {
      totalsMs[turn % methods.length] += cpuMs(batch, methods[turn % methods.length]);
    }
  }
  return totalsMs.map((ms) => ms / sites.length);
}

function measure(name: string, sitesOf: (seed: number) => Site[], terrain: Terrain | null, target: number): void {
  const inBands =
    (centresMHz: number[]): Method =>
    (site) => {
      const cells = centresMHz.flatMap((centreMHz) => site.cells.map((cell) => ({ ...cell, centreMHz })));
      return computeExposures({ ...site, cells }, setting, terrain);
    };
  const search: Method = (site) => computeExposures(site, setting, terrain);
  const scan: Method = (site) =>
    site.cells.map((cell) => scanLines({ ...site, cells: [cell] }, setting, { stepKm: 0.1, withinKm: 100, terrain }));
  const sites = sitesOf(1);
  const few = sites.slice(0, sites.length / 5);
  // Loading, compiling and filling caches are paid once, however many cells follow. The `check` bench counts them.
  cpuMs(sitesOf(2), inBands([806, 3550]));
  cpuMs(sitesOf(3), search);
  const [ownMs, lowMs, highMs, sixMs] = takeTurns(sites, [
    search,
    inBands([1830]),
    inBands([3550]),
    inBands(SIX_BANDS_MHZ),
  ]);
  console.log(`${name}, ${3 * sites.length} cells: the search takes ${(ownMs / 3).toFixed(3)} ms of CPU a cell`);
  console.log(`  3,550 MHz against 1,830 MHz: ${(highMs / lowMs).toFixed(2)}× the time (target at most 2×)`);
  console.log(`  Six bands against one: ${(sixMs / lowMs).toFixed(2)}× the time (target at most 4×)`);
  cpuMs(few.slice(0, few.length / 5), scan);
  const [searchMs, scanMs] = takeTurns(few, [search, scan]);
  console.log(`  Against the scan: ${(scanMs / searchMs).toFixed(1)}× (target ${target}×)`);
}

/** One thread. The scan is the same path code at every 100 m of both lines within 100 km. */
export async function run(): Promise<void> {
  measure('Without terrain', (seed) => seededSites(1500, seed), null, 20);
  if (!HAS_RUGGED) return console.log(`On real mountains: skipped, as ${LAY_OUT} is absent`);
  const folder = layOutRugged(mkdtempSync(join(tmpdir(), 'borderband-bench-')));
  try {
    measure('On real mountains', (seed) => seededSites(150, seed, ruggedBorderKm()), await openTerrain(folder), 10);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
