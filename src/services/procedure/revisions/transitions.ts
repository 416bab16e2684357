import type { Day } from '../../../engine/days';
import type { AgreementRevision } from '../../../entities/procedure/agreement-revision';
import type { Caller } from '../../access';
import { Workflow, type Standing } from '../workflow';
import { revisionState, type RevisionState } from './find';

export type RevisionAction = 'CONFIRM' | 'REJECT' | 'WITHDRAW';
type Side = 'proposer' | 'other';

export const REVISION_WORKFLOW = new Workflow<RevisionAction, Side, RevisionState>(
  {
    noun: 'revision',
    idField: 'revisionId',
    sides: { proposer: 'the administration that proposed it', other: 'the administration that it was proposed to' },
  },
  {
    CONFIRM: { verb: 'confirm it', from: { other: ['PROPOSED'] } },
    REJECT: { verb: 'reject it', from: { other: ['PROPOSED'] } },
    WITHDRAW: { verb: 'withdraw it', from: { proposer: ['PROPOSED'] } },
  },
);

export function revisionStanding(caller: Caller, found: AgreementRevision, today: Day): Standing<Side, RevisionState> {
  const side = caller.country === found.country ? 'proposer' : 'other';
  return { side: caller.role === 'ADMINISTRATION' ? side : null, state: revisionState(found, today) };
}
