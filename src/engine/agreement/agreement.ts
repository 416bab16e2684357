import type { Duplex } from '../bands';
import type { Day, Period } from '../days';
import { spanOfRange, toKhz, type FrequencyRange, type Span } from '../spectrum';
import type { BorderCoordinates, Carrier, Country, ExposureSetting, Receiver, Technology } from '../types';

interface Clause {
  clause: string;
}

/** Per reference bandwidth. */
export interface LineLimit {
  lineKm: number;
  limitDbuVm: number;
}

/** A row of the table of limits. A neighbour's use selects the first row whose conditions all hold. */
export interface Row extends Clause {
  rule: string;
  title: string;
  when: {
    technologies?: Technology[];
    neighbourTechnologies?: Technology[];
    sameCentre?: boolean;
    preferentialCode?: boolean;
    /** The whole carrier lies in its own country's preferential ranges. */
    preferentialFrequency?: boolean;
    /** The cell and the use state the same frame. */
    synchronised?: boolean;
    sameSsb?: boolean;
  };
  limits: LineLimit[];
}

/** How a technology's codes are divided. `from` and `to` count groups of `groupSize` codes. */
export interface CodeSet extends Clause {
  technology: Technology;
  code: 'pci' | 'scramblingCode';
  groupSize: number;
  sets: { name: string; from: number; to: number; country: Country }[];
}

type OutsideScope = Clause & NonNullable<ExposureSetting['outsideScope']> & { governedBy: string };

/** One version of one agreement, for one band. Every threshold, period and clause number that the hub applies is here. */
export interface Agreement extends Period {
  /** Which agreement this is a version of. Without it, the shipped one. */
  name?: string;
  title: string;
  parties: { country: Country; administration: string }[];
  band: Clause & { lowMHz: number; highMHz: number; duplex?: Duplex; duplexSpacingMHz: number };
  receiver: Clause & Receiver;
  /** Carriers in the band that it leaves to another text. */
  outsideScope?: OutsideScope;
  onlyFor?: Clause & { technologies: Technology[] };
  preferentialFrequencies?: Clause & { ranges: (FrequencyRange & { country: Country })[] };
  referenceBandwidth: Clause & { bandwidthMHz: number };
  /** The last row has no conditions. */
  rows: Row[];
  codeSets: CodeSet[];
  notice: Clause & { months: number };
  coordination: Clause & { replyDays: number; reminderDays: number; silenceDays: number };
  /** Where it lets operators arrange limits of their own. */
  arrangement?: Clause;
  complaint: Clause & { receiverHeightM: number; occasions: number; alongBorderM: number };
  cancellation: Clause & { months: number };
  border?: BorderCoordinates | null;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the file lies outside the compiled tree
export const AGREEMENT_2016 = require('../../../data/agreement-2016.json') as Agreement & {
  outsideScope: OutsideScope;
};

/** The name of the agreement of 2016 and its revisions. Whatever names no agreement means this one. */
export const SHIPPED_NAME = 'no-se-1800';

export function agreementNameOf({ name }: Pick<Agreement, 'name'>): string {
  return name ?? SHIPPED_NAME;
}

export function bandOf({ band }: Agreement): Span {
  return spanOfRange(band);
}

/** A revision of the shipped agreement that does not say keeps the clause of the original. */
export function arrangementClauseOf(agreement: Agreement): string | undefined {
  const original = agreementNameOf(agreement) === SHIPPED_NAME ? AGREEMENT_2016 : undefined;
  return (agreement.arrangement ?? original?.arrangement)?.clause;
}

export function linesKmOf({ rows }: Agreement): number[] {
  return [...new Set([0, ...rows.flatMap((row) => row.limits.map((limit) => limit.lineKm))])].sort((a, b) => a - b);
}

const settings = new WeakMap<Agreement, ExposureSetting>();

/** Leaves out all wording, so that a revision which only rewords keeps its stored exposures. One object a version. */
export function exposureSettingOf(agreement: Agreement): ExposureSetting {
  const known = settings.get(agreement);
  if (known) return known;
  const receiverOf = ({ heightM, timePercent }: Receiver): Receiver => ({ heightM, timePercent });
  const { outsideScope } = agreement;
  const setting = {
    linesKm: linesKmOf(agreement),
    receiver: receiverOf(agreement.receiver),
    outsideScope: outsideScope && {
      technologies: outsideScope.technologies,
      maxBandwidthMHz: outsideScope.maxBandwidthMHz,
      receiver: receiverOf(outsideScope.receiver),
    },
    border: agreement.border ?? null,
  };
  settings.set(agreement, setting);
  return setting;
}

export function isOutsideScope({ outsideScope }: Pick<ExposureSetting, 'outsideScope'>, carrier: Carrier): boolean {
  if (!outsideScope) return false;
  return (
    outsideScope.technologies.includes(carrier.technology) ||
    toKhz(carrier.bandwidthMHz) <= toKhz(outsideScope.maxBandwidthMHz)
  );
}

export function notInForceMessage(on: Day): string {
  return `No agreement is in force on ${on}, so there is no verdict for that day.`;
}
