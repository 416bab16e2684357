import type { Arrangement } from '../../../entities/procedure/arrangement';
import { Workflow } from '../workflow';
import { approvedBy, arrangementState, type ArrangementState } from './find';

export type ArrangementAction = 'ACCEPT' | 'APPROVE' | 'REJECT' | 'WITHDRAW' | 'END';
type Side = 'proposer' | 'partner' | 'administration';

const PENDING = ['PROPOSED', 'ACCEPTED'] as const;
const BINDING = ['APPROVED', 'IN_FORCE'] as const;

export const ARRANGEMENT_WORKFLOW = new Workflow<Arrangement, ArrangementAction, Side, ArrangementState>(
  {
    noun: 'arrangement',
    idField: 'arrangementId',
    sides: {
      proposer: 'its proposer',
      partner: 'the holder that it was proposed to',
      administration: 'an administration',
    },
    sideOf: ({ role, holderId }, found) => {
      if (role !== 'HOLDER') return 'administration';
      return holderId === found.proposerHolderId ? 'proposer' : 'partner';
    },
    stateOf: arrangementState,
  },
  {
    ACCEPT: { verb: 'accept it', from: { partner: ['PROPOSED'] } },
    APPROVE: {
      verb: 'approve it',
      from: { administration: ['ACCEPTED'] },
      obstacle: (found, caller) =>
        approvedBy(found).some((country) => country === caller.country) &&
        'This administration has approved it already.',
    },
    REJECT: { verb: 'reject it', from: { partner: PENDING, administration: PENDING } },
    WITHDRAW: { verb: 'withdraw it', from: { proposer: PENDING } },
    END: { verb: 'end it', from: { proposer: BINDING, partner: BINDING, administration: BINDING } },
  },
);
