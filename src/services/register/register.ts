import { agreementNameOf, SHIPPED_NAME, type Agreement } from '../../engine/agreement/agreement';
import { jurisdictionOf, nearestVersion, shippedVersion, type Jurisdiction } from '../../engine/agreement/jurisdiction';
import { earlierEnd, isValidOn, type Day, type Period } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { Carrier, Country } from '../../engine/types';
import type { NoticeReader } from '../../entities/change-notice';
import type { FrequencyBlock, LicenceHolder, SpectrumUse } from '../../entities/licences';
import type { Arrangement } from '../../entities/procedure/arrangement';

/** A use with the dates that hold for one reader. */
export interface DatedUse extends Carrier, Period {
  id: string;
  holderId: string;
  country: Country;
  cancelled: boolean;
}

/** With every planned change counted. */
export function asPlanned(use: SpectrumUse): DatedUse {
  return { ...use, validTo: earlierEnd(use.validTo, use.retiredAfter) };
}

export interface RegisterRows {
  holders: LicenceHolder[];
  blocks: FrequencyBlock[];
  /** Cancelled ones are left out. */
  uses: SpectrumUse[];
  /** Of the notices that plan or retire one of those uses. */
  readers: NoticeReader[];
  /** Approved ones, in the order of their approval. */
  arrangements: Arrangement[];
  /** Every version of every agreement, oldest first, each with the period for which it is in force. */
  agreements: Agreement[];
}

/** Who holds and uses what, and under which agreements, at one moment. It is shared, so never change it. */
export class Register {
  readonly holders: readonly LicenceHolder[];
  readonly blocks: readonly FrequencyBlock[];
  readonly uses: readonly SpectrumUse[];
  readonly arrangements: readonly Arrangement[];
  readonly agreements: readonly Agreement[];
  private readonly holdersById: Map<string, LicenceHolder>;
  private readonly readers: Set<string>;

  constructor(
    readonly revision: number,
    private readonly rows: RegisterRows,
  ) {
    this.holders = rows.holders;
    this.blocks = rows.blocks;
    this.uses = rows.uses;
    this.arrangements = rows.arrangements;
    this.agreements = rows.agreements;
    this.holdersById = new Map(rows.holders.map((holder) => [holder.id, holder]));
    this.readers = new Set(rows.readers.map(({ noticeId, holderId }) => noticeId + holderId));
  }

  with(rows: Partial<RegisterRows>): Register {
    return new Register(this.revision, { ...this.rows, ...rows });
  }

  findHolder(id: string): LicenceHolder | undefined {
    return this.holdersById.get(id);
  }

  /** For an id from a stored row. Holders are never deleted. */
  holder(id: string): LicenceHolder {
    const holder = this.holdersById.get(id);
    if (!holder) throw new Error(`Holder ${id} is not in the register`);
    return holder;
  }

  holderWithCode(code: string): LicenceHolder | undefined {
    return this.holders.find((holder) => holder.code.toLowerCase() === code.toLowerCase());
  }

  /** Past and future ones too. */
  blocksOf(holderId: string): FrequencyBlock[] {
    return this.blocks.filter((block) => block.holderId === holderId);
  }

  wasTold(holderId: string, noticeId: string): boolean {
    return this.readers.has(noticeId + holderId);
  }

  jurisdiction(carrier: Carrier, on: Day): Jurisdiction {
    return jurisdictionOf(this.agreements, carrier, on);
  }

  /** From low to high frequency. */
  agreementsInForce(on: Day): Agreement[] {
    return this.agreements
      .filter((agreement) => isValidOn(agreement, on))
      .sort((a, b) => a.band.lowMHz - b.band.lowMHz);
  }

  findAgreement(name: string, on: Day): Agreement | undefined {
    return this.agreementsInForce(on).find((agreement) => agreementNameOf(agreement) === name);
  }

  /** For a name from a stored record. Records outlive a cancellation, and agreements are never deleted. */
  nearestAgreement(name: string, on: Day): Agreement {
    const agreement = nearestVersion(this.agreements, name, on);
    if (!agreement) throw new Error(`Agreement ${name} is not in the register`);
    return agreement;
  }

  /** For a name from an input's field `agreement`. Without one, the shipped agreement is meant. */
  requireAgreement(name: string | null | undefined, on: Day): Agreement {
    const version = nearestVersion(this.agreements, name ?? SHIPPED_NAME, on);
    return version ?? refuse('agreement', 'The hub holds no agreement of that name.', 'NOT_FOUND');
  }

  /** The line that says which country a place is in. */
  borderOn(on: Day): Agreement['border'] {
    return shippedVersion(this.agreements, on).border;
  }
}
