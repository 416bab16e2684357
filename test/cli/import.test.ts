import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ALIVE_MS } from '../../src/services/imports/jobs';
import { cellFile, counts, HEADER, row, start, stationsOf } from '../api/imports/support';
import * as ops from '../generated/operations';
import { runCli, spawnCli, TYPESCRIPT_LOADER } from '../support/cli';
import { Client } from '../support/client';
import { TestHub } from '../support/hub';
import { msiFile } from '../support/patterns';
import { inside } from '../support/world';

const [NEAR, FAR] = [inside('NO', 1), inside('NO', 60)];
const DYING = {
  NODE_OPTIONS: `--require ${JSON.stringify(TYPESCRIPT_LOADER)} --require ${JSON.stringify(join(__dirname, 'die-while-storing.ts'))}`,
};
/** It replaces a stored station, and adds many. */
const LARGE = cellFile(
  row('Far', '1', FAR, { erpDbw: 1 }),
  ...Array.from({ length: 1100 }, (_, at) => row(`S${at % 20}`, String(at), FAR)),
);
let hub: TestHub;
let norway: Client;
let folder: string;

function saved(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const cli = (args: string[], env = {}) => runCli([...args, '--database', hub.database.location], { env });

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'borderband-import-'));
  hub = await TestHub.start();
  hub.nowMs = Date.now();
  norway = await hub.client('ADMINISTRATION', 'NO');
  const licences = saved(
    'licences.csv',
    'country,holder,name,low_mhz,high_mhz\nNO,fjell,Fjell,1805,1830\nSE,skog,Skog,1805,1825',
  );
  const { stdout, stderr } = await cli(['import', licences, '--kind', 'licences']);
  expect(stdout + stderr).toContain('holders: 2 created');
});
afterAll(async () => {
  await hub.stop();
  rmSync(folder, { recursive: true });
});

test('cells go in with their patterns beside a running server, out again, and in with nothing changed', async () => {
  mkdirSync(join(folder, 'patterns'));
  saved('patterns/panel.msi', msiFile('Panel', 20));
  const file = saved(
    'cells.csv',
    `${HEADER},Retning,antenna_pattern\n${row('Near', '1', NEAR)},140,Panel\n${row('Far', '1', FAR)},,`,
  );
  const args = ['import', file, '--holder', 'fjell', '--patterns', join(folder, 'patterns')];

  const dry = await cli([...args, '--dry-run']);
  expect(dry).toMatchObject({ status: 0, stderr: '' });
  expect(dry.stdout).toMatch(
    /"Retning" as azimuth_deg.*nothing was stored.*stations: 2 created.*1 {2}coordination required.*\(provisional\).*"Near"/s,
  );
  expect(await stationsOf(norway)).toEqual([]);

  expect(JSON.parse((await cli([...args, '--json'])).stdout)).toMatchObject({
    dryRun: false,
    cells: counts({ created: 2 }),
    patterns: counts({ created: 1 }),
  });
  expect((await stationsOf(norway)).map(({ name }) => name)).toEqual(['Near', 'Far']);

  const output = join(folder, 'out.xlsx');
  expect(
    (await cli(['export', '--administration', 'no', '--status', 'coordination-required', '--output', output])).stderr,
  ).toContain('Wrote 1 cell');
  expect((await cli(['import', output])).stdout).toContain('cells: 1 unchanged');

  saved('patterns/panel.msi', msiFile('Panel', 10));
  expect(await cli(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^Line 2, column "antenna_pattern": .*other values/),
  });
});

test("an export goes to stdout, and HCM's warnings to stderr", async () => {
  const { stdout, stderr } = await cli(['export', '--holder', 'fjell', '--format', 'hcm']);
  expect(stdout).toContain('Near');
  expect(stderr).toContain('Warning: HCM cannot hold the antenna pattern of 1 cell');
});

test('a mistyped database is refused, and not created', async () => {
  const database = join(folder, 'typo.sqlite');
  const { status, stderr } = await runCli(['export', '--administration', 'NO', '--database', database]);
  expect([status, stderr, existsSync(database)]).toEqual([2, expect.stringContaining('There is no file'), false]);
});

test('a command that is killed while it stores leaves nothing', async () => {
  const before = await stationsOf(norway);
  expect(await cli(['import', saved('large.csv', LARGE), '--holder', 'fjell'], DYING)).toEqual({
    status: null,
    stdout: '',
    stderr: '',
  });
  expect(await stationsOf(norway)).toEqual(before);
});

test("a killed server's import stores nothing, and comes to read as failed", async () => {
  const before = await stationsOf(norway);
  const server = spawnCli(['serve', '--port', '0', '--log-level', 'silent', '--database', hub.database.location], {
    env: DYING,
  });
  const closed = once(server, 'close');
  try {
    const [url] = /http:\/\/[\d.:]+/.exec(String(await once(server.stdout, 'data')))!;
    const { id: holderId } = (await hub.hub.registers.current()).holderWithCode('fjell')!;
    const id = await start(new Client(() => url, norway.key), LARGE, `holderId=${holderId}`);
    expect(await closed).toEqual([null, 'SIGKILL']);
    const stateAfter = async (laterMs: number) => {
      hub.nowMs = Date.now() + laterMs;
      return (await norway.run(ops.FollowImportDocument, { id })).import!.state;
    };
    expect([await stateAfter(0), await stateAfter(ALIVE_MS + 1)]).toEqual(['RUNNING', 'FAILED']);
    expect(await stationsOf(norway)).toEqual(before);
  } finally {
    server.kill('SIGKILL');
  }
});
