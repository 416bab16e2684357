import { destination } from '../src/engine/geography/geodesy';
import { borderLengthKm, countryAt, pointOnBorder } from '../src/engine/geography/geography';
import type { Antenna, Cell, Country, Location, Site } from '../src/engine/types';

/** Repeatable random choices, from a 32-bit xorshift generator. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    // Neighbouring seeds start alike.
    for (let round = 0; round < 8; round++) this.between(0, 1);
  }

  between(low: number, high: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return low + ((this.state >>> 0) / 2 ** 32) * (high - low);
  }

  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.whole(0, choices.length - 1)];
  }
}

/** Draws again until the place, to six decimals, lies in either country. */
export function placeInCountry(draw: () => Location): { country: Country; location: Location } {
  for (;;) {
    const { latitude, longitude } = draw();
    const location = { latitude: Number(latitude.toFixed(6)), longitude: Number(longitude.toFixed(6)) };
    const country = countryAt(location);
    if (country) return { country, location };
  }
}

/** A carrier in each band from 450 to 3,800 MHz. */
export const BAND_CENTRES_MHZ = [465, 773, 806, 942, 1472, 1830, 2140, 2350, 2655, 3550, 3750];

/** Three sectors on one mast and one carrier. Half of the masts have a vertical beam. */
export function seededCells(dice: Dice): Cell[] {
  const heightM = dice.pick([8, 15, 24, 30, 42, 60, 90, 200]);
  const centreMHz = dice.whole(18150, 18700) / 10;
  const bandwidthMHz = dice.pick([5, 10, 15, 20]);
  const firstAzimuthDeg = dice.whole(0, 119);
  const beamwidthDeg = dice.pick([33, 65, 65, 90]);
  const verticalBeamwidthDeg = dice.pick([null, null, null, 5, 7, 10]);
  return [0, 120, 240].map((turnDeg) => {
    const antenna: Antenna = { heightM, azimuthDeg: firstAzimuthDeg + turnDeg, beamwidthDeg };
    if (verticalBeamwidthDeg)
      Object.assign(antenna, { verticalBeamwidthDeg, downtiltDeg: dice.pick([0, 2, 4, 6, 10]) });
    return {
      technology: 'LTE',
      centreMHz,
      bandwidthMHz,
      erpDbw: dice.whole(200, 360) / 10,
      pci: dice.whole(0, 503),
      antenna,
    };
  });
}

/** `count` sites of three LTE cells, in either country, within 50 km of the whole border or a part of it, coast and sea included. */
export function seededSites(count: number, seed: number, [fromKm, toKm] = [0, borderLengthKm()]): Site[] {
  const dice = new Dice(seed);
  const nearBorder = (): Location =>
    destination(pointOnBorder(dice.between(fromKm, toKm)), dice.between(0, 360), 49.99 * Math.sqrt(dice.between(0, 1)));
  return Array.from({ length: count }, () => ({ ...placeInCountry(nearBorder), cells: seededCells(dice) }));
}
