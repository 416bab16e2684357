import { codeClassOf, codeSetOf, preferentialRanges } from '../agreement/codes';
import { jurisdictionIn, type Situation } from '../agreement/limits';
import { chordKm, toVector, type Vector } from '../geography/geodesy';
import { overlaps, spanOf, type Span } from '../spectrum';
import type { Carrier, Cell, Location } from '../types';
import { RANGES } from '../validate';

/** Two cells on overlapping carriers may share a code only if they are further apart than this. */
export const CODE_REUSE_KM = 30;
/** A PCI's value mod 3 places its reference signals, and its value mod 30 gives its uplink sequence group. */
const PCI_MODULI = [30, 3];

export type CodeField = 'pci' | 'scramblingCode';
export type CodeUser = Pick<Carrier, 'centreMHz' | 'bandwidthMHz'> & Pick<Cell, CodeField>;

export interface CodeChoices {
  field: CodeField;
  /** Equally good but for their twins. A later list is used only if all of an earlier one are taken. */
  lists: number[][];
}

/** The codes that are preferential on all the days. Null if the cell has one of them, or no code would be. */
export function codeChoices(cell: Cell, situations: readonly Situation[]): CodeChoices | null {
  const { country } = situations[0];
  const governing = situations
    .map((situation) => jurisdictionIn(situation, cell))
    .flatMap(({ kind, agreement }) => (kind === 'GOVERNED' && codeSetOf(agreement, cell.technology) ? agreement : []));
  const agreements = [...new Set(governing)];
  const isPreferential = (coded: Cell): boolean =>
    agreements.every((agreement) => codeClassOf(agreement, country, coded) === 'PREFERENTIAL');
  const codeSet = agreements[0] && codeSetOf(agreements[0], cell.technology);
  if (!codeSet || isPreferential(cell)) return null;

  const { technology } = cell;
  const field = codeSet.code;
  const from = cell[field];
  const { max } = field === 'pci' ? RANGES[technology === 'NR' ? 'nrPci' : 'ltePci'] : RANGES.scramblingCode;
  const codes = preferentialRanges(codeSet, country)
    .flatMap((range) => Array.from({ length: range.to - range.from + 1 }, (_, at) => range.from + at))
    .filter((code) => code <= max && isPreferential({ technology, [field]: code } as unknown as Cell))
    .sort((a, b) => Math.abs(a - (from ?? 0)) - Math.abs(b - (from ?? 0)) || a - b);
  const lists =
    field === 'pci' && from != null
      ? PCI_MODULI.map((modulus) => codes.filter((code) => code % modulus === from % modulus))
      : [codes];
  const filled = lists.filter((list) => list.length > 0);
  return filled.length > 0 ? { field, lists: filled } : null;
}

interface Twin {
  place: Vector;
  span: Span;
}

/** Where one holder uses each code. */
export class CodeBook {
  private readonly twins = { pci: new Map<number, Twin[]>(), scramblingCode: new Map<number, Twin[]>() };

  /** Returns the function that takes the entry out again. */
  add(location: Location, cell: CodeUser): () => void {
    const field = cell.pci == null ? 'scramblingCode' : 'pci';
    const code = cell[field];
    if (code == null) return () => {};
    const twins = this.twins[field].get(code) ?? [];
    const twin = { place: toVector(location), span: spanOf(cell) };
    twins.push(twin);
    this.twins[field].set(code, twins);
    return () => void twins.splice(twins.lastIndexOf(twin), 1);
  }

  isFree(location: Location, cell: CodeUser, field: CodeField, code: number): boolean {
    return this.furthest(location, cell, { field, lists: [[code]] }) !== null;
  }

  /** The code whose nearest twin is furthest, and of equals the first. Null if each has a twin too near. */
  furthest(location: Location, cell: CodeUser, { field, lists }: CodeChoices): number | null {
    const place = toVector(location);
    const span = spanOf(cell);
    for (const codes of lists) {
      let best: number | null = null;
      let bestKm = CODE_REUSE_KM;
      for (const code of codes) {
        let nearestKm = Infinity;
        for (const twin of this.twins[field].get(code) ?? []) {
          if (overlaps(span, twin.span)) nearestKm = Math.min(nearestKm, chordKm(place, twin.place));
          if (nearestKm <= bestKm) break;
        }
        if (nearestKm > bestKm) [best, bestKm] = [code, nearestKm];
      }
      if (best !== null) return best;
    }
    return null;
  }
}
