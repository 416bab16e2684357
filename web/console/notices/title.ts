import type { NoticeRowFragment, UseRowFragment } from '../../generated/operations';
import { TECHNOLOGY_NAMES } from '../format';

const listed = (names: string[]): string => [...new Set(names)].join(' and ') || 'nothing';

/** By technology, or by frame where the technology stays. */
export function titleOf({ holder, retiredUses, newUses }: NoticeRowFragment): string {
  const change = (nameOf: (use: UseRowFragment) => string): string[] =>
    [retiredUses, newUses].map((uses) => listed(uses.map(nameOf)));
  const [from, to] = change((use) => TECHNOLOGY_NAMES[use.technology]);
  const [fromFrame, toFrame] = change((use) => use.frame ?? 'none');
  if (from !== to) return `${holder.name}: ${from} to ${to}`;
  return `${holder.name}: ${fromFrame === toFrame ? `a change of ${from} carrier` : `${from} frame ${fromFrame} to ${toFrame}`}`;
}
