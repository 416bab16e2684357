// Who sees what. Every query that finds these rows for a caller includes one of these conditions.
import { ALWAYS, NEVER, sql, type Sql } from '../db/sql';
import type { Day } from '../engine/days';
import { typeOfId } from '../entities/ids';
import type { Caller } from './access';

/** Stations, cells, antenna patterns and keys: their holder and its administration. */
export function ownedBy(caller: Caller): Sql {
  if (caller.role === 'ANALYST') return NEVER;
  return caller.role === 'HOLDER' ? sql`t.holder_id = ${caller.holderId}` : sql`t.country = ${caller.country}`;
}

/** The cells that may go into a caller's totals. An analyst counts all of them, and sees none. */
export function countedBy(caller: Caller): Sql {
  return caller.role === 'ANALYST' ? ALWAYS : ownedBy(caller);
}

/** Until it takes effect, a notice is for its author, the holders that were told, and both administrations. */
export function noticesSeenBy(caller: Caller, today: Day): Sql {
  if (caller.role === 'ADMINISTRATION') return ALWAYS;
  const inEffect = sql`(t.withdrawn_on IS NULL AND t.effective_on <= ${today})`;
  if (caller.role === 'ANALYST') return inEffect;
  const told = sql`EXISTS (SELECT 1 FROM notice_reader r WHERE r.notice_id = t.id AND r.holder_id = ${caller.holderId})`;
  return sql`(${inEffect} OR t.holder_id = ${caller.holderId} OR ${told})`;
}

/** Narrows a list to one holder's rows, if a holder is given. */
export function ofHolder(holderId: string | null | undefined): Sql | null {
  if (holderId == null) return null;
  return typeOfId(holderId) ? sql`t.holder_id = ${holderId}` : NEVER;
}
