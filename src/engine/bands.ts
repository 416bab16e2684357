import type { Agreement } from './agreement/agreement';
import { fault, type Fault } from './faults';
import { contains, describeSpan, spanOfRange, toKhz, type FrequencyRange, type Span } from './spectrum';

/** Paired, time-divided, or a supplementary downlink. */
export const DUPLEX_MODES = ['FDD', 'TDD', 'SDL'] as const;
export type Duplex = (typeof DUPLEX_MODES)[number];

/** The range is the downlink's. */
export interface Band extends FrequencyRange {
  /** As planners say it, such as `800` or `2600 TDD`. */
  name: string;
  duplex: Duplex;
  /** The downlink less the uplink: negative at 800 MHz, and 0 when unpaired. */
  duplexSpacingMHz: number;
}

function band(name: string, lowMHz: number, highMHz: number, duplex: Duplex, duplexSpacingMHz = 0): Band {
  return { name, lowMHz, highMHz, duplex, duplexSpacingMHz };
}

/** The mobile bands of both countries, with the edges of 3GPP TS 36.101 and 38.104. */
export const BANDS: readonly Band[] = [
  band('450', 462.5, 467.5, 'FDD', 10),
  band('700 SDL', 738, 758, 'SDL'),
  band('700', 758, 803, 'FDD', 55),
  band('800', 791, 821, 'FDD', -41),
  band('900', 925, 960, 'FDD', 45),
  band('1500 SDL', 1432, 1517, 'SDL'),
  band('1800', 1805, 1880, 'FDD', 95),
  band('2100', 2110, 2170, 'FDD', 190),
  band('2300 TDD', 2300, 2400, 'TDD'),
  band('2600 TDD', 2570, 2620, 'TDD'),
  band('2600', 2620, 2690, 'FDD', 120),
  band('3600 TDD', 3400, 3800, 'TDD'),
];

function ownBandOf({ band: { lowMHz, highMHz, duplex, duplexSpacingMHz } }: Agreement): Band {
  return band(`${lowMHz}–${highMHz}`, lowMHz, highMHz, duplex ?? 'FDD', duplexSpacingMHz);
}

/** The listed bands, and those of agreements that reach beyond them, from low to high. */
export function knownBands(agreements: readonly Agreement[]): Band[] {
  const bands = [...BANDS];
  for (const own of agreements.map(ownBandOf)) {
    if (!bands.some((each) => contains(spanOfRange(each), spanOfRange(own)))) bands.push(own);
  }
  return bands.sort((a, b) => a.lowMHz - b.lowMHz);
}

/** The band that holds all of the span. Europe's 700 band ends at 788 MHz, so where two hold it, the higher is meant. */
export function bandHolding(span: Span, agreements: readonly Agreement[] = []): Band | undefined {
  const holds = (each: Band): boolean => contains(spanOfRange(each), span);
  return BANDS.findLast(holds) ?? agreements.map(ownBandOf).findLast(holds);
}

function holdsCentre(each: Band, { lowKhz, highKhz }: Span): boolean {
  const centreKhz = (lowKhz + highKhz) / 2;
  return toKhz(each.lowMHz) <= centreKhz && centreKhz <= toKhz(each.highMHz);
}

function whyOutside(span: Span, agreements: readonly Agreement[]): string {
  const bands = knownBands(agreements);
  const nearly = bands.findLast((each) => holdsCentre(each, span));
  if (nearly) return `is not inside the band, ${describeSpan(spanOfRange(nearly))}.`;
  for (const each of bands) {
    const spacingKhz = toKhz(each.duplexSpacingMHz);
    const paired = { lowKhz: span.lowKhz + spacingKhz, highKhz: span.highKhz + spacingKhz };
    if (!holdsCentre(each, paired)) continue;
    const clause = agreements.findLast((agreement) => holdsCentre(ownBandOf(agreement), paired))?.band.clause;
    return (
      `is uplink, and only base stations are coordinated${clause ? ` (${clause})` : ''}. ` +
      `The paired downlink is ${describeSpan(paired)}, centred on ${(paired.lowKhz + paired.highKhz) / 2000} MHz.`
    );
  }
  const ranges = bands.map(({ lowMHz, highMHz }) => `${lowMHz}–${highMHz}`);
  return `is not inside any band. The downlink bands are ${ranges.join(', ')} MHz.`;
}

export function bandFaults(field: string, span: Span, agreements: readonly Agreement[]): Fault[] {
  if (bandHolding(span, agreements)) return [];
  return [fault(field, `${describeSpan(span)} ${whyOutside(span, agreements)}`, 'OUT_OF_BAND')];
}

/** For an input with `lowMHz` and `highMHz`. It blames the edge that lies outside. */
export function rangeInBandFaults(span: Span, agreements: readonly Agreement[]): Fault[] {
  if (!(span.lowKhz < span.highKhz)) return [fault('highMHz', 'Must be at least 1 kHz above lowMHz.')];
  const lowIsInside = bandHolding({ lowKhz: span.lowKhz, highKhz: span.lowKhz + 1 }, agreements);
  return bandFaults(lowIsInside ? 'highMHz' : 'lowMHz', span, agreements);
}
