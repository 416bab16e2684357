import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardSites } from '../../bench/awkward-cells';
import { ROUGH_TERRAIN } from '../../bench/rough-terrain';
import { computeExposures, MODEL_VERSION, resultsVersionOf } from '../../src/engine/exposure';
import type { Exposure, Terrain } from '../../src/engine/types';
import { HOLED_TERRAIN, SETTING } from './support/physics';

// Stored exposures are recomputed only when the version changes. If one of its digests is stale, put in the new one.
const [, , dataDigest, resultDigest] = MODEL_VERSION.split('/');
const digestOf = (content: unknown) => createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 8);

test('MODEL_VERSION changes with the shipped curves and geography', () => {
  const names = ['p1546-curves', 'border', 'lines', 'countries', 'sea'];
  const files = names.map((name) => JSON.parse(readFileSync(join(__dirname, `../../data/${name}.json`), 'utf8')));
  expect(dataDigest).toBe(digestOf(files));
});

/** Two places can tie, so where the peak lies is left out. */
function digestOfResults(exposures: Exposure[]): string {
  return digestOf(
    exposures.map(({ lines, ground, terrainGap, borderDistanceKm, borderChainageKm }) => [
      ground,
      terrainGap,
      [borderDistanceKm, borderChainageKm, ...lines.map((line) => line.fieldStrengthDbuVm)].map((each) =>
        each.toFixed(3),
      ),
    ]),
  );
}

test('MODEL_VERSION changes with the results for a sample of cells', () => {
  const samples: [sites: number, terrain: Terrain | null][] = [
    [280, null],
    [14, ROUGH_TERRAIN],
    [14, HOLED_TERRAIN],
  ];
  const exposures = samples.flatMap(([sites, terrain], seed) =>
    awkwardSites(sites, seed).flatMap((site) => computeExposures(site, SETTING, terrain)),
  );
  expect(resultDigest).toBe(digestOfResults(exposures));
});

// The digest is of what version 0.1.0 computes. If it changes, `resultsVersionOf` must give MODEL_VERSION here too.
test('without terrain or HCM codes, the results that the first release stored still stand', () => {
  const exposures = awkwardSites(280, 0).flatMap((site) => {
    const cells = site.cells.filter(({ antenna }) => !antenna.horizontalCode && !antenna.verticalCode);
    return computeExposures({ ...site, cells }, SETTING);
  });
  expect(digestOfResults(exposures)).toBe('eb575eec');
  expect(resultsVersionOf(false)).toBe(`P.1546-6/1/${dataDigest}/523f9526`);
});
