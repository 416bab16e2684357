// Verdicts in SQL, for filters, totals and alerts. The engine chooses the limits, once for each class of cells, and gives
// the cover rule. SQL only subtracts. The random histories hold it equal to `judge`.
import { allOf, join, raw, sql, tableOf, type Sql } from '../../db/sql';
import { agreementNameOf, notInForceMessage } from '../../engine/agreement/agreement';
import { codeSetOf, preferentialRanges } from '../../engine/agreement/codes';
import type { Limit, Limits } from '../../engine/agreement/limits';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import { bandHolding } from '../../engine/bands';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { spanOf } from '../../engine/spectrum';
import type { Country } from '../../engine/types';
import { actsFor } from '../access';
import type { HeldCarrier } from '../cells/cells';
import type { Context } from '../context';
import type { Hub } from '../hub';
import { situationsOn, type Situations } from '../register/situations';
import { countedBy } from '../visibility';
import { classesOf, namedCells, type StoredClass } from './classes';
import { coverCondition } from './covers';
import { settingKeyOf } from './exposures';
import { carriersOf, requireExposures } from './missing';

/** Stands for "no limit", since SQLite's min() gives NULL if any argument is. */
const UNLIMITED = 1e9;
const LIMIT_SETS = ['applied', 'unarranged', 'doubted'] as const;
type LimitSet = (typeof LIMIT_SETS)[number];

export function statusRank(status: VerdictStatus): Sql {
  return raw(VERDICT_STATUSES.indexOf(status));
}

/** Whether the cell `t` has a preferential code, by the division that holds for its class. */
function preferentialCodeSql({ jurisdiction }: Limits, { carrier }: StoredClass, country: Country): string {
  const codeSet = codeSetOf(jurisdiction.agreement, carrier.technology);
  if (!codeSet) return 'FALSE';
  const column = codeSet.code === 'pci' ? 't.pci' : 't.scrambling_code';
  const ranges = preferentialRanges(codeSet, country).map(({ from, to }) => `${column} BETWEEN ${from} AND ${to}`);
  return [...ranges, 'FALSE'].join(' OR ');
}

interface ClassTable {
  rows: Sql;
  /** Numbers the lines, up to the most that any class has. */
  lines: number[];
  /** 1 if the cell `t` has a preferential code by the division of the class `k`, and else 0. */
  preferential: Sql;
}

function classTable(hub: Hub, situations: Situations, classes: readonly StoredClass[]): ClassTable {
  const allLimits = classes.map((each) => situations.limitsOf(each));
  const lineCount = allLimits.reduce(
    (most, { jurisdiction }) => Math.max(most, jurisdiction.setting.linesKm.length),
    1,
  );
  const lines = Array.from({ length: lineCount }, (_, line) => line);
  const divisions = ['FALSE'];
  const columns = [
    ...['carrier_key', 'named_in', 'setting_key', 'agreement', 'band'].map((name) => [name, 'text']),
    ...['division', 'preferential'].map((name) => [name, 'integer']),
    ...lines.flatMap((line) => [
      [`rule${line}`, 'text'],
      ...LIMIT_SETS.map((set) => [`${set}${line}`, 'double precision']),
    ]),
  ];
  const rows = classes.map((each, at) => {
    const limits = allLimits[at];
    const { kind, agreement, setting } = limits.jurisdiction;
    const division = preferentialCodeSql(limits, each, situations.of(each.holderId).country);
    if (!divisions.includes(division)) divisions.push(division);
    const strictest = (set: LimitSet, line: number): Limit | undefined =>
      limits[set]
        .filter(({ lineKm }) => lineKm === setting.linesKm[line])
        .sort((a, b) => a.limitDbuVm - b.limitDbuVm)[0];
    return [
      each.carrierKey,
      each.namedIn.join(),
      settingKeyOf(hub, setting),
      kind === 'GOVERNED' ? agreementNameOf(agreement) : null,
      bandHolding(spanOf(each.carrier), situations.register.agreements)?.name ?? null,
      divisions.indexOf(division),
      Number(each.preferentialCode),
      ...lines.flatMap((line) => [
        strictest('applied', line)?.rule ?? null,
        ...LIMIT_SETS.map((set) => strictest(set, line)?.limitDbuVm ?? UNLIMITED),
      ]),
    ];
  });
  const cases = divisions.map((division, at) => `WHEN k.division = ${at} AND (${division}) THEN 1`);
  return {
    rows: tableOf(hub.store.dialect, columns, rows),
    lines,
    preferential: raw(`CASE ${cases.join(' ')} ELSE 0 END`),
  };
}

/**
 * A subquery with one row for each cell `t` of those classes that meets the condition and has its exposure: `cell_id`,
 * `station_id`, `holder_id`, `country`, `technology`, `band`, `agreement`, `border_distance_km`, `border_chainage_km`,
 * `status_rank` (see `statusRank`), `provisional` (0 or 1), and `margin_db` and `rule` of the tightest check, if any.
 */
export function verdictRows(hub: Hub, situations: Situations, classes: readonly StoredClass[], cells: Sql): Sql {
  const { dialect } = hub.store;
  const { rows, lines, preferential } = classTable(hub, situations, classes);
  const marginOn = (set: LimitSet, line: number): string => `k.${set}${line} - coalesce(e.field${line}, 0)`;
  const margin = (set: LimitSet): Sql =>
    raw(
      `${dialect === 'sqlite' ? 'min' : 'least'}(${UNLIMITED}, ${lines.map((line) => marginOn(set, line)).join(', ')})`,
    );
  const applied = margin('applied');
  const limited = sql`${applied} < ${raw(UNLIMITED / 2)}`;
  const rules = lines.map(
    (line) => sql`WHEN ${raw(marginOn('applied', line))} = ${applied} THEN ${raw(`k.rule${line}`)}`,
  );
  const coveredByCase = sql`EXISTS (SELECT 1 FROM cell_cover v WHERE v.kind = 'CASE' AND ${coverCondition(situations)})`;
  // A comparison with a constant would make PostgreSQL expect one class, and read the cells once for each.
  const anyNamed = classes.some(({ namedIn }) => namedIn.length > 0);
  // CROSS JOIN fixes SQLite's order of tables: it cannot estimate the size of the classes. OFFSET keeps it from
  // merging this into the query around it, which would work a column out again wherever that names it.
  return sql`WITH k AS MATERIALIZED (${rows})
    SELECT t.id AS cell_id, t.station_id, t.holder_id, t.country, t.technology, k.band, k.agreement,
      e.border_distance_km, e.border_chainage_km,
      CASE WHEN k.agreement IS NULL THEN ${statusRank('OUTSIDE_AGREEMENT')}
        WHEN ${applied} < 0 THEN CASE WHEN ${coveredByCase} THEN ${statusRank('COORDINATED')} ELSE ${statusRank('COORDINATION_REQUIRED')} END
        WHEN ${margin('unarranged')} < 0 THEN ${statusRank('COORDINATED')} ELSE ${statusRank('NO_COORDINATION_NEEDED')} END AS status_rank,
      CASE WHEN ${limited} AND ${applied} >= 0
        AND (e.ground = 'MAST_HEIGHT' OR e.terrain_gap IS NOT NULL OR ${margin('doubted')} < 0)
        THEN 1 ELSE 0 END AS provisional,
      CASE WHEN ${limited} THEN ${applied} END AS margin_db,
      CASE ${join(rules, ' ')} END AS rule
    FROM cell t ${anyNamed ? sql`LEFT JOIN (${namedCells(situations)}) n ON n.id = t.id` : raw('')}
      CROSS JOIN k CROSS JOIN exposure e
    WHERE k.carrier_key = t.carrier_key ${raw(anyNamed ? "AND k.named_in = coalesce(n.named_in, '')" : '')}
      AND k.preferential = ${preferential} AND e.cell_id = t.id AND e.setting_key = k.setting_key AND (${cells})
    ${raw(dialect === 'sqlite' ? 'LIMIT -1 OFFSET 0' : '')}`;
}

export interface TableQuery {
  on: Day;
  /** A condition on the cell `t`. The caller's visibility is added to it. */
  cells?: Sql;
  /** In place of the real ones on that day. */
  situations?: Situations;
}

/** A list of many cells gives one whose own agreement has ended as `OUTSIDE_AGREEMENT`, so that the others still show. */
export function requireAnyAgreement({ register, on }: Situations): void {
  if (register.agreementsInForce(on).length === 0) refuse('on', notInForceMessage(on));
}

/** The carriers of the cells that the caller may count. */
export async function carriersCounted(context: Context): Promise<HeldCarrier[]> {
  const { caller } = context;
  const register = await context.register();
  return (await carriersOf(context)).filter(({ holderId }) => {
    const country = register.findHolder(holderId)?.country;
    return country !== undefined && (caller.role === 'ANALYST' || actsFor(caller, { holderId, country }));
  });
}

/** `verdictRows` for the cells that the caller may count. */
export async function verdictTable(context: Context, { on, cells, ...query }: TableQuery): Promise<Sql> {
  const { hub, caller, reader } = context;
  const situations = query.situations ?? (await situationsOn(context, on));
  requireAnyAgreement(situations);
  await requireExposures(context, situations);
  const classes = await context.memo(`classes ${on}`, async () =>
    classesOf(reader, situations, await carriersCounted(context)),
  );
  return verdictRows(hub, situations, classes, allOf(countedBy(caller), cells));
}
