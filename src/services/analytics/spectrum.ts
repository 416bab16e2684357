// The register is in memory, so these need no statement of their own.
import { codeSetOf } from '../../engine/agreement/codes';
import { jurisdictionIn, limitsOfClass } from '../../engine/agreement/limits';
import { addMonths, isValidOn, type Day } from '../../engine/days';
import { rangeFaults, refuseAny } from '../../engine/faults';
import { intersection, liesIn, overlaps, spanOf, type FrequencyRange, type Span } from '../../engine/spectrum';
import { COUNTRIES, TECHNOLOGIES, type Country, type Technology } from '../../engine/types';
import type { LicenceHolder } from '../../entities/licences';
import type { Context } from '../context';
import { asPlanned, type DatedUse, type Register } from '../register/register';
import { situationsOn } from '../register/situations';
import { usesSeenOn } from '../uses/find';
import { requireAnyAgreement } from '../verdicts/table';

export const MAX_MONTHS = 240;
const MONTHS_EACH_WAY = 12;

export interface Facing {
  use: DatedUse;
  neighbourUse: DatedUse;
  sharedMHz: number;
  rule: string | null;
  ruleWithPreferentialCode: string | null;
}

export interface HolderPair {
  holder: LicenceHolder;
  neighbour: LicenceHolder;
  sharedMHz: number;
  facings: Facing[];
}

/** What several spans cover, counted once. */
function coveredMHz(spans: readonly Span[]): number {
  let [totalKhz, reachedKhz] = [0, 0];
  for (const { lowKhz, highKhz } of spans.toSorted((a, b) => a.lowKhz - b.lowKhz)) {
    totalKhz += Math.max(0, highKhz - Math.max(lowKhz, reachedKhz));
    reachedKhz = Math.max(reachedKhz, highKhz);
  }
  return totalKhz / 1000;
}

function ruleAgainst(
  { agreements }: Register,
  on: Day,
  [own, other]: [DatedUse, DatedUse],
  preferential: boolean,
): string | null {
  // Widened about its centre to cover the carrier, so that no row is selected for an undeclared remainder.
  const widened = { ...other, bandwidthMHz: 2 * (own.bandwidthMHz + other.bandwidthMHz) };
  const situation = { on, agreements, country: own.country, neighbourUses: [widened] };
  const preferentialCode =
    preferential && codeSetOf(jurisdictionIn(situation, own).agreement, own.technology) !== undefined;
  return limitsOfClass(situation, { carrier: own, preferentialCode, namedIn: [] }).applied[0]?.rule ?? null;
}

/** Each pair comes twice, once from either side, since the row depends on whose cell is judged. */
export async function holderMatrix(
  context: Context,
  { on, band }: { on: Day; band?: FrequencyRange | null },
): Promise<HolderPair[]> {
  const register = await context.register();
  requireAnyAgreement(await situationsOn(context, on));
  const uses = (await usesSeenOn(context, on)).filter((use) => liesIn(band, spanOf(use)));
  const sides = register.holders.map((holder) => ({
    holder,
    blocks: register.blocksOf(holder.id).filter((block) => isValidOn(block, on) && liesIn(band, block)),
    uses: uses.filter(({ holderId }) => holderId === holder.id),
  }));
  const facingOf = (use: DatedUse, neighbourUse: DatedUse): Facing => ({
    use,
    neighbourUse,
    sharedMHz: coveredMHz([intersection(spanOf(use), spanOf(neighbourUse))]),
    rule: ruleAgainst(register, on, [use, neighbourUse], false),
    ruleWithPreferentialCode: ruleAgainst(register, on, [use, neighbourUse], true),
  });
  return sides.flatMap((own) =>
    sides.flatMap((other) => {
      const shared = own.blocks.flatMap((a) =>
        other.blocks.filter((b) => overlaps(a, b)).map((b) => intersection(a, b)),
      );
      if (own.holder.country === other.holder.country || shared.length === 0) return [];
      const facings = own.uses.flatMap((a) =>
        other.uses.filter((b) => overlaps(spanOf(a), spanOf(b))).map((b) => facingOf(a, b)),
      );
      return { holder: own.holder, neighbour: other.holder, sharedMHz: coveredMHz(shared), facings };
    }),
  );
}

export interface SpectrumMonth {
  on: Day;
  shares: { country: Country; technology: Technology; usedMHz: number }[];
}

/** An analyst gets planned changes in these country-wide totals. A holder does not: it could tell its rivals' from its own. */
export async function refarming(
  context: Context,
  { on, band, from, months }: { on: Day; band?: FrequencyRange | null; from?: Day | null; months?: number | null },
): Promise<SpectrumMonth[]> {
  refuseAny(rangeFaults('months', months, { min: 1, max: MAX_MONTHS, whole: true }));
  const firstDay = `${(from == null ? addMonths(on, -MONTHS_EACH_WAY) : context.day(from, 'from')).slice(0, 7)}-01`;
  const planned = (await context.register()).uses.map(asPlanned);
  const monthOf = async (day: Day): Promise<SpectrumMonth> => {
    const uses =
      context.caller.role === 'ANALYST' ? planned.filter((use) => isValidOn(use, day)) : await usesSeenOn(context, day);
    const shares = COUNTRIES.flatMap((country) =>
      TECHNOLOGIES.map((technology) => {
        const alike = uses.filter(
          (use) => use.country === country && use.technology === technology && liesIn(band, spanOf(use)),
        );
        return { country, technology, usedMHz: coveredMHz(alike.map(spanOf)) };
      }),
    );
    return { on: day, shares: shares.filter(({ usedMHz }) => usedMHz > 0) };
  };
  return Promise.all(
    Array.from({ length: months ?? 2 * MONTHS_EACH_WAY + 1 }, (_, at) => monthOf(addMonths(firstDay, at))),
  );
}
