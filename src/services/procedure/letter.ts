import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import type { Agreement } from '../../engine/agreement/agreement';
import { deemedCoordinatedOn } from '../../engine/agreement/deadlines';
import type { Day } from '../../engine/days';
import { describeCarrier } from '../../engine/spectrum';
import { neighbourOf, type Country } from '../../engine/types';
import type { StoredEvent } from '../../entities/event';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import type { ExportRow } from '../../files/write-cells';
import type { Register } from '../register/register';
import { counted } from '../words';
import { readCopies } from './read-copies';
import { administrationName } from './steps';

export interface CaseLetter {
  to: Country;
  reference: string;
  subject: string;
  text: string;
  /** The day of the cells' verdicts. */
  on: Day;
  agreement: Agreement;
  rows: ExportRow[];
}

function describeCopy(
  { number, stationName, name, latitude, longitude, cell, verdict }: CellCopy,
  { neededFrom }: CoordinationCase,
): string {
  const { heightM, azimuthDeg } = cell.antenna;
  const facts = [
    describeCarrier(cell),
    `${cell.erpDbw} dBW e.r.p.`,
    cell.pci != null && `PCI ${cell.pci}`,
    cell.scramblingCode != null && `scrambling code ${cell.scramblingCode}`,
    `antenna ${heightM} m above ground`,
    azimuthDeg == null ? 'omnidirectional' : `azimuth ${azimuthDeg}°`,
  ];
  return [
    `${number}. ${stationName}, cell ${name}, at ${latitude.toFixed(5)}° N ${longitude.toFixed(5)}° E (WGS84)`,
    facts.filter(Boolean).join(', '),
    `${neededFrom === null ? '' : `On ${verdict.on}: `}${verdict.explanation}`,
  ].join('\n   ');
}

function describeDeadlines({ sentOn, replyDueOn, lastDayToReplyOn }: CoordinationCase): string {
  return [
    `Request sent: ${sentOn}`,
    ...(replyDueOn === null ? [] : [`Reply due: ${replyDueOn}`]),
    `Last day to reply: ${lastDayToReplyOn}`,
    `Without a reply, the cells are considered coordinated from ${deemedCoordinatedOn(lastDayToReplyOn as Day)}.`,
  ].join('\n');
}

/** The message for the neighbour's official address. Null unless the event is a request or reminder for the hub to send. */
export async function caseLetter(reader: Reader, register: Register, event: StoredEvent): Promise<CaseLetter | null> {
  const isReminder = event.kind === 'CASE_REMINDED';
  if (!isReminder && event.kind !== 'CASE_SENT') return null;
  const found = (await reader.row(CoordinationCase, sql`t.id = ${event.subjectId}`)) as CoordinationCase;
  if (!isReminder && found.sentByOtherMeans) return null;
  const { id, reference, country, message } = found;
  const to = neighbourOf(country);
  const holder = register.holder(found.holderId);
  const copies = await readCopies(reader, id);
  const [on] = copies.map(({ verdict }) => verdict.on).sort();
  const agreement = register.nearestAgreement(found.agreementName, on);
  const { title, parties, coordination, receiver } = agreement;
  const nameOf = (each: Country): string =>
    parties.find((party) => party.country === each)?.administration ?? administrationName(each);
  const cells = `${counted(copies.length, 'cell')} of ${holder.name}`;
  const paragraphs = [
    `To: ${nameOf(to)}\nFrom: ${nameOf(country)}\nReference: ${reference}`,
    isReminder && `This is a reminder. No reply to our request of ${found.sentOn} has been recorded.`,
    `We request coordination of ${cells}, under ${coordination.clause} of this agreement: ${title}.`,
    found.neededFrom &&
      `The request is made ahead of a change on ${found.neededFrom}, so each cell states the day of its verdict.`,
    message,
    describeDeadlines(found),
    `The cells follow, and are also attached. Field strengths are predicted by ITU-R P.1546 for a receiver at ` +
      `${receiver.heightM} m and ${receiver.timePercent} % of time, and held against the limits of ${found.neededFrom ? 'that day' : on}.`,
    ...copies.map((copy) => describeCopy(copy, found)),
    'How to reply: you may agree, agree with conditions (such as a highest e.r.p. for a numbered cell), or refuse ' +
      `with a reason. Reply in the Borderband hub (replyToCoordinationCase, with caseId ${id}), or write to our ` +
      `official e-mail address and quote ${reference}. We will then record your reply with its date.`,
  ];
  return {
    to,
    reference,
    subject: `${isReminder ? 'Reminder: coordination' : 'Coordination'} request ${reference}, ${cells}`,
    text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
    on,
    agreement,
    rows: copies.map(({ stationName, name, patternName, latitude, longitude, cell, verdict }) => ({
      station: stationName,
      cell: { ...cell, name, patternName },
      country,
      location: { latitude, longitude },
      holderCode: holder.code,
      verdict,
    })),
  };
}
