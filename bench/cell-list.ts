// The first page of `cells`, worst first, over HTTP. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import { against, ask, DATABASE_KIND, percentile, withLargeHub, withServer } from './serving';

const [FEW_CELLS, MANY_CELLS] = [10_000, 100_000];
const ROUNDS = 15;
const TARGET_RECTANGLE_MS = 100;
const TARGET_GROWTH = 2;
const TARGET_NETWORK_MS = 500;
/** About 110 km each way, round Kongsvinger. The larger hub has ten times the cells in it. */
const RECTANGLE = { south: 59.6, west: 11, north: 60.6, east: 13 };

const PAGE = `query ($filter: CellFilter) {
  cells(filter: $filter, orderBy: MARGIN, first: 50) {
    pageInfo { hasNextPage endCursor }
    nodes { id name erpDbw station { name location { latitude longitude } } verdict { status marginDb maxErpDbw } }
  }
}`;
const COUNT = 'query ($filter: CellFilter) { cells(filter: $filter, first: 0) { totalCount } }';

interface Side {
  url: string;
  key: string;
}

/** The sides take turns, so that a busy machine slows all alike. The first rounds warm them up. */
async function medianMs(sides: readonly Side[], filter: object): Promise<number[]> {
  const times = sides.map((): number[] => []);
  for (let round = -5; round < ROUNDS; round++) {
    for (const [at, { url, key }] of sides.entries()) {
      const startMs = performance.now();
      await ask(url, key, PAGE, { filter });
      if (round >= 0) times[at].push(performance.now() - startMs);
    }
  }
  return times.map((each) => percentile(each, 50));
}

async function countOf({ url, key }: Side, filter: object): Promise<number> {
  return JSON.parse(String(await ask(url, key, COUNT, { filter }))).data.cells.totalCount;
}

async function report(who: string, many: Side, few: Side): Promise<void> {
  const inRectangle = { within: RECTANGLE };
  const [manyMs, fewMs] = await medianMs([many, few], inRectangle);
  const growth = manyMs / fewMs;
  console.log(
    `${who}, ${await countOf(many, inRectangle)} cells in a rectangle: ${manyMs.toFixed(1)} ms`,
    `${against(`${TARGET_RECTANGLE_MS} ms`, manyMs <= TARGET_RECTANGLE_MS)}, against ${fewMs.toFixed(1)} ms with ${FEW_CELLS} stored:`,
    `${growth.toFixed(2)}× ${against(`at most ${TARGET_GROWTH}×`, growth <= TARGET_GROWTH)}`,
  );
  const [networkMs] = await medianMs([many], {});
  console.log(
    `${who}, all ${await countOf(many, {})} cells: ${networkMs.toFixed(0)} ms`,
    against(`${TARGET_NETWORK_MS} ms`, networkMs <= TARGET_NETWORK_MS),
  );
}

export async function run(): Promise<void> {
  console.log(
    `50 cells with verdicts, worst first; ${MANY_CELLS} cells on ${DATABASE_KIND}; medians of ${ROUNDS} rounds`,
  );
  await withLargeHub(MANY_CELLS, (large, manyKeys) =>
    withLargeHub(FEW_CELLS, (small, fewKeys) =>
      withServer(large, {}, (manyUrl) =>
        withServer(small, {}, async (fewUrl) => {
          const sides = (keyOf: (keys: typeof manyKeys) => string): [Side, Side] => [
            { url: manyUrl, key: keyOf(manyKeys) },
            { url: fewUrl, key: keyOf(fewKeys) },
          ];
          await report('A holder', ...sides(({ holders }) => holders['telenor-no']));
          await report('An administration', ...sides(({ administrations }) => administrations.NO));
        }),
      ),
    ),
  );
}
