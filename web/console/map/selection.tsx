import type { VNode } from 'preact';
import { ApiError, type Api } from '../../api/transport';
import {
  CellCountDocument,
  CellIdsDocument,
  type CellFilter,
  type CellIdsQuery,
  type CellRowFragment,
} from '../../generated/operations';
import { count, day, plural } from '../format';
import { RequestAction } from '../procedure/request';
import { useScope, useSession } from '../session';
import { Check } from '../ui/fields';

/** Either the cells that are ticked, or all that match but those. The second needs no list, however many match. */
export interface Selection {
  isAll: boolean;
  toggled: ReadonlyMap<string, CellRowFragment>;
}

export const NO_CELLS: Selection = { isAll: false, toggled: new Map() };

export const isSelected = ({ isAll, toggled }: Selection, id: string): boolean => isAll !== toggled.has(id);

export function toggle({ isAll, toggled }: Selection, cell: CellRowFragment): Selection {
  const next = new Map(toggled);
  if (!next.delete(cell.id)) next.set(cell.id, cell);
  return { isAll, toggled: next };
}

const MOST_LISTED_CELLS = 10_000;

async function idsOf(
  api: Api,
  { isAll, toggled }: Selection,
  filter: CellFilter,
  onlyOver: boolean,
): Promise<string[]> {
  if (!isAll)
    return [...toggled.values()]
      .filter(({ verdict }) => !onlyOver || verdict?.status === 'COORDINATION_REQUIRED')
      .map(({ id }) => id);
  if (onlyOver && (filter.status ?? 'COORDINATION_REQUIRED') !== 'COORDINATION_REQUIRED') return [];
  const narrowed: CellFilter = onlyOver ? { ...filter, status: 'COORDINATION_REQUIRED' } : filter;
  const { totalCount } = (await api.query(CellCountDocument, { filter: narrowed })).cells;
  if (totalCount > MOST_LISTED_CELLS)
    throw new ApiError(
      `That is ${plural(totalCount, 'cell')}. Narrow the filters to at most ${count(MOST_LISTED_CELLS)}.`,
    );
  const ids: string[] = [];
  let after: string | null = null;
  do {
    const { cells }: CellIdsQuery = await api.query(CellIdsDocument, { filter: narrowed, after });
    ids.push(...cells.nodes.map(({ id }) => id).filter((id) => !toggled.has(id)));
    after = cells.pageInfo.hasNextPage ? cells.pageInfo.endCursor : null;
  } while (after);
  return ids;
}

/** What can be done with the selected cells. */
export function SelectionActions({ selection, filter }: { selection: Selection; filter: CellFilter }): VNode | null {
  const { api, viewer } = useSession();
  if (!useScope('WRITE')) return null;
  return (
    <>
      {viewer.role === 'HOLDER' && (
        <RequestAction
          cellIdsOf={async (values) => {
            const ids = await idsOf(api, selection, filter, values.flag('onlyOver'));
            if (ids.length === 0) throw new ApiError('None of the selected cells needs coordination on that day.');
            return ids;
          }}
        >
          <Check name="onlyOver" initial>
            Only those that need coordination on {day(filter.on)}
          </Check>
        </RequestAction>
      )}
    </>
  );
}
