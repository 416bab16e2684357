import { agreementNameOf, notInForceMessage, type Agreement } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import { limitsOfCell, limitsOfClass, type ArrangedTerms, type Unknown } from '../../engine/agreement/limits';
import {
  isCounted,
  placeMeasurement,
  weighEvidence,
  type Measurement,
  type PlacedMeasurement,
} from '../../engine/agreement/measurements';
import { dayAt, isValidOn, type Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { isLicensedOn } from '../../engine/licence';
import { intersection, isCovered, overlaps, spanOf } from '../../engine/spectrum';
import { neighbourOf } from '../../engine/types';
import type { Complaint, Findings } from '../../entities/complaints/complaint';
import { arrangedTerms } from '../register/arrangements';
import type { Register } from '../register/register';

type Subject = Pick<Complaint, 'holderId' | 'country' | 'affected' | 'interferer'>;

const NOTES: Partial<Record<Unknown, string>> = {
  FRAME_UNKNOWN: 'The frame of one of the carriers is not given, so they count as not synchronised.',
  SSB_UNKNOWN: 'The SSB of one of the carriers is not given, so they count as having the same.',
};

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
  return (source ? arrangedTerms(register, source.id, on) : [])
    .filter((terms) => isCovered(intersection(span, spanOf(affected)), [terms]))
    .map((terms) => ({ ...terms, ...span }));
}

/** The border limit of the row that the affected carrier selects. Rows that protect other holders are theirs to invoke. */
function limitFor(register: Register, subject: Subject, on: Day): Pick<Findings, 'limit' | 'notes'> {
  const { holderId, country, affected, interferer } = subject;
  const none = (note: string): Pick<Findings, 'limit' | 'notes'> => ({ limit: null, notes: [note] });
  if (!overlaps(spanOf(affected), spanOf(interferer)))
    return none('The carriers do not overlap, so no limit of the agreement lies between them.');
  // Widened to cover the interferer, so that no part of that selects a second row.
  const use = { ...affected, bandwidthMHz: affected.bandwidthMHz + 2 * interferer.bandwidthMHz, holderId };
  const situation = {
    on,
    agreements: register.agreements,
    country: neighbourOf(country),
    neighbourUses: [use],
    arrangements: termsGranted(register, subject, on),
  };
  const { jurisdiction, applied, unknowns } = limitsOfCell(situation, interferer);
  const { kind, agreement } = jurisdiction;
  if (kind !== 'GOVERNED')
    return none(
      `The interfering carrier is governed by ${kind === 'LEFT_OUT' ? agreement.outsideScope?.governedBy : 'no agreement that the hub holds'}.`,
    );
  const limit = applied.find(({ lineKm }) => lineKm === 0);
  if (!limit) return none('The row that applies sets no limit at the border.');
  const ifPreferential = limitsOfClass(situation, { carrier: interferer, preferentialCode: true, namedIn: [] });
  const codeDecides =
    codeClassOf(agreement, situation.country, interferer) === 'UNKNOWN' &&
    ifPreferential.applied[0]?.rule !== limit.rule;
  const doubt =
    "The interferer's code is not given, and counts as non-preferential. A preferential code has another limit.";
  return { limit, notes: [...(codeDecides ? [doubt] : []), ...unknowns.flatMap((unknown) => NOTES[unknown] ?? [])] };
}

/** That of the interfering carrier, whose limits are in question, or else that of the affected one. */
function agreementOf(register: Register, { affected, interferer }: Subject, on: Day): Agreement {
  const found = [interferer, affected]
    .map((carrier) => register.jurisdiction(carrier, on))
    .find(({ kind }) => kind !== 'NONE');
  if (!found)
    refuse(
      ['interferer', 'centreMHz'],
      `No agreement that the hub holds speaks of either carrier on ${on}.`,
      'OUT_OF_BAND',
    );
  return isValidOn(found.agreement, on) ? found.agreement : refuse([], notInForceMessage(on));
}

export function examine(
  register: Register,
  subject: Subject,
  given: readonly Measurement[],
  today: Day,
): { agreementName: string; findings: Findings; measurements: PlacedMeasurement[] } {
  const inOrder = given.toSorted((a, b) => Date.parse(a.measuredAt) - Date.parse(b.measuredAt));
  const on = dayJudged(inOrder, today);
  const agreement = agreementOf(register, subject, on);
  const measurements = inOrder.map((each) => placeMeasurement(each, subject.country, agreement));
  const evidence = weighEvidence(measurements, agreement);
  const { limit, notes } = limitFor(register, subject, on);
  const firstDay = dayJudged(measurements.filter(isCounted).slice(0, 1), on);
  if (firstDay < agreement.validFrom)
    notes.push(
      `Some measurements are older than the version of the agreement that is applied, of ${agreement.validFrom}.`,
    );
  const { medianDbuVm } = evidence;
  const excessDb = limit && medianDbuVm !== null ? medianDbuVm - limit.limitDbuVm : null;
  return { agreementName: agreementNameOf(agreement), findings: { ...evidence, limit, excessDb, notes }, measurements };
}
