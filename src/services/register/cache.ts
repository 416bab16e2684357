import type { Reader } from '../../db/reader';
import { raw } from '../../db/sql';
import { readState, type Store } from '../../db/store';
import type { Transaction } from '../../db/transaction';
import { AgreementRevision } from '../../entities/procedure/agreement-revision';
import { Arrangement } from '../../entities/procedure/arrangement';
import { NoticeReader } from '../../entities/change-notice';
import { FrequencyBlock, LicenceHolder, SpectrumUse } from '../../entities/licences';
import { agreementVersions } from './agreements';
import { Register } from './register';

const STANDING_NOTICE = 't.notice_id IN (SELECT id FROM change_notice WHERE withdrawn_on IS NULL)';
/** The log's order settles which of two arrangements was approved last on one day. */
const LAST_APPROVAL = "(SELECT max(e.seq) FROM event e WHERE e.subject_id = t.id AND e.kind = 'ARRANGEMENT_APPROVED')";

async function loadRegister(reader: Reader, revision: number): Promise<Register> {
  return new Register(revision, {
    holders: await reader.rows(LicenceHolder, raw('TRUE ORDER BY t.id')),
    blocks: await reader.rows(FrequencyBlock, raw('TRUE ORDER BY t.low_khz, t.valid_from, t.id')),
    uses: await reader.rows(SpectrumUse, raw('NOT t.cancelled ORDER BY t.centre_mhz, t.id')),
    readers: await reader.rows(NoticeReader, raw(STANDING_NOTICE)),
    arrangements: await reader.rows(
      Arrangement,
      raw(`t.approved_on IS NOT NULL ORDER BY t.approved_on, ${LAST_APPROVAL}, t.id`),
    ),
    agreements: agreementVersions(
      await reader.rows(
        AgreementRevision,
        raw('t.confirmed_on IS NOT NULL ORDER BY t.effective_on, t.confirmed_on, t.id'),
      ),
    ),
  });
}

/** Keeps the register in memory. It is never stale, since each use first reads the stored revision. */
export class RegisterCache {
  private latest?: Register;

  constructor(private readonly store: Store) {}

  async current(): Promise<Register> {
    const { registerRevision } = await readState(this.store.reader);
    if (this.latest?.revision === registerRevision) return this.latest;
    return this.store.snapshot(async (reader) => this.at(reader, (await readState(reader)).registerRevision));
  }

  /** With the transaction's own changes, which are not kept: it may yet roll back. */
  within(tx: Transaction): Promise<Register> {
    return tx.registerWrites > 0 ? loadRegister(tx, -1) : this.at(tx, tx.state.registerRevision);
  }

  private async at(reader: Reader, revision: number): Promise<Register> {
    if (this.latest?.revision === revision) return this.latest;
    const register = await loadRegister(reader, revision);
    this.latest = register;
    return register;
  }
}
