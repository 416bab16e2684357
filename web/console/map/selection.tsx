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
import { MakePlan, type Scope } from '../plans/draft';
import { RequestAction } from '../procedure/request';
import { useSession } from '../session';
import { Check } from '../ui/fields';
import { ExportAction } from './export';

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

/** An export names its stations in its address, which has room for so many. */
const MOST_NAMED_STATIONS = 100;

type Chosen = CellIdsQuery['cells']['nodes'];

async function cellsOf(
  api: Api,
  { isAll, toggled }: Selection,
  filter: CellFilter,
  onlyOver: boolean,
): Promise<Chosen> {
  if (!isAll)
    return [...toggled.values()].filter(({ verdict }) => !onlyOver || verdict?.status === 'COORDINATION_REQUIRED');
  if (onlyOver && (filter.status ?? 'COORDINATION_REQUIRED') !== 'COORDINATION_REQUIRED') return [];
  const narrowed: CellFilter = onlyOver ? { ...filter, status: 'COORDINATION_REQUIRED' } : filter;
  const { totalCount } = (await api.query(CellCountDocument, { filter: narrowed })).cells;
  if (totalCount > MOST_LISTED_CELLS)
    throw new ApiError(
      `That is ${plural(totalCount, 'cell')}. Narrow the filters to at most ${count(MOST_LISTED_CELLS)}.`,
    );
  const chosen: Chosen = [];
  let after: string | null = null;
  do {
    const { cells }: CellIdsQuery = await api.query(CellIdsDocument, { filter: narrowed, after });
    chosen.push(...cells.nodes.filter(({ id }) => !toggled.has(id)));
    after = cells.pageInfo.hasNextPage ? cells.pageInfo.endCursor : null;
  } while (after);
  return chosen;
}

/** What can be done with the selected cells. */
export function SelectionActions({
  selection,
  filter,
  selected,
}: {
  selection: Selection;
  filter: CellFilter;
  selected: number;
}): VNode {
  const { api, viewer } = useSession();
  const { isAll, toggled } = selection;
  const { stationNameContains, inOpenCase, changedSince, ...ofStations } = filter;

  async function cellIdsOf(onlyOver: boolean): Promise<string[]> {
    const cells = await cellsOf(api, selection, filter, onlyOver);
    if (cells.length === 0) throw new ApiError(`None of the selected cells needs coordination on ${day(filter.on)}.`);
    return cells.map(({ id }) => id);
  }
  const scope = async (): Promise<Scope> =>
    isAll && toggled.size === 0 ? { filter } : { cellIds: await cellIdsOf(isAll) };

  const isNamed = selected <= MOST_NAMED_STATIONS;
  const stationIdsOf = async (): Promise<string[]> => [
    ...new Set((await cellsOf(api, selection, filter, false)).map(({ station }) => station.id)),
  ];
  return (
    <>
      <MakePlan scope={scope} holderId={filter.holderId} look="primary" />
      {viewer.role === 'HOLDER' && (
        <RequestAction cellIdsOf={(values) => cellIdsOf(values.flag('onlyOver'))}>
          <Check name="onlyOver" initial>
            Only those that need coordination on {day(filter.on)}
          </Check>
        </RequestAction>
      )}
      <ExportAction
        label="Export these"
        lead={
          isNamed
            ? 'The stations of the selected cells, each with all its cells.'
            : `More than ${MOST_NAMED_STATIONS} cells are selected, so this gives the stations on the map, each with all its cells.`
        }
        filter={isNamed ? { on: filter.on } : { ...ofStations, nameContains: stationNameContains }}
        stationIdsOf={isNamed ? stationIdsOf : undefined}
      />
    </>
  );
}
