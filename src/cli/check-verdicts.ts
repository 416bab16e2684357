import { codeClassOf } from '../engine/agreement/codes';
import { selectLimits, type Limits } from '../engine/agreement/limits';
import { judge } from '../engine/agreement/verdict';
import type { Verdict } from '../engine/agreement/verdict-types';
import type { Remedy } from '../engine/remedies/remedies';
import type { Cell, Country, Exposure } from '../engine/types';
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
  const { agreement, on, stations, neighbourUses } = inputs;
  const known = new Map<string, Limits>();
  const limitsOf = (country: Country, cell: Cell): Limits => {
    const codeClass = codeClassOf(agreement, country, cell);
    const key = `${country} ${cell.technology} ${cell.centreMHz} ${cell.bandwidthMHz} ${codeClass}`;
    let limits = known.get(key);
    if (!limits) {
      limits = selectLimits({ agreement, carrier: cell, codeClass, neighbourUses: neighbourUses[country] });
      known.set(key, limits);
    }
    return limits;
  };
  return stations
    .flatMap((station, site) =>
      station.cells.map((cell, at) => ({
        station,
        cell,
        verdict: () =>
          judge({ agreement, on, cell, exposure: exposures[site][at], limits: limitsOf(station.country, cell) }),
      })),
    )
    .sort((a, b) => a.cell.row - b.cell.row);
}
