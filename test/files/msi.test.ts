import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/engine/faults';
import { readPatternFolder } from '../../src/files/patterns/folder';
import { MAX_PATTERN_BYTES, readPattern } from '../../src/files/patterns/read';
import { describeWithShared, sharedPath } from '../support/shared';
import { scratchFolders, writeBelow } from '../support/terrain';

const folder = scratchFolders();
const WHOLE_DEGREES = Array.from({ length: 360 }, (_, at) => at);

/** A quarter of a dB for each degree from the peak. */
const lossAt = (angleDeg: number, peakDeg: number) => Math.abs(((angleDeg - peakDeg + 900) % 360) - 180) / 4;

function msi({
  name = 'Sør 65',
  angles = WHOLE_DEGREES,
  count = String(angles.length),
}: { name?: string; angles?: number[]; count?: string } = {}) {
  const cut = (peakDeg: number, leastDb: number) =>
    angles.map((angle) => `${angle.toFixed(1)} ${(lossAt(angle, peakDeg) + leastDb).toFixed(3)}`);
  const header = [`NAME ${name}`, 'FREQUENCY 1842.5', 'GAIN 15.5 dBd', 'TILT ELECTRICAL'];
  return [...header, `HORIZONTAL ${count}`, ...cut(30, 0.5), `VERTICAL ${count}`, ...cut(10, 0), ''].join('\n');
}
const read = (text: string) => readPattern(Buffer.from(text));
const CLEAN = {
  name: 'Sør 65',
  gainDbi: 17.65,
  pattern: {
    frequencyMHz: 1842.5,
    horizontalLossDb: WHOLE_DEGREES.map((angle) => lossAt(angle, 30)),
    verticalLossDb: WHOLE_DEGREES.map((angle) => lossAt(angle, 10)),
  },
};

test.each(['utf8', 'utf16le', 'utf16be', 'windows-1252'])(
  'reads %s, with and without a byte-order mark',
  (encoding) => {
    for (const addBOM of [false, true]) expect(readPattern(encode(msi(), encoding, { addBOM }))).toEqual(CLEAN);
  },
);

test.each<[string, string]>([
  ['CRLF and an end-of-file mark', `${msi().replaceAll('\n', '\r\n')}\x1a`],
  ['CR', msi().replaceAll('\n', '\r')],
  ['tabs, indents and blank lines', msi().replaceAll(' ', '\t').replaceAll('\n', ' \n\n  ')],
  ['decimal commas', msi().replaceAll('.', ',')],
  ['semicolons', msi().replace(/^(\S+) (.*)$/gm, '$1;$2;')],
  ['commas', msi().replace(/^(\S+) /gm, '$1,')],
  ['quoted fields', msi().replace(/^(\S+) (.*)$/gm, '"$1"\t"$2"')],
  ['lower-case keywords', msi().replace(/^[A-Z]+/gm, (word) => word.toLowerCase())],
  ['comments', `# Exported\nCOMMENT two lines\n2 ports, 45 degrees\n${msi()}COMMENT end`],
  ['no counts', msi({ count: '' })],
  ['a closing 360°', msi({ angles: [...WHOLE_DEGREES, 360], count: '360' })],
  ['angles from -180°', msi({ angles: WHOLE_DEGREES.map((angle) => angle - 180) }).replaceAll('-', '−')],
  ['uneven steps', msi({ angles: WHOLE_DEGREES.filter((angle) => angle < 40 || angle % 10 === 0) })],
])('reads a file with %s like a clean one', (_, text) => {
  expect(read(text)).toEqual(CLEAN);
});

test('keeps even steps other than 1°', () => {
  const halves = Array.from({ length: 720 }, (_, at) => at / 2);
  expect(read(msi({ angles: halves })).pattern.verticalLossDb).toEqual(halves.map((angle) => lossAt(angle, 10)));
});

test.each([
  ['GAIN 15', { gainDbi: 17.15 }],
  ['GAIN 17,5dBi', { gainDbi: 17.5 }],
  ['GAIN (dBi) 18', { gainDbi: 18 }],
  ['GAIN', { gainDbi: null }],
  ['FREQUENCY 1710 - 1880 MHz', { pattern: { frequencyMHz: 1795 } }],
  ['FREQUENCY 1.8 GHz', { pattern: { frequencyMHz: 1800 } }],
  ['FREQUENCY 900/1800', { pattern: { frequencyMHz: null } }],
  ['NAME', { name: null }],
])('reads "%s"', (line, expected) => {
  expect(read(msi().replace(new RegExp(`^${line.split(' ')[0]} .*`, 'm'), line))).toMatchObject(expected);
});

test.each<[string, string]>([
  ['', 'no HORIZONTAL line'],
  [msi().replace(/VERTICAL[^]*/, ''), 'no VERTICAL line'],
  [msi().replace(/359\.0 .*\n$/, ''), 'Line 366: VERTICAL announces 360 values, but 359 follow.'],
  [msi({ count: '' }).replace(/359\.0 .*\n$/, ''), 'Line 725: The VERTICAL cut has no value for 2° after 358°'],
  [msi({ angles: WHOLE_DEGREES.slice(0, 181) }), 'no value for 180° after 180°'],
  [msi().replace('\n2.0 7.500', '\n2.0 n/a'), 'Line 8: Expected an angle and a loss in dB, not "2.0 n/a".'],
  [msi().replace('\n2.0 7.500', '\n2,7'), 'Line 8: Expected an angle'],
  [msi().replace('\n2.0 7.500', '\n2.0 1e999'), 'Line 8: A loss must be at most'],
  [msi().replace('\n2.0 7.500', '\n400 7.5'), 'Line 8: An angle must be'],
  [msi().replace('\n2.0 7.500', '\n1.0 30'), 'Line 8: 1° already has another loss, on line 7.'],
  [msi().replace(/^([\d.]+) /gm, '$1 -'), 'looks like a gain'],
  [msi().replace('HORIZONTAL 360\n', ''), 'Line 5: This angle and loss belong to no cut'],
  [msi().replace('15.5 dBd', 'high'), 'Line 3: GAIN must be a number'],
  [msi() + msi(), 'Line 731: HORIZONTAL is already given on line 5.'],
  [msi().padEnd(MAX_PATTERN_BYTES + 1, '\n'), 'at most 1 MiB'],
])('refuses faulty file %#', (text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});

test('any damage gives a sound pattern or a refusal', () => {
  const sound = msi({ angles: WHOLE_DEGREES.filter((angle) => angle % 15 === 0) });
  const scrap = fc.oneof(
    fc.constantFrom('', '\n', '-', ',', '.', 'e9', '1e999', 'NaN', '\0', 'VERTICAL'),
    fc.nat(999).map(String),
    fc.string({ unit: 'binary' }),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(sound.length), fc.nat(6), scrap), { maxLength: 3 })
    .map((edits) =>
      Buffer.from(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sound)),
    );
  const property = fc.property(
    fc.oneof(
      damaged,
      damaged,
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    ),
    (bytes) => {
      let file;
      try {
        file = readPattern(bytes);
      } catch (error) {
        return error instanceof InputError;
      }
      const cutsAreSound = [file.pattern.horizontalLossDb, file.pattern.verticalLossDb].every(
        (cut) => cut.every(Number.isFinite) && Math.min(...cut) === 0,
      );
      return cutsAreSound && Number.isFinite((file.gainDbi ?? 0) + (file.pattern.frequencyMHz ?? 0));
    },
  );
  expect(fc.check(property, { seed: 1842, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) }).counterexample).toBeNull();
});

describe('a folder', () => {
  function folderOf(files: Record<string, string>) {
    const directory = folder();
    for (const [name, text] of Object.entries(files)) writeBelow(directory, name, text);
    return directory;
  }

  test('is keyed by file name, stem and NAME, where each points to one file', () => {
    const files = { 'a.msi': msi({ name: 'Twin' }), 'b.pln': msi({ name: 'Twin' }), 'b.txt': msi({ name: 'Single' }) };
    const patterns = readPatternFolder(folderOf({ ...files, 'README.txt': 'Horizontal cuts first', '._a.msi': '' }));
    expect([...patterns.keys()].sort()).toEqual(['Single', 'a', 'a.msi', 'b.pln', 'b.txt']);
    expect(patterns.get('Single')).toBe(patterns.get('b.txt'));
  });

  test('names every faulty file', () => {
    const directory = folderOf({ 'a.msi': '', 'b.txt': 'HORIZONTAL 360\nVERTICAL 360', 'c.msi': msi() });
    expect(() => readPatternFolder(directory)).toThrow(/^a.msi: .*\nb.txt: Line 1: /);
  });

  test('must exist and hold a pattern', () => {
    expect(() => readPatternFolder(join(folder(), 'none'))).toThrow('there is no such folder');
    expect(() => readPatternFolder(folder())).toThrow('holds no MSI, Planet, NSMA or Atoll pattern');
  });
});

describeWithShared("vendors' files", () => {
  const sample = (name: string) => readPattern(readFileSync(sharedPath('samples/antennas', name)));

  test('all read as they are', () => {
    const names = readdirSync(sharedPath('samples/antennas'));
    const patterns = readPatternFolder(sharedPath('samples/antennas'));
    expect(names.length).toBeGreaterThanOrEqual(7);
    for (const name of names) {
      expect(sample(name)).toMatchObject({
        gainDbi: expect.any(Number),
        pattern: { frequencyMHz: expect.any(Number) },
      });
      const { horizontalLossDb, verticalLossDb } = patterns.get(name)!.cuts;
      for (const cut of [horizontalLossDb, verticalLossDb]) expect([cut.length, Math.min(...cut)]).toEqual([360, 0]);
    }
  });

  test('the dual-beam antenna keeps its peak off the boresight, and its tilt', () => {
    const { gainDbi, pattern } = sample('AMB4520R8v06_1845_M45_04T_y1.msi');
    expect(gainDbi).toBe(19.02);
    expect([pattern.horizontalLossDb[0], pattern.horizontalLossDb[32], pattern.verticalLossDb[4]]).toEqual([
      7.08, 0, 0,
    ]);
  });
});
