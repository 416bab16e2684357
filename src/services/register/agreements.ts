import { AGREEMENT_2016, agreementNameOf, type Agreement } from '../../engine/agreement/agreement';
import { addDays, earlierEnd } from '../../engine/days';
import type { AgreementRevision } from '../../entities/procedure/agreement-revision';

function inOrder(a: AgreementRevision, b: AgreementRevision): number {
  return a.effectiveOn.localeCompare(b.effectiveOn) || (a.publishedSeq ?? 0) - (b.publishedSeq ?? 0);
}

/** Each confirmed revision or cancellation ends its agreement's version before it, unless a later one has made it void. */
export function agreementVersions(confirmed: readonly AgreementRevision[]): Agreement[] {
  const versions: Agreement[] = [{ ...AGREEMENT_2016 }];
  for (const { agreementName, document, effectiveOn, voidFrom } of confirmed.toSorted(inOrder)) {
    if (voidFrom !== null && voidFrom <= effectiveOn) continue;
    const last = versions.findLast((version) => agreementNameOf(version) === agreementName);
    if (last) last.validTo = earlierEnd(last.validTo, addDays(effectiveOn, -1));
    if (document) versions.push({ ...document, validFrom: effectiveOn });
  }
  return versions;
}
