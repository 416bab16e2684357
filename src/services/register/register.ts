import { notInForceMessage, type Agreement } from '../../engine/agreement/agreement';
import { earlierEnd, isValidOn, type Day, type Period } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { Carrier, Country } from '../../engine/types';
import type { Arrangement } from '../../entities/procedure/arrangement';
import type { NoticeReader } from '../../entities/change-notice';
import type { FrequencyBlock, LicenceHolder, SpectrumUse } from '../../entities/licences';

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
  /** Every version, oldest first, each with the period for which it is in force. */
  agreements: Agreement[];
}

/** Who holds and uses what, and under which agreement, at one moment. It is shared, so never change it. */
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
    rows: RegisterRows,
  ) {
    this.holders = rows.holders;
    this.blocks = rows.blocks;
    this.uses = rows.uses;
    this.arrangements = rows.arrangements;
    this.agreements = rows.agreements;
    this.holdersById = new Map(rows.holders.map((holder) => [holder.id, holder]));
    this.readers = new Set(rows.readers.map(({ noticeId, holderId }) => noticeId + holderId));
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

  /** With every planned change counted, whoever may see it. */
  usesIn(country: Country, on: Day): DatedUse[] {
    return this.uses
      .filter((use) => use.country === country)
      .map(asPlanned)
      .filter((use) => isValidOn(use, on));
  }

  wasTold(holderId: string, noticeId: string): boolean {
    return this.readers.has(noticeId + holderId);
  }

  findAgreement(on: Day): Agreement | undefined {
    return this.agreements.find((agreement) => isValidOn(agreement, on));
  }

  /** For a verdict: without an agreement there is an error, never a pass. */
  agreement(on: Day): Agreement {
    return this.findAgreement(on) ?? refuse('on', notInForceMessage(on));
  }

  /** For record keeping, which goes on before the first version and after a cancellation. */
  nearestAgreement(on: Day): Agreement {
    return this.agreements.findLast((agreement) => agreement.validFrom <= on) ?? this.agreements[0];
  }
}
