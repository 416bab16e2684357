import type { Vector } from '../geography/geodesy';
import type { Line } from '../geography/line';
import { lineIn } from '../geography/lines';
import { MAX_PATH_KM } from '../p1546/formulas';
import { neighbourOf, type ExposureSetting, type Site, type Terrain } from '../types';
import { SiteView } from './site-view';
import { Target } from './target';
import { receiverFor, transmittersAt } from './transmitters';

export interface ScanOptions {
  stepKm: number;
  /** The chainage of the first point, 0 by default. */
  startKm?: number;
  /** The whole line by default. */
  withinKm?: number;
  terrain?: Terrain | null;
}

const stepsByLine = new WeakMap<Line, Map<string, Float64Array>>();

function pointsEvery(stepKm: number, startKm: number, line: Line): Float64Array {
  const steps = stepsByLine.get(line) ?? new Map<string, Float64Array>();
  const key = `${startKm}+${stepKm}`;
  let xyz = steps.get(key);
  if (!xyz) {
    xyz = new Float64Array(3 * (Math.ceil(line.lengthKm / stepKm) + 1));
    for (let at = 0; at < xyz.length; at += 3) {
      const { x, y, z } = line.vectorAt(line.positionAt(startKm + (at / 3) * stepKm));
      xyz.set([x, y, z], at);
    }
    stepsByLine.set(line, steps.set(key, xyz));
  }
  return xyz;
}

/**
 * The yardstick for the search: the same path code at every step of each line, with no bound. The site's cells share
 * each path here too. Gives the strongest fields as `[cell][line]`, and -Infinity where no point is in range.
 */
export function scanLines(site: Site, setting: ExposureSetting, options: ScanOptions): number[][] {
  const { stepKm, startKm = 0, withinKm = MAX_PATH_KM, terrain } = options;
  const view = new SiteView(site.location);
  const { origin } = view.frame;
  const transmitterOf = transmittersAt(view, terrain);
  const transmitters = site.cells.map((cell) => transmitterOf(cell, receiverFor(setting, cell)));
  const fields = transmitters.map(() => setting.linesKm.map(() => -Infinity));
  const target = new Target();
  const to: Vector = { x: NaN, y: NaN, z: NaN };
  setting.linesKm.forEach((lineKm, line) => {
    const xyz = pointsEvery(stepKm, startKm, lineIn(neighbourOf(site.country), lineKm, setting.border));
    for (let at = 0; at < xyz.length; at += 3) {
      const x = (to.x = xyz[at]) - origin.x;
      const y = (to.y = xyz[at + 1]) - origin.y;
      const z = (to.z = xyz[at + 2]) - origin.z;
      if (x * x + y * y + z * z > withinKm * withinKm || view.aim(target, to).distanceKm > withinKm) continue;
      for (let cell = 0; cell < transmitters.length; cell++) {
        fields[cell][line] = Math.max(fields[cell][line], transmitters[cell].fieldAt(target));
      }
    }
  });
  return fields;
}
