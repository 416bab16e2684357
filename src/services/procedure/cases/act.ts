import type { Reader } from '../../../db/reader';
import type { Transaction } from '../../../db/transaction';
import type { Day } from '../../../engine/days';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { requireHolderOrAdministration, type Caller } from '../../access';
import type { Context } from '../../context';
import { requireRow } from '../../paging';
import type { Register } from '../../register/register';
import { actorOf, type Actor } from '../steps';
import { describeCase } from './advance';
import { announceDueCases } from './dated';
import { casesSeenBy } from './find';
import { CASE_WORKFLOW, type CaseAction } from './transitions';

/** The case, if the caller may see it and take that action on it. */
export async function requireCase(
  { reader, caller, today }: { reader: Reader; caller: Caller; today: Day },
  action: CaseAction,
  id: string,
): Promise<CoordinationCase> {
  requireHolderOrAdministration(caller);
  const found = await requireRow(reader, CoordinationCase, casesSeenBy(caller), { id, field: 'caseId', what: 'case' });
  CASE_WORKFLOW.require(action, { caller, today }, found);
  return found;
}

export interface CaseScene {
  tx: Transaction;
  register: Register;
  found: CoordinationCase;
  actor: Actor;
  /** The case, for a summary. */
  what: string;
}

/** Every step on a stored case goes through here, and so through the table of transitions. */
export function actOnCase(
  context: Context,
  action: CaseAction,
  id: string,
  work: (scene: CaseScene) => Promise<CoordinationCase>,
): Promise<CoordinationCase> {
  const { caller } = context;
  return context.write(async (tx, register) => {
    // Just after midnight the clock may not have run yet, and the timeline must keep its order.
    await announceDueCases(tx, register);
    const found = await requireCase({ reader: tx, caller, today: tx.today }, action, id);
    return work({ tx, register, found, actor: actorOf(caller, register), what: describeCase(found, register) });
  });
}
