import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { InputError } from '../engine/faults';
import { HubError } from '../services/errors';

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

/** What a client may know of an error, on either transport. An unexpected one is logged, and only its id is shown. */
export function publicError(error: unknown, log: Logger, fallbackCode = 'BAD_USER_INPUT'): GraphQLFormattedError {
  const cause = causeOf(error);
  const { locations, path, message, extensions } = error instanceof GraphQLError ? error : new GraphQLError('');
  const shown = (text: string, details: Record<string, unknown>): GraphQLFormattedError => ({
    message: text,
    ...(locations && { locations }),
    ...(path && { path }),
    extensions: details,
  });
  if (cause instanceof InputError) return shown(cause.message, { code: 'BAD_USER_INPUT', faults: cause.faults });
  if (cause instanceof HubError) return shown(cause.message, { code: cause.code });
  // One without a path is about the request itself: its syntax, its fields or its variables.
  if (
    error instanceof GraphQLError &&
    path === undefined &&
    (cause instanceof GraphQLError || locations !== undefined)
  ) {
    const { http, stacktrace, ...details } = extensions;
    return shown(message, { code: fallbackCode, ...details });
  }
  log.error({ err: cause, path }, 'A request failed');
  const { requestId } = log.bindings();
  return shown('The hub could not complete this. Its log has the cause.', { code: 'INTERNAL_SERVER_ERROR', requestId });
}
