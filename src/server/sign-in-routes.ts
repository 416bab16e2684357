import express, { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import { fault, InputError } from '../engine/faults';
import type { IdentityProvider } from '../entities/access/people';
import { forbid } from '../services/errors';
import type { Hub } from '../services/hub';
import { needsFirstKey } from '../services/keys';
import { finishSignIn, redirectPath, startSignIn } from '../services/people/code-flow';
import { listProviders, partyNameOf, requireProvider } from '../services/people/providers';
import { signOut } from '../services/people/sessions';
import { contextOf, identify } from './requests';

const MAX_BODY_BYTES = 16_384;

const consoleUrl = z.url({ protocol: /^https?$/ });
const START = z.strictObject({ consoleUrl, afresh: z.boolean().optional() });
const FINISH = z.strictObject({
  consoleUrl,
  state: z.string().min(1),
  verifier: z.string().min(1),
  answer: z.string(),
});

function parseBody<Body>(schema: z.ZodType<Body>, body: unknown): Body {
  const { data, error } = schema.safeParse(body);
  if (error) throw new InputError(error.issues.map(({ path, message }) => fault(path.map(String), message)));
  return data;
}

/** Only the console signs in this way. Browsers say where a request comes from, and another site's form cannot send JSON. */
const onlyFromOwnPages: RequestHandler = (request, _, next) => {
  if ((request.get('Sec-Fetch-Site') ?? 'same-origin') !== 'same-origin' || !request.is('json'))
    forbid("Only the hub's own console can sign in here.");
  next();
};

/** The routes by which the console signs people in and out. They set no cookie, so no other site can act as anyone. */
export function signInRoutes(hub: Hub): Router {
  const step = (take: (provider: IdentityProvider, body: unknown) => Promise<object>): RequestHandler[] => [
    onlyFromOwnPages,
    express.json({ limit: MAX_BODY_BYTES }),
    async (request, response) => {
      const provider = await requireProvider(hub.store.reader, String(request.params.name));
      // These need no key, and each makes the hub call the provider.
      contextOf(response).gate.quotaFor(provider.id).spend();
      response.setHeader('Cache-Control', 'no-store').json(await take(provider, request.body));
    },
  ];
  const path = `/${redirectPath(':name')}`;
  return Router()
    .get('/sign-in', async (_, response) => {
      const { reader } = hub.store;
      const found = await listProviders(reader);
      const register = await hub.registers.current();
      const providers = found.map((each) => ({
        name: each.name,
        party: partyNameOf(each, register),
        country: each.country,
      }));
      response.setHeader('Cache-Control', 'no-store').json({ providers, needsFirstKey: await needsFirstKey(reader) });
    })
    .post(`${path}/start`, ...step((provider, body) => startSignIn(provider, parseBody(START, body))))
    .get(path, (request, response) => {
      // In the fragment, the code reaches no other server's log.
      const answer = new URL(request.url, 'http://hub').search;
      const query = new URLSearchParams({ provider: String(request.params.name), answer });
      response
        .set({ 'Cache-Control': 'no-store', 'Referrer-Policy': 'no-referrer' })
        .redirect(`../#/signed-in?${query}`);
    })
    .post(`${path}/finish`, ...step((provider, body) => finishSignIn(hub, provider, parseBody(FINISH, body))))
    .post('/sign-out', identify(hub), async (_, response) => {
      await signOut(hub, contextOf(response).context.caller);
      response.status(204).end();
    });
}
