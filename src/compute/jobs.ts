import type { fieldsAtPoints } from '../engine/detail';
import type { Location, Site } from '../engine/types';
import type { Catalogue } from '../files/terrain/catalogue';
import type { PackedExposures } from './packed-exposures';
import type { RemedyJob } from './remedy-jobs';

/** How long a worker computes before it lets another job in. */
export const SLICE_MS = 25;

export interface ComputeWorkerData {
  catalogue: Catalogue | null;
  cacheMb: number;
}

/** Settings cross as JSON, so that a worker can recognise one and keep what it has built from its border. */
export interface ExposuresJob {
  kind: 'exposures';
  settingsJson: readonly string[];
  /** Each with the place in `settingsJson` of each cell's setting. Without them, all have the first. */
  sites: (Site & { settings?: readonly number[] })[];
}

/** For the first `doneSites` of the job's sites: at least one. */
export interface ExposureBatch extends PackedExposures {
  doneSites: number;
}

export type ReceivingPoints = Parameters<typeof fieldsAtPoints>[2];

export type ComputeJob =
  | ExposuresJob
  | { kind: 'warmUp' }
  | { kind: 'pathDetail'; settingJson: string; site: Site; to: Location }
  | { kind: 'fieldAlongLine'; settingJson: string; site: Site; lineKm: number }
  | { kind: 'fieldsAtPoints'; settingJson: string; site: Site; points: ReceivingPoints }
  | RemedyJob;
