import { sql } from '../db/sql';
import { DeliveryChannel } from '../entities/delivery/channel';
import type { Delivery } from '../entities/delivery/delivery';
import { StoredEvent } from '../entities/event';
import { detailsOfEvent } from '../services/alerts/find';
import { letterObstacle, NO_SMTP } from '../services/channels/settings';
import { eventCursor } from '../services/events';
import type { Hub } from '../services/hub';
import { SendFailure, within } from './attempt';
import { composeLetter } from './letters';
import { sendMail, type Message } from './mail';
import { sendWebhook } from './webhook';

const WEBHOOK_SECONDS = 15;
const MAIL_SECONDS = 120;
const MAX_SUBJECT_LENGTH = 150;

function eventMessage(
  { delivery: { publicUrl } }: Hub,
  event: StoredEvent,
  channelId: string,
  details: string[],
): Message {
  const { id, kind, occurredAt, summary, subjectId, seq } = event;
  const letters = [...summary];
  const lines = [
    `${summary}\n`,
    ...details,
    `Event: ${kind}, ${id}`,
    `Time: ${occurredAt}`,
    `About: ${subjectId}`,
    `Cursor: ${eventCursor({ seq, id })}\n`,
    ...(publicUrl ? [`The hub: ${publicUrl}`] : []),
    `You get this through the Borderband channel ${channelId}. Its owner can change or delete it.\n`,
  ];
  const subject = letters.length > MAX_SUBJECT_LENGTH ? `${letters.slice(0, MAX_SUBJECT_LENGTH).join('')}…` : summary;
  return { subject, text: lines.join('\n') };
}

/** One attempt. It throws unless the receiver took the message. */
export async function send(hub: Hub, delivery: Delivery, stopping: AbortSignal): Promise<void> {
  const { reader, clock } = hub.store;
  const { id, channelId, letterTo, target } = delivery;
  const event = (await reader.row(StoredEvent, sql`t.seq = ${delivery.eventSeq}`)) as StoredEvent;
  const channel = channelId === null ? null : await reader.row(DeliveryChannel, sql`t.id = ${channelId}`);
  if (channelId !== null && !channel) throw new SendFailure('The channel was deleted.', 'final');
  if (channel?.medium === 'WEBHOOK')
    return within(WEBHOOK_SECONDS, stopping, (signal) => sendWebhook(hub, { id, channel, event }, signal));
  const { mail } = hub.delivery;
  const obstacle = letterTo && letterObstacle(hub.delivery, letterTo);
  if (!mail || obstacle) throw new SendFailure(obstacle ?? NO_SMTP, 'unsent');
  return within(MAIL_SECONDS, stopping, async (signal) => {
    const message = letterTo
      ? await composeLetter(hub, event, letterTo)
      : eventMessage(hub, event, channelId as string, await detailsOfEvent(reader, event));
    await sendMail(mail, { ...message, id, to: target as string, date: new Date(clock()) }, signal);
  });
}
