import { fault, InputError } from '../../engine/faults';
import { partyOf } from '../access';
import type { Context } from '../context';
import type { Hub } from '../hub';

/** The same request will do later. */
export class BusyError extends InputError {
  override readonly name: string = 'BusyError';

  constructor(message: string) {
    super([fault([], `${message} Try again when one has ended.`, 'WRONG_STATE')]);
  }
}

/** Bounds work that holds a whole file in memory, so it counts for each process. No one party can take every slot. */
export class Slots {
  private readonly taken = new WeakMap<Hub, Set<{ party: string }>>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly work: string,
    private readonly most: { inAll: number; forAParty: number },
  ) {}

  private obstacle({ hub, caller }: Context): string | null {
    const slots = [...(this.taken.get(hub) ?? [])];
    if (slots.filter(({ party }) => party === partyOf(caller)).length >= this.most.forAParty)
      return `You have ${this.most.forAParty} ${this.work} running, which is the limit.`;
    if (slots.length >= this.most.inAll)
      return `The server has ${slots.length} ${this.work} running, which is the limit.`;
    return null;
  }

  /** Returns the function that frees the slot. */
  take(context: Context): () => void {
    const obstacle = this.obstacle(context);
    if (obstacle) throw new BusyError(obstacle);
    const slots = this.taken.get(context.hub) ?? new Set();
    const slot = { party: partyOf(context.caller) };
    this.taken.set(context.hub, slots.add(slot));
    return () => {
      slots.delete(slot);
      for (const wake of this.waiting.splice(0)) wake();
    };
  }

  /** For work that holds nothing while it waits. */
  async takeInTurn(context: Context, signal?: AbortSignal): Promise<() => void> {
    while (this.obstacle(context)) {
      await new Promise<void>((wake) => this.waiting.push(wake));
      signal?.throwIfAborted();
    }
    return this.take(context);
  }
}
