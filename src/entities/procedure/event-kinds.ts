export const PROCEDURE_EVENT_KINDS = {} as const;
