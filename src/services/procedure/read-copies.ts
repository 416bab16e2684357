import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { agreementNameOf, exposureSettingOf } from '../../engine/agreement/agreement';
import { CellCopy } from '../../entities/procedure/cell-copy';
import { StoredCell } from '../../entities/station';
import { groupedBy, type Batch, type Context } from '../context';
import { decodeCursor, encodeCursor, findVisible, pageSize, type Page, type PageArgs } from '../paging';
import type { HubVerdict } from '../verdicts/verdicts';
import { ownedBy } from '../visibility';
import { agreementOfCopy } from './copies';

export function readCopies(reader: Reader, sourceId: string): Promise<CellCopy[]> {
  return reader.rows(CellCopy, sql`t.source_id = ${sourceId} ORDER BY t.number`);
}

export async function pageOfCopies(
  context: Context,
  source: { id: string; cellCount: number },
  args: PageArgs,
): Promise<Page<CellCopy>> {
  const isPosition = (position: string): boolean => /^copy_\d{1,6}$/.test(position);
  const after = args.after == null ? 0 : Number(decodeCursor(args.after, isPosition).slice('copy_'.length));
  const last = after + pageSize(args);
  const batch: Batch<string, CellCopy[]> = async ({ reader }, ids) => {
    const onPage = sql`t.number > ${after} AND t.number <= ${last} ORDER BY t.number`;
    const copies = await reader.rowsIn(CellCopy, ids, (some) => sql`t.source_id IN ${some} AND ${onPage}`);
    return groupedBy(ids, copies, ({ sourceId }) => sourceId);
  };
  const nodes = await context.load(batch, source.id, `copies ${after} ${last}`);
  return {
    nodes,
    cursors: nodes.map(({ number }) => encodeCursor(`copy_${number}`)),
    hasNextPage: last < source.cellCount,
    hasPreviousPage: args.after != null,
    count: () => source.cellCount,
  };
}

/** With the version that it was judged under, and with nothing to compute from. */
export async function verdictOfCopy(context: Context, copy: CellCopy): Promise<HubVerdict> {
  const register = await context.register();
  const { agreement: judgedUnder, governingAgreement, ...findings } = copy.verdict;
  const name = agreementOfCopy(copy);
  const agreement =
    register.agreements.findLast(
      (each) =>
        agreementNameOf(each) === name && each.validFrom === judgedUnder.validFrom && each.title === judgedUnder.title,
    ) ?? register.nearestAgreement(name, findings.on);
  return { ...findings, jurisdiction: { kind: 'GOVERNED', agreement, setting: exposureSettingOf(agreement) } };
}

/** Null for the other side, and once the cell is deleted. */
export function liveCellOf(context: Context, { cellId }: CellCopy): Promise<StoredCell | null> {
  return findVisible(context, StoredCell, ownedBy(context.caller), cellId);
}

export async function matchesLiveCell(context: Context, copy: CellCopy): Promise<boolean | null> {
  const live = await liveCellOf(context, copy);
  return live && live.shape === copy.shape && live.erpDbw <= copy.cell.erpDbw;
}
