import { bandHolding } from '../engine/bands';
import { destination } from '../engine/geography/geodesy';
import { borderLengthKm, countryAt, pointOnBorder } from '../engine/geography/geography';
import { spanOf } from '../engine/spectrum';
import type { Carrier, Location } from '../engine/types';
import type { NamedCell } from '../services/cells/cells';
import type { StationInput } from '../services/stations/plan';
import type { DemoHolder } from './network';

const SPACING_KM = 22;
/** The border's last stretch runs through open sea. */
const OFFSHORE_KM = 110;

/** One station in so many has each of the other bands, which keeps the demo quick to start. */
const STATIONS_PER_OTHER_BAND = { FDD: 6, TDD: 3 };
/** A wide carrier on a beamforming antenna radiates this much more than the site's other cells. */
const TDD_GAIN_DB = 8;
const FIRST_PREFERENTIAL_PCI = { NO: 0, SE: 336 };

type Random = (min: number, max: number) => number;

/** Park and Miller's generator, so that every demo has the same stations. */
function seeded(seed: number): Random {
  let state = seed;
  return (min, max) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor(min + (state / 2_147_483_647) * (max - min + 1));
  };
}

function madeUpCells(use: Carrier, random: Random): NamedCell[] {
  const carrier = use.technology === 'GSM' ? { ...use, bandwidthMHz: 0.2 } : use;
  const [firstAzimuthDeg, heightM, erpDbw, code] = [
    random(0, 11) * 10,
    random(18, 45),
    random(22, 32),
    random(0, 167) * 3,
  ];
  return [0, 1, 2].map((sector) => ({
    ...carrier,
    name: 'ABC'[sector],
    erpDbw,
    pci: use.technology === 'LTE' ? code + sector : null,
    scramblingCode: use.technology === 'UMTS' ? code + sector : null,
    antenna: {
      heightM,
      azimuthDeg: firstAzimuthDeg + 120 * sector,
      beamwidthDeg: 65,
      verticalBeamwidthDeg: 7,
      downtiltDeg: random(1, 5),
    },
  }));
}

/** The same sectors again, on another band. Planners near the border keep to their own country's PCIs there. */
function cellsOnOtherBand(sectors: readonly NamedCell[], use: Carrier, firstPci: number): NamedCell[] {
  return sectors.map(({ name, erpDbw, antenna }, sector) => ({
    ...use,
    name: `${name} ${bandHolding(spanOf(use))?.name}`,
    erpDbw: erpDbw + (use.frame ? TDD_GAIN_DB : 0),
    pci: firstPci + sector,
    antenna,
  }));
}

function madeUpLocation(holder: DemoHolder, chainageKm: number, random: Random): Location {
  for (;;) {
    const { latitude, longitude } = destination(pointOnBorder(chainageKm), random(0, 359), random(1, 6) * random(1, 5));
    const location = { latitude: Number(latitude.toFixed(4)), longitude: Number(longitude.toFixed(4)) };
    if (countryAt(location) === holder.country) return location;
  }
}

/** It is within the limit against GSM, but its PCI is Sweden's, so it fails once the neighbour turns that GSM into LTE. */
function fillInStation({ code }: DemoHolder, carrier: Carrier): StationInput {
  return {
    name: `Made-up ${code} fill-in`,
    externalId: `${code.toUpperCase()}-FILL-IN`,
    location: { latitude: 59.97, longitude: 12.17 },
    cells: [{ ...carrier, name: 'A', erpDbw: 17, pci: FIRST_PREFERENTIAL_PCI.SE, antenna: { heightM: 30 } }],
  };
}

/** Three-sector stations along the whole land border, each named as made up. */
export function madeUpStations(holder: DemoHolder, seed: number): StationInput[] {
  const random = seeded(seed * 7919);
  const count = Math.floor((borderLengthKm() - OFFSHORE_KM) / SPACING_KM);
  const wide = holder.uses.filter(({ technology }) => technology !== 'GSM');
  const stations = Array.from({ length: count }, (_, at) => {
    const uses = at % 4 === 0 ? holder.uses : wide;
    const location = madeUpLocation(holder, at * SPACING_KM + random(1, SPACING_KM), random);
    const sectors = madeUpCells(uses[random(0, uses.length - 1)], random);
    const others = holder.otherBands.filter(({ frame }) => at % STATIONS_PER_OTHER_BAND[frame ? 'TDD' : 'FDD'] === 1);
    return {
      name: `Made-up ${holder.code} ${String(at + 1).padStart(2, '0')}`,
      externalId: `${holder.code.toUpperCase()}-${String(at + 1).padStart(4, '0')}`,
      location,
      cells: [
        ...sectors,
        ...others.flatMap((use) => cellsOnOtherBand(sectors, use, FIRST_PREFERENTIAL_PCI[holder.country] + at)),
      ],
    };
  });
  return holder.fillIn ? [...stations, fillInStation(holder, holder.fillIn)] : stations;
}
