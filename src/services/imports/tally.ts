import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { compareVerdicts, judge, verdictOf } from '../../engine/agreement/judge';
import { VERDICT_STATUSES, type Verdict } from '../../engine/agreement/verdict-types';
import type { Exposure } from '../../engine/types';
import { CellCover } from '../../entities/cell-cover';
import type { ImportedCell, ImportVerdicts } from '../../entities/import';
import { groupedBy } from '../context';
import { situationsToday, type Situations } from '../register/situations';
import type { ImportedStation, Share } from './check-cells';
import { inBatches, type ImportTask, type Moment } from './task';

export const WORST_CELLS = 20;

/** The covers of each station's stored cells. A cell that keeps its name keeps them, as far as they still hold. */
async function coversOf(
  reader: Reader,
  { holder }: Share,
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

/** Today's verdicts on computed cells, as they will be once stored. There are none without an agreement. */
export async function tallyVerdicts(
  { hub, signal }: ImportTask,
  shares: readonly Share[],
  { register, today }: Moment,
): Promise<ImportVerdicts | undefined> {
  if (register.agreementsInForce(today).length === 0) return undefined;
  const situation = situationsToday(register, today);
  const totals = VERDICT_STATUSES.flatMap((status) =>
    [true, false].map((provisional) => ({ status, provisional, cells: 0 })),
  );
  let worstCells: ImportedCell[] = [];
  for (const share of shares) {
    for await (const batch of inBatches(share.stations, ({ cells }) => cells.length, signal)) {
      const covers = await coversOf(hub.store.reader, share, batch);
      let taken = 0;
      for (const station of batch) {
        station.cells.forEach(({ name }, at) => {
          const { status, provisional, marginDb, maxErpDbw, explanation } = verdictAt(
            situation,
            station,
            at,
            covers[taken++],
          );
          totals[2 * VERDICT_STATUSES.indexOf(status) + Number(!provisional)].cells++;
          // A cell outside the agreement has no margin to rank it by.
          if (marginDb === null) return;
          worstCells.push({
            row: station.rows[at],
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
  return { on: today, totals: totals.filter(({ cells }) => cells > 0), worstCells };
}
