// What the audit trail adds to a request over HTTP. Requests with and without it take turns in one server, so that a busy
// machine slows both alike. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import assert from 'node:assert/strict';
import { ALWAYS } from '../src/db/sql';
import { AuditEntry } from '../src/entities/access/audit-entry';
import { newId } from '../src/entities/ids';
import { OPERATOR, recordWrite } from '../src/services/audit/record';
import { Context } from '../src/services/context';
import { inside, lteCell, startWorld, type World } from '../test/support/world';
import { against, ask, DATABASE_KIND, percentile } from './serving';

const EARLIER_ENTRIES = 200_000;
const [WARM_UP, PAIRS] = [100, 500];
const READS = 500;
const TARGET_SHARE = 0.1;
const SAVE =
  'mutation ($input: SaveStationInput!) { saveStation(input: $input) { station { id } userErrors { message } } }';
const READ = '{ stations(first: 10) { nodes { name verdict { status } } } }';

const audited = Context.prototype.write;

/** A context that has no action stores no entry. */
const unaudited: Context['write'] = function (this: Context, work) {
  Object.assign(this.action ?? {}, { recorded: true });
  this.action = undefined;
  return audited.call(this, work) as never;
};

const entriesIn = ({ hub }: World): Promise<number> => hub.hub.store.reader.count(AuditEntry, ALWAYS);

async function measureSaves(world: World, cellCount: number): Promise<void> {
  const timesMs: number[][] = [[], []];
  const before = await entriesIn(world);
  for (let turn = 0; turn < 2 * (WARM_UP + PAIRS); turn++) {
    // The order within a pair changes, so that neither side always comes first.
    const side = [0, 1, 1, 0][turn % 4];
    Context.prototype.write = [unaudited, audited][side];
    const cells = Array.from({ length: cellCount }, (_, at) =>
      lteCell({ name: `C${at}`, antenna: { heightM: 30, azimuthDeg: 120 * at, beamwidthDeg: 65 } }),
    );
    const input = { name: `${cellCount} cells ${turn}`, location: inside('NO', 5 + Math.floor(turn / 2) / 100), cells };
    const startMs = performance.now();
    await ask(world.hub.url, world.fjell.key, SAVE, { input });
    timesMs[side].push(performance.now() - startMs);
  }
  assert.equal((await entriesIn(world)) - before, WARM_UP + PAIRS);
  const [withoutMs, withMs] = timesMs.map((times) => percentile(times.slice(WARM_UP), 50));
  const share = withMs / withoutMs - 1;
  console.log(
    `saveStation, ${cellCount} ${cellCount === 1 ? 'cell' : 'cells'}: ${withMs.toFixed(2)} ms, against ${withoutMs.toFixed(2)} ms with no entry:`,
    `${(100 * share).toFixed(1)}% more ${against(`at most ${100 * TARGET_SHARE}%`, share <= TARGET_SHARE)}`,
  );
}

async function measureReads(world: World): Promise<void> {
  const { store } = world.hub.hub;
  const write = store.write.bind(store);
  let writes = 0;
  store.write = (work) => (writes++, write(work));
  for (let read = 0; read < READS; read++) await ask(world.hub.url, world.fjell.key, READ);
  console.log(`${READS} reads: ${writes} writes ${against('none', writes === 0)}`);
}

export async function run(): Promise<void> {
  console.log(`${EARLIER_ENTRIES} earlier entries on ${DATABASE_KIND}; medians of ${PAIRS} pairs`);
  const world = await startWorld({ server: { limits: { ratePerSecond: 100_000 } } });
  try {
    const earlier = Array.from({ length: EARLIER_ENTRIES }, () => ({ id: newId('Station'), holderId: world.fjell.id }));
    await world.hub.hub.store.write((tx) => recordWrite(tx, OPERATOR, 'import', earlier));
    for (const cellCount of [1, 3]) await measureSaves(world, cellCount);
    await measureReads(world);
  } finally {
    await world.hub.stop();
  }
}
