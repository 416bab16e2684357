import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Verdict } from '../../src/engine/agreement/verdict-types';
import type { Remedy } from '../../src/engine/remedies/remedies';
import { agreement, table } from '../files/support/tables';
import { runCli } from '../support/cli';

interface Result {
  station: string;
  cell: string;
  country: string;
  verdict: Verdict & { remedies?: Remedy[] };
}

const EXAMPLE = ['examples/cells.csv', '--neighbour-uses', 'examples/neighbour-uses.csv'];
const ON = '2027-03-01';
let folder: string;

beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'borderband-check-'))));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const check = (...args: string[]) => runCli(['check', '--on', ON, '--threads', '1', ...args]);

async function results(...args: string[]): Promise<Result[]> {
  const { status, stdout, stderr } = await check(...args, '--json');
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return JSON.parse(stdout);
}

test('prints the worst cells first, with their remedies, and ends with a summary', async () => {
  const { status, stdout, stderr } = await check(...EXAMPLE, '--remedies');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Station .*\nHalden +south-east .*coordination required +-\d.*lte-non-preferential\n +Lower the e\.r\.p\./,
  );
  expect(stdout).toMatch(/gsm .*outside the agreement[^]*Kongsvinger .*no coordination needed \(provisional\)/);
  expect(stdout).toMatch(
    /8 cells at 5 stations, on 2027-03-01.*\n +3 {2}coordination required\n +1 {2}outside.*\n +4 {2}no .*provisional/,
  );
  expect(stderr).toMatch(/Read 8 cells at 5 stations.*\n +Columns read: station, cell/);
});

test("--json keeps the file's order, and uses only the other country's uses on that day", async () => {
  const arvika = { station: 'Arvika', latitude: '59.65', longitude: '12.59', pci: '200' };
  const cells = saved('order.csv', table({ pci: '200' }, arvika, { pci: '1', erp_dbw: '-30' }));
  const uses = saved(
    'uses.csv',
    'country,technology,centre_mhz,bandwidth_mhz,valid_from,valid_to\n' +
      'SE,GSM,1815,10,,2027-02-28\nSE,LTE,1815,10,2027-03-01,\nNO,GSM,1815,10,,2027-03-01\nNO,NR,1815,10,2027-03-02,\n',
  );
  const found = await results(cells, '--neighbour-uses', uses, '--remedies');
  expect(
    found.map(({ station, cell, country, verdict }) => [
      station,
      cell,
      country,
      ...verdict.checks.map(({ rule }) => rule),
    ]),
  ).toEqual([
    ['Halden', '1', 'NO', 'lte-non-preferential'],
    ['Arvika', '1', 'SE', 'other-vs-gsm'],
    ['Halden', '2', 'NO', 'all-other-cases', 'all-other-cases'],
  ]);
  expect(found[0].verdict).toMatchObject({ status: 'COORDINATION_REQUIRED', on: ON });
  expect(found[0].verdict.remedies).toContainEqual(expect.objectContaining({ to: found[0].verdict.maxErpDbw }));
  expect(found[2].verdict).toMatchObject({ status: 'NO_COORDINATION_NEEDED', provisional: true, remedies: [] });
});

test.each(['out.xlsx', 'out.hcm'])('--output %s is read again to the same verdicts', async (name) => {
  const verdicts = async (...args: string[]) => (await results(...args)).map(({ verdict }) => verdict);
  const first = await verdicts(...EXAMPLE, '--output', join(folder, name));
  expect(first).toHaveLength(8);
  expect(await verdicts(...EXAMPLE.with(0, join(folder, name)))).toEqual(first);
});

test('--patterns gives cells the patterns that they name', async () => {
  const cut = (lossAt: (angle: number) => number) =>
    Array.from({ length: 360 }, (_, angle) => `${angle} ${lossAt(angle)}\n`).join('');
  mkdirSync(join(folder, 'patterns'));
  saved(
    'patterns/beam.msi',
    `HORIZONTAL 360\n${cut((angle) => (angle < 20 || angle > 340 ? 0 : 20))}VERTICAL 360\n${cut(() => 0)}`,
  );
  const cells = saved('pattern.csv', table({}, { antenna_pattern: 'beam', azimuth_deg: '0' }));
  const [omni, away] = await results(cells, '--patterns', join(folder, 'patterns'));
  expect(omni.verdict.exposures[0].fieldStrengthDbuVm - away.verdict.exposures[0].fieldStrengthDbuVm).toBeCloseTo(
    20,
    0,
  );
  expect(await check(cells)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Line 3.*"beam" needs --patterns/),
  });
});

test('--terrain is used, and a gap in it is told', async () => {
  mkdirSync(join(folder, 'terrain'));
  saved('terrain/N59E011.hgt', Buffer.alloc(2 * 1201 ** 2));
  const cells = saved(
    'terrain.csv',
    table({ latitude: '59.5', longitude: '11.6' }, { station: 'North', latitude: '61', longitude: '12' }),
  );
  const codes = (await results(cells, '--terrain', join(folder, 'terrain'))).map(({ verdict }) =>
    verdict.assumptions.map(({ code }) => code),
  );
  expect(codes[0]).not.toContain('NO_TERRAIN');
  expect(codes[1]).toContain('TERRAIN_GAP');
});

test('--agreement moves the outer line, and --column maps a header', async () => {
  const revision = saved('revision.json', JSON.stringify(agreement).replaceAll('"lineKm":9', '"lineKm":6'));
  const cells = saved('mapped.csv', table({ erp_dbw: undefined, Styrke: '1000' }));
  const [{ verdict }] = await results(cells, '--agreement', revision, '--column', 'Styrke=erp_w');
  expect(verdict.checks.map(({ lineKm }) => lineKm)).toEqual([0, 6]);
});

test('linked files are judged under several agreements, summed up by band, and their mapping is used again', async () => {
  const files = [
    saved('Sites.csv', 'Name,Lat,Lon,Masthøyde\nA,60.2,12.28,45\n'),
    saved(
      'Cells.csv',
      'Site,Cell,Tech,Channel,BW (MHz),Styrke\nA,a,LTE,6300,10,500\nA,b,LTE,1450,20,500\nA,c,LTE,300,20,500\n',
    ),
  ];
  const mapping = join(folder, 'mapping.json');
  const agreements = ['--agreement', 'examples/made-up-agreements.json', '--agreement', 'data/agreement-2016.json'];
  const reading = ['--column', 'Styrke=erp_w', '--set', 'antenna_height_m=30', '--save-mapping', mapping];
  const { stdout, stderr } = await check(...files, ...agreements, ...reading);
  expect(stdout).toMatch(
    /in 3 bands[^]*\n800 +1 .*made.up.*\n1800 +1 .*2016\n2100 +1 +0 +1 .*no agreement[^]*Masthøyde.*\n$/i,
  );
  expect(stderr).toMatch(/Warning: "Sites", column "Masthøyde": It looks like a height/);
  expect(await results(...files, '--mapping', mapping, '--band', '2100')).toMatchObject([
    { cell: 'c', verdict: { status: 'OUTSIDE_AGREEMENT' } },
  ]);
});

test.each<[string, () => string[], RegExp]>([
  [
    'a bad row',
    () => [saved('bad.csv', table({}, { erp_dbw: 'x' }))],
    /bad.csv is refused.\nLine 3, column "erp_dbw": "x" is not a number/,
  ],
  ['a missing file', () => ['absent.csv'], /no such file/],
  ['a day before the agreement', () => [...EXAMPLE, '--on', '2016-06-30'], /No agreement is in force on 2016-06-30/],
  ['a day that is none', () => [...EXAMPLE, '--on', '2027-02-30'], /--on: Must be a calendar day/],
  ['an agreement that is not JSON', () => [...EXAMPLE, '--agreement', EXAMPLE[0]], /not valid JSON/],
  ['an output of no known format', () => [...EXAMPLE, '--output', join(folder, 'out.pdf')], /Add --format/],
  [
    'an output that is the input',
    () => [saved('own.csv', table()), '--output', join(folder, 'own.csv')],
    /would be overwritten/,
  ],
])('%s ends with status 2 and no verdict', async (_, args, cause) => {
  expect(await check(...args())).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});
