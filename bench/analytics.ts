// Each query over HTTP, with 100,000 cells stored. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import { addMonths, dayAt } from '../src/engine/days';
import { startServer } from '../src/server/server';
import { Hub } from '../src/services/hub';
import { Client } from '../test/support/client';
import { createDatabase, POSTGRES_URL } from '../test/support/database';
import { createLargeHub, type LargeHubKeys } from './large-hub';

const CELLS = 100_000;
const TARGET_MS = 1000;
const ROUNDS = 5;
const LATER = addMonths(dayAt(Date.now()), 4);
const FLIPS = '{ totalCount nodes { cell { name } before { status } after { status marginDb } } }';
const POINTS = '{ nextCursor points { id name holderId latitude longitude status provisional marginDb } }';
const DIMENSIONS = ['HOLDER', 'TECHNOLOGY', 'RULE', 'DISTANCE', 'STRETCH', 'MARGIN'];
const FILTERS = ['status: COORDINATION_REQUIRED', 'withinKmOfBorder: 5', 'technology: GSM', 'nameContains: "s99"'];

type Measure = [title: string, query: string];

const analytics = (title: string, field: string): Measure => [title, `{ analytics { ${field} } }`];
const totals = (groupBy: string): Measure =>
  analytics(`cellTotals [${groupBy}]`, `cellTotals(groupBy: [${groupBy}]) { groups { status provisional cells } }`);

/** Net4Mobility moves its 20 MHz carrier off the centre that it shares with Telia Norge. */
async function planChange(client: Client, hub: Hub): Promise<string> {
  const { uses } = await hub.registers.current();
  const use = uses.find(({ country, centreMHz }) => country === 'SE' && centreMHz === 1850);
  const change = `holderId: "${use?.holderId}", retiredUseIds: ["${use?.id}"], newUses: [{ technology: NR, centreMHz: 1850, bandwidthMHz: 20 }]`;
  const mutation = `mutation { planChange(input: { ${change}, effectiveOn: "${LATER}" }) { userErrors { message } } }`;
  const [refusal] = (await client.run(mutation)).planChange.userErrors;
  if (refusal) throw new Error(refusal.message);
  return change;
}

function ownCellMeasures(change: string): Measure[] {
  return [
    analytics('tightestCells', 'tightestCells { cell { name station { name } } verdict { marginDb } }'),
    analytics('statusChanges', `statusChanges(by: "${LATER}") ${FLIPS}`),
    analytics('supposedImpact', `supposedImpact(change: { ${change} }) ${FLIPS}`),
    ['ChangeNotice.impact', `{ changeNotices { nodes { impact ${FLIPS} } } }`],
    ...FILTERS.map((filter): Measure => [
      `stations { ${filter} }`,
      `{ stations(filter: { ${filter} }) { totalCount nodes { name } } }`,
    ]),
    ['stationPoints, 10,000', `{ stationPoints(first: 10000) ${POINTS} }`],
    ['stationPoints by status', `{ stationPoints(first: 10000, filter: { status: COORDINATION_REQUIRED }) ${POINTS} }`],
  ];
}

const OF_THE_REGISTER: Measure[] = [
  analytics('holderMatrix', 'holderMatrix { sharedMHz facings { rule use { technology } } }'),
  analytics('refarming', 'refarming(months: 240) { on shares { usedMHz } }'),
  analytics('notices, cases, deadlines', 'notices { shortNoticeShare } cases { deemedShare } deadlines { on }'),
];

async function measure(role: string, client: Client, [title, query]: Measure): Promise<void> {
  const timesMs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const startMs = performance.now();
    await client.run(query);
    timesMs.push(Math.round(performance.now() - startMs));
  }
  const [medianMs, slowestMs] = [timesMs.sort((a, b) => a - b)[ROUNDS >> 1], timesMs[ROUNDS - 1]];
  const outcome = medianMs < TARGET_MS ? 'met' : 'MISSED';
  console.log(
    `${title}, as ${role}: median ${medianMs} ms, slowest ${slowestMs} ms (target under ${TARGET_MS} ms: ${outcome})`,
  );
}

async function measureAnalytics(database: string, keys: LargeHubKeys): Promise<void> {
  const hub = await Hub.open({ database });
  const server = await startServer(hub, { port: 0, host: '127.0.0.1' });
  const clientOf = (key: string): Client => new Client(() => server.url, key);
  try {
    const own = ownCellMeasures(await planChange(clientOf(keys.holders['net4mobility-se']), hub));
    const roles: [string, string, Measure[]][] = [
      [
        'an analyst',
        keys.analyst,
        [totals('COUNTRY'), ...DIMENSIONS.map((name) => totals(`COUNTRY, ${name}`)), ...OF_THE_REGISTER],
      ],
      ['an administration', keys.administrations.NO, [totals('HOLDER, RULE, MARGIN'), ...own]],
      ['a holder', keys.holders['telia-no'], [totals('DISTANCE'), ...own]],
    ];
    for (const [role, key, measures] of roles) for (const each of measures) await measure(role, clientOf(key), each);
  } finally {
    await server.stop();
    await hub.close();
  }
}

export async function run(): Promise<void> {
  const database = await createDatabase();
  try {
    console.log(`${CELLS} cells on ${POSTGRES_URL ? 'PostgreSQL' : 'SQLite'}, ${ROUNDS} rounds of each query`);
    await measureAnalytics(database.location, await createLargeHub(CELLS, database.location));
  } finally {
    await database.drop();
  }
}
