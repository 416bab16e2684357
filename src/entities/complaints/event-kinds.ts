const type = 'ComplaintEvent';

export const COMPLAINT_EVENT_KINDS = {
  COMPLAINT_FILED: { type, description: 'A holder complained of interference to its administration.' },
  COMPLAINT_AMENDED: { type, description: "A complaint's measurements or wording changed before it was sent." },
  COMPLAINT_DECLINED: { type, description: "The holder's administration will not send a complaint on." },
  COMPLAINT_SENT: { type, description: 'A complaint went to the neighbouring administration.' },
  COMPLAINT_ANSWERED: { type, description: 'A step against the interference was recorded. The complaint stays open.' },
  COMPLAINT_CLOSED: { type, description: 'The last step against the interference was recorded.' },
  COMPLAINT_WITHDRAWN: { type, description: 'A complaint was taken back.' },
} as const;
