import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import type { Register } from '../../register/register';
import { advanceRevision } from './advance';

export async function announceDueRevisions(tx: Transaction, register: Register): Promise<void> {
  const due = await tx.rows(
    AgreementRevision,
    sql`t.confirmed_on IS NOT NULL AND NOT t.effect_announced AND t.effective_on <= ${tx.today}
      AND (t.void_from IS NULL OR t.void_from > t.effective_on) ORDER BY t.effective_on, t.published_seq`,
  );
  for (const found of due) {
    const { document, effectiveOn: on } = found;
    await advanceRevision(tx, register, found, {
      changes: { effectAnnounced: true },
      kind: document ? 'REVISION_TOOK_EFFECT' : 'CANCELLATION_TOOK_EFFECT',
      on,
      summary: document
        ? `From ${on}, verdicts follow "${document.title}".`
        : `The agreement ${found.agreementName} is cancelled from ${on}, so its cells have no verdicts from that day.`,
    });
  }
}
