// Alerts come from comparing, and not from remembering. A write only leaves a mark: a new revision of the register or
// of the cells, and the ids of touched cells. So no service has to know that it flipped a cell, and none can forget.
import { setTimeout as pause } from 'node:timers/promises';
import { raw } from '../../db/sql';
import { readState } from '../../db/store';
import { addDays, dayAt, turningDaysOf, type Day } from '../../engine/days';
import type { HubState } from '../../entities/hub-state';
import { Routine } from '../../events/routine';
import { takeDatedSteps } from '../calendar';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import { countMissing } from '../verdicts/missing';
import { daysToWarnOf, tellDueChanges } from './due';
import { Round } from './round';
import { tellTodaysChanges } from './today';
import { tellUndeclared } from './undeclared';

/** Finds the marks of another process on the same SQLite file, and a day that has turned. */
const POLL_MS = 1000;
/** Lets the cause's own event go out first, and a burst of writes share one comparison. */
const PAUSE_MS = 25;

function isOwed(state: HubState, today: Day): boolean {
  return (
    state.comparedOn !== today ||
    state.comparedRegisterRevision !== state.registerRevision ||
    state.comparedCellRevision !== state.cellRevision
  );
}

/** The first of the days for which a suspected cell lacks its exposure. */
async function dayNotComputed(round: Round, days: readonly Day[]): Promise<Day | undefined> {
  const { hub, tx, register } = round;
  const settingsChangeOn = new Set([tx.today, ...register.agreements.flatMap(turningDaysOf)]);
  for (const day of [tx.today, ...days].filter((each) => settingsChangeOn.has(each))) {
    const situations = round.situationsOn(day);
    const { cells, isEmpty } = await round.suspectsOn([situations]);
    if (!isEmpty && (await countMissing(hub, tx, situations, cells)) > 0) return day;
  }
  return undefined;
}

/** Tells what differs, and takes the marks away in the same write, so that each change is told once on any replica. */
export async function compareAndTell(
  round: Round,
  days: readonly Day[],
  options: { silently?: boolean } = {},
): Promise<void> {
  const { tx } = round;
  await tellTodaysChanges(round);
  await tellDueChanges(round, days, options);
  await tellUndeclared(round, options);
  if (round.touched) await tx.query(raw('DELETE FROM touched_cell'));
  const { registerRevision, cellRevision, eventSeq } = tx.state;
  Object.assign(tx.state, {
    comparedOn: tx.today,
    comparedRegisterRevision: registerRevision,
    comparedCellRevision: cellRevision,
    comparedEventSeq: eventSeq,
  } satisfies Partial<HubState>);
}

/** For each hub, the register that it last compared under. Its first comparison is whole, since its terrain may be new. */
const comparedUnder = new WeakMap<Hub, Register>();

/**
 * Makes the comparison if one is owed, and says whether none is owed any more. It waits for a recomputation to end, so
 * that new terrain gives a holder one event.
 */
export async function compareVerdictsIfOwed(hub: Hub): Promise<boolean> {
  const { store } = hub;
  const known = comparedUnder.get(hub) ?? null;
  if (known && !isOwed(await readState(store.reader), dayAt(store.clock()))) return true;
  const register = await store.write(async (tx) => {
    // Just after midnight another replica's clock may be ahead, and going back a day would undo what it told.
    if (tx.state.comparedOn === addDays(tx.today, 1)) return null;
    // A case's silence and a notice's day are told before the verdicts that follow from them.
    if (tx.state.comparedOn !== tx.today) await takeDatedSteps(hub, tx);
    const round = await Round.begin(hub, tx, known);
    const days = await daysToWarnOf(round);
    const missingOn = await dayNotComputed(round, days);
    if (missingOn !== undefined) {
      hub.hints.emit('exposuresMissing', missingOn);
      return null;
    }
    await compareAndTell(round, days);
    return round.register;
  });
  if (register) comparedUnder.set(hub, register);
  return register !== null;
}

export function startAlerts(hub: Hub): Routine {
  let waitUntilMs = 0;
  const run = async (signal: AbortSignal): Promise<void> => {
    await pause(PAUSE_MS, undefined, { signal });
    const startedMs = performance.now();
    if (startedMs < waitUntilMs || (await compareVerdictsIfOwed(hub))) return;
    // Looking for missing exposures holds up the writes that store them, so it may take only a tenth of the time.
    waitUntilMs = startedMs + 10 * (performance.now() - startedMs);
  };
  const routine = new Routine(POLL_MS, run, (err) => hub.log.error({ err }, 'Cannot compare verdicts'));
  hub.store.onCommit(() => routine.wake());
  routine.wake();
  return routine;
}
