export interface Kind {
  type: string;
  description: string;
}

const ofCase = (description: string): Kind => ({ type: 'CaseEvent', description });
const ofArrangement = (description: string): Kind => ({ type: 'ArrangementEvent', description });
const ofRevision = (description: string): Kind => ({ type: 'RevisionEvent', description });

export const PROCEDURE_EVENT_KINDS = {
  CASE_SUBMITTED: ofCase('A holder submitted a case to its administration, or submitted it again.'),
  CASE_RETURNED: ofCase('The administration returned a case to its holder.'),
  CASE_SENT: ofCase('A case was sent to the neighbouring administration: the initial request of §5.1.'),
  CASE_RECEIPT_RECORDED: ofCase('The receipt of a request that went by other means was recorded.'),
  CASE_REMINDED: ofCase('The hub reminded the neighbouring administration of a case.'),
  CASE_REMINDER_RECORDED: ofCase('A reminder that went by other means was recorded.'),
  CASE_AGREED: ofCase('The neighbouring administration agreed to a case.'),
  CASE_AGREED_WITH_CONDITIONS: ofCase('The neighbouring administration agreed to a case, with conditions.'),
  CASE_REFUSED: ofCase('The neighbouring administration refused a case.'),
  CASE_DEEMED_COORDINATED: ofCase("A case's last day to reply passed in silence."),
  CASE_WITHDRAWN: ofCase('A case was withdrawn.'),
  ARRANGEMENT_PROPOSED: ofArrangement('A holder proposed an arrangement.'),
  ARRANGEMENT_ACCEPTED: ofArrangement('The other holder accepted an arrangement.'),
  ARRANGEMENT_APPROVED: ofArrangement('One of the two administrations approved an arrangement.'),
  ARRANGEMENT_REJECTED: ofArrangement('The other holder or an administration rejected an arrangement.'),
  ARRANGEMENT_WITHDRAWN: ofArrangement('Its proposer withdrew an arrangement.'),
  ARRANGEMENT_TOOK_EFFECT: ofArrangement('An arrangement began to count in verdicts.'),
  ARRANGEMENT_ENDED: ofArrangement('One of its parties ended an arrangement, at once or from a later day.'),
  ARRANGEMENT_EXPIRED: ofArrangement("An arrangement's last day has passed."),
  REVISION_PROPOSED: ofRevision('An administration proposed a new version of the agreement.'),
  REVISION_CONFIRMED: ofRevision('The other administration confirmed a revision.'),
  REVISION_REJECTED: ofRevision('The other administration rejected a revision.'),
  REVISION_WITHDRAWN: ofRevision('Its proposer withdrew a revision.'),
  REVISION_LAPSED: ofRevision('A later cancellation or revision overtook one that had not taken effect.'),
  REVISION_TOOK_EFFECT: ofRevision('A new version of the agreement came into force.'),
  CANCELLATION_ANNOUNCED: ofRevision('An administration gave notice that it cancels the agreement.'),
  CANCELLATION_TOOK_EFFECT: ofRevision("A cancellation's day has come."),
} as const;
