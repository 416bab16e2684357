import { leastMarginDb, standingOf, type CoveredCell } from '../agreement/judge';
import { jurisdictionIn, type Limit, type Situation } from '../agreement/limits';
import { fieldsAtPoints } from '../detail';
import { computeExposures } from '../exposure';
import type { Cell, ExposureSetting, LineExposure, Location, Site, Terrain } from '../types';

export interface RemedyQuery extends CoveredCell {
  location: Location;
  situation: Situation;
}

/** Enough for both lines and both ways of turning. */
const MAX_WITNESSES = 4;
/** More than the line search may fall short of a peak, so that a step skipped here would fail its verdict too. */
const CLEARLY_OVER_DB = 0.5;

/** Runs changed forms of one cell, and remembers where they were over the limit. */
export class Trials {
  private readonly setting: ExposureSetting;
  private witnesses: LineExposure[] = [];

  constructor(
    private readonly query: RemedyQuery,
    private readonly terrain?: Terrain,
  ) {
    this.setting = jurisdictionIn(query.situation, query.cell).setting;
  }

  /** The verdict's margin, from a search of the whole lines. Null where no limit applies. */
  marginDb(cell: Cell): number | null {
    const limits = this.limitsOf(cell);
    if (limits.length === 0) return null;
    const [exposure] = computeExposures(this.siteOf(cell), this.setting, this.terrain);
    const over = exposure.lines.filter((line) => exceeds(limits, line.lineKm, line.fieldStrengthDbuVm));
    this.witnesses = [...over, ...this.witnesses].slice(0, MAX_WITNESSES);
    return leastMarginDb(limits, exposure);
  }

  /** One point over the limit is enough to fail, and a few paths cost far less than a search. It never passes a cell. */
  clearlyFails(cell: Cell): boolean {
    const limits = this.limitsOf(cell);
    const points = this.witnesses.map(({ location }) => ({ location, receiverHeightM: this.setting.receiver.heightM }));
    const [fieldsDbuVm] = fieldsAtPoints(this.siteOf(cell), this.setting, points, this.terrain);
    return this.witnesses.some(({ lineKm }, at) => exceeds(limits, lineKm, fieldsDbuVm[at] - CLEARLY_OVER_DB));
  }

  private siteOf(cell: Cell): Site {
    return { country: this.query.situation.country, location: this.query.location, cells: [cell] };
  }

  private limitsOf(cell: Cell): Limit[] {
    // A change of anything but the power makes it another cell than the one that was covered.
    const { cell: stored, situation } = this.query;
    const keepsShape =
      cell.antenna === stored.antenna && cell.pci === stored.pci && cell.scramblingCode === stored.scramblingCode;
    return standingOf(keepsShape ? { ...this.query, cell } : { cell }, situation).limits.applied;
  }
}

function exceeds(limits: readonly Limit[], lineKm: number, fieldDbuVm: number): boolean {
  return limits.some((limit) => limit.lineKm === lineKm && fieldDbuVm > limit.limitDbuVm);
}
