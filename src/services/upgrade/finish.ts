// What a hub of format 1 needs beyond its migrations, since it takes the engine's rules. It runs once, and does nothing
// on a new hub.
import { ALWAYS, raw, sql } from '../../db/sql';
import { readState } from '../../db/store';
import type { Transaction } from '../../db/transaction';
import { exposureSettingOf } from '../../engine/agreement/agreement';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import { compareAndTell } from '../alerts/compare';
import { daysToWarnOf } from '../alerts/due';
import { Round } from '../alerts/round';
import type { Hub } from '../hub';
import { followLicences } from '../notices/follow-licences';
import { settleCovers } from '../procedure/cases/covers';
import { settleUses } from '../uses/uses';
import { settingKeyOf, settingKeyUnder } from '../verdicts/exposures';
import { Format1Situations } from './format-1-reading';

const FORMAT_1_MODEL = 'P.1546-6/1/2866dc9d/523f9526';
/** Format 1 combined the two planes of HCM antenna codes wrongly. */
const HAS_HCM_CODE = raw(`(t.antenna LIKE '%"horizontalCode":%' OR t.antenna LIKE '%"verticalCode":%')`);

/** Takes the statuses that format 1 gave as already told, and then drops the exposures that no longer hold. */
async function takeOverStatuses(hub: Hub, tx: Transaction): Promise<void> {
  const round = await Round.begin(hub, tx, null);
  const outdated = round.register.agreements
    .map(exposureSettingOf)
    .map((setting) => ({ old: settingKeyUnder(FORMAT_1_MODEL, hub.pool, setting), now: settingKeyOf(hub, setting) }))
    .filter(({ old, now }) => old !== now);
  for (const { old, now } of outdated)
    await tx.query(sql`UPDATE exposure SET setting_key = ${now} WHERE setting_key = ${old}`);
  await compareAndTell(round, await daysToWarnOf(round), { silently: true });
  const lastSeen = await round.verdicts(new Format1Situations(round.register, tx.today), ALWAYS);
  await tx.query(raw('DELETE FROM told_status'));
  await tx.query(sql`INSERT INTO told_status SELECT v.cell_id, v.status_rank, v.provisional FROM (${lastSeen}) v`);
  await tx.query(
    sql`DELETE FROM exposure WHERE setting_key IN ${outdated.map(({ now }) => now)}
      OR cell_id IN (SELECT t.id FROM cell t WHERE ${HAS_HCM_CODE})`,
  );
  tx.state.cellRevision++;
}

/** The repairs come after the statuses, so that the next comparison tells each holder what they flip. */
export async function finishUpgrade(hub: Hub): Promise<void> {
  if ((await readState(hub.store.reader)).comparedOn !== null) return;
  await hub.store.write(async (tx) => {
    if (tx.state.comparedOn !== null) return;
    await takeOverStatuses(hub, tx);
    await settleUses(hub, tx);
    await followLicences(tx, await hub.registers.within(tx));
    for (const unanswered of await tx.rows(
      CoordinationCase,
      raw('t.sent_on IS NOT NULL AND t.answer IS NULL ORDER BY t.id'),
    ))
      await settleCovers(tx, unanswered);
  });
}
