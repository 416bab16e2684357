import type { Agreement } from '../../engine/agreement/agreement';
import type { CodeClass } from '../../engine/agreement/codes';
import { selectLimits, type ArrangedTerms, type Limits, type NeighbourUse } from '../../engine/agreement/limits';
import type { Day } from '../../engine/days';
import { neighbourOf, type Country } from '../../engine/types';
import type { Arrangement } from '../../entities/procedure/arrangement';
import type { Context } from '../context';
import { arrangedTerms, arrangementsInForce } from '../register/arrangements';
import type { Register } from '../register/register';
import { parseCarrierKey } from '../cells/cells';

/** The law and both countries' uses on one day: all that a stored cell's verdict needs besides the cell. */
export class Situation {
  readonly agreement: Agreement;
  readonly arrangements: readonly Arrangement[];
  private readonly limits = new Map<string, Limits>();

  constructor(
    readonly register: Register,
    readonly on: Day,
    readonly uses: Record<Country, readonly NeighbourUse[]> = {
      NO: register.usesIn('NO', on),
      SE: register.usesIn('SE', on),
    },
  ) {
    this.agreement = register.agreement(on);
    this.arrangements = arrangementsInForce(register, on);
  }

  /** The same day, had one country's uses been these. */
  supposing(country: Country, uses: readonly NeighbourUse[]): Situation {
    return new Situation(this.register, this.on, { ...this.uses, [country]: uses });
  }

  /** `namedIn` lists the arrangements that name the cell. */
  against(
    holderId: string,
    namedIn: readonly string[],
  ): { neighbourUses: readonly NeighbourUse[]; arrangements: ArrangedTerms[] } {
    return {
      neighbourUses: this.uses[neighbourOf(this.register.holder(holderId).country)],
      arrangements: arrangedTerms(this.arrangements, holderId, namedIn),
    };
  }

  limitsFor(carrierKey: string, codeClass: CodeClass, namedIn: readonly string[]): Limits {
    const key = `${carrierKey} ${codeClass} ${namedIn.join()}`;
    let limits = this.limits.get(key);
    if (!limits) {
      const { holderId, carrier } = parseCarrierKey(carrierKey);
      limits = selectLimits({ agreement: this.agreement, carrier, codeClass, ...this.against(holderId, namedIn) });
      this.limits.set(key, limits);
    }
    return limits;
  }
}

/** Stored cells are judged with every planned change counted: a hidden one must not give a false pass. */
export function situationOn(context: Context, on?: Day | null): Promise<Situation> {
  const day = context.day(on);
  return context.memo(`situation ${day}`, async () => new Situation(await context.register(), day));
}
