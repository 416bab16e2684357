import { refreshStatistics } from '../src/db/statistics';
import type { Transaction } from '../src/db/transaction';
import { DEMO_HOLDERS, type DemoHolder } from '../src/demo/network';
import { dayAt } from '../src/engine/days';
import type { Cell, Country } from '../src/engine/types';
import type { ApiKey } from '../src/entities/api-key';
import type { LicenceHolder } from '../src/entities/licences';
import { COMMAND_LINE } from '../src/services/access';
import { Hub } from '../src/services/hub';
import { issueKey } from '../src/services/keys';
import { addBlock } from '../src/services/licences/blocks';
import { addHolder } from '../src/services/licences/holders';
import { planStation, type StationInput } from '../src/services/stations/plan';
import { saveStations } from '../src/services/stations/bulk';
import { addUse } from '../src/services/uses/uses';
import { seededSites } from './cells';

const SINCE = '2020-01-01';
const SEED = 7;

export interface LargeHubKeys {
  administrations: Record<Country, string>;
  analyst: string;
  /** By the holder's code, such as `telenor-no`. */
  holders: Record<string, string>;
}

function onCarrier(cell: Cell, { uses }: DemoHolder, turn: number): Cell {
  const carrier = uses[turn % uses.length];
  const { technology } = carrier;
  return {
    ...cell,
    ...carrier,
    pci: technology === 'LTE' ? cell.pci : null,
    scramblingCode: technology === 'UMTS' ? cell.pci : null,
  };
}

/** Made-up stations of three cells, dealt in turn to their country's holders and to those holders' carriers. */
export function largeNetwork(cellCount: number): (StationInput & { country: Country; holderCode: string })[] {
  const dealt = { NO: 0, SE: 0 };
  return seededSites(Math.ceil(cellCount / 3), SEED).map(({ country, location, cells }, at) => {
    const holders = DEMO_HOLDERS.filter((holder) => holder.country === country);
    const turn = dealt[country]++;
    const holder = holders[turn % holders.length];
    return {
      country,
      holderCode: holder.code,
      name: `S${at + 1}`,
      location,
      cells: cells
        .slice(0, cellCount - 3 * at)
        .map((cell) => onCarrier(cell, holder, Math.floor(turn / holders.length))),
    };
  });
}

async function addHolders(hub: Hub, tx: Transaction): Promise<LargeHubKeys> {
  const key = async (owner: Pick<ApiKey, 'role' | 'country' | 'holderId'>): Promise<string> =>
    (await issueKey(tx, { ...owner, label: null })).secret;
  const holders: Record<string, string> = {};
  for (const demo of DEMO_HOLDERS) {
    const holder = await addHolder(tx, await hub.registers.within(tx), demo.country, demo);
    for (const [lowMHz, highMHz] of demo.blocksMHz)
      await addBlock(tx, await hub.registers.within(tx), holder, { lowMHz, highMHz, validFrom: SINCE });
    holders[demo.code] = await key({ role: 'HOLDER', country: holder.country, holderId: holder.id });
  }
  const register = await hub.registers.within(tx);
  for (const { code, uses } of DEMO_HOLDERS) {
    const holder = register.holderWithCode(code) as LicenceHolder;
    for (const carrier of uses) await addUse(tx, register, holder, { carrier, validFrom: SINCE });
  }
  return {
    administrations: {
      NO: await key({ role: 'ADMINISTRATION', country: 'NO', holderId: null }),
      SE: await key({ role: 'ADMINISTRATION', country: 'SE', holderId: null }),
    },
    analyst: await key({ role: 'ANALYST', country: null, holderId: null }),
    holders,
  };
}

/** Fills an empty database with the demo's holders, blocks and uses, and that many cells, computed without terrain. */
export async function createLargeHub(cellCount: number, database: string): Promise<LargeHubKeys> {
  const hub = await Hub.open({ database });
  try {
    const keys = await hub.store.write((tx) => addHolders(hub, tx));
    const register = await hub.registers.current();
    const today = dayAt(Date.now());
    const network = largeNetwork(cellCount);
    for (const holder of register.holders) {
      const plans = network
        .filter(({ holderCode }) => holderCode === holder.code)
        .map((station) => planStation(station, { register, holder, patterns: new Map(), today }));
      await hub.store.write((tx) => saveStations(hub, tx, [{ holder, stations: plans }], COMMAND_LINE));
    }
    // As an import does. Without statistics PostgreSQL reads whole tables.
    await hub.store.write(refreshStatistics);
    return keys;
  } finally {
    await hub.close();
  }
}
