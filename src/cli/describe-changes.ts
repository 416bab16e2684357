import type { CellPlace, CoverLossCause, LostCover, NamedStation, StationChanges } from '../entities/history/changes';
import { quote } from '../files/file-error';

/** `--json` has the rest. */
const NAMES_SHOWN = 20;

function stationLines(title: string, stations: readonly (NamedStation & { formerName?: string | null })[]): string[] {
  if (stations.length === 0) return [];
  const names = stations
    .slice(0, NAMES_SHOWN)
    .map(({ name, formerName }) => quote(name) + (formerName ? ` (was ${quote(formerName)})` : ''));
  return [`${title}: ${names.join(', ')}${stations.length > NAMES_SHOWN ? ', and more (see --json)' : ''}`];
}

function describeCell({ station, cell }: CellPlace): string {
  return `${quote(station)} cell ${quote(cell)}`;
}

function describeLoss(cover: LostCover): string {
  const causes: Record<CoverLossCause, string> = {
    POWER_RAISED: `its e.r.p. is above the ${cover.maxErpDbw} dBW that is covered`,
    CELL_CHANGED: 'its position, carrier, code or antenna is changed',
    CELL_REMOVED: 'it is removed',
  };
  const source = cover.kind === 'CASE' ? `case ${cover.reference}` : `arrangement ${cover.sourceId}`;
  return `${describeCell(cover)}: ${source}${cover.pending ? ', which awaits its reply' : ''}, since ${causes[cover.cause]}`;
}

/** For the terminal. Every lost cover is named, and last, where it will be seen. */
export function describeChanges(changes: StationChanges, dryRun: boolean): string[] {
  const { flips, flipCount, lostCovers } = changes;
  const shownFlips = flips.slice(0, NAMES_SHOWN);
  return [
    ...stationLines('New stations', changes.created),
    ...stationLines('Changed stations', changes.changed),
    ...stationLines('Removed stations', changes.removed),
    ...(flipCount > 0 ? [`Cells whose status ${dryRun ? 'would change' : 'has changed'}: ${flipCount}`] : []),
    ...shownFlips.map((flip) => `  ${describeCell(flip)}: ${flip.before} to ${flip.after}`),
    ...(flipCount > shownFlips.length ? [`  and ${flipCount - shownFlips.length} more (see --json)`] : []),
    ...(lostCovers.length > 0 ? [`Covers that ${dryRun ? 'would be' : 'are'} lost: ${lostCovers.length}`] : []),
    ...lostCovers.map((cover) => `  ${describeLoss(cover)}`),
  ];
}
