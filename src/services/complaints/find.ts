import type { Reader } from '../../db/reader';
import { allOf, NEVER, sql, type Sql } from '../../db/sql';
import type { PlacedMeasurement } from '../../engine/agreement/measurements';
import { Complaint, ComplaintMeasurements, type ComplaintState } from '../../entities/complaints/complaint';
import type { Caller } from '../access';
import type { Context } from '../context';
import { decodeCursor, encodeCursor, findVisible, pageOfRows, pageSize, type Page, type PageArgs } from '../paging';
import { ofHolder } from '../visibility';

/** Its holder and that administration; once sent, the neighbouring one. */
export function complaintsSeenBy(caller: Caller): Sql {
  if (caller.role === 'ANALYST') return NEVER;
  return caller.role === 'HOLDER'
    ? sql`t.holder_id = ${caller.holderId}`
    : sql`(t.country = ${caller.country} OR t.sent_on IS NOT NULL)`;
}

export function findComplaint(context: Context, id: string): Promise<Complaint | null> {
  return findVisible(context, Complaint, complaintsSeenBy(context.caller), id);
}

export function listComplaints(
  context: Context,
  args: PageArgs & { state?: ComplaintState | null; holderId?: string | null },
): Promise<Page<Complaint>> {
  const { state, holderId } = args;
  const where = allOf(complaintsSeenBy(context.caller), state && sql`t.state = ${state}`, ofHolder(holderId));
  return pageOfRows(context, { type: 'Complaint', entity: Complaint, where }, args);
}

export async function readMeasurementsOf(reader: Reader, complaintId: string): Promise<PlacedMeasurement[]> {
  return ((await reader.row(ComplaintMeasurements, sql`t.id = ${complaintId}`)) as ComplaintMeasurements).measurements;
}

export async function pageOfMeasurements(
  context: Context,
  { id }: Complaint,
  args: PageArgs,
): Promise<Page<PlacedMeasurement>> {
  const size = pageSize(args);
  const start =
    args.after == null ? 0 : Number(decodeCursor(args.after, (at) => /^reading_\d{1,6}$/.test(at)).split('_')[1]);
  const { measurements } = (await context.follow(ComplaintMeasurements, id)) as ComplaintMeasurements;
  const nodes = measurements.slice(start, start + size);
  return {
    nodes,
    cursors: nodes.map((_, at) => encodeCursor(`reading_${start + at + 1}`)),
    hasPreviousPage: start > 0,
    hasNextPage: start + size < measurements.length,
    count: () => measurements.length,
  };
}
