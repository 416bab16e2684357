// The coordinate systems of cells and of terrain, checked against the EPSG dataset, version 13.102.

/** WGS84, ETRS89, SWEREF 99 and Norway's EUREF89, with and without heights. They differ by less than a metre. */
export const GEOGRAPHIC_CODES: readonly number[] = [
  4326, 4979, 9518, 4258, 4937, 5942, 4619, 4977, 5628, 10874, 10875, 11399, 11558, 11560,
];

/** Runs of codes for northern UTM zones. */
const UTM_RUNS = [
  { first: 32601, last: 32660, firstZone: 1 }, // WGS84
  { first: 25828, last: 25838, firstZone: 28 }, // ETRS89
  { first: 3040, last: 3049, firstZone: 28 }, // ETRS89, northing first
  { first: 11020, last: 11027, firstZone: 30 }, // EUREF89
  { first: 11012, last: 11019, firstZone: 30 }, // EUREF89, northing first
  { first: 5971, last: 5976, firstZone: 31 }, // EUREF89 with NN2000 heights of 2018
  { first: 11400, last: 11400, firstZone: 31 }, // EUREF89 with NN2000 heights of 2025
  { first: 11403, last: 11407, firstZone: 32 },
  { first: 6171, last: 6176, firstZone: 31 }, // EUREF89 with NN54 heights
  { first: 3006, last: 3006, firstZone: 33 }, // SWEREF 99 TM, whose grid is that of zone 33
  { first: 5845, last: 5845, firstZone: 33 }, // SWEREF 99 TM with RH 2000 heights
  { first: 16001, last: 16060, firstZone: 1 }, // The bare projection, under a user-defined system
];

/** SWEREF 99's local zones, alone and with RH 2000 heights. */
export const SWEREF_LOCAL = {
  first: 3007,
  firstWithHeights: 5846,
  meridiansDeg: [12, 13.5, 15, 16.5, 18, 14.25, 15.75, 17.25, 18.75, 20.25, 21.75, 23.25],
};

/** A proj4 definition of a transverse Mercator grid. */
export function mercator(meridianDeg: number, scale: number, eastingM: number, northingM = 0, originDeg = 0): string {
  return `+proj=tmerc +lat_0=${originDeg} +lon_0=${meridianDeg} +k=${scale} +x_0=${eastingM} +y_0=${northingM} +ellps=GRS80 +units=m`;
}

export function utmZoneOf(code: number): number | null {
  const run = UTM_RUNS.find(({ first, last }) => first <= code && code <= last);
  return run ? run.firstZone + code - run.first : null;
}

/** A proj4 definition, or null for a code that is no known grid. */
export function gridOf(code: number): string | null {
  const zone = utmZoneOf(code);
  if (zone !== null) return mercator(6 * zone - 183, 0.9996, 500_000);
  const { first, firstWithHeights, meridiansDeg } = SWEREF_LOCAL;
  const meridianDeg = meridiansDeg[code - first] ?? meridiansDeg[code - firstWithHeights];
  return meridianDeg ? mercator(meridianDeg, 1, 150_000) : null;
}
