export const ACCESS_EVENT_KINDS = {} as const;
