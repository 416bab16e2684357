import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { ChangeNotice } from '../../entities/change-notice';
import type { Register } from '../register/register';
import { announce, announceDueChanges } from './announce';
import { loadChange, updateAudience, type Change } from './change';
import { endsBefore, releaseUses } from './draft';
import { withdraw } from './plan';

async function followOne(tx: Transaction, register: Register, before: Change): Promise<void> {
  const { notice } = before;
  const retired = before.retired.filter((use) => !use.cancelled && !endsBefore(use, notice.effectiveOn));
  const added = before.added.filter((use) => !use.cancelled);
  if (retired.length + added.length === 0) {
    await withdraw(tx, register, before);
    return;
  }
  const after = await updateAudience(tx, register, { notice, retired, added });
  const newcomers = after.affectedIds.filter((id) => !before.affectedIds.includes(id));
  if (newcomers.length > 0) await announce(tx, register, 'CHANGE_PLANNED', [after], newcomers);
  if (retired.length === before.retired.length && added.length === before.added.length) return;
  await releaseUses(tx, { retired: before.retired.filter((use) => !retired.includes(use)), added: [] });
  const useIds = { retiredUseIds: retired.map(({ id }) => id), newUseIds: added.map(({ id }) => id) };
  await tx.update(ChangeNotice, { id: notice.id }, { ...useIds, amendedOn: tx.today, version: notice.version + 1 });
  await announce(tx, register, 'CHANGE_AMENDED', [after, before]);
}

/** After a change of blocks, each planned change drops the uses that lost their block, and reaches its new neighbours. */
export async function followLicences(tx: Transaction, register: Register): Promise<void> {
  await announceDueChanges(tx, register);
  for (const notice of await tx.rows(
    ChangeNotice,
    sql`t.effect_announced = FALSE AND t.withdrawn_on IS NULL ORDER BY t.id`,
  )) {
    await followOne(tx, register, await loadChange(tx, notice));
  }
}
