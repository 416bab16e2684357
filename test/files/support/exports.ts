import fc from 'fast-check';
import type { Antenna } from '../../../src/engine/types';
import type { CellFile } from '../../../src/files/read-cells';
import type { ExportRow } from '../../../src/files/write-cells';

export const context = { on: '2027-03-01' };

export const ROW: ExportRow = {
  station: 'Halden',
  country: 'NO',
  location: { latitude: 59.1248, longitude: 11.3875 },
  cell: {
    name: '1',
    technology: 'LTE',
    centreMHz: 1815,
    bandwidthMHz: 5,
    erpDbw: 28.5,
    pci: 101,
    antenna: { heightM: 30, azimuthDeg: 120, beamwidthDeg: 65, verticalBeamwidthDeg: 7, downtiltDeg: 4 },
    patternName: null,
  },
  verdict: null,
};

export function rowWith(
  cell: Partial<ExportRow['cell']>,
  antenna: Partial<Antenna> = {},
  station = ROW.station,
): ExportRow {
  return { ...ROW, station, cell: { ...ROW.cell, ...cell, antenna: { ...ROW.cell.antenna, ...antenna } } };
}

/** Null and absence mean the same in a cell. */
export const withoutNulls = <T>(value: T): T => JSON.parse(JSON.stringify(value, (_, each) => each ?? undefined));

export function rowsIn({ stations }: CellFile): ExportRow[] {
  return stations.flatMap(({ name, country, location, cells }) =>
    cells.map(({ row, ...cell }) => ({ station: name, country, location, cell, verdict: null })),
  );
}

/** Numbers from `min` to `max` with so many decimals. */
export const decimal = (min: number, max: number, decimals: number) =>
  fc.integer({ min: min * 10 ** decimals, max: max * 10 ** decimals }).map((whole) => whole / 10 ** decimals);

/** Inland on either side, so that the country is known without the code under test. */
export const places = (degrees: (min: number, max: number) => fc.Arbitrary<number>) =>
  fc.oneof(
    fc.record({
      country: fc.constant('NO' as const),
      location: fc.record({ latitude: degrees(60, 62), longitude: degrees(9, 11) }),
    }),
    fc.record({
      country: fc.constant('SE' as const),
      location: fc.record({ latitude: degrees(60, 62), longitude: degrees(14, 16) }),
    }),
  );

export const codedCarriers = fc.oneof(
  fc.record({ technology: fc.constantFrom('LTE' as const, 'NR' as const), pci: fc.option(fc.nat(503)) }),
  fc.record({ technology: fc.constant('UMTS' as const), scramblingCode: fc.option(fc.nat(511)) }),
  fc.record({ technology: fc.constantFrom('GSM' as const, 'WIMAX' as const, 'OTHER' as const) }),
);
