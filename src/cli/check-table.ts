import { compareVerdicts } from '../engine/agreement/judge';
import { shownMarginDb } from '../engine/agreement/margins';
import type { AssumptionCode, Verdict, VerdictStatus } from '../engine/agreement/verdict-types';
import { knownBands } from '../engine/bands';
import { tightestCheck } from '../files/export/columns';
import { counted } from '../services/words';
import { bandNameOf, type CheckInputs } from './check-inputs';
import type { Finding } from './check-verdicts';
import { doubtLines } from './reading';

/** A cell as the table shows it. */
interface Entry extends Pick<Verdict, 'status' | 'marginDb' | 'provisional'> {
  finding: Finding;
  texts: string[];
  assumptions: AssumptionCode[];
  /** The title of the agreement that governs it, or that leaves it to another text. */
  title: string | null;
}

const HEADINGS = [
  'Station',
  'Cell',
  'Country',
  'Carrier MHz',
  'Verdict',
  'Margin dB',
  'Field',
  'Limit',
  'Max dBW',
  'Line',
  'Rule',
];
const NUMERIC = { first: HEADINGS.indexOf('Margin dB'), last: HEADINGS.indexOf('Max dBW') };
/** One long name should not push every row off the screen. */
const MAX_COLUMN_WIDTH = 40;
const WORST_SHOWN = 5;
const LABELS: Record<VerdictStatus, string> = {
  COORDINATION_REQUIRED: 'coordination required',
  OUTSIDE_AGREEMENT: 'outside the agreement',
  COORDINATED: 'coordinated',
  NO_COORDINATION_NEEDED: 'no coordination needed',
};
const ASSUMPTIONS: Partial<Record<AssumptionCode, string>> = {
  NO_AGREEMENT: 'had no limits loaded for the band, and so cannot pass. Give its agreement with --agreement.',
  NO_TERRAIN: 'had no terrain, and hills can raise the field by tens of dB. Give tiles for the site with --terrain.',
  TERRAIN_GAP: 'met a gap in the terrain. --json names each gap.',
  NEIGHBOUR_USE_UNKNOWN: 'had no declared use across the border on all or part of the carrier.',
  CODE_UNKNOWN: 'had no PCI or scrambling code, which counts as non-preferential.',
  FRAME_UNKNOWN: 'had no frame, or met a use with none, which counts as not synchronised.',
  SSB_UNKNOWN: 'had no SSB frequency, or met a use with none, which counts as the same.',
  PATTERN_BAND: 'had the antenna pattern of another band.',
  DEFAULT_BEAMWIDTH: 'had an azimuth but no beamwidth, so 65° was used.',
};

function labelOf({ status, provisional }: Pick<Verdict, 'status' | 'provisional'>): string {
  return provisional ? `${LABELS[status]} (provisional)` : LABELS[status];
}

function entryOf(finding: Finding): Entry {
  const { station, cell } = finding;
  const verdict = finding.verdict();
  const check = tightestCheck(verdict);
  const { lineKm, fieldStrengthDbuVm } = check ?? verdict.exposures[0];
  const figures = [shownMarginDb(verdict.marginDb, 1), fieldStrengthDbuVm, check?.limitDbuVm, verdict.maxErpDbw];
  const texts = [
    station.name,
    cell.name,
    station.country,
    `${cell.technology} ${cell.centreMHz}/${cell.bandwidthMHz}`,
    labelOf(verdict),
    ...figures.map((figure) => figure?.toFixed(1) ?? '-'),
    lineKm === 0 ? 'border' : `${lineKm} km`,
    check?.rule ?? '-',
  ];
  const { status, marginDb, provisional } = verdict;
  const assumptions = verdict.assumptions.map(({ code }) => code);
  const title = assumptions.includes('NO_AGREEMENT') ? null : verdict.agreement.title;
  return { finding, texts, status, marginDb, provisional, assumptions, title };
}

function* remedyLines({ status, finding: { remedies } }: Entry): Generator<string> {
  if (!remedies || status !== 'COORDINATION_REQUIRED') return;
  if (remedies.length === 0) yield '    No single change clears it.\n';
  for (const { description, marginDb } of remedies) {
    yield `    ${description} The margin is then ${shownMarginDb(marginDb, 1)?.toFixed(1)} dB.\n`;
  }
}

function* tableLines(entries: readonly Entry[]): Generator<string> {
  const widths = HEADINGS.map((heading, at) =>
    Math.min(
      MAX_COLUMN_WIDTH,
      entries.reduce((width, { texts }) => Math.max(width, texts[at].length), heading.length),
    ),
  );
  const pad = (text: string, at: number): string =>
    at >= NUMERIC.first && at <= NUMERIC.last ? text.padStart(widths[at]) : text.padEnd(widths[at]);
  const line = (texts: string[]): string => `${texts.map(pad).join('  ').trimEnd()}\n`;
  yield line(HEADINGS);
  for (const entry of entries) {
    yield line(entry.texts);
    yield* remedyLines(entry);
  }
  yield 'Field and limit are in dB(µV/m). Max dBW is the highest e.r.p. that needs no coordination.\n\n';
}

const KINDS = [
  { status: 'COORDINATION_REQUIRED', provisional: false },
  { status: 'OUTSIDE_AGREEMENT', provisional: false },
  { status: 'NO_COORDINATION_NEEDED', provisional: true },
  { status: 'NO_COORDINATION_NEEDED', provisional: false },
] as const;

function countOf(entries: readonly Entry[], kind: (typeof KINDS)[number]): number {
  return entries.filter(({ status, provisional }) => status === kind.status && provisional === kind.provisional).length;
}

function titlesOf(entries: readonly Entry[]): string {
  const titles = new Set(entries.map(({ title }) => title).filter((title) => title !== null));
  return titles.size === 0 ? 'no agreement that is loaded' : [...titles].join('; ');
}

/** From the lowest band to the highest. */
function bandsOf(entries: readonly Entry[], { agreements }: CheckInputs): Map<string, Entry[]> {
  const bands = new Map(knownBands(agreements).map(({ name }): [string, Entry[]] => [name, []]));
  for (const entry of entries) bands.get(bandNameOf(entry.finding.cell, agreements))?.push(entry);
  return new Map([...bands].filter(([, own]) => own.length > 0));
}

function* bandLines(bands: Map<string, Entry[]>): Generator<string> {
  const headings = ['Cells', 'Required', 'Outside', 'Provisional', 'Free', 'Worst dB'];
  const line = (band: string, figures: (string | number)[], last: string): string =>
    `${band.padEnd(10)}${figures.map((each, at) => String(each).padStart(headings[at].length + 2)).join('')}  ${last}\n`;
  yield line('Band', headings, 'Under');
  for (const [band, own] of bands) {
    const worstDb = shownMarginDb(own.find(({ marginDb }) => marginDb !== null)?.marginDb, 1)?.toFixed(1) ?? '-';
    yield line(band, [own.length, ...KINDS.map((kind) => countOf(own, kind)), worstDb], titlesOf(own));
  }
}

function* summaryLines(entries: readonly Entry[], inputs: CheckInputs): Generator<string> {
  const { on, stations, report } = inputs;
  const bands = bandsOf(entries, inputs);
  const under = bands.size > 1 ? `in ${bands.size} bands` : `under: ${titlesOf(entries)}`;
  yield `${counted(entries.length, 'cell')} at ${counted(stations.length, 'station')}, on ${on}, ${under}\n`;
  for (const kind of KINDS) {
    const count = countOf(entries, kind);
    const warning = kind.status === 'OUTSIDE_AGREEMENT' && count > 0 ? ' (not a pass: other texts govern them)' : '';
    yield `${String(count).padStart(8)}  ${labelOf(kind)}${warning}\n`;
  }
  if (bands.size > 1) yield* bandLines(bands);
  for (const [code, sentence] of Object.entries(ASSUMPTIONS)) {
    const { length } = entries.filter(({ assumptions }) => assumptions.includes(code as AssumptionCode));
    if (length > 0) yield `${counted(length, 'cell')} ${sentence}\n`;
  }
  for (const line of doubtLines(report)) yield `${line}\n`;
}

/** Every cell, worst first, and then the totals. Where the table's top is out of sight, the worst are shown again. */
export function* reportLines(
  findings: readonly Finding[],
  inputs: CheckInputs,
  { withTable }: { withTable: boolean },
): Generator<string> {
  const entries = findings.map(entryOf).sort(compareVerdicts);
  if (withTable) yield* tableLines(entries);
  const worst = entries.slice(0, WORST_SHOWN).filter(({ status }) => status === 'COORDINATION_REQUIRED');
  if (worst.length > 0 && (!withTable || entries.length > 4 * WORST_SHOWN)) {
    yield 'The worst cells:\n';
    yield* tableLines(worst);
  }
  yield* summaryLines(entries, inputs);
}
