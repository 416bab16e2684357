import { setMaxListeners } from 'node:events';
import { COUNTRIES } from '../engine/types';
import type { Delivery } from '../entities/delivery/delivery';
import { Routine } from '../events/routine';
import { letterObstacle } from '../services/channels/settings';
import type { Hub } from '../services/hub';
import { SendFailure } from './attempt';
import { enqueueForChannels, enqueueLetters, stopRevokedChannels } from './enqueue';
import { leaseDue, settle, type Outcome } from './leases';
import { send } from './send';

/** New events wake it at once. The tick is for retries that fall due. */
const TICK_MS = 500;
/** A message that is cut off may arrive twice, so those under way get a moment to finish. */
const GRACE_MS = 3000;

async function attempt(hub: Hub, delivery: Delivery, stopping: AbortSignal): Promise<Outcome> {
  try {
    await send(hub, delivery, stopping);
    return 'delivered';
  } catch (error) {
    if (stopping.aborted) return 'interrupted';
    const about = { deliveryId: delivery.id, receiver: delivery.receiver };
    if (error instanceof SendFailure) {
      hub.log.warn(
        { ...about, failure: error.message, cause: (error.cause as Error | undefined)?.message },
        'A delivery failed',
      );
      return error;
    }
    hub.log.error({ ...about, err: error }, 'Cannot make a message');
    return new SendFailure('The hub could not make the message. Its log has the cause.');
  }
}

/** Sends e-mail and webhooks until it is stopped. Every replica runs it. Receivers are served side by side. */
export function startDelivery(hub: Hub): { stop(): Promise<void> } {
  for (const obstacle of new Set(COUNTRIES.flatMap((country) => letterObstacle(hub.delivery, country) ?? [])))
    hub.log.warn(obstacle);
  const aborter = new AbortController();
  setMaxListeners(0, aborter.signal);
  const underWay = new Map<string, Promise<void>>();
  const onError = (err: unknown): void => hub.log.error({ err }, 'Cannot keep track of deliveries');

  const start = (delivery: Delivery): void => {
    const done = attempt(hub, delivery, aborter.signal)
      .then((outcome) => settle(hub, delivery, outcome))
      .catch(onError)
      .finally(() => {
        underWay.delete(delivery.receiver);
        sender.wake();
      });
    underWay.set(delivery.receiver, done);
  };
  const sender = new Routine(
    TICK_MS,
    async () => (await leaseDue(hub, new Set(underWay.keys()))).forEach(start),
    onError,
  );

  // Apart, so that a fault in one holds up neither the other nor what is queued.
  const queuers = [enqueueLetters, async () => (await stopRevokedChannels(hub), enqueueForChannels(hub))].map(
    (enqueue) =>
      new Routine(
        TICK_MS,
        async (signal) => {
          while (!signal.aborted && (await enqueue(hub))) sender.wake();
        },
        onError,
      ),
  );
  hub.feed.watch(() => queuers.forEach((queuer) => queuer.wake()));

  return {
    async stop() {
      await Promise.all([...queuers, sender].map((routine) => routine.stop()));
      const timer = setTimeout(() => aborter.abort(), GRACE_MS);
      await Promise.all(underWay.values());
      clearTimeout(timer);
    },
  };
}
