import { notInForceMessage } from '../../engine/agreement/agreement';
import { refuse, refuseAny } from '../../engine/faults';
import { COUNTRY_NAMES, neighbourOf } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import type { Complaint } from '../../entities/complaints/complaint';
import type { Context } from '../context';
import { canReachAdministration } from '../channels/reach';
import { administrationName } from '../procedure/steps';
import { requiredTextFaults } from './file';
import { takeStep, type ComplaintTarget } from './take-step';

type Commented = ComplaintTarget & { comment?: string | null };

/** §6.2. Like a case, it is only sent if it can arrive. */
export function sendComplaint(
  context: Context,
  input: Commented & { sentByOtherMeans?: boolean | null },
): Promise<Complaint> {
  const { comment, sentByOtherMeans } = input;
  return takeStep(context, 'SEND', input, async ({ agreementName, country, reference }, tx, register) => {
    refuseAny(textFaults('comment', comment, 'note'));
    if (!register.findAgreement(agreementName, tx.today))
      refuse('complaintId', notInForceMessage(tx.today), 'WRONG_STATE');
    const to = neighbourOf(country);
    const addressee = administrationName(to);
    if (!sentByOtherMeans && !(await canReachAdministration(context.hub, tx, to))) {
      const message = `It cannot arrive: ${addressee} has no key, and no mail to it is set up. Send the report yourself, and record that here.`;
      refuse('sentByOtherMeans', message, 'WRONG_STATE');
    }
    return {
      kind: 'COMPLAINT_SENT',
      deed: `sent complaint ${reference} to ${addressee}${sentByOtherMeans ? ', outside the hub' : ''}`,
      comment,
      letterTo: sentByOtherMeans ? null : to,
      changes: { state: 'SENT', sentOn: tx.today },
    };
  });
}

export function declineComplaint(context: Context, input: ComplaintTarget & { reason: string }): Promise<Complaint> {
  return takeStep(context, 'DECLINE', input, ({ reference }) => {
    refuseAny(requiredTextFaults('reason', input.reason));
    const deed = `declined to send complaint ${reference}`;
    return { kind: 'COMPLAINT_DECLINED', deed, comment: input.reason, changes: { state: 'DECLINED' } };
  });
}

export function answerComplaint(
  context: Context,
  input: ComplaintTarget & { actionTaken: string; close?: boolean | null },
): Promise<Complaint> {
  const { actionTaken, close } = input;
  return takeStep(context, 'ANSWER', input, ({ country, reference }) => {
    refuseAny(requiredTextFaults('actionTaken', actionTaken));
    const secondHand = context.caller.country === country;
    const verb = secondHand ? `recorded an answer from ${COUNTRY_NAMES[neighbourOf(country)]} to` : 'answered';
    return {
      kind: close ? 'COMPLAINT_CLOSED' : 'COMPLAINT_ANSWERED',
      deed: `${verb} complaint ${reference}${close ? ', and closed it' : ''}`,
      comment: actionTaken,
      letterTo: secondHand ? null : country,
      changes: close ? { state: 'CLOSED' } : {},
    };
  });
}

export function withdrawComplaint(context: Context, input: Commented): Promise<Complaint> {
  return takeStep(context, 'WITHDRAW', input, ({ country, reference, sentOn }) => {
    refuseAny(textFaults('comment', input.comment, 'note'));
    return {
      kind: 'COMPLAINT_WITHDRAWN',
      deed: `withdrew complaint ${reference}`,
      comment: input.comment,
      letterTo: sentOn === null ? null : neighbourOf(country),
      changes: { state: 'WITHDRAWN' },
    };
  });
}
