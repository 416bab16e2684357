import type { RequestHandler } from 'express';
import type { IncomingMessage } from 'node:http';

const PREFLIGHT_SECONDS = 7200;

function isListed(origin: string, allowed: readonly string[]): boolean {
  return allowed.includes(origin) || allowed.includes('*');
}

/** Browsers apply no CORS to sockets. A client that is not a browser sends no origin. */
export function mayOpenSocket({ headers: { origin, host } }: IncomingMessage, allowed: readonly string[]): boolean {
  return origin === undefined || isListed(origin, allowed) || URL.parse(origin)?.host === host?.toLowerCase();
}

/** Lets the portals at these origins read the hub's answers. */
export function allowOrigins(allowed: readonly string[]): RequestHandler {
  return ({ method, headers }, response, next) => {
    if (allowed.length > 0) response.vary('Origin');
    const preflight = method === 'OPTIONS' && headers['access-control-request-method'] !== undefined;
    if (headers.origin !== undefined && isListed(headers.origin, allowed)) {
      response.set({
        'Access-Control-Allow-Origin': headers.origin,
        'Access-Control-Expose-Headers': 'X-Request-Id, Retry-After, Content-Disposition, Borderband-Warnings',
        ...(preflight && {
          'Access-Control-Allow-Methods': 'GET, POST',
          'Access-Control-Allow-Headers': headers['access-control-request-headers'] ?? '',
          'Access-Control-Max-Age': String(PREFLIGHT_SECONDS),
        }),
      });
    }
    // A preflight carries no key.
    return preflight ? void response.status(204).end() : next();
  };
}
