import { intersection, isCovered, overlaps, spanOf, toKhz, type Span } from '../spectrum';
import type { Carrier } from '../types';
import { isOutsideScope, type Agreement, type LineLimit, type Row } from './agreement';
import type { CodeClass } from './codes';

export interface NeighbourUse extends Carrier {
  holderId?: string;
}

/** What an approved arrangement (§5.3) grants the cell against one partner's uses in a span. */
export interface ArrangedTerms extends Span {
  arrangementId: string;
  partnerHolderId: string;
  /** The cell is named in the arrangement, so the partner's uses select no check at all. */
  waived: boolean;
  /** Lines that are not listed keep Annex 1's limit. */
  limits: readonly LineLimit[];
}

/** A limit on one line, corrected for the cell's bandwidth. */
export interface Limit extends LineLimit {
  rule: string;
  title: string;
  clause: string;
  /** Set where an arrangement replaced Annex 1's figure. */
  arrangementId: string | null;
}

/** The legal half of a verdict. Cells with one carrier and code class share it. */
export interface Limits {
  outsideScope: boolean;
  codeClass: CodeClass;
  /** Part of the carrier meets no declared use. */
  neighbourUnknown: boolean;
  /** One for each selected row and line, with arrangements applied. */
  applied: Limit[];
  /** The same without arrangements. */
  annex: Limit[];
  /** Those of every row that some use could select. */
  possible: Limit[];
  arrangementIds: string[];
}

export interface LimitsQuery {
  agreement: Agreement;
  carrier: Carrier;
  codeClass: CodeClass;
  /** Every use in the neighbouring country on the date. */
  neighbourUses: readonly NeighbourUse[];
  /** Oldest first: where two speak of one use, the later holds. */
  arrangements?: readonly ArrangedTerms[];
}

function fitsCell({ when }: Row, { carrier, codeClass }: LimitsQuery): boolean {
  const preferential = codeClass === 'PREFERENTIAL';
  return (
    (when.technologies?.includes(carrier.technology) ?? true) &&
    (when.preferentialCode ?? preferential) === preferential
  );
}

function fitsUse({ when }: Row, carrier: Carrier, use: Carrier): boolean {
  const sameCentre = toKhz(use.centreMHz) === toKhz(carrier.centreMHz);
  return (
    (when.neighbourTechnologies?.includes(use.technology) ?? true) && (when.sameCentre ?? sameCentre) === sameCentre
  );
}

function termsFor(use: NeighbourUse, { carrier, arrangements = [] }: LimitsQuery): ArrangedTerms | undefined {
  const shared = intersection(spanOf(carrier), spanOf(use));
  return arrangements.findLast((terms) => terms.partnerHolderId === use.holderId && isCovered(shared, [terms]));
}

interface Selection {
  row: Row;
  terms?: ArrangedTerms;
}

/** Where several uses select a row, the strictest figure holds, so an arrangement never relaxes a third holder's. */
function limitsOf(selections: readonly Selection[], { agreement, carrier }: LimitsQuery): Limit[] {
  // Annex 1, footnote 2.
  const correctionDb = 10 * Math.log10(carrier.bandwidthMHz / agreement.referenceBandwidth.bandwidthMHz);
  return agreement.rows.flatMap((row) => {
    const selecting = selections.filter((selection) => selection.row === row && !selection.terms?.waived);
    if (selecting.length === 0) return [];
    return row.limits.map(({ lineKm, limitDbuVm }) =>
      selecting
        .map(({ terms }): Limit => {
          const arranged = terms?.limits.find((limit) => limit.lineKm === lineKm);
          return {
            rule: row.rule,
            title: row.title,
            clause: arranged ? `§5.3, in place of ${row.clause}` : row.clause,
            lineKm,
            limitDbuVm: (arranged?.limitDbuVm ?? limitDbuVm) + correctionDb,
            arrangementId: terms && arranged ? terms.arrangementId : null,
          };
        })
        .reduce((strictest, limit) => (limit.limitDbuVm < strictest.limitDbuVm ? limit : strictest)),
    );
  });
}

/** Chooses Annex 1's rows from what the neighbour uses. */
export function selectLimits(query: LimitsQuery): Limits {
  const { agreement, carrier, codeClass } = query;
  if (isOutsideScope(agreement, carrier)) {
    return {
      outsideScope: true,
      codeClass,
      neighbourUnknown: false,
      applied: [],
      annex: [],
      possible: [],
      arrangementIds: [],
    };
  }
  const span = spanOf(carrier);
  const rows = agreement.rows.filter((row) => fitsCell(row, query));
  const lastRow = agreement.rows[agreement.rows.length - 1];
  const uses = query.neighbourUses.filter((use) => overlaps(span, spanOf(use)));
  const selections: Selection[] = uses.map((use) => ({
    row: rows.find((row) => fitsUse(row, carrier, use)) ?? lastRow,
    terms: termsFor(use, query),
  }));
  const neighbourUnknown = !isCovered(span, uses.map(spanOf));
  if (neighbourUnknown) selections.push({ row: lastRow });
  const unarranged = (selected: readonly Row[]): Limit[] =>
    limitsOf(
      selected.map((row) => ({ row })),
      query,
    );
  return {
    outsideScope: false,
    codeClass,
    neighbourUnknown,
    applied: limitsOf(selections, query),
    annex: unarranged(selections.map(({ row }) => row)),
    possible: unarranged(rows),
    arrangementIds: [...new Set(selections.flatMap(({ terms }) => (terms ? [terms.arrangementId] : [])))],
  };
}
