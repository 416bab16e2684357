import { allOf, ALWAYS, raw, sql } from '../../db/sql';
import { addDays, type Day } from '../../engine/days';
import { DueCell } from '../../entities/alerts';
import { newId } from '../../entities/ids';
import type { Context } from '../context';
import { turningDays } from '../register/turning-days';
import { carriersThatDiffer, onCarriers } from '../verdicts/classes';
import { statusRank } from '../verdicts/table';
import { ownedBy } from '../visibility';
import { announceVerdicts, talliesOf } from './announce';
import { datedCauses } from './causes';
import type { Round } from './round';

/** How far ahead a holder is warned. */
export const WARNING_DAYS = 90;

/** The days within the warning period on which a verdict can change. */
export async function daysToWarnOf({ tx, register }: Round): Promise<Day[]> {
  const lastDay = addDays(tx.today, WARNING_DAYS);
  const ends = await tx.query<{ day: Day }>(
    sql`SELECT DISTINCT valid_to AS day FROM cell_cover WHERE valid_to >= ${tx.today} AND valid_to < ${lastDay}`,
  );
  return turningDays(
    register,
    tx.today,
    ends.map(({ day }) => day),
  ).filter((day) => day <= lastDay);
}

/** Brings the stored list of the cells that are due on a day up to date. Those that are added are left as `NEW`. */
async function reviseDue(round: Round, day: Day): Promise<void> {
  const { tx } = round;
  const [eve, then] = [round.situationsOn(addDays(day, -1)), round.situationsOn(day)];
  const suspects = await round.suspectsOn([eve, then]);
  if (suspects.isEmpty) return;
  const suspected = round.isWhole ? ALWAYS : sql`cell_id IN (SELECT t.id FROM cell t WHERE ${suspects.cells})`;
  await tx.query(sql`UPDATE due_cell SET state = 'UNCONFIRMED' WHERE due_on = ${day} AND ${suspected}`);

  const differing = await carriersThatDiffer(tx, round.carriers, [eve, then]);
  const coverEnds = sql`t.id IN (SELECT cell_id FROM cell_cover WHERE valid_to = ${eve.on})`;
  const candidates = allOf(
    suspects.cells,
    differing.length > 0 ? sql`${onCarriers(tx.dialect, differing)} OR ${coverEnds}` : coverEnds,
  );
  const required = statusRank('COORDINATION_REQUIRED');
  await tx.query(
    sql`INSERT INTO due_cell (due_on, cell_id, holder_id, rank_before, provisional_before, margin_db, rule, agreement_name, state)
      SELECT CAST(${day} AS text), v.cell_id, v.holder_id, max(v.rank_before), max(v.provisional_before), max(v.margin_db),
        max(v.rule), max(v.agreement), 'NEW'
      FROM (
        SELECT a.cell_id, a.holder_id, a.status_rank AS rank_before, a.provisional AS provisional_before, NULL AS margin_db,
          NULL AS rule, NULL AS agreement
        FROM (${await round.verdicts(eve, candidates)}) a WHERE a.status_rank <> ${required}
        UNION ALL SELECT b.cell_id, b.holder_id, NULL, NULL, b.margin_db, b.rule, b.agreement
        FROM (${await round.verdicts(then, candidates)}) b WHERE b.status_rank = ${required}
      ) v WHERE TRUE GROUP BY v.cell_id, v.holder_id HAVING count(*) = 2
      ON CONFLICT (due_on, cell_id) DO UPDATE SET rank_before = excluded.rank_before,
        provisional_before = excluded.provisional_before, margin_db = excluded.margin_db, rule = excluded.rule,
        agreement_name = excluded.agreement_name, state = 'TOLD'`,
  );
  await tx.query(sql`DELETE FROM due_cell WHERE due_on = ${day} AND state = 'UNCONFIRMED'`);
}

/** A holder with added cells gets the day's whole list again, so that its latest event is all that it needs. */
async function announceDue(round: Round, day: Day): Promise<void> {
  const { tx } = round;
  const listId = newId('Event');
  await tx.query(
    sql`INSERT INTO verdict_change (list_id, holder_id, rank_after, cell_id, rank_before, provisional_before,
        provisional_after, margin_db, rule, agreement_name, station_name, cell_name)
      SELECT CAST(${listId} AS text), d.holder_id, ${statusRank('COORDINATION_REQUIRED')}, d.cell_id, d.rank_before, d.provisional_before, 0,
        d.margin_db, d.rule, d.agreement_name, s.name, c.name
      FROM due_cell d CROSS JOIN cell c CROSS JOIN station s
      WHERE d.due_on = ${day} AND c.id = d.cell_id AND s.id = c.station_id
        AND d.holder_id IN (SELECT holder_id FROM due_cell WHERE due_on = ${day} AND state = 'NEW')`,
  );
  for (const tally of await talliesOf(tx, listId)) {
    const causes = await datedCauses(round, [addDays(day, -1), day], listId, tally.holderId);
    await announceVerdicts(round, 'VERDICTS_WILL_CHANGE', { ...tally, listId, effectiveOn: day, causes });
  }
}

/** Warns of the cells that have become due, unless `silently`. One that has stopped being due is forgotten. */
export async function tellDueChanges(round: Round, days: readonly Day[], { silently = false } = {}): Promise<void> {
  const { tx } = round;
  if (days.length === 0 && !(await tx.row(DueCell, ALWAYS))) return;
  await tx.query(sql`DELETE FROM due_cell WHERE due_on NOT IN ${['', ...days]}`);
  for (const day of days) await reviseDue(round, day);
  const added = await tx.query<{ day: Day }>(
    raw("SELECT DISTINCT due_on AS day FROM due_cell WHERE state = 'NEW' ORDER BY 1"),
  );
  for (const { day } of silently ? [] : added) await announceDue(round, day);
  if (added.length > 0) await tx.query(raw("UPDATE due_cell SET state = 'TOLD' WHERE state = 'NEW'"));
}

export interface UpcomingFlip {
  on: Day;
  holderId: string;
  cellCount: number;
}

/** The days that the caller's holders have been warned of, soonest first, as things now stand. */
export async function upcomingFlips({ reader, caller, today }: Context): Promise<UpcomingFlip[]> {
  const rows = await reader.query<UpcomingFlip>(
    sql`SELECT d.due_on AS "on", d.holder_id AS "holderId", count(*) AS "cellCount" FROM due_cell d CROSS JOIN cell t
      WHERE t.id = d.cell_id AND d.due_on > ${today} AND ${ownedBy(caller)} GROUP BY 1, 2 ORDER BY 1, 2`,
  );
  return rows.map((row) => ({ ...row, cellCount: Number(row.cellCount) }));
}
