// Usage: npx tsx scripts/geography/pack.ts DIR
// Packs DIR's border, norway, sweden and sea.geojson (see extract.ts) into data/, and buffers the 6 and 9 km lines.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bufferEdge } from '../../src/engine/geography/buffer';
import type { LonLat } from '../../src/engine/geography/geodesy';
import { borderLine } from '../../src/engine/geography/lines';
import {
  LINE_FILES,
  type BorderFile,
  type CountriesFile,
  type LinesFile,
  type Packed,
  type SeaFile,
} from '../../src/engine/geography/shipped';

const FINE = 1e6;
const COARSE = 1e5;

const source = process.argv[2];
if (!source) throw new Error('Name the folder that holds the four GeoJSON files.');

function read<Coordinates>(name: string): Coordinates {
  return JSON.parse(readFileSync(join(source, `${name}.geojson`), 'utf8')).geometry.coordinates;
}

function write<File>(name: string, content: File): void {
  const licence = '© OpenStreetMap contributors, ODbL 1.0';
  writeFileSync(join(__dirname, `../../data/${name}.json`), JSON.stringify({ licence, ...content }) + '\n');
}

function pack(coordinates: LonLat[], unitsPerDeg: number): Packed {
  const whole = coordinates.map((point) => point.map((degrees) => Math.round(degrees * unitsPerDeg)));
  return whole.flatMap(([east, north], at) => {
    if (at === 0) return [east, north];
    const step = [east - whole[at - 1][0], north - whole[at - 1][1]];
    return step[0] === 0 && step[1] === 0 ? [] : step;
  });
}

/** Outer rings anticlockwise and islands clockwise. */
function withSeaOnLeft(ring: LonLat[], rank: number): LonLat[] {
  const area = ring.slice(1).reduce((sum, to, at) => sum + (ring[at][0] - to[0]) * (ring[at][1] + to[1]), 0);
  return area > 0 === (rank === 0) ? ring : ring.toReversed();
}

const outline = (name: string) => read<LonLat[][][]>(name).map(([outer]) => pack(outer, COARSE));
write<BorderFile>('border', { unitsPerDeg: FINE, border: pack(read('border'), FINE) });
write<CountriesFile>('countries', { unitsPerDeg: COARSE, rings: { NO: outline('norway'), SE: outline('sweden') } });
write<SeaFile>('sea', {
  unitsPerDeg: COARSE,
  rings: read<LonLat[][][]>('sea')
    .flatMap((polygon) => polygon.map(withSeaOnLeft))
    .map((ring) => pack(ring, COARSE))
    .filter((ring) => ring.length >= 8),
});

// The engine loads its data on first use, so this buffers the files written above.
for (const [lineKm, name] of LINE_FILES) {
  const line = (country: 'NO' | 'SE') => bufferEdge(borderLine(), lineKm, country).map((part) => pack(part, FINE));
  write<LinesFile>(name, { unitsPerDeg: FINE, lineKm, lines: { NO: line('NO'), SE: line('SE') } });
}
