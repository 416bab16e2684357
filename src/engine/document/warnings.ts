// What a document may say, but is unlikely to mean. Each rule here is one likely slip of the pen.
import {
  AGREEMENT_2016,
  agreementNameOf,
  bandOf,
  isOutsideScope,
  SHIPPED_NAME,
  type Agreement,
  type CodeSet,
  type Row,
} from '../agreement/agreement';
import { codeSetOf } from '../agreement/codes';
import { rowsForCell, selectableRows, type CellFacts } from '../agreement/rows';
import { bandHolding } from '../bands';
import { contains, describeSpan, intersection, overlaps, spanOfRange, type Span } from '../spectrum';
import { COUNTRIES, TECHNOLOGIES, type Technology } from '../types';
import { RANGES } from '../validate';
import { CODE_NAMES } from './annex';

export interface AgreementWarning {
  /** The path to the member. */
  field: string[];
  message: string;
}

/** The code that a cell of each technology can have. */
const CODES: Partial<Record<Technology, { code: CodeSet['code']; last: number }>> = {
  UMTS: { code: 'scramblingCode', last: RANGES.scramblingCode.max },
  LTE: { code: 'pci', last: RANGES.ltePci.max },
  NR: { code: 'pci', last: RANGES.nrPci.max },
};
const MAX_LISTED = 8;

function warnIf(holds: boolean, path: (string | number)[], message: string): AgreementWarning[] {
  return holds ? [{ field: path.map(String), message }] : [];
}

function listed(items: readonly string[]): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '';
  return items.slice(0, MAX_LISTED).join(', ') + more;
}

/** The stretches from `start` up to `end` that no part holds. Every stretch excludes its end. */
function gapsIn(start: number, end: number, parts: readonly [start: number, end: number][]): [number, number][] {
  const gaps: [number, number][] = [];
  let reached = start;
  for (const [from, to] of [...parts.toSorted((a, b) => a[0] - b[0]), [end, end]]) {
    if (Math.min(from, end) > reached) gaps.push([reached, Math.min(from, end)]);
    reached = Math.max(reached, to);
  }
  return gaps;
}

function governedTechnologies(agreement: Agreement): Technology[] {
  const { lowMHz, highMHz } = agreement.band;
  const widest = { centreMHz: (lowMHz + highMHz) / 2, bandwidthMHz: highMHz - lowMHz };
  return (agreement.onlyFor?.technologies ?? TECHNOLOGIES).filter(
    (technology) => !isOutsideScope(agreement, { technology, ...widest }),
  );
}

/** Every kind of cell that the agreement can govern. */
function possibleCells(agreement: Agreement): CellFacts[] {
  const readings = (canHold: boolean): boolean[] => (canHold ? [false, true] : [false]);
  const ranges = agreement.preferentialFrequencies?.ranges ?? [];
  const hasFrequencies = ranges.some((range) => overlaps(spanOfRange(range), bandOf(agreement)));
  return governedTechnologies(agreement).flatMap((technology) => {
    const codeSet = codeSetOf(agreement, technology);
    const hasCodes = codeSet !== undefined && codeSet.code === CODES[technology]?.code && codeSet.sets.length > 0;
    return readings(hasCodes).flatMap((preferentialCode) =>
      readings(hasFrequencies).map((preferentialFrequency) => ({
        technology,
        preferentialCode,
        preferentialFrequency,
      })),
    );
  });
}

function whyNeverChosen(agreement: Agreement, row: Row, cells: readonly CellFacts[]): string {
  if (cells.some((cell) => rowsForCell(agreement, cell).includes(row)))
    return 'the rows above it take every case that it fits';
  const ofTechnology = cells.filter(({ technology }) => row.when.technologies?.includes(technology) ?? true);
  if (ofTechnology.length === 0) return 'the agreement governs none of its technologies';
  const lacksCodes = row.when.preferentialCode && !ofTechnology.some(({ preferentialCode }) => preferentialCode);
  return `it asks for a preferential ${lacksCodes ? 'code' : 'frequency'}, and the document gives none`;
}

function rowsNeverChosen(agreement: Agreement): AgreementWarning[] {
  const cells = possibleCells(agreement);
  const chosen = new Set(cells.flatMap((cell) => selectableRows(rowsForCell(agreement, cell))));
  return agreement.rows.flatMap((row, at) =>
    warnIf(
      !chosen.has(row),
      ['rows', at],
      `The row ${row.rule} can never be chosen: ${whyNeverChosen(agreement, row, cells)}.`,
    ),
  );
}

function limitsThatRise({ rows }: Agreement): AgreementWarning[] {
  return rows.flatMap(({ rule, limits }, at) =>
    warnIf(
      limits.some((far) => limits.some((near) => near.lineKm < far.lineKm && near.limitDbuVm < far.limitDbuVm)),
      ['rows', at, 'limits'],
      `The row ${rule} allows a stronger field on a further line than on a nearer one. The figures may be swapped.`,
    ),
  );
}

/** Codes that are given to both countries are refused by the parser. */
function codesGivenToNeither({ codeSets }: Agreement): AgreementWarning[] {
  return codeSets.flatMap(({ technology, code, groupSize, sets }, at) => {
    const own = CODES[technology];
    const name = CODE_NAMES[code];
    if (own?.code !== code)
      return warnIf(
        true,
        ['codeSets', at, 'code'],
        `${technology} has no ${name}, so none of its cells gets preference.`,
      );
    const given = sets.map(({ from, to }): [number, number] => [from * groupSize, (to + 1) * groupSize]);
    const gaps = gapsIn(0, own.last + 1, given).map(([from, end]) =>
      end - from > 1 ? `${from}–${end - 1}` : `${from}`,
    );
    const field = ['codeSets', at, 'sets'];
    return [
      ...warnIf(
        gaps.length > 0,
        field,
        `These ${name} of ${technology} are given to neither country: ${listed(gaps)}.`,
      ),
      ...warnIf(
        given.some(([, end]) => end > own.last + 1),
        field,
        `A set reaches past ${own.last}, the last of the ${name} of ${technology}. Its ends count groups of ${groupSize}.`,
      ),
    ];
  });
}

function codesNotDivided(agreement: Agreement): AgreementWarning[] {
  const undivided = governedTechnologies(agreement).filter((each) => CODES[each] && !codeSetOf(agreement, each));
  return agreement.rows.flatMap(({ rule, when }, at) => {
    const named = when.technologies?.filter((technology) => undivided.includes(technology));
    const lacking = named ?? (agreement.codeSets.length === 0 ? undivided : []);
    return warnIf(
      when.preferentialCode === false && lacking.length > 0,
      ['rows', at, 'when', 'preferentialCode'],
      `The row ${rule} asks about codes, but those of ${listed(lacking)} are given to neither country, so none is preferential.`,
    );
  });
}

function frequenciesNotDivided(agreement: Agreement): AgreementWarning[] {
  const { preferentialFrequencies, rows } = agreement;
  const isAsked = rows.some(({ when }) => when.preferentialFrequency !== undefined);
  const field = ['preferentialFrequencies'];
  if (!preferentialFrequencies)
    return warnIf(isAsked, field, 'A row asks about preferential frequencies, but all are given to neither country.');
  const { ranges } = preferentialFrequencies;
  const band = bandOf(agreement);
  const spans = ranges.map(spanOfRange);
  const [first, second] = COUNTRIES.map((country) => spans.filter((_, at) => ranges[at].country === country));
  const both = first.flatMap((a) => second.filter((b) => overlaps(a, b)).map((b) => intersection(a, b)));
  const neither = gapsIn(
    band.lowKhz,
    band.highKhz,
    spans.map(({ lowKhz, highKhz }) => [lowKhz, highKhz]),
  ).map(([lowKhz, highKhz]) => ({ lowKhz, highKhz }));
  const warnOf = (found: Span[], what: string): AgreementWarning[] =>
    warnIf(found.length > 0, [...field, 'ranges'], `These frequencies ${what}: ${listed(found.map(describeSpan))}.`);
  return [
    ...warnOf(both, 'are given to both countries'),
    ...warnOf(neither, 'are given to neither country'),
    ...warnOf(
      spans.filter((span) => !contains(band, span)),
      'reach outside the band',
    ),
    ...warnIf(!isAsked, field, 'No row asks about preferential frequencies, so they change no verdict.'),
  ];
}

function unusualBand(agreement: Agreement): AgreementWarning[] {
  const { duplex = 'FDD', duplexSpacingMHz } = agreement.band;
  const known = bandHolding(bandOf(agreement));
  if (!known) {
    const span = describeSpan(bandOf(agreement));
    return warnIf(true, ['band'], `${span} lies in no one mobile band. The edges must be those of the downlink.`);
  }
  return warnIf(
    known.duplex !== duplex || known.duplexSpacingMHz !== duplexSpacingMHz,
    ['band'],
    `The ${known.name} band is ${known.duplex} with a duplex spacing of ${known.duplexSpacingMHz} MHz, not ${duplex} with ${duplexSpacingMHz} MHz.`,
  );
}

/** A document with no name replaces the shipped agreement, which the writer of another band's hardly means. */
function forgottenName(agreement: Agreement): AgreementWarning[] {
  return warnIf(
    agreementNameOf(agreement) === SHIPPED_NAME && !overlaps(bandOf(agreement), bandOf(AGREEMENT_2016)),
    ['name'],
    `It would replace ${SHIPPED_NAME}, which is for another band, and leave that band without limits. Give it a name of its own.`,
  );
}

const RULES = [
  forgottenName,
  unusualBand,
  rowsNeverChosen,
  limitsThatRise,
  codesGivenToNeither,
  codesNotDivided,
  frequenciesNotDivided,
];

/** For a document that the parser has taken. */
export function warningsOf(agreement: Agreement): AgreementWarning[] {
  return RULES.flatMap((rule) => rule(agreement));
}
