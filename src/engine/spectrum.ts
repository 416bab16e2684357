import { refuse } from './faults';
import type { Carrier, EveryField, Technology } from './types';

/** Frequencies are compared as whole kHz, so that 1810.1 + 0.1 meets 1810.2. */
export interface Span {
  lowKhz: number;
  highKhz: number;
}

export function toKhz(megahertz: number): number {
  return Math.round(megahertz * 1000);
}

export interface FrequencyRange {
  lowMHz: number;
  highMHz: number;
}

export function spanOfRange({ lowMHz, highMHz }: FrequencyRange): Span {
  return { lowKhz: toKhz(lowMHz), highKhz: toKhz(highMHz) };
}

export function checkedSpan(field: string, range: FrequencyRange): Span {
  const span = spanOfRange(range);
  return span.lowKhz < span.highKhz ? span : refuse([field, 'highMHz'], 'Must be above lowMHz.');
}

/** The condition of a `band` argument. Without one, every span meets it. */
export function liesIn(band: FrequencyRange | null | undefined, span: Span): boolean {
  return !band || overlaps(checkedSpan('band', band), span);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.lowKhz <= inner.lowKhz && inner.highKhz <= outer.highKhz;
}

export function spanOf({ centreMHz, bandwidthMHz }: Pick<Carrier, 'centreMHz' | 'bandwidthMHz'>): Span {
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
  const { technology, frame, ssbMHz } = carrier;
  const timing = [frame != null && `frame ${frame}`, ssbMHz != null && `SSB ${ssbMHz} MHz`].filter(Boolean).join(', ');
  return `${technology} at ${describeSpan(spanOf(carrier))}${timing && ` (${timing})`}`;
}

/** Frames are compared without regard to case and spaces. */
export function frameOf({ frame }: Pick<Carrier, 'frame'>): string | null {
  return frame == null ? null : frame.replace(/\s/g, '').toUpperCase();
}

export function ssbKhzOf({ ssbMHz }: Pick<Carrier, 'ssbMHz'>): number | null {
  return ssbMHz == null ? null : toKhz(ssbMHz);
}

/** Whatever their frames and SSBs, which a receiver in the field may not know. */
export function isSameChannel(a: Carrier, b: Carrier): boolean {
  return (
    a.technology === b.technology &&
    toKhz(a.centreMHz) === toKhz(b.centreMHz) &&
    toKhz(a.bandwidthMHz) === toKhz(b.bandwidthMHz)
  );
}

export function isSameCarrier(a: Carrier, b: Carrier): boolean {
  return isSameChannel(a, b) && frameOf(a) === frameOf(b) && ssbKhzOf(a) === ssbKhzOf(b);
}

/** Whether a holder's use declares its cell. A GSM use is a span of channels, so a GSM cell need only lie in it. */
export function declares(use: Carrier, cell: Carrier): boolean {
  if (cell.technology !== 'GSM') return isSameCarrier(use, cell);
  return use.technology === 'GSM' && contains(spanOf(use), spanOf(cell));
}

/** A key for a carrier. It is stored, so one with no frame or SSB must keep the form of three words. */
export function carrierText(carrier: Carrier): string {
  const { technology, centreMHz, bandwidthMHz, frame, ssbMHz } = carrier;
  const timing = frame == null && ssbMHz == null ? '' : ` ${ssbMHz ?? ''} ${frameOf(carrier) ?? ''}`;
  return `${technology} ${centreMHz} ${bandwidthMHz}${timing}`;
}

export function parseCarrierText(text: string): Carrier {
  const [technology, centreMHz, bandwidthMHz, ssbMHz, frame] = text.split(' ');
  return {
    technology: technology as Technology,
    centreMHz: Number(centreMHz),
    bandwidthMHz: Number(bandwidthMHz),
    frame: frame || null,
    ssbMHz: ssbMHz ? Number(ssbMHz) : null,
  } satisfies EveryField<Carrier>;
}
