import { jurisdictionIn } from '../agreement/limits';
import type { Terrain } from '../types';
import { RANGES } from '../validate';
import { Member, type Candidate } from './candidates';
import { changesBetween, describeChange, KEEPS_TO_CASE } from './changes';
import { provenChoice, type Choice, type Option } from './choose';
import { Coverage, Surroundings } from './coverage';
import { antennaKeyOf, isLocked, movesOf, standInCode, STILL, tiltedForms, type Move } from './forms';
import { CODE_REUSE_KM } from './free-codes';
import type { PlanOptions } from './options';
import { REMEDY_SETTINGS, type PlanCell, type PlanStation, type StationStep } from './plan-types';
import { caseKeptTo, firstFailure, Trials, type Run } from './trials';

const SETTING_NAMES = { CODE: 'code', TILT: 'tilt', AZIMUTH: 'azimuth', POWER: 'power', HEIGHT: 'height' };

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))} %`;
}

function leastMarginOf({ verdicts }: Run): number | null {
  const marginsDb = verdicts.flatMap(({ marginDb }) => marginDb ?? []);
  return marginsDb.length === 0 ? null : Math.min(...marginsDb);
}

/** Also a cover that has yet to begin, such as the one that silence will give. */
function hasCover({ cell, shape, covers = [] }: PlanCell, { situations: [{ on }] }: PlanStation): boolean {
  return covers.some((cover) => cover.shape === shape && cover.maxErpDbw >= cell.erpDbw && (cover.validTo ?? on) >= on);
}

/** The cells on one antenna, of which at least one is to be cleared. */
class AntennaPlan {
  private readonly failing: Member[];
  private readonly keepsCover: boolean;

  constructor(
    private readonly members: readonly Member[],
    private readonly station: PlanStation,
    private readonly options: PlanOptions,
  ) {
    this.failing = members.filter(({ isToClear }) => isToClear);
    this.keepsCover = members.some(({ isToClear, subject }) => !isToClear && hasCover(subject, station));
  }

  *steps(): Generator<void, StationStep[]> {
    const { members, failing, options } = this;
    // A code costs nothing, so where that alone will do, nothing can be better.
    const quick = yield* provenChoice([this.option(STILL, { tilting: false })], 0);
    if (quick.leftCount === 0) return quick.picks.map((pick) => this.change(pick as Candidate, quick));

    const [all, toClear] = [members, failing].map((some) => some.map(({ subject }) => subject));
    const grid: Option[] = [];
    for (const move of this.keepsCover
      ? [STILL]
      : movesOf(all, toClear, { ...options, stationCellCount: this.station.cells.length })) {
      grid.push(this.option(move, { tilting: true }));
      yield;
    }
    const choice = yield* provenChoice(grid, options.maxLostShare);
    const atAnyLoss = choice.leftCount === 0 ? choice : yield* provenChoice(grid, 1);
    return choice.picks.map((pick, at) => {
      if (pick) return this.change(pick, choice);
      const best = atAnyLoss.picks.find((each) => each?.member === failing[at]);
      return this.coordinate(failing[at], best?.leastLostShare() ?? null);
    });
  }

  private option(move: Move, { tilting }: { tilting: boolean }): Option {
    const { room } = this.options;
    const candidates = (move === STILL ? this.failing : this.members).map((member) => {
      const { subject, isToClear } = member;
      const code = isToClear ? standInCode(subject, this.station.situations, room) : null;
      const forms = isToClear && tilting ? tiltedForms(subject, room) : [subject.cell];
      return forms.flatMap((form) => member.candidates(form, move, code));
    });
    return { isStill: move === STILL, candidates };
  }

  private untouched(member: Member): StationStep {
    const { subject, trials, coverage } = member;
    const beforeKm = coverage.reachKm(subject.cell);
    return {
      cellIndex: this.station.cells.indexOf(subject),
      action: 'COORDINATE',
      changes: [],
      description: '',
      failsFrom: (member.isToClear && firstFailure(trials.before)?.on) || null,
      marginBeforeDb: leastMarginOf(trials.before),
      marginDb: leastMarginOf(trials.before),
      lostShare: null,
      bestLostShare: null,
      powerAloneLostShare: member.powerAloneLostShare(),
      servedKm2: coverage.servedKm2,
      reach: { beforeKm, afterKm: beforeKm },
      keepsToCaseId: null,
      movesWith: [],
    };
  }

  private change(pick: Candidate, { isStill }: Choice): StationStep {
    const { member, cell } = pick;
    const proof = pick.proof as Run;
    const step = this.untouched(member);
    const others = isStill ? [] : this.members.filter((each) => each !== member);
    return {
      ...step,
      action: 'CHANGE',
      changes: changesBetween(member.subject.cell, cell),
      marginDb: leastMarginOf(proof),
      lostShare: pick.leastLostShare(),
      reach: { ...step.reach, afterKm: member.coverage.reachKm(cell) },
      keepsToCaseId: caseKeptTo(proof.verdicts),
      movesWith: others.map(({ subject }) => this.station.cells.indexOf(subject)),
    };
  }

  private coordinate(member: Member, bestLostShare: number | null): StationStep {
    const { subject } = member;
    const { maxLostShare } = this.options;
    const locks = REMEDY_SETTINGS.filter((setting) => isLocked(subject, setting));
    const leastDbw = RANGES.erpDbw.min;
    const floor = member.leastDbw === leastDbw ? `, even at ${leastDbw} dBW, the least that a cell can have` : '';
    const cause =
      bestLostShare === null
        ? `No change within the room clears it${floor}.`
        : bestLostShare > maxLostShare
          ? `Clearing it would lose ${percent(bestLostShare)} of what it serves, and ${percent(maxLostShare)} is allowed.`
          : `Clearing it needs its antenna moved, and another cell on that would then lose more than ${percent(maxLostShare)}.`;
    const reasons = [
      locks.length === REMEDY_SETTINGS.length ? 'It is locked.' : cause,
      locks.length % REMEDY_SETTINGS.length > 0 && `Locked: ${locks.map((each) => SETTING_NAMES[each]).join(', ')}.`,
      subject.lacksFreeCode && `Every preferential code that suits it is in use within ${CODE_REUSE_KM} km.`,
      this.keepsCover && 'Its antenna cannot move, since another cell on it would lose its cover.',
    ];
    return { ...this.untouched(member), bestLostShare, description: reasons.filter(Boolean).join(' ') };
  }
}

/** Put into words only once the step has its own code. */
export function describeStep({ changes, failsFrom, keepsToCaseId }: StationStep, { cell }: PlanCell): string {
  return [
    ...changes.map((change) => describeChange(change, cell)),
    ...(keepsToCaseId ? [KEEPS_TO_CASE] : []),
    ...(failsFrom ? [] : ['It shares the antenna with a cell that fails.']),
  ].join(' ');
}

/** The steps for one station's chosen cells, with a stand-in for each new code. It yields often, to let other work in. */
export function* stationSteps(
  station: PlanStation,
  options: PlanOptions,
  terrain?: Terrain,
): Generator<void, StationStep[]> {
  const { location, situations, cells } = station;
  const [today] = situations;
  const steps: StationStep[] = [];
  let surroundings: Surroundings | undefined;
  for (const key of new Set(cells.filter(({ chosen }) => chosen).map(({ cell }) => antennaKeyOf(cell)))) {
    const subjects = cells.filter(({ cell }) => antennaKeyOf(cell) === key);
    const trials: Trials[] = [];
    for (const subject of subjects) {
      trials.push(new Trials(subject, station, terrain));
      yield;
    }
    const toClear = subjects.map(({ chosen }, at) => chosen && firstFailure(trials[at].before) !== undefined);
    if (!toClear.includes(true)) continue;
    const { border } = jurisdictionIn(today, subjects[toClear.indexOf(true)].cell).setting;
    surroundings ??= new Surroundings({ location, country: today.country, border }, terrain);
    const members: Member[] = [];
    for (const [at, subject] of subjects.entries()) {
      const coverage = new Coverage(surroundings, subject.cell, options.servedLevelDbm);
      members.push(new Member(subject, trials[at], coverage, toClear[at], options));
      yield;
    }
    steps.push(...(yield* new AntennaPlan(members, station, options).steps()));
  }
  return steps.sort((a, b) => a.cellIndex - b.cellIndex);
}
