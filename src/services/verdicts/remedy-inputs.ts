// What a search for remedies must know of a holder, besides the cell. One cell's remedies and a plan both use it.
import type { Reader } from '../../db/reader';
import { raw, sql } from '../../db/sql';
import type { CoveredCell } from '../../engine/agreement/judge';
import type { Situation } from '../../engine/agreement/limits';
import { carrierOf } from '../../engine/cell-fields';
import { addDays, isValidOn, type Day } from '../../engine/days';
import { changedCell, changesBetween } from '../../engine/remedies/changes';
import { CodeBook, type CodeField, type CodeUser } from '../../engine/remedies/free-codes';
import type { RemedySubject } from '../../engine/remedies/plan-types';
import type { Location } from '../../engine/types';
import { CellCopy } from '../../entities/procedure/cell-copy';
import { shapeOf } from '../cells/cells';
import { groupedBy } from '../context';
import { Situations } from '../register/situations';
import { turningDays } from '../register/turning-days';

/** All of a situation that can differ from day to day. */
function contentOf({ on, agreements, neighbourUses, arrangements }: Situation): string {
  const uses = neighbourUses.map((use) => [use.holderId, carrierOf(use)]);
  return JSON.stringify([agreements.map((agreement) => isValidOn(agreement, on)), uses, arrangements]);
}

/** The holder's situation on that day, and on each later one on which something changes that it knows of. */
export async function situationsAhead(reader: Reader, first: Situations, holderId: string): Promise<Situation[]> {
  const { register, on, today } = first;
  const ends = await reader.query<{ day: Day }>(
    sql`SELECT DISTINCT v.valid_to AS day FROM cell_cover v JOIN cell c ON c.id = v.cell_id
      WHERE c.holder_id = ${holderId} AND v.valid_to >= ${on}`,
  );
  const lastDays = ends.map(({ day }) => day);
  const ahead = [first.of(holderId)];
  for (const day of turningDays(register, on, lastDays)) {
    const situation = new Situations(register, day, today).of(holderId);
    if (lastDays.includes(addDays(day, -1)) || contentOf(situation) !== contentOf(ahead[ahead.length - 1]))
      ahead.push(situation);
  }
  return ahead;
}

/** For each cell, the changes that would take it back to a form that it has a cover for. */
export async function agreedForms(
  reader: Reader,
  cells: readonly (CoveredCell & { cellId: string; location: Location })[],
): Promise<RemedySubject['agreed'][]> {
  const ids = cells.map(({ cellId }) => cellId);
  const changed = cells.filter(({ shape, covers }) => covers?.some((cover) => cover.shape !== shape));
  const copies = await reader.rowsIn(
    CellCopy,
    changed.map(({ cellId }) => cellId),
    (some) => sql`t.cell_id IN ${some} ORDER BY t.source_id`,
  );
  return groupedBy(ids, copies, ({ cellId }) => cellId).map((ofCell, at) => {
    const { cell, location, covers = [] } = cells[at];
    return ofCell.flatMap(({ shape, cell: agreed }) => {
      const changes = changesBetween(cell, agreed).filter(({ field }) => field.startsWith('antenna.'));
      const leadsBack = changes.length > 0 && shapeOf(location, changedCell(cell, ...changes)) === shape;
      return leadsBack && covers.some((cover) => cover.shape === shape) ? { shape, changes } : [];
    });
  });
}

/** Where the holder uses those codes. */
export async function codeBookOf(
  reader: Reader,
  holderId: string,
  field: CodeField,
  codes: readonly number[],
): Promise<CodeBook> {
  const book = new CodeBook();
  if (codes.length === 0) return book;
  const column = raw(field === 'pci' ? 'c.pci' : 'c.scrambling_code');
  const users = await reader.query<Location & CodeUser>(
    sql`SELECT s.latitude, s.longitude, c.centre_mhz AS "centreMHz", c.bandwidth_mhz AS "bandwidthMHz",
        c.pci, c.scrambling_code AS "scramblingCode"
      FROM cell c JOIN station s ON s.id = c.station_id
      WHERE c.holder_id = ${holderId} AND ${column} IN ${[...new Set(codes)]}`,
  );
  for (const user of users) book.add(user, user);
  return book;
}
