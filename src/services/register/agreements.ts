import { AGREEMENT_2016, type Agreement } from '../../engine/agreement/agreement';
import { addDays, earlierEnd } from '../../engine/days';
import type { AgreementRevision } from '../../entities/procedure/agreement-revision';

/** Each confirmed revision or cancellation ends the version before it. They must come in the order of their dates. */
export function agreementVersions(confirmed: readonly AgreementRevision[]): Agreement[] {
  const versions = [{ ...AGREEMENT_2016 }];
  for (const { document, effectiveOn } of confirmed) {
    const last = versions[versions.length - 1];
    last.validTo = earlierEnd(last.validTo, addDays(effectiveOn, -1));
    if (document) versions.push({ ...document, validFrom: effectiveOn });
  }
  return versions;
}
