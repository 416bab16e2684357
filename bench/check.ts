import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CELL_COLUMNS } from '../src/files/export/columns';
import { PLAIN, writeCsv } from '../src/files/export/csv';
import { seededSites } from './cells';
import { builtCommand, memoryProbe } from './command';

const ROOT = join(__dirname, '..');
const SHARED = join(ROOT, '../shared');
const USES = join(ROOT, 'examples/neighbour-uses.csv');
const SEED = 3;
const TARGET_MB = 1000;
const NEWLINE = 0x0a;

interface Case {
  title: string;
  targetS: number;
  /** Outside data that it needs. */
  needs?: string;
  args(folder: string): Promise<string[]>;
}

async function seededFile(folder: string, cellCount: number): Promise<string> {
  const rows = seededSites(Math.ceil(cellCount / 3), SEED).flatMap(({ country, location, cells }, site) =>
    cells.map((cell, at) => ({
      station: `S${site + 1}`,
      cell: { ...cell, name: String(at + 1), patternName: null },
      country,
      location,
      verdict: null,
    })),
  );
  const path = join(folder, `${cellCount}.csv`);
  writeFileSync(path, await writeCsv(CELL_COLUMNS, rows.slice(0, cellCount), PLAIN));
  return path;
}

const TERRAIN = join(SHARED, 'terrain/dted0');
const SAMPLE = join(SHARED, 'samples/norway-cells.csv');
const CASES: Case[] = [
  {
    title: '100,000 cells, no terrain',
    targetS: 12,
    args: async (folder) => [await seededFile(folder, 100_000), '--neighbour-uses', USES],
  },
  {
    title: '10,000 cells, DTED 0',
    targetS: 20,
    needs: TERRAIN,
    args: async (folder) => [await seededFile(folder, 10_000), '--neighbour-uses', USES, '--terrain', TERRAIN],
  },
  {
    title: 'norway-cells.csv, no terrain',
    targetS: 5,
    needs: SAMPLE,
    args: async () => [SAMPLE, '--neighbour-uses', join(SHARED, 'samples/neighbour-uses.csv')],
  },
];

/** The whole process, from its start until its last byte of JSON has been read. */
async function measure(args: string[], folder: string): Promise<{ seconds: number; peakMb: number; verdicts: number }> {
  const probe = memoryProbe(folder);
  const startMs = performance.now();
  const child = spawn(process.execPath, [builtCommand(), 'check', ...args, '--json'], {
    env: { ...process.env, ...probe.env },
  });
  let [lines, stderr] = [0, ''];
  child.stdout.on('data', (chunk: Buffer) => {
    for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++;
  });
  child.stderr.on('data', (chunk: Buffer) => (stderr += chunk));
  const [status] = await once(child, 'close');
  const seconds = (performance.now() - startMs) / 1000;
  if (status !== 0) throw new Error(`check ended with status ${status}:\n${stderr}`);
  // Each verdict has a line, and so has each bracket of the array.
  return { seconds, peakMb: probe.peakMb(), verdicts: lines - 2 };
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  try {
    for (const { title, targetS, needs, args } of CASES) {
      if (needs && !existsSync(needs)) {
        console.log(`check, ${title}: skipped, since ${needs} is absent`);
        continue;
      }
      const { seconds, peakMb, verdicts } = await measure(await args(folder), folder);
      const outcome = seconds <= targetS && peakMb < TARGET_MB ? 'met' : 'MISSED';
      const figures = `${verdicts} verdicts in ${seconds.toFixed(1)} s, peak ${Math.round(peakMb)} MB`;
      console.log(`check, ${title}: ${figures} (target ${targetS} s, under ${TARGET_MB} MB: ${outcome})`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
