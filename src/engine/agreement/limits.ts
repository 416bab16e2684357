import type { Day } from '../days';
import { carrierText, contains, intersection, isCovered, overlaps, spanOf, type Span } from '../spectrum';
import type { Carrier, Country } from '../types';
import { agreementNameOf, arrangementClauseOf, linesKmOf, type Agreement, type LineLimit, type Row } from './agreement';
import { codeClassOf, type CodedCell } from './codes';
import { jurisdictionOf, type Jurisdiction } from './jurisdiction';
import { chooseRow, isOnPreferentialFrequency, rowForNoUse, rowsForCell, selectableRows } from './rows';

export interface NeighbourUse extends Carrier {
  holderId?: string;
}

/** What an approved arrangement grants a holder's cells against one partner's uses in a span. */
export interface ArrangedTerms extends Span {
  arrangementId: string;
  partnerHolderId: string;
  /** It says nothing of cells that another agreement governs. */
  agreementName: string;
  /** Lines that are not listed keep the agreement's limit. */
  limits: readonly LineLimit[];
}

/** A limit on one line, corrected for the cell's bandwidth. */
export interface Limit extends LineLimit {
  rule: string;
  title: string;
  clause: string;
  /** Set where an arrangement gave the figure. */
  arrangementId: string | null;
}

/** All that a cell's verdict depends on besides the cell. It is plain data, and is never changed once it is made. */
export interface Situation {
  on: Day;
  /** Where it differs from `on`. A cover must have begun by today, so a verdict for a later day presumes no silence. */
  today?: Day;
  /** Every version of every agreement. */
  agreements: readonly Agreement[];
  /** The cell's own. */
  country: Country;
  /** Every use in the other country on the day. */
  neighbourUses: readonly NeighbourUse[];
  /** Those of the cell's holder, in the order of their approval: where two speak of one use, the later holds. */
  arrangements?: readonly ArrangedTerms[];
}

/** Cells of one class have the same limits. */
export interface CellClass {
  carrier: Carrier;
  preferentialCode: boolean;
  /** The arrangements that name the cell, and so waive all that their partners' uses select. */
  namedIn: readonly string[];
}

/** The legal half of a verdict. Every list is empty unless an agreement governs the carrier. */
export interface Limits {
  jurisdiction: Jurisdiction;
  /** One for each selected row and line, with arrangements applied. */
  applied: Limit[];
  /** The same without arrangements. */
  unarranged: Limit[];
  /** Those that an undeclared use, or an unknown frame or SSB, could bring. A pass that fails one is provisional. */
  doubted: Limit[];
  /** Those of every row that some use could select. */
  possible: Limit[];
  unknowns: Unknown[];
  arrangementIds: string[];
}

export type Unknown = 'NEIGHBOUR_USE_UNKNOWN' | 'FRAME_UNKNOWN' | 'SSB_UNKNOWN';

interface Selection {
  row: Row;
  terms?: ArrangedTerms;
}

/** The limits of one row under one arrangement or none, per reference bandwidth. */
function limitsOfSelection(agreement: Agreement, { row, terms }: Selection): Limit[] {
  const { rule, title, clause } = row;
  const stated = terms?.limits ?? [];
  const kept = row.limits.filter(({ lineKm }) => !stated.some((limit) => limit.lineKm === lineKm));
  const source = arrangementClauseOf(agreement) ?? 'An operator arrangement';
  return [
    ...kept.map((limit) => ({ rule, title, clause, ...limit, arrangementId: null })),
    // Every line that an arrangement states is checked, also where the row has no limit on it.
    ...stated.map(({ lineKm, limitDbuVm }) => ({
      rule,
      title,
      clause: `${source}, ${row.limits.some((limit) => limit.lineKm === lineKm) ? 'in place of' : 'beside'} ${clause}`,
      // If a revision has dropped the line, the next one towards the border stands in, which errs towards coordination.
      lineKm: linesKmOf(agreement).findLast((each) => each <= lineKm) as number,
      limitDbuVm,
      arrangementId: terms?.arrangementId ?? null,
    })),
  ];
}

/** Where several uses select a row, the strictest figure holds, so an arrangement never relaxes a third holder's. */
function strictestLimits(agreement: Agreement, carrier: Carrier, selections: readonly Selection[]): Limit[] {
  const bandwidthCorrectionDb = 10 * Math.log10(carrier.bandwidthMHz / agreement.referenceBandwidth.bandwidthMHz);
  return agreement.rows.flatMap((row) => {
    const byLine = new Map<number, Limit>();
    for (const selection of selections.filter((each) => each.row === row)) {
      for (const limit of limitsOfSelection(agreement, selection)) {
        if (limit.limitDbuVm < (byLine.get(limit.lineKm)?.limitDbuVm ?? Infinity)) byLine.set(limit.lineKm, limit);
      }
    }
    return [...byLine.values()]
      .sort((a, b) => a.lineKm - b.lineKm)
      .map((limit) => ({ ...limit, limitDbuVm: limit.limitDbuVm + bandwidthCorrectionDb }));
  });
}

function selectLimits(situation: Situation, { carrier, preferentialCode, namedIn }: CellClass): Limits {
  const jurisdiction = jurisdictionIn(situation, carrier);
  if (jurisdiction.kind !== 'GOVERNED')
    return { jurisdiction, applied: [], unarranged: [], doubted: [], possible: [], unknowns: [], arrangementIds: [] };
  const { agreement } = jurisdiction;
  const span = spanOf(carrier);
  const preferentialFrequency = isOnPreferentialFrequency(agreement, situation.country, carrier);
  const rows = rowsForCell(agreement, { technology: carrier.technology, preferentialCode, preferentialFrequency });
  const waives = (terms?: ArrangedTerms): boolean => terms !== undefined && namedIn.includes(terms.arrangementId);
  const arrangements = (situation.arrangements ?? []).filter(
    (terms) => terms.agreementName === agreementNameOf(agreement) && (terms.limits.length > 0 || waives(terms)),
  );
  const uses = situation.neighbourUses.filter((use) => overlaps(span, spanOf(use)));
  const choices = uses.map((use) => ({
    ...chooseRow(rows, carrier, use),
    terms: arrangements.findLast(
      (terms) => terms.partnerHolderId === use.holderId && contains(terms, intersection(span, spanOf(use))),
    ),
  }));
  const neighbourUnknown = !isCovered(span, uses.map(spanOf));
  const selected: Selection[] = [...choices, ...(neighbourUnknown ? [{ row: rowForNoUse(rows) }] : [])];
  const alternatives = choices.flatMap(({ alternatives, terms }) => alternatives.map((row) => ({ row, terms })));
  const selectable = selectableRows(rows).map((row) => ({ row }));
  const limitsOf = (selections: readonly Selection[]): Limit[] =>
    strictestLimits(
      agreement,
      carrier,
      selections.filter(({ terms }) => !waives(terms)),
    );
  const unknown: Record<Unknown, boolean> = {
    NEIGHBOUR_USE_UNKNOWN: neighbourUnknown,
    FRAME_UNKNOWN: choices.some(({ frameUnknown }) => frameUnknown),
    SSB_UNKNOWN: choices.some(({ ssbUnknown }) => ssbUnknown),
  };
  return {
    jurisdiction,
    applied: limitsOf(selected),
    unarranged: limitsOf(selected.map(({ row }) => ({ row }))),
    doubted: limitsOf([...alternatives, ...(neighbourUnknown ? selectable : [])]),
    possible: limitsOf(selectable),
    unknowns: (Object.keys(unknown) as Unknown[]).filter((each) => unknown[each]),
    arrangementIds: [...new Set(choices.flatMap(({ terms }) => terms?.arrangementId ?? []))],
  };
}

/** A network has many cells and few carriers, so what is worked out for a carrier is kept as long as its situation. */
interface CarrierMemo {
  jurisdiction: Jurisdiction;
  limits: Map<string, Limits>;
}
const memos = new WeakMap<Situation, Map<string, CarrierMemo>>();

function memoOf(situation: Situation, carrier: Carrier): CarrierMemo {
  let ofSituation = memos.get(situation);
  if (!ofSituation) memos.set(situation, (ofSituation = new Map()));
  const key = carrierText(carrier);
  let memo = ofSituation.get(key);
  if (!memo) {
    memo = { jurisdiction: jurisdictionOf(situation.agreements, carrier, situation.on), limits: new Map() };
    ofSituation.set(key, memo);
  }
  return memo;
}

export function jurisdictionIn(situation: Situation, carrier: Carrier): Jurisdiction {
  return memoOf(situation, carrier).jurisdiction;
}

export function limitsOfClass(situation: Situation, cellClass: CellClass): Limits {
  const memo = memoOf(situation, cellClass.carrier).limits;
  const key = `${cellClass.preferentialCode} ${cellClass.namedIn.join()}`;
  let limits = memo.get(key);
  if (!limits) memo.set(key, (limits = selectLimits(situation, cellClass)));
  return limits;
}

/** A missing code counts as non-preferential. */
export function limitsOfCell(situation: Situation, cell: Carrier & CodedCell, namedIn: readonly string[] = []): Limits {
  const { agreement } = jurisdictionIn(situation, cell);
  const preferentialCode = codeClassOf(agreement, situation.country, cell) === 'PREFERENTIAL';
  return limitsOfClass(situation, { carrier: cell, preferentialCode, namedIn });
}
