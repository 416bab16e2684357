import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../support/cli';

const CELLS = 'examples/remedies/cells.csv';
const against = (technology: string) => [
  '--neighbour-uses',
  `examples/remedies/uses-${technology}.csv`,
  '--on=2027-03-01',
];
let folder: string;

beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'borderband-remedy-'))));
afterAll(() => rmSync(folder, { recursive: true }));

async function output(...args: string[]) {
  const { status, stdout, stderr } = await runCli(args);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stdout;
}

async function leastMarginDb(...args: string[]) {
  const results: { verdict: { marginDb: number } }[] = JSON.parse(
    await output('check', ...args, '--json', '--threads=1'),
  );
  return { cells: results.length, marginDb: Math.min(...results.map(({ verdict }) => verdict.marginDb)) };
}

test.each([
  ['lte', 'xlsx', 40],
  ['gsm', 'csv', 49],
])('against %s, it writes a whole network as %s that check passes', async (technology, extension, failing) => {
  const [cleared, changes] = [join(folder, `cleared.${extension}`), join(folder, 'changes.csv')];
  const printed = await output(
    'remedy',
    CELLS,
    ...against(technology),
    '--max-loss=100',
    '--output',
    cleared,
    '--changes',
    changes,
  );
  expect(printed).toMatch(
    /^Station +Cell +Margin dB +After +Lost +Step\nSite \d+ +[ABC] +-[\d.]+ +[\d.]+ +[\d.]+ % +\S.* → /,
  );
  expect(printed).toMatch(new RegExp(`Of 150 cells, ${failing} need .*\n +${failing} +cleared[^]*By less power alone`));
  const { cells, marginDb } = await leastMarginDb(cleared, ...against(technology));
  expect([cells, marginDb >= 0]).toEqual([150, true]);
  const changed = readFileSync(changes, 'utf8').trim().split('\r\n').slice(1);
  expect(new Set(changed.map((row) => row.split(',', 2).join())).size).toBe(failing);
});

test('it is the same on any number of threads, and keeps to locks and room', async () => {
  const flags = ['--json', '--lock', 'Site 1', '--lock', 'Site 2/A:code,tilt', '--max-turn=0', '--margin=2'];
  const [one, three] = await Promise.all(
    [1, 3].map((threads) => output('remedy', CELLS, ...against('lte'), ...flags, `--threads=${threads}`)),
  );
  expect(three).toBe(one);
  const steps: {
    station: string;
    action: string;
    description: string;
    marginDb: number;
    changes: { field: string }[];
  }[] = JSON.parse(one).steps;
  expect(steps.find(({ station }) => station === 'Site 1')).toMatchObject({
    action: 'COORDINATE',
    description: 'It is locked.',
  });
  expect(steps.flatMap(({ changes }) => changes).filter(({ field }) => field === 'antenna.azimuthDeg')).toEqual([]);
  expect(
    Math.min(...steps.filter(({ action }) => action === 'CHANGE').map(({ marginDb }) => marginDb)),
  ).toBeGreaterThanOrEqual(2);
});

test("it clears each band under that band's agreement, or only the chosen band", async () => {
  const [cells, cleared] = [join(folder, 'bands.csv'), join(folder, 'bands-cleared.csv')];
  const header =
    'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,azimuth_deg,vertical_beamwidth_deg,pci';
  const rows = ['LTE,806,10', 'LTE,1815,10', 'NR,3700,100'].map(
    (carrier, at) => `Mast,${at},60.2,12.42,${carrier},45,30,60,7,200`,
  );
  writeFileSync(cells, [header, ...rows].join('\n'));
  const flags = ['--agreement', 'examples/made-up-agreements.json', '--on=2027-03-01'];
  const totalsOf = async (...more: string[]) =>
    JSON.parse(await output('remedy', cells, ...flags, '--max-loss=100', '--json', ...more)).totals;
  expect(await totalsOf('--output', cleared)).toMatchObject({ cellsFailing: 3, cellsCleared: 3 });
  expect((await leastMarginDb(cleared, ...flags)).marginDb).toBeGreaterThanOrEqual(1);
  expect(await totalsOf('--band=800')).toMatchObject({ cellsFailing: 1, cellsCleared: 1 });
});

test('check --remedies gives no code twice', async () => {
  const results: { verdict: { remedies: { field: string; to: number }[] } }[] = JSON.parse(
    await output('check', CELLS, ...against('lte'), '--remedies', '--json', '--threads=1'),
  );
  const codes = results
    .flatMap(({ verdict }) => verdict.remedies)
    .filter(({ field }) => field === 'pci')
    .map(({ to }) => to);
  expect(codes.length).toBeGreaterThan(24);
  expect(new Set(codes).size).toBe(codes.length);
});

test.each([
  [['--max-loss=101'], 'from 0 to 100'],
  [['--lock=Site 1/D'], 'no station or station/cell named "Site 1/D"'],
  [['--lock=Site 1:colour'], '"colour" is no setting'],
  [['--changes', CELLS], 'would be overwritten'],
])('%j is refused', async (flags, message) => {
  expect(await runCli(['remedy', CELLS, ...flags])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
