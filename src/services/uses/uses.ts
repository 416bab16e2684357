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

/** It lasts as long as the blocks that it lies in. */
export function newUse(register: Register, holder: LicenceHolder, carrier: Carrier, validFrom: Day): SpectrumUse {
  return {
    id: newId('SpectrumUse'),
    holderId: holder.id,
    country: holder.country,
    ...carrierOf(carrier),
    validFrom,
    validTo: lastLicensedDay(spanOf(carrier), register.blocksOf(holder.id), validFrom),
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
  const use = newUse(register, holder, carrier, validFrom);
  use.validTo = earlierEnd(use.validTo, validTo);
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

async function endUse(tx: Transaction, register: Register, use: SpectrumUse, validTo: Day): Promise<SpectrumUse> {
  const cancelled = validTo < use.validFrom;
  const changes = cancelled ? { cancelled } : { validTo };
  await tx.update(SpectrumUse, { id: use.id }, changes);
  const what = cancelled ? `will not use ${describeCarrier(use)}` : `uses ${describeCarrier(use)} until ${validTo}`;
  // A use that a notice has already ended sooner changes for nobody.
  if (use.retiredAfter === null || validTo < use.retiredAfter) await announce(tx, register, 'USE_ENDED', use, what);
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
    if (use.validTo !== null && use.validTo <= validTo)
      refuse('validTo', `The use already ends on ${use.validTo}.`, 'WRONG_STATE');
    if (validTo < use.validFrom && use.validFrom < tx.today) {
      refuse('validTo', `Must not be before ${use.validFrom}, when the use began.`);
    }
    return asPlanned(await endUse(tx, register, use, validTo));
  });
}

export async function endUnlicensedUses(tx: Transaction, register: Register): Promise<void> {
  for (const use of register.uses) {
    const lastDay = lastLicensedDay(spanOf(use), register.blocksOf(use.holderId), use.validFrom);
    if (lastDay !== null && earlierEnd(use.validTo, lastDay) !== use.validTo) await endUse(tx, register, use, lastDay);
  }
}
