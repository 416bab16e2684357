import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardSites } from '../../bench/awkward-cells';
import { ROUGH_TERRAIN } from '../../bench/rough-terrain';
import { computeExposures, MODEL_VERSION } from '../../src/engine/exposure';
import { SETTING } from './support/physics';

// Stored exposures are recomputed only when MODEL_VERSION changes. If a test here fails, put the new digest in it.
const [, , dataDigest, resultDigest] = MODEL_VERSION.split('/');
const digestOf = (content: unknown) => createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 8);

test('MODEL_VERSION changes with the shipped curves and geography', () => {
  const names = ['p1546-curves', 'border', 'lines', 'countries', 'sea'];
  const files = names.map((name) => JSON.parse(readFileSync(join(__dirname, `../../data/${name}.json`), 'utf8')));
  expect(dataDigest).toBe(digestOf(files));
});

test('MODEL_VERSION changes with the results for a sample of cells', () => {
  const exposures = awkwardSites(42, 1).flatMap((site, at) =>
    computeExposures(site, SETTING, at < 7 ? ROUGH_TERRAIN : null),
  );
  expect(resultDigest).toBe(
    digestOf(exposures.map(({ lines }) => lines.map((line) => line.fieldStrengthDbuVm.toFixed(2)))),
  );
});
