// How format 1 read the agreement where that has since been corrected. It gives the statuses that holders last saw, so
// that the upgrade can tell them what the corrections flip.
import { AGREEMENT_2016, type Agreement } from '../../engine/agreement/agreement';
import type { CellClass, Limit, Limits } from '../../engine/agreement/limits';
import type { Day } from '../../engine/days';
import type { Arrangement } from '../../entities/procedure/arrangement';
import type { Register } from '../register/register';
import { Situations } from '../register/situations';

/** It went on judging a cell that a narrowed band had left outside. */
function notNarrowed(agreement: Agreement): Agreement {
  const { band } = agreement;
  const lowMHz = Math.min(band.lowMHz, AGREEMENT_2016.band.lowMHz);
  return { ...agreement, band: { ...band, lowMHz, highMHz: Math.max(band.highMHz, AGREEMENT_2016.band.highMHz) } };
}

/** Of two arrangements that were approved on one day, it held to the one that was proposed last. */
function byDayAndId(a: Arrangement, b: Arrangement): number {
  return `${a.approvedOn} ${a.id}` < `${b.approvedOn} ${b.id}` ? -1 : 1;
}

export class Format1Situations extends Situations {
  constructor(register: Register, today: Day) {
    const arrangements = register.arrangements.toSorted(byDayAndId);
    super(register.with({ arrangements, agreements: register.agreements.map(notNarrowed) }), today, today);
  }

  /** It left out an arrangement's limit on a line where the row has none. */
  override limitsOf(cellClass: CellClass & { holderId: string }): Limits {
    const limits = super.limitsOf(cellClass);
    const isInRow = ({ rule, lineKm }: Limit): boolean =>
      limits.jurisdiction.agreement.rows.some(
        (row) => row.rule === rule && row.limits.some((limit) => limit.lineKm === lineKm),
      );
    return { ...limits, applied: limits.applied.filter(isInRow) };
  }
}
