import { allOf, join, raw, sql, type Sql } from '../../db/sql';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { FrequencyRange } from '../../engine/spectrum';
import type { Country, Technology } from '../../engine/types';
import type { LicenceHolder } from '../../entities/licences';
import { inBand } from '../cells/find';
import { groupedBy, type Context } from '../context';
import { disclosable, rounded, type CountedGroup } from '../disclosure';
import { forbid } from '../errors';
import type { Register } from '../register/register';
import { verdictTable } from '../verdicts/table';
import { ofHolder } from '../visibility';
import { DISTANCES_KM, MARGINS_DB, STRETCHES_KM, type Interval, type Intervals } from './intervals';

export type CellDimension =
  'COUNTRY' | 'HOLDER' | 'BAND' | 'AGREEMENT' | 'TECHNOLOGY' | 'RULE' | 'DISTANCE' | 'STRETCH' | 'MARGIN';
export const MAX_DIMENSIONS = 3;

export interface CellGroup {
  country?: Country;
  holder?: LicenceHolder;
  band?: string;
  agreementName?: string;
  technology?: Technology;
  rule?: string;
  distanceKm?: Interval;
  stretchKm?: Interval;
  marginDb?: Interval;
  status: VerdictStatus;
  provisional: boolean;
  cells: number;
}

export interface CellTotals {
  groups: CellGroup[];
  withheld: boolean;
  intervals: Interval[] | null;
}

interface Dimension {
  key: Sql;
  /** All of a station's cells have one value. */
  ofStation: boolean;
  intervals?: Intervals;
  label(key: never, register: Register): Partial<CellGroup>;
}

const DIMENSIONS: Record<CellDimension, Dimension> = {
  COUNTRY: { key: raw('v.country'), ofStation: true, label: (country: Country) => ({ country }) },
  HOLDER: {
    key: raw('v.holder_id'),
    ofStation: true,
    label: (id: string, register) => ({ holder: register.holder(id) }),
  },
  BAND: { key: raw('v.band'), ofStation: false, label: (band: string) => ({ band }) },
  AGREEMENT: { key: raw('v.agreement'), ofStation: false, label: (agreementName: string) => ({ agreementName }) },
  TECHNOLOGY: { key: raw('v.technology'), ofStation: false, label: (technology: Technology) => ({ technology }) },
  RULE: { key: raw('v.rule'), ofStation: false, label: (rule: string) => ({ rule }) },
  DISTANCE: {
    intervals: DISTANCES_KM,
    key: DISTANCES_KM.indexSql('v.border_distance_km'),
    ofStation: true,
    label: (at: number) => ({ distanceKm: DISTANCES_KM.at(at) }),
  },
  STRETCH: {
    intervals: STRETCHES_KM,
    key: STRETCHES_KM.indexSql('v.border_chainage_km'),
    ofStation: true,
    label: (at: number) => ({ stretchKm: STRETCHES_KM.at(at) }),
  },
  MARGIN: {
    intervals: MARGINS_DB,
    key: MARGINS_DB.indexSql('v.margin_db'),
    ofStation: false,
    label: (at: number) => ({ marginDb: MARGINS_DB.at(at) }),
  },
};

type Key = string | number | null;

interface Total extends CountedGroup {
  keys: Partial<Record<CellDimension, Key>>;
  rank: number;
  provisional: number;
}

export interface TotalsQuery {
  on: Day;
  groupBy?: readonly CellDimension[] | null;
  holderId?: string | null;
  band?: FrequencyRange | null;
}

/** By each dimension in turn, with null last, and then worst first. The databases differ on null. */
function compareBy(dimensions: readonly CellDimension[]): (a: Total, b: Total) => number {
  return (a, b) => {
    const name = dimensions.find((each) => a.keys[each] !== b.keys[each]);
    if (!name) return a.rank - b.rank || b.provisional - a.provisional;
    const [first, second] = [a.keys[name], b.keys[name]];
    return second == null || (first != null && first < second) ? -1 : 1;
  };
}

async function count(
  context: Context,
  { on, holderId, band }: TotalsQuery,
  dimensions: readonly CellDimension[],
): Promise<Total[]> {
  const verdicts = await verdictTable(context, { on, cells: allOf(ofHolder(holderId), inBand(band)) });
  const keys = [
    ...dimensions.map((name) => sql`${DIMENSIONS[name].key} AS ${raw(`"${name}"`)}`),
    raw('v.status_rank AS rank, v.provisional'),
  ];
  const positions = raw(Array.from({ length: dimensions.length + 2 }, (_, at) => at + 1).join(', '));
  const stations = raw(context.caller.role === 'ANALYST' ? 'count(DISTINCT v.station_id)' : '0');
  const rows = await context.hub.store.scanner.query<Total['keys'] & Omit<Total, 'keys'>>(
    sql`SELECT ${join(keys, ', ')}, count(*) AS cells, ${stations} AS stations FROM (${verdicts}) v GROUP BY ${positions}`,
  );
  return rows.map((row) => ({ ...row, keys: row, cells: Number(row.cells), stations: Number(row.stations) }));
}

function totalsBy(totals: readonly Total[], dimensions: readonly CellDimension[]): Total[][] {
  const keyOf = ({ keys, rank, provisional }: Total): string =>
    JSON.stringify([dimensions.map((name) => keys[name]), rank, provisional]);
  return groupedBy([...new Set(totals.map(keyOf))], totals, keyOf);
}

/** Always counted by country, so that asking with and without it gives nothing to subtract. */
async function countForAnalyst(
  context: Context,
  query: TotalsQuery,
  asked: readonly CellDimension[],
): Promise<{ totals: Total[]; withheld: boolean }> {
  const [detail, ...more] = asked.filter((name) => name !== 'COUNTRY');
  if (query.holderId != null) forbid("An analyst's totals cannot be narrowed to one holder. Group them by HOLDER.");
  if (query.band) forbid("An analyst's totals cannot be narrowed to a range of frequencies. Group them by BAND.");
  if (more.length > 0) forbid("An analyst's totals can be grouped by COUNTRY and one more dimension.");
  // The cells are the same on every day, so two days' difference would be a holder's or a stretch's withheld group.
  if (detail && query.on !== context.today)
    forbid("An analyst's totals for another day than today can only be grouped by COUNTRY.");
  const counted: CellDimension[] = detail ? ['COUNTRY', detail] : ['COUNTRY'];
  // In a fixed order, so that of two equal groups it is always the same that is withheld.
  const all = (await count(context, query, counted)).sort(compareBy(counted));
  const shown = totalsBy(all, ['COUNTRY']).flatMap((parts) =>
    disclosable(parts, DIMENSIONS[detail ?? 'COUNTRY'].ofStation),
  );
  const totals = totalsBy(shown, asked).map((parts) => ({
    ...parts[0],
    cells: parts.reduce((sum, { cells }) => sum + rounded(cells), 0),
  }));
  return { totals, withheld: shown.length < all.length };
}

export async function cellTotals(context: Context, query: TotalsQuery): Promise<CellTotals> {
  const dimensions = query.groupBy ?? [];
  if (dimensions.length > MAX_DIMENSIONS || new Set(dimensions).size < dimensions.length)
    refuse('groupBy', `Must hold at most ${MAX_DIMENSIONS} dimensions, each once.`);
  const { totals, withheld } =
    context.caller.role === 'ANALYST'
      ? await countForAnalyst(context, query, dimensions)
      : { totals: await count(context, query, dimensions), withheld: false };
  const register = await context.register();
  const groups = totals.sort(compareBy(dimensions)).map(({ keys, rank, provisional, cells }): CellGroup => {
    const labels = dimensions.map((name) =>
      keys[name] === null ? {} : DIMENSIONS[name].label(keys[name] as never, register),
    );
    return Object.assign({ status: VERDICT_STATUSES[rank], provisional: provisional === 1, cells }, ...labels);
  });
  const intervals = dimensions.map((name) => DIMENSIONS[name].intervals).find(Boolean);
  return { groups, withheld, intervals: intervals?.all() ?? null };
}
