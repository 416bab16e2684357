import { explain, type Findings } from '../../engine/agreement/explain';
import { compareVerdicts, judge } from '../../engine/agreement/judge';
import { VERDICT_STATUSES } from '../../engine/agreement/verdict-types';
import { bandHolding, knownBands } from '../../engine/bands';
import { spanOf } from '../../engine/spectrum';
import type { ImportedCell, ImportVerdicts, VerdictTotal } from '../../entities/import';
import type { Situations } from '../register/situations';
import type { Revision } from '../stations/compare';
import { coversOfHolders } from '../verdicts/covers';
import type { ImportedStation } from './check-cells';
import { inBatches, type ImportTask } from './task';

export const WORST_CELLS = 20;

type Judged = Pick<ImportedCell, 'sheet' | 'row' | 'station' | 'cell'> & { findings: Findings };

/** Only the few that are shown are put into words. */
function importedCell({ findings, ...place }: Judged): ImportedCell {
  const { status, provisional, marginDb, maxErpDbw } = findings;
  return { ...place, status, provisional, marginDb, maxErpDbw, explanation: explain(findings) };
}

function noTotals(): VerdictTotal[] {
  return VERDICT_STATUSES.flatMap((status) => [true, false].map((provisional) => ({ status, provisional, cells: 0 })));
}

/** Today's verdicts on the file's cells, as they will be once stored. There are none without an agreement. */
export async function tallyVerdicts(
  { hub, signal }: ImportTask,
  revisions: readonly Revision<ImportedStation>[],
  situations: Situations,
): Promise<ImportVerdicts | undefined> {
  const { register, on } = situations;
  if (register.agreementsInForce(on).length === 0) return undefined;
  const totals = noTotals();
  const bands = new Map(knownBands(register.agreements).map(({ name }) => [name, noTotals()]));
  let worst: Judged[] = [];
  // A cell that keeps its id keeps its covers, as far as they still hold.
  const covers = await coversOfHolders(hub.store.reader, [...new Set(revisions.map(({ holder }) => holder.id))]);
  for await (const batch of inBatches(revisions, ({ twins }) => twins.length, signal)) {
    for (const { holder, given, after, twins, exposures } of batch) {
      if (!given || !after || !exposures) continue;
      given.places.forEach(({ sheet, row }, at) => {
        const { name, shape } = after.cells[at];
        const covered = { cell: after.site.cells[at], shape, covers: covers.get(twins[at]?.id ?? '') };
        const findings = judge(covered, exposures[at], situations.of(holder.id));
        const band = bands.get(bandHolding(spanOf(covered.cell), register.agreements)?.name ?? '');
        const place = 2 * VERDICT_STATUSES.indexOf(findings.status) + Number(!findings.provisional);
        for (const each of band ? [totals, band] : [totals]) each[place].cells++;
        // A cell outside every agreement has no margin to rank it by.
        if (findings.marginDb !== null) worst.push({ sheet, row, station: after.name, cell: name, findings });
      });
    }
    worst = worst.sort((a, b) => compareVerdicts(a.findings, b.findings)).slice(0, WORST_CELLS);
  }
  const counted = (some: VerdictTotal[]): VerdictTotal[] => some.filter(({ cells }) => cells > 0);
  const byBand = [...bands]
    .map(([band, own]) => ({ band, totals: counted(own) }))
    .filter((each) => each.totals.length > 0);
  return { on, totals: counted(totals), bands: byBand, worstCells: worst.map(importedCell) };
}
