import type { VNode } from 'preact';
import type { CaseRowFragment, CaseState } from '../../generated/operations';
import { count, plural, words } from '../format';
import { Badge, State } from '../ui/layout';

export const grantsCover = (state: CaseState): boolean =>
  ['AGREED', 'AGREED_WITH_CONDITIONS', 'DEEMED_COORDINATED'].includes(state);

/** A case's state. It is green only while it covers all its cells, which the neighbour cannot know under conditions. */
export function Standing({ record: { state, coveredCellCount, cells } }: { record: CaseRowFragment }): VNode {
  if (coveredCellCount === null && state === 'AGREED_WITH_CONDITIONS') return <Badge tone="info">{words(state)}</Badge>;
  if (!grantsCover(state) || (coveredCellCount ?? Infinity) >= cells.totalCount) return <State of={state} />;
  return (
    <Badge tone="warning">
      {words(state)}: covers {count(coveredCellCount ?? 0)} of {plural(cells.totalCount, 'cell')}
    </Badge>
  );
}
