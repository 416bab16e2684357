import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { requireScope } from '../services/access';
import { recordIfRefused } from '../services/audit/refusals';
import { Context } from '../services/context';
import { authenticate } from '../services/credentials/authenticate';
import type { Hub } from '../services/hub';
import { codeOf, overLimit, publicError, Refusal, STATUSES } from './errors';
import type { Gate } from './gate';
import { millisecondsSince, type OperationSummary } from './metrics';

const PROBES = new Set(['/healthz', '/readyz', '/metrics']);
/** By nginx's custom, for a client that left before the answer. */
const CLIENT_LEFT = 499;

export interface HttpContext {
  /** Set by `requireKey`. */
  context: Context;
  log: Logger;
  gate: Gate;
  /** Filled in once the request's GraphQL operation has ended. */
  report: { operation?: OperationSummary };
}

export function contextOf(response: Response): HttpContext {
  return response.locals as HttpContext;
}

/** Gives each request an id and a logger that carries it, and logs and counts it when it ends. */
export function observeRequests(hubLog: Logger, gate: Gate): RequestHandler {
  return (request, response, next) => {
    const startMs = performance.now();
    const requestId = randomUUID();
    const log = hubLog.child({ requestId });
    Object.assign(response.locals, { log, gate, report: {} });
    response.setHeader('X-Request-Id', requestId).setHeader('X-Content-Type-Options', 'nosniff');
    response.once('close', () => {
      const { context, report } = contextOf(response) as Partial<HttpContext>;
      // The route's pattern, since the URL may hold a query or a key that was sent in the wrong place.
      const route = String(request.route?.path ?? 'other');
      // An event stream lasts until its client leaves, which is neither a fault nor a slow answer.
      const subscribed = report?.operation?.type === 'subscription' && report.operation.code === 'OK';
      const status = response.writableFinished || subscribed ? response.statusCode : CLIENT_LEFT;
      const durationMs = millisecondsSince(startMs);
      if (!subscribed) gate.metrics.requests.observe({ route, status }, durationMs / 1000);
      const who = { keyId: context?.caller.keyId ?? undefined, personId: context?.caller.personId ?? undefined };
      const line = { method: request.method, route, status, durationMs, ...who, ...report };
      log[PROBES.has(route) ? 'debug' : 'info'](line, 'Request');
    });
    next();
  };
}

async function admit(hub: Hub, request: Request, response: Response): Promise<Context> {
  response.setHeader('Cache-Control', 'no-store');
  const caller = await authenticate(hub, request.headers.authorization);
  const context = (response.locals.context = new Context(hub, caller));
  contextOf(response).gate.quotaOf(caller).spend();
  return context;
}

/** Finds out who is calling, and asks for no scope. */
export function identify(hub: Hub): RequestHandler {
  return (request, response, next) => admit(hub, request, response).then(() => next());
}

/**
 * Comes before any body is read, and counts the request against its key's rate. Handlers get the caller from `contextOf`.
 * In GraphQL the schema asks for scopes. Any other route needs READ for a GET and otherwise WRITE, and is named in the
 * audit trail by its method and pattern.
 */
export function requireKey(hub: Hub): RequestHandler {
  return async (request, response, next) => {
    const context = await admit(hub, request, response);
    const { method, route, params } = request;
    if (!String(route.path).startsWith('/graphql')) {
      context.action = { name: `${method} ${route.path}`, input: params };
      requireScope(context.caller, ['GET', 'HEAD'].includes(method) ? 'READ' : 'WRITE');
    }
    next();
  };
}

/** As Express and its body parser make them. */
interface HttpError extends Error {
  status?: number;
  type?: string;
  limit?: number;
}

function refusalOf({ status, type, limit, message }: HttpError): Refusal {
  if (type === 'entity.too.large')
    return overLimit('maxRequestBytes', limit as number, 'The request has too many bytes.');
  const codes: Record<number, string> = { 404: 'NOT_FOUND', 413: 'LIMIT_EXCEEDED', 429: 'RATE_LIMITED' };
  return new Refusal(codes[status as number] ?? 'BAD_REQUEST', message);
}

export const answerNotFound: RequestHandler = (_request, _response, next) =>
  next(Object.assign(new Error('There is nothing at this address. The API is at /graphql.'), { status: 404 }));

/** Every route refuses in GraphQL's form, so that clients need one way to read errors. */
export const answerErrors: ErrorRequestHandler = async (error: HttpError, _request, response, _next) => {
  const { context } = contextOf(response) as Partial<HttpContext>;
  if (context?.action) await recordIfRefused(context, context.action, error);
  const ownStatus = error.status !== undefined && error.status < 500 ? error.status : undefined;
  const shown = publicError(ownStatus ? refusalOf(error) : error, contextOf(response).log);
  if (response.headersSent) return void response.destroy();
  const status = ownStatus ?? STATUSES[codeOf(shown)] ?? 400;
  const retryAfterSeconds = shown.extensions?.retryAfterSeconds;
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  if (retryAfterSeconds) response.setHeader('Retry-After', String(retryAfterSeconds));
  response.status(status).json({ errors: [shown] });
};
