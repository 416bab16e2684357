import type { CoordinationCase } from '../../entities/procedure/coordination-case';
import type { StoredCell } from '../../entities/station';
import type { Context } from '../context';
import { casesOfCell } from '../procedure/cases/of-cell';

/** A case that holds the cell as it is now, and has yet to be answered. */
export async function openCaseOf(context: Context, cell: StoredCell): Promise<CoordinationCase | null> {
  const open = (await casesOfCell(context, cell)).find(
    ({ state, changedSinceSubmitted, maxErpDbw }) =>
      (state === 'SUBMITTED' || state === 'AWAITING_REPLY') && !changedSinceSubmitted && maxErpDbw >= cell.erpDbw,
  );
  return open?.coordinationCase ?? null;
}
