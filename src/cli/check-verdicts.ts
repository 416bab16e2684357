import { judge, verdictOf } from '../engine/agreement/judge';
import type { Verdict } from '../engine/agreement/verdict-types';
import type { Remedy } from '../engine/remedies/remedies';
import type { Exposure } from '../engine/types';
import type { FileCell, FileStation } from '../files/read-cells';
import type { CheckInputs } from './check-inputs';

export interface Finding {
  station: FileStation;
  cell: FileCell;
  /** Judged anew on each call: a network's verdicts are quick to make, but large to keep. */
  verdict(): Verdict;
  /** Absent unless they were asked for. */
  remedies?: Remedy[];
}

/** In the file's order. `exposures` has a list for each station. */
export function findingsOf(inputs: CheckInputs, exposures: readonly Exposure[][]): Finding[] {
  const { stations, situations, report } = inputs;
  const sheetOf = ({ cell }: Finding): number => report.sheets?.indexOf(cell.sheet ?? '') ?? 0;
  return stations
    .flatMap((station, site) =>
      station.cells.map((cell, at) => ({
        station,
        cell,
        verdict: () => verdictOf(judge({ cell }, exposures[site][at], situations[station.country])),
      })),
    )
    .sort((a, b) => sheetOf(a) - sheetOf(b) || a.cell.row - b.cell.row);
}
