import type { Transaction } from '../../db/transaction';
import { carrierOf } from '../../engine/cell-fields';
import { dayFaults, earlierEnd, type Day } from '../../engine/days';
import { fault, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import { isLicensedOn, lastLicensedDay } from '../../engine/licence';
import { describeCarrier, describeSpan, spanOf } from '../../engine/spectrum';
import type { Carrier } from '../../engine/types';
import { carrierFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import { SpectrumUse, type LicenceHolder } from '../../entities/licences';
import { appendEvent } from '../../events/log';
import { actingHolder, requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import type { Hub } from '../hub';
import { ADMINISTRATIONS, neighboursOfUse } from '../register/audience';
import { asPlanned, type DatedUse, type Register } from '../register/register';
import { findUse } from './find';

export function outsideLicenceFault(carrier: Carrier, holder: LicenceHolder, when: string): Fault {
  return fault(
    'centreMHz',
    `${describeSpan(spanOf(carrier))} is not inside the blocks of ${holder.name} ${when}.`,
    'OUTSIDE_LICENCE',
  );
}

export function useFaults(register: Register, holder: LicenceHolder, carrier: Carrier, from: Day): Fault[] {
  const faults = carrierFaults(carrier, register.agreements);
  if (faults.length > 0 || isLicensedOn(spanOf(carrier), register.blocksOf(holder.id), from)) return faults;
  return [outsideLicenceFault(carrier, holder, `on ${from}`)];
}

/** A use lasts as long as its holder's blocks cover it without a gap, so it outlives a renewal. */
function lastDayOf(
  register: Register,
  use: Carrier & Pick<SpectrumUse, 'holderId' | 'validFrom' | 'declaredTo'>,
): Day | null {
  return earlierEnd(use.declaredTo, lastLicensedDay(spanOf(use), register.blocksOf(use.holderId), use.validFrom));
}

export function newUse(
  register: Register,
  holder: LicenceHolder,
  carrier: Carrier,
  validFrom: Day,
  declaredTo: Day | null = null,
): SpectrumUse {
  const validTo = lastDayOf(register, { ...carrier, holderId: holder.id, validFrom, declaredTo });
  return {
    id: newId('SpectrumUse'),
    holderId: holder.id,
    country: holder.country,
    ...carrierOf(carrier),
    validFrom,
    declaredTo,
    toldTo: validTo,
    validTo,
    plannedByNoticeId: null,
    retiredByNoticeId: null,
    retiredAfter: null,
    cancelled: false,
  };
}

/** A use that changes without a notice still changes the neighbours' verdicts, so they are told. */
function announce(
  tx: Transaction,
  register: Register,
  kind: 'USE_DECLARED' | 'USE_ENDED',
  use: SpectrumUse,
  what: string,
): Promise<void> {
  const { plannedByNoticeId } = use;
  const stillSecret = plannedByNoticeId !== null && use.validFrom > tx.today;
  const neighbours = neighboursOfUse(register, use, use, { validFrom: tx.today, validTo: null }).filter(
    (holderId) => !stillSecret || register.wasTold(holderId, plannedByNoticeId),
  );
  const summary = `${register.holder(use.holderId).name} ${what}.`;
  return appendEvent(tx, {
    kind,
    subjectId: use.id,
    summary,
    data: {},
    recipients: [use.holderId, ...neighbours, ...ADMINISTRATIONS],
  });
}

export interface UseInput {
  carrier: Carrier;
  validFrom?: Day | null;
  validTo?: Day | null;
}

export async function addUse(
  tx: Transaction,
  register: Register,
  holder: LicenceHolder,
  input: UseInput,
): Promise<SpectrumUse> {
  const { carrier, validTo = null } = input;
  const validFrom = input.validFrom ?? tx.today;
  refuseAny([...dayFaults('validFrom', validFrom), ...dayFaults('validTo', validTo)]);
  if (validTo !== null && validTo < validFrom) refuse('validTo', `Must not be before ${validFrom}.`);
  refuseAny(under(['carrier'], useFaults(register, holder, carrier, validFrom)));
  const use = newUse(register, holder, carrier, validFrom, validTo);
  await tx.insert(SpectrumUse, [use]);
  await announce(tx, register, 'USE_DECLARED', use, `uses ${describeCarrier(use)} from ${validFrom}`);
  return use;
}

export function declareSpectrumUse(
  context: Context,
  input: UseInput & { holderId?: string | null },
): Promise<DatedUse> {
  return context.write(async (tx, register) =>
    asPlanned(await addUse(tx, register, actingHolder(context.caller, register, input.holderId), input)),
  );
}

/** Stores a use's last day, and tells the neighbours if the day that counts is not the one that they last heard. */
async function settleUse(tx: Transaction, register: Register, use: SpectrumUse): Promise<SpectrumUse> {
  const validTo = lastDayOf(register, use);
  const [heardTo, realTo] = [use.toldTo, validTo].map((day) => earlierEnd(day, use.retiredAfter));
  const cancelled = validTo !== null && validTo < use.validFrom;
  const isNews = heardTo !== realTo;
  if (validTo === use.validTo && !isNews) return use;
  const changes = cancelled ? { cancelled } : { validTo, toldTo: isNews ? validTo : use.toldTo };
  await tx.update(SpectrumUse, { id: use.id }, changes);
  if (isNews) {
    const endsSooner = earlierEnd(heardTo, realTo) === realTo;
    const until = validTo === null ? 'with no end' : `until ${validTo}`;
    const what = cancelled
      ? `will not use ${describeCarrier(use)}`
      : `${endsSooner ? 'uses' : 'goes on using'} ${describeCarrier(use)} ${until}`;
    // The longer of the two periods decides whom it concerns.
    const concerned = { ...use, validTo: endsSooner ? use.toldTo : validTo };
    await announce(tx, register, endsSooner ? 'USE_ENDED' : 'USE_DECLARED', concerned, what);
  }
  return { ...use, ...changes };
}

export async function endSpectrumUse(
  context: Context,
  input: { useId: string; validTo?: Day | null },
): Promise<DatedUse> {
  requireHolderOrAdministration(context.caller);
  refuseAny(dayFaults('validTo', input.validTo));
  const { holderId } = (await findUse(context, input.useId)) ?? refuse('useId', 'There is no such use.', 'NOT_FOUND');
  return context.write(async (tx, register) => {
    actingHolder(context.caller, register, holderId);
    const use =
      register.uses.find(({ id }) => id === input.useId) ?? refuse('useId', 'The use was called off.', 'WRONG_STATE');
    if (use.retiredByNoticeId !== null || (use.plannedByNoticeId !== null && use.validFrom > tx.today)) {
      refuse('useId', 'A notice plans or retires this use. Amend or withdraw that notice.', 'WRONG_STATE');
    }
    const validTo = input.validTo ?? tx.today;
    // An end on the block's own last day is no idle one: it keeps the use from going on under a renewal.
    if (use.validTo !== null && (use.validTo < validTo || use.declaredTo === validTo))
      refuse('validTo', `The use already ends on ${use.validTo}.`, 'WRONG_STATE');
    if (validTo < use.validFrom && use.validFrom < tx.today) {
      refuse('validTo', `Must not be before ${use.validFrom}, when the use began.`);
    }
    await tx.update(SpectrumUse, { id: use.id }, { declaredTo: validTo });
    return asPlanned(await settleUse(tx, register, { ...use, declaredTo: validTo }));
  });
}

/** For the end of any write that changes blocks or notices. */
export async function settleUses(hub: Hub, tx: Transaction): Promise<void> {
  const register = await hub.registers.within(tx);
  for (const use of register.uses) await settleUse(tx, register, use);
}
