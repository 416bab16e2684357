import { shownMarginDb } from '../engine/agreement/margins';
import type { RemedyField, SettingChange } from '../engine/remedies/changes';
import type { PlanOptions } from '../engine/remedies/options';
import { percent } from '../engine/remedies/plan-station';
import type { RemedyTotals } from '../engine/remedies/plan-types';
import type { NamedStep } from '../files/write-steps';
import { counted } from '../services/words';

const MAX_NAME_WIDTH = 40;
const HEADINGS = ['Station', 'Cell', 'Margin dB', 'After', 'Lost', 'Step'];
const FIRST_FIGURE = 2;

const WORDS: Record<RemedyField, [name: string, unit: string]> = {
  pci: ['PCI', ''],
  scramblingCode: ['scrambling code', ''],
  'antenna.downtiltDeg': ['tilt', '°'],
  'antenna.mechanicalTiltDeg': ['mechanical tilt', '°'],
  'antenna.azimuthDeg': ['azimuth', '°'],
  'antenna.heightM': ['height', ' m'],
  erpDbw: ['e.r.p.', ' dBW'],
};

function changeText({ field, from, to }: SettingChange): string {
  const [name, unit] = WORDS[field];
  return `${name} ${from === null ? 'none' : Number(from.toFixed(2))} → ${Number(to.toFixed(2))}${unit}`;
}

function textsOf(step: NamedStep): string[] {
  const margin = (marginDb: number | null): string => shownMarginDb(marginDb, 1)?.toFixed(1) ?? '-';
  const start = [step.stationName, step.cellName, margin(step.marginBeforeDb)];
  if (step.lostShare === null) return [...start, '-', '-', `Coordinate. ${step.description}`];
  const changes = step.changes.map(changeText).join(', ') + (step.failsFrom ? '' : ' (it shares the antenna)');
  return [...start, margin(step.marginDb), `${(100 * step.lostShare).toFixed(1)} %`, changes];
}

export function* stepLines(steps: readonly NamedStep[]): Generator<string> {
  if (steps.length === 0) return;
  const rows = [HEADINGS, ...steps.map(textsOf)];
  const widths = HEADINGS.slice(0, -1).map((_, at) =>
    Math.min(
      MAX_NAME_WIDTH,
      rows.reduce((width, texts) => Math.max(width, texts[at].length), 0),
    ),
  );
  const pad = (text: string, at: number): string => text[at < FIRST_FIGURE ? 'padEnd' : 'padStart'](widths[at] ?? 0);
  for (const texts of rows) yield `${texts.map(pad).join('  ')}\n`;
  yield '\n';
}

export function* totalLines(
  totals: RemedyTotals,
  { cellCount, on, options }: { cellCount: number; on: string; options: PlanOptions },
): Generator<string> {
  const { cellsFailing, cellsCleared, cellsToCoordinate, cellsMovedAlong, meanLostShare, powerAloneLostShare } = totals;
  const line = (count: number, what: string): string => `${String(count).padStart(7)}  ${what}\n`;
  yield `Of ${counted(cellCount, 'cell')}, ${cellsFailing || 'none'} ${cellsFailing > 1 ? 'need' : 'needs'} coordination on ${on}.\n`;
  if (cellsFailing === 0) return;
  yield line(cellsCleared, `cleared, with a margin of ${options.marginDb} dB or more`);
  yield line(cellsToCoordinate, 'left to coordination');
  if (cellsMovedAlong > 0) yield line(cellsMovedAlong, 'more moved along with their antennas');
  if (meanLostShare === null || powerAloneLostShare === null) return;
  yield `On average a cleared cell loses ${percent(meanLostShare)} of the area that it serves at home. `;
  yield `By less power alone it would lose ${percent(powerAloneLostShare)}.\n`;
}
