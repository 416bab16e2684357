import type { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import { Workflow } from '../workflow';
import { revisionState, type RevisionState } from './find';

export type RevisionAction = 'CONFIRM' | 'REJECT' | 'WITHDRAW';
type Side = 'proposer' | 'other';

export const REVISION_WORKFLOW = new Workflow<AgreementRevision, RevisionAction, Side, RevisionState>(
  {
    noun: 'revision',
    idField: 'revisionId',
    sides: { proposer: 'the administration that proposed it', other: 'the administration that it was proposed to' },
    sideOf: ({ role, country }, found) => {
      if (role !== 'ADMINISTRATION') return null;
      return country === found.country ? 'proposer' : 'other';
    },
    stateOf: revisionState,
  },
  {
    CONFIRM: { verb: 'confirm it', from: { other: ['PROPOSED'] } },
    REJECT: { verb: 'reject it', from: { other: ['PROPOSED'] } },
    WITHDRAW: { verb: 'withdraw it', from: { proposer: ['PROPOSED'] } },
  },
);
