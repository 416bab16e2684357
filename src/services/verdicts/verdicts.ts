import { explain, type Findings } from '../../engine/agreement/explain';
import { compareVerdicts, judge } from '../../engine/agreement/judge';
import { requireInForce } from '../../engine/agreement/jurisdiction';
import { jurisdictionIn } from '../../engine/agreement/limits';
import { isPass } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { RemedyQuery } from '../../engine/remedies/remedies';
import { liesIn, spanOf, type FrequencyRange } from '../../engine/spectrum';
import { Station, StoredPattern, type StoredCell } from '../../entities/station';
import { engineCell } from '../cells/cells';
import { cellsOf } from '../cells/find';
import type { Batch, Context } from '../context';
import { situationsOn, type Situations } from '../register/situations';
import { coversOfCells } from './covers';
import { exposuresOf } from './exposures';

export interface JudgedCell extends RemedyQuery {
  holderId: string | null;
  /** The stored cell, or the one that an assessed cell would replace. */
  cellId: string | null;
  /** The caller gave the neighbour's uses, so the hub knows nothing of their later days. */
  usesAreSupposed: boolean;
}

export interface HubVerdict extends Findings {
  /** Where it is absent, it is put into words only when it is asked for. */
  explanation?: string;
  /** What was judged, for remedies and plots. A fixed copy of a verdict has none. */
  subject?: () => Promise<JudgedCell>;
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
  situations: Situations,
): Promise<(HubVerdict | null)[]> {
  const patternIds = [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))];
  const [exposures, covers, patterns] = await Promise.all([
    exposuresOf(context, cells, situations),
    coversOfCells(
      context.reader,
      cells.map(({ id }) => id),
    ),
    Promise.all(patternIds.map((id) => context.follow(StoredPattern, id))),
  ]);
  return cells.map((stored, at) => {
    const exposure = exposures.get(stored.id);
    if (!exposure) return null;
    const cell = engineCell(stored, patterns.find((pattern) => pattern?.id === stored.patternId)?.cuts);
    const covered = { cell, shape: stored.shape, covers: covers[at] };
    const situation = situations.of(stored.holderId);
    const subject = async (): Promise<JudgedCell> => {
      const { latitude, longitude } = await stationOf(context, stored);
      return {
        ...covered,
        location: { latitude, longitude },
        situation,
        holderId: stored.holderId,
        cellId: stored.id,
        usesAreSupposed: false,
      };
    };
    return Object.assign(judge(covered, exposure, situation), { subject });
  });
}

/** Gathers the cells of a whole page, whatever situations they are judged in. */
const verdictBatch: Batch<{ cell: StoredCell; situations: Situations }, HubVerdict | null> = async (context, keys) => {
  const judged = new Map<Situations, Map<StoredCell, HubVerdict | null>>();
  for (const { situations, cell } of keys)
    judged.set(situations, (judged.get(situations) ?? new Map()).set(cell, null));
  for (const [situations, verdicts] of judged) {
    const cells = [...verdicts.keys()];
    (await judgeCells(context, cells, situations)).forEach((verdict, at) => verdicts.set(cells[at], verdict));
  }
  return keys.map(({ situations, cell }) => judged.get(situations)?.get(cell) ?? null);
};

/** A page asks for each cell twice: for itself, and for its station. */
export function verdictIn(context: Context, cell: StoredCell, situations: Situations): Promise<HubVerdict> {
  const asked = context.memo(situations, () => new Map<StoredCell, Promise<HubVerdict>>());
  const verdict =
    asked.get(cell) ?? context.load(verdictBatch, { cell, situations }).then((found) => found ?? cellIsGone());
  asked.set(cell, verdict);
  return verdict;
}

export async function cellVerdict(context: Context, cell: StoredCell, on?: Day | null): Promise<HubVerdict> {
  const situations = await situationsOn(context, on);
  requireInForce(jurisdictionIn(situations.of(cell.holderId), cell), situations.on);
  return verdictIn(context, cell, situations);
}

/** That of the worst cell, of those in `band` if that is given. Null if there is none in it. */
export async function stationVerdict(
  context: Context,
  station: Station,
  { on, band }: { on?: Day | null; band?: FrequencyRange | null },
): Promise<HubVerdict | null> {
  const all = await cellsOf(context, station);
  if (all.length === 0) cellIsGone();
  const cells = all.filter((cell) => liesIn(band, spanOf(cell)));
  const verdicts = await Promise.all(cells.map((cell) => cellVerdict(context, cell, on)));
  const [worst] = verdicts.toSorted((a, b) => compareVerdicts(a, b) || Number(b.provisional) - Number(a.provisional));
  const doubtful = verdicts.findIndex(({ provisional }) => provisional);
  if (!worst || worst.provisional || !isPass(worst.status) || doubtful < 0) return worst ?? null;
  // A station that passes is provisional if any of its cells is, so it also says what that cell assumed.
  const further = verdicts[doubtful].assumptions.filter(
    ({ code }) => !worst.assumptions.some((own) => own.code === code),
  );
  const explanation = `${explain(worst)} The station's pass is provisional, since that of cell ${cells[doubtful].name} is. ${explain(verdicts[doubtful])}`;
  return { ...worst, provisional: true, assumptions: [...worst.assumptions, ...further], explanation };
}
