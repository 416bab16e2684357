// Usage: npx tsx scripts/pack-curves.ts CURVES.csv
// The CSV holds Figures 1–24 of ITU-R P.1546-6 as: figure, frequency, time, zone, distance, then eight heights.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const source = process.argv[2];
if (!source) throw new Error('Name the CSV file of tabulated field strengths.');
const [header, ...rows] = readFileSync(source, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));

const figures: Record<string, number[][]> = {};
for (const [, frequencyMHz, timePercent, zone, , ...fields] of rows) {
  (figures[`${zone} ${frequencyMHz} MHz ${timePercent} %`] ??= []).push(fields.map(Number));
}
const curves = {
  source: 'Recommendation ITU-R P.1546-6, Figures 1–24: dB(µV/m) for 1 kW e.r.p. © ITU',
  heightsM: header.slice(5).map((name) => Number(name.slice(1))),
  distancesKm: rows.filter(([figure]) => figure === '1').map((row) => Number(row[4])),
  figures,
};
writeFileSync(join(__dirname, '../data/p1546-curves.json'), JSON.stringify(curves) + '\n');
