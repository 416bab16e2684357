import { request as httpRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { urlToHttpOptions } from 'node:url';
import { Webhook } from 'standardwebhooks';
import { InputError } from '../engine/faults';
import type { DeliveryChannel } from '../entities/delivery/channel';
import type { StoredEvent } from '../entities/event';
import { isVerdictEvent } from '../services/alerts/find';
import { signingSecrets } from '../services/channels/secrets';
import { resolveTarget, type WebhookTarget } from '../services/channels/webhook-target';
import { eventCursor } from '../services/events';
import type { Hub } from '../services/hub';
import { SendFailure } from './attempt';
import { retryAfterSeconds } from './retries';
import { openTunnel } from './tunnel';

const STATUS = { gone: 410, tooManyRequests: 429 };

/** Only what the API shows to every recipient. The rest of the stored `data` is the hub's own. */
function bodyOf(event: StoredEvent): string {
  const { id, kind, occurredAt, summary, subjectId } = event;
  const data = { id, summary, subjectId, cursor: eventCursor(event) };
  if (isVerdictEvent(event)) {
    const { effectiveOn, cellCount, newlyRequired, causes } = event.data;
    Object.assign(data, { effectiveOn, cellCount, newlyRequired, causes });
  }
  return JSON.stringify({ type: kind, timestamp: occurredAt, data });
}

/** Without a shared agent there is no old connection to an address that was not judged. */
function directly({ addresses }: WebhookTarget): RequestOptions {
  const judged = addresses.map((address) => ({ address, family: isIP(address) }));
  const lookup: LookupFunction = (_, { all }, answer) =>
    setImmediate(() => (all ? answer(null, judged) : answer(null, judged[0].address, judged[0].family)));
  return { lookup, agent: false };
}

/** TLS runs from the hub to the receiver, and checks the URL's own name. */
async function throughProxy(proxyUrl: string, target: WebhookTarget, signal: AbortSignal): Promise<RequestOptions> {
  const { url, addresses } = target;
  const secure = url.protocol === 'https:';
  const defaultPort = secure ? 443 : 80;
  const socket = await openTunnel(proxyUrl, addresses, Number(url.port) || defaultPort, signal);
  const host = urlToHttpOptions(url).hostname as string;
  const servername = isIP(host) ? undefined : host;
  return { defaultPort, createConnection: () => (secure ? connectTls({ socket, host, servername }) : socket) };
}

/** No redirect is followed, and the answer's body is never read. */
function post(url: URL, options: RequestOptions, body: string): Promise<IncomingMessage> {
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    send(url, { ...options, method: 'POST' }, (response) => {
      resolve(response);
      response.destroy();
    })
      .on('error', ({ code = 'no code' }: NodeJS.ErrnoException) =>
        reject(new SendFailure(`The connection failed (${code}).`)),
      )
      .on('close', () => reject(new SendFailure('The connection closed without an answer.')))
      .end(body);
  });
}

export async function sendWebhook(
  hub: Hub,
  { id, channel, event }: { id: string; channel: DeliveryChannel; event: StoredEvent },
  signal: AbortSignal,
): Promise<void> {
  const target = await resolveTarget(channel.target, hub.delivery).catch((error: unknown) => {
    throw error instanceof InputError ? new SendFailure(`The URL was refused: ${error.faults[0].message}`) : error;
  });
  signal.throwIfAborted();
  const body = bodyOf(event);
  const nowMs = hub.store.clock();
  const now = new Date(nowMs);
  const signatures = signingSecrets(channel, now.toISOString()).map((secret) =>
    new Webhook(secret).sign(id, now, body),
  );
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Borderband',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(nowMs / 1000)),
    'webhook-signature': signatures.join(' '),
  };
  const { webhookProxy } = hub.delivery;
  const route = webhookProxy ? await throughProxy(webhookProxy, target, signal) : directly(target);
  const answer = await post(target.url, { ...route, headers, signal }, body);
  const status = answer.statusCode as number;
  if (status >= 200 && status < 300) return;
  const redirect = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  const askedSeconds = retryAfterSeconds(answer.headers['retry-after'], hub.store.clock());
  const holdsChannel = status === STATUS.tooManyRequests || askedSeconds !== undefined;
  const kind = status === STATUS.gone ? 'gone' : 'passing';
  throw new SendFailure(`The receiver answered ${status}.${redirect}`, kind, { holdsChannel, askedSeconds });
}
