import { ALWAYS } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { refuse } from '../engine/faults';
import { COUNTRIES, COUNTRY_NAMES } from '../engine/types';
import { ApiKey } from '../entities/api-key';
import { LicenceHolder } from '../entities/licences';
import type { DemoKey } from '../server/demo-routes';
import { COMMAND_LINE } from '../services/access';
import type { Hub } from '../services/hub';
import { issueKey } from '../services/keys';
import { addBlock } from '../services/licences/blocks';
import { addHolder } from '../services/licences/holders';
import { saveStations } from '../services/stations/bulk';
import { planStation } from '../services/stations/plan';
import { addUse } from '../services/uses/uses';
import { seedAgreements, seedRevision } from './agreements';
import { seedComplaints } from './complaints';
import { DEMO_HOLDERS } from './network';
import { seedNotices } from './notices';
import { seedProcedure } from './procedure';
import { madeUpStations } from './stations';

const SINCE = '2020-01-01';

async function seedNetwork(hub: Hub, tx: Transaction): Promise<void> {
  const holders: LicenceHolder[] = [];
  for (const demo of DEMO_HOLDERS) {
    const holder = await addHolder(tx, await hub.registers.within(tx), demo.country, {
      ...demo,
      contactEmail: `${demo.code}@example.org`,
    });
    const madeUpBlocks = demo.otherBands.map(({ centreMHz, bandwidthMHz }) => [
      centreMHz - bandwidthMHz / 2,
      centreMHz + bandwidthMHz / 2,
    ]);
    for (const [lowMHz, highMHz] of [...demo.blocksMHz, ...madeUpBlocks])
      await addBlock(tx, await hub.registers.within(tx), holder, { lowMHz, highMHz, validFrom: SINCE });
    holders.push(holder);
  }
  const register = await hub.registers.within(tx);
  for (const [at, holder] of holders.entries()) {
    const { uses, otherBands, fillIn } = DEMO_HOLDERS[at];
    for (const carrier of [...uses, ...otherBands, ...(fillIn ? [fillIn] : [])])
      await addUse(tx, register, holder, { carrier, validFrom: SINCE });
    const rules = { register, holder, patterns: new Map(), today: tx.today };
    const plans = madeUpStations(DEMO_HOLDERS[at], at + 1).map((station) => planStation(station, rules));
    await saveStations(hub, tx, [{ holder, stations: plans }], COMMAND_LINE);
  }
}

/** Secrets are not stored, so each start makes new keys. Those of earlier starts go on working. */
function issueDemoKeys({ store, registers }: Hub): Promise<DemoKey[]> {
  return store.write(async (tx) => {
    const { holders } = await registers.within(tx);
    const owners = [
      ...holders.map(({ id, code, name, country }) => ({
        role: 'HOLDER' as const,
        label: name,
        country,
        holderId: id,
        holderCode: code,
      })),
      ...COUNTRIES.map((country) => ({
        role: 'ADMINISTRATION' as const,
        label: `Administration of ${COUNTRY_NAMES[country]}`,
        country,
        holderId: null,
        holderCode: null,
      })),
      { role: 'ANALYST' as const, label: 'Analyst', country: null, holderId: null, holderCode: null },
    ];
    const keys: DemoKey[] = [];
    for (const { holderId, holderCode, ...owner } of owners) {
      keys.push({ ...owner, holderCode, key: (await issueKey(tx, { ...owner, holderId })).secret });
    }
    return keys;
  });
}

/** Fills an empty database with the demo, or carries on with an earlier demo's. Returns a key for every role. */
export async function prepareDemo(hub: Hub): Promise<DemoKey[]> {
  const isNew = await hub.store.write(async (tx) => {
    if (tx.state.demo) return false;
    if ((await tx.count(LicenceHolder, ALWAYS)) + (await tx.count(ApiKey, ALWAYS)) > 0) {
      refuse(
        '--demo',
        "The demo hands out keys, so it needs a database that is empty or a demo's. This one holds other data.",
      );
    }
    tx.state.demo = true;
    await seedAgreements(hub, tx);
    await seedNetwork(hub, tx);
    return true;
  });
  // The keys come first, since a case can only be sent to an administration that has one.
  const keys = await issueDemoKeys(hub);
  if (isNew) for (const seed of [seedNotices, seedProcedure, seedComplaints, seedRevision]) await seed(hub);
  return keys;
}
