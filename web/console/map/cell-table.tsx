import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { CellCountDocument, CellPageDocument, type CellFilter, type CellRowFragment } from '../../generated/operations';
import { amount, carrier, count, margin, plural } from '../format';
import { useQuery } from '../load';
import { useRemembered } from '../place';
import { href, useParam } from '../router';
import { useSession } from '../session';
import { namesOf } from '../ui/fields';
import { Filter } from '../ui/filters';
import { Card } from '../ui/layout';
import { lookOf, Mark } from '../ui/outcome';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { isSelected, NO_CELLS, SelectionActions, toggle, type Selection } from './selection';

const ROWS_A_PAGE = 50;

/** State that belongs to one question, and starts anew with another. */
function useStateOf<Value>(name: string, question: unknown, initial: Value): [Value, (value: Value) => void] {
  const key = JSON.stringify(question);
  const [kept, keep] = useRemembered(name, { key, value: initial });
  useEffect(() => void (kept.key === key || keep({ key, value: initial })), [key]);
  return [kept.key === key ? kept.value : initial, (value) => keep({ key, value })];
}

function CellName({ cell, on }: { cell: CellRowFragment; on?: string }): VNode {
  const { viewer, ownHolders } = useSession();
  const look = cell.verdict && lookOf(cell.verdict);
  return (
    <>
      <a class="outcome" href={href(`stations/${cell.station.id}`, { cell: cell.name, on })}>
        {look && <Mark look={look} />}
        {cell.station.name} · {cell.name}
        {look && <span class="unseen">: {look.label}</span>}
      </a>
      <small>
        {viewer.role === 'ADMINISTRATION' && `${namesOf(ownHolders)[cell.station.holder.id]}, `}
        {carrier(cell)}, {amount(cell.erpDbw, 'dBW')}
      </small>
    </>
  );
}

/** The hub sorts, filters and counts, and only one page is held, so the size of the network does not matter here. */
export function CellTable({ filter, linkedDay }: { filter: CellFilter; linkedDay?: string }): VNode {
  const orderBy = useParam('sort') === 'name' ? 'NAME' : 'MARGIN';
  const [cursors, setCursors] = useStateOf<string[]>('pages', [filter, orderBy], []);
  const [selection, select] = useStateOf<Selection>('selection', filter, NO_CELLS);
  const page = useQuery(CellPageDocument, {
    filter,
    on: filter.on,
    orderBy,
    first: ROWS_A_PAGE,
    after: cursors.at(-1),
  });
  const counting = useQuery(CellCountDocument, { filter });
  const total = counting.outdated ? undefined : counting.data?.cells.totalCount;
  const selected = selection.isAll ? (total ?? 0) - selection.toggled.size : selection.toggled.size;
  const skipped = cursors.length * ROWS_A_PAGE;
  return (
    <Card
      title={total === undefined ? 'Cells' : plural(total, 'cell')}
      actions={<Filter param="sort" label="Sort" options={{ '': 'Worst first', name: 'By name' }} />}
    >
      {total !== 0 && (
        <div class="actions">
          <label class="check">
            <input
              type="checkbox"
              checked={selection.isAll}
              indeterminate={selection.toggled.size > 0}
              onInput={() => select({ ...NO_CELLS, isAll: !selection.isAll })}
            />
            <span>Select all that match</span>
          </label>
          <small role="status">{selected > 0 && `${count(selected)} selected`}</small>
        </div>
      )}
      {selected > 0 && (
        <div class="actions">
          <SelectionActions selection={selection} filter={filter} selected={selected} />
        </div>
      )}
      <Loaded from={page}>
        {({ cells: { nodes, pageInfo } }) => (
          <>
            <div class="rows" key={nodes[0]?.id}>
              <Table
                rows={nodes}
                empty="No cell fits these filters."
                columns={[
                  [
                    'Select',
                    (cell) => (
                      <input
                        type="checkbox"
                        aria-label={`Select ${cell.station.name} · ${cell.name}`}
                        checked={isSelected(selection, cell.id)}
                        disabled={page.outdated}
                        onInput={() => select(toggle(selection, cell))}
                      />
                    ),
                    'tick',
                  ],
                  ['Cell', (cell) => <CellName cell={cell} on={linkedDay} />],
                  ['Margin', ({ verdict }) => margin(verdict?.marginDb), 'number'],
                ]}
              />
            </div>
            {(skipped > 0 || pageInfo.hasNextPage) && (
              <nav class="heading" aria-label="Pages of cells">
                <button type="button" aria-disabled={skipped === 0} onClick={() => setCursors(cursors.slice(0, -1))}>
                  Previous
                </button>
                <small>
                  {count(skipped + 1)} to {count(skipped + nodes.length)}
                </small>
                <button
                  type="button"
                  aria-disabled={!pageInfo.hasNextPage}
                  onClick={() =>
                    pageInfo.hasNextPage && !page.outdated && setCursors([...cursors, pageInfo.endCursor as string])
                  }
                >
                  Next
                </button>
              </nav>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
