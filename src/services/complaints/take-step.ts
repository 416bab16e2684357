import type { Transaction } from '../../db/transaction';
import { refuse } from '../../engine/faults';
import { Complaint } from '../../entities/complaints/complaint';
import { checkVersion, requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import { requireRow } from '../paging';
import type { Register } from '../register/register';
import { complaintsSeenBy } from './find';
import { COMPLAINT_WORKFLOW, recordStep, type ComplaintAction, type Step } from './steps';

/** Bounds a timeline. Steps that change the state are allowed beyond it. */
const MAX_STEPS = 100;

export interface ComplaintTarget {
  complaintId: string;
  expectedVersion?: number | null;
}

type Outcome = Step & { changes: Partial<Complaint> };

/** Checks an action against the table, stores what `decide` makes of it, and tells those concerned. */
export function takeStep(
  context: Context,
  action: ComplaintAction,
  { complaintId: id, expectedVersion }: ComplaintTarget,
  decide: (complaint: Complaint, tx: Transaction, register: Register) => Promise<Outcome> | Outcome,
): Promise<Complaint> {
  const { caller } = context;
  requireHolderOrAdministration(caller);
  return context.write(async (tx, register) => {
    const field = 'complaintId';
    const before = await requireRow(tx, Complaint, complaintsSeenBy(caller), { id, field, what: 'complaint' });
    COMPLAINT_WORKFLOW.require(action, { caller, today: tx.today }, before);
    checkVersion(expectedVersion, before.version);
    const { changes, ...step } = await decide(before, tx, register);
    const after = { ...before, ...changes, version: before.version + 1 };
    if (after.state === before.state && after.version > MAX_STEPS)
      refuse(field, `A complaint has room for ${MAX_STEPS} steps. It can now only be moved on.`, 'WRONG_STATE');
    await tx.update(Complaint, { id }, { ...changes, version: after.version });
    await recordStep(tx, register, caller, after, step);
    return after;
  });
}
