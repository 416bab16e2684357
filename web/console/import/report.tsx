import type { VNode } from 'preact';
import type { ReportFragment } from '../../generated/operations';
import { amount, count, NONE, plural, words } from '../format';
import { Bullets } from '../ui/layout';
import { Outcome, OutcomeAndMargin } from '../ui/outcome';
import { Note } from '../ui/states';
import { Table } from '../ui/table';

const RECORDS = ['holders', 'blocks', 'uses', 'stations', 'cells'] as const;

export function Report({ report, dryRun }: { report: ReportFragment; dryRun: boolean }): VNode {
  const { verdicts, ignoredColumns, columns, notes } = report;
  const counts = RECORDS.flatMap((name) => (report[name] ? [{ name, ...report[name] }] : []));
  const removed = report.cells?.removed ?? 0;
  return (
    <>
      <Table
        rows={counts}
        columns={[
          ['Records', ({ name }) => words(name)],
          ['New', ({ created }) => count(created), 'number'],
          ['Changed', ({ changed }) => count(changed), 'number'],
          ['Unchanged', ({ unchanged }) => count(unchanged), 'number'],
          ['Removed', (row) => count(row.removed), 'number'],
        ]}
      />
      {dryRun && removed > 0 && (
        <Note tone="warning">
          {plural(removed, 'stored cell')} will be removed: the file has the station, but not the cell.
        </Note>
      )}
      {ignoredColumns.length > 0 && (
        <Note tone="warning">Columns that were not read: {ignoredColumns.join(', ')}.</Note>
      )}
      <Bullets items={notes} />
      {columns.length > 0 && (
        <details>
          <summary>How the columns were read ({report.format.toUpperCase()})</summary>
          <Table
            rows={columns}
            columns={[
              ['In the file', ({ header }) => header],
              ['Read as', ({ field }) => <code>{field}</code>],
            ]}
          />
        </details>
      )}
      {verdicts && (
        <>
          <h3>Verdicts</h3>
          <div class="totals">
            {verdicts.totals.map((total) => (
              <span>
                <b>{count(total.cells)}</b> <Outcome of={total} />
              </span>
            ))}
          </div>
          <Table
            rows={verdicts.worstCells}
            empty={NONE}
            columns={[
              ['Row', ({ row }) => row],
              ['Worst cells', ({ station, cell }) => `${station} · ${cell}`],
              ['Verdict', (cell) => <OutcomeAndMargin of={cell} />],
              ['Highest free e.r.p.', ({ maxErpDbw }) => amount(maxErpDbw, 'dBW'), 'number'],
            ]}
          />
        </>
      )}
    </>
  );
}
