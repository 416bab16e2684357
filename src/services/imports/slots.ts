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

  constructor(
    private readonly work: string,
    private readonly most: { inAll: number; forAParty: number },
  ) {}

  /** Returns the function that frees the slot. */
  take({ hub, caller }: Context): () => void {
    const slots = this.taken.get(hub) ?? new Set();
    const slot = { party: partyOf(caller) };
    if ([...slots].filter(({ party }) => party === slot.party).length >= this.most.forAParty)
      throw new BusyError(`You have ${this.most.forAParty} ${this.work} running, which is the limit.`);
    if (slots.size >= this.most.inAll)
      throw new BusyError(`The server has ${slots.size} ${this.work} running, which is the limit.`);
    this.taken.set(hub, slots.add(slot));
    return () => void slots.delete(slot);
  }
}
