import type { VerdictStatus } from '../engine/agreement/verdict-types';
import type { ImportReport, ImportVerdicts } from '../entities/import';
import { shownMarginDb } from '../files/export/columns';
import { quote } from '../files/file-error';

const RECORDS = ['holders', 'blocks', 'uses', 'patterns', 'stations', 'cells'] as const;
const WORST_SHOWN = 5;
const LABELS: Record<VerdictStatus, string> = {
  COORDINATION_REQUIRED: 'coordination required',
  OUTSIDE_AGREEMENT: 'outside the agreement (not a pass: other texts govern them)',
  COORDINATED: 'coordinated',
  NO_COORDINATION_NEEDED: 'no coordination needed',
};

function* verdictLines({ on, totals, worstCells }: ImportVerdicts): Generator<string> {
  yield `Verdicts on ${on}:`;
  for (const { status, provisional, cells } of totals)
    yield `${String(cells).padStart(8)}  ${LABELS[status]}${provisional ? ' (provisional)' : ''}`;
  const over = worstCells.filter(({ status }) => status === 'COORDINATION_REQUIRED').slice(0, WORST_SHOWN);
  if (over.length > 0) yield 'The worst cells:';
  for (const { station, cell, row, marginDb, maxErpDbw } of over) {
    const margin = shownMarginDb(marginDb, 1)?.toFixed(1);
    yield `  ${quote(station)}, cell ${quote(cell)} (row ${row}): margin ${margin} dB, free up to ${maxErpDbw} dBW`;
  }
}

/** An import's report, for people. */
export function* reportLines(path: string, report: ImportReport, dryRun: boolean): Generator<string> {
  const { format, columns, ignoredColumns, notes, verdicts } = report;
  const read = columns.map(({ header, field }) => (header === field ? field : `${quote(header)} as ${field}`));
  yield `Read ${path} (${format}).`;
  // HCM's columns are fixed.
  if (format !== 'hcm') yield `  Columns read: ${read.join(', ')}.`;
  if (ignoredColumns.length > 0) yield `  Columns ignored: ${ignoredColumns.map(quote).join(', ')}.`;
  for (const note of notes) yield `  ${note}`;
  yield dryRun ? 'A dry run: nothing was stored. The file would give:' : 'Stored:';
  for (const records of RECORDS) {
    const counts = Object.entries(report[records] ?? {}).filter(([, count]) => count > 0);
    if (counts.length > 0) yield `  ${records}: ${counts.map(([outcome, count]) => `${count} ${outcome}`).join(', ')}`;
  }
  if (verdicts) yield* verdictLines(verdicts);
  else if (report.cells) yield 'No agreement is in force today, so there are no verdicts.';
}
