import type { Transaction } from '../../db/transaction';
import type { Register } from '../register/register';
import { announceDueArrangements } from './arrangements/dated';
import { announceDueCases } from './cases/dated';
import { announceDueRevisions } from './revisions/dated';

/** Gives each dated event of §5 and §7 that is due by today, once. */
export async function announceDueProcedure(tx: Transaction, register: Register): Promise<void> {
  await announceDueRevisions(tx, register);
  await announceDueCases(tx, register);
  await announceDueArrangements(tx, register);
}
