import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../format';
import type { List } from '../load';
import { Empty } from './states';

const ROWS_AT_A_TIME = 50;

export type Column<Row> = [heading: string, cell: (row: Row) => ComponentChildren, kind?: 'number' | 'buttons'];

interface Props<Row> {
  rows: readonly Row[] | List<Row>;
  columns: (Column<Row> | false)[];
  empty?: string;
}

const idOf = (row: unknown): string | undefined => (row as { id?: string }).id;

export function Table<Row>({ rows, columns, empty = 'None.' }: Props<Row>): VNode {
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const list = 'nodes' in rows ? rows : { nodes: rows, totalCount: rows.length, more: undefined };
  if (list.nodes.length === 0) return <Empty>{empty}</Empty>;
  const shown = list.nodes.slice(0, limit);
  const used = columns.filter((column) => column !== false);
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
