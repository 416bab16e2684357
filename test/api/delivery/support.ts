import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { until } from '../../support/receivers';
import type { World } from '../../support/world';
import { fileComplaint } from '../complaints/support';

/** Gives `fjell` and Norway's administration one event, about a new record. Returns that record's id. */
export async function causeEvent({ fjell }: World) {
  return (await fileComplaint(fjell, { measurements: [] })).id;
}

type Found = ops.DeliveryFieldsFragment;

/** Waits for a delivery about that record to look so. */
export async function deliveryOf(client: Client, subjectId: string, matches: (delivery: Found) => unknown) {
  const find = async () => (await client.run(ops.DeliveriesDocument, { subjectId })).deliveries.nodes.find(matches);
  return (await until(find))!;
}

export async function deleteChannels(client: Client) {
  const { deliveryChannels } = await client.run(ops.DeliveryChannelsDocument);
  for (const { id } of deliveryChannels.nodes) await client.act(ops.DeleteDeliveryChannelDocument, { channelId: id });
}
