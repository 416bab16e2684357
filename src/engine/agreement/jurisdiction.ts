// An agreement is found by carrier and date. In this file, `versions` holds every version of every agreement, each
// agreement's oldest first, and always at least one of the shipped agreement.
import { isValidOn, periodsMeet, type Day } from '../days';
import { fault, refuse, refuseAny, type Fault } from '../faults';
import { contains, describeSpan, intersection, spanOf } from '../spectrum';
import { TECHNOLOGIES, type Carrier, type ExposureSetting, type Technology } from '../types';
import {
  AGREEMENT_2016,
  agreementNameOf,
  bandOf,
  exposureSettingOf,
  isOutsideScope,
  notInForceMessage,
  SHIPPED_NAME,
  type Agreement,
} from './agreement';

/** Which text speaks of a carrier on one day. */
export interface Jurisdiction {
  /**
   * `GOVERNED`: the agreement's limits apply. `LEFT_OUT`: it leaves the carrier to another text, as that of 2016 does
   * GSM. `NOT_IN_FORCE`: it would govern the carrier on another day. `NONE`: no agreement speaks of the carrier.
   */
  kind: 'GOVERNED' | 'LEFT_OUT' | 'NOT_IN_FORCE' | 'NONE';
  /** For `NONE` it is the shipped agreement, which the first release's `Verdict.agreement` cannot do without. */
  agreement: Agreement;
  /** The lines and the receiver that the carrier's field is predicted for. */
  setting: ExposureSetting;
}

/** Without an agreement, a cell still gets its field on the border, for the receiver that is usual in such texts. */
export const UNAGREED_SETTING: ExposureSetting = { linesKm: [0], receiver: { heightM: 3, timePercent: 10 } };

/** For record keeping, which goes on before an agreement's first version and after its cancellation. */
export function nearestVersion(versions: readonly Agreement[], name: string, on: Day): Agreement | undefined {
  const own = versions.filter((version) => agreementNameOf(version) === name);
  return own.findLast((version) => version.validFrom <= on) ?? own[0];
}

export function shippedVersion(versions: readonly Agreement[], on: Day): Agreement {
  return nearestVersion(versions, SHIPPED_NAME, on) as Agreement;
}

function takesIn(agreement: Agreement, carrier: Carrier): boolean {
  return (agreement.onlyFor?.technologies.includes(carrier.technology) ?? true) && !isOutsideScope(agreement, carrier);
}

export function jurisdictionOf(versions: readonly Agreement[], carrier: Carrier, on: Day): Jurisdiction {
  const span = spanOf(carrier);
  const inBand = [...new Set(versions.map(agreementNameOf))]
    .map((name) => nearestVersion(versions, name, on) as Agreement)
    // A further agreement says nothing before its first day, or loading it early would turn verdicts into errors.
    .filter((each) => contains(bandOf(each), span) && (each.validFrom <= on || agreementNameOf(each) === SHIPPED_NAME));
  const candidates = [
    ['GOVERNED', inBand.find((each) => takesIn(each, carrier) && isValidOn(each, on))],
    ['NOT_IN_FORCE', inBand.find((each) => takesIn(each, carrier))],
    ['LEFT_OUT', inBand.find((each) => isOutsideScope(each, carrier))],
  ] as const;
  for (const [kind, agreement] of candidates) {
    if (agreement) return { kind, agreement, setting: exposureSettingOf(agreement) };
  }
  return { kind: 'NONE', agreement: shippedVersion(versions, on), setting: UNAGREED_SETTING };
}

/** Whoever asks for one cell's verdict under an agreement that is not in force gets an error, never a pass. */
export function requireInForce({ kind, agreement }: Jurisdiction, on: Day, field: string | string[] = 'on'): void {
  if (kind !== 'NOT_IN_FORCE') return;
  const { validFrom, validTo } = agreement;
  const period = `from ${validFrom}${validTo === null ? '' : ` to ${validTo}`}`;
  refuse(field, `${notInForceMessage(on)} This carrier's agreement, ${agreementNameOf(agreement)}, applies ${period}.`);
}

function couldClaimOneCarrier(a: Agreement, b: Agreement): boolean {
  const { lowKhz, highKhz } = intersection(bandOf(a), bandOf(b));
  const widest = { centreMHz: (lowKhz + highKhz) / 2000, bandwidthMHz: (highKhz - lowKhz) / 1000 };
  const bothTakeIn = (technology: Technology): boolean =>
    [a, b].every((each) => takesIn(each, { technology, ...widest }));
  return lowKhz < highKhz && periodsMeet(a, b) && TECHNOLOGIES.some(bothTakeIn);
}

/** No carrier may have two agreements on one day. */
export function clashFaults(versions: readonly Agreement[]): Fault[] {
  const dated = versions.filter((version) => isValidOn(version, version.validFrom));
  const messages = dated.flatMap((a, at) =>
    dated
      .slice(at + 1)
      .filter((b) => agreementNameOf(a) !== agreementNameOf(b) && couldClaimOneCarrier(a, b))
      .map(
        (b) =>
          `${agreementNameOf(a)} and ${agreementNameOf(b)} could both govern a carrier in ` +
          `${describeSpan(intersection(bandOf(a), bandOf(b)))}. Narrow the band or the technologies of one.`,
      ),
  );
  return [...new Set(messages)].map((message) => fault([], message, 'DUPLICATE'));
}

/** Documents that a user brings add to the shipped agreement, or replace it if they have its name or none. */
export function withShipped(documents: readonly Agreement[]): Agreement[] {
  const replaced = documents.some((document) => agreementNameOf(document) === SHIPPED_NAME);
  const versions = [...(replaced ? [] : [AGREEMENT_2016]), ...documents];
  const twice = versions.find((a, at) =>
    versions.slice(0, at).some((b) => agreementNameOf(a) === agreementNameOf(b) && periodsMeet(a, b)),
  );
  if (twice) refuse([], `Two documents are named ${agreementNameOf(twice)}, and are in force on one day.`, 'DUPLICATE');
  refuseAny(clashFaults(versions));
  return versions.sort((a, b) => a.validFrom.localeCompare(b.validFrom));
}
