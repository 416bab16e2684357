import type { Transaction } from '../../db/transaction';
import type { Day } from '../../engine/days';
import { toKhz } from '../../engine/spectrum';
import { COUNTRY_NAMES } from '../../engine/types';
import type { ImportCounts, ImportOutcome } from '../../entities/import';
import { LicenceHolder, type FrequencyBlock } from '../../entities/licences';
import type { FileBlock, LicenceFile } from '../../files/read-licences';
import { RowFaults } from '../../files/row-faults';
import { addBlock, settleBlocks } from '../licences/blocks';
import { addHolder, emailFaults } from '../licences/holders';
import type { Register } from '../register/register';
import { isInReach } from './reach';
import { noCounts, type ImportTask } from './task';

/** A row without a first day began whenever it was first imported. */
function isStated(block: FrequencyBlock, row: FileBlock, today: Day): boolean {
  const sameStart = row.validFrom === null ? block.validFrom <= today : block.validFrom === row.validFrom;
  const sameSpan = block.lowKhz === toKhz(row.lowMHz) && block.highKhz === toKhz(row.highMHz);
  return sameSpan && sameStart && block.validTo === row.validTo;
}

/** Registers the row's holder, or brings its name and address up to date. An empty address leaves the stored one. */
async function storeHolder(
  tx: Transaction,
  register: Register,
  row: FileBlock,
  { faults, counts }: { faults: RowFaults; counts: ImportCounts },
): Promise<LicenceHolder | null> {
  const { holderCode: code, holderName: name, country } = row;
  const old = register.holderWithCode(code);
  if (!old) {
    counts.created++;
    return faults.attempt(row, () => addHolder(tx, register, country, { code, name, contactEmail: row.contactEmail }));
  }
  if (old.country !== country)
    return faults.add(row, 'country', `${old.name} is a holder in ${COUNTRY_NAMES[old.country]}.`, 'WRONG_COUNTRY');
  const contactEmail = row.contactEmail ?? old.contactEmail;
  faults.adopt(row, emailFaults('contactEmail', contactEmail));
  const isSame = name === old.name && contactEmail === old.contactEmail;
  counts[isSame ? 'unchanged' : 'changed']++;
  if (!isSame) await tx.update(LicenceHolder, { id: old.id }, { name, contactEmail, version: old.version + 1 });
  return old;
}

/** Adds holders and blocks. It never ends or moves a block, since that would end uses as well. */
export async function storeLicences(task: ImportTask, tx: Transaction, file: LicenceFile): Promise<ImportOutcome> {
  const { registers } = task.hub;
  const faults = new RowFaults(file.report);
  const counts = { holders: noCounts(), blocks: noCounts() };
  const rows = file.blocks.filter((row) => faults.isWhole(row) && isInReach(faults, row, task, row.country));
  const holders = new Map<string, LicenceHolder | null>();
  for (const row of rows) {
    const register = await registers.within(tx);
    const key = `${row.country} ${row.holderCode.toLowerCase()}`;
    if (!holders.has(key)) {
      // The address need only stand in one of the holder's rows.
      const contactEmail =
        rows.find((each) => each.holderCode === row.holderCode && each.contactEmail !== null)?.contactEmail ?? null;
      holders.set(key, await storeHolder(tx, register, { ...row, contactEmail }, { faults, counts: counts.holders }));
    }
    const holder = holders.get(key);
    if (!holder) continue;
    const known = register.blocksOf(holder.id).some((block) => isStated(block, row, tx.today));
    counts.blocks[known ? 'unchanged' : 'created']++;
    if (!known) await faults.attempt(row, () => addBlock(tx, register, holder, row));
  }
  faults.refuseAny();
  if (counts.blocks.created > 0) await settleBlocks(task.hub, tx);
  return counts;
}
