import type { NoticesAheadQuery } from '../../generated/operations';

/**
 * The later days on which cells come to need coordination, soonest first. The hub's flips reach only 90 days ahead, and a
 * notice that is given in good time lies beyond them.
 */
export function daysOfHarm(
  flips: readonly { on: string }[],
  notices: NoticesAheadQuery['changeNotices']['nodes'],
): string[] {
  const noticed = notices.filter(({ impact }) => impact.totalCount > 0).map(({ effectiveOn }) => effectiveOn);
  return [...new Set([...flips.map(({ on }) => on), ...noticed])].sort();
}
