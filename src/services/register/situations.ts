import {
  limitsOfClass,
  type CellClass,
  type Limits,
  type NeighbourUse,
  type Situation,
} from '../../engine/agreement/limits';
import { isValidOn, type Day } from '../../engine/days';
import { neighbourOf, type Country } from '../../engine/types';
import { asHolder, type Caller } from '../access';
import type { Context } from '../context';
import { arrangedTerms } from './arrangements';
import type { Register } from './register';
import { seenUse } from './seen-uses';

/** Some of one country's uses taken away, and others put in their place. */
export interface SupposedUses {
  country: Country;
  withoutIds: readonly string[];
  added: readonly NeighbourUse[];
}

/** The situation of each holder's cells on one day. */
export class Situations {
  private readonly byHolder = new Map<string, Situation>();

  constructor(
    readonly register: Register,
    readonly on: Day,
    readonly today: Day,
    private readonly supposed?: SupposedUses,
  ) {}

  supposing(uses: SupposedUses): Situations {
    return new Situations(this.register, this.on, this.today, uses);
  }

  /** A stored cell counts the plans that its holder may see, whoever asks, so that an unlicensed one cannot probe others. */
  of(holderId: string): Situation {
    let situation = this.byHolder.get(holderId);
    if (!situation) {
      const holder = this.register.holder(holderId);
      this.byHolder.set(holderId, (situation = this.seenBy(asHolder(holder), holder.country, holderId)));
    }
    return situation;
  }

  limitsOf(cellClass: CellClass & { holderId: string }): Limits {
    return limitsOfClass(this.of(cellClass.holderId), cellClass);
  }

  /** For a cell in that country, with the plans that the caller may see and the arrangements of that holder. */
  seenBy(caller: Caller, country: Country, holderId: string | null): Situation {
    const { register, on, today, supposed } = this;
    const neighbour = neighbourOf(country);
    const change = supposed?.country === neighbour ? supposed : null;
    const uses = register.uses
      .filter((use) => use.country === neighbour && !change?.withoutIds.includes(use.id))
      .flatMap((use) => seenUse({ caller, today }, register, use) ?? [])
      .filter((use) => isValidOn(use, on));
    return {
      on,
      today,
      agreements: register.agreements,
      country,
      neighbourUses: [...uses, ...(change?.added ?? [])],
      arrangements: holderId === null ? [] : arrangedTerms(register, holderId, on),
    };
  }
}

/** Nearly every request asks about today, so those share the limits that have been worked out. */
const todays = new WeakMap<Register, Situations>();

export function situationsToday(register: Register, today: Day): Situations {
  if (todays.get(register)?.on !== today) todays.set(register, new Situations(register, today, today));
  return todays.get(register) as Situations;
}

export function situationsOn(context: Context, on?: Day | null): Promise<Situations> {
  const { today } = context;
  const day = context.day(on);
  return context.memo(`situations ${day}`, async () => {
    const register = await context.register();
    return day === today ? situationsToday(register, today) : new Situations(register, day, today);
  });
}
