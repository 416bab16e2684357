/** Every margin that is shown is rounded here, and down, so that it never looks nearer to a pass than it is. */
export function shownMarginDb(marginDb: number | null | undefined, decimals = 2): number | null {
  return marginDb == null ? null : Math.floor(marginDb * 10 ** decimals) / 10 ** decimals + 0;
}
