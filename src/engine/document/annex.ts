// A document as tables in plain words, to be held against the signed text or against another version.
import { agreementNameOf, arrangementClauseOf, type Agreement, type CodeSet, type Row } from '../agreement/agreement';
import { describeLine } from '../agreement/explain';
import { describeSpan, spanOfRange, toKhz } from '../spectrum';
import { COUNTRY_NAMES, type BorderCoordinates, type Receiver } from '../types';

/** The first text of a row names it, and no two rows of a table have one name. */
export interface AnnexTable {
  heading: string;
  /** What must be known to read the table. */
  note: string | null;
  columns: string[];
  rows: string[][];
}

export const LIMITS_HEADING = 'Limits';
export const CODE_NAMES: Record<CodeSet['code'], string> = { pci: 'PCIs', scramblingCode: 'scrambling codes' };

type Condition = keyof Row['when'];
type YesOrNo = Exclude<Condition, 'technologies' | 'neighbourTechnologies'>;

const CONDITION_WORDS: Record<YesOrNo, [holds: string, fails: string]> = {
  sameCentre: ['same centre frequency', 'another centre frequency'],
  synchronised: ['synchronised', 'not synchronised'],
  sameSsb: ['same SSB', 'another SSB'],
  preferentialCode: ['preferential code', 'non-preferential code'],
  preferentialFrequency: ['preferential frequency', 'non-preferential frequency'],
};

/** From the conditions themselves, and not the row's title, so that a proofreader sees what the hub will do. */
function describeConditions(when: Row['when']): string {
  const words = [
    when.technologies && `the cell is ${when.technologies.join(' or ')}`,
    when.neighbourTechnologies && `the neighbour uses ${when.neighbourTechnologies.join(' or ')}`,
    ...Object.entries(CONDITION_WORDS).map(([condition, [holds, fails]]) => {
      const wanted = when[condition as YesOrNo];
      return wanted !== undefined && (wanted ? holds : fails);
    }),
  ];
  return words.filter(Boolean).join(', ') || 'all other cases';
}

function describeReceiver({ heightM, timePercent }: Receiver): string {
  return `${heightM} m above the ground, ${timePercent} % of time`;
}

function describeBand({ band }: Agreement): string {
  const { lowKhz, highKhz } = spanOfRange(band);
  const downlink = describeSpan({ lowKhz, highKhz });
  if ((band.duplex ?? 'FDD') !== 'FDD') return `${downlink}, ${band.duplex}`;
  const spacingKhz = toKhz(band.duplexSpacingMHz);
  return `${downlink}, FDD, with the uplink at ${describeSpan({ lowKhz: lowKhz - spacingKhz, highKhz: highKhz - spacingKhz })}`;
}

/** The checksum lets a reader tell two lines of as many points apart. */
function describeBorder(border: BorderCoordinates): string {
  const checksum = border.flat().reduce((sum, degrees) => (Math.imul(sum, 31) + Math.round(degrees * 1e7)) >>> 0, 0);
  return `Its own line of ${border.length} points, with the checksum ${checksum.toString(16)}`;
}

function scopeTable(agreement: Agreement): AnnexTable {
  const { title, parties, band, receiver, referenceBandwidth, onlyFor, outsideScope, border } = agreement;
  const rows = [
    ['Name', agreementNameOf(agreement), ''],
    ['Title', title, ''],
    ...parties.map(({ country, administration }) => [`For ${COUNTRY_NAMES[country]}`, administration, '']),
    ['Band', describeBand(agreement), band.clause],
    ['Receiver', describeReceiver(receiver), receiver.clause],
    ['Reference bandwidth', `${referenceBandwidth.bandwidthMHz} MHz`, referenceBandwidth.clause],
    ['Border', border ? describeBorder(border) : 'The line that Borderband ships', ''],
  ];
  if (onlyFor) rows.push(['Only for', onlyFor.technologies.join(', '), onlyFor.clause]);
  if (outsideScope) {
    const { technologies, maxBandwidthMHz, governedBy, clause } = outsideScope;
    const narrow = maxBandwidthMHz > 0 ? [`carriers of ${maxBandwidthMHz} MHz or less`] : [];
    rows.push(
      ['Left out', [...technologies, ...narrow].join(', ') || 'nothing', clause],
      ['Left to', `${governedBy} (${describeReceiver(outsideScope.receiver)})`, clause],
    );
  }
  return { heading: 'Scope', note: null, columns: ['Item', 'Terms', 'Clause'], rows };
}

function limitsTable({ rows, referenceBandwidth }: Agreement): AnnexTable {
  const linesKm = [...new Set(rows.flatMap(({ limits }) => limits.map(({ lineKm }) => lineKm)))].sort((a, b) => a - b);
  const lines = linesKm.map(describeLine).map((words) => words[0].toUpperCase() + words.slice(1));
  return {
    heading: LIMITS_HEADING,
    note: `In dB(µV/m) per ${referenceBandwidth.bandwidthMHz} MHz. Each of the neighbour's uses selects the first row that fits.`,
    columns: ['Rule', 'When', ...lines, 'Title', 'Clause'],
    rows: rows.map(({ rule, when, limits, title, clause }) => [
      rule,
      describeConditions(when),
      ...linesKm.map((lineKm) => String(limits.find((limit) => limit.lineKm === lineKm)?.limitDbuVm ?? '')),
      title,
      clause,
    ]),
  };
}

function codesTable({ technology, code, groupSize, sets, clause }: CodeSet): AnnexTable {
  const grouped = groupSize > 1;
  return {
    heading: `Preferential ${CODE_NAMES[code]} of ${technology}`,
    note: null,
    columns: ['Codes', ...(grouped ? [`Groups of ${groupSize}`] : []), 'Set', 'Country', 'Clause'],
    rows: sets.map(({ name, from, to, country }) => [
      `${from * groupSize}–${(to + 1) * groupSize - 1}`,
      ...(grouped ? [`${from}–${to}`] : []),
      name,
      COUNTRY_NAMES[country],
      clause,
    ]),
  };
}

function frequenciesTable({ ranges, clause }: NonNullable<Agreement['preferentialFrequencies']>): AnnexTable {
  const countries = new Map<string, string[]>();
  for (const range of ranges) {
    const span = describeSpan(spanOfRange(range));
    countries.set(span, [...(countries.get(span) ?? []), COUNTRY_NAMES[range.country]]);
  }
  return {
    heading: 'Preferential frequencies',
    note: null,
    columns: ['Range', 'Country', 'Clause'],
    rows: [...countries].map(([span, names]) => [span, names.join(' and '), clause]),
  };
}

function procedureTable(agreement: Agreement): AnnexTable {
  const { notice, coordination, complaint, cancellation } = agreement;
  const arrangementClause = arrangementClauseOf(agreement);
  const measurements = `At ${complaint.receiverHeightM} m, along ${complaint.alongBorderM} m of the border. Occasions: ${complaint.occasions}`;
  const inMonths = ({ months }: { months: number }): string => `${months} ${months === 1 ? 'month' : 'months'}`;
  return {
    heading: 'Procedure',
    note: null,
    columns: ['Item', 'Terms', 'Clause'],
    rows: [
      ['Notice of a change', inMonths(notice), notice.clause],
      ['Reply to a request', `${coordination.replyDays} days`, coordination.clause],
      ['Reply to a reminder', `${coordination.reminderDays} days`, coordination.clause],
      ['Consent by silence', `After ${coordination.silenceDays} days`, coordination.clause],
      ...(arrangementClause ? [["Operators' arrangements", 'Provided for', arrangementClause]] : []),
      ['Measurements for a complaint', measurements, complaint.clause],
      ['Notice of cancellation', inMonths(cancellation), cancellation.clause],
    ],
  };
}

/** All that a version says, but for its period. */
export function annexOf(agreement: Agreement): AnnexTable[] {
  const { codeSets, preferentialFrequencies } = agreement;
  return [
    scopeTable(agreement),
    limitsTable(agreement),
    ...(preferentialFrequencies ? [frequenciesTable(preferentialFrequencies)] : []),
    ...codeSets.map(codesTable),
    procedureTable(agreement),
  ];
}
