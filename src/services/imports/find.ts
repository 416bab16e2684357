import { StoredImport } from '../../entities/import';
import type { Context } from '../context';
import { findVisible, pageOfRows, type Page, type PageArgs } from '../paging';
import { ownedBy } from '../visibility';
import { instantIn, latestProgress } from './jobs';

/** An import whose process has died is never written to again, so its failure follows from the time. */
function asOfNow({ hub }: Context, row: StoredImport): StoredImport {
  if (row.state !== 'RUNNING') return row;
  if (row.aliveUntil < instantIn(hub)) return { ...row, state: 'FAILED', progress: null, finishedAt: row.aliveUntil };
  return { ...row, progress: latestProgress(hub, row.id) ?? row.progress };
}

export async function findImport(context: Context, id: string): Promise<StoredImport | null> {
  const row = await findVisible(context, StoredImport, ownedBy(context.caller), id);
  return row && asOfNow(context, row);
}

export async function listImports(context: Context, args: PageArgs): Promise<Page<StoredImport>> {
  const page = await pageOfRows(
    context,
    { type: 'Import', entity: StoredImport, where: ownedBy(context.caller) },
    args,
  );
  return { ...page, nodes: page.nodes.map((row) => asOfNow(context, row)) };
}
