import fc from 'fast-check';
import { fitPattern, patternDoubts } from '../../src/files/patterns/fit';
import { readPattern, readPatterns } from '../../src/files/patterns/read';
import { atollRow, ATOLL_HEADER, msiOf, nsmaOf, panel } from './support/patterns';
import { cellOf } from './support/tables';

const read = (text: string, name?: string) => readPattern(Buffer.from(text), name);

test('MSI, NSMA and Atoll files of one antenna give one pattern', () => {
  const shape = fc.record({
    peakDeg: fc.integer({ min: -40, max: 40 }),
    widthDeg: fc.integer({ min: 20, max: 120 }),
    tiltDeg: fc.integer({ min: -5, max: 15 }),
  });
  const property = fc.property(shape.map(panel), (cuts) => {
    const expected = { name: 'panel', gainDbi: 17, pattern: { ...cuts, frequencyMHz: 1800 } };
    for (const text of [msiOf(cuts), nsmaOf(cuts), ATOLL_HEADER + atollRow('panel', cuts)])
      expect(read(text)).toEqual(expected);
  });
  fc.assert(property, { seed: 804, numRuns: 20 });
});

describe('an NSMA file', () => {
  const cuts = panel();

  test('counts its elevations upwards, and may leave out the half behind', () => {
    const vertical = Array.from({ length: 181 }, (_, at) => `${at - 90},${-Math.abs(at - 86) / 10},`).join('\n');
    const { pattern } = read(nsmaOf(cuts).replace(/PATCUT:,V[^]*/, `PATCUT:,EL ! front only\n${vertical}`));
    expect([pattern.verticalLossDb[4], pattern.verticalLossDb[356]]).toEqual([0, 0.8]);
  });

  test('gives the strongest of its co-polar cuts', () => {
    const other = (polarisation: string) =>
      nsmaOf(cuts).replace('ENDFIL:,EOF', nsmaOf(panel({ peakDeg: 40 })).replaceAll('V/V', polarisation));
    expect(read(other('H/H')).pattern.horizontalLossDb[40]).toBe(0);
    expect(read(other('V/H')).pattern.horizontalLossDb).toEqual(cuts.horizontalLossDb);
  });

  test.each([
    ['DBD/DBR', 19.15],
    ['', null],
  ])('in the units %j has the gain %s', (units, gainDbi) =>
    expect(read(nsmaOf(cuts).replace('DBI/DBR', units)).gainDbi).toBe(gainDbi),
  );

  test('that is cut off is refused', () => {
    expect(() => read(nsmaOf(cuts).split('\n').slice(0, -9).join('\n'))).toThrow(/announces 360 values/);
    expect(() => read(nsmaOf(cuts).replace(/PATCUT:,V[^]*/, ''))).toThrow(/no co-polar vertical cut/);
  });
});

test('an Atoll table holds many antennas, and names the line of a bad one', () => {
  const text = ATOLL_HEADER + atollRow('a', panel()) + atollRow('b', panel({ tiltDeg: 8 }));
  expect(readPatterns(Buffer.from(text.replaceAll('\t', ';').replaceAll('.', ',')))).toEqual([
    read(text, 'a'),
    read(text, 'b'),
  ]);
  expect(() => read(text)).toThrow(/holds 2 antennas/);
  expect(() => read(text.slice(0, -100), 'a')).toThrow(/Line 3: The pattern's vertical cut/);
});

test('a beam behind is turned round with its antenna, and refused without it', () => {
  expect(read(msiOf(panel({ peakDeg: 180, tiltDeg: 176 }))).pattern.verticalLossDb).toEqual(panel().verticalLossDb);
  expect(() => read(msiOf(panel({ tiltDeg: 176 })))).toThrow(/beam behind/);
});

test('a row is held against its pattern', async () => {
  const fit = async (changes: Record<string, string | undefined>, gainDbi: number | null = 17) =>
    fitPattern(await cellOf({ antenna_pattern: 'p', ...changes }), { gainDbi, cuts: panel() }).faults.map(
      ({ message }) => message,
    );
  expect(await fit({ downtilt_deg: '4', beamwidth_deg: '60', vertical_beamwidth_deg: '7' })).toEqual([]);
  expect(await fit({ beamwidth_deg: '90' })).toEqual([expect.stringMatching(/It is 90°, but the pattern "p" has 65°/)]);
  expect(await fit({ erp_dbw: undefined, tx_power_dbm: '46' }, null)).toEqual([
    expect.stringMatching(/states no gain/),
  ]);
});

test.each([
  [94, ''],
  [-6, ''],
  [4, '0'],
])('a pattern with %d° of tilt is doubted beside the tilt %j', async (tiltDeg, downtilt_deg) => {
  const cell = await cellOf({ antenna_pattern: 'p', downtilt_deg });
  expect(patternDoubts([[cell, { gainDbi: 17, cuts: panel({ tiltDeg }) }]])).toMatchObject([{ code: 'PATTERN_TILT' }]);
});
