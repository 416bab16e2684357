import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { firstDayInForce } from '../../../engine/agreement/deadlines';
import { addDays, type Day } from '../../../engine/days';
import { Arrangement } from '../../../entities/procedure/arrangement';
import type { Register } from '../../register/register';
import { advanceArrangement, describeArrangement } from './advance';

export async function announceDueArrangements(tx: Transaction, register: Register): Promise<void> {
  const begun = await tx.rows(
    Arrangement,
    sql`t.approved_on IS NOT NULL AND NOT t.end_announced AND t.valid_from <= ${tx.today} ORDER BY t.id`,
  );
  for (const found of begun) {
    const what = `The ${describeArrangement(found, register)}`;
    if (!found.startAnnounced) {
      const on = firstDayInForce(found.validFrom, found.approvedOn as Day);
      const summary = `${what} counts in verdicts from ${on}.`;
      await advanceArrangement(tx, found, { startAnnounced: true }, { kind: 'ARRANGEMENT_TOOK_EFFECT', on, summary });
    }
    if (found.validTo !== null && found.validTo < tx.today) {
      const on = addDays(found.validTo, 1);
      const summary = `${what} no longer counts in verdicts from ${on}.`;
      await advanceArrangement(tx, found, { endAnnounced: true }, { kind: 'ARRANGEMENT_EXPIRED', on, summary });
    }
  }
}
