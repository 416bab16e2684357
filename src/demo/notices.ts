import { addDays, addMonths } from '../engine/days';
import type { Carrier } from '../engine/types';
import type { LicenceHolder, SpectrumUse } from '../entities/licences';
import { asHolder } from '../services/access';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';
import { planChange } from '../services/notices/plan';

interface Story {
  holder: string;
  /** Which of its uses changes. */
  centreMHz: number;
  change: Partial<Carrier>;
  monthsAhead: number;
  note: string;
}

/** Telia Sverige's GSM is left for the newcomer to change. */
const STORIES: Story[] = [
  { holder: 'telia-no', centreMHz: 1807.5, change: { technology: 'LTE' }, monthsAhead: 5, note: 'A made-up change.' },
  { holder: 'hi3g-se', centreMHz: 1872.5, change: { technology: 'NR' }, monthsAhead: 2, note: 'A made-up change.' },
  // It ends the synchronisation with Telenor Norge, whose cells then face a far stricter limit.
  {
    holder: 'net4mobility-se',
    centreMHz: 3550,
    change: { frame: 'DDDSUUDDDD' },
    monthsAhead: 1,
    note: 'A made-up change of TDD frame, for more uplink.',
  },
];

export async function seedNotices(hub: Hub): Promise<void> {
  const register = await hub.registers.current();
  for (const { holder: code, centreMHz, change, monthsAhead, note } of STORIES) {
    const holder = register.holderWithCode(code) as LicenceHolder;
    const context = new Context(hub, asHolder(holder));
    const retired = register.uses.find(
      (use) => use.holderId === holder.id && use.centreMHz === centreMHz,
    ) as SpectrumUse;
    await planChange(context, {
      retiredUseIds: [retired.id],
      newUses: [{ ...retired, ...change }],
      effectiveOn: addDays(addMonths(context.today, monthsAhead), 1),
      note,
    });
  }
}
