import type { Transaction } from '../../db/transaction';
import { earlierEnd, periodsMeet, type Day } from '../../engine/days';
import { isLicensedOn, lastLicensedDay } from '../../engine/licence';
import { describeCarrier, describeSpan, isSameCarrier, spanOf } from '../../engine/spectrum';
import { COUNTRY_NAMES } from '../../engine/types';
import type { ImportOutcome } from '../../entities/import';
import type { LicenceHolder, SpectrumUse } from '../../entities/licences';
import type { FileUse, UseFile } from '../../files/read-uses';
import { RowFaults } from '../../files/row-faults';
import { addUse } from '../uses/uses';
import { asPlanned, type Register } from '../register/register';
import { isInReach, namedHolder } from './reach';
import { noCounts, type ImportTask, type RegisterToday } from './task';

/** The one that the row or the import names, or else the one whose blocks the carrier lies in. */
function holderOf(
  task: ImportTask,
  row: FileUse,
  { register, today }: RegisterToday,
  faults: RowFaults,
): LicenceHolder | null {
  const code = row.holderCode ?? task.holder?.code;
  if (code !== undefined) {
    const holder = namedHolder(faults, { row, code }, task, register);
    if (!holder || holder.country === row.country) return holder;
    return faults.add(
      row,
      'country',
      `${holder.name} is a holder in ${COUNTRY_NAMES[holder.country]}.`,
      'WRONG_COUNTRY',
    );
  }
  const [span, on] = [spanOf(row), row.validFrom ?? today];
  const message = `${describeSpan(span)} is not inside the blocks of any one holder in ${COUNTRY_NAMES[row.country]} on ${on}.`;
  return (
    register.holders.find(
      ({ id, country }) => country === row.country && isLicensedOn(span, register.blocksOf(id), on),
    ) ?? faults.add(row, 'centreMHz', message, 'OUTSIDE_LICENCE')
  );
}

/** An end that a notice has put to the use does not count: the file is older than the notice, or knows of it. */
function isStated(use: SpectrumUse, row: FileUse, register: Register, today: Day): boolean {
  const { validTo: plannedEnd } = asPlanned(use);
  const licensedEnd = lastLicensedDay(spanOf(use), register.blocksOf(use.holderId), use.validFrom);
  const sameEnd = [use.validTo, plannedEnd].includes(earlierEnd(row.validTo, licensedEnd));
  if (row.validFrom !== null) return use.validFrom === row.validFrom && sameEnd;
  // A row with no dates says that the use runs now, and no more.
  const runs = use.validFrom <= today && (plannedEnd ?? today) >= today;
  return row.validTo === null ? runs : use.validFrom <= today && sameEnd;
}

/** Declares the uses that are not declared yet. Those that the file leaves out go on. */
export async function storeUses(task: ImportTask, tx: Transaction, file: UseFile): Promise<ImportOutcome> {
  const register = await task.hub.registers.within(tx);
  const { today } = tx;
  const faults = new RowFaults(file.report);
  const counts = noCounts();
  const declared = [...register.uses];
  for (const row of file.uses) {
    if (!faults.isWhole(row) || !isInReach(faults, row, task, row.country)) continue;
    const holder = holderOf(task, row, { register, today }, faults);
    if (!holder) continue;
    const alike = declared.filter((use) => use.holderId === holder.id && isSameCarrier(use, row));
    if (alike.some((use) => isStated(use, row, register, today))) {
      counts.unchanged++;
      continue;
    }
    const period = { validFrom: row.validFrom ?? today, validTo: row.validTo };
    const clash = alike.map(asPlanned).find((use) => periodsMeet(use, period));
    if (clash) {
      const when = `from ${clash.validFrom}${clash.validTo === null ? '' : ` to ${clash.validTo}`}`;
      const message = `${holder.name} has declared ${describeCarrier(row)} ${when}. An import changes no dates.`;
      faults.add(row, clash.validFrom === period.validFrom ? 'validTo' : 'validFrom', message, 'DUPLICATE');
      continue;
    }
    const use = await faults.attempt(row, () => addUse(tx, register, holder, { carrier: row, ...period }));
    if (use) declared.push(use);
    counts.created++;
  }
  faults.refuseAny();
  return { uses: counts };
}
