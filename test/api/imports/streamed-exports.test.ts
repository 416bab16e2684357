import { setTimeout } from 'node:timers/promises';
import { EXPORT_FORMAT_NAMES } from '../../../src/files/export/formats';
import { inside, startWorld, type World } from '../../support/world';
import { cellFile, counts, row, upload } from './support';

const CELL_COUNT = 3100;
/** The sample, and then the first batch. */
const READS_LET_THROUGH = 2;
let world: World;

beforeAll(async () => {
  world = await startWorld();
  const rows = Array.from({ length: CELL_COUNT }, (_, at) => row(`S${at % 31}`, `c${at}`, inside('NO', 30)));
  expect((await upload(world.fjell, cellFile(...rows))).faults).toEqual([]);
});
afterAll(() => world.hub.stop());
afterEach(() => jest.restoreAllMocks());

/** Holds an export at its second batch of cells, until `release`. */
function holdReads() {
  const { store } = world.hub.hub;
  const snapshot = store.snapshot.bind(store);
  let reach!: () => void;
  let release!: (error?: Error) => void;
  const reached = new Promise<void>((resolve) => (reach = resolve));
  const released = new Promise<void>((resolve, reject) => (release = (error) => (error ? reject(error) : resolve())));
  const spy = jest.spyOn(store, 'snapshot').mockImplementation(async (work) => {
    if (spy.mock.calls.length > READS_LET_THROUGH) await (reach(), released);
    return snapshot(work);
  });
  return { reached, release, readCount: (): number => spy.mock.calls.length };
}

test.each(EXPORT_FORMAT_NAMES)('a client that leaves stops the work on %s', async (format) => {
  const { reached, release, readCount } = holdReads();
  const leaving = new AbortController();
  const answer = world.fjell.fetch(`/exports/stations?format=${format}`, { signal: leaving.signal });
  await reached;
  // HCM's header counts the records, so it alone cannot begin before they are all made.
  if (format !== 'hcm') expect((await (await answer).body!.getReader().read()).value!.length).toBeGreaterThan(0);
  leaving.abort();
  await answer.catch(() => undefined);
  await setTimeout(100);
  release();
  await setTimeout(300);
  expect(readCount()).toBe(READS_LET_THROUGH + 1);
});

test.each(['csv', 'xlsx'])('a fault halfway through %s breaks the download', async (format) => {
  const { reached, release } = holdReads();
  const response = await world.fjell.fetch(`/exports/stations?format=${format}`);
  await reached;
  release(new Error('The disk is gone.'));
  await expect(response.arrayBuffer()).rejects.toThrow();
});

test.each(['xlsx', 'geojson', 'hcm'])('%s in many batches is whole', async (format) => {
  const response = await world.fjell.fetch(`/exports/stations?format=${format}`);
  const { report } = await upload(world.fjell, new Uint8Array(await response.arrayBuffer()), 'dryRun=true');
  expect(report!.cells).toEqual(counts({ unchanged: CELL_COUNT }));
});
