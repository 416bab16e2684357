// A portal's page over HTTP. The servers take turns, so that a busy machine slows all alike.
// Set TEST_POSTGRES_URL to measure on PostgreSQL.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { against, ask, DATABASE_KIND, percentile, withLargeHub, withServer } from './serving';

const [FEW_CELLS, MANY_CELLS] = [10_000, 100_000];
const HOLDER = 'telenor-no';
const CLIENTS = 8;
const ROUNDS = 9;
const REQUESTS_A_ROUND = 80;
const TARGET_GAIN = 2.5;
const TARGET_GROWTH = 1.5;
const PLAIN_APOLLO = {
  main: join(__dirname, 'plain-apollo.ts'),
  env: { NODE_OPTIONS: '--require tsx/cjs', NODE_ENV: 'production' },
};

const PAGE = `query Page($after: String) {
  stations(first: 100, after: $after) {
    totalCount
    pageInfo { hasNextPage endCursor }
    nodes {
      id name holder { name } location { latitude longitude }
      verdict { status provisional marginDb }
      cells {
        id name technology centreMHz bandwidthMHz erpDbw pci
        antenna { heightM azimuthDeg downtiltDeg }
        verdict { status provisional marginDb maxErpDbw checks { rule lineKm limitDbuVm fieldStrengthDbuVm marginDb } }
      }
    }
  }
}`;

/** Gives a way to ask for the holder's next full page, round and round, so that no one page stays hot. */
async function pagesOf(url: string, key: string): Promise<() => Promise<Buffer>> {
  const cursors: (string | null)[] = [];
  for (let after: string | null = null; ;) {
    const { pageInfo } = JSON.parse(String(await ask(url, key, PAGE, { after }))).data.stations;
    if (!pageInfo.hasNextPage) break;
    cursors.push(after);
    after = pageInfo.endCursor as string;
  }
  let turn = 0;
  return () => ask(url, key, PAGE, { after: cursors[turn++ % cursors.length] });
}

async function msPerRequest(nextPage: () => Promise<Buffer>, clients: number): Promise<number> {
  const startMs = performance.now();
  const client = async (): Promise<void> => {
    for (let sent = 0; sent < REQUESTS_A_ROUND / clients; sent++) await nextPage();
  };
  await Promise.all(Array.from({ length: clients }, client));
  return (performance.now() - startMs) / REQUESTS_A_ROUND;
}

/** The median time of each, and the median of the rounds' ratios. A first round warms both up. */
async function compare(sides: (() => Promise<Buffer>)[], clients: number): Promise<number[]> {
  const rounds: number[][] = [];
  while (rounds.length <= ROUNDS) {
    const [aMs, bMs] = [await msPerRequest(sides[0], clients), await msPerRequest(sides[1], clients)];
    rounds.push([aMs, bMs, aMs / bMs]);
  }
  return [0, 1, 2].map((at) =>
    percentile(
      rounds.slice(1).map((round) => round[at]),
      50,
    ),
  );
}

async function againstPlainApollo(database: string, key: string, url: string): Promise<void> {
  await withServer(database, PLAIN_APOLLO, async (plainUrl) => {
    const sides = [await pagesOf(plainUrl, key), await pagesOf(url, key)];
    const [plain, own] = [String(await sides[0]()), String(await sides[1]())];
    assert.deepEqual(JSON.parse(own).data, JSON.parse(plain).data);
    const [plainMs, ownMs, gain] = await compare(sides, CLIENTS);
    console.log(
      `${CLIENTS} clients: ${(1000 / ownMs).toFixed(1)} requests/s, against ${(1000 / plainMs).toFixed(1)} on plain Apollo:`,
      `${gain.toFixed(2)}× ${against(`${TARGET_GAIN}×`, gain >= TARGET_GAIN)}`,
    );
  });
}

async function againstFewCells(key: string, url: string): Promise<void> {
  await withLargeHub(FEW_CELLS, (database, { holders }) =>
    withServer(database, {}, async (smallUrl) => {
      const small = await pagesOf(smallUrl, holders[HOLDER]);
      // The large hub's server has already run this often.
      for (let round = 0; round < ROUNDS; round++) await msPerRequest(small, CLIENTS);
      const [manyMs, fewMs, growth] = await compare([await pagesOf(url, key), small], 1);
      console.log(
        `One client: ${manyMs.toFixed(1)} ms, against ${fewMs.toFixed(1)} ms with ${FEW_CELLS} cells stored:`,
        `${growth.toFixed(2)}× ${against(`at most ${TARGET_GROWTH}×`, growth <= TARGET_GROWTH)}`,
      );
    }),
  );
}

export async function run(): Promise<void> {
  console.log(
    `100 stations with 300 cells, verdicts and checks; ${MANY_CELLS} cells on ${DATABASE_KIND}; medians of ${ROUNDS} rounds`,
  );
  await withLargeHub(MANY_CELLS, (database, { holders }) =>
    withServer(database, {}, async (url) => {
      await againstPlainApollo(database, holders[HOLDER], url);
      await againstFewCells(holders[HOLDER], url);
    }),
  );
}
