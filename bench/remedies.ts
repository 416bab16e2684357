import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openTerrain } from '../src/compute/terrain/open';
import { AGREEMENT_2016 } from '../src/engine/agreement/agreement';
import type { Situation } from '../src/engine/agreement/limits';
import { destination, distanceAndBearing } from '../src/engine/geography/geodesy';
import { borderLengthKm, pointOnBorder } from '../src/engine/geography/geography';
import { planRemedies } from '../src/engine/remedies/library';
import type { AntennaPattern, Cell, Location, Terrain } from '../src/engine/types';
import { CELL_COLUMNS } from '../src/files/export/columns';
import { PLAIN, writeCsv } from '../src/files/export/csv';
import { readCells } from '../src/files/read-cells';
import { Dice, placeInCountry } from './cells';
import { builtCommand, memoryProbe } from './command';
import { plainLeastLoss, plainVerdict } from './plain-remedies';

const EXAMPLES = join(__dirname, '../examples/remedies');
const RUGGED = join(__dirname, '../../shared/terrain/rugged/lay-out.cjs');
/** Inside the rugged tiles, with room for the paths. */
const RUGGED_LATITUDES = { min: 60.6, max: 64.4 };
const ON = '2027-03-01';
const CARRIER = { technology: 'LTE', centreMHz: 1825, bandwidthMHz: 20 } as const;
const PREFERENTIAL_PCI = 0;
const TARGET_MB = 1000;

type Neighbour = 'LTE' | 'GSM';
type Station = { location: Location; cells: Cell[] };

const outcome = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

function facing(technology: Neighbour): Situation {
  return { on: ON, agreements: [AGREEMENT_2016], country: 'NO', neighbourUses: [{ ...CARRIER, technology }] };
}

/** A made-up panel with 2° of electrical tilt, and side lobes. */
const PANEL: AntennaPattern = {
  horizontalLossDb: Array.from({ length: 360 }, (_, deg) => Math.min(12 * (Math.min(deg, 360 - deg) / 65) ** 2, 30)),
  verticalLossDb: Array.from({ length: 360 }, (_, deg) => {
    const offDeg = ((deg + 178) % 360) - 180;
    return Math.min(12 * (offDeg / 7) ** 2, 20 + 5 * Math.cos(offDeg));
  }),
};

/** Three-sector masts in Norway, within `reachKm` of the border. */
function* madeUpStations(seed: number, reachKm: number, pattern?: AntennaPattern): Generator<Station> {
  const dice = new Dice(seed);
  const nearBorder = (): Location =>
    destination(pointOnBorder(dice.between(0, borderLengthKm())), dice.between(0, 360), dice.between(1, reachKm));
  for (;;) {
    const { country, location } = placeInCountry(nearBorder);
    const [heightM, erpDbw] = [dice.pick([24, 30, 42, 60]), dice.whole(28, 36)];
    const [firstDeg, firstPci] = [dice.whole(0, 119), 3 * dice.whole(0, 167)];
    const beam = pattern ? { pattern } : { verticalBeamwidthDeg: 7, downtiltDeg: dice.whole(0, 4) };
    const cells = [0, 1, 2].map((at) => {
      const antenna = { heightM, azimuthDeg: firstDeg + 120 * at, ...beam };
      return { ...CARRIER, erpDbw, pci: firstPci + at, antenna };
    });
    if (country === 'NO') yield { location, cells };
  }
}

function failingIn({ location, cells }: Station, situation: Situation, terrain?: Terrain): Cell[] {
  return cells.filter(
    (cell) => plainVerdict({ location, situation, terrain }, cell).status === 'COORDINATION_REQUIRED',
  );
}

/** Takes stations until so many cells fail, and then stations that pass until there are so many cells. */
function networkOf(
  stations: Iterable<Station>,
  size: { failing: number; cells: number },
  failing: (station: Station) => number,
): Station[] {
  const [over, under]: Station[][] = [[], []];
  let failingCount = 0;
  for (const station of stations) {
    const count = failing(station);
    if (count === 0) under.push(station);
    else if (failingCount + count <= size.failing) {
      over.push(station);
      failingCount += count;
    }
    if (failingCount === size.failing && 3 * (over.length + under.length) >= size.cells) break;
  }
  return [...over, ...under].slice(0, Math.max(over.length, Math.ceil(size.cells / 3)));
}

function measureQuality(title: string, stations: Station[], neighbour: Neighbour): void {
  const situation = facing(neighbour);
  const plain = stations.flatMap((station) =>
    failingIn(station, situation).map((cell) =>
      plainLeastLoss({ location: station.location, situation }, cell, PREFERENTIAL_PCI),
    ),
  );
  const plainShare = plain.reduce((sum, share) => sum + share, 0) / plain.length;
  const { totals } = planRemedies({
    stations,
    neighbourUses: situation.neighbourUses,
    on: ON,
    marginDb: 0,
    maxLostShare: 1,
  });
  const [lost, alone, least] = [totals.meanLostShare, totals.powerAloneLostShare, plainShare].map(
    (share) => 100 * (share ?? NaN),
  );
  console.log(
    `${title}, against ${neighbour}: ${totals.cellsCleared} of ${plain.length} cleared, losing ${lost.toFixed(1)} %; ` +
      `plain search ${least.toFixed(1)} %, power alone ${alone.toFixed(1)} % (target within one point: ${outcome(lost <= least + 1)})`,
  );
}

async function readStations(path: string): Promise<Station[]> {
  return (await readCells(readFileSync(path), { agreement: AGREEMENT_2016 })).stations;
}

/** Counts the new codes that have a twin within 30 km. All the cells are on one carrier. */
function clashesMade(before: Station[], after: Station[]): number {
  const users = after.flatMap(({ location, cells }, site) =>
    cells.map(({ pci }, at) => ({ location, pci, isNew: pci !== before[site].cells[at].pci })),
  );
  const clash = (a: (typeof users)[number], b: typeof a): boolean =>
    a.pci === b.pci && a !== b && distanceAndBearing(a.location, b.location).distanceKm <= 30;
  return users.filter((a) => a.isNew && users.some((b) => clash(a, b))).length;
}

/** The whole command, from its start until it has written the network. */
async function measureCommand(
  folder: string,
  title: string,
  stations: Station[],
  neighbour: Neighbour,
  terrain?: string,
): Promise<number> {
  const [input, output] = [join(folder, 'cells.csv'), join(folder, 'cleared.csv')];
  const rows = stations.flatMap(({ location, cells }, site) =>
    cells.map((cell, at) => ({
      station: `S${site}`,
      cell: { ...cell, name: String(at), patternName: null },
      country: 'NO' as const,
      location,
      verdict: null,
    })),
  );
  writeFileSync(input, await writeCsv(CELL_COLUMNS, rows, PLAIN));
  const uses = join(EXAMPLES, `uses-${neighbour.toLowerCase()}.csv`);
  const flags = ['--neighbour-uses', uses, '--on', ON, ...(terrain ? ['--terrain', terrain] : [])];
  const command = (args: string[], env = {}): string =>
    execFileSync(process.execPath, [builtCommand(), ...args, ...flags], {
      env: { ...process.env, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: 'pipe',
    });
  const probe = memoryProbe(folder);
  const startMs = performance.now();
  const { totals } = JSON.parse(command(['remedy', input, '--max-loss=100', '--json', '--output', output], probe.env));
  const seconds = (performance.now() - startMs) / 1000;

  const failsIn = (path: string): boolean[] => {
    command(['check', path, '--output', join(folder, 'checked.csv')]);
    return readFileSync(join(folder, 'checked.csv'), 'utf8')
      .split('\n')
      .map((line) => line.includes('COORDINATION_REQUIRED'));
  };
  const [before, after] = [failsIn(input), failsIn(output)];
  const harmed = after.filter((fails, at) => fails && !before[at]).length;
  const clashes = clashesMade(stations, await readStations(output));
  console.log(
    `${title}, against ${neighbour}: ${totals.cellsFailing} of ${rows.length} cells fail, and ${after.filter(Boolean).length} afterwards. ` +
      `${seconds.toFixed(1)} s, peak ${Math.round(probe.peakMb())} MB; ${clashes} clashes made, ${harmed} cells harmed ` +
      `(target none, under ${TARGET_MB} MB: ${outcome(clashes + harmed === 0 && probe.peakMb() < TARGET_MB)})`,
  );
  return seconds;
}

function flatNetwork(
  seed: number,
  neighbour: Neighbour,
  size: { failing: number; cells: number },
  pattern?: AntennaPattern,
): Station[] {
  const situation = facing(neighbour);
  return networkOf(madeUpStations(seed, 50, pattern), size, (station) => failingIn(station, situation).length);
}

export async function quality(): Promise<void> {
  for (const neighbour of ['LTE', 'GSM'] as const) {
    const size = { failing: 30, cells: 150 };
    measureQuality('The example', await readStations(join(EXAMPLES, 'cells.csv')), neighbour);
    measureQuality('Along the whole border', flatNetwork(1, neighbour, size), neighbour);
    measureQuality('With patterns', flatNetwork(2, neighbour, size, PANEL), neighbour);
  }
}

export async function speed(folder: string): Promise<void> {
  for (const neighbour of ['LTE', 'GSM'] as const) {
    const seconds = await measureCommand(
      folder,
      'No terrain',
      flatNetwork(3, neighbour, { failing: 1000, cells: 10_000 }),
      neighbour,
    );
    console.log(`  target 20 s: ${outcome(seconds <= 20)}`);
    if (neighbour === 'GSM') continue;
    const large = await measureCommand(
      folder,
      'Ten times as many',
      flatNetwork(3, neighbour, { failing: 10_000, cells: 100_000 }),
      neighbour,
    );
    console.log(`  ${(large / seconds).toFixed(1)} times the time, target 12: ${outcome(large <= 12 * seconds)}`);
  }
}

export async function rugged(folder: string): Promise<void> {
  if (!existsSync(RUGGED)) return console.log(`Rugged terrain: skipped, since ${RUGGED} is absent`);
  const tiles = join(folder, 'rugged');
  execFileSync(process.execPath, [RUGGED, tiles]);
  const terrain = await openTerrain(tiles);
  const situation = facing('GSM');
  const onTiles = function* (): Generator<Station> {
    for (const station of madeUpStations(4, 15)) {
      const { latitude } = station.location;
      if (latitude > RUGGED_LATITUDES.min && latitude < RUGGED_LATITUDES.max) yield station;
    }
  };
  const stations = networkOf(
    onTiles(),
    { failing: 200, cells: 600 },
    (station) => failingIn(station, situation, terrain).length,
  );
  console.log(
    `  target 60 s: ${outcome((await measureCommand(folder, 'Rugged terrain', stations, 'GSM', tiles)) <= 60)}`,
  );
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));
  try {
    for (const measure of [quality, speed, rugged]) await measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
