import { allOf, NEVER, sql, type Sql } from '../../db/sql';
import { isValidOn } from '../../engine/days';
import { overlaps, spanOf } from '../../engine/spectrum';
import { neighbourOf, type Carrier, type Country } from '../../engine/types';
import type { ChangeNotice } from '../../entities/change-notice';
import { SpectrumUse } from '../../entities/licences';
import { StoredCell } from '../../entities/station';
import type { Context } from '../context';
import { pageOfRows, type Page, type PageArgs } from '../paging';
import { parseCarrierKey } from '../stations/cells';
import { ownedBy } from '../visibility';
import { situationOn, type Situation } from './situation';
import { verdictTable, type CellClass } from './table';

/** A cell whose status differs between two situations. */
export interface CellImpact {
  cell: StoredCell;
  before: Situation;
  after: Situation;
}

/** The caller's cells whose status differs. `only` may leave out classes that cannot. */
export async function flippingCells(
  context: Context,
  {
    before,
    after,
    cells,
    only,
  }: { before: Situation; after: Situation; cells?: Sql; only?: (cellClass: CellClass) => boolean },
  args: PageArgs,
): Promise<Page<CellImpact>> {
  let where = NEVER;
  if (context.caller.role !== 'ANALYST') {
    const [a, b] = await Promise.all(
      [before, after].map((situation) => verdictTable(context, { on: situation.on, situation, cells, only })),
    );
    const differing = sql`SELECT v.cell_id FROM (SELECT a.cell_id, a.status_rank FROM (${a}) a UNION ALL SELECT b.cell_id, b.status_rank FROM (${b}) b) v
      GROUP BY v.cell_id HAVING min(v.status_rank) <> max(v.status_rank)`;
    where = allOf(ownedBy(context.caller), sql`t.id IN (${differing})`);
  }
  const page = await pageOfRows(context, { type: 'Cell', entity: StoredCell, where, slow: true }, args);
  return { ...page, nodes: page.nodes.map((cell) => ({ cell, before, after })) };
}

export interface UseChange {
  country: Country;
  retired: readonly (Carrier & { id: string; holderId: string })[];
  added: readonly (Carrier & { id?: string; holderId: string })[];
}

/** With and without a change of one country's uses, whether it is planned, withdrawn or only supposed. */
export function impactOfChange(
  context: Context,
  situation: Situation,
  { country, retired, added }: UseChange,
  args: PageArgs,
): Promise<Page<CellImpact>> {
  const changed = [...retired, ...added];
  const untouched = situation.register
    .usesIn(country, situation.on)
    .filter((use) => !changed.some(({ id }) => id === use.id));
  const comparison = {
    before: situation.supposing(country, [...untouched, ...retired]),
    after: situation.supposing(country, [...untouched, ...added]),
    cells: sql`t.country = ${neighbourOf(country)}`,
    only: ({ carrierKey }: CellClass) =>
      changed.some((use) => overlaps(spanOf(use), spanOf(parseCarrierKey(carrierKey).carrier))),
  };
  return flippingCells(context, comparison, args);
}

export async function impactOfNotice(
  context: Context,
  notice: ChangeNotice,
  args: PageArgs,
): Promise<Page<CellImpact>> {
  const usesOf = (ids: string[]): Promise<SpectrumUse[]> =>
    Promise.all(ids.map((id) => context.follow(SpectrumUse, id) as Promise<SpectrumUse>));
  const [situation, retired, added] = await Promise.all([
    situationOn(context, notice.effectiveOn),
    usesOf(notice.retiredUseIds),
    usesOf(notice.newUseIds),
  ]);
  const wouldGoOn = retired.filter((use) => !use.cancelled && isValidOn(use, notice.effectiveOn));
  return impactOfChange(context, situation, { country: notice.country, retired: wouldGoOn, added }, args);
}
