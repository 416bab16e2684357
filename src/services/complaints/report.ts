import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { neighbourOf, type Country } from '../../engine/types';
import type { Complaint } from '../../entities/complaints/complaint';
import { administrationParty, StoredEvent } from '../../entities/event';
import { writeReport } from '../../files/report/report';
import type { Register } from '../register/register';
import { readMeasurementsOf } from './find';
import type { ComplaintEvent } from './steps';

export function reportPath(complaintId: string): string {
  return `/reports/${complaintId}.pdf`;
}

/**
 * The same for every reader, so it holds only the steps that all of them know of, and nothing of the neighbour's cells.
 * With `throughSeq` it is as it stood at that event.
 */
export async function reportOf(
  reader: Reader,
  register: Register,
  complaint: Complaint,
  throughSeq = Infinity,
): Promise<Buffer> {
  const { id, country, holderId, filedOn, sentOn } = complaint;
  const { title, parties } = register.nearestAgreement(complaint.agreementName, sentOn ?? filedOn);
  const nameOf = (party: Country): string => parties.find((each) => each.country === party)?.administration ?? party;
  const shared = sql`EXISTS (SELECT 1 FROM event_recipient r WHERE r.party = ${administrationParty(neighbourOf(country))} AND r.seq = t.seq)`;
  const steps = (await reader.rows(
    StoredEvent,
    sql`t.subject_id = ${id} AND ${shared} ORDER BY t.seq`,
  )) as ComplaintEvent[];
  return writeReport({
    complaint,
    agreementTitle: title,
    from: nameOf(country),
    to: nameOf(neighbourOf(country)),
    holder: register.holder(holderId),
    measurements: await readMeasurementsOf(reader, id),
    steps: steps
      .filter(({ seq }) => seq <= throughSeq)
      .map(({ occurredAt, summary, data }) => ({ occurredAt, summary, comment: data.comment })),
  });
}
