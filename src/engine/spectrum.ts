import type { Carrier } from './types';

/** Frequencies are compared as whole kHz, so that 1810.1 + 0.1 meets 1810.2. */
export interface Span {
  lowKhz: number;
  highKhz: number;
}

export function toKhz(megahertz: number): number {
  return Math.round(megahertz * 1000);
}

export function spanOf({ centreMHz, bandwidthMHz }: Omit<Carrier, 'technology'>): Span {
  const halfKhz = Math.ceil(toKhz(bandwidthMHz) / 2);
  return { lowKhz: toKhz(centreMHz) - halfKhz, highKhz: toKhz(centreMHz) + halfKhz };
}

/** Touching edges do not overlap. */
export function overlaps(a: Span, b: Span): boolean {
  return a.lowKhz < b.highKhz && b.lowKhz < a.highKhz;
}

export function intersection(a: Span, b: Span): Span {
  return { lowKhz: Math.max(a.lowKhz, b.lowKhz), highKhz: Math.min(a.highKhz, b.highKhz) };
}

/** Whether the parts, which may be adjacent, leave none of the span open. */
export function isCovered(span: Span, parts: readonly Span[]): boolean {
  let reachedKhz = span.lowKhz;
  for (const part of parts.toSorted((a, b) => a.lowKhz - b.lowKhz)) {
    if (part.lowKhz > reachedKhz) break;
    reachedKhz = Math.max(reachedKhz, part.highKhz);
  }
  return reachedKhz >= span.highKhz;
}

export function describeSpan({ lowKhz, highKhz }: Span): string {
  return `${lowKhz / 1000}–${highKhz / 1000} MHz`;
}

export function describeCarrier(carrier: Carrier): string {
  return `${carrier.technology} at ${describeSpan(spanOf(carrier))}`;
}

export function isSameCarrier(a: Carrier, b: Carrier): boolean {
  return (
    a.technology === b.technology &&
    toKhz(a.centreMHz) === toKhz(b.centreMHz) &&
    toKhz(a.bandwidthMHz) === toKhz(b.bandwidthMHz)
  );
}
