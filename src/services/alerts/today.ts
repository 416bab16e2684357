import { allOf, ALWAYS, raw, sql } from '../../db/sql';
import { newId } from '../../entities/ids';
import { StoredCell } from '../../entities/station';
import { announceVerdicts, talliesOf } from './announce';
import { recentCauses } from './causes';
import type { Round } from './round';

/** Tells each holder, in one event, of all its cells whose status for today is not the one that it last learnt. */
export async function tellTodaysChanges(round: Round): Promise<void> {
  const { tx } = round;
  const today = round.situationsOn(tx.today);
  if (round.isWhole)
    await tx.query(raw('DELETE FROM told_status WHERE NOT EXISTS (SELECT 1 FROM cell t WHERE t.id = cell_id)'));
  const { cells, isEmpty } = await round.suspectsOn([today]);
  if (isEmpty) return;

  const listId = newId('Event');
  await tx.query(
    sql`INSERT INTO verdict_change (list_id, holder_id, rank_after, cell_id, rank_before, provisional_before,
        provisional_after, margin_db, rule, agreement_name, station_name, cell_name)
      SELECT CAST(${listId} AS text), v.holder_id, v.status_rank, v.cell_id, o.status_rank, o.provisional, v.provisional, v.margin_db, v.rule,
        v.agreement, s.name, c.name
      FROM (${await round.verdicts(today, cells)}) v CROSS JOIN told_status o CROSS JOIN cell c CROSS JOIN station s
      WHERE o.cell_id = v.cell_id AND (o.status_rank <> v.status_rank OR o.provisional <> v.provisional)
        AND c.id = v.cell_id AND s.id = v.station_id`,
  );
  const tallies = await talliesOf(tx, listId);
  if (tallies.length > 0) {
    await tx.query(
      sql`INSERT INTO told_status SELECT cell_id, rank_after, provisional_after FROM verdict_change WHERE list_id = ${listId}
        ON CONFLICT (cell_id) DO UPDATE SET status_rank = excluded.status_rank, provisional = excluded.provisional`,
    );
  }
  for (const tally of tallies) {
    const causes = await recentCauses(round, listId, tally.holderId);
    await announceVerdicts(round, 'VERDICTS_CHANGED', { ...tally, listId, effectiveOn: tx.today, causes });
  }

  // A cell that was stored without its exposure, or before the hub kept statuses, starts its story here.
  const unknown = round.isWhole ? ALWAYS : round.touched;
  if (!unknown) return;
  const untold = allOf(unknown, raw('NOT EXISTS (SELECT 1 FROM told_status o WHERE o.cell_id = t.id)'));
  if (await tx.row(StoredCell, untold))
    await tx.query(
      sql`INSERT INTO told_status SELECT v.cell_id, v.status_rank, v.provisional FROM (${await round.verdicts(today, untold)}) v`,
    );
}
