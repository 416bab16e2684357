// P.1546-6 step by step, with nothing cached or rearranged, and no code shared with the engine. It is checked against
// the reference results where those are present, and the engine against it everywhere. § numbers are Annex 5's.
import curves from '../../../data/p1546-curves.json';
import type { PathInput } from '../../../src/engine/p1546/predict';

const { sqrt, min, max, log10: lg } = Math;
const atanDeg = (x: number) => (Math.atan(x) * 180) / Math.PI;
const between = (x: number, x0: number, y0: number, x1: number, y1: number) =>
  y0 + ((y1 - y0) * lg(x / x0)) / lg(x1 / x0);
const knifeEdge = (v: number) => (v > -0.7806 ? 6.9 + 20 * lg(sqrt((v - 0.1) ** 2 + 1) + v - 0.1) : 0);

function fresnelKm(f: number, h1: number, h2: number): number {
  const [df, dh] = [0.0000389 * f * max(h1, 0) * h2, 4.1 * (sqrt(max(h1, 0)) + sqrt(h2))];
  return max(0.001, (df * dh) / (df + dh));
}

/** For up to 50 %. */
function inverseNormal(percent: number): number {
  const s = sqrt(-2 * Math.log(percent / 100));
  return s - ((0.010328 * s + 0.802853) * s + 2.515517) / (((0.001308 * s + 0.189269) * s + 1.432788) * s + 1);
}

/** Between the two neighbours of x on an axis, or from the last two beyond it. */
function along(axis: number[], x: number, valueAt: (index: number) => number): number {
  const at = axis.slice(0, -1).findLastIndex((each) => each <= x);
  return between(x, axis[at], valueAt(at), axis[at + 1], valueAt(at + 1));
}

/** §9. */
function receiverDb(input: PathInput, d1: number, h1: number): number {
  const { frequencyMHz: f, receiverArea } = input;
  const h2 = input.receiverHeightM!;
  const k = 3.2 + 6.2 * lg(f);
  if (receiverArea === 'RURAL' || (receiverArea === 'SEA' && h2 >= 10)) return k * lg(h2 / 10);
  if (receiverArea === 'SEA') {
    const [from, to] = [fresnelKm(f, h1, h2), fresnelKm(f, h1, 10)];
    if (d1 >= to) return k * lg(h2 / 10);
    return d1 <= from ? 0 : between(d1, from, 0, to, k * lg(h2 / 10));
  }
  const r = max(1, (1000 * d1 * input.receiverClutterM! - 15 * h1) / (1000 * d1 - 15));
  const db = h2 < r ? 6.03 - knifeEdge(0.0108 * sqrt(f * (r - h2) * atanDeg((r - h2) / 27))) : k * lg(h2 / r);
  return r < 10 ? db - k * lg(10 / r) : db;
}

/** At 50 % of locations. It fills in no default. */
export function plainFieldDbuVm(input: PathInput): number {
  const { frequencyMHz: f, antennaHeightM: ha, terrain, transmitterClutterM } = input;
  const [t, heff] = [input.timePercent!, input.effectiveHeightM!];
  const d = input.landKm + input.seaKm!;
  const [d1, share] = [max(d, 1), input.seaKm! / d];
  const rise = ha - input.receiverHeightM! + (terrain ? terrain.txGroundM - terrain.rxGroundM : 0);
  const slant = (km: number) => Math.hypot(km, rise / 1000);
  const most = (km: number, sea: number) => 106.9 - 20 * lg(km) + sea * 2.38 * (1 - Math.exp(-km / 8.94)) * lg(50 / t);
  const cap = most(d, share) + 20 * lg(d / slant(d));
  const overLand = terrain || d >= 15 ? heff : ha + ((heff - ha) * max(0, d - 3)) / 12;
  const h1 = min(3000, share === 1 ? max(heff, 3) : overLand);

  // §4, §5
  const figure = (atSea: boolean, nominalF: number, nominalT: number): number => {
    const sea = nominalT === 50 ? 'sea' : input.sea === 'WARM_SEA' ? 'warm-sea' : 'cold-sea';
    const rows = (curves.figures as Record<string, number[][]>)[
      `${atSea ? sea : 'land'} ${nominalF} MHz ${nominalT} %`
    ];
    const read = (column: number, km = d1) => along(curves.distancesKm, km, (row) => rows[row][column]);
    const h = atSea ? max(h1, 3) : h1;
    if (h >= 10) return min(cap, along(curves.heightsM, h, read));
    const sunken = (m: number) => 6.03 - knifeEdge({ 100: 1.35, 600: 3.31, 2000: 6 }[nominalF]! * atanDeg(-m / 9000));
    const at0 = read(0) + 0.5 * (read(0) - read(1) + sunken(-10));
    const asOnLand = h >= 0 ? at0 + 0.1 * h * (read(0) - at0) : at0 + sunken(h);
    if (!atSea) return asOnLand;
    const [da, db] = [fresnelKm(nominalF, h, 10), fresnelKm(nominalF, 20, 10)];
    const low = (km: number) => between(h, 10, read(0, km), 20, read(1, km));
    if (d1 <= da) return cap;
    return d1 < db ? between(d1, da, most(da, 1), db, low(db)) : (low(d1) * db + asOnLand * (d1 - db)) / d1;
  };
  // §6, §7
  const zone = (atSea: boolean): number => {
    const [f0, f1] = f < 600 ? [100, 600] : [600, 2000];
    const times = t < 10 ? [1, 10] : [10, 50];
    const [e0, e1] = times.map((each) =>
      min(between(f, f0, figure(atSea, f0, each), f1, figure(atSea, f1, each)), f > 2000 ? cap : Infinity),
    );
    const [q0, q1] = times.map(inverseNormal);
    return e0 + ((e1 - e0) * (q0 - inverseNormal(t))) / (q0 - q1);
  };
  // §8
  const [land, sea] = [zone(false), zone(true)];
  let field = land + (sea - land) * (1 - (1 - share) ** (2 / 3)) ** max(1, 1 + (sea - land) / 40);
  if (terrain) {
    // §11, §13
    field += knifeEdge(0.036 * sqrt(f)) - knifeEdge(0.065 * min(40, max(0.55, terrain.rxAngleDeg)) * sqrt(f));
    const scatterDeg = max(0, (180 * d1) / (Math.PI * (4 / 3) * 6370) + terrain.txAngleDeg + terrain.rxAngleDeg);
    const lossDb = 20 * lg(d1) + 10 * scatterDeg + 5 * lg(f) - 2.5 * (lg(f) - 3.3) ** 2;
    field = max(field, 24.4 - lossDb + 0.15 * 325 + 10.1 * lg(50 / t) ** 0.7);
  }
  field += receiverDb(input, d1, h1);
  if (transmitterClutterM != null) {
    // §10
    const above = ha - transmitterClutterM;
    field -= knifeEdge((above <= 0 ? 1 : -1) * 0.0108 * sqrt(f * above * atanDeg(above / 27)));
  }
  // §14, §15
  field += 20 * lg(d1 / slant(d1));
  const free = (km: number) => 106.9 - 20 * lg(slant(km));
  if (d < 1) field = d <= 0.04 ? free(d) : between(slant(d), slant(0.04), free(0.04), slant(1), field);
  return min(field, cap) + input.erpDbw - 30;
}
