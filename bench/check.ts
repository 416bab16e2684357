import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CELL_COLUMNS } from '../src/files/export/columns';
import { PLAIN, writeCsv } from '../src/files/export/csv';
import { seededSites } from './cells';
import { builtCommand, memoryProbe } from './command';
import { LAY_OUT, layOutRugged, ruggedBorderKm } from './rugged';

const ROOT = join(__dirname, '..');
const SHARED = join(ROOT, '../shared');
const USES = join(ROOT, 'examples/neighbour-uses.csv');
/** Version 0.1.0 (commit 9b17b69), built beside the checkout. */
const RELEASE = join(process.env.BORDERBAND_RELEASE ?? join(ROOT, '../release'), 'dist/cli/main.js');
const SEED = 3;
const TARGET_MB = 600;
const NEWLINE = 0x0a;

interface Case {
  title: string;
  /** How many times as fast as the release it should be. */
  targetRatio: number;
  rounds: number;
  /** Outside data that it needs. */
  needs?: string;
  args(folder: string): Promise<string[]>;
}

async function seededFile(folder: string, cellCount: number, borderKm?: [number, number]): Promise<string> {
  const rows = seededSites(Math.ceil(cellCount / 3), SEED, borderKm).flatMap(({ country, location, cells }, site) =>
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

function onMountains(cellCount: number): Case['args'] {
  return async (folder) => [
    await seededFile(folder, cellCount, ruggedBorderKm()),
    ...['--neighbour-uses', USES, '--terrain', layOutRugged(join(folder, 'rugged'))],
  ];
}

function onFlat(cellCount: number): Case['args'] {
  return async (folder) => [await seededFile(folder, cellCount), '--neighbour-uses', USES];
}

const SAMPLE = join(SHARED, 'samples/norway-cells.csv');
const CASES: Case[] = [
  { title: 'one cell, no terrain', targetRatio: 1, rounds: 7, args: onFlat(1) },
  { title: 'one cell, real mountains', targetRatio: 1, rounds: 7, needs: LAY_OUT, args: onMountains(1) },
  {
    title: 'norway-cells.csv, no terrain',
    targetRatio: 2,
    rounds: 3,
    needs: SAMPLE,
    args: async () => [SAMPLE, '--neighbour-uses', join(SHARED, 'samples/neighbour-uses.csv')],
  },
  { title: '1,500 cells, real mountains', targetRatio: 4, rounds: 3, needs: LAY_OUT, args: onMountains(1500) },
  { title: '100,000 cells, no terrain', targetRatio: 1, rounds: 1, args: onFlat(100_000) },
  { title: '15,000 cells, real mountains', targetRatio: 4, rounds: 1, needs: LAY_OUT, args: onMountains(15_000) },
];

interface Run {
  seconds: number;
  peakMb: number;
  verdicts: number;
}

/** The whole process, from its start until its last byte of JSON has been read. */
async function measure(command: string, args: string[], folder: string): Promise<Run> {
  const probe = memoryProbe(folder);
  const startMs = performance.now();
  const child = spawn(process.execPath, [command, 'check', ...args, '--json'], {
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

function median(runs: Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

/** This build and the release take turns, so that a busy machine slows them alike. */
async function compare({ title, targetRatio, rounds, args }: Case, folder: string): Promise<void> {
  const given = await args(folder);
  const [ours, released]: Run[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push(await measure(builtCommand(), given, folder));
    if (existsSync(RELEASE)) released.push(await measure(RELEASE, given, folder));
  }
  const { seconds, peakMb, verdicts } = median(ours);
  const memory = `peak ${Math.round(peakMb)} MB (target under ${TARGET_MB} MB)`;
  console.log(`check, ${title}: ${verdicts} verdicts in ${seconds.toFixed(2)} s, ${memory}`);
  if (released.length === 0) return;
  const ratio = median(released).seconds / seconds;
  const outcome = `target ${targetRatio}×: ${ratio >= targetRatio ? 'met' : 'MISSED'}`;
  console.log(`  Against the release (${median(released).seconds.toFixed(2)} s): ${ratio.toFixed(2)}× (${outcome})`);
}

export async function run(): Promise<void> {
  if (!existsSync(RELEASE)) console.log(`No ratios, since ${RELEASE} is absent. BORDERBAND_RELEASE names its folder.`);
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  try {
    for (const each of CASES) {
      if (!each.needs || existsSync(each.needs)) await compare(each, folder);
      else console.log(`check, ${each.title}: skipped, since ${each.needs} is absent`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
