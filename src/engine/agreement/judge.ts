import type { Cell, Exposure } from '../types';
import { agreementNameOf } from './agreement';
import { assumptionsOf } from './assumptions';
import { coverDays, coverHolds, type CoverTerms } from './covers';
import { explain, type Findings } from './explain';
import { limitsOfCell, type Limit, type Limits, type Situation } from './limits';
import { VERDICT_STATUSES, type Cover, type LimitCheck, type Verdict, type VerdictStatus } from './verdict-types';

/** A cell that may have been sent in cases or named in arrangements. */
export interface CoveredCell {
  cell: Cell;
  /** The digest that covers are tied to. Only a cell with covers needs it. */
  shape?: string;
  /** Oldest first, whether or not they hold. */
  covers?: readonly CoverTerms[];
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

/** The covers that hold for the cell as it is, and the limits that follow from them. */
export function standingOf(
  { cell, shape, covers = [] }: CoveredCell,
  situation: Situation,
): { limits: Limits; holding: CoverTerms[] } {
  const holding = covers.filter((cover) => coverHolds(cover, { shape, erpDbw: cell.erpDbw, ...coverDays(situation) }));
  const namedIn = holding.filter(({ kind }) => kind === 'ARRANGEMENT').map(({ sourceId }) => sourceId);
  return { limits: limitsOfCell(situation, cell, namedIn), holding };
}

/** A field that is equal to its limit does not exceed it. */
function exceedsAny(limits: readonly Limit[], exposure: Exposure): boolean {
  return (leastMarginDb(limits, exposure) ?? 0) < 0;
}

function statusOf(limits: Limits, holding: readonly CoverTerms[], exposure: Exposure): [VerdictStatus, Cover[]] {
  if (limits.jurisdiction.kind !== 'GOVERNED') return ['OUTSIDE_AGREEMENT', []];
  if (exceedsAny(limits.applied, exposure)) {
    const id = holding.findLast(({ kind }) => kind === 'CASE')?.sourceId;
    return id ? ['COORDINATED', [{ kind: 'CASE', id }]] : ['COORDINATION_REQUIRED', []];
  }
  if (!exceedsAny(limits.unarranged, exposure)) return ['NO_COORDINATION_NEEDED', []];
  return ['COORDINATED', limits.arrangementIds.map((id) => ({ kind: 'ARRANGEMENT', id }))];
}

/**
 * The one judge: every verdict on a single cell comes from here. The exposure must be for the setting of the cell's
 * jurisdiction. The findings are not yet put into words, which costs more than all the rest: `verdictOf` does that.
 */
export function judge(subject: CoveredCell, exposure: Exposure, situation: Situation): Findings {
  const { cell } = subject;
  const { limits, holding } = standingOf(subject, situation);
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
  const [status, covers] = statusOf(limits, holding, exposure);
  const doubtful =
    exposure.ground === 'MAST_HEIGHT' || exposure.terrainGap !== null || exceedsAny(limits.doubted, exposure);
  return {
    status,
    marginDb,
    worstCaseMarginDb: leastMarginDb(limits.possible, exposure),
    provisional: marginDb !== null && marginDb >= 0 && doubtful,
    maxErpDbw: marginDb === null ? null : Math.floor((cell.erpDbw + marginDb) * 10) / 10,
    checks,
    exposures: exposure.lines,
    assumptions: assumptionsOf(cell, exposure, limits),
    covers,
    on: situation.on,
    jurisdiction: limits.jurisdiction,
  };
}

/** As plain data, with the agreement cut down to what identifies it. */
export function verdictOf(findings: Findings, explanation: string = explain(findings)): Verdict {
  const { jurisdiction, ...verdict } = findings;
  const { title, validFrom, validTo } = jurisdiction.agreement;
  const name = agreementNameOf(jurisdiction.agreement);
  return Object.assign(verdict, {
    agreement: { title, validFrom, validTo },
    governingAgreement: jurisdiction.kind === 'GOVERNED' ? { name, title, validFrom, validTo } : null,
    explanation,
  });
}

type Ranked = Pick<Verdict, 'status' | 'marginDb'>;

/** Sorts the worst first: by status, then by margin. */
export function compareVerdicts(a: Ranked, b: Ranked): number {
  const byStatus = VERDICT_STATUSES.indexOf(a.status) - VERDICT_STATUSES.indexOf(b.status);
  return byStatus || (a.marginDb ?? Number.MAX_VALUE) - (b.marginDb ?? Number.MAX_VALUE);
}
