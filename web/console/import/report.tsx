import type { VNode } from 'preact';
import type { ReportFragment } from '../../generated/operations';
import { amount, capitalised, carrier, count, NONE, place, plural, words } from '../format';
import { Bullets } from '../ui/layout';
import { Outcome, OutcomeAndMargin } from '../ui/outcome';
import { Note } from '../ui/states';
import { Table } from '../ui/table';
import { StationChanges } from './changes';

const RECORDS = ['holders', 'blocks', 'uses', 'stations', 'cells'] as const;

export function placeOf({ sheet, row }: { sheet: string | null; row: number | null }): string {
  return [sheet, row].filter((each) => each !== null).join(', ') || NONE;
}

function Totals({ totals }: Pick<NonNullable<ReportFragment['verdicts']>, 'totals'>): VNode {
  return (
    <div class="totals">
      {totals.map((total) => (
        <span>
          <b>{count(total.cells)}</b> <Outcome of={total} />
        </span>
      ))}
    </div>
  );
}

function Doubts({ doubts }: Pick<ReportFragment, 'doubts'>): VNode | null {
  if (doubts.length === 0) return null;
  return (
    <Note tone="warning">
      {doubts.map(({ sheet, row, column, rows, message }) => {
        const where = [sheet, row && `row ${row}`, column && `column “${column}”`].filter(Boolean).join(', ');
        return (
          <p>
            {where && <b>{capitalised(where)}: </b>}
            {message}
            {rows > 1 && ` (${count(rows)} in all)`}
          </p>
        );
      })}
    </Note>
  );
}

function FirstCells({ firstCells }: Pick<ReportFragment, 'firstCells'>): VNode | null {
  if (firstCells.length === 0) return null;
  const degrees = (value: number | null): string => (value === null ? NONE : `${Number(value.toFixed(1))}°`);
  return (
    <>
      <h3>The first rows, as they were read</h3>
      <Table
        rows={firstCells}
        columns={[
          ['Cell', ({ station, cell }) => `${station} · ${cell}`],
          ['Position', ({ location }) => place(location)],
          ['Carrier', carrier],
          ['E.r.p.', ({ erpDbw }) => amount(erpDbw, 'dBW'), 'number'],
          ['Height', ({ heightM }) => amount(heightM, 'm'), 'number'],
          ['Azimuth', ({ azimuthDeg }) => (azimuthDeg === null ? 'None' : degrees(azimuthDeg)), 'number'],
          ['Beam', ({ patternName, beamwidthDeg }) => patternName ?? degrees(beamwidthDeg), 'number'],
          ['Downtilt', ({ downtiltDeg }) => degrees(downtiltDeg), 'number'],
        ]}
      />
    </>
  );
}

export function Report({ report, dryRun }: { report: ReportFragment; dryRun: boolean }): VNode {
  const { verdicts, ignoredColumns, columns, notes } = report;
  const counts = RECORDS.flatMap((name) => (report[name] ? [{ name, ...report[name] }] : []));
  const removed = report.cells?.removed ?? 0;
  return (
    <>
      <Doubts doubts={report.doubts} />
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
      {dryRun && removed > 0 && <Note tone="warning">{plural(removed, 'stored cell')} will be removed.</Note>}
      {report.changes && <StationChanges changes={report.changes} dryRun={dryRun} />}
      <FirstCells firstCells={report.firstCells} />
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
              ['In the file', ({ header, sheet }) => (sheet ? `${sheet}: ${header}` : header)],
              ['Read as', ({ field }) => <code>{field}</code>],
            ]}
          />
        </details>
      )}
      {verdicts && (
        <>
          <h3>Verdicts</h3>
          <Totals totals={verdicts.totals} />
          {verdicts.bands.length > 1 && (
            <Table
              rows={verdicts.bands}
              columns={[
                ['Band', ({ band }) => band],
                ['Cells', ({ totals }) => <Totals totals={totals} />],
              ]}
            />
          )}
          <Table
            rows={verdicts.worstCells}
            empty={NONE}
            columns={[
              ['Row', placeOf],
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
