import { isDeepStrictEqual } from 'node:util';
import { allOf, ALWAYS, batchesOf, join, NEVER, raw, sql, type Sql } from '../../db/sql';
import { isValidOn } from '../../engine/days';
import { neighbourOf, type Carrier, type Country } from '../../engine/types';
import type { ChangeNotice } from '../../entities/change-notice';
import { SpectrumUse } from '../../entities/licences';
import { StoredCell } from '../../entities/station';
import type { Batch, Context } from '../context';
import { MAX_PAGE_SIZE, pageOfList, type Page, type PageArgs } from '../paging';
import { situationOn, type Situation } from './situation';
import { cellClasses, verdictTable } from './table';

/** A cell whose status differs between two situations. */
export interface CellImpact {
  cell: StoredCell;
  before: Situation;
  after: Situation;
}

/** Runs the selects of sibling lists, such as each notice's impact, together. */
const idsOfSelects: Batch<Sql, { id: string }[]> = async ({ hub }, selects) => {
  const found = selects.map((): { id: string }[] => []);
  const numbered = selects.map((select, at) => sql`SELECT ${raw(at)} AS at, p.id FROM (${select}) p`);
  for (const some of batchesOf(numbered, MAX_PAGE_SIZE)) {
    for (const row of await hub.store.scanner.query<{ at: number; id: string }>(join(some, ' UNION ALL ')))
      found[row.at].push(row);
  }
  return found;
};

/** Each is a variable, of which a statement with a page of selects has only so many. */
const MOST_CARRIERS_NAMED = 100;

/** Under one agreement, a status can only differ if the cell's limits do, or on another day its covers. */
async function mayFlip(context: Context, before: Situation, after: Situation): Promise<Sql> {
  if (before.agreement !== after.agreement) return ALWAYS;
  const differing = (await cellClasses(context, before)).filter(({ carrierKey, codeClass, namedIn }) => {
    const [a, b] = [before, after].map((situation) => situation.limitsFor(carrierKey, codeClass, namedIn));
    return !isDeepStrictEqual([a.applied, a.annex], [b.applied, b.annex]);
  });
  const keys = [...new Set(differing.map(({ carrierKey }) => carrierKey))];
  if (keys.length > MOST_CARRIERS_NAMED) return ALWAYS;
  const onCarriers = keys.length > 0 ? sql`t.carrier_key IN ${keys}` : NEVER;
  return before.on === after.on ? onCarriers : sql`${onCarriers} OR t.id IN (SELECT cell_id FROM cell_cover)`;
}

/** The caller's cells whose status differs. They are found once, for both the page and the count. */
export async function flippingCells(
  context: Context,
  { before, after, cells }: { before: Situation; after: Situation; cells?: Sql },
  args: PageArgs,
): Promise<Page<CellImpact>> {
  const nothing = { ...pageOfList('Cell', [], args), nodes: [] };
  if (context.caller.role === 'ANALYST') return nothing;
  const candidates = allOf(cells, await mayFlip(context, before, after));
  const [a, b] = await Promise.all(
    [before, after].map((situation) => verdictTable(context, { on: situation.on, situation, cells: candidates })),
  );
  const differing = sql`SELECT v.cell_id AS id FROM (SELECT a.cell_id, a.status_rank FROM (${a}) a UNION ALL SELECT b.cell_id, b.status_rank FROM (${b}) b) v
    GROUP BY v.cell_id HAVING min(v.status_rank) <> max(v.status_rank)`;
  const page = pageOfList('Cell', await context.load(idsOfSelects, differing), args);
  const found = await Promise.all(page.nodes.map(({ id }) => context.follow(StoredCell, id)));
  // One may have been deleted meanwhile.
  const nodes = found.flatMap((cell) => (cell ? [{ cell, before, after }] : []));
  return { ...page, nodes, cursors: page.cursors.filter((_, at) => found[at]) };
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
