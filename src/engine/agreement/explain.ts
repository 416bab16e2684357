import type { LineExposure } from '../types';
import { arrangementClauseOf } from './agreement';
import type { Jurisdiction } from './jurisdiction';
import { shownMarginDb } from './margins';
import type { AssumptionCode, LimitCheck, Verdict } from './verdict-types';

/** A verdict that is not yet put into words. */
export interface Findings extends Omit<Verdict, 'explanation' | 'agreement' | 'governingAgreement'> {
  jurisdiction: Jurisdiction;
}

const ABOUT_THE_NEIGHBOUR: AssumptionCode[] = ['NEIGHBOUR_USE_UNKNOWN', 'FRAME_UNKNOWN', 'SSB_UNKNOWN'];

export function describeLine(lineKm: number): string {
  return lineKm === 0 ? 'at the border' : `${lineKm} km beyond the border`;
}

function describeExposure({ fieldStrengthDbuVm, lineKm, location, pathKm, bearingDeg }: LineExposure): string {
  const place = `${location.latitude.toFixed(4)}° N ${location.longitude.toFixed(4)}° E`;
  const path = `${pathKm.toFixed(pathKm < 1 ? 3 : 1)} km away on bearing ${Math.round(bearingDeg) % 360}°`;
  return `${fieldStrengthDbuVm.toFixed(1)} dB(µV/m) ${describeLine(lineKm)} (${place}, ${path})`;
}

function describeCheck(check: LimitCheck, { exposures, maxErpDbw }: Findings): string {
  const exposure = exposures.find((line) => line.lineKm === check.lineKm) as LineExposure;
  const gapDb = Math.abs(shownMarginDb(check.marginDb, 1) as number);
  const gap = `${Math.abs(check.marginDb) < 0.1 ? 'less than 0.1' : gapDb.toFixed(1)} dB ${check.marginDb < 0 ? 'over' : 'under'}`;
  return (
    `The field reaches ${describeExposure(exposure)}, ${gap} the limit of ${check.limitDbuVm.toFixed(1)} dB(µV/m) ` +
    `for rule ${check.rule} (${check.clause}: ${check.title}). ` +
    `The highest e.r.p. within the limits is ${maxErpDbw?.toFixed(1)} dBW.`
  );
}

function headline({ status, covers, provisional, jurisdiction: { agreement } }: Findings): string {
  const doubt = provisional ? ', provisionally' : '';
  if (status === 'COORDINATION_REQUIRED') return 'Coordination is required.';
  if (status === 'NO_COORDINATION_NEEDED') return `No coordination is needed${doubt}.`;
  const [cover, clause] =
    covers[0].kind === 'CASE'
      ? ['a coordination case', agreement.coordination.clause]
      : ['an operator arrangement', arrangementClauseOf(agreement)];
  return `Coordinated through ${cover}${clause ? ` (${clause})` : ''}${doubt}.`;
}

function describeUngoverned({ jurisdiction: { kind, agreement, setting }, exposures }: Findings): string[] {
  const outsideScope = kind === 'LEFT_OUT' ? agreement.outsideScope : undefined;
  const { heightM, timePercent } = outsideScope?.receiver ?? setting.receiver;
  return [
    outsideScope
      ? `This carrier is outside the agreement (${outsideScope.clause}). It is governed by ${outsideScope.governedBy}, ` +
        'whose limits Borderband does not hold, so this is not a pass.'
      : 'No agreement that Borderband holds governs this carrier, so this is not a pass.',
    `For a receiver at ${heightM} m${heightM < 3 ? ' (at least 3 m at sea)' : ''} and ${timePercent} % of time, ` +
      `the field reaches ${exposures.map(describeExposure).join(' and ')}.`,
  ];
}

/** The verdict in a planner's words. */
export function explain(findings: Findings): string {
  const { status, checks, marginDb, assumptions, provisional, worstCaseMarginDb } = findings;
  const sentences = status === 'OUTSIDE_AGREEMENT' ? describeUngoverned(findings) : [headline(findings)];
  const tightest = checks.find((check) => check.marginDb === marginDb);
  if (tightest) sentences.push(describeCheck(tightest, findings));
  const lastAboutNeighbour = assumptions.findLast(({ code }) => ABOUT_THE_NEIGHBOUR.includes(code));
  for (const assumption of assumptions) {
    sentences.push(assumption.message);
    if (assumption === lastAboutNeighbour && provisional && worstCaseMarginDb !== null && worstCaseMarginDb < 0) {
      const who = assumption.code === 'NEIGHBOUR_USE_UNKNOWN' ? 'it' : 'the neighbour';
      const overDb = Math.abs(shownMarginDb(worstCaseMarginDb, 1) as number).toFixed(1);
      sentences.push(`The strictest use that ${who} could have would put the cell ${overDb} dB over.`);
    }
  }
  return sentences.join(' ');
}
