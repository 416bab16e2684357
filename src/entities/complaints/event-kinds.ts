export const COMPLAINT_EVENT_KINDS = {} as const;
