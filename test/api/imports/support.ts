import { setTimeout } from 'node:timers/promises';
import type { Location } from '../../../src/engine/types';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';

export const HEADER = 'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m';

export const row = (station: string, cell: string, at: Location, { centreMHz = 1812.5, erpDbw = 25 } = {}) =>
  [station, cell, at.latitude.toFixed(6), at.longitude.toFixed(6), 'LTE', centreMHz, 5, erpDbw, 30].join();

export const cellFile = (...rows: string[]) => [HEADER, ...rows].join('\n');

export const counts = (given: Partial<ops.ImportCountFieldsFragment>) => ({
  created: 0,
  changed: 0,
  unchanged: 0,
  removed: 0,
  ...given,
});

export const post = (client: Client, body: string | Uint8Array<ArrayBuffer>, query = '') =>
  client.fetch(`/imports?${query}`, { method: 'POST', body });

export async function start(client: Client, body: string | Uint8Array<ArrayBuffer>, query = '') {
  const response = await post(client, body, query);
  if (response.status !== 202) throw new Error(await response.text());
  return ((await response.json()) as { id: string }).id;
}

/** Follows an import until it has ended, or until `reached` holds. */
export async function follow(
  client: Client,
  id: string,
  reached = (found: ops.ImportFieldsFragment) => found.state !== 'RUNNING',
) {
  for (;;) {
    const found = (await client.run(ops.FollowImportDocument, { id })).import!;
    if (reached(found) || found.state !== 'RUNNING') return found;
    await setTimeout(20);
  }
}

export const upload = async (client: Client, body: string | Uint8Array<ArrayBuffer>, query = '') =>
  follow(client, await start(client, body, query));

export const faultsOf = ({ faults }: ops.ImportFieldsFragment) =>
  faults.map(({ row, column, code }) => `${row} ${column} ${code}`);

export const stationsOf = async (client: Client, nameContains?: string) =>
  (await client.run(ops.ImportedStationsDocument, { filter: { nameContains } })).stations.nodes;
