import type { Cell } from '../types';
import { RANGES } from '../validate';
import { changedCell, changesBetween, REMEDY_STEPS, tidy } from './changes';
import type { Coverage } from './coverage';
import { isLocked, moved, type Move } from './forms';
import type { PlanOptions } from './options';
import type { PlanCell } from './plan-types';
import type { PowerRule, Run, Trials } from './trials';

/** Keeps 30.1 − 2 from coming out above 28.1. */
const ROUNDING_DB = 1e-9;

/** The highest whole step of power that is no more than this. */
export function powerStepBelow(erpDbw: number): number {
  const { powerDb } = REMEDY_STEPS;
  return tidy(Math.floor(tidy(erpDbw / powerDb)) * powerDb);
}

/** One cell of the antenna that is being planned. */
export class Member {
  private readonly rules = new Map<string, PowerRule>();

  constructor(
    readonly subject: PlanCell,
    readonly trials: Trials,
    readonly coverage: Coverage,
    /** If not, it only moves along. */
    readonly isToClear: boolean,
    private readonly options: PlanOptions,
  ) {}

  get leastDbw(): number {
    const { subject, isToClear, options } = this;
    const roomDb = isToClear && !isLocked(subject, 'POWER') ? options.room.powerDb : 0;
    return Math.max(RANGES.erpDbw.min, subject.cell.erpDbw - roomDb - ROUNDING_DB);
  }

  /** A cell that only moves along may lose margin down to the wanted one, and none if it has less already. */
  ruleFor(form: Cell): PowerRule {
    const { trials, rules, isToClear } = this;
    const { marginDb } = this.options;
    const key = trials.ruleKey(form);
    const marginOn = (day: number): number =>
      isToClear ? marginDb : Math.min(marginDb, trials.before.verdicts[day].marginDb ?? marginDb);
    if (!rules.has(key)) rules.set(key, trials.powerRule(form, marginOn));
    return rules.get(key) as PowerRule;
  }

  /** For one aim of the antenna: with the cell's own code, and with another if one is given. */
  candidates(tilted: Cell, move: Move, code: Parameters<typeof changedCell>[1] | null): Candidate[] {
    const form = moved(tilted, move);
    const aim = new Aim(form, this.coverage, this.trials.floorUnder(form));
    return [form, ...(code ? [changedCell(form, code)] : [])].map((each) => new Candidate(this, each, aim));
  }

  /** Ignores the room and the locks, since it is only to compare with. */
  powerAloneLostShare(): number | null {
    const { cell } = this.subject;
    if (!this.isToClear) return null;
    const erpDbw = powerStepBelow(this.ruleFor(cell)(this.trials.before.gainsDb));
    return this.coverage.lostShare({ ...cell, erpDbw });
  }
}

/** What forms that differ only in their code share. Its loss is a quick floor until it is made exact. */
class Aim {
  isExact = false;
  private curve: ((erpDbw: number) => number) | null = null;

  constructor(
    private readonly form: Cell,
    private readonly coverage: Coverage,
    readonly floorDb: () => readonly number[],
  ) {}

  lostShareAt(erpDbw: number): number {
    return (this.curve ??= this.coverage.lossCurve(this.form, { withCore: this.isExact }))(erpDbw);
  }

  makeExact(): void {
    this.isExact = true;
    this.curve = null;
  }
}

/** One form of a cell, at the highest power that is not yet ruled out. Until it is proven, its loss can only grow. */
export class Candidate {
  erpDbw: number;
  /** The full run that it has passed at this power. */
  proof: Run | null = null;
  private readonly rule: PowerRule;
  private readonly otherChanges: number;

  constructor(
    readonly member: Member,
    private readonly form: Cell,
    private readonly aim: Aim,
  ) {
    this.erpDbw = form.erpDbw;
    this.rule = member.ruleFor(form);
    this.otherChanges = changesBetween(member.subject.cell, form).length;
  }

  get cell(): Cell {
    return { ...this.form, erpDbw: this.erpDbw };
  }

  get changeCount(): number {
    return this.otherChanges + Number(this.erpDbw < this.form.erpDbw);
  }

  /** By all that the witnesses show so far. Infinity if it is ruled out. */
  leastLostShare(): number {
    if (!this.proof) this.keepTo(this.rule(this.aim.floorDb()));
    return this.erpDbw < this.member.leastDbw ? Infinity : this.aim.lostShareAt(this.erpDbw);
  }

  /** Makes its loss exact, or else runs it in full, which either proves it or lowers its power. */
  examine(): void {
    if (!this.aim.isExact) return this.aim.makeExact();
    const { trials, isToClear } = this.member;
    const run = trials.run(this.cell);
    const allowedDbw = this.rule(run.gainsDb);
    const fails = run.verdicts.some(
      ({ status }, day) =>
        status === 'COORDINATION_REQUIRED' && (isToClear || trials.before.verdicts[day].status !== status),
    );
    if (allowedDbw >= this.erpDbw && !fails) this.proof = run;
    else this.erpDbw = powerStepBelow(Math.min(allowedDbw, this.erpDbw - REMEDY_STEPS.powerDb / 100));
  }

  private keepTo(allowedDbw: number): void {
    if (allowedDbw < this.erpDbw) this.erpDbw = Math.min(this.erpDbw, powerStepBelow(allowedDbw));
  }
}
