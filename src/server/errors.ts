import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { Outage } from '../db/outage';
import { InputError } from '../engine/faults';
import { HubError, ProviderOutage } from '../services/errors';

/** GraphQL's own messages quote the input, however long it is. */
const MAX_QUOTING_LENGTH = 1000;
const OUTAGE_RETRY_SECONDS = 2;

/** The codes that have an HTTP status of their own. */
export const STATUSES: Record<string, number | undefined> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  RECOMPUTING: 503,
  SERVICE_UNAVAILABLE: 503,
};

/** A request that the server turns away before any resolver runs. Its message is fit to show. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    readonly code: string,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** What graphql-js found wrong with a request. */
export class RequestFaults extends Error {
  constructor(
    readonly code: string,
    readonly errors: readonly GraphQLError[],
  ) {
    super(errors[0].message);
  }
}

export function overLimit(limit: string, max: number, message: string): Refusal {
  return new Refusal('LIMIT_EXCEEDED', `${message} The limit is ${max}.`, { limit, max });
}

export function codeOf(error: GraphQLFormattedError): string {
  return error.extensions?.code as string;
}

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

function shortened(message: string): string {
  const half = MAX_QUOTING_LENGTH / 2;
  return message.length > MAX_QUOTING_LENGTH ? `${message.slice(0, half)} … ${message.slice(-half)}` : message;
}

/** One failed statement can fail every field of a page. */
const logged = new WeakSet<object>();

function logOnce(log: Logger, cause: unknown, path: GraphQLError['path']): void {
  if (logged.has(Object(cause))) return;
  logged.add(Object(cause));
  log.error({ err: cause, path }, 'A request failed');
}

/** What a client may know of an error, on either transport. An unexpected one is logged, and only its id is shown. */
export function publicError(error: unknown, log: Logger): GraphQLFormattedError {
  const cause = causeOf(error);
  const { locations, path } = error instanceof GraphQLError ? error : ({} as Partial<GraphQLError>);
  const shown = (message: string, extensions: Record<string, unknown>): GraphQLFormattedError => ({
    message,
    ...(locations && { locations }),
    ...(path && { path }),
    extensions,
  });
  if (cause instanceof InputError) return shown(cause.message, { code: 'BAD_USER_INPUT', faults: cause.faults });
  if (cause instanceof HubError) return shown(cause.message, { code: cause.code });
  if (cause instanceof Refusal) return shown(cause.message, { code: cause.code, ...cause.details });
  logOnce(log, cause, path);
  const { requestId } = log.bindings();
  if (cause instanceof Outage || cause instanceof ProviderOutage)
    return shown(cause.message, { code: 'SERVICE_UNAVAILABLE', retryAfterSeconds: OUTAGE_RETRY_SECONDS, requestId });
  return shown('The hub could not complete this. Its log has the cause.', { code: 'INTERNAL_SERVER_ERROR', requestId });
}

/** For whatever stopped a request before it ran. */
export function publicErrors(error: unknown, log: Logger): GraphQLFormattedError[] {
  if (!(error instanceof RequestFaults)) return [publicError(error, log)];
  return error.errors.map(({ message, locations }) => ({
    message: shortened(message),
    ...(locations && { locations }),
    extensions: { code: error.code },
  }));
}
