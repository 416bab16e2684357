import type { Findings } from '../agreement/explain';
import { judge, standingOf, type CoveredCell } from '../agreement/judge';
import { jurisdictionIn, type Situation } from '../agreement/limits';
import { Beam } from '../antenna/beam';
import { barePaths } from '../detail';
import { computeExposures } from '../exposure';
import { toVector } from '../geography/geodesy';
import { receiverFor } from '../search/transmitters';
import type { Cell, Exposure, ExposureSetting, Location, Terrain } from '../types';
import { changedCell, changesBetween } from './changes';
import { lossDb } from './coverage';
import type { RemedySubject } from './plan-types';

/** A form's verdict on each day, and its field for 0 dBW on each line of each setting that the days have. */
export interface Run {
  verdicts: Findings[];
  gainsDb: number[];
}

/** A point of a line where some form of the cell was strongest. */
interface Witness {
  line: number;
  gainDb: number;
  bearingDeg: number;
  depressionDeg: number;
}

/** One way to pass on one day: keep to this e.r.p., and to a field on some lines. */
interface Terms {
  mostDbw: number;
  limits: { line: number; mostDbuVm: number }[];
}

/** The highest e.r.p. at which a form passes on every day, given its `gainsDb`. */
export type PowerRule = (gainsDb: readonly number[]) => number;

export function firstFailure({ verdicts }: Run): Findings | undefined {
  return verdicts.find(({ status }) => status === 'COORDINATION_REQUIRED');
}

export function caseKeptTo(verdicts: readonly Findings[]): string | null {
  return verdicts.flatMap(({ covers }) => covers).find(({ kind }) => kind === 'CASE')?.id ?? null;
}

/**
 * Tries changed forms of one cell over all its days. A full run searches the lines, and leaves their strongest points
 * behind as witnesses. Turning and tilting change no path, so those give a floor under any other form's field for the
 * price of the antenna's loss. A floor can rule a form out, but only a full run can pass it.
 */
export class Trials {
  readonly before: Run;
  private readonly settings: ExposureSetting[];
  /** For each day, its place in `settings`. */
  private readonly settingOfDay: number[];
  private readonly shapes: { shape?: string; form: Cell }[];
  /** By the antenna's height. */
  private readonly witnesses = new Map<number, Witness[]>();

  constructor(
    private readonly subject: RemedySubject,
    private readonly site: { location: Location; situations: readonly Situation[] },
    private readonly terrain?: Terrain,
  ) {
    const { cell, shape, agreed = [] } = subject;
    const settings = site.situations.map((situation) => jurisdictionIn(situation, cell).setting);
    this.settings = [...new Set(settings)];
    this.settingOfDay = settings.map((setting) => this.settings.indexOf(setting));
    const others = agreed.map((each) => ({ shape: each.shape, form: changedCell(cell, ...each.changes) }));
    this.shapes = subject.covers?.length ? [{ shape, form: cell }, ...others] : [];
    this.before = this.run(cell);
  }

  run(form: Cell): Run {
    const { location, situations } = this.site;
    const site = { country: situations[0].country, location, cells: this.settings.map(() => form) };
    const exposures = computeExposures(site, this.settings, this.terrain);
    this.keepWitnesses(form, exposures);
    const covered = this.covered(form);
    return {
      verdicts: situations.map((situation, day) => judge(covered, exposures[this.settingOfDay[day]], situation)),
      gainsDb: exposures.flatMap(({ lines }) => lines.map((line) => line.fieldStrengthDbuVm - form.erpDbw)),
    };
  }

  /** Gives a floor under the form's `gainsDb`, which rises as runs leave more witnesses. */
  floorUnder(form: Cell): () => readonly number[] {
    const witnesses = this.witnessesAt(form);
    const beam = new Beam(form.antenna);
    const gainsDb = this.before.gainsDb.map(() => -Infinity);
    let heard = 0;
    return () => {
      for (; heard < witnesses.length; heard++) {
        const { line, gainDb, bearingDeg, depressionDeg } = witnesses[heard];
        gainsDb[line] = Math.max(gainsDb[line], gainDb - lossDb(beam, bearingDeg, depressionDeg));
      }
      return gainsDb;
    };
  }

  /** Forms with the same key have the same `powerRule`. */
  ruleKey(form: Cell): string {
    return `${form.pci} ${form.scramblingCode} ${this.covered(form).shape}`;
  }

  /** `marginOn` gives the margin to keep on each day, or null for a day that does not count. */
  powerRule(form: Cell, marginOn: (day: number) => number | null): PowerRule {
    const days = this.site.situations.flatMap((_, day) => {
      const marginDb = marginOn(day);
      return marginDb === null ? [] : [this.termsOn(day, form, marginDb)];
    });
    const distinct = [...new Map(days.map((ways) => [JSON.stringify(ways), ways])).values()];
    return (gainsDb) => {
      let everyDayDbw = Infinity;
      for (const ways of distinct) {
        let thisDayDbw = -Infinity;
        for (const { mostDbw, limits } of ways) {
          let erpDbw = mostDbw;
          for (const { line, mostDbuVm } of limits) erpDbw = Math.min(erpDbw, mostDbuVm - gainsDb[line]);
          thisDayDbw = Math.max(thisDayDbw, erpDbw);
        }
        everyDayDbw = Math.min(everyDayDbw, thisDayDbw);
      }
      return everyDayDbw;
    };
  }

  /** A change of anything but the power makes it another cell than the one that was covered. */
  private covered(form: Cell): CoveredCell {
    const known = this.shapes.find((each) => changesBetween(each.form, form).every(({ field }) => field === 'erpDbw'));
    return known ? { cell: form, shape: known.shape, covers: this.subject.covers } : { cell: form };
  }

  /** Where the lines of that setting begin among all the lines. */
  private firstLineOf(setting: number): number {
    return this.settings.slice(0, setting).reduce((count, { linesKm }) => count + linesKm.length, 0);
  }

  /** The limits change only where the power comes down to what a cover grants. */
  private termsOn(day: number, form: Cell, marginDb: number): Terms[] {
    const ownDbw = this.subject.cell.erpDbw;
    const firstLine = this.firstLineOf(this.settingOfDay[day]);
    const covered = this.covered(form);
    const grantedDbw = (covered.covers ?? []).map(({ maxErpDbw }) => maxErpDbw).filter((erpDbw) => erpDbw < ownDbw);
    return [ownDbw, ...grantedDbw].map((mostDbw) => {
      const { limits, holding } = standingOf(
        { ...covered, cell: { ...form, erpDbw: mostDbw } },
        this.site.situations[day],
      );
      const { kind, setting } = limits.jurisdiction;
      // A cell that no agreement judges may not get stronger on the border.
      if (kind !== 'GOVERNED')
        return { mostDbw, limits: [{ line: firstLine, mostDbuVm: this.before.gainsDb[firstLine] + ownDbw }] };
      const applied = holding.some((cover) => cover.kind === 'CASE') ? [] : limits.applied;
      return {
        mostDbw,
        limits: applied.map(({ lineKm, limitDbuVm }) => ({
          line: firstLine + setting.linesKm.indexOf(lineKm),
          mostDbuVm: limitDbuVm - marginDb,
        })),
      };
    });
  }

  private witnessesAt({ antenna: { heightM } }: Cell): Witness[] {
    if (!this.witnesses.has(heightM)) this.witnesses.set(heightM, []);
    return this.witnesses.get(heightM) as Witness[];
  }

  private keepWitnesses(form: Cell, exposures: readonly Exposure[]): void {
    const source = { location: this.site.location, cell: form };
    exposures.forEach(({ lines }, setting) => {
      const points = lines.map(({ location }) => toVector(location));
      const paths = barePaths(source, receiverFor(this.settings[setting], form), points, this.terrain);
      this.witnessesAt(form).push(
        ...lines.map((_, at) => ({
          line: this.firstLineOf(setting) + at,
          gainDb: paths.fieldsDbuVm[at] - form.erpDbw,
          bearingDeg: paths.bearingsDeg[at],
          depressionDeg: paths.depressionsDeg[at],
        })),
      );
    });
  }
}
