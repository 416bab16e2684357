import { allOf, sql, type Sql } from '../../db/sql';
import { StoredImport, type ImportReport, type ImportState } from '../../entities/import';
import type { Context } from '../context';
import { findVisible, pageOfRows, type Page, type PageArgs } from '../paging';
import { ownedBy } from '../visibility';
import { instantIn, latestProgress } from './jobs';

/** A report that the first release stored lacks some lists. */
function inTodaysForm(report: ImportReport): ImportReport {
  return { doubts: [], firstCells: [], ...report, verdicts: report.verdicts && { bands: [], ...report.verdicts } };
}

/** An import whose process has died is never written to again, so its failure follows from the time. */
function asOfNow({ hub }: Context, row: StoredImport): StoredImport {
  if (row.state !== 'RUNNING') return { ...row, report: row.report && inTodaysForm(row.report) };
  if (row.aliveUntil < instantIn(hub)) return { ...row, state: 'FAILED', progress: null, finishedAt: row.aliveUntil };
  return { ...row, progress: latestProgress(hub, row.id) ?? row.progress };
}

export async function findImport(context: Context, id: string): Promise<StoredImport | null> {
  const row = await findVisible(context, StoredImport, ownedBy(context.caller), id);
  return row && asOfNow(context, row);
}

function inState({ hub }: Context, state: ImportState): Sql {
  const hasLapsed = sql`(t.state = 'RUNNING' AND t.alive_until < ${instantIn(hub)})`;
  return state === 'FAILED'
    ? sql`(t.state = 'FAILED' OR ${hasLapsed})`
    : sql`(t.state = ${state} AND NOT ${hasLapsed})`;
}

export async function listImports(
  context: Context,
  args: PageArgs,
  state?: ImportState | null,
): Promise<Page<StoredImport>> {
  const where = allOf(ownedBy(context.caller), state ? inState(context, state) : null);
  const page = await pageOfRows(context, { type: 'Import', entity: StoredImport, where }, args);
  return { ...page, nodes: page.nodes.map((row) => asOfNow(context, row)) };
}
