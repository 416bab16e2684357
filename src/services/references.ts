import { randomInt } from 'node:crypto';
import { sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import type { EntityClass } from '../entities';

/** No vowels, so no words, and nothing that is mistaken for a digit over the telephone. */
const SYMBOLS = '23456789BCDFGHJKMNPQRSTVWXZ';
const SYMBOL_COUNT = 6;

/** A reference for letters. It is random, since a running number would show a holder how many its competitors have filed. */
export async function newReference(
  tx: Transaction,
  entity: EntityClass<{ reference: string }>,
  prefix: string,
): Promise<string> {
  for (;;) {
    const symbols = Array.from({ length: SYMBOL_COUNT }, () => SYMBOLS[randomInt(SYMBOLS.length)]);
    const reference = `${prefix}-${tx.today.slice(0, 4)}-${symbols.join('')}`;
    if (!(await tx.row(entity, sql`t.reference = ${reference}`))) return reference;
  }
}
