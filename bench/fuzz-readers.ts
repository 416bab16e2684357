// Damages sound files at random. A reader may accept or refuse each, but must not crash, hang or run away with memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../src/engine/faults';
import { Archive } from '../src/files/formats/archive';
import { parseMapping } from '../src/files/parse-mapping';
import { readPatterns } from '../src/files/patterns/read';
import { previewFile } from '../src/files/preview';
import { ATOLL_HEADER, atollRow, nsmaOf, panel } from '../test/files/support/patterns';
import { read } from '../test/files/support/tables';
import { zipOf } from '../test/files/support/zip';

const RUNS = Number(process.env.FUZZ_RUNS ?? 2000);
const SLOWEST_S = 2;
const PIECES = [
  '',
  '"',
  ',',
  ';',
  '\n',
  '\t',
  '<',
  '>',
  '0',
  '-1',
  '999999999',
  '1e308',
  'NaN',
  '\0',
  '__proto__',
  'constructor',
  'Name',
  'Site',
  ' table:number-rows-repeated="9999" ',
  'PATCUT:,V\n',
  'ø'.repeat(300),
];

let seed = 2026;
function below(count: number): number {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((seed / 2 ** 32) * count);
}

/** Replaces whole words and numbers as often as single bytes, so that most files get past the parser of their format. */
function damaged(text: string): string {
  let result = text;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const words = [...result.matchAll(result.includes('<') ? /(?<=[>"])[\w .()]+(?=[<"])/g : /[\p{L}\d.-]+/gu)];
    const word = below(3) > 0 ? words[below(words.length)] : undefined;
    const [at, length] = word ? [word.index, word[0].length] : [below(result.length), below(30)];
    const piece = below(3) === 0 ? (words[below(words.length)]?.[0] ?? '') : PIECES[below(PIECES.length)];
    result = result.slice(0, at) + piece + result.slice(at + length);
  }
  return result;
}

const fixture = (name: string): Buffer => readFileSync(join(__dirname, '../test/fixtures/exports', name));

async function partsOf(name: string, wanted: RegExp): Promise<Record<string, string>> {
  const archive = await Archive.open(fixture(name));
  const parts: Record<string, string> = {};
  for (const path of archive.paths.filter((each) => wanted.test(each))) {
    const chunks: Buffer[] = [];
    await archive.stream(path, (chunk) => chunks.push(chunk) < 0);
    parts[path] = Buffer.concat(chunks).toString();
  }
  return parts;
}

async function readAndPreview(bytes: Buffer): Promise<unknown> {
  await previewFile(bytes, { kind: 'CELLS' });
  return read(bytes);
}

function zipped(parts: Record<string, string>): () => Promise<unknown> {
  const paths = Object.keys(parts);
  return async () => {
    const path = paths[below(paths.length)];
    const bytes = await zipOf({ ...parts, [path]: damaged(parts[path]) });
    if (below(10) === 0) bytes[below(bytes.length)] = below(256);
    return readAndPreview(bytes);
  };
}

export async function run(): Promise<void> {
  const tables = [
    'tilt-tenths',
    'utm-zone',
    'shared-channel',
    'sector-rows',
    'technology-names',
    'nordic-headers',
    'rs-power',
  ];
  const texts = tables.map((name) => fixture(`${name}.csv`).toString());
  const [nsma, atoll] = [nsmaOf(panel()), ATOLL_HEADER + atollRow('a', panel()) + atollRow('b', panel())];
  const mapping = { columns: { Site: 'station' }, set: { pci: '7' }, crs: 'EPSG:25833' };
  const trials: Record<string, () => unknown> = {
    ods: zipped(await partsOf('linked-sheets.ods', /^content\.xml$/)),
    'linked xlsx': zipped(await partsOf('linked-sheets.xlsx', /^xl\//)),
    'linked csv': zipped({
      'Sites.csv': 'Name,WKT\nA,POINT (12.28 60.2)\nB,POINT (12.2 60.3)\n',
      'Transmitters.csv': 'Site,Transmitter,Height,Azimuth,Tilt\nA,A1,40,80,4\nB,B1,30,0,2\n',
      'LTE.csv': 'Name,Transmitter,Channel,BW,EIRP\nx,A1,1450,20M0G7W,62 dBm\ny,B1,6300,10,1 kW\n',
    }),
    csv: () => readAndPreview(Buffer.from(damaged(texts[below(texts.length)]))),
    nsma: () => readPatterns(Buffer.from(damaged(nsma))),
    atoll: () => readPatterns(Buffer.from(damaged(atoll))),
    mapping: () => {
      const pairs = Object.entries(mapping).map(([key, value]) => [
        key,
        typeof value === 'string'
          ? damaged(value)
          : Object.fromEntries(
              Object.entries(value).map((pair) => pair.map((each) => (below(3) ? each : damaged(each)))),
            ),
      ]);
      return read(texts[0], parseMapping(Object.fromEntries(pairs.filter(() => below(2) === 0))));
    },
  };
  for (const [name, trial] of Object.entries(trials)) {
    let [refused, slowestS] = [0, 0];
    for (let done = 0; done < RUNS; done++) {
      const [start, startSeed] = [process.cpuUsage(), seed];
      try {
        await trial();
      } catch (error) {
        if (!(error instanceof InputError))
          throw new Error(`${name} crashed from the seed ${startSeed}`, { cause: error });
        refused++;
      }
      const { user, system } = process.cpuUsage(start);
      slowestS = Math.max(slowestS, (user + system) / 1e6);
    }
    const peakMb = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
    console.log(
      `${name}: ${RUNS - refused} read, ${refused} refused, slowest ${slowestS.toFixed(2)} s of processor, peak ${peakMb} MB`,
    );
    if (slowestS > SLOWEST_S) throw new Error(`${name} took over ${SLOWEST_S} s on one file.`);
  }
}
