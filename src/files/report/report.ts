// §6.2: the report of harmful interference, with the items of Appendix 10 of the Radio Regulations.
import { setImmediate as pause } from 'node:timers/promises';
import { SHIPPED_NAME } from '../../engine/agreement/agreement';
import {
  isCounted,
  occasionsOf,
  TOLERANCES,
  type Exclusion,
  type PlacedMeasurement,
} from '../../engine/agreement/measurements';
import type { Location } from '../../engine/types';
import type { Complaint, Findings } from '../../entities/complaints/complaint';
import { Sheet, type Column } from './sheet';

export interface Report {
  complaint: Complaint;
  agreementTitle: string;
  from: string;
  to: string;
  holder: { name: string; contactEmail: string | null };
  /** In the order of their times. */
  measurements: readonly PlacedMeasurement[];
  steps: readonly { occurredAt: string; summary: string; comment: string | null }[];
}

type Item = [mark: string, label: string, value: string | null | undefined];

const MAX_OCCASIONS_LISTED = 12;
const EXCLUSIONS: Record<Exclusion, string> = { RECEIVER_HEIGHT: 'height', AWAY_FROM_BORDER: 'place' };
const COLUMNS: Column[] = [
  { title: 'Time (UTC)', width: 92, align: 'left' },
  { title: 'Latitude', width: 58, align: 'right' },
  { title: 'Longitude', width: 62, align: 'right' },
  { title: 'To border, m', width: 72, align: 'right' },
  { title: 'Height, m', width: 60, align: 'right' },
  { title: 'dB(µV/m)', width: 62, align: 'right' },
  { title: 'Counted', width: 77, align: 'left' },
];

const utc = (instant: string, length = 16): string => instant.slice(0, length).replace('T', ' ');
const level = (dbuVm: number): string => `${dbuVm.toFixed(1)} dB(µV/m)`;

function place({ latitude, longitude }: Location): string {
  return `${latitude.toFixed(5)}° N, ${longitude.toFixed(5)}° E`;
}

/** The median against the limit, in a sentence. */
export function conclusionOf({ medianDbuVm, limit, excessDb }: Findings): string {
  if (medianDbuVm === null) return 'No measurement counts, so there is no median.';
  const start = `The median is ${level(medianDbuVm)}`;
  if (limit === null || excessDb === null) return `${start}. The agreement sets no limit to compare it with.`;
  const size = Math.abs(excessDb) < 0.05 ? 'less than 0.1' : Math.abs(excessDb).toFixed(1);
  const relation = excessDb === 0 ? 'equal to' : `${size} dB ${excessDb > 0 ? 'above' : 'below'}`;
  return `${start}, ${relation} the limit of ${level(limit.limitDbuVm)}.`;
}

function describeTimes(counted: readonly PlacedMeasurement[]): string | null {
  const lines = occasionsOf(counted).map(({ from, to }) => {
    const end = utc(to).slice(from.slice(0, 10) === to.slice(0, 10) ? 11 : 0);
    return utc(from) === utc(to) ? `${utc(from)} UTC` : `${utc(from)} to ${end} UTC`;
  });
  const more = lines.splice(MAX_OCCASIONS_LISTED).length;
  return [...lines, ...(more > 0 ? [`and ${more} more: see the measurements`] : [])].join('\n') || null;
}

function describeStretch(counted: readonly PlacedMeasurement[]): string | null {
  const along = counted.toSorted((a, b) => a.chainageKm - b.chainageKm).map(({ location }) => place(location));
  if (along.length === 0) return null;
  return along[0] === along.at(-1) ? along[0] : `From ${along[0]} to ${along.at(-1)}`;
}

function itemsOf({ complaint, measurements }: Report): Record<string, Item[]> {
  const { interferer, affected, particulars: given, findings } = complaint;
  const counted = measurements.filter(isCounted);
  const identification = [
    given.interfererName,
    interferer.pci !== null && `PCI ${interferer.pci}`,
    interferer.scramblingCode !== null && `scrambling code ${interferer.scramblingCode}`,
  ];
  const days = [...new Set([counted[0], counted.at(-1)].flatMap((each) => (each ? utc(each.measuredAt) : [])))];
  const when = days.length > 0 ? `, ${days.join(' to ')} UTC` : '';
  return {
    'The interfering station': [
      ['a', 'Name or identification', identification.filter(Boolean).join(', ') || null],
      ['b', 'Frequency measured', `${interferer.centreMHz} MHz${when}`],
      ['c', 'Class of emission', given.interfererEmissionClass],
      ['d', 'Bandwidth', `${interferer.bandwidthMHz} MHz`],
      [
        'e',
        'Field strength measured',
        findings.medianDbuVm === null ? null : `${level(findings.medianDbuVm)} (median)${when}`,
      ],
      ['f', 'Polarisation', given.interfererPolarisation],
      ['g', 'Class of station, nature of service', `Base station, land mobile service (${interferer.technology})`],
      ['h', 'Location or bearing', given.interfererLocation],
      ['i', 'Measured from', describeStretch(counted)],
    ],
    'The transmitter interfered with': [
      ['j', 'Name', given.transmitterName],
      ['k', 'Frequency assigned', `${affected.centreMHz} MHz (${affected.technology})`],
      ['l', 'Frequency measured', given.transmitterFrequencyMeasured],
      ['m', 'Class of emission', given.transmitterEmissionClass],
      ['n', 'Bandwidth', `${affected.bandwidthMHz} MHz`],
      ['o', 'Location', given.transmitterLocation],
      ['p', 'Measured from', given.transmitterMeasuredFrom],
    ],
    'The receiver affected': [
      ['q', 'Name', given.receiverName],
      ['r', 'Location', given.receiverLocation],
      ['s', 'Dates and times', describeTimes(counted)],
      ['t', 'Bearings', given.receiverBearings],
      ['u', 'Nature of the interference', complaint.description],
      ['v', 'Field strength of the wanted emission', given.wantedFieldStrength],
      ['w', 'Polarisation', given.receiverPolarisation],
      ['x', 'Action requested', complaint.actionRequested],
    ],
  };
}

function writeFindings(sheet: Sheet, findings: Findings, isOf2016: boolean): void {
  const { countedCount, measurementCount, occasions, alongBorderM, limit, missing, notes } = findings;
  sheet.heading(isOf2016 ? 'Findings (§6.1)' : 'Findings');
  sheet.entry('', 'Result', conclusionOf(findings), 'bold');
  if (limit) sheet.entry('', 'Limit at the border', `${limit.clause}: ${limit.title}`);
  sheet.entry('', 'Measurements counted', `${countedCount} of ${measurementCount}`);
  sheet.entry('', 'Occasions', String(occasions));
  sheet.entry('', 'Range along the border', `${alongBorderM} m`);
  for (const { message } of missing) sheet.entry('', 'Missing', message, 'bold');
  for (const note of notes) sheet.entry('', 'Note', note);
}

function rowOf(measurement: PlacedMeasurement): string[] {
  const { measuredAt, location, borderDistanceM, receiverHeightM, fieldStrengthDbuVm, excludedFor } = measurement;
  return [
    utc(measuredAt, 19),
    location.latitude.toFixed(5),
    location.longitude.toFixed(5),
    String(borderDistanceM),
    receiverHeightM.toFixed(2),
    fieldStrengthDbuVm.toFixed(1),
    isCounted(measurement) ? 'yes' : `no: ${excludedFor.map((each) => EXCLUSIONS[each]).join(', ')}`,
  ];
}

export async function writeReport(report: Report): Promise<Buffer> {
  const { complaint, holder, measurements, steps } = report;
  // The clause numbers are those of the shipped text.
  const isOf2016 = complaint.agreementName === SHIPPED_NAME;
  const sheet = new Sheet(`Report of harmful interference ${complaint.reference}`);
  sheet.title('Report of harmful interference');
  sheet.remark(`Radio Regulations, Appendix 10. Under${isOf2016 ? ' §6.2 of' : ''}: ${report.agreementTitle}.`);
  sheet.entry('', 'Reference', complaint.reference, 'bold');
  sheet.entry('', 'From', report.from);
  sheet.entry('', 'To', report.to);
  sheet.entry('', 'Complainant', [holder.name, holder.contactEmail].filter(Boolean).join(', '));
  if (complaint.sentOn) sheet.entry('', 'Dates', `Filed ${complaint.filedOn}, sent ${complaint.sentOn}`);
  else
    sheet.entry(
      '',
      'Dates',
      `Filed ${complaint.filedOn}. Not sent${complaint.state === 'FILED' ? ' yet' : `: ${complaint.state.toLowerCase()}`}.`,
      'bold',
    );
  writeFindings(sheet, complaint.findings, isOf2016);
  for (const [heading, items] of Object.entries(itemsOf(report))) {
    sheet.heading(heading);
    for (const item of items) sheet.entry(...item);
  }
  if (steps.length > 0) sheet.heading('Steps taken');
  for (const { occurredAt, summary, comment } of steps) {
    await pause();
    sheet.entry('', `${utc(occurredAt)} UTC`, [summary, comment].filter(Boolean).join('\n'));
  }
  if (measurements.length > 0) {
    sheet.heading('Measurements');
    sheet.remark(
      `Positions are in WGS84. A measurement counts within ${TOLERANCES.heightM} m of the agreed height, and within ` +
        `${TOLERANCES.ownSideM} m of the border (${TOLERANCES.otherSideM} m on the side of the interfering station). ` +
        `A pause of ${TOLERANCES.pauseHours} hours starts a new occasion.`,
    );
    await sheet.table(COLUMNS, measurements.map(rowOf));
  }
  return sheet.finish();
}
