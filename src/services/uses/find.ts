import { isValidOn, type Day } from '../../engine/days';
import { ChangeNotice } from '../../entities/change-notice';
import { typeOfId } from '../../entities/ids';
import { SpectrumUse } from '../../entities/licences';
import type { Context } from '../context';
import { findVisible } from '../paging';
import { asPlanned, type DatedUse } from '../register/register';
import { seenUse } from '../register/seen-uses';
import { noticesSeenBy } from '../visibility';

/** The uses valid on a day, as far as the caller may know. */
export async function usesSeenOn(context: Context, on: Day): Promise<DatedUse[]> {
  const register = await context.register();
  const seen = context.memo(usesSeenOn, () => register.uses.flatMap((use) => seenUse(context, register, use) ?? []));
  return seen.filter((use) => isValidOn(use, on));
}

/** For a use that a visible notice or event names. */
export async function followUse(context: Context, id: string): Promise<DatedUse> {
  const use = (await context.follow(SpectrumUse, id)) as SpectrumUse;
  return seenUse(context, await context.register(), use) ?? { ...use };
}

export async function findUse(context: Context, id: string): Promise<DatedUse | null> {
  const use = typeOfId(id) && (await context.follow(SpectrumUse, id));
  if (!use) return null;
  const { caller } = context;
  if (!use.cancelled) return seenUse(context, await context.register(), use);
  // It never became public, even if its day has passed. An amended notice may be public without it.
  const notice =
    use.plannedByNoticeId === null
      ? null
      : await findVisible(context, ChangeNotice, noticesSeenBy(caller, context.today), use.plannedByNoticeId);
  const known = caller.role === 'ADMINISTRATION' || caller.holderId === use.holderId || notice?.newUseIds.includes(id);
  return known ? asPlanned(use) : null;
}
