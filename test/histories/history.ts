import type { ComputePool } from '../../src/compute/pool';
import { AGREEMENT_2016 } from '../../src/engine/agreement/agreement';
import type { Country } from '../../src/engine/types';
import type { TestHubOptions } from '../support/hub';
import { startWorld, type Holder, type World } from '../support/world';
import { checkAll } from './checks';
import { Model, type Party } from './model';
import { dayText, setScene, STEPS } from './steps';

/** A holder, with the cursor of the last event that it has read. */
export type Player = Holder & Party & { cursor?: string };

/** A Lehmer generator, so that a seed always gives the same history. */
class Dice {
  constructor(private state: number) {
    for (let turn = 0; turn < 10; turn++) this.next();
  }

  next() {
    return (this.state = (this.state * 48_271) % 2_147_483_647) / 2_147_483_647;
  }

  chance(share: number) {
    return this.next() < share;
  }

  pick<Item>(items: readonly Item[]) {
    return items[Math.floor(this.next() * items.length)];
  }
}

export class History {
  readonly model = new Model();
  readonly players: Player[];
  /** Each cell's status as its holder has learnt it. */
  readonly told = new Map<string, string>();
  /** The cells and days that warnings have named. */
  readonly warned = new Set<string>();

  constructor(
    readonly world: World,
    readonly dice: Dice,
    readonly options: TestHubOptions,
  ) {
    const holders: [Holder, Country, number, number][] = [
      [world.fjell, 'NO', 1805, 1830],
      [world.kyst, 'NO', 1860, 1880],
      [world.skog, 'SE', 1805, 1825],
      [world.sjo, 'SE', 1825, 1850],
    ];
    this.players = holders.map(([client, country, lowMHz, highMHz]) => {
      const holder = Object.assign(client, { country });
      this.model.blocks.push({ id: client.blockId, holder, lowMHz, highMHz, from: -2000, to: Infinity });
      return holder;
    });
    this.model.versions.push({ name: 'no-se-1800', from: -Infinity, document: AGREEMENT_2016 });
  }

  /** Mostly one of the two that face each other. */
  anyHolder() {
    return this.players[this.dice.pick([0, 0, 0, 0, 1, 2, 2, 2, 2, 3])];
  }

  administrationOf({ country }: Party) {
    return country === 'NO' ? this.world.norway : this.world.sweden;
  }
}

/** Plays one history on a new hub, and throws at the first check that fails. Returns the names of the steps taken. */
export async function playHistory(seed: number, stepCount: number, pool: ComputePool) {
  const options = { hub: { pool } };
  const history = new History(await startWorld(options), new Dice(seed), options);
  const { dice, model, world } = history;
  const choices = STEPS.flatMap(([step, weight]) => Array.from({ length: weight }, () => step));
  const taken: string[] = [];
  try {
    await setScene(history);
    await checkAll(history);
    while (taken.length < stepCount) {
      const step = dice.pick(choices);
      model.step++;
      if (!(await step(history))) continue;
      taken.push(step.name);
      await checkAll(history);
    }
    return taken;
  } catch (cause) {
    const where = `History ${seed} failed on ${dayText(model.today)}, after ${taken.length} steps (${taken.slice(-4).join(', ')})`;
    throw new Error(`${where}: ${(cause as Error).message}`, { cause });
  } finally {
    await world.hub.stop();
  }
}
