import { workerData } from 'piscina';
import { fieldAlongLine, fieldsAtPoints, pathDetail } from '../engine/detail';
import { computeExposures } from '../engine/exposure';
import { borderLine } from '../engine/geography/lines';
import { shippedSeaGrid } from '../engine/geography/sea-grid';
import type { Exposure, ExposureSetting, Terrain } from '../engine/types';
import { SLICE_MS, type ComputeJob, type ComputeWorkerData, type ExposureBatch, type ExposuresJob } from './jobs';
import { outcomeOf, type Outcome } from './outcome';
import { packExposures } from './packed-exposures';
import { terrainFrom } from './terrain/open';

const MAX_REMEMBERED = 64;

const { catalogue, cacheMb } = workerData as ComputeWorkerData;
let opening: Promise<Terrain> | undefined;
const remembered = new Map<string, unknown>();

/** The same text gives the same object, which the engine's caches are keyed by. */
function parsed(json: string): unknown {
  if (!remembered.has(json)) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(json, JSON.parse(json));
  }
  return remembered.get(json);
}

function exposureBatch({ sites, settingsJson }: ExposuresJob, terrain?: Terrain): ExposureBatch {
  const settings = settingsJson.map((json) => parsed(json) as ExposureSetting);
  const deadlineMs = performance.now() + SLICE_MS;
  const exposures: Exposure[] = [];
  let doneSites = 0;
  do {
    const site = sites[doneSites++];
    exposures.push(...computeExposures(site, site.settings?.map((at) => settings[at]) ?? settings[0], terrain));
  } while (doneSites < sites.length && performance.now() < deadlineMs);
  return { doneSites, ...packExposures(exposures) };
}

function loadGeography(): void {
  shippedSeaGrid();
  borderLine();
}

async function compute(job: ComputeJob): Promise<unknown> {
  const terrain = catalogue ? await (opening ??= terrainFrom(catalogue, cacheMb)) : undefined;
  if (job.kind === 'warmUp') return loadGeography();
  if (job.kind === 'exposures') return exposureBatch(job, terrain);
  if (job.kind === 'remedies') {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the code is large, and most runs never need it
    const { runRemedyJob } = require('./remedy-jobs') as typeof import('./remedy-jobs');
    return runRemedyJob(job, { parsed, terrain, sliceMs: SLICE_MS });
  }
  const setting = parsed(job.settingJson) as ExposureSetting;
  switch (job.kind) {
    case 'pathDetail':
      return pathDetail(job.site, setting, job.to, terrain);
    case 'fieldAlongLine':
      return fieldAlongLine(job.site, setting, job.lineKm, terrain);
    case 'fieldsAtPoints':
      return fieldsAtPoints(job.site, setting, job.points, terrain);
  }
}

export default function run(job: ComputeJob): Promise<Outcome<unknown>> {
  return outcomeOf(() => compute(job));
}
