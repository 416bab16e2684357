import type { Transaction } from '../db/transaction';
import { dayAt, type Day } from '../engine/days';
import { Routine } from '../events/routine';
import type { Hub } from './hub';
import { announceDueChanges } from './notices/announce';
import { announceDueProcedure } from './procedure/dated';
import type { Register } from './register/register';

const TICK_MS = 1000;

/** State follows from dates, so these only tell of it. Each must give its events once, however often it runs. */
const DATED_STEPS: ((tx: Transaction, register: Register) => Promise<void>)[] = [
  announceDueChanges,
  announceDueProcedure,
];

export async function takeDatedSteps({ registers }: Hub, tx: Transaction): Promise<void> {
  for (const step of DATED_STEPS) await step(tx, await registers.within(tx));
}

/** Gives all dated events that are due by today. Returns that day. */
export function turnDay(hub: Hub): Promise<Day> {
  return hub.store.write((tx) => takeDatedSteps(hub, tx).then(() => tx.today));
}

/** Catches up on the days that the server was down, then on each day as it turns. */
export async function startCalendar(hub: Hub): Promise<Routine> {
  let doneOn = await turnDay(hub);
  const tick = async (): Promise<void> => {
    if (dayAt(hub.store.clock()) !== doneOn) doneOn = await turnDay(hub);
  };
  return new Routine(TICK_MS, tick, (err) => hub.log.error({ err }, 'Cannot give the dated events'));
}
