import type { ResultError } from './errors';

export interface Result<Data = unknown> {
  data?: Data | null;
  errors?: ResultError[];
  extensions?: { cursor?: string };
}

/** One attempt at a subscription, over either transport. */
export interface Link {
  request: {
    query: string;
    operationName?: string;
    variables?: Record<string, unknown>;
    extensions: { after: string };
  };
  signal?: AbortSignal;
  /** Called once the hub has accepted the key. */
  onOpen(): void;
}

/** How long the hub may take to open a connection, or to answer a ping. */
export const ANSWER_WITHIN_MS = 10_000;
