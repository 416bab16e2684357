import { allOf, listOf, NEVER, raw, sql, type Dialect, type Sql } from '../../db/sql';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import { rangeFaults, refuse, refuseAny } from '../../engine/faults';
import type { FrequencyRange } from '../../engine/spectrum';
import type { Country, Technology } from '../../engine/types';
import { MAX_NAME_LENGTH, textFaults } from '../../engine/validate';
import { typeOfId } from '../../entities/ids';
import { Station } from '../../entities/station';
import { tidy } from '../../files/values/value';
import { inBand } from '../cells/find';
import type { Context } from '../context';
import { pageOfRows, type Page, type PageArgs } from '../paging';
import { situationsOn } from '../register/situations';
import { carriersOf, requireExposures, settingKeySql } from '../verdicts/missing';
import { statusRank, verdictTable } from '../verdicts/table';
import { ofHolder, ownedBy } from '../visibility';
import { cellsInBounds, inBounds, type Bounds } from './bounds';

export interface StationFilter {
  holderId?: string | null;
  country?: Country | null;
  /** Only for exports: the graph has `nodes`. */
  stationIds?: readonly string[] | null;
  within?: Bounds | null;
  name?: string | null;
  externalId?: string | null;
  nameContains?: string | null;
  technology?: Technology | null;
  status?: VerdictStatus | null;
  provisional?: boolean | null;
  withinKmOfBorder?: number | null;
  /** Only the cells that overlap this range count, also for the verdict. */
  band?: FrequencyRange | null;
  on?: Day | null;
}

/** One row a station, with `status_rank`, `provisional` and `margin_db` as `stationVerdict` gives them. */
export function stationStatuses(verdicts: Sql): Sql {
  // One number that sorts by status and then by margin. No margin comes near 5,000 dB.
  const worstFirst = raw('(v.status_rank * 100000 + coalesce(v.margin_db, 10000))');
  const worst = sql`SELECT v.station_id, min(v.status_rank) AS status_rank, min(${worstFirst}) AS worst,
      max(v.provisional) AS provisional
    FROM (${verdicts}) v GROUP BY v.station_id`;
  const marginDb = raw('w.worst - w.status_rank * 100000');
  return sql`SELECT w.station_id, w.status_rank, CASE WHEN w.status_rank >= ${statusRank('COORDINATED')} THEN w.provisional ELSE 0 END AS provisional,
      CASE WHEN ${marginDb} < 5000 THEN ${marginDb} END AS margin_db FROM (${worst}) w`;
}

/** The filter's part about the verdict, for the row `s` of `stationStatuses`. */
export function hasVerdict({ status, provisional }: Pick<StationFilter, 'status' | 'provisional'>): Sql {
  return allOf(
    status && sql`s.status_rank = ${raw(VERDICT_STATUSES.indexOf(status))}`,
    provisional != null && sql`s.provisional = ${raw(Number(provisional))}`,
  );
}

async function verdictCondition(context: Context, scope: Sql, filter: StationFilter, on: Day): Promise<Sql> {
  const statuses = stationStatuses(
    await verdictTable(context, {
      on,
      cells: allOf(scope, inBand(filter.band), cellsInBounds(context, filter.within)),
    }),
  );
  return sql`t.id IN (SELECT s.station_id FROM (${statuses}) s WHERE ${hasVerdict(filter)})`;
}

async function distanceCondition(context: Context, withinKm: number, on: Day): Promise<Sql> {
  const situations = await situationsOn(context, on);
  await requireExposures(context, situations);
  const settingKey = settingKeySql(context.hub, await carriersOf(context), situations, 'c');
  // CROSS JOIN fixes the order. SQLite would otherwise walk all of the setting's exposures for each station.
  return sql`EXISTS (SELECT 1 FROM cell c CROSS JOIN exposure e
    WHERE c.station_id = t.id AND e.cell_id = c.id AND e.setting_key = ${settingKey} AND e.border_distance_km <= ${withinKm})`;
}

/** Neither database's `lower` knows Å, so the pattern spells out both cases of each letter. */
function nameCondition(dialect: Dialect, text: string): Sql {
  const parts = [...text.normalize()].map((letter) => {
    const forms = [...new Set([letter, letter.toLowerCase(), letter.toUpperCase()])].filter(
      (form) => [...form].length === 1,
    );
    if (forms.length > 1) return dialect === 'sqlite' ? `[${forms.join('')}]` : `(?:${forms.join('|')})`;
    return dialect === 'sqlite' ? letter.replace(/[*?[]/, '[$&]') : letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
  if (parts.length > MAX_NAME_LENGTH) return NEVER;
  return dialect === 'sqlite' ? sql`t.name GLOB ${`*${parts.join('')}*`}` : sql`t.name ~ ${parts.join('')}`;
}

/** The stations that the caller may see and the filter lets through. `holderId` narrows them further. */
export async function stationCondition(
  context: Context,
  filter: StationFilter,
  holderId?: string,
): Promise<{ where: Sql; slow: boolean }> {
  const { country, technology, band, withinKmOfBorder, name, externalId, nameContains } = filter;
  const on = context.day(filter.on);
  refuseAny(rangeFaults(['filter', 'withinKmOfBorder'], withinKmOfBorder, { min: 0, max: 20_000, unit: 'km' }));
  refuseAny(
    Object.entries({ name, externalId, nameContains }).flatMap(([field, text]) => textFaults(field, text, 'note')),
  );
  const inArea = inBounds(filter.within);
  if (context.caller.role === 'ANALYST') return { where: NEVER, slow: false };
  const scope = allOf(
    ownedBy(context.caller),
    ofHolder(holderId),
    ofHolder(filter.holderId),
    country && sql`t.country = ${country}`,
  );
  const byVerdict = filter.status != null || filter.provisional != null;
  const where = allOf(
    scope,
    inArea,
    filter.stationIds && sql`t.id IN ${listOf(context.reader.dialect, filter.stationIds.filter(typeOfId))}`,
    name != null && sql`t.name = ${tidy(name)}`,
    externalId != null && sql`t.external_id = ${tidy(externalId)}`,
    nameContains != null && nameCondition(context.reader.dialect, nameContains),
    (technology || band) &&
      sql`EXISTS (SELECT 1 FROM cell c WHERE c.station_id = t.id AND ${allOf(technology && sql`c.technology = ${technology}`, inBand(band, 'c'))})`,
    withinKmOfBorder != null && (await distanceCondition(context, withinKmOfBorder, on)),
    byVerdict && (await verdictCondition(context, scope, filter, on)),
  );
  return { where, slow: byVerdict || withinKmOfBorder != null };
}

export async function listStations(
  context: Context,
  args: PageArgs & { filter?: StationFilter | null },
  holderId?: string,
): Promise<Page<Station>> {
  return pageOfRows(
    context,
    { type: 'Station', entity: Station, ...(await stationCondition(context, args.filter ?? {}, holderId)) },
    args,
  );
}

export async function findStation(
  context: Context,
  filter: Pick<StationFilter, 'name' | 'externalId' | 'holderId'>,
): Promise<Station | null> {
  if (filter.name == null && filter.externalId == null) refuse([], 'Give a name or an externalId.');
  const { nodes } = await listStations(context, { filter, first: 2 });
  if (nodes.length > 1) refuse('holderId', 'Several holders have such a station, so name one.');
  return nodes[0] ?? null;
}
