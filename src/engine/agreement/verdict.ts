import type { Day } from '../days';
import type { Cell, Exposure } from '../types';
import type { Agreement } from './agreement';
import { assumptionsOf } from './assumptions';
import { explain, type Findings } from './explain';
import type { Limit, Limits } from './limits';
import { VERDICT_STATUSES, type Cover, type LimitCheck, type Verdict, type VerdictStatus } from './verdict-types';

export interface Evidence {
  agreement: Agreement;
  on: Day;
  cell: Cell;
  exposure: Exposure;
  limits: Limits;
  /** A successful coordination case that covers the cell as it is now. */
  coveringCaseId?: string | null;
}

function fieldOn(exposure: Exposure, lineKm: number): number {
  const fieldDbuVm = exposure.lines.find((line) => line.lineKm === lineKm)?.fieldStrengthDbuVm;
  // A missing or NaN field would compare as "not over the limit".
  if (fieldDbuVm === undefined || !Number.isFinite(fieldDbuVm))
    throw new Error(`No field strength for the ${lineKm} km line`);
  return fieldDbuVm;
}

/** Null where there is no limit. */
export function leastMarginDb(limits: readonly Limit[], exposure: Exposure): number | null {
  let leastDb: number | null = null;
  for (const limit of limits) {
    const marginDb = limit.limitDbuVm - fieldOn(exposure, limit.lineKm);
    if (leastDb === null || marginDb < leastDb) leastDb = marginDb;
  }
  return leastDb;
}

function statusOf({ limits, exposure, coveringCaseId }: Evidence, withinLimits: boolean): [VerdictStatus, Cover[]] {
  if (limits.outsideScope) return ['OUTSIDE_AGREEMENT', []];
  if (!withinLimits) {
    return coveringCaseId ? ['COORDINATED', [{ kind: 'CASE', id: coveringCaseId }]] : ['COORDINATION_REQUIRED', []];
  }
  // §3: a field equal to the limit does not exceed it.
  if ((leastMarginDb(limits.annex, exposure) ?? 0) >= 0) return ['NO_COORDINATION_NEEDED', []];
  return ['COORDINATED', limits.arrangementIds.map((id) => ({ kind: 'ARRANGEMENT', id }))];
}

/** Holds a cell's exposure against its limits. It leaves out the explanation, which costs more than all the rest. */
export function findingsOf(evidence: Evidence): Findings {
  const { agreement, cell, exposure, limits } = evidence;
  const checks = limits.applied.map(({ rule, title, clause, lineKm, limitDbuVm, arrangementId }): LimitCheck => {
    const fieldStrengthDbuVm = fieldOn(exposure, lineKm);
    return {
      rule,
      title,
      clause,
      lineKm,
      limitDbuVm,
      fieldStrengthDbuVm,
      marginDb: limitDbuVm - fieldStrengthDbuVm,
      arrangementId,
    };
  });
  const marginDb = leastMarginDb(limits.applied, exposure);
  const worstCaseMarginDb = leastMarginDb(limits.possible, exposure);
  const [status, covers] = statusOf(evidence, (marginDb ?? 0) >= 0);
  const doubtful =
    exposure.ground === 'MAST_HEIGHT' ||
    exposure.terrainGap !== null ||
    (limits.neighbourUnknown && (worstCaseMarginDb ?? 0) < 0);
  return {
    status,
    marginDb,
    worstCaseMarginDb,
    provisional: marginDb !== null && marginDb >= 0 && doubtful,
    maxErpDbw: marginDb === null ? null : Math.floor((cell.erpDbw + marginDb) * 10) / 10,
    checks,
    exposures: exposure.lines,
    assumptions: assumptionsOf(cell, exposure, limits),
    covers,
    on: evidence.on,
    agreement: { title: agreement.title, validFrom: agreement.validFrom, validTo: agreement.validTo },
  };
}

export function judge(evidence: Evidence): Verdict {
  const findings = findingsOf(evidence);
  return Object.assign(findings, { explanation: explain(findings, evidence.agreement) });
}

type Ranked = Pick<Verdict, 'status' | 'marginDb'>;

/** Sorts the worst first: by status, then by margin. */
export function compareVerdicts(a: Ranked, b: Ranked): number {
  const byStatus = VERDICT_STATUSES.indexOf(a.status) - VERDICT_STATUSES.indexOf(b.status);
  return byStatus || (a.marginDb ?? Number.MAX_VALUE) - (b.marginDb ?? Number.MAX_VALUE);
}
