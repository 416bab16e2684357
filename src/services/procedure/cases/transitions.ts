import type { Day } from '../../../engine/days';
import type { CoordinationCase } from '../../../entities/procedure/coordination-case';
import type { Caller } from '../../access';
import { Workflow, type Standing } from '../workflow';
import { caseState, type CaseState } from './find';

export type CaseAction =
  'SEND' | 'RETURN' | 'RESUBMIT' | 'WITHDRAW' | 'REPLY' | 'RECORD_RECEIPT' | 'RECORD_REMINDER' | 'RECORD_REPLY';
type Side = 'holder' | 'administration' | 'neighbour';

const OPEN = ['SUBMITTED', 'RETURNED', 'AWAITING_REPLY'] as const;
/** What went by ordinary mail in time can be recorded after silence has been presumed. */
const UNANSWERED = ['AWAITING_REPLY', 'DEEMED_COORDINATED'] as const;

export const CASE_WORKFLOW = new Workflow<CaseAction, Side, CaseState>(
  {
    noun: 'case',
    idField: 'caseId',
    sides: {
      holder: "the case's holder",
      administration: "the holder's administration",
      neighbour: 'the neighbouring administration',
    },
  },
  {
    SEND: { verb: 'send it', from: { administration: ['SUBMITTED'] } },
    RETURN: { verb: 'return it', from: { administration: ['SUBMITTED'] } },
    RESUBMIT: { verb: 'submit it again', from: { holder: ['RETURNED'], administration: ['RETURNED'] } },
    WITHDRAW: { verb: 'withdraw it', from: { holder: OPEN, administration: OPEN } },
    REPLY: { verb: 'reply', from: { neighbour: ['AWAITING_REPLY'] } },
    RECORD_RECEIPT: { verb: 'record a receipt', from: { administration: UNANSWERED, neighbour: UNANSWERED } },
    RECORD_REMINDER: { verb: 'record a reminder', from: { administration: UNANSWERED } },
    RECORD_REPLY: { verb: 'record a reply', from: { administration: UNANSWERED, neighbour: UNANSWERED } },
  },
);

/** For a caller that may see the case. */
export function caseStanding(caller: Caller, found: CoordinationCase, today: Day): Standing<Side, CaseState> {
  const ofAdministration = caller.country === found.country ? 'administration' : 'neighbour';
  return { side: caller.role === 'HOLDER' ? 'holder' : ofAdministration, state: caseState(found, today) };
}

export function caseActions(caller: Caller, found: CoordinationCase, today: Day): CaseAction[] {
  // A case sent in the hub was received that day.
  return CASE_WORKFLOW.actions(caseStanding(caller, found, today)).filter(
    (action) => action !== 'RECORD_RECEIPT' || found.sentByOtherMeans,
  );
}
