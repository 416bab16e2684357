import { allOf, batchesOf, join, raw, sql, type Sql } from '../../db/sql';
import { isValidOn } from '../../engine/days';
import { neighbourOf, type Carrier, type Country } from '../../engine/types';
import type { ChangeNotice } from '../../entities/change-notice';
import { SpectrumUse } from '../../entities/licences';
import { StoredCell } from '../../entities/station';
import type { Batch, Context } from '../context';
import { MAX_PAGE_SIZE, pageOfList, type Page, type PageArgs } from '../paging';
import { situationsOn, type Situations } from '../register/situations';
import { carriersThatDiffer, onCarriers } from './classes';
import { carriersCounted, verdictTable } from './table';

/** A cell whose status differs between two situations. */
export interface CellImpact {
  cell: StoredCell;
  before: Situations;
  after: Situations;
}

export type FlipDirection = 'WORSE' | 'BETTER';

export interface ImpactArgs extends PageArgs {
  only?: FlipDirection | null;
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

/** A status can only differ if the cell's limits do, or on another day its covers. */
async function mayFlip(context: Context, before: Situations, after: Situations): Promise<Sql> {
  const { reader } = context;
  const differing = onCarriers(
    reader.dialect,
    await carriersThatDiffer(reader, await carriersCounted(context), [before, after]),
  );
  return before.on === after.on ? differing : sql`${differing} OR t.id IN (SELECT cell_id FROM cell_cover)`;
}

interface Comparison {
  before: Situations;
  after: Situations;
  /** A condition on the cell `t`. */
  cells?: Sql;
}

async function flippingIds(
  context: Context,
  { before, after, cells }: Comparison,
  only: ImpactArgs['only'],
): Promise<{ id: string }[]> {
  if (context.caller.role === 'ANALYST') return [];
  const candidates = allOf(cells, await mayFlip(context, before, after));
  const [a, b] = await Promise.all(
    [before, after].map((situations) => verdictTable(context, { on: situations.on, situations, cells: candidates })),
  );
  // A lower rank is a worse status.
  const ranks = sql`SELECT a.cell_id, -a.status_rank AS step FROM (${a}) a UNION ALL SELECT b.cell_id, b.status_rank FROM (${b}) b`;
  const sign = raw(only == null ? '<>' : { WORSE: '<', BETTER: '>' }[only]);
  const differing = sql`SELECT v.cell_id AS id FROM (${ranks}) v GROUP BY v.cell_id HAVING count(*) = 2 AND sum(v.step) ${sign} 0`;
  return context.load(idsOfSelects, differing);
}

/** The caller's cells whose status differs. They are found once, for both the page and the count. */
export async function flippingCells(
  context: Context,
  comparison: Comparison,
  args: ImpactArgs,
): Promise<Page<CellImpact>> {
  const { before, after } = comparison;
  const page = pageOfList('Cell', await flippingIds(context, comparison, args.only), args);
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
export function withAndWithout(situations: Situations, { country, retired, added }: UseChange): Comparison {
  const withoutIds = [...retired, ...added].flatMap(({ id }) => id ?? []);
  return {
    before: situations.supposing({ country, withoutIds, added: retired }),
    after: situations.supposing({ country, withoutIds, added }),
    cells: sql`t.country = ${neighbourOf(country)}`,
  };
}

/** Null after a cancellation, when there are no verdicts to flip. */
async function comparisonOfNotice(context: Context, notice: ChangeNotice): Promise<Comparison | null> {
  const usesOf = (ids: string[]): Promise<SpectrumUse[]> =>
    Promise.all(ids.map((id) => context.follow(SpectrumUse, id) as Promise<SpectrumUse>));
  const [situations, retired, added] = await Promise.all([
    situationsOn(context, notice.effectiveOn),
    usesOf(notice.retiredUseIds),
    usesOf(notice.newUseIds),
  ]);
  if (situations.register.agreementsInForce(notice.effectiveOn).length === 0) return null;
  const wouldGoOn = retired.filter((use) => !use.cancelled && isValidOn(use, notice.effectiveOn));
  return withAndWithout(situations, { country: notice.country, retired: wouldGoOn, added });
}

export async function impactOfNotice(
  context: Context,
  notice: ChangeNotice,
  args: ImpactArgs,
): Promise<Page<CellImpact>> {
  const comparison = await comparisonOfNotice(context, notice);
  return comparison ? flippingCells(context, comparison, args) : { ...pageOfList('Cell', [], args), nodes: [] };
}

export async function cellIdsWorsenedBy(context: Context, notice: ChangeNotice): Promise<string[]> {
  const comparison = await comparisonOfNotice(context, notice);
  return comparison ? (await flippingIds(context, comparison, 'WORSE')).map(({ id }) => id).sort() : [];
}
