// The built command, and a built server over HTTP, without terrain. Set TEST_POSTGRES_URL to measure on PostgreSQL.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { ImportReport } from '../src/entities/import';
import { CELL_COLUMNS, type ExportColumn } from '../src/files/export/columns';
import { PLAIN, writeCsv } from '../src/files/export/csv';
import { Client } from '../test/support/client';
import { createDatabase, POSTGRES_URL } from '../test/support/database';
import { ServeProcess } from '../test/support/process';
import { builtCommand, memoryProbe } from './command';
import { createLargeHub, largeNetwork, type LargeHubKeys } from './large-hub';

const [FEW_CELLS, MANY_CELLS] = [10_000, 100_000];
const TARGET_S = 60;
const TARGET_MB = 1000;
const POLL_MS = 100;
const FOLLOW = 'query ($id: ID!) { import(id: $id) { state report { cells { created changed unchanged } } } }';

interface Trial {
  folder: string;
  file: string;
  database: string;
  keys: LargeHubKeys;
}

interface Figures {
  seconds: number;
  peakMb: number;
  cells: ImportReport['cells'];
}

/** One country's, so that one key may send them all. */
async function fileOf(cellCount: number): Promise<Uint8Array> {
  const rows = largeNetwork(2.5 * cellCount)
    .filter(({ country }) => country === 'NO')
    .flatMap(({ name, cells, ...station }) =>
      cells.map((cell, at) => ({
        ...station,
        station: name,
        cell: { ...cell, name: String(at + 1), patternName: null },
        verdict: null,
      })),
    );
  const holder: ExportColumn = { header: 'holder', valueOf: ({ holderCode }) => holderCode };
  return writeCsv([holder, ...CELL_COLUMNS], rows.slice(0, cellCount), PLAIN);
}

function print(title: string, cellCount: number, outcome: 'created' | 'unchanged', figures: Figures): void {
  const { seconds, peakMb, cells } = figures;
  if (cells?.[outcome] !== cellCount) throw new Error(`${title} gave ${JSON.stringify(cells)} of ${cellCount} cells.`);
  const met = seconds <= TARGET_S && peakMb < TARGET_MB ? 'met' : 'MISSED';
  const target = cellCount === MANY_CELLS ? ` (target ${TARGET_S} s, under ${TARGET_MB} MB: ${met})` : '';
  console.log(
    `${title}: ${cellCount} cells ${outcome} in ${seconds.toFixed(1)} s, peak ${Math.round(peakMb)} MB${target}`,
  );
}

/** The whole process, from its start to its end. */
async function byCommand({ folder, file, database }: Trial): Promise<Figures> {
  const probe = memoryProbe(folder);
  const args = [builtCommand(), 'import', file, '--database', database, '--json'];
  const startMs = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, ...probe.env } });
  const seconds = (performance.now() - startMs) / 1000;
  return { seconds, peakMb: probe.peakMb(), cells: (JSON.parse(stdout) as ImportReport).cells };
}

/** From the first byte sent until the import reads as ended. Each question about it is timed too. */
async function overHttp({ folder, file, database, keys }: Trial): Promise<Figures & { answersMs: number[] }> {
  const probe = memoryProbe(folder);
  const server = new ServeProcess(database, { main: builtCommand(), env: probe.env });
  try {
    const url = await server.listening;
    const client = new Client(() => url, keys.administrations.NO);
    const startMs = performance.now();
    const response = await client.fetch('/imports', { method: 'POST', body: readFileSync(file) });
    const { id } = (await response.json()) as { id: string };
    for (const answersMs: number[] = []; ; await setTimeout(POLL_MS)) {
      const askedMs = performance.now();
      const { state, report } = (await client.run(FOLLOW, { id })).import;
      answersMs.push(Math.round(performance.now() - askedMs));
      if (state === 'RUNNING') continue;
      const seconds = (performance.now() - startMs) / 1000;
      await server.stop();
      return { seconds, peakMb: probe.peakMb(), cells: report?.cells, answersMs: answersMs.sort((a, b) => a - b) };
    }
  } finally {
    await server.stop();
  }
}

async function onEmptyHub(folder: string, file: string, work: (trial: Trial) => Promise<void>): Promise<void> {
  const { location, drop } = await createDatabase();
  try {
    await work({ folder, file, database: location, keys: await createLargeHub(0, location) });
  } finally {
    await drop();
  }
}

export async function run(): Promise<void> {
  console.log(`A CSV file into ${POSTGRES_URL ? 'PostgreSQL' : 'SQLite'}`);
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  const file = join(folder, 'cells.csv');
  try {
    for (const cellCount of [FEW_CELLS, MANY_CELLS]) {
      writeFileSync(file, await fileOf(cellCount));
      await onEmptyHub(folder, file, async (trial) => {
        print('import', cellCount, 'created', await byCommand(trial));
        print('import again', cellCount, 'unchanged', await byCommand(trial));
      });
      await onEmptyHub(folder, file, async (trial) => {
        const { answersMs, ...figures } = await overHttp(trial);
        print('POST /imports', cellCount, 'created', figures);
        const [medianMs, slowestMs] = [answersMs[answersMs.length >> 1], answersMs.at(-1)];
        console.log(`  meanwhile ${answersMs.length} queries: median ${medianMs} ms, slowest ${slowestMs} ms`);
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
