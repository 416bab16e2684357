import type { ComponentChildren, VNode } from 'preact';
import { count } from '../format';
import type { List } from '../load';
import { useRemembered } from '../place';
import { Empty } from './states';

const ROWS_AT_A_TIME = 50;

export type Column<Row> = [
  heading: string,
  cell: (row: Row) => ComponentChildren,
  kind?: 'number' | 'buttons' | 'tick',
];

interface Props<Row> {
  rows: readonly Row[] | List<Row>;
  columns: (Column<Row> | false)[];
  empty?: string;
  /** Shows every row at once, as one that holds fields must. */
  whole?: boolean;
}

const idOf = (row: unknown): string | undefined => (row as { id?: string }).id;

export function Table<Row>({ rows, columns, empty = 'None.', whole }: Props<Row>): VNode {
  const used = columns.filter((column) => column !== false);
  const [limit, setLimit] = useRemembered(used.map(([heading]) => heading).join(), ROWS_AT_A_TIME);
  const list = 'nodes' in rows ? rows : { nodes: rows, totalCount: rows.length, more: undefined };
  if (list.nodes.length === 0) return <Empty>{empty}</Empty>;
  const shown = whole ? list.nodes : list.nodes.slice(0, limit);
  function showMore(): void {
    setLimit(shown.length + ROWS_AT_A_TIME);
    if (shown.length === list.nodes.length) list.more?.();
  }
  return (
    <>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              {used.map(([heading, , kind]) => (
                <th scope="col" class={kind}>
                  <span>{heading}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, at) => (
              <tr key={idOf(row) ?? at}>
                {used.map(([heading, cell, kind]) => (
                  <td class={kind} data-heading={heading}>
                    <div>{cell(row)}</div>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < list.totalCount && (
        <p class="muted small">
          {count(shown.length)} of {count(list.totalCount)}.{' '}
          <button type="button" class="link" onClick={showMore}>
            Show more
          </button>
        </p>
      )}
    </>
  );
}
