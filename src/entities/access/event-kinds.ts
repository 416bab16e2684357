export const ACCESS_EVENT_KINDS = {
  KEY_EXPIRING: { type: 'KeyEvent', description: "One of the recipient's keys that has been used will soon expire." },
} as const;
