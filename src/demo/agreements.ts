import type { Transaction } from '../db/transaction';
import type { Agreement } from '../engine/agreement/agreement';
import { parseAgreements } from '../engine/agreement/parse';
import { addMonths } from '../engine/days';
import { asAdministration } from '../services/access';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';
import { loadAgreements } from '../services/procedure/revisions/load';
import { proposeRevision } from '../services/procedure/revisions/propose';

const EASED_BY_DB = 3;
const MONTHS_AHEAD = 6;

function example(name: string): Agreement {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the file lies outside the compiled tree
  const documents = parseAgreements(require('../../examples/made-up-agreements.json'));
  return documents.find((document) => document.name === name) as Agreement;
}

/** The example for GSM is left for the newcomer to load. */
export async function seedAgreements(hub: Hub, tx: Transaction): Promise<void> {
  await loadAgreements(tx, await hub.registers.within(tx), ['made-up-800', 'made-up-3600'].map(example));
}

/** Sweden proposes to ease the strictest limit at 3600 MHz, and Norway has yet to answer. */
export async function seedRevision(hub: Hub): Promise<void> {
  const context = new Context(hub, asAdministration('SE'));
  const document = example('made-up-3600');
  for (const limit of document.rows[document.rows.length - 1].limits) limit.limitDbuVm += EASED_BY_DB;
  await proposeRevision(context, {
    document: JSON.stringify(document),
    title: `${document.title}, revised`,
    effectiveOn: addMonths(context.today, MONTHS_AHEAD),
    comment: 'A made-up proposal.',
  });
}
