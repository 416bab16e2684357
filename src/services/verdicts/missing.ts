// Which cells lack the exposure that one day's verdicts need. SQL would leave such a cell out of a filter or a total.
import type { Reader } from '../../db/reader';
import { allOf, ALWAYS, join, listOf, raw, sql, type Sql } from '../../db/sql';
import { readState } from '../../db/store';
import { StoredCell } from '../../entities/station';
import type { HeldCarrier } from '../cells/cells';
import { heldCarriers } from '../cells/find';
import type { Context } from '../context';
import { digestOf } from '../digest';
import { HubError } from '../errors';
import type { Hub } from '../hub';
import type { Situations } from '../register/situations';
import { countedBy } from '../visibility';
import { fillExposures, settingKeyOf, settingOf } from './exposures';

/** A filter or total computes up to this many missing exposures before it answers. */
const MAX_COMPUTED_FOR_A_TOTAL = 2000;

/** The carriers of each setting, the setting with the most carriers last. */
export function carriersBySetting(
  hub: Hub,
  carriers: readonly HeldCarrier[],
  situations: Situations,
): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const { carrierKey, holderId, carrier } of carriers) {
    // A holder that was registered after this request began has no part in its answer.
    if (!situations.register.findHolder(holderId)) continue;
    const settingKey = settingKeyOf(hub, settingOf(situations, holderId, carrier));
    if (!groups.get(settingKey)?.push(carrierKey)) groups.set(settingKey, [carrierKey]);
  }
  return [...groups].sort(([, a], [, b]) => a.length - b.length);
}

/** The key of the exposure that the cell with that alias needs on the day. */
export function settingKeySql(hub: Hub, carriers: readonly HeldCarrier[], situations: Situations, alias = 't'): Sql {
  const groups = carriersBySetting(hub, carriers, situations);
  const [commonest] = groups.pop() ?? [''];
  const cases = groups.map(
    ([key, keys]) => sql`WHEN ${raw(alias)}.carrier_key IN ${listOf(hub.store.dialect, keys)} THEN ${key}`,
  );
  return cases.length > 0 ? sql`CASE ${join(cases, ' ')} ELSE ${commonest} END` : sql`${commonest}`;
}

export function lacksExposure(hub: Hub, carriers: readonly HeldCarrier[], situations: Situations): Sql {
  const settingKey = settingKeySql(hub, carriers, situations);
  return sql`NOT EXISTS (SELECT 1 FROM exposure e WHERE e.cell_id = t.id AND e.setting_key = ${settingKey})`;
}

/** For each hub, the ways of giving carriers their settings under which no cell lacked one, at one revision of the cells. */
const complete = new WeakMap<Hub, { cellRevision: number; digests: Set<string> }>();

/** How many of the cells `among` lack an exposure. A pass over all cells is made only once for each change to them. */
export async function countMissing(
  hub: Hub,
  reader: Reader,
  situations: Situations,
  among: Sql = ALWAYS,
): Promise<number> {
  const { cellRevision } = await readState(reader);
  const carriers = await heldCarriers(reader);
  if (complete.get(hub)?.cellRevision !== cellRevision) complete.set(hub, { cellRevision, digests: new Set() });
  const { digests } = complete.get(hub) as { digests: Set<string> };
  const digest = digestOf(carriersBySetting(hub, carriers, situations));
  if (digests.has(digest)) return 0;
  const count = await reader.count(StoredCell, allOf(among, lacksExposure(hub, carriers, situations)));
  if (count === 0 && among === ALWAYS) digests.add(digest);
  return count;
}

export function carriersOf(context: Context): Promise<HeldCarrier[]> {
  return context.memo(heldCarriers, () => heldCarriers(context.reader));
}

/** Makes sure that every cell which the caller may count has the exposure that it needs on that day. */
export function requireExposures(context: Context, situations: Situations): Promise<void> {
  const { hub, caller } = context;
  return context.memo(`exposures ${situations.on}`, async () => {
    const { scanner } = hub.store;
    if ((await countMissing(hub, scanner, situations)) === 0) return;
    hub.hints.emit('exposuresMissing', situations.on);
    const where = allOf(countedBy(caller), lacksExposure(hub, await carriersOf(context), situations));
    const count = await scanner.count(StoredCell, where);
    if (count > MAX_COMPUTED_FOR_A_TOTAL) {
      const message = `${count} cells are still being recomputed, so filters and totals would be incomplete. Single verdicts work; \`recomputation\` shows the progress.`;
      throw new HubError('RECOMPUTING', message);
    }
    if (count > 0) await fillExposures(hub, await scanner.rows(StoredCell, where), situations);
  });
}
