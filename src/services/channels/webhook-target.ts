import { lookup, Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { refuse } from '../../engine/faults';
import { isPublicAddress } from './addresses';
import type { DeliverySettings } from './settings';

export const MAX_URL_LENGTH = 2000;
const DNS_TIMEOUT_MS = 2000;

export interface WebhookTarget {
  url: URL;
  /** Connect to these and to no others: asked again, the DNS may answer otherwise. */
  addresses: string[];
}

/** Asks the DNS directly. The system's resolver has few threads, so one dead domain would hold up the others. */
async function askDns(hostname: string): Promise<string[]> {
  const resolver = new Resolver({ timeout: DNS_TIMEOUT_MS, tries: 2 });
  const answers = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)]);
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
}

/** Private names may need the hosts file or a search domain. */
async function askSystem(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

function parse(text: string): URL {
  if (text.length > MAX_URL_LENGTH) refuse('url', `Must be at most ${MAX_URL_LENGTH} characters.`);
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') refuse('url', 'Must be an https:// URL.');
  if (url.username || url.password) refuse('url', 'Must hold no user name or password. Check the signature instead.');
  return url;
}

/** Judges a webhook's URL by every address that it stands for now. It opens no connection to any of them. */
export async function resolveTarget(text: string, settings: DeliverySettings): Promise<WebhookTarget> {
  const { allowPrivateWebhooks, resolveHost = allowPrivateWebhooks ? askSystem : askDns } = settings;
  const url = parse(text);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) ? [host] : await resolveHost(host).catch(() => []);
  // One message for both, so that it tells nothing of the names inside the hub's network.
  if (!allowPrivateWebhooks && (addresses.length === 0 || !addresses.every(isPublicAddress)))
    refuse('url', `${host} is not a public address, or does not resolve to public addresses only.`);
  if (addresses.length === 0) refuse('url', `${host} does not resolve to an address.`);
  if (url.protocol === 'http:' && addresses.some(isPublicAddress))
    refuse('url', 'Must be an https:// URL, since events are confidential.');
  return { url, addresses };
}
