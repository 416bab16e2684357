import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardSites } from '../../bench/awkward-cells';
import { ROUGH_TERRAIN } from '../../bench/rough-terrain';
import { computeExposures, MODEL_VERSION } from '../../src/engine/exposure';
import type { Terrain } from '../../src/engine/types';
import { HOLED_TERRAIN, SETTING } from './support/physics';

// Stored exposures are recomputed only when MODEL_VERSION changes. If a test here fails, put the new digest in it.
const [, , dataDigest, resultDigest] = MODEL_VERSION.split('/');
const digestOf = (content: unknown) => createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 8);

test('MODEL_VERSION changes with the shipped curves and geography', () => {
  const names = ['p1546-curves', 'border', 'lines', 'countries', 'sea'];
  const files = names.map((name) => JSON.parse(readFileSync(join(__dirname, `../../data/${name}.json`), 'utf8')));
  expect(dataDigest).toBe(digestOf(files));
});

test('MODEL_VERSION changes with the results for a sample of cells', () => {
  const samples: [sites: number, terrain: Terrain | null][] = [
    [280, null],
    [14, ROUGH_TERRAIN],
    [14, HOLED_TERRAIN],
  ];
  const exposures = samples.flatMap(([sites, terrain], seed) =>
    awkwardSites(sites, seed).flatMap((site) => computeExposures(site, SETTING, terrain)),
  );
  // Two places can tie, so where the peak lies is left out.
  const results = exposures.map(({ lines, ground, terrainGap, borderDistanceKm, borderChainageKm }) => [
    ground,
    terrainGap,
    [borderDistanceKm, borderChainageKm, ...lines.map((line) => line.fieldStrengthDbuVm)].map((each) =>
      each.toFixed(3),
    ),
  ]);
  expect(resultDigest).toBe(digestOf(results));
});
