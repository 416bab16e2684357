import { destination } from '../src/engine/geography/geodesy';
import { borderLengthKm, pointOnBorder } from '../src/engine/geography/geography';
import type { Antenna, AntennaPattern, Cell, Location, Site } from '../src/engine/types';
import { BAND_CENTRES_MHZ, Dice, placeInCountry, seededCells } from './cells';

/** A main lobe off the boresight, side lobes and ripple, as vendors' files have. */
function lobedCut(dice: Dice, peakDeg: number, widthDeg: number): number[] {
  const lobes = [
    { atDeg: peakDeg, widthDeg, downDb: 0 },
    ...[1, 2, 3].map(() => ({ atDeg: dice.between(-90, 270), widthDeg: widthDeg / 2, downDb: dice.between(2, 18) })),
  ];
  const lossesDb = Array.from({ length: 360 }, (_, angleDeg) => {
    const each = lobes.map(
      (lobe) => lobe.downDb + 12 * ((((angleDeg - lobe.atDeg + 540) % 360) - 180) / lobe.widthDeg) ** 2,
    );
    return Math.min(35, ...each) + dice.between(0, 1);
  });
  const leastDb = Math.min(...lossesDb);
  return lossesDb.map((lossDb) => lossDb - leastDb);
}

export function seededPattern(dice: Dice): AntennaPattern {
  return {
    horizontalLossDb: lobedCut(dice, dice.between(-35, 35), dice.between(15, 90)),
    verticalLossDb: lobedCut(dice, dice.between(0, 8), dice.between(4, 14)),
  };
}

/** An HCM code of any family. */
export function seededCode(dice: Dice): string {
  const letter = (count: number): string => String.fromCharCode('A'.charCodeAt(0) + dice.whole(0, count - 1));
  const [family, least, most] = dice.pick<[string, number, number]>([
    ['ND', 0, 0],
    ['EA', 1, 65],
    ['EB', 1, 79],
    ['EC', 1, 96],
    ['DE', 1, 65],
    ['LA', 1, 120],
    ['KA', 0, 100],
    [`C${letter(3)}`, 0, 100],
    ['TA', 1, 890],
    [`P${letter(26)}`, 1, 890],
    [`V${letter(9)}`, 0, 999],
    [`W${letter(9)}`, 0, 999],
  ]);
  // Small figures make narrow lobes and deep notches.
  const lead = dice.whole(least, dice.pick([most, Math.ceil(most / 6)]));
  const trail = dice.pick([0, dice.whole(0, 10), dice.whole(0, 99)]);
  return String(lead).padStart(3, '0') + family + String(trail).padStart(2, '0');
}

/** Every kind of beam that a cell can have, narrow ones most of all. */
export function awkwardAntenna(dice: Dice, heightM: number): Antenna {
  const azimuthDeg = dice.between(0, 360);
  const mechanicalTiltDeg = dice.between(-5, 20);
  const downtiltDeg = dice.between(-2, 12);
  const beams: (() => Partial<Antenna>)[] = [
    () => ({}),
    () => ({ verticalBeamwidthDeg: dice.between(1, 10), downtiltDeg }),
    () => ({ azimuthDeg, beamwidthDeg: dice.between(1, 15) }),
    () => ({ azimuthDeg, beamwidthDeg: dice.between(3, 90), verticalBeamwidthDeg: dice.between(1, 10), downtiltDeg }),
    () => ({ azimuthDeg, verticalBeamwidthDeg: dice.between(2, 10), downtiltDeg, mechanicalTiltDeg }),
    () => ({ azimuthDeg, pattern: seededPattern(dice) }),
    () => ({ azimuthDeg, pattern: seededPattern(dice), mechanicalTiltDeg }),
    () => ({ azimuthDeg, horizontalCode: dice.pick(['033EA03', '008EA00']), verticalCode: '035TA10', downtiltDeg }),
    () => ({ azimuthDeg, horizontalCode: seededCode(dice), verticalCode: seededCode(dice), downtiltDeg }),
    () => ({ azimuthDeg, horizontalCode: seededCode(dice), verticalCode: seededCode(dice), mechanicalTiltDeg }),
    () => ({ azimuthDeg, horizontalCode: seededCode(dice), verticalBeamwidthDeg: dice.pick([null, 7]), downtiltDeg }),
    () => ({ azimuthDeg: dice.pick([null, azimuthDeg]), verticalCode: seededCode(dice), downtiltDeg }),
  ];
  const effectiveHeightsM = dice.pick([
    null,
    null,
    [dice.between(-50, 900)],
    Array.from({ length: 36 }, () => heightM + dice.between(-150, 300)),
  ]);
  return { heightM, effectiveHeightsM, ...dice.pick(beams)() };
}

function inBox(dice: Dice, south: number, north: number, west: number, east: number): Location {
  return { latitude: dice.between(south, north), longitude: dice.between(west, east) };
}

function offBorder(dice: Dice, km: number): Location {
  return destination(pointOnBorder(dice.between(0, borderLengthKm())), dice.between(0, 360), km);
}

/** The places where a search is likeliest to go wrong, taken in turn. */
const PLACES: ((dice: Dice) => Location)[] = [
  (dice) => offBorder(dice, dice.between(0, 50)),
  (dice) => offBorder(dice, 10 ** dice.between(-3, 0)),
  // The outer Oslofjord, Iddefjord and the Koster islands.
  (dice) => inBox(dice, 58.6, 59.4, 10.2, 11.5),
  (dice) => offBorder(dice, dice.between(0, 15)),
  // Both shores of the Skagerrak and the Kattegat.
  (dice) => inBox(dice, 57.1, 59, 9, 12.4),
  // The fjords round Narvik and Bodø.
  (dice) => inBox(dice, 67, 68.8, 15, 18),
  (dice) => offBorder(dice, dice.between(50, 400)),
];

/** Sites of two cells: an ordinary sector, and one with any antenna, height and technology. */
export function awkwardSites(count: number, seed: number): Site[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, (_, at) => {
    const [ordinary, other] = seededCells(dice);
    const heightM = dice.pick([ordinary.antenna.heightM, dice.between(1, 12), dice.between(10, 400)]);
    const narrow = dice.between(0, 1) < 0.15 ? ({ technology: 'GSM', bandwidthMHz: 0.2, pci: null } as const) : {};
    const cells: Cell[] = [ordinary, { ...other, ...narrow, antenna: awkwardAntenna(dice, heightM) }];
    return { ...placeInCountry(() => PLACES[at % PLACES.length](dice)), cells };
  });
}

/** Each site's cells, and as many again on the same mast with any antenna. */
export function withAwkwardAntennas(sites: readonly Site[], seed: number): Site[] {
  const dice = new Dice(seed);
  const awkward = (cell: Cell): Cell => ({ ...cell, antenna: awkwardAntenna(dice, cell.antenna.heightM) });
  return sites.map((site) => ({ ...site, cells: [...site.cells, ...site.cells.map(awkward)] }));
}

/** Moves the cells to the bands in turn. */
export function inEveryBand(sites: readonly Site[]): Site[] {
  let turn = 0;
  const moved = (cell: Cell): Cell => ({ ...cell, centreMHz: BAND_CENTRES_MHZ[turn++ % BAND_CENTRES_MHZ.length] });
  return sites.map((site) => ({ ...site, cells: site.cells.map(moved) }));
}
