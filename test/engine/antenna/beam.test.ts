import { readFileSync } from 'node:fs';
import { awkwardAntenna } from '../../../bench/awkward-cells';
import { Dice } from '../../../bench/cells';
import { Beam } from '../../../src/engine/antenna/beam';
import type { Antenna } from '../../../src/engine/types';
import { describeWithShared, sharedPath } from '../../support/shared';

const beam = (antenna: Partial<Antenna>) => new Beam({ heightM: 30, ...antenna });

describe('a beam from beamwidths', () => {
  test('loses nothing without an azimuth or a vertical beamwidth', () => {
    expect(beam({ beamwidthDeg: 30, downtiltDeg: 6 }).lossDb(123, 40)).toBe(0);
  });

  test('is 3 dB down at half its width, 65° by default, on either side of north', () => {
    expect(beam({ azimuthDeg: 350 }).lossDb(22.5, 0)).toBeCloseTo(3, 9);
    expect(beam({ azimuthDeg: 10, beamwidthDeg: 90 }).lossDb(325, 0)).toBeCloseTo(3, 9);
  });

  test('tilts down electrically at every bearing', () => {
    const tilted = beam({ verticalBeamwidthDeg: 8, downtiltDeg: 4 });
    expect([tilted.lossDb(0, 4), tilted.lossDb(180, 4), tilted.lossDb(90, 0)]).toEqual([0, 0, 3]);
  });

  test('loses at most 25 dB sideways, 20 dB vertically and 25 dB in all', () => {
    const sector = beam({ azimuthDeg: 0, verticalBeamwidthDeg: 7 });
    expect([sector.lossDb(180, 0), sector.lossDb(0, 60), sector.lossDb(65, 60)]).toEqual([25, 20, 25]);
  });

  test('tilts mechanically down in front, not at all to the sides, and up behind', () => {
    const tilted = beam({ azimuthDeg: 90, beamwidthDeg: 360, verticalBeamwidthDeg: 10, mechanicalTiltDeg: 5 });
    expect(tilted.lossDb(90, 5)).toBeCloseTo(0, 9);
    expect(tilted.lossDb(180, 0)).toBeCloseTo(0.75, 9);
    expect(tilted.lossDb(270, -5)).toBeCloseTo(3, 9);
    expect(tilted.lossDb(270, 0)).toBeCloseTo(6, 9);
  });
});

describe('a beam from a pattern', () => {
  const pattern = { horizontalLossDb: [0, 10, 30, 20], verticalLossDb: [0, 18, 40, 9] };

  test('reads clockwise from the boresight and downwards from the horizon, between samples', () => {
    const sector = beam({ azimuthDeg: 100, pattern });
    expect([sector.lossDb(145, 0), sector.lossDb(55, 0)]).toEqual([5, 10]);
    expect(sector.lossDb(100, 10)).toBeCloseTo(2, 9);
    expect(sector.lossDb(100, -10)).toBeCloseTo(1, 9);
  });

  test('adds the cuts up to the largest horizontal loss', () => {
    const sector = beam({ azimuthDeg: 0, pattern });
    expect([sector.lossDb(90, 45), sector.lossDb(180, 45)]).toEqual([19, 30]);
  });

  test('uses only the vertical cut without an azimuth', () => {
    expect(beam({ pattern }).lossDb(180, 45)).toBe(9);
  });
});

describe('a beam from HCM codes', () => {
  const behindDb = -20 * Math.log10(0.06);

  test('with TA multiplies its planes down to 40 dB, and leaves only the vertical one straight down', () => {
    const coded = beam({ azimuthDeg: 0, horizontalCode: '033EA06', verticalCode: '065TA20', downtiltDeg: 2 });
    expect(coded.lossDb(33, 8.5)).toBeCloseTo(5.94, 2);
    expect(coded.lossDb(180, 2)).toBeCloseTo(24.27, 2);
    expect(coded.lossDb(180, 90)).toBeCloseTo(-20 * Math.log10(0.2), 9);
  });

  test('with P? is tilted by its letter, and further by the downtilt', () => {
    const panel = { azimuthDeg: 0, horizontalCode: '033EA06', verticalCode: '050PF03' };
    expect([beam(panel).lossDb(0, 5), beam({ ...panel, downtiltDeg: 2 }).lossDb(0, 7)]).toEqual([0, 0]);
    expect(beam(panel).lossDb(0, 0)).toBeCloseTo(3.01, 2);
    expect(beam({ azimuthDeg: 0, verticalCode: '050PF03' }).lossDb(0, 0)).toBeCloseTo(3.01, 2);
  });

  test.each(['000ND00', null])('with the vertical code %s loses less behind once it is tilted', (verticalCode) => {
    const sector = { azimuthDeg: 45, horizontalCode: '033EA06', verticalCode };
    expect(beam(sector).lossDb(225, 0)).toBeCloseTo(behindDb, 9);
    const [sine, cosine] = [Math.sin, Math.cos].map((of) => of((8 * Math.PI) / 180));
    const tiltedDb = -20 * Math.log10(Math.hypot(sine, 0.06 * cosine));
    expect(beam({ ...sector, mechanicalTiltDeg: 8 }).lossDb(225, 0)).toBeCloseTo(tiltedDb, 9);
  });

  test('without an azimuth has its vertical code at every bearing', () => {
    const round = beam({ horizontalCode: '033EA06', verticalCode: '010EA03', downtiltDeg: 3 });
    for (const bearingDeg of [0, 100, 180]) expect(round.lossDb(bearingDeg, 13)).toBeCloseTo(3.01, 2);
  });

  test('beside a beamwidth adds the two losses, up to the larger of their floors', () => {
    const mixed = beam({ azimuthDeg: 0, horizontalCode: '033EA06', verticalBeamwidthDeg: 8 });
    expect(mixed.lossDb(33, 4)).toBeCloseTo(6.01, 2);
    expect(mixed.lossDb(180, 60)).toBeCloseTo(behindDb, 9);
  });
});

describeWithShared("ITU's HCM4A-MS", () => {
  test('gives the same loss within 0.01 dB, for every family', () => {
    const lines = readFileSync(sharedPath('samples', 'hcm-antenna-vectors.jsonl'), 'utf8').trim().split('\n');
    const misses = lines.flatMap((line) => {
      const { antenna, bearingDepressionLoss } = JSON.parse(line);
      return (bearingDepressionLoss as number[][])
        .map(([bearing, depression, lossDb]) => [antenna, bearing, lossDb, beam(antenna).lossDb(bearing, depression)])
        .filter(([, , lossDb, oursDb]) => !(Math.abs(lossDb - oursDb) <= 0.01));
    });
    expect(lines).toHaveLength(300);
    expect(misses).toEqual([]);
  });
});

test('the least loss over a range is never above the loss inside it, and closes on it', () => {
  const dice = new Dice(1);
  let [mostOverDb, mostUnderDb] = [0, 0];
  for (let antenna = 0; antenna < 1500; antenna++) {
    const drawn = awkwardAntenna(dice, 30);
    const each = new Beam(
      drawn.mechanicalTiltDeg && antenna % 2 ? { ...drawn, mechanicalTiltDeg: dice.between(-90, 90) } : drawn,
    );
    for (let run = 0; run < 100; run++) {
      const bearingDeg = (drawn.azimuthDeg ?? 0) + dice.pick([dice.between(-400, 400), dice.between(-20, 20)]);
      const depressionDeg = dice.pick([dice.between(-5, 25), dice.between(-90, 90)]);
      const side = (mostDeg: number) => dice.pick([0, dice.between(0, 3), dice.between(0, mostDeg)]);
      const [upDeg, downDeg] = [Math.max(-90, depressionDeg - side(90)), Math.min(90, depressionDeg + side(90))];
      const lossDb = each.lossDb(bearingDeg, depressionDeg);
      mostOverDb = Math.max(
        mostOverDb,
        each.leastLossDb(bearingDeg - side(180), bearingDeg + side(180), upDeg, downDeg) - lossDb,
      );
      mostUnderDb = Math.max(
        mostUnderDb,
        lossDb - each.leastLossDb(bearingDeg, bearingDeg, depressionDeg, depressionDeg),
      );
    }
  }
  expect(mostOverDb).toBeLessThan(1e-9);
  expect(mostUnderDb).toBeLessThan(1e-9);
});
