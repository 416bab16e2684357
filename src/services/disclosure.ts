// What an analyst may learn. docs/analytics.md states the rule and its limits.

/** The fewest stations, or cases, behind any number that an analyst gets or can get by subtracting a group's parts. */
export const SMALLEST_GROUP = 5;
export const ROUNDED_TO = 5;

export interface CountedGroup {
  cells: number;
  stations: number;
}

/**
 * Of the parts that one whole is split into, those that may be shown. The whole is known from a coarser query, and with
 * it the sum of what is withheld, so that sum must not be small either. `disjoint` says that no station is in two parts.
 */
export function disclosable<Group extends CountedGroup>(parts: readonly Group[], disjoint: boolean): Group[] {
  const shown = parts.filter(({ stations }) => stations >= SMALLEST_GROUP);
  const small = parts.filter(({ stations }) => stations < SMALLEST_GROUP);
  const hidesEnough = disjoint && small.reduce((sum, { stations }) => sum + stations, 0) >= SMALLEST_GROUP;
  if (small.length === 0 || hidesEnough) return shown;
  const [smallest] = shown.toSorted((a, b) => a.cells - b.cells);
  return shown.filter((part) => part !== smallest);
}

/** Blurs the difference between two answers, which may be the cells of one station. */
export function rounded(cells: number): number {
  return Math.round(cells / ROUNDED_TO) * ROUNDED_TO;
}
