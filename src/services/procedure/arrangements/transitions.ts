import type { Day } from '../../../engine/days';
import type { Arrangement } from '../../../entities/procedure/arrangement';
import type { Caller } from '../../access';
import { Workflow, type Standing } from '../workflow';
import { approvedBy, arrangementState, type ArrangementState } from './find';

export type ArrangementAction = 'ACCEPT' | 'APPROVE' | 'REJECT' | 'WITHDRAW' | 'END';
type Side = 'proposer' | 'partner' | 'administration';

const PENDING = ['PROPOSED', 'ACCEPTED'] as const;
const BINDING = ['APPROVED', 'IN_FORCE'] as const;

export const ARRANGEMENT_WORKFLOW = new Workflow<ArrangementAction, Side, ArrangementState>(
  {
    noun: 'arrangement',
    idField: 'arrangementId',
    sides: {
      proposer: 'its proposer',
      partner: 'the holder that it was proposed to',
      administration: 'an administration',
    },
  },
  {
    ACCEPT: { verb: 'accept it', from: { partner: ['PROPOSED'] } },
    APPROVE: { verb: 'approve it', from: { administration: ['ACCEPTED'] } },
    REJECT: { verb: 'reject it', from: { partner: PENDING, administration: PENDING } },
    WITHDRAW: { verb: 'withdraw it', from: { proposer: PENDING } },
    END: { verb: 'end it', from: { proposer: BINDING, partner: BINDING, administration: BINDING } },
  },
);

/** For a caller that may see the arrangement. */
export function arrangementStanding(caller: Caller, found: Arrangement, today: Day): Standing<Side, ArrangementState> {
  const ofHolder = caller.holderId === found.proposerHolderId ? 'proposer' : 'partner';
  return { side: caller.role === 'HOLDER' ? ofHolder : 'administration', state: arrangementState(found, today) };
}

export function arrangementActions(caller: Caller, found: Arrangement, today: Day): ArrangementAction[] {
  const hasApproved = approvedBy(found).some((country) => country === caller.country);
  return ARRANGEMENT_WORKFLOW.actions(arrangementStanding(caller, found, today)).filter(
    (action) => action !== 'APPROVE' || !hasApproved,
  );
}
