// The NSMA format, TIA/EIA-804-B, usually in files that end in .adf. Its cuts are gains, and its elevations count upwards.
import { SampledCut } from '../../engine/antenna/cut';
import { refuse } from '../../engine/faults';
import { DIPOLE_GAIN_DBI } from '../fields/units';
import { quote } from '../file-error';
import { denoise } from '../values/numbers';
import { lossesOf, refuseAt, type Cut, type CutPoint } from './cut';
import { MAX_LOSS_DB, nameOf, patternOf, toNumber, type PatternFile } from './pattern-file';

type Plane = 'horizontal' | 'vertical';

const PLANES: Record<string, Plane | undefined> = { H: 'horizontal', AZ: 'horizontal', V: 'vertical', EL: 'vertical' };
const MAX_CUTS = 200;
/** A field of nothing has no finite loss. */
const LEAST_FIELD = 1e-5;

interface GainCut extends Cut {
  plane: Plane | undefined;
  isCrossPolar: boolean;
}

export function looksLikeNsma(text: string): boolean {
  return /^[ \t"]*PATCUT[ \t]*:/im.test(text);
}

/** Its points hold the file's own figures until here. A vertical cut may leave out the half behind. */
function lossesOfGains(cut: GainCut, isLinear: boolean): number[] {
  const { plane, line, count, keyword } = cut;
  if (count !== null && count !== cut.points.length)
    refuseAt(line, `The ${keyword} cut announces ${count} values, but ${cut.points.length} follow.`);
  const gainsDb = cut.points.map(({ lossDb: figure }) =>
    isLinear ? 20 * Math.log10(Math.max(figure, LEAST_FIELD)) : figure,
  );
  const peakDb = gainsDb.reduce((a, b) => Math.max(a, b), -Infinity);
  const points = cut.points.map(({ line, angleDeg }, at): CutPoint => ({
    line,
    angleDeg: plane === 'vertical' ? 0 - angleDeg : angleDeg,
    lossDb: peakDb - gainsDb[at],
  }));
  if (plane === 'vertical' && points.every(({ angleDeg }) => Math.abs(angleDeg) <= 90))
    points.push(...points.map((point) => ({ ...point, angleDeg: 180 - point.angleDeg })));
  return lossesOf({ ...cut, points, count: points.length });
}

/** Of several frequencies or polarisations, the strongest in each direction counts. */
function envelopeOf(cuts: readonly number[][]): number[] {
  if (cuts.length === 1) return cuts[0];
  const length = Math.max(...cuts.map((cut) => cut.length));
  const sampled = cuts.map((cut) => new SampledCut(cut));
  return Array.from({ length }, (_, at) => denoise(Math.min(...sampled.map((cut) => cut.lossDb((360 * at) / length)))));
}

function addPoint(cut: GainCut | undefined, text: string, line: number): void {
  // A third figure is the phase.
  const [angleDeg, figure] = text.split(/;|\t/.test(text) ? /[;\t]+/ : /[, ]+/).map(toNumber);
  if (!cut || !(Math.abs(angleDeg) <= 360 && Math.abs(figure) <= MAX_LOSS_DB))
    refuseAt(line, cut ? `Expected an angle and a gain, not ${quote(text)}.` : `${quote(text)} belongs to no PATCUT.`);
  cut.points.push({ line, angleDeg, lossDb: figure });
}

export function readNsma(text: string): PatternFile {
  const header = new Map<string, string[]>();
  const cuts: GainCut[] = [];
  for (const [at, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const content = raw
      .split('!', 1)[0]
      .replace(/["\x1a]/g, '')
      .trim();
    if (!/[^,;\s]/.test(content)) continue;
    const [, word, rest] = /^([A-Z][A-Z\d]{2,7})\s*:(.*)$/i.exec(content) ?? [];
    const [keyword, cut] = [word?.toUpperCase(), cuts.at(-1)];
    const value = rest?.slice(0, 400).replace(/^[,;\s]+|[,;\s]+$/g, '');
    if (keyword === undefined) addPoint(cut, content, at + 1);
    else if (keyword === 'ENDFIL') break;
    else if (keyword === 'PATCUT') {
      const plane = PLANES[value.toUpperCase()];
      if (
        cuts.push({ keyword: plane ?? value, plane, line: at + 1, count: null, points: [], isCrossPolar: false }) >
        MAX_CUTS
      )
        refuseAt(at + 1, `A file may hold at most ${MAX_CUTS} cuts.`);
    } else if (keyword === 'POLARI' && cut) cut.isCrossPolar = new Set(value.toUpperCase().split(/ ?\/ ?/)).size > 1;
    else if (keyword === 'NUPOIN' && cut) cut.count = Number(value) || null;
    else if (!header.get(keyword)?.push(value)) header.set(keyword, [value]);
  }
  const [gainUnit, cutUnit] = (header.get('GUNITS')?.[0] ?? '').toUpperCase().split(/ ?\/ ?/);
  const [horizontal, vertical] = (['horizontal', 'vertical'] as const).map((plane) => {
    const own = cuts.filter((cut) => cut.plane === plane && !cut.isCrossPolar);
    if (own.length === 0) refuse([], `The file has no co-polar ${plane} cut, so it is not a whole NSMA pattern.`);
    return envelopeOf(own.map((cut) => lossesOfGains(cut, cutUnit === 'LIN')));
  });
  const figuresOf = (...keywords: string[]): number[] =>
    keywords
      .flatMap((keyword) => header.get(keyword) ?? [])
      .map(toNumber)
      .filter(Number.isFinite);
  // Without its unit a gain is unknown, and a cell that needs it is refused.
  const gainDb = ['DBI', 'DBD'].includes(gainUnit)
    ? figuresOf('MDGAIN').find((each) => Math.abs(each) <= 100)
    : undefined;
  const frequenciesMHz = (figuresOf('PATFRE').length > 0 ? figuresOf('PATFRE') : figuresOf('LOWFRQ', 'HGHFRQ')).filter(
    (each) => each > 0,
  );
  return {
    name: nameOf(header.get('MODNUM')?.[0] ?? ''),
    gainDbi: gainDb === undefined ? null : denoise(gainDb + (gainUnit === 'DBD' ? DIPOLE_GAIN_DBI : 0)),
    pattern: patternOf(
      horizontal,
      vertical,
      denoise(frequenciesMHz.reduce((a, b) => a + b, 0) / frequenciesMHz.length) || null,
    ),
  };
}
