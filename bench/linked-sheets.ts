// 100,000 cells in three linked sheets against the same in one CSV file, through the built command, without terrain.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ImportReport } from '../src/entities/import';
import { MAX_ROWS } from '../src/files/limits';
import { zipOf } from '../test/files/support/zip';
import { builtCommand } from './command';
import { createLargeHub, largeNetwork } from './large-hub';

const CELLS = Number(process.env.BENCH_CELLS ?? 100_000);
const TARGETS = { timeRatio: 2, memoryRatio: 1.3, refusalS: 1 };

type Sheets = Record<string, (string | number | null | undefined)[][]>;

const SITE = ['Site', 'Holder', 'Latitude', 'Longitude'];
const ANTENNA = ['Height (m)', 'Azimuth (°)', 'Beamwidth (°)', 'VBW (°)', 'Downtilt (°)'];
const CELL = ['Cell', 'Technology', 'Frequency (MHz)', 'Bandwidth (MHz)', 'ERP (dBW)', 'PCI', 'PSC'];

/** Each cell has a transmitter of its own, which is the most rows that a join can have. */
function network(): { flat: Sheets[string]; linked: Sheets } {
  const flat: Sheets[string] = [[...SITE, ...ANTENNA, ...CELL]];
  const linked: Sheets = {
    Sites: [SITE],
    Transmitters: [['Site', 'Transmitter', ...ANTENNA]],
    Cells: [['Transmitter', ...CELL]],
  };
  for (const { name, holderCode, location, cells } of largeNetwork(CELLS)) {
    const site = [name, holderCode, location.latitude, location.longitude];
    linked.Sites.push(site);
    cells.forEach(({ antenna: a, ...c }, at) => {
      const antenna = [a.heightM, a.azimuthDeg, a.beamwidthDeg, a.verticalBeamwidthDeg, a.downtiltDeg];
      const cell = [`${name}-${at}`, c.technology, c.centreMHz, c.bandwidthMHz, c.erpDbw, c.pci, c.scramblingCode];
      flat.push([...site, ...antenna, ...cell]);
      linked.Transmitters.push([name, `${name}_${at}`, ...antenna]);
      linked.Cells.push([`${name}_${at}`, ...cell]);
    });
  }
  return { flat, linked };
}

/** With shared texts and addresses, as Excel writes them. */
function workbookOf(sheets: Sheets): Promise<Buffer> {
  const texts = new Map<string, number>();
  const cellOf = (value: Sheets[string][number][number], address: string): string => {
    if (typeof value !== 'string') return value == null ? '' : `<c r="${address}"><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    return `<c r="${address}" t="s"><v>${texts.get(value)}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = names.map((name) => {
    const rows = sheets[name].map(
      (row, at) =>
        `<row r="${at + 1}">${row.map((value, column) => cellOf(value, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`,
    );
    return [`xl/${name}.xml`, `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`];
  });
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${id}.xml"/>`;
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((name) => relation(name, 'worksheet')).join('')}${relation('texts', 'sharedStrings')}</Relationships>`,
    'xl/texts.xml': `<sst>${[...texts.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ...(Object.fromEntries(parts) as Record<string, string>),
  });
}

/** Processor time counts every thread, and does not grow when the machine is busy with other work. */
function measure(
  folder: string,
  args: string[],
): { wallS: number; cpuS: number; peakMb: number; stdout: string; stderr: string } {
  const [probe, usageFile] = [join(folder, 'probe.cjs'), join(folder, 'usage')];
  const note = `require('node:fs').writeFileSync(${JSON.stringify(usageFile)}, JSON.stringify(process.resourceUsage()))`;
  writeFileSync(probe, `if (require('node:worker_threads').isMainThread) process.on('exit', () => ${note});`);
  const startMs = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['--require', probe, builtCommand(), ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const wallS = (performance.now() - startMs) / 1000;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(usageFile, 'utf8')) as NodeJS.ResourceUsage;
  return { wallS, cpuS: (userCPUTime + systemCPUTime) / 1e6, peakMb: (maxRSS * 1024) / 1e6, stdout, stderr };
}

const against = (value: number, target: number): string =>
  `${value.toFixed(2)} (target ${target}: ${value <= target ? 'met' : 'MISSED'})`;

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  try {
    const { flat, linked } = network();
    const files = { 'cells.csv': flat.map((row) => row.join()).join('\n'), 'linked.xlsx': await workbookOf(linked) };
    const figures: Record<'wallS' | 'cpuS' | 'peakMb', number>[] = [];
    for (const [name, content] of Object.entries(files)) {
      const database = join(folder, `${name}.sqlite`);
      writeFileSync(join(folder, name), content);
      await createLargeHub(0, database);
      const { stdout, stderr, ...own } = measure(folder, [
        'import',
        join(folder, name),
        '--database',
        database,
        '--json',
      ]);
      if (stdout === '' || (JSON.parse(stdout) as ImportReport).cells?.created !== flat.length - 1)
        throw new Error(`${name}: ${stderr}`);
      console.log(
        `${name}: ${flat.length - 1} cells in ${own.wallS.toFixed(1)} s, ${own.cpuS.toFixed(1)} s of processor, peak ${Math.round(own.peakMb)} MB`,
      );
      figures.push(own);
    }
    const ratioOf = (key: 'wallS' | 'cpuS' | 'peakMb'): number => figures[1][key] / figures[0][key];
    console.log(
      `Time ratio ${against(ratioOf('wallS'), TARGETS.timeRatio)}, by processor ${ratioOf('cpuS').toFixed(2)}`,
    );
    console.log(`Memory ratio ${against(ratioOf('peakMb'), TARGETS.memoryRatio)}`);

    const tooMany = Array.from({ length: MAX_ROWS + 1000 }, (_, at) => flat[at % flat.length]);
    writeFileSync(join(folder, 'long.xlsx'), await workbookOf({ Cells: tooMany }));
    const { wallS, cpuS, stderr } = measure(folder, ['check', join(folder, 'long.xlsx')]);
    if (!stderr.includes(`${MAX_ROWS} rows`)) throw new Error(`The long workbook was not refused: ${stderr}`);
    console.log(
      `Seconds to refuse ${tooMany.length} rows of XLSX: ${against(wallS, TARGETS.refusalS)}, by processor ${cpuS.toFixed(2)}`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
