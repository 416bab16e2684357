import { generateKeyPairSync, randomUUID, sign, type KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const CLIENT = { clientId: 'hub', clientSecret: 'made-up secret: 100%' };
export const AUDIENCE = 'urn:example:hub';
/** A service account, whose tokens have this subject. */
export const PORTAL = 'portal';

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><label>User <input name="user"></label><button>Log in</button><button name="cancel" value="yes">Cancel</button></form>`;

const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
const newKey = () => ({ kid: randomUUID(), key: generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey });

/** A real OpenID Connect provider on loopback. Its login page takes any user's name, and loads nothing from elsewhere. */
export class TestProvider {
  issuer = '';
  /** Changes the ID tokens on their way to the hub. */
  tamper?: (claims: object) => string;
  private signing = newKey();
  private handle?: RequestListener;
  private readonly server = createServer((request, response) => this.handle!(request, response));

  private constructor(private readonly redirectUris: string[]) {}

  static async start(...redirectUris: string[]) {
    const provider = new TestProvider(redirectUris);
    await provider.listen();
    await provider.configure();
    return provider;
  }

  /** Also after `stop`, on the same port. */
  async listen() {
    await once(this.server.listen(Number(URL.parse(this.issuer)?.port ?? 0), '127.0.0.1'), 'listening');
    // Another site than the hub's 127.0.0.1, as far as a browser is concerned.
    this.issuer = `http://localhost:${(this.server.address() as AddressInfo).port}`;
  }

  async stop() {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  /** Withdraws the signing key for a new one. */
  async rotateKey() {
    this.signing = newKey();
    await this.configure();
    await this.untilHubAsksAgain();
  }

  /** The hub keeps the provider's last answer, or its silence, for two seconds. */
  untilHubAsksAgain() {
    return sleep(2100);
  }

  /** An access token for the service account, by the client credentials grant. */
  async portalToken(resource = AUDIENCE) {
    const body = new URLSearchParams({ grant_type: 'client_credentials', resource });
    const headers = { authorization: `Basic ${btoa(`${PORTAL}:made-up`)}` };
    const response = await fetch(`${this.issuer}/token`, { method: 'POST', headers, body });
    return ((await response.json()) as { access_token: string }).access_token;
  }

  /** A token that the provider would not issue. With `key` null it has no signature. */
  tokenWith(claims: object, header: object = {}, key: KeyObject | null = this.signing.key) {
    const usual = { iss: this.issuer, aud: AUDIENCE, sub: PORTAL, exp: Math.floor(Date.now() / 1000) + 600 };
    const signed = `${encoded({ alg: 'RS256', kid: this.signing.kid, ...header })}.${encoded({ ...usual, ...claims })}`;
    return `${signed}.${key ? sign('sha256', Buffer.from(signed), key).toString('base64url') : ''}`;
  }

  /** Goes through the login page as a browser would, and returns the address that it is sent back to. */
  async logIn(start: string, user: string) {
    const cookies: string[] = [];
    let url = new URL(start);
    while (url.origin === this.issuer) {
      const form = url.pathname.startsWith('/interaction/') && { method: 'POST', body: new URLSearchParams({ user }) };
      const response = await fetch(url, { redirect: 'manual', headers: { cookie: cookies.join('; ') }, ...form });
      cookies.unshift(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
      if (!response.headers.has('location')) throw new Error(await response.text());
      url = new URL(response.headers.get('location')!, url);
    }
    return url;
  }

  private async configure() {
    // It warns that it keeps its state in memory, and that it prefers a newer Node.
    const { warn, info } = console;
    Object.assign(console, { warn() {}, info() {} });
    const { default: Provider } = await import('oidc-provider');
    const portal = { grant_types: ['client_credentials'], response_types: [], redirect_uris: [] };
    const lifetimes = ['AccessToken', 'ClientCredentials', 'Grant', 'IdToken', 'Interaction', 'Session'];
    const provider = new Provider(this.issuer, {
      clients: [
        { client_id: CLIENT.clientId, client_secret: CLIENT.clientSecret, redirect_uris: this.redirectUris },
        { client_id: 'public', token_endpoint_auth_method: 'none', redirect_uris: this.redirectUris },
        { client_id: PORTAL, client_secret: 'made-up', ...portal },
      ],
      jwks: { keys: [{ ...this.signing.key.export({ format: 'jwk' }), kid: this.signing.kid }] },
      cookies: { keys: ['made-up'] },
      pkce: { required: () => true },
      ttl: Object.fromEntries(lifetimes.map((name) => [name, 600])),
      findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
      renderError: (context, out) => void (context.body = JSON.stringify(out)),
      async loadExistingGrant({ oidc }) {
        const grant = new oidc.provider.Grant({ accountId: oidc.session!.accountId, clientId: oidc.client!.clientId });
        grant.addOIDCScope('openid');
        await grant.save();
        return grant;
      },
      features: {
        devInteractions: { enabled: false },
        clientCredentials: { enabled: true },
        resourceIndicators: {
          enabled: true,
          getResourceServerInfo: (_, audience) => ({ scope: '', audience, accessTokenFormat: 'jwt' }),
        },
      },
    });
    Object.assign(console, { warn, info });
    provider.use(async (context, next) => {
      await next();
      const body = context.body as { id_token?: string } | undefined;
      if (body?.id_token && this.tamper)
        body.id_token = this.tamper(JSON.parse(Buffer.from(body.id_token.split('.')[1], 'base64url').toString()));
    });
    const interact = async (request: IncomingMessage, response: ServerResponse) => {
      if (request.method !== 'POST') return void response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
      const form = new URLSearchParams(await text(request));
      const result = form.has('cancel') ? { error: 'access_denied' } : { login: { accountId: form.get('user')! } };
      await provider.interactionFinished(request, response, result);
    };
    const serve = provider.callback();
    this.handle = (request, response) =>
      void (request.url!.startsWith('/interaction/') ? interact : serve)(request, response);
  }
}
