import type { ErrorRequestHandler, RequestHandler, Response } from 'express';
import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';
import { authenticate } from '../services/keys';
import type { HttpContext } from './apollo';
import { publicError } from './errors';

const STATUSES: Record<string, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  RECOMPUTING: 503,
};

/** Gives each request an id, and a logger that carries it. */
export function identifyRequests(log: Logger): RequestHandler {
  return (_, response, next) => {
    const requestId = randomUUID();
    response.locals.log = log.child({ requestId });
    response.setHeader('X-Request-Id', requestId);
    next();
  };
}

/** Comes before any body is read. Handlers after it get the caller from `contextOf`. */
export function requireKey(hub: Hub): RequestHandler {
  return async (request, response, next) => {
    response.locals.context = new Context(hub, await authenticate(hub.store.reader, request.headers.authorization));
    response.setHeader('Cache-Control', 'no-store');
    next();
  };
}

export function contextOf(response: Response): HttpContext {
  return response.locals as HttpContext;
}

/** Every route refuses in GraphQL's form, so that clients need one way to read errors. */
export const answerErrors: ErrorRequestHandler = (
  error: Error & { status?: number; expose?: boolean },
  _,
  response,
  next,
) => {
  if (response.headersSent) return next(error);
  const shown = error.expose
    ? { message: error.message, extensions: { code: 'BAD_REQUEST' } }
    : publicError(error, contextOf(response).log);
  const status = error.expose ? error.status : STATUSES[shown.extensions?.code as string];
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  response.status(status ?? 500).json({ errors: [shown] });
};
