import { sql } from '../../db/sql';
import type { Agreement } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import type { Findings } from '../../engine/agreement/explain';
import { compareVerdicts, findingsOf } from '../../engine/agreement/verdict';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { RemedyQuery } from '../../engine/remedies/remedies';
import type { Exposure } from '../../engine/types';
import { CellCover } from '../../entities/cell-cover';
import { Station, StoredPattern, type StoredCell } from '../../entities/station';
import { engineCell } from '../cells/cells';
import { cellsOf } from '../cells/find';
import { groupedBy, type Batch, type Context } from '../context';
import { coverHolds } from './covers';
import { exposuresOf } from './exposures';
import { situationOn, type Situation } from './situation';

export interface HubVerdict extends Findings {
  agreement: Agreement;
  /** A stored cell's is put into words only when it is asked for. */
  explanation?: string;
  /** What was judged, for remedies and plots. A fixed copy of a verdict has none. */
  subject?: () => Promise<RemedyQuery>;
}

function cellIsGone(): never {
  refuse([], 'The station was deleted while it was being read.', 'NOT_FOUND');
}

export async function stationOf(context: Context, cell: StoredCell): Promise<Station> {
  return (await context.follow(Station, cell.stationId)) ?? cellIsGone();
}

/** Judges stored cells with a fixed number of statements. Null is for a cell that was deleted meanwhile. */
export async function judgeCells(
  context: Context,
  cells: readonly StoredCell[],
  situation: Situation,
): Promise<(HubVerdict | null)[]> {
  const { agreement, on } = situation;
  const ids = cells.map(({ id }) => id);
  const patternIds = [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))];
  const [exposures, covers, patterns] = await Promise.all([
    exposuresOf(context, cells, agreement),
    context.reader.rowsIn(CellCover, ids, (some) => sql`t.cell_id IN ${some} ORDER BY t.source_id`),
    Promise.all(patternIds.map((id) => context.follow(StoredPattern, id))),
  ]);
  const coversOfCells = groupedBy(ids, covers, ({ cellId }) => cellId);
  const judgeOne = (stored: StoredCell, exposure: Exposure, allCovers: CellCover[]): HubVerdict => {
    const holding = allCovers.filter((cover) => coverHolds(cover, stored, on, context.today));
    const namedIn = holding.filter(({ kind }) => kind === 'ARRANGEMENT').map(({ sourceId }) => sourceId);
    const cell = engineCell(stored, patterns.find((pattern) => pattern?.id === stored.patternId)?.cuts);
    const limits = situation.limitsFor(stored.carrierKey, codeClassOf(agreement, stored.country, cell), namedIn);
    const coveringCaseId = holding.findLast(({ kind }) => kind === 'CASE')?.sourceId;
    const subject = async (): Promise<RemedyQuery> => {
      const { country, latitude, longitude } = await stationOf(context, stored);
      return {
        agreement,
        country,
        location: { latitude, longitude },
        cell,
        ...situation.against(stored.holderId, namedIn),
      };
    };
    return Object.assign(findingsOf({ agreement, on, cell, exposure, limits, coveringCaseId }), { agreement, subject });
  };
  return cells.map((cell, at) => {
    const exposure = exposures.get(cell.id);
    return exposure ? judgeOne(cell, exposure, coversOfCells[at]) : null;
  });
}

/** Gathers the cells of a whole page, whatever situations they are judged in. */
const verdictBatch: Batch<{ cell: StoredCell; situation: Situation }, HubVerdict | null> = async (context, keys) => {
  const judged = new Map<Situation, Map<StoredCell, HubVerdict | null>>();
  for (const { situation, cell } of keys) judged.set(situation, (judged.get(situation) ?? new Map()).set(cell, null));
  for (const [situation, verdicts] of judged) {
    const cells = [...verdicts.keys()];
    (await judgeCells(context, cells, situation)).forEach((verdict, at) => verdicts.set(cells[at], verdict));
  }
  return keys.map(({ situation, cell }) => judged.get(situation)?.get(cell) ?? null);
};

/** A page asks for each cell twice: for itself, and for its station. */
export function verdictIn(context: Context, cell: StoredCell, situation: Situation): Promise<HubVerdict> {
  const asked = context.memo(situation, () => new Map<StoredCell, Promise<HubVerdict>>());
  const verdict =
    asked.get(cell) ?? context.load(verdictBatch, { cell, situation }).then((found) => found ?? cellIsGone());
  asked.set(cell, verdict);
  return verdict;
}

export async function cellVerdict(context: Context, cell: StoredCell, on?: Day | null): Promise<HubVerdict> {
  return verdictIn(context, cell, await situationOn(context, on));
}

/** That of the worst cell. Of two equal ones, the provisional. */
export async function stationVerdict(context: Context, station: Station, on?: Day | null): Promise<HubVerdict> {
  const cells = await cellsOf(context, station);
  const situation = await situationOn(context, on);
  const verdicts = await Promise.all(cells.map((cell) => verdictIn(context, cell, situation)));
  return (
    verdicts.sort((a, b) => compareVerdicts(a, b) || Number(b.provisional) - Number(a.provisional))[0] ?? cellIsGone()
  );
}
