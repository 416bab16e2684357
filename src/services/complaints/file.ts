import { sql } from '../../db/sql';
import type { Measurement } from '../../engine/agreement/measurements';
import { carrierOf } from '../../engine/cell-fields';
import type { Day } from '../../engine/days';
import { fault, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import { isLicensedOn } from '../../engine/licence';
import { describeCarrier, describeSpan, spanOf } from '../../engine/spectrum';
import type { Carrier } from '../../engine/types';
import { carrierFaults, cellFaults, textFaults } from '../../engine/validate';
import {
  Complaint,
  ComplaintMeasurements,
  PARTICULARS,
  type Emission,
  type Particulars,
} from '../../entities/complaints/complaint';
import { newId } from '../../entities/ids';
import { actingHolder, requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import { digestOf } from '../digest';
import { onlyOnce } from '../idempotency';
import { newReference } from '../references';
import type { Register } from '../register/register';
import { counted } from '../words';
import { readMeasurementsOf } from './find';
import { dayJudged, examine } from './findings';
import { gatherMeasurements, refuseTooMany, withoutKnown, type MeasurementsInput } from './measurements';
import { recordStep } from './steps';
import { takeStep, type ComplaintTarget } from './take-step';

interface StatementInput {
  affected: Carrier;
  interferer: Carrier & Partial<Emission>;
  description: string;
  actionRequested?: string | null;
  particulars?: Particulars | null;
}

export interface FileInput extends StatementInput, MeasurementsInput {
  holderId?: string | null;
  idempotencyKey?: string | null;
}

export type AmendInput = ComplaintTarget &
  MeasurementsInput & { replaceMeasurements?: boolean | null } & {
    [Field in keyof StatementInput]?: StatementInput[Field] | null;
  };

export interface Filed {
  complaint: Complaint;
  notes: string[];
}

type Statement = Pick<Complaint, keyof StatementInput>;

export function requiredTextFaults(field: string, text: string): Fault[] {
  return text.trim() === '' ? [fault(field, 'Must not be empty.')] : textFaults(field, text, 'note');
}

function statementOf(input: StatementInput): Statement {
  const { pci = null, scramblingCode = null } = input.interferer;
  return {
    affected: carrierOf(input.affected),
    interferer: { ...carrierOf(input.interferer), pci, scramblingCode },
    description: input.description,
    actionRequested: input.actionRequested ?? null,
    particulars: { ...input.particulars },
  };
}

/** Checks a statement, and judges its measurements. */
function examineStatement(
  register: Register,
  subject: Statement & Pick<Complaint, 'holderId' | 'country'>,
  measurements: readonly Measurement[],
  today: Day,
): ReturnType<typeof examine> {
  const { affected, interferer, particulars, holderId } = subject;
  const { agreements } = register;
  refuseAny([
    ...under(['affected'], carrierFaults(affected, agreements)),
    // An emission has the carrier and codes of a cell. Its power and antenna are unknown, and any valid ones will do.
    ...under(['interferer'], cellFaults({ ...interferer, erpDbw: 0, antenna: { heightM: 1 } }, agreements)),
    ...requiredTextFaults('description', subject.description),
    ...textFaults('actionRequested', subject.actionRequested, 'note'),
    ...under(
      ['particulars'],
      PARTICULARS.flatMap((item) => textFaults(item, particulars[item], 'name')),
    ),
  ]);
  const examined = examine(register, subject, measurements, today);
  const on = dayJudged(examined.measurements, today);
  if (!isLicensedOn(spanOf(affected), register.blocksOf(holderId), on)) {
    const message = `${describeSpan(spanOf(affected))} is not inside the blocks of ${register.holder(holderId).name} on ${on}.`;
    refuse(['affected', 'centreMHz'], message, 'OUTSIDE_LICENCE');
  }
  return examined;
}

export async function fileComplaint(context: Context, input: FileInput): Promise<Filed> {
  const { caller } = context;
  const { id: holderId, country } = actingHolder(caller, await context.register(), input.holderId);
  const { measurements: given, notes } = await gatherMeasurements(context, input);
  // A digest cannot tell one Date from another, so it is taken of the measurements as read.
  const asRead = { ...input, measurements: given, measurementFile: null };
  return context.write(async (tx, register) => {
    const id = await onlyOnce(tx, { caller, action: 'fileComplaint', input: asRead }, async () => {
      const subject = { ...statementOf(input), holderId, country };
      const { measurements, ...examined } = examineStatement(register, subject, given, tx.today);
      const complaint: Complaint = {
        ...subject,
        id: newId('Complaint'),
        reference: await newReference(tx, Complaint, `${country}-INT`),
        state: 'FILED',
        ...examined,
        filedOn: tx.today,
        sentOn: null,
        version: 1,
      };
      await tx.insert(Complaint, [complaint]);
      await tx.insert(ComplaintMeasurements, [{ id: complaint.id, measurements }]);
      const deed = `filed complaint ${complaint.reference}, of interference to ${describeCarrier(complaint.affected)}`;
      await recordStep(tx, register, caller, complaint, { kind: 'COMPLAINT_FILED', deed });
      return complaint.id;
    });
    return { complaint: (await tx.row(Complaint, sql`t.id = ${id}`)) as Complaint, notes };
  });
}

export async function amendComplaint(context: Context, input: AmendInput): Promise<Filed> {
  requireHolderOrAdministration(context.caller);
  const { measurements: given, notes } = await gatherMeasurements(context, input);
  const complaint = await takeStep(context, 'AMEND', input, async (before, tx, register) => {
    const statement = statementOf({
      affected: input.affected ?? before.affected,
      interferer: input.interferer ?? before.interferer,
      description: input.description ?? before.description,
      actionRequested: input.actionRequested === undefined ? before.actionRequested : input.actionRequested,
      particulars: { ...before.particulars, ...definedIn(input.particulars ?? {}) },
    });
    const kept = input.replaceMeasurements ? [] : await readMeasurementsOf(tx, before.id);
    const added = withoutKnown(given, kept);
    if (added.length < given.length)
      notes.push(`${given.length - added.length} of the measurements were there already, and were passed over.`);
    if (added.length === 0 && !input.replaceMeasurements && digestOf(statement) === digestOf(statementOf(before)))
      refuse([], `The amendment changes nothing${given.length > 0 ? ': its measurements are there already' : ''}.`);
    refuseTooMany('measurements', kept.length + added.length);
    const all = [...kept, ...added];
    const { measurements, ...examined } = examineStatement(register, { ...before, ...statement }, all, tx.today);
    await tx.update(ComplaintMeasurements, { id: before.id }, { measurements });
    const deed = `amended complaint ${before.reference}, which now has ${counted(all.length, 'measurement')}`;
    return { kind: 'COMPLAINT_AMENDED', deed, changes: { ...statement, ...examined } };
  });
  return { complaint, notes };
}

function definedIn(particulars: Particulars): Particulars {
  return Object.fromEntries(Object.entries(particulars).filter(([, text]) => text !== undefined));
}
