// Why verdicts changed, in words. Nothing here decides whether they did.
import { raw, sql, type Sql } from '../../db/sql';
import { bandOf } from '../../engine/agreement/agreement';
import type { Situation } from '../../engine/agreement/limits';
import type { Day } from '../../engine/days';
import { describeCarrier, describeSpan, overlaps, spanOf, type Span } from '../../engine/spectrum';
import type { EventKind } from '../../entities/event';
import { parseCarrierKey } from '../cells/cells';
import type { Round } from './round';

const MOST_CAUSES = 5;
/** The events that tell of something which can change a verdict at once. */
const CAUSING_KINDS: EventKind[] = [
  'USE_DECLARED',
  'USE_ENDED',
  'CASE_AGREED',
  'CASE_AGREED_WITH_CONDITIONS',
  'CASE_REFUSED',
  'CASE_DEEMED_COORDINATED',
  'CHANGE_TOOK_EFFECT',
  'ARRANGEMENT_TOOK_EFFECT',
  'ARRANGEMENT_ENDED',
  'ARRANGEMENT_EXPIRED',
  'REVISION_TOOK_EFFECT',
  'CANCELLATION_TOOK_EFFECT',
];

/** The cells `t` of one holder in one list of changes. */
function listed(listId: string, holderId: string): Sql {
  return sql`verdict_change c CROSS JOIN cell t WHERE c.list_id = ${listId} AND c.holder_id = ${holderId} AND t.id = c.cell_id`;
}

/** What the calendar changes for the listed cells between two days, as far as their holder may know. */
export async function datedCauses(
  round: Round,
  [from, to]: readonly [Day, Day],
  listId: string,
  holderId: string,
): Promise<string[]> {
  const { tx, register } = round;
  const [before, after] = [from, to].map((day) => round.situationsOn(day).of(holderId));
  const keys = await tx.query<{ key: string }>(
    sql`SELECT DISTINCT t.carrier_key AS key FROM ${listed(listId, holderId)}`,
  );
  const spans = keys.map(({ key }) => spanOf(parseCarrierKey(key).carrier));
  const meets = (span: Span): boolean => spans.some((each) => overlaps(each, span));
  const holdingIn = ({ on, neighbourUses, arrangements = [] }: Situation): string[] => [
    ...neighbourUses
      .filter((use) => meets(spanOf(use)))
      .map((use) => `${register.holder(use.holderId as string).name}'s use of ${describeCarrier(use)}`),
    ...arrangements
      .filter(meets)
      .map((terms) => `The arrangement with ${register.holder(terms.partnerHolderId).name} on ${describeSpan(terms)}`),
    ...register
      .agreementsInForce(on)
      .filter((each) => meets(bandOf(each)))
      .map(({ title, validFrom }) => `"${title}", as of ${validFrom},`),
  ];
  const [earlier, later] = [holdingIn(before), holdingIn(after)];
  const ended = await tx.query<{ reference: string }>(
    sql`SELECT DISTINCT k.reference FROM cell_cover v JOIN coordination_case k ON k.id = v.source_id
      WHERE v.valid_to >= ${from} AND v.valid_to < ${to} AND v.cell_id IN (SELECT t.id FROM ${listed(listId, holderId)}) ORDER BY 1`,
  );
  return [
    ...earlier.filter((each) => !later.includes(each)).map((each) => `${each} ends.`),
    ...later.filter((each) => !earlier.includes(each)).map((each) => `${each} starts.`),
    ...ended.map(({ reference }) => `The terms of case ${reference} end.`),
  ].slice(0, MOST_CAUSES);
}

/** What has happened since the last comparison that can have changed the listed cells' status for today. */
export async function recentCauses(round: Round, listId: string, holderId: string): Promise<string[]> {
  const { tx, touched } = round;
  const since = tx.state.comparedOn ?? tx.today;
  const dated = since < tx.today ? await datedCauses(round, [since, tx.today], listId, holderId) : [];
  const events = await tx.query<{ summary: string }>(
    sql`SELECT e.summary FROM event_recipient r JOIN event e ON e.seq = r.seq
      WHERE r.party = ${holderId} AND r.seq > ${tx.state.comparedEventSeq} AND e.kind IN ${CAUSING_KINDS}
      ORDER BY r.seq DESC LIMIT ${raw(MOST_CAUSES)}`,
  );
  const told = [...dated, ...events.map(({ summary }) => summary).reverse()].slice(0, MOST_CAUSES);
  const edited =
    touched && (await tx.query(sql`SELECT 1 FROM ${listed(listId, holderId)} AND ${touched} LIMIT 1`)).length > 0;
  if (edited && (told.length === 0 || dated.length > 0))
    told.push('Cells, their antenna patterns or their covers were changed.');
  return told.length > 0 ? told : ["The hub's terrain, propagation model or reading of the agreement has changed."];
}
