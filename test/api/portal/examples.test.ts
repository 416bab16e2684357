import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareDemo } from '../../../src/demo/seed';
import type { Client } from '../../support/client';
import { spawnExample } from '../../support/examples';
import { TestHub } from '../../support/hub';

const folder = mkdtempSync(join(tmpdir(), 'borderband-sync-'));
let hub: TestHub;
let telenor: Client;

beforeAll(async () => {
  hub = await TestHub.start();
  const demoKeys = await prepareDemo(hub.hub);
  await hub.shutDown();
  await hub.boot({ server: { demoKeys } });
  telenor = hub.clientWith(demoKeys.find(({ holderCode }) => holderCode === 'telenor-no')!.key);
}, 120_000);
afterAll(async () => {
  await hub.stop();
  rmSync(folder, { recursive: true });
});

async function run(name: string, ...args: string[]) {
  const child = spawnExample(name, args, { cwd: folder, env: { BORDERBAND_URL: hub.url } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { status, lines: output.trimEnd().split('\n') };
}

test("the portal's query lists the demo's failing cells, worst first", async () => {
  const { status, lines } = await run('failing-cells.mjs', 'telenor-no', '4,57,32,72');
  const { cells } = await telenor.run('{ cells(filter: { status: COORDINATION_REQUIRED }) { totalCount } }');
  expect([status, lines.pop()]).toEqual([0, `${cells.totalCount} cells need coordination.`]);
  const marginsDb = lines.map((line) => parseFloat(line));
  expect(marginsDb).toEqual(marginsDb.toSorted((a, b) => a - b));
  expect(lines).toContainEqual(expect.stringMatching(/^-\d.* dB {2}Made-up telenor-no/));
});

test('the nightly sync refuses half a file, and names the cover that one decibel costs', async () => {
  const [header, ...rows] = (await (await telenor.fetch('/exports/stations')).text()).trimEnd().split('\r\n');
  const sync = (lines: string[]) => (
    writeFileSync(join(folder, 'cells.csv'), [header, ...lines].join('\n')),
    run('nightly-sync.mjs', 'cells.csv')
  );
  expect(await sync(rows.slice(0, 30))).toMatchObject({
    status: 1,
    lines: [/REFUSED/, /cut off/].map((each) => expect.stringMatching(each)),
  });

  const { cells } = await telenor.run(
    '{ cells(filter: { status: COORDINATED }, first: 100) { nodes { name station { name } cases { covers } } } }',
  );
  const { name, station } = cells.nodes.find(({ cases }: { cases: { covers: boolean }[] }) =>
    cases.some(({ covers }) => covers),
  );
  const power = header.split(',').indexOf('erp_dbw');
  const raised = rows.map((row) =>
    row.startsWith(`${station.name},${name},`)
      ? row
          .split(',')
          .map((value, at) => (at === power ? Number(value) + 1 : value))
          .join()
      : row,
  );
  expect(await sync(raised)).toEqual({
    status: 0,
    lines: [
      expect.stringMatching(/^0 created, 1 changed, \d+ unchanged, 0 removed$/),
      `${station.name} ${name}: COORDINATED -> COORDINATION_REQUIRED`,
      expect.stringMatching(/loses NO-\S+: POWER_RAISED$/),
    ],
  });
});
