import { awkwardSites, inEveryBand } from '../../../bench/awkward-cells';
import { seededSites } from '../../../bench/cells';
import { ROUGH_TERRAIN } from '../../../bench/rough-terrain';
import { layOutRugged, RUGGED_FORMS, ruggedBorderKm } from '../../../bench/rugged';
import { openTerrain } from '../../../src/compute/terrain/open';
import { computeExposures } from '../../../src/engine/exposure';
import { scanLines, type ScanOptions } from '../../../src/engine/search/scan';
import type { ExposureSetting, Site } from '../../../src/engine/types';
import { describeWithShared } from '../../support/shared';
import { scratchFolders } from '../../support/terrain';
import { HOLED_TERRAIN, SETTING } from '../support/physics';

// A quick version of `npm run bench -- accuracy`.

/** How far the search falls below a scan that reaches `beyondKm` further than the border, at worst. */
function shortfallDb(sites: Site[], scan: ScanOptions, beyondKm: number, setting: ExposureSetting = SETTING): number {
  const shortfallsDb = sites.flatMap((site) => {
    const exposures = computeExposures(site, setting, scan.terrain);
    const withinKm = Math.min(1000, exposures[0].borderDistanceKm + beyondKm);
    const scanned = scanLines(site, setting, { ...scan, withinKm });
    expect(scanned.flat().every(Number.isFinite)).toBe(true);
    return exposures.flatMap(({ lines }, cell) => lines.map((line, at) => scanned[cell][at] - line.fieldStrengthDbuVm));
  });
  return Math.max(...shortfallsDb);
}

describe('without terrain, the search', () => {
  test('is within 0.05 dB of a scan of the whole line at 100 m', () => {
    expect(shortfallDb(awkwardSites(14, 1), { stepKm: 0.1 }, 1000)).toBeLessThanOrEqual(0.05);
  });

  test('is within 0.05 dB of a scan near by for many more cells', () => {
    expect(shortfallDb(awkwardSites(140, 2), { stepKm: 0.1 }, 40)).toBeLessThanOrEqual(0.05);
  });

  test('is within 0.5 dB of a scan at 20 m', () => {
    expect(shortfallDb(awkwardSites(35, 3), { stepKm: 0.02, startKm: 0.01 }, 25)).toBeLessThanOrEqual(0.5);
  });

  test("holds for another agreement's receiver, time and bands", () => {
    const setting = { ...SETTING, receiver: { heightM: 10, timePercent: 3 } };
    const sites = inEveryBand(awkwardSites(36, 4));
    expect(shortfallDb(sites, { stepKm: 0.1 }, 60, setting)).toBeLessThanOrEqual(0.05);
  });
});

describe('in rough mountains, the search', () => {
  test('is within 0.05 dB of a scan at 100 m, in every band', () => {
    expect(
      shortfallDb(inEveryBand(awkwardSites(14, 5)), { stepKm: 0.1, terrain: ROUGH_TERRAIN }, 30),
    ).toBeLessThanOrEqual(0.05);
  });

  test('is within 0.5 dB of a scan at 20 m', () => {
    const scan = { stepKm: 0.02, startKm: 0.01, terrain: ROUGH_TERRAIN };
    expect(shortfallDb(awkwardSites(4, 6), scan, 15)).toBeLessThanOrEqual(0.5);
  });

  test('is within 0.05 dB of a scan at 100 m when a fifth of the ground is missing', () => {
    expect(shortfallDb(awkwardSites(14, 7), { stepKm: 0.1, terrain: HOLED_TERRAIN }, 25)).toBeLessThanOrEqual(0.05);
  });
});

describeWithShared('in real mountains, the search', () => {
  const folder = scratchFolders();

  test('is within 0.05 dB of a scan where the strongest path follows a valley between two wide rays', async () => {
    const terrain = await openTerrain(layOutRugged(folder(), RUGGED_FORMS.turned));
    const sites = inEveryBand(seededSites(8, 1, ruggedBorderKm()).slice(7));
    expect(shortfallDb(sites, { stepKm: 0.1, terrain }, 30)).toBeLessThanOrEqual(0.05);
  });
});
