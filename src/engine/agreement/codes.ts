import type { Cell, Country, Technology } from '../types';
import type { Agreement, CodeSet } from './agreement';

export type CodedCell = Pick<Cell, 'technology' | 'pci' | 'scramblingCode'>;

export function codeSetOf(agreement: Agreement, technology: Technology): CodeSet | undefined {
  return agreement.codeSets.find((set) => set.technology === technology);
}

/** A country's preferential codes, as ranges of single codes with both ends included. */
export function preferentialRanges({ sets, groupSize }: CodeSet, country: Country): { from: number; to: number }[] {
  return sets
    .filter((set) => set.country === country)
    .map((set) => ({ from: set.from * groupSize, to: (set.to + 1) * groupSize - 1 }));
}

/** `NONE` is for a technology whose codes the agreement does not divide. */
export type CodeClass = 'PREFERENTIAL' | 'NON_PREFERENTIAL' | 'UNKNOWN' | 'NONE';

export function codeClassOf(agreement: Agreement, country: Country, cell: CodedCell): CodeClass {
  const codeSet = codeSetOf(agreement, cell.technology);
  if (!codeSet) return 'NONE';
  const code = cell[codeSet.code];
  if (code == null) return 'UNKNOWN';
  const group = Math.floor(code / codeSet.groupSize);
  const owner = codeSet.sets.find((set) => set.from <= group && group <= set.to)?.country;
  return owner === country ? 'PREFERENTIAL' : 'NON_PREFERENTIAL';
}
