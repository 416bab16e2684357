import type { Transaction } from '../../db/transaction';
import { judge } from '../../engine/agreement/judge';
import { VERDICT_STATUSES } from '../../engine/agreement/verdict-types';
import { ToldStatus } from '../../entities/alerts';
import type { StoredCell } from '../../entities/station';
import type { Hub } from '../hub';
import { situationsToday } from '../register/situations';
import { settingKeyOf, settingOf, type KeyedExposure } from './exposures';

/**
 * A new cell's story starts with the status that it has when it is stored. If that were left to the next comparison, a
 * change in between would be told to nobody. A cell without its exposure gets its first status once that is computed.
 */
export async function recordFirstStatuses(
  hub: Hub,
  tx: Transaction,
  created: readonly { cell: StoredCell; exposure: KeyedExposure | undefined }[],
): Promise<void> {
  if (created.length === 0) return;
  const situations = situationsToday(await hub.registers.within(tx), tx.today);
  const statuses = created.flatMap(({ cell, exposure }): ToldStatus[] => {
    if (exposure?.settingKey !== settingKeyOf(hub, settingOf(situations, cell.holderId, cell))) return [];
    const { status, provisional } = judge({ cell }, exposure, situations.of(cell.holderId));
    return [{ cellId: cell.id, statusRank: VERDICT_STATUSES.indexOf(status), provisional: Number(provisional) }];
  });
  await tx.insert(ToldStatus, statuses);
}
