import { refuse } from '../../engine/faults';

export interface CutPoint {
  line: number;
  angleDeg: number;
  lossDb: number;
}

/** One cut as the file gives it. */
export interface Cut {
  keyword: string;
  line: number;
  count: number | null;
  points: CutPoint[];
}

const MAX_SAMPLES = 3600;
const WIDEST_GAP_DEG = 30;
const SAME_ANGLE_DEG = 0.006;
/** 0° and 360° are one direction, but may be two measurements. */
const SAME_LOSS_DB = 1;
/** A loss may dip a little below 0 where the stated gain was rounded or averaged. */
const LEAST_LOSS_DB = -3;

export function refuseAt(line: number, message: string): never {
  refuse([], `Line ${line}: ${message}`);
}

/** Gains read as losses would turn the pattern inside out, and hide the main beam. */
function checkLosses({ keyword, points }: Cut): void {
  const least = points.reduce((a, b) => (b.lossDb < a.lossDb ? b : a));
  if (least.lossDb < LEAST_LOSS_DB || (least.lossDb < 0 && points.every(({ lossDb }) => lossDb <= 0))) {
    refuseAt(
      least.line,
      `${least.lossDb} dB looks like a gain. The ${keyword} cut must give losses, which are positive.`,
    );
  }
}

/** In rising order from 0° to below 360°, each direction once. */
function roundTheCircle({ points }: Cut): CutPoint[] {
  const circle: CutPoint[] = [];
  const turned = points.map((point) => ({ ...point, angleDeg: (point.angleDeg + 360) % 360 }));
  for (const point of turned.sort((a, b) => a.angleDeg - b.angleDeg)) {
    const last = circle.at(-1);
    if (last === undefined || point.angleDeg - last.angleDeg > SAME_ANGLE_DEG) circle.push(point);
    else if (Math.abs(point.lossDb - last.lossDb) <= SAME_LOSS_DB) last.lossDb = Math.min(last.lossDb, point.lossDb);
    else refuseAt(point.line, `${point.angleDeg}° already has another loss, on line ${last.line}.`);
  }
  return circle;
}

function resampled(circle: readonly CutPoint[], cut: Cut): number[] {
  const [first, last] = [circle[0], circle[circle.length - 1]];
  const ring = [{ ...last, angleDeg: last.angleDeg - 360 }, ...circle, { ...first, angleDeg: first.angleDeg + 360 }];
  const gapsDeg = circle.map((point, at) => ring[at + 2].angleDeg - point.angleDeg);
  const widestDeg = gapsDeg.reduce((a, b) => Math.max(a, b));
  // With no count to go by, an uneven step is the only sign of lost lines.
  const allowedDeg = Math.min(WIDEST_GAP_DEG, cut.count === null ? 360 / circle.length + SAME_ANGLE_DEG : Infinity);
  if (widestDeg > allowedDeg) {
    const { line, angleDeg } = circle[gapsDeg.indexOf(widestDeg)];
    refuseAt(
      line,
      `The ${cut.keyword} cut has no value for ${Number(widestDeg.toFixed(2))}° after ${angleDeg}°. It must go round the whole circle.`,
    );
  }
  const samples = circle.every(({ angleDeg }) => Number.isInteger(angleDeg)) ? 360 : MAX_SAMPLES;
  let below = 0;
  return Array.from({ length: samples }, (_, at) => {
    const angleDeg = (360 * at) / samples;
    while (ring[below + 1].angleDeg <= angleDeg) below++;
    const [from, to] = [ring[below], ring[below + 1]];
    return from.lossDb + ((to.lossDb - from.lossDb) * (angleDeg - from.angleDeg)) / (to.angleDeg - from.angleDeg);
  });
}

/** Losses at even steps from 0°, shifted so that the least is 0. */
export function lossesOf(cut: Cut): number[] {
  const { keyword, line, count, points } = cut;
  if (points.length === 0) refuseAt(line, `${keyword} is followed by no angles.`);
  checkLosses(cut);
  const circle = roundTheCircle(cut);
  if (count !== null && count !== points.length && count !== circle.length) {
    refuseAt(line, `${keyword} announces ${count} values, but ${points.length} follow.`);
  }
  const stepDeg = 360 / circle.length;
  const even = circle.every(({ angleDeg }, at) => Math.abs(angleDeg - at * stepDeg) <= SAME_ANGLE_DEG);
  const lossesDb =
    even && stepDeg <= WIDEST_GAP_DEG && circle.length <= MAX_SAMPLES
      ? circle.map(({ lossDb }) => lossDb)
      : resampled(circle, cut);
  const leastDb = Math.min(...lossesDb);
  return lossesDb.map((lossDb) => Math.round((lossDb - leastDb) * 1e4) / 1e4);
}
