import type { LineExposure } from '../types';
import type { Agreement } from './agreement';
import type { LimitCheck, Verdict } from './verdict-types';

export type Findings = Omit<Verdict, 'explanation'>;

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
  const gapDb = Math.abs(check.marginDb);
  const gap = `${gapDb < 0.05 ? 'less than 0.1' : gapDb.toFixed(1)} dB ${check.marginDb < 0 ? 'over' : 'under'}`;
  return (
    `The field reaches ${describeExposure(exposure)}, ${gap} the limit of ${check.limitDbuVm.toFixed(1)} dB(µV/m) ` +
    `for rule ${check.rule} (${check.clause}: ${check.title}). ` +
    `The highest e.r.p. within the limits is ${maxErpDbw?.toFixed(1)} dBW.`
  );
}

function headline({ status, covers, provisional }: Findings): string {
  const doubt = provisional ? ', provisionally' : '';
  if (status === 'COORDINATION_REQUIRED') return 'Coordination is required.';
  if (status === 'NO_COORDINATION_NEEDED') return `No coordination is needed${doubt}.`;
  const cover = covers[0].kind === 'CASE' ? 'a coordination case (§5.1)' : 'an operator arrangement (§5.3)';
  return `Coordinated through ${cover}${doubt}.`;
}

/** The verdict in a planner's words. */
export function explain(findings: Findings, { outsideScope }: Agreement): string {
  const sentences: string[] = [];
  if (findings.status === 'OUTSIDE_AGREEMENT') {
    const { heightM, timePercent } = outsideScope.receiver;
    sentences.push(
      `This carrier is outside the agreement (${outsideScope.clause}). It is governed by ${outsideScope.governedBy}, ` +
        'whose limits Borderband does not hold, so this is not a pass.',
      `For a receiver at ${heightM} m (at least 3 m at sea) and ${timePercent} % of time, the field reaches ` +
        `${findings.exposures.map(describeExposure).join(' and ')}.`,
    );
  } else {
    sentences.push(headline(findings));
    const tightest = findings.checks.find((check) => check.marginDb === findings.marginDb);
    if (tightest) sentences.push(describeCheck(tightest, findings));
  }
  for (const { code, message } of findings.assumptions) {
    sentences.push(message);
    const worstDb = findings.worstCaseMarginDb ?? 0;
    if (code === 'NEIGHBOUR_USE_UNKNOWN' && findings.provisional && worstDb < 0) {
      sentences.push(`The strictest use that it could have would put the cell ${(-worstDb).toFixed(1)} dB over.`);
    }
  }
  return sentences.join(' ');
}
