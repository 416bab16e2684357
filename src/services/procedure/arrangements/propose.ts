import { sql } from '../../../db/sql';
import { agreementNameOf, bandOf, linesKmOf, SHIPPED_NAME, type LineLimit } from '../../../engine/agreement/agreement';
import { rangeInBandFaults } from '../../../engine/bands';
import { dayFaults, periodsMeet, type Day } from '../../../engine/days';
import { fault, rangeFaults, refuse, refuseAny, under, type Fault } from '../../../engine/faults';
import {
  contains,
  describeCarrier,
  describeSpan,
  overlaps,
  spanOf,
  spanOfRange,
  toKhz,
} from '../../../engine/spectrum';
import { textFaults } from '../../../engine/validate';
import { newId } from '../../../entities/ids';
import type { LicenceHolder } from '../../../entities/licences';
import { Arrangement } from '../../../entities/procedure/arrangement';
import { CellCopy } from '../../../entities/procedure/cell-copy';
import type { Context } from '../../context';
import { forbid } from '../../errors';
import { onlyOnce } from '../../idempotency';
import type { Register } from '../../register/register';
import { copyCells, judgeCopies, prepared, soleAgreementOf, type NewCopy } from '../copies';
import { actorOf } from '../steps';
import { describeArrangement, tellOfArrangement } from './advance';

const MAX_LIMITS = 20;

export interface ArrangementInput {
  partnerHolderId: string;
  lowMHz: number;
  highMHz: number;
  validFrom?: Day | null;
  validTo?: Day | null;
  limits?: readonly LineLimit[] | null;
  cellIds?: readonly string[] | null;
  agreement?: string | null;
  note?: string | null;
  idempotencyKey?: string | null;
}

/** The one that is named, or that of the named cells, or else the one in whose band the range lies. */
function agreementFor(input: ArrangementInput, copies: readonly NewCopy[], register: Register, on: Day): string {
  const ofCells = copies.length > 0 ? soleAgreementOf(copies) : null;
  if (ofCells !== null && (input.agreement ?? ofCells) !== ofCells)
    refuse('agreement', `The named cells fall under ${ofCells}.`);
  const named = ofCells ?? input.agreement;
  if (named != null) return agreementNameOf(register.requireAgreement(named, on));
  const inBand = register.agreementsInForce(on).filter((each) => overlaps(bandOf(each), spanOfRange(input)));
  // Beside an agreement for GSM alone, the general one is meant.
  const general = inBand.filter(({ onlyFor }) => !onlyFor);
  const names = (general.length > 0 ? general : inBand).map(agreementNameOf);
  if (names.length > 1 && !names.includes(SHIPPED_NAME))
    refuse('agreement', `Must say which is meant: ${names.join(' or ')}.`);
  return names.length === 1 ? names[0] : SHIPPED_NAME;
}

function periodFaults({ agreementName, validFrom, validTo }: Arrangement, register: Register, today: Day): Fault[] {
  const faults = [...dayFaults('validFrom', validFrom), ...dayFaults('validTo', validTo)];
  if (validFrom < today) faults.push(fault('validFrom', `Must be today, ${today}, or later.`));
  else if (!register.findAgreement(agreementName, validFrom))
    faults.push(fault('validFrom', `No agreement is in force on ${validFrom}.`));
  if (validTo !== null && validTo < validFrom) faults.push(fault('validTo', `Must not be before ${validFrom}.`));
  return faults;
}

function spanFaults(draft: Arrangement, register: Register): Fault[] {
  const outside = rangeInBandFaults(draft, register.agreements);
  if (outside.length > 0) return outside;
  const band = bandOf(register.nearestAgreement(draft.agreementName, draft.validFrom));
  if (!contains(band, draft)) {
    const message = `${describeSpan(draft)} is not inside the band of ${draft.agreementName}, ${describeSpan(band)}.`;
    return [fault(draft.lowKhz < band.lowKhz ? 'lowMHz' : 'highMHz', message, 'OUT_OF_BAND')];
  }
  const holderFaults = (field: string, holderId: string): Fault[] => {
    if (register.blocksOf(holderId).some((block) => overlaps(block, draft) && periodsMeet(block, draft))) return [];
    const message = `${register.holder(holderId).name} holds no part of ${describeSpan(draft)} in that period.`;
    return [fault(field, message, 'OUTSIDE_LICENCE')];
  };
  return [...holderFaults('lowMHz', draft.proposerHolderId), ...holderFaults('partnerHolderId', draft.partnerHolderId)];
}

function limitFaults(draft: Arrangement, register: Register): Fault[] {
  const { limits, cellCount } = draft;
  if (limits.length === 0 && cellCount === 0)
    return [fault('limits', 'Must hold a limit, unless cellIds names a cell.')];
  if (limits.length > MAX_LIMITS) return [fault('limits', `Must hold at most ${MAX_LIMITS} limits.`)];
  const versions = register.agreements.filter(
    (each) => agreementNameOf(each) === draft.agreementName && periodsMeet(each, draft),
  );
  const linesKm = [...new Set(versions.flatMap(linesKmOf))];
  return limits.flatMap(({ lineKm, limitDbuVm }, at) => {
    const faults = rangeFaults('limitDbuVm', limitDbuVm, { min: -50, max: 150, unit: 'dB(µV/m)' });
    if (!linesKm.includes(lineKm))
      faults.push(fault('lineKm', `Must be one of the agreement's lines: ${linesKm.join(' or ')} km.`));
    if (limits.findIndex((other) => other.lineKm === lineKm) < at) faults.push(fault('lineKm', 'Is given twice.'));
    return under(['limits', at], faults);
  });
}

function checkDraft(draft: Arrangement, copies: readonly NewCopy[], register: Register, today: Day): void {
  const partner =
    register.findHolder(draft.partnerHolderId) ??
    refuse('partnerHolderId', 'There is no such licence holder.', 'NOT_FOUND');
  if (partner.country === register.holder(draft.proposerHolderId).country)
    refuse('partnerHolderId', `${partner.name} is not across the border.`, 'WRONG_COUNTRY');
  refuseAny([...periodFaults(draft, register, today), ...textFaults('note', draft.note, 'note')]);
  refuseAny([...spanFaults(draft, register), ...limitFaults(draft, register)]);
  refuseAny(
    copies.flatMap(({ cell }, at) =>
      overlaps(spanOf(cell), draft)
        ? []
        : [fault(['cellIds', String(at)], `${describeCarrier(cell)} lies outside ${describeSpan(draft)}.`)],
    ),
  );
}

async function namedCells(context: Context, holder: LicenceHolder, ids: readonly string[]): Promise<NewCopy[]> {
  return ids.length === 0
    ? []
    : judgeCopies(context, holder, await copyCells(context, holder, ids), { withoutCovers: true });
}

export async function proposeArrangement(context: Context, input: ArrangementInput): Promise<Arrangement> {
  const { caller } = context;
  // An administration that could act for a holder here would be approving its own word.
  if (caller.role !== 'HOLDER') forbid('Only a licence holder may propose an arrangement.');
  const holder = (await context.register()).holder(caller.holderId);
  const getCopies = await prepared(namedCells(context, holder, input.cellIds ?? []));
  return context.write(async (tx, register) => {
    const id = await onlyOnce(tx, { caller, action: 'proposeArrangement', input }, async () => {
      const copies = await getCopies();
      const draft: Arrangement = {
        id: newId('Arrangement'),
        agreementName: agreementFor(input, copies, register, input.validFrom ?? tx.today),
        proposerHolderId: holder.id,
        partnerHolderId: input.partnerHolderId,
        lowKhz: toKhz(input.lowMHz),
        highKhz: toKhz(input.highMHz),
        validFrom: input.validFrom ?? tx.today,
        validTo: input.validTo ?? null,
        limits: (input.limits ?? []).map(({ lineKm, limitDbuVm }) => ({ lineKm, limitDbuVm })),
        cellCount: copies.length,
        note: input.note ?? null,
        proposedOn: tx.today,
        acceptedOn: null,
        norwayApprovedOn: null,
        swedenApprovedOn: null,
        approvedOn: null,
        rejectedOn: null,
        withdrawnOn: null,
        startAnnounced: false,
        endAnnounced: false,
      };
      checkDraft(draft, copies, register, tx.today);
      await tx.insert(Arrangement, [draft]);
      await tx.insert(
        CellCopy,
        copies.map((copy) => ({ ...copy, sourceId: draft.id })),
      );
      await tellOfArrangement(tx, draft, {
        kind: 'ARRANGEMENT_PROPOSED',
        summary: `${holder.name} proposed an ${describeArrangement(draft, register)}.`,
        actor: actorOf(caller, register),
        comment: draft.note,
      });
      return draft.id;
    });
    return (await tx.row(Arrangement, sql`t.id = ${id}`)) as Arrangement;
  });
}
