import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { Beam } from '../../src/engine/antenna/beam';
import type { Antenna, AntennaPattern } from '../../src/engine/types';
import { readPattern } from '../../src/files/patterns/read';
import { writeCells } from '../../src/files/write-cells';
import { describeWithShared, sharedPath } from '../support/shared';
import { context, ROW } from './support/exports';

/** The antenna that another tool reads from the fixed fields alone. */
async function asWritten(antenna: Antenna): Promise<Antenna> {
  const { bytes } = await writeCells('hcm', [{ ...ROW, cell: { ...ROW.cell, patternName: 'P', antenna } }], context);
  const field = (first: number, last: number) => bytes.toString('latin1', 219 + first - 1, 219 + last).trim();
  return {
    heightM: 30,
    azimuthDeg: field(92, 96) === '' ? null : Number(field(92, 96)),
    mechanicalTiltDeg: -Number(field(97, 101)),
    horizontalCode: field(112, 118),
    verticalCode: field(119, 125),
  };
}

/** The most that the codes lose beyond the pattern, all round the horizon. */
async function understatedDb(antenna: Antenna) {
  const [exact, coded] = [new Beam(antenna), new Beam(await asWritten(antenna))];
  const bearingsDeg = Array.from({ length: 514 }, (_, at) => at * 0.7);
  const all = [-2.9, -1.1, 0, 0.6, 2.9].flatMap((depressionDeg) =>
    bearingsDeg.map((bearingDeg) => coded.lossDb(bearingDeg, depressionDeg) - exact.lossDb(bearingDeg, depressionDeg)),
  );
  return Math.max(...all);
}

function cut(axisDeg: number, widthDeg: number, mostDb: number, rippleDb: number) {
  return Array.from({ length: 360 }, (_, deg) => {
    const offDeg = ((deg - axisDeg + 540) % 360) - 180;
    return Math.min(12 * (offDeg / widthDeg) ** 2, mostDb + rippleDb * Math.sin(offDeg / 3));
  });
}

test('a sector keeps its direction and its electrical tilt', async () => {
  const pattern = { horizontalLossDb: cut(0, 65, 30, 0), verticalLossDb: cut(6, 7, 18, 0) };
  const written = await asWritten({ heightM: 30, azimuthDeg: 120, mechanicalTiltDeg: 2, pattern });
  expect(written).toMatchObject({
    azimuthDeg: 120,
    mechanicalTiltDeg: 2,
    verticalCode: expect.stringMatching(/^03\dPG1\d$/),
  });
  const beam = new Beam(written);
  expect(beam.lossDb(120, 8)).toBeCloseTo(0, 1);
  expect(beam.lossDb(120, 0)).toBeGreaterThan(12);
  expect(beam.lossDb(300, 0)).toBeGreaterThan(15);
});

test('the codes of any pattern understate it by at most half a decibel', async () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  const anyPattern = fc
    .tuple(
      fc.tuple(whole(-60, 60), whole(10, 200), whole(8, 45), whole(0, 8)),
      fc.tuple(whole(-5, 30), whole(2, 40), whole(8, 35), whole(0, 8)),
    )
    .map(([across, down]): AntennaPattern => ({ horizontalLossDb: cut(...across), verticalLossDb: cut(...down) }));
  await fc.assert(
    fc.asyncProperty(anyPattern, fc.option(whole(0, 359)), whole(-50, 150), async (pattern, azimuthDeg, tenthsDeg) => {
      const mechanicalTiltDeg = azimuthDeg === null ? null : tenthsDeg / 10;
      expect(await understatedDb({ heightM: 30, pattern, azimuthDeg, mechanicalTiltDeg })).toBeLessThan(0.501);
    }),
    { seed: 12, numRuns: 60 },
  );
});

describeWithShared("vendors' patterns", () => {
  test('are understated by at most half a decibel', async () => {
    const names = readdirSync(sharedPath('samples', 'antennas')).filter((name) => name.endsWith('.msi'));
    expect(names.length).toBeGreaterThan(3);
    for (const name of names) {
      const { pattern } = readPattern(readFileSync(sharedPath('samples', 'antennas', name)));
      for (const mechanicalTiltDeg of [0, 4]) {
        expect(await understatedDb({ heightM: 30, azimuthDeg: 30, mechanicalTiltDeg, pattern })).toBeLessThan(0.501);
      }
    }
  });
});
