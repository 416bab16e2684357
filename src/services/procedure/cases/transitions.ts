import type { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { Workflow } from '../workflow';
import { caseState, STATE_AFTER, type CaseState } from './find';

export type CaseAction =
  'SEND' | 'RETURN' | 'RESUBMIT' | 'WITHDRAW' | 'REPLY' | 'RECORD_RECEIPT' | 'RECORD_REMINDER' | 'RECORD_REPLY';
type Side = 'holder' | 'administration' | 'neighbour';

const OPEN = ['SUBMITTED', 'RETURNED', 'AWAITING_REPLY'] as const;
/** What went by ordinary mail in time can be recorded after silence has been presumed. */
const UNANSWERED = ['AWAITING_REPLY', 'DEEMED_COORDINATED'] as const;

export const CASE_WORKFLOW = new Workflow<CoordinationCase, CaseAction, Side, CaseState>(
  {
    noun: 'case',
    idField: 'caseId',
    sides: {
      holder: "the case's holder",
      administration: "the holder's administration",
      neighbour: 'the neighbouring administration',
    },
    sideOf: ({ role, country }, found) => {
      if (role === 'HOLDER') return 'holder';
      return country === found.country ? 'administration' : 'neighbour';
    },
    stateOf: caseState,
  },
  {
    SEND: { verb: 'send it', from: { administration: ['SUBMITTED'] } },
    RETURN: { verb: 'return it', from: { administration: ['SUBMITTED'] } },
    RESUBMIT: { verb: 'submit it again', from: { holder: ['RETURNED'], administration: ['RETURNED'] } },
    WITHDRAW: { verb: 'withdraw it', from: { holder: OPEN, administration: OPEN } },
    REPLY: { verb: 'reply', from: { neighbour: ['AWAITING_REPLY'] } },
    RECORD_RECEIPT: {
      verb: 'record a receipt',
      from: { administration: UNANSWERED, neighbour: UNANSWERED },
      obstacle: ({ sentByOtherMeans, sentOn }) =>
        !sentByOtherMeans && `The case was sent in the hub, so it was received on ${sentOn}.`,
    },
    RECORD_REMINDER: { verb: 'record a reminder', from: { administration: UNANSWERED } },
    RECORD_REPLY: {
      verb: 'record a reply',
      // The neighbour has the last word on what it replied.
      from: { administration: UNANSWERED, neighbour: [...UNANSWERED, ...Object.values(STATE_AFTER)] },
      obstacle: ({ answer, replyIsSecondHand }) =>
        answer !== null && !replyIsSecondHand && 'The neighbour has entered its reply itself, so that is final.',
    },
  },
);
