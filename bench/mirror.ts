// A nightly mirror and the exports of a whole network, through the built command and without terrain.
// Set BASELINE_COMMAND to the dist/cli/main.js of another build to measure against its import, turn about.
// Set TEST_POSTGRES_URL to measure on PostgreSQL.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { EXPORT_FORMAT_NAMES } from '../src/files/export/formats';
import { createDatabase } from '../test/support/database';
import { seededSites } from './cells';
import { builtCommand, memoryProbe } from './command';
import { against, DATABASE_KIND, percentile } from './serving';

const CELLS = 100_000;
const CHANGED_ONE_IN = 100;
const ROUNDS = 3;
const TARGET_RATIO = 1.2;
const TARGET_EXPORT_MB = 450;
const HOLDER = ['--holder', 'made-up'];
const LICENCES = 'country,holder,name,low_mhz,high_mhz\nNO,made-up,Made-up Mobil,1805,1880\n';
const HEADER =
  'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,pci,azimuth_deg,vertical_beamwidth_deg,downtilt_deg';

type Command = (...args: string[]) => Promise<{ seconds: number; peakMb: number; stdout: string }>;

/** Gives the file of each night. In each, one cell in a hundred has another power than the night before. */
function nightlyFiles(): (night: number) => string {
  const rows = seededSites(CELLS, 7)
    .filter(({ country }) => country === 'NO')
    .flatMap(({ location, cells }, site) => cells.map((cell, sector) => ({ site, sector, location, cell })))
    .slice(0, CELLS);
  return (night) => {
    const lines = rows.map(({ site, sector, location, cell: { erpDbw, pci, antenna } }, at) => {
      const power = erpDbw - (at % CHANGED_ONE_IN === 0 ? night : 0);
      const beam = [antenna.azimuthDeg, antenna.verticalBeamwidthDeg, antenna.downtiltDeg];
      const numbers = [location.latitude, location.longitude].map((each) => each.toFixed(6));
      return [
        `S${site}`,
        sector + 1,
        ...numbers,
        'LTE',
        1830,
        20,
        power.toFixed(1),
        antenna.heightM.toFixed(1),
        pci,
        ...beam.map((each) => each?.toFixed(1)),
      ].join();
    });
    return [HEADER, ...lines].join('\n');
  };
}

/** Runs `work` with a hub that holds the first night's file. Each command is timed as a whole process. */
async function withNetwork(main: string, folder: string, work: (command: Command) => Promise<void>): Promise<void> {
  const { location, drop } = await createDatabase();
  const command: Command = async (...args) => {
    const probe = memoryProbe(folder);
    const options = { cwd: folder, env: { ...process.env, ...probe.env }, maxBuffer: 1 << 26 };
    const startMs = performance.now();
    const { stdout } = await promisify(execFile)(process.execPath, [main, ...args, '--database', location], options);
    return { seconds: (performance.now() - startMs) / 1000, peakMb: probe.peakMb(), stdout };
  };
  try {
    await command('import', 'licences.csv', '--kind', 'licences');
    await command('import', 'first.csv', ...HOLDER);
    await work(command);
  } finally {
    await drop();
  }
}

async function timedImport(command: Command, changed: number, ...args: string[]): Promise<number> {
  const { seconds, stdout } = await command('import', ...args, ...HOLDER, '--json');
  const { cells } = JSON.parse(stdout);
  if (cells.changed !== changed || cells.unchanged !== CELLS - changed)
    throw new Error(`It gave ${JSON.stringify(cells)}.`);
  return seconds;
}

export async function run(): Promise<void> {
  const baseline = process.env.BASELINE_COMMAND;
  console.log(`${CELLS} cells on ${DATABASE_KIND}; medians of ${ROUNDS} rounds`);
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  const fileOf = nightlyFiles();
  writeFileSync(join(folder, 'licences.csv'), LICENCES);
  writeFileSync(join(folder, 'first.csv'), fileOf(0));

  const compare = async (own: Command, importAgain: () => Promise<number>): Promise<void> => {
    const rounds: number[][] = [];
    for (let night = 1; night <= ROUNDS; night++) {
      writeFileSync(join(folder, 'night.csv'), fileOf(night));
      const mirrorS = await timedImport(own, CELLS / CHANGED_ONE_IN, 'night.csv', '--mirror');
      const againS = await importAgain();
      rounds.push([mirrorS, againS, mirrorS / againS]);
    }
    const [mirrorS, againS, ratio] = [0, 1, 2].map((at) =>
      percentile(
        rounds.map((round) => round[at]),
        50,
      ),
    );
    console.log(
      `A mirror with 1 % changed: ${mirrorS.toFixed(1)} s, against ${againS.toFixed(1)} s for ${baseline ? "the baseline's" : 'an'} import`,
      `of an unchanged file: ${ratio.toFixed(2)}× ${against(`at most ${TARGET_RATIO}×`, ratio <= TARGET_RATIO)}`,
    );
  };

  try {
    await withNetwork(builtCommand(), folder, async (own) => {
      if (baseline)
        await withNetwork(baseline, folder, (other) => compare(own, () => timedImport(other, 0, 'first.csv')));
      else await compare(own, () => timedImport(own, 0, 'night.csv'));
      for (const format of EXPORT_FORMAT_NAMES) {
        const { seconds, peakMb } = await own('export', ...HOLDER, '--format', format, '--output', 'export');
        console.log(
          `export as ${format}: ${(statSync(join(folder, 'export')).size / 1e6).toFixed(0)} MB in ${seconds.toFixed(1)} s,`,
          `peak ${Math.round(peakMb)} MB ${against(`under ${TARGET_EXPORT_MB} MB`, peakMb < TARGET_EXPORT_MB)}`,
        );
      }
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
