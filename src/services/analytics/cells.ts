// Single cells, so only for their holder and its administration.
import { allOf, raw, sql } from '../../db/sql';
import type { Day } from '../../engine/days';
import { fault, refuse, refuseAny, under } from '../../engine/faults';
import type { FrequencyRange } from '../../engine/spectrum';
import { COUNTRY_NAMES, type Carrier } from '../../engine/types';
import { StoredCell } from '../../entities/station';
import { inBand } from '../cells/find';
import type { Context } from '../context';
import { pageSize, type Page, type PageArgs } from '../paging';
import { situationsOn } from '../register/situations';
import { usesSeenOn } from '../uses/find';
import { useFaults } from '../uses/uses';
import { flippingCells, withAndWithout, type CellImpact, type ImpactArgs } from '../verdicts/impact';
import { statusRank, verdictTable } from '../verdicts/table';
import { ofHolder } from '../visibility';

export const MAX_SUPPOSED_CHANGES = 100;

export interface TightCell {
  cell: StoredCell;
  on: Day;
}

/** A cell that a case covers is left out: it is over a limit, and may be. */
export async function tightestCells(
  context: Context,
  {
    on,
    holderId,
    band,
    withinLimits,
    ...args
  }: PageArgs & { on: Day; holderId?: string | null; band?: FrequencyRange | null; withinLimits?: boolean | null },
): Promise<TightCell[]> {
  const limit = raw(pageSize(args));
  if (context.caller.role === 'ANALYST') return [];
  const { scanner } = context.hub.store;
  const verdicts = await verdictTable(context, { on, cells: allOf(ofHolder(holderId), inBand(band)) });
  const [within, over] = [raw('v.margin_db >= 0'), sql`v.status_rank = ${statusRank('COORDINATION_REQUIRED')}`];
  const ranked = withinLimits == null ? sql`(${within} OR ${over})` : withinLimits ? within : over;
  const cells = await scanner.hydrate(
    StoredCell,
    sql`SELECT ${scanner.layout(StoredCell).columns}
      FROM (SELECT v.cell_id, v.margin_db FROM (${verdicts}) v WHERE ${ranked} ORDER BY 2, 1 LIMIT ${limit}) m
      CROSS JOIN cell t WHERE t.id = m.cell_id ORDER BY m.margin_db, t.id`,
  );
  return cells.map((cell) => ({ cell, on }));
}

export async function statusChanges(
  context: Context,
  {
    on,
    by,
    holderId,
    band,
    ...args
  }: ImpactArgs & { on: Day; by: Day; holderId?: string | null; band?: FrequencyRange | null },
): Promise<Page<CellImpact>> {
  if (context.day(by, 'by') < on) refuse('by', `Must not be before ${on}.`);
  const [before, after] = await Promise.all([situationsOn(context, on), situationsOn(context, by)]);
  return flippingCells(context, { before, after, cells: allOf(ofHolder(holderId), inBand(band)) }, args);
}

export interface SupposedChange {
  holderId: string;
  retiredUseIds: readonly string[];
  newUses: readonly Carrier[];
}

/** Nothing is stored, and the neighbour is not told. */
export async function supposedImpact(
  context: Context,
  { on, change, ...args }: PageArgs & { on: Day; change: SupposedChange },
): Promise<Page<CellImpact>> {
  const situations = await situationsOn(context, on);
  const { register } = situations;
  const { retiredUseIds, newUses } = change;
  const holder =
    register.findHolder(change.holderId) ??
    refuse(['change', 'holderId'], 'There is no such licence holder.', 'NOT_FOUND');
  const { id: holderId, country, name } = holder;
  if (country === context.caller.country)
    refuse(
      ['change', 'holderId'],
      `${name} is in ${COUNTRY_NAMES[country]} too, so its uses set no limit for these cells.`,
      'WRONG_COUNTRY',
    );
  const size = retiredUseIds.length + newUses.length;
  if (size < 1 || size > MAX_SUPPOSED_CHANGES)
    refuse('change', `Must retire or add from 1 to ${MAX_SUPPOSED_CHANGES} uses, not ${size}.`);
  const running = (await usesSeenOn(context, on)).filter((use) => use.holderId === holderId);
  const faults = [
    ...retiredUseIds.flatMap((id, at) =>
      running.some((use) => use.id === id)
        ? []
        : [fault(['retiredUseIds', String(at)], `${name} has no such use on ${on}.`, 'NOT_FOUND')],
    ),
    ...newUses.flatMap((carrier, at) => under(['newUses', at], useFaults(register, holder, carrier, on))),
  ];
  refuseAny(under(['change'], faults));
  const retired = running.filter(({ id }) => retiredUseIds.includes(id));
  const added = newUses.map((carrier) => ({ ...carrier, holderId }));
  return flippingCells(context, withAndWithout(situations, { country, retired, added }), args);
}
