import { notInForceMessage, type Agreement } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import { selectLimits, type ArrangedTerms } from '../../engine/agreement/limits';
import {
  isCounted,
  placeMeasurement,
  weighEvidence,
  type Measurement,
  type PlacedMeasurement,
} from '../../engine/agreement/measurements';
import { dayAt, type Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { isLicensedOn } from '../../engine/licence';
import { intersection, isCovered, overlaps, spanOf } from '../../engine/spectrum';
import { neighbourOf } from '../../engine/types';
import type { Complaint, Findings } from '../../entities/complaints/complaint';
import { arrangedTerms, arrangementsInForce } from '../register/arrangements';
import type { Register } from '../register/register';

type Subject = Pick<Complaint, 'holderId' | 'country' | 'affected' | 'interferer'>;

/** A complaint is judged as things stood at its last measurement. `measurements` are in the order of their times. */
export function dayJudged(measurements: readonly Measurement[], today: Day): Day {
  const last = measurements.at(-1);
  return last ? dayAt(Date.parse(last.measuredAt)) : today;
}

/** What the complainant has granted to whoever holds the interfering carrier's frequencies (§5.3). */
function termsGranted(register: Register, { country, affected, interferer }: Subject, on: Day): ArrangedTerms[] {
  const span = spanOf(interferer);
  const source = register.holders.find(
    (holder) => holder.country !== country && isLicensedOn(span, register.blocksOf(holder.id), on),
  );
  return (source ? arrangedTerms(arrangementsInForce(register, on), source.id, []) : [])
    .filter((terms) => isCovered(intersection(span, spanOf(affected)), [terms]))
    .map((terms) => ({ ...terms, ...span }));
}

/** The border limit of the row that the affected carrier selects. Rows that protect other holders are theirs to invoke. */
function limitFor(
  register: Register,
  subject: Subject,
  agreement: Agreement,
  on: Day,
): Pick<Findings, 'limit' | 'notes'> {
  const { holderId, country, affected, interferer } = subject;
  const none = (note: string): Pick<Findings, 'limit' | 'notes'> => ({ limit: null, notes: [note] });
  if (!overlaps(spanOf(affected), spanOf(interferer)))
    return none('The carriers do not overlap, so no limit of Annex 1 lies between them.');
  const codeClass = codeClassOf(agreement, neighbourOf(country), interferer);
  // Widened to cover the interferer, so that no part of that selects a second row.
  const use = { ...affected, bandwidthMHz: affected.bandwidthMHz + 2 * interferer.bandwidthMHz, holderId };
  const query = {
    agreement,
    carrier: interferer,
    neighbourUses: [use],
    arrangements: termsGranted(register, subject, on),
  };
  const { outsideScope, applied } = selectLimits({ ...query, codeClass });
  if (outsideScope) return none(`The interfering carrier is governed by ${agreement.outsideScope.governedBy}.`);
  const limit = applied.find(({ lineKm }) => lineKm === 0);
  if (!limit) return none('The row of Annex 1 that applies sets no limit at the border.');
  const codeDecides =
    codeClass === 'UNKNOWN' && selectLimits({ ...query, codeClass: 'PREFERENTIAL' }).applied[0]?.rule !== limit.rule;
  const doubt =
    "The interferer's code is not given, and counts as non-preferential. A preferential code has another limit.";
  return { limit, notes: codeDecides ? [doubt] : [] };
}

export function examine(
  register: Register,
  subject: Subject,
  given: readonly Measurement[],
  today: Day,
): { findings: Findings; measurements: PlacedMeasurement[] } {
  const inOrder = given.toSorted((a, b) => Date.parse(a.measuredAt) - Date.parse(b.measuredAt));
  const on = dayJudged(inOrder, today);
  const agreement = register.findAgreement(on) ?? refuse([], notInForceMessage(on));
  const measurements = inOrder.map((each) => placeMeasurement(each, subject.country, agreement));
  const evidence = weighEvidence(measurements, agreement);
  const { limit, notes } = limitFor(register, subject, agreement, on);
  const firstDay = dayJudged(measurements.filter(isCounted).slice(0, 1), on);
  if (firstDay < agreement.validFrom)
    notes.push(
      `Some measurements are older than the version of the agreement that is applied, of ${agreement.validFrom}.`,
    );
  const { medianDbuVm } = evidence;
  const excessDb = limit && medianDbuVm !== null ? medianDbuVm - limit.limitDbuVm : null;
  return { findings: { ...evidence, limit, excessDb, notes }, measurements };
}
