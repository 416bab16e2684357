import type { Dispatcher } from 'undici';
import { refuse } from '../engine/faults';

const dispatchers = new Map<string, Dispatcher>();

/** As curl reads them, the lower-case name comes first. */
function variable(name: string): string {
  return process.env[name.toLowerCase()] || process.env[name] || '';
}

/** An entry of NO_PROXY stands for a host and all below it, on any port unless it names one. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const names = [
    hostname,
    `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`,
    hostname.replace(/^\[|\]$/g, ''),
  ];
  return variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ''))
    .some((entry) => entry === '*' || (entry && names.some((name) => name === entry || name.endsWith(`.${entry}`))));
}

/** The proxy that the environment names for this address, if any. A refusal does not repeat it, as it may hold a password. */
export function proxyFor(url: URL): URL | null {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = variable(name);
  if (!given || isExempt(url)) return null;
  const proxy = URL.parse(given.includes('://') ? given : `http://${given}`);
  if (proxy?.protocol !== 'http:' && proxy?.protocol !== 'https:') refuse(name, 'Must be an http:// or https:// URL.');
  return proxy;
}

/** `fetch`, through the proxy in HTTPS_PROXY or HTTP_PROXY, which Node's own ignores. */
export async function fetchOutside(address: string | URL, init: RequestInit = {}): Promise<Response> {
  const proxy = proxyFor(new URL(address));
  if (!proxy) return fetch(address, init);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only where there is a proxy
  const undici = require('undici') as typeof import('undici');
  // Most proxies open a tunnel only for HTTPS, and take other requests as they are.
  const dispatcher = dispatchers.get(proxy.href) ?? new undici.ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  dispatchers.set(proxy.href, dispatcher);
  return undici.fetch(address, { ...(init as object), dispatcher }) as Promise<unknown> as Promise<Response>;
}
