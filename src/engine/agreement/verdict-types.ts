import type { Day, Period } from '../days';
import type { LineExposure } from '../types';
import type { Limit } from './limits';

/** Worst first. */
export const VERDICT_STATUSES = [
  'COORDINATION_REQUIRED',
  'OUTSIDE_AGREEMENT',
  'COORDINATED',
  'NO_COORDINATION_NEEDED',
] as const;
export type VerdictStatus = (typeof VERDICT_STATUSES)[number];

export function isPass(status: VerdictStatus): boolean {
  return status === 'COORDINATED' || status === 'NO_COORDINATION_NEEDED';
}

export const ASSUMPTION_CODES = [
  'NO_TERRAIN',
  'NEIGHBOUR_USE_UNKNOWN',
  'CODE_UNKNOWN',
  'TERRAIN_GAP',
  'EFFECTIVE_HEIGHTS_GIVEN',
  'DEFAULT_BEAMWIDTH',
  'NO_AGREEMENT',
  'FRAME_UNKNOWN',
  'SSB_UNKNOWN',
  'PATTERN_BAND',
] as const;
export type AssumptionCode = (typeof ASSUMPTION_CODES)[number];

export interface Assumption {
  code: AssumptionCode;
  message: string;
}

export interface LimitCheck extends Limit {
  fieldStrengthDbuVm: number;
  marginDb: number;
}

/** What makes a cell `COORDINATED`. */
export interface Cover {
  kind: 'CASE' | 'ARRANGEMENT';
  id: string;
}

export interface Verdict {
  status: VerdictStatus;
  marginDb: number | null;
  worstCaseMarginDb: number | null;
  provisional: boolean;
  maxErpDbw: number | null;
  checks: LimitCheck[];
  exposures: LineExposure[];
  assumptions: Assumption[];
  covers: Cover[];
  explanation: string;
  on: Day;
  /** @deprecated Where no agreement speaks of the cell, this is the shipped one. Use `governingAgreement`. */
  agreement: Period & { title: string };
  /** Null where no agreement sets the cell's limits. */
  governingAgreement: (Period & { name: string; title: string }) | null;
}
