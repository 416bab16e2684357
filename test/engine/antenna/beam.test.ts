import { awkwardAntenna } from '../../../bench/awkward-cells';
import { Dice } from '../../../bench/cells';
import { Beam } from '../../../src/engine/antenna/beam';
import type { Antenna } from '../../../src/engine/types';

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

test('a beam from HCM codes adds its cuts up to the larger of their floors', () => {
  const coded = beam({ azimuthDeg: 0, horizontalCode: '033EA03', verticalCode: '065TA20', downtiltDeg: 2 });
  expect(coded.lossDb(33, 8.5)).toBeCloseTo(6.02, 2);
  expect(coded.lossDb(180, 60)).toBeCloseTo(-20 * Math.log10(0.03), 9);
});

test('the least loss over a range is never above the loss inside it, and closes on it', () => {
  const dice = new Dice(1);
  let [mostOverDb, mostUnderDb] = [0, 0];
  for (let antenna = 0; antenna < 300; antenna++) {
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
