import { bandHolding } from '../../engine/bands';
import { rangeFaults, refuse, refuseAny } from '../../engine/faults';
import { spanOf } from '../../engine/spectrum';
import type { LicenceHolder } from '../../entities/licences';
import type { Station } from '../../entities/station';
import { quote } from '../../files/file-error';
import type { Register } from '../register/register';
import type { PlannedCell, StationPlan } from './plan';

/** An export that was cut off must not empty a network. */
const SHARE_REMOVED_UNASKED = 0.1;
const EXAMPLES = 3;

/** The holder's stations become those that are given. */
export interface Mirror {
  /** Cells in other bands than the given ones' stay as they are. */
  onlyItsBands?: boolean | null;
  /** How many stored stations the given ones may lack. A tenth of them by default. */
  maxRemovals?: number | null;
}

/** Tells the stored cells that the plans take the place of. */
export function mirroredCells(
  { onlyItsBands }: Mirror,
  plans: readonly StationPlan[],
  { agreements }: Register,
): (cell: PlannedCell) => boolean {
  if (!onlyItsBands) return () => true;
  const bands = new Map<string, string | undefined>();
  const bandOf = (cell: PlannedCell): string | undefined => {
    if (!bands.has(cell.carrierKey)) bands.set(cell.carrierKey, bandHolding(spanOf(cell), agreements)?.name);
    return bands.get(cell.carrierKey);
  };
  const given = new Set(plans.flatMap(({ cells }) => cells.map(bandOf)));
  return (cell) => given.has(bandOf(cell));
}

/** `storedCount` is how many stations have a cell in the bands that are mirrored. */
export function refuseManyRemovals(
  { maxRemovals, onlyItsBands }: Mirror,
  holder: LicenceHolder,
  lacking: readonly Station[],
  storedCount: number,
): void {
  refuseAny(rangeFaults('maxRemovals', maxRemovals, { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true }));
  if (lacking.length <= (maxRemovals ?? storedCount * SHARE_REMOVED_UNASKED)) return;
  const names = lacking.slice(0, EXAMPLES).map(({ name }) => quote(name));
  refuse(
    'maxRemovals',
    `The file lacks ${lacking.length} of the ${storedCount} stations that ${holder.name} has${onlyItsBands ? ' in its bands' : ''} ` +
      `(${names.join(', ')}${lacking.length > EXAMPLES ? ', …' : ''}), which is more than ` +
      `${maxRemovals == null ? 'a tenth' : `the ${maxRemovals} allowed`}. Was it cut off? ` +
      `If it is whole, allow ${lacking.length} removal${lacking.length === 1 ? '' : 's'}.`,
  );
}
