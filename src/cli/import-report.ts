import { shownMarginDb } from '../engine/agreement/margins';
import type { VerdictStatus } from '../engine/agreement/verdict-types';
import type { ImportReport, ImportVerdicts } from '../entities/import';
import { describePlace, quote } from '../files/file-error';
import type { FileFormat } from '../files/table/source';
import { describeChanges } from './describe-changes';
import { doubtLines, readingLines } from './reading';

const RECORDS = ['holders', 'blocks', 'uses', 'patterns', 'stations', 'cells'] as const;
const WORST_SHOWN = 5;
const LABELS: Record<VerdictStatus, string> = {
  COORDINATION_REQUIRED: 'coordination required',
  OUTSIDE_AGREEMENT: 'outside the agreement (not a pass: other texts govern them)',
  COORDINATED: 'coordinated',
  NO_COORDINATION_NEEDED: 'no coordination needed',
};

function* verdictLines({ on, totals, bands = [], worstCells }: ImportVerdicts): Generator<string> {
  yield `Verdicts on ${on}:`;
  for (const { status, provisional, cells } of totals)
    yield `${String(cells).padStart(8)}  ${LABELS[status]}${provisional ? ' (provisional)' : ''}`;
  for (const { band, totals: own } of bands.length > 1 ? bands : []) {
    const counts = own.map(
      ({ status, provisional, cells }) =>
        `${cells} ${LABELS[status].replace(/ \(.*/, '')}${provisional ? ' (provisional)' : ''}`,
    );
    yield `  Band ${band}: ${counts.join(', ')}`;
  }
  const over = worstCells.filter(({ status }) => status === 'COORDINATION_REQUIRED').slice(0, WORST_SHOWN);
  if (over.length > 0) yield 'The worst cells:';
  for (const { station, cell, row, sheet, marginDb, maxErpDbw } of over) {
    const margin = shownMarginDb(marginDb, 1)?.toFixed(1);
    yield `  ${quote(station)}, cell ${quote(cell)} (${describePlace({ row, sheet }, 'Row')}): margin ${margin} dB, free up to ${maxErpDbw} dBW`;
  }
}

/** An import's report, for people. */
export function* reportLines(path: string, report: ImportReport, dryRun: boolean): Generator<string> {
  const { ignoredColumns: ignored, doubts = [], verdicts } = report;
  const format = report.format as FileFormat;
  yield `Read ${path} (${format}).`;
  for (const line of readingLines({ ...report, format, ignored })) yield `  ${line}`;
  yield dryRun ? 'A dry run: nothing was stored. The file would give:' : 'Stored:';
  for (const records of RECORDS) {
    const counts = Object.entries(report[records] ?? {}).filter(([, count]) => count > 0);
    if (counts.length > 0) yield `  ${records}: ${counts.map(([outcome, count]) => `${count} ${outcome}`).join(', ')}`;
  }
  if (report.changes) yield* describeChanges(report.changes, dryRun);
  if (verdicts) yield* verdictLines(verdicts);
  else if (report.cells) yield 'No agreement is in force today, so there are no verdicts.';
  yield* doubtLines({ format, doubts });
}
