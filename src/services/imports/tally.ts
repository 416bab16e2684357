import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { compareVerdicts, judge, verdictOf } from '../../engine/agreement/judge';
import { VERDICT_STATUSES, type Verdict } from '../../engine/agreement/verdict-types';
import { bandHolding, knownBands } from '../../engine/bands';
import { spanOf } from '../../engine/spectrum';
import type { Exposure } from '../../engine/types';
import { CellCover } from '../../entities/cell-cover';
import type { ImportedCell, ImportVerdicts, VerdictTotal } from '../../entities/import';
import { groupedBy } from '../context';
import { situationsToday, type Situations } from '../register/situations';
import type { ImportedStation, HolderCells } from './check-cells';
import { inBatches, type ImportTask, type RegisterToday } from './task';

export const WORST_CELLS = 20;

/** The covers of each station's stored cells. A cell that keeps its name keeps them, as far as they still hold. */
async function coversOf(
  reader: Reader,
  { holder }: HolderCells,
  stations: readonly ImportedStation[],
): Promise<CellCover[][]> {
  const keys = stations.flatMap(({ name, cells }) => cells.map((cell) => `${name}\n${cell.name}`));
  const covers = await reader.hydrate<CellCover & { key?: string }>(
    CellCover,
    sql`SELECT ${reader.layout(CellCover).columns}, s.name || ${'\n'} || c.name AS key
      FROM station s JOIN cell c ON c.station_id = s.id JOIN cell_cover t ON t.cell_id = c.id
      WHERE s.holder_id = ${holder.id} AND s.name IN ${stations.map(({ name }) => name)}`,
  );
  return groupedBy(keys, covers, ({ key }) => key as string);
}

function verdictAt(
  situations: Situations,
  station: ImportedStation,
  at: number,
  covers: readonly CellCover[],
): Verdict {
  const { holderId, shape } = station.cells[at];
  const exposure = (station.exposures as Exposure[])[at];
  return verdictOf(judge({ cell: station.site.cells[at], shape, covers }, exposure, situations.of(holderId)));
}

function noTotals(): VerdictTotal[] {
  return VERDICT_STATUSES.flatMap((status) => [true, false].map((provisional) => ({ status, provisional, cells: 0 })));
}

/** Today's verdicts on computed cells, as they will be once stored. There are none without an agreement. */
export async function tallyVerdicts(
  { hub, signal }: ImportTask,
  sets: readonly HolderCells[],
  { register, today }: RegisterToday,
): Promise<ImportVerdicts | undefined> {
  if (register.agreementsInForce(today).length === 0) return undefined;
  const situation = situationsToday(register, today);
  const totals = noTotals();
  const bands = new Map(knownBands(register.agreements).map(({ name }) => [name, noTotals()]));
  let worstCells: ImportedCell[] = [];
  for (const set of sets) {
    for await (const batch of inBatches(set.stations, ({ cells }) => cells.length, signal)) {
      const covers = await coversOf(hub.store.reader, set, batch);
      let taken = 0;
      for (const station of batch) {
        station.cells.forEach(({ name }, at) => {
          const { status, provisional, marginDb, maxErpDbw, explanation } = verdictAt(
            situation,
            station,
            at,
            covers[taken++],
          );
          const band = bands.get(bandHolding(spanOf(station.cells[at]), register.agreements)?.name ?? '');
          for (const each of band ? [totals, band] : [totals])
            each[2 * VERDICT_STATUSES.indexOf(status) + Number(!provisional)].cells++;
          // A cell outside the agreement has no margin to rank it by.
          if (marginDb === null) return;
          worstCells.push({
            sheet: station.places[at].sheet,
            row: station.places[at].row,
            station: station.name,
            cell: name,
            status,
            provisional,
            marginDb,
            maxErpDbw,
            explanation,
          });
        });
      }
      worstCells = worstCells.sort(compareVerdicts).slice(0, WORST_CELLS);
    }
  }
  const counted = (some: VerdictTotal[]): VerdictTotal[] => some.filter(({ cells }) => cells > 0);
  const byBand = [...bands]
    .map(([band, own]) => ({ band, totals: counted(own) }))
    .filter((each) => each.totals.length > 0);
  return { on: today, totals: counted(totals), bands: byBand, worstCells };
}
