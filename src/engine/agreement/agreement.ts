import type { Day, Period } from '../days';
import { toKhz, type Span } from '../spectrum';
import type { BorderCoordinates, Carrier, Country, ExposureSetting, Receiver, Technology } from '../types';

interface Clause {
  clause: string;
}

/** Per reference bandwidth. */
export interface LineLimit {
  lineKm: number;
  limitDbuVm: number;
}

/** A row of Annex 1. A neighbour's use selects the first row whose conditions all hold. */
export interface Row extends Clause {
  rule: string;
  title: string;
  when: {
    technologies?: Technology[];
    neighbourTechnologies?: Technology[];
    sameCentre?: boolean;
    preferentialCode?: boolean;
  };
  limits: LineLimit[];
}

/** Annexes 2 and 3. `from` and `to` count groups of `groupSize` codes. */
export interface CodeSet extends Clause {
  technology: Technology;
  code: 'pci' | 'scramblingCode';
  groupSize: number;
  sets: { name: string; from: number; to: number; country: Country }[];
}

/** One version of the agreement. Every threshold and period that the hub applies is here. */
export interface Agreement extends Period {
  title: string;
  parties: { country: Country; administration: string }[];
  band: Clause & { lowMHz: number; highMHz: number; duplexSpacingMHz: number };
  receiver: Clause & Receiver;
  outsideScope: Clause & ExposureSetting['outsideScope'] & { governedBy: string };
  referenceBandwidth: Clause & { bandwidthMHz: number };
  /** The last row has no conditions. */
  rows: Row[];
  codeSets: CodeSet[];
  notice: Clause & { months: number };
  coordination: Clause & { replyDays: number; reminderDays: number; silenceDays: number };
  complaint: Clause & { receiverHeightM: number; occasions: number; alongBorderM: number };
  cancellation: Clause & { months: number };
  border?: BorderCoordinates | null;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the file lies outside the compiled tree
export const AGREEMENT_2016 = require('../../../data/agreement-2016.json') as Agreement;

export function bandOf({ band }: Agreement): Span {
  return { lowKhz: toKhz(band.lowMHz), highKhz: toKhz(band.highMHz) };
}

export function linesKmOf({ rows }: Agreement): number[] {
  return [...new Set([0, ...rows.flatMap((row) => row.limits.map((limit) => limit.lineKm))])].sort((a, b) => a - b);
}

/** Leaves out all wording, so that a revision which only rewords keeps its stored exposures. */
export function exposureSettingOf(agreement: Agreement): ExposureSetting {
  const receiverOf = ({ heightM, timePercent }: Receiver): Receiver => ({ heightM, timePercent });
  const { technologies, maxBandwidthMHz, receiver } = agreement.outsideScope;
  return {
    linesKm: linesKmOf(agreement),
    receiver: receiverOf(agreement.receiver),
    outsideScope: { technologies, maxBandwidthMHz, receiver: receiverOf(receiver) },
    border: agreement.border ?? null,
  };
}

/** §2.2, §2.3. */
export function isOutsideScope({ outsideScope }: Pick<ExposureSetting, 'outsideScope'>, carrier: Carrier): boolean {
  return (
    outsideScope.technologies.includes(carrier.technology) ||
    toKhz(carrier.bandwidthMHz) <= toKhz(outsideScope.maxBandwidthMHz)
  );
}

export function notInForceMessage(on: Day): string {
  return `No agreement is in force on ${on}, so there is no verdict for that day.`;
}
