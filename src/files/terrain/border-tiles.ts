import { borderLengthKm, pointOnBorder } from '../../engine/geography/geography';
import { tileName } from './raster';

const STEP_KM = 1;
/** The least length of a degree of latitude, so that distances err on the short side and no tile is missed. */
const KM_PER_DEGREE = 110.5;
/** Paths end on the 9 km line, however near the border their stations are. */
const LEAST_REACH_KM = 10;

/** The one-degree tiles that have ground within that distance of the border, as `N59E011`. */
export function tilesNearBorder(withinKm: number): string[] {
  const reachDeg = (Math.max(withinKm, LEAST_REACH_KM) + STEP_KM) / KM_PER_DEGREE;
  const tiles = new Set<string>();
  for (let chainageKm = 0; chainageKm < borderLengthKm() + STEP_KM; chainageKm += STEP_KM) {
    const { latitude, longitude } = pointOnBorder(chainageKm);
    for (let south = Math.floor(latitude - reachDeg); south <= latitude + reachDeg; south++) {
      const northwardsDeg = Math.max(south - latitude, latitude - south - 1, 0);
      const shrink = Math.cos((Math.max(latitude, south + 1) * Math.PI) / 180);
      const acrossDeg = Math.sqrt(Math.max(reachDeg ** 2 - northwardsDeg ** 2, 0)) / shrink;
      for (let west = Math.floor(longitude - acrossDeg); west <= longitude + acrossDeg; west++)
        tiles.add(tileName(south, west));
    }
  }
  return [...tiles].sort();
}
