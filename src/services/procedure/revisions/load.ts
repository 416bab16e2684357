import type { Transaction } from '../../../db/transaction';
import { AGREEMENT_2016, agreementNameOf, SHIPPED_NAME, type Agreement } from '../../../engine/agreement/agreement';
import { nearestVersion } from '../../../engine/agreement/jurisdiction';
import { refuse, refuseAny } from '../../../engine/faults';
import { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { OPERATOR, recordWrite } from '../../audit/record';
import type { Register } from '../../register/register';
import { describeRevision, overtakeOthers, refuseClashes, tellOfRevision } from './advance';
import { announceDueRevisions } from './dated';
import { changedParts, versionFaults } from './document';
import { newRevision } from './propose';

export interface Loaded {
  document: Agreement;
  /** The hub had this very version already. */
  unchanged: boolean;
}

/**
 * For the hub's operator: stores texts that the administrations have signed, all or nothing and without their two
 * confirmations. Each counts from its own `validFrom`, also where that has passed.
 */
export async function loadAgreements(
  tx: Transaction,
  register: Register,
  documents: readonly Agreement[],
): Promise<Loaded[]> {
  refuseAny(versionFaults(documents));
  const outcomes = documents.map((document) => {
    const name = agreementNameOf(document);
    const before = nearestVersion(register.agreements, name, document.validFrom);
    const { validFrom } = AGREEMENT_2016;
    if (name === SHIPPED_NAME && document.validFrom < validFrom)
      refuse('validFrom', `The first version of ${name} is from ${validFrom}, and a later one cannot begin before it.`);
    const unchanged = before?.validFrom === document.validFrom && changedParts(before, document).length === 0;
    return { document, before, unchanged };
  });
  const revisions = outcomes
    .filter(({ unchanged }) => !unchanged)
    .map(({ document, before }) => ({
      ...newRevision(tx, agreementNameOf(document), document.parties[0].country, document.validFrom),
      document,
      changedParts: changedParts(before, document),
      confirmedOn: tx.today,
      loaded: true,
    }));
  await refuseClashes(tx, revisions, []);
  for (const revision of revisions) {
    await tx.insert(AgreementRevision, [{ ...revision, publishedSeq: tx.state.eventSeq + 1 }]);
    const summary = `The hub's operator loaded ${describeRevision(revision)}, which counts from ${revision.effectiveOn}.`;
    await tellOfRevision(tx, register, revision, { kind: 'REVISION_CONFIRMED', summary });
    await overtakeOthers(tx, register, revision);
  }
  // An agreement concerns both administrations, and each sees only its own country's part of the trail.
  const subjects = revisions.flatMap(({ id, agreementName, document }) =>
    document.parties.map(({ country }) => ({ id, name: agreementName, detail: document.title, country })),
  );
  await recordWrite(tx, OPERATOR, 'agreement load', subjects);
  await announceDueRevisions(tx, register);
  return outcomes;
}
