import { COUNTRIES, type Country, type ExposureSetting } from '../types';
import { simplify, type LonLat } from './geodesy';
import { borderLine, lineIn } from './lines';
import { once, shippedCountry, shippedSea, unpack } from './shipped';

export interface MapShapes {
  countries: { country: Country; polygons: LonLat[][][] }[];
  /** `country` is the one that the line lies in, and null for the border. A line in several parts has several entries. */
  lines: { lineKm: number; country: Country | null; coordinates: LonLat[] }[];
}

function forMap(coordinates: readonly Readonly<LonLat>[], toleranceKm: number): LonLat[] {
  const round = (degrees: number): number => Math.round(degrees * 1e5) / 1e5;
  return simplify(coordinates, toleranceKm).map(([longitude, latitude]) => [round(longitude), round(latitude)]);
}

const countryShapes = once(() =>
  COUNTRIES.map((country) => ({ country, polygons: shippedCountry(country).map((ring) => [forMap(ring, 0.1)]) })),
);

/** The outlines to 100 m and the lines to 10 m. */
export function mapShapes({ linesKm, border }: ExposureSetting): MapShapes {
  const lines = linesKm.flatMap((lineKm) =>
    (lineKm === 0 ? [null] : COUNTRIES).flatMap((country) => {
      const { parts } = country ? lineIn(country, lineKm, border) : borderLine(border);
      return parts.map((part) => ({ lineKm, country, coordinates: forMap(part, 0.01) }));
    }),
  );
  return { countries: countryShapes(), lines };
}

/** To 400 m, and without the skerries that this shrinks to a triangle or less. */
export const seaRings = once((): LonLat[][] => {
  const { rings, unitsPerDeg } = shippedSea();
  return rings.map((ring) => forMap(unpack(ring, unitsPerDeg), 0.4)).filter((ring) => ring.length > 4);
});
