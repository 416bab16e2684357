import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { Agreement } from '../../../src/engine/agreement/agreement';
import { loadAgreements } from '../../../src/services/procedure/revisions/load';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { lteCell, type Holder, type World } from '../../support/world';

export const LTE_800: ops.CarrierInput = { technology: 'LTE', centreMHz: 806, bandwidthMHz: 10 };
export const NR_3600: ops.CarrierInput = {
  technology: 'NR',
  centreMHz: 3550,
  bandwidthMHz: 100,
  frame: 'DDDSU',
  ssbMHz: 3550,
};
export const GSM_CHANNEL = { technology: 'GSM', centreMHz: 1812.4, bandwidthMHz: 0.2, pci: null } as const;

export const cellOn = (carrier: Partial<ops.CellInput>) => lteCell({ name: `${carrier.centreMHz}`, ...carrier });

/** As `borderband agreement load` does. */
export function load({ hub: { hub } }: World, documents: readonly Agreement[]) {
  return hub.store.write(async (tx) => loadAgreements(tx, await hub.registers.within(tx), documents));
}

export async function assignBlock(administration: Client, holder: Holder, lowMHz: number, highMHz: number) {
  const input = { holderId: holder.id, lowMHz, highMHz, validFrom: '2020-01-01' };
  return (await administration.act(ops.AssignBlockDocument, input)).block;
}

/** fjell and skog then face each other at 800 and 3600 MHz too. */
export async function assignOtherBands({ norway, sweden, fjell, skog }: World) {
  for (const [lowMHz, highMHz] of [
    [801, 811],
    [3500, 3600],
  ]) {
    await assignBlock(norway, fjell, lowMHz, highMHz);
    await assignBlock(sweden, skog, lowMHz, highMHz);
  }
}

/** Some fields of one record. */
export async function read(client: Client, type: string, id: string, fields: string) {
  return (await client.run(`query ($id: ID!) { node(id: $id) { ... on ${type} { ${fields} } } }`, { id })).node;
}

/** The messages that a mutation is refused with. */
export async function messagesOf<Input>(
  client: Client,
  mutation: TypedDocumentNode<object, { input: Input }>,
  input: NoInfer<Input>,
) {
  const payload = Object.values(await client.run(mutation, { input }))[0];
  return (payload.userErrors as { message: string }[]).map(({ message }) => message).join('\n');
}
