import { judge } from '../../engine/agreement/judge';
import { requireInForce } from '../../engine/agreement/jurisdiction';
import { jurisdictionIn } from '../../engine/agreement/limits';
import { checkAssessment } from '../../engine/assess';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { Carrier, Location } from '../../engine/types';
import type { CellCover } from '../../entities/cell-cover';
import { StoredCell } from '../../entities/station';
import { actingHolder } from '../access';
import { engineCell, namedCellFaults, patternOf, shapeOf, type NamedCell } from '../cells/cells';
import { patternsNamedBy } from '../cells/find';
import type { Context } from '../context';
import { requireRow } from '../paging';
import { situationsOn } from '../register/situations';
import { ownedBy } from '../visibility';
import { coversOfCells } from './covers';
import type { HubVerdict } from './verdicts';

export const MAX_SUPPOSED_USES = 1000;

export interface AssessArgs {
  location: Location;
  cell: NamedCell;
  on?: Day | null;
  neighbourUses?: readonly Carrier[] | null;
  holderId?: string | null;
  /** The stored cell that this one would replace, whose covers then count as far as they still hold. */
  cellId?: string | null;
}

async function coversAs({ reader, caller }: Context, cellId: string | null | undefined): Promise<CellCover[]> {
  if (cellId == null) return [];
  const { id } = await requireRow(reader, StoredCell, ownedBy(caller), { id: cellId, field: 'cellId', what: 'cell' });
  return (await coversOfCells(reader, [id]))[0];
}

/** A verdict on a cell that is not stored. It counts only the planned changes that the caller may see. */
export async function assess(context: Context, args: AssessArgs): Promise<HubVerdict> {
  const { caller } = context;
  const situations = await situationsOn(context, args.on);
  const { register, on } = situations;
  const { agreements } = register;
  const holder = (args.holderId ?? caller.holderId) == null ? null : actingHolder(caller, register, args.holderId);
  const patterns = holder ? await patternsNamedBy(context.reader, holder.id, [args.cell]) : new Map();
  if (args.neighbourUses && args.neighbourUses.length > MAX_SUPPOSED_USES)
    refuse('neighbourUses', `Must hold at most ${MAX_SUPPOSED_USES} uses.`);
  const location = { latitude: args.location.latitude, longitude: args.location.longitude };
  const surroundings = { location, neighbourUses: args.neighbourUses ?? [], on };
  const country = checkAssessment(surroundings, namedCellFaults(args.cell, patterns, agreements), agreements);
  const cell = engineCell(args.cell, patternOf(args.cell, patterns)?.cuts);
  const seen = situations.seenBy(caller, country, holder?.id ?? null);
  const situation = args.neighbourUses ? { ...seen, neighbourUses: args.neighbourUses, arrangements: [] } : seen;
  const jurisdiction = jurisdictionIn(situation, cell);
  requireInForce(jurisdiction, on);
  const covered = { cell, shape: shapeOf(location, cell), covers: await coversAs(context, args.cellId) };
  const [[exposure]] = await context.hub.pool.exposures([{ country, location, cells: [cell] }], jurisdiction.setting);
  const origin = {
    holderId: holder?.id ?? null,
    cellId: args.cellId ?? null,
    usesAreSupposed: args.neighbourUses != null,
  };
  const subject = { ...covered, ...origin, location, situation };
  return { ...judge(covered, exposure, situation), subject: () => Promise.resolve(subject) };
}
