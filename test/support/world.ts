import { destination } from '../../src/engine/geography/geodesy';
import type { Country } from '../../src/engine/types';
import * as ops from '../generated/operations';
import type { Client } from './client';
import { TestHub, type TestHubOptions } from './hub';

export type Holder = Client & { id: string; code: string; blockId: string };

/** Near Magnor, where the border runs roughly north and south. */
const ON_THE_BORDER = { latitude: 59.93, longitude: 12.24 };

/** A place that many kilometres inside a country, or somewhat less where the border bends. */
export const inside = (country: Country, km: number) => destination(ON_THE_BORDER, country === 'NO' ? 320 : 140, km);

/** An omnidirectional 5 MHz LTE cell with a PCI that Norway prefers. */
export const lteCell = (changes: Partial<ops.CellInput> = {}): ops.CellInput => ({
  technology: 'LTE',
  centreMHz: 1812.5,
  bandwidthMHz: 5,
  erpDbw: 25,
  pci: 10,
  antenna: { heightM: 30 },
  ...changes,
});

export const GSM: ops.CarrierInput = { technology: 'GSM', centreMHz: 1812.5, bandwidthMHz: 5 };
export const LTE: ops.CarrierInput = { ...GSM, technology: 'LTE' };

export async function saveStation(client: Client, name: string, location: ops.LocationInput, cells = [lteCell()]) {
  return (await client.act(ops.SaveStationDocument, { name, location, cells })).station;
}

export async function declareUse(client: Client, carrier: ops.CarrierInput, validFrom = '2025-01-01') {
  return (await client.act(ops.DeclareUseDocument, { carrier, validFrom })).use;
}

/**
 * Two made-up holders a side. `fjell` (NO, 1805–1830) faces `skog` (SE, 1805–1825) and `sjo` (SE, 1825–1850).
 * `kyst` (NO, 1860–1880) faces nobody. No uses or stations yet.
 */
export async function startWorld(options: TestHubOptions = {}) {
  const hub = await TestHub.start(options);
  const admins = { NO: await hub.client('ADMINISTRATION', 'NO'), SE: await hub.client('ADMINISTRATION', 'SE') };
  const holder = async (country: Country, code: string, lowMHz: number, highMHz: number): Promise<Holder> => {
    const admin = admins[country];
    const { id } = (await admin.act(ops.RegisterHolderDocument, { code, name: `${code} mobil` })).holder;
    const { block } = await admin.act(ops.AssignBlockDocument, {
      holderId: id,
      lowMHz,
      highMHz,
      validFrom: '2020-01-01',
    });
    const { secret } = await admin.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: id });
    return Object.assign(hub.clientWith(secret), { id, code, blockId: block.id });
  };
  return {
    hub,
    norway: admins.NO,
    sweden: admins.SE,
    analyst: await hub.client('ANALYST'),
    fjell: await holder('NO', 'fjell', 1805, 1830),
    kyst: await holder('NO', 'kyst', 1860, 1880),
    skog: await holder('SE', 'skog', 1805, 1825),
    sjo: await holder('SE', 'sjo', 1825, 1850),
  };
}

export type World = Awaited<ReturnType<typeof startWorld>>;
