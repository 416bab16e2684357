// Letters from one administration to the other's official address (§5.1, §6.2).
import { sql } from '../db/sql';
import { SHIPPED_NAME } from '../engine/agreement/agreement';
import { COUNTRY_NAMES, neighbourOf, type Country } from '../engine/types';
import { describeCarrier } from '../engine/spectrum';
import { Complaint } from '../entities/complaints/complaint';
import { COMPLAINT_EVENT_KINDS } from '../entities/complaints/event-kinds';
import type { StoredEvent } from '../entities/event';
import { typeOfId } from '../entities/ids';
import { conclusionOf } from '../files/report/report';
import { EXPORT_FORMATS } from '../files/write-cells';
import type { ComplaintEvent } from '../services/complaints/steps';
import { reportOf } from '../services/complaints/report';
import type { Hub } from '../services/hub';
import { caseLetter } from '../services/procedure/letter';
import { SendFailure } from './attempt';
import type { Message } from './mail';

function isComplaintEvent(event: StoredEvent): event is ComplaintEvent {
  return event.kind in COMPLAINT_EVENT_KINDS;
}

/** The administration that gets a letter about this event, if any does. */
export async function addresseeOf({ store, registers }: Hub, event: StoredEvent): Promise<Country | null> {
  if (isComplaintEvent(event)) return event.data.letterTo;
  if (typeOfId(event.subjectId) !== 'CoordinationCase') return null;
  return (await caseLetter(store.reader, await registers.current(), event))?.to ?? null;
}

async function complaintLetter({ store, registers }: Hub, event: ComplaintEvent): Promise<Message> {
  const complaint = (await store.reader.row(Complaint, sql`t.id = ${event.subjectId}`)) as Complaint;
  const { id, reference, country, affected, interferer, findings } = complaint;
  const { summary, data } = event;
  if (event.kind !== 'COMPLAINT_SENT')
    return { subject: summary.replace(/\.$/, ''), text: [summary, data.comment].filter(Boolean).join('\n\n') };
  const register = await registers.current();
  const { title } = register.nearestAgreement(complaint.agreementName, complaint.filedOn);
  const clause = complaint.agreementName === SHIPPED_NAME ? '§6.2 of ' : '';
  const paragraphs = [
    `The administration of ${COUNTRY_NAMES[country]} reports harmful interference under ${clause}this agreement: ` +
      `${title}. Reference: ${reference}.`,
    data.comment,
    `${register.holder(complaint.holderId).name} runs ${describeCarrier(affected)}, and has measured ` +
      `${describeCarrier(interferer)} on ${findings.occasions} occasions over ${findings.alongBorderM} m along the ` +
      `border. ${conclusionOf(findings)}`,
    ...findings.notes,
    `Nature of the interference:\n${complaint.description}`,
    complaint.actionRequested && `Action requested:\n${complaint.actionRequested}`,
    'The attached report has the items of Appendix 10 of the Radio Regulations, and every measurement.',
    `Please record what is done in the Borderband hub (answerComplaint, with complaintId ${id}), which also lists ` +
      `your likeliest sources, or write to our official e-mail address and quote ${reference}.`,
  ];
  const content = await reportOf(store.reader, register, complaint, event.seq);
  return {
    subject: `Report of harmful interference ${reference}`,
    text: paragraphs.filter(Boolean).join('\n\n'),
    attachments: [{ filename: `${reference}.pdf`, contentType: 'application/pdf', content }],
  };
}

async function letterWithCells(hub: Hub, event: StoredEvent, contactEmail?: string): Promise<Message> {
  const register = await hub.registers.current();
  const letter = await caseLetter(hub.store.reader, register, event);
  if (!letter) throw new SendFailure('The case no longer calls for this letter.', 'final');
  const { to, reference, subject, text, on, rows } = letter;
  const context = {
    on,
    reference,
    contactEmail,
    originCountry: neighbourOf(to),
    agreement: letter.agreement,
  };
  const attachments: Message['attachments'] = [];
  const warnings: string[] = [];
  for (const format of rows.length > 0 ? (['xlsx', 'hcm'] as const) : []) {
    const { extension, contentType } = EXPORT_FORMATS[format];
    const written = await hub.pool.writeCells(format, rows, context);
    attachments.push({ filename: `${reference}.${extension}`, contentType, content: Buffer.from(written.bytes) });
    warnings.push(...written.warnings);
  }
  const caution = ['Where the attachments differ, the workbook holds:', ...warnings].join('\n- ');
  return { subject, text: warnings.length > 0 ? `${text.trimEnd()}\n\n${caution}` : text, attachments };
}

/** Replies go to the sending administration, not to the hub. */
export async function composeLetter(hub: Hub, event: StoredEvent, to: Country): Promise<Message> {
  const { officialAddresses, publicUrl } = hub.delivery;
  const replyTo = officialAddresses?.[neighbourOf(to)];
  const letter = await (isComplaintEvent(event) ? complaintLetter(hub, event) : letterWithCells(hub, event, replyTo));
  return { ...letter, replyTo, text: `${letter.text.trimEnd()}\n${publicUrl ? `\nThe hub: ${publicUrl}\n` : ''}` };
}
