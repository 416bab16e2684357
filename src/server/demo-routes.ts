import { Router } from 'express';
import type { Country } from '../engine/types';
import type { Role } from '../entities/api-key';
import { forbid } from '../services/errors';

export interface DemoKey {
  label: string;
  role: Role;
  country: Country | null;
  holderCode: string | null;
  key: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Lets the console, GraphiQL and the example clients sign in to the demo. */
export function demoRoutes(keys: readonly DemoKey[]): Router {
  return Router().get('/demo/keys', (request, response) => {
    // A web page could otherwise read the keys by pointing its own host name at loopback.
    if (!isLoopback(request.hostname ?? '')) forbid("The demo's keys are only for this machine.");
    response.setHeader('Cache-Control', 'no-store').json({ keys });
  });
}
