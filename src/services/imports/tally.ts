import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { codeClassOf } from '../../engine/agreement/codes';
import { compareVerdicts, judge } from '../../engine/agreement/verdict';
import { VERDICT_STATUSES, type Verdict } from '../../engine/agreement/verdict-types';
import type { Exposure } from '../../engine/types';
import { CellCover } from '../../entities/cell-cover';
import type { ImportedCell, ImportVerdicts } from '../../entities/import';
import type { StoredCell } from '../../entities/station';
import { groupedBy } from '../context';
import { coverHolds } from '../verdicts/covers';
import { Situation } from '../verdicts/situation';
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

function verdictOf(situation: Situation, station: ImportedStation, at: number, covers: readonly CellCover[]): Verdict {
  const { agreement, on } = situation;
  const [planned, cell] = [station.cells[at], station.site.cells[at]];
  const holding = covers.filter((cover) => coverHolds(cover, planned as StoredCell, on, on));
  const namedIn = holding.filter(({ kind }) => kind === 'ARRANGEMENT').map(({ sourceId }) => sourceId);
  return judge({
    agreement,
    on,
    cell,
    exposure: (station.exposures as Exposure[])[at],
    limits: situation.limitsFor(planned.carrierKey, codeClassOf(agreement, planned.country, cell), namedIn),
    coveringCaseId: holding.find(({ kind }) => kind === 'CASE')?.sourceId,
  });
}

/** Today's verdicts on computed cells, as they will be once stored. There are none without an agreement. */
export async function tallyVerdicts(
  { hub, signal }: ImportTask,
  shares: readonly Share[],
  { register, today }: Moment,
): Promise<ImportVerdicts | undefined> {
  if (!register.findAgreement(today)) return undefined;
  const situation = new Situation(register, today);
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
          const { status, provisional, marginDb, maxErpDbw, explanation } = verdictOf(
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
