import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { InputError } from '../engine/faults';
import type { DeliveryChannel } from '../entities/delivery/channel';
import type { StoredEvent } from '../entities/event';
import { resolveTarget, type WebhookTarget } from '../services/channels/webhook-target';
import { eventCursor } from '../services/events';
import type { Hub } from '../services/hub';
import { SendFailure } from './attempt';

/** Only what `Event` shows to every recipient. The stored `data` is the hub's own. */
function bodyOf({ id, kind, occurredAt, summary, subjectId, seq }: StoredEvent): string {
  return JSON.stringify({
    type: kind,
    timestamp: occurredAt,
    data: { id, summary, subjectId, cursor: eventCursor({ seq, id }) },
  });
}

/** Gives the status. No redirect is followed, and the answer's body is never read. */
function post(
  { url, addresses }: WebhookTarget,
  headers: Record<string, string>,
  body: string,
  signal: AbortSignal,
): Promise<number> {
  const judged = addresses.map((address) => ({ address, family: isIP(address) }));
  const lookup: LookupFunction = (_, { all }, answer) =>
    setImmediate(() => (all ? answer(null, judged) : answer(null, judged[0].address, judged[0].family)));
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    // Without a shared agent there is no proxy, and no old connection to an address that was not judged.
    send(url, { method: 'POST', headers, lookup, agent: false, signal }, (response) => {
      resolve(response.statusCode as number);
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
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Borderband',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(nowMs / 1000)),
    'webhook-signature': new Webhook(channel.secret as string).sign(id, new Date(nowMs), body),
  };
  const status = await post(target, headers, body, signal);
  if (status >= 200 && status < 300) return;
  const redirect = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  throw new SendFailure(`The receiver answered ${status}.${redirect}`, status === 410 ? 'gone' : 'passing');
}
