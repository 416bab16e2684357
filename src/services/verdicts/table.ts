// Verdicts in SQL, for filters and totals. The engine still chooses the limits: once for each class of cells that
// share a holder, carrier, code class and arrangements. SQL only subtracts.
import { allOf, join, raw, sql, type Dialect, type Sql } from '../../db/sql';
import { linesKmOf, type Agreement } from '../../engine/agreement/agreement';
import { codeSetOf, preferentialRanges, type CodeClass } from '../../engine/agreement/codes';
import type { Limit, Limits } from '../../engine/agreement/limits';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import { COUNTRIES } from '../../engine/types';
import { actsFor } from '../access';
import type { Context } from '../context';
import { parseCarrierKey } from '../cells/cells';
import { countedBy } from '../visibility';
import { coverCondition } from './covers';
import { requireExposures } from './exposures';
import { situationOn, type Situation } from './situation';

/** Stands for "no limit", since SQLite's min() gives NULL if any argument is. */
const UNLIMITED = 1e9;
const LIMIT_SETS = ['applied', 'annex', 'possible'] as const;

export function statusRank(status: VerdictStatus): Sql {
  return raw(VERDICT_STATUSES.indexOf(status));
}

/** `codeClassOf` for the cell `t`. */
function codeClassSql({ codeSets }: Agreement): Sql {
  const cases = codeSets.map((codeSet) => {
    const code = raw(codeSet.code === 'pci' ? 't.pci' : 't.scrambling_code');
    const preferential = COUNTRIES.flatMap((country) =>
      preferentialRanges(codeSet, country).map(
        ({ from, to }) => sql`(t.country = ${country} AND ${code} BETWEEN ${raw(from)} AND ${raw(to)})`,
      ),
    );
    return sql`WHEN t.technology = ${codeSet.technology} THEN CASE WHEN ${code} IS NULL THEN 'UNKNOWN'
      WHEN ${join([...preferential, raw('FALSE')], ' OR ')} THEN 'PREFERENTIAL' ELSE 'NON_PREFERENTIAL' END`;
  });
  return cases.length > 0 ? sql`CASE ${join(cases, ' ')} ELSE 'NONE' END` : raw("'NONE'");
}

/** The cells that arrangements name, each with those arrangements' ids. */
function namedCells(on: Day, today: Day): Sql {
  return sql`SELECT t.id, t.carrier_key, string_agg(v.source_id, ',' ORDER BY v.source_id) AS named_in
    FROM cell_cover v CROSS JOIN cell t WHERE v.kind = 'ARRANGEMENT' AND ${coverCondition(on, today)} GROUP BY t.id, t.carrier_key`;
}

export interface CellClass {
  carrierKey: string;
  codeClass: CodeClass;
  namedIn: string[];
}

/** Hops through the index from one key to the next, where DISTINCT would read every cell. */
const CARRIER_KEYS = raw(`WITH RECURSIVE c (key) AS (
    SELECT min(carrier_key) FROM cell
    UNION ALL SELECT (SELECT min(carrier_key) FROM cell WHERE carrier_key > c.key) FROM c WHERE c.key IS NOT NULL
  ) SELECT key, '' AS ids FROM c WHERE key IS NOT NULL`);

/** Every class that a cell which the caller may count can fall in. */
export async function cellClasses(
  context: Context,
  { agreement, arrangements, on, register }: Situation,
): Promise<CellClass[]> {
  type Row = { key: string; ids: string };
  const { scanner } = context.hub.store;
  const plain = context.memo(cellClasses, () => scanner.query<Row>(CARRIER_KEYS));
  const named = (): Promise<Row[]> =>
    scanner.query(
      sql`SELECT DISTINCT n.carrier_key AS key, n.named_in AS ids FROM (${namedCells(on, context.today)}) n`,
    );
  const rows = [...(await plain), ...(arrangements.length > 0 ? await context.memo(`named cells ${on}`, named) : [])];
  return rows.flatMap(({ key, ids }) => {
    const { holderId, carrier } = parseCarrierKey(key);
    const country = register.findHolder(holderId)?.country;
    if (!country || (context.caller.role !== 'ANALYST' && !actsFor(context.caller, { holderId, country }))) return [];
    const codeClasses: CodeClass[] = codeSetOf(agreement, carrier.technology)
      ? ['PREFERENTIAL', 'NON_PREFERENTIAL', 'UNKNOWN']
      : ['NONE'];
    return codeClasses.map((codeClass) => ({ carrierKey: key, codeClass, namedIn: ids ? ids.split(',') : [] }));
  });
}

/** One value carries all classes, since their number has no bound and that of a statement's variables has. */
function classTable(dialect: Dialect, linesKm: number[], classes: [CellClass, Limits][]): Sql {
  const strictest = (limits: Limit[], lineKm: number): Limit | undefined =>
    limits.filter((limit) => limit.lineKm === lineKm).sort((a, b) => a.limitDbuVm - b.limitDbuVm)[0];
  const columns = [
    ['class', 'text'],
    ['outside', 'integer'],
    ['unknown_use', 'integer'],
    ...linesKm.flatMap((_, line) => [
      [`rule${line}`, 'text'],
      ...LIMIT_SETS.map((set) => [`${set}${line}`, 'double precision']),
    ]),
  ];
  const rows = classes.map(([{ carrierKey, codeClass, namedIn }, limits]) => [
    `${carrierKey} ${codeClass} ${namedIn.join()}`,
    Number(limits.outsideScope),
    Number(limits.neighbourUnknown),
    ...linesKm.flatMap((lineKm) => [
      strictest(limits.applied, lineKm)?.rule ?? null,
      ...LIMIT_SETS.map((set) => strictest(limits[set], lineKm)?.limitDbuVm ?? UNLIMITED),
    ]),
  ]);
  const json = JSON.stringify(rows);
  const elements = dialect === 'sqlite' ? sql`json_each(${json})` : sql`jsonb_array_elements(CAST(${json} AS jsonb))`;
  return sql`SELECT ${raw(columns.map(([name, type], at) => `CAST(value ->> ${at} AS ${type}) AS ${name}`).join(', '))} FROM ${elements}`;
}

export interface TableQuery {
  on: Day;
  /** A condition on the cell `t`. The caller's visibility is added to it. */
  cells?: Sql;
  /** In place of the real one on that day. */
  situation?: Situation;
}

/**
 * A subquery with one row for each cell that the caller may count: `cell_id`, `station_id`, `holder_id`, `country`,
 * `technology`, `border_distance_km`, `border_chainage_km`, `status_rank` (see `statusRank`), `provisional` (0 or 1),
 * and `margin_db` and `rule` of the tightest check, if there is any. It must agree with `judge`.
 */
export async function verdictTable(context: Context, { on, cells, ...query }: TableQuery): Promise<Sql> {
  const situation = query.situation ?? (await situationOn(context, on));
  const { agreement } = situation;
  const { dialect } = context.reader;
  const settingKey = await requireExposures(context, agreement);
  const linesKm = linesKmOf(agreement);
  const classes = await cellClasses(context, situation);
  const limits = classes.map((each): [CellClass, Limits] => [
    each,
    situation.limitsFor(each.carrierKey, each.codeClass, each.namedIn),
  ]);
  const margin = (set: (typeof LIMIT_SETS)[number]): Sql =>
    raw(
      `${dialect === 'sqlite' ? 'min' : 'least'}(${UNLIMITED}, ${linesKm.map((_, line) => `k.${set}${line} - e.field${line}`).join(', ')})`,
    );
  const applied = margin('applied');
  const limited = sql`${applied} < ${raw(UNLIMITED / 2)}`;
  const rules = linesKm.map(
    (_, line) => sql`WHEN ${raw(`k.applied${line} - e.field${line}`)} = ${applied} THEN ${raw(`k.rule${line}`)}`,
  );
  const coveredByCase = sql`EXISTS (SELECT 1 FROM cell_cover v WHERE v.kind = 'CASE' AND ${coverCondition(on, context.today)})`;
  const anyArrangement = situation.arrangements.length > 0;
  // CROSS JOIN fixes SQLite's order of tables: it cannot estimate the size of the classes. OFFSET keeps it from
  // merging this into the query around it, which would work a column out again wherever that names it.
  return sql`WITH k AS MATERIALIZED (${classTable(dialect, linesKm, limits)})
    SELECT t.id AS cell_id, t.station_id, t.holder_id, t.country, t.technology, e.border_distance_km, e.border_chainage_km,
      CASE WHEN k.outside = 1 THEN ${statusRank('OUTSIDE_AGREEMENT')}
        WHEN ${applied} < 0 THEN CASE WHEN ${coveredByCase} THEN ${statusRank('COORDINATED')} ELSE ${statusRank('COORDINATION_REQUIRED')} END
        WHEN ${margin('annex')} < 0 THEN ${statusRank('COORDINATED')} ELSE ${statusRank('NO_COORDINATION_NEEDED')} END AS status_rank,
      CASE WHEN ${limited} AND ${applied} >= 0
        AND (e.ground = 'MAST_HEIGHT' OR e.terrain_gap IS NOT NULL OR (k.unknown_use = 1 AND ${margin('possible')} < 0))
        THEN 1 ELSE 0 END AS provisional,
      CASE WHEN ${limited} THEN ${applied} END AS margin_db,
      CASE ${join(rules, ' ')} END AS rule
    FROM cell t ${anyArrangement ? sql`LEFT JOIN (${namedCells(on, context.today)}) n ON n.id = t.id` : raw('')}
      CROSS JOIN k CROSS JOIN exposure e
    WHERE k.class = t.carrier_key || ' ' || ${codeClassSql(agreement)} || ' ' || ${raw(anyArrangement ? "coalesce(n.named_in, '')" : "''")}
      AND e.cell_id = t.id AND e.setting_key = ${settingKey} AND ${allOf(countedBy(context.caller), cells)}
    ${raw(dialect === 'sqlite' ? 'LIMIT -1 OFFSET 0' : '')}`;
}
