import { Float, ID, Int } from 'type-graphql';
import type { Particulars } from '../../entities/complaints/complaint';
import { MAX_FILE_MIB, MAX_MEASUREMENTS } from '../../services/complaints/measurements';
import { EXPECTED_VERSION, HOLDER_ID, IDEMPOTENCY_KEY, LocationInput, payloadOf } from '../common';
import { Input, NonNull, Nullable, type TypeThunk } from '../decorators';
import { ImportColumnInput } from '../imports/mappings';
import { CarrierInput } from '../licences';
import { DateTime } from '../scalars';
import { ComplaintType, WithParticulars } from './types';

@Input('ComplaintParticularsInput', 'The items of Appendix 10 that only the complainant can give, each on one line.')
@WithParticulars
class ParticularsInput {}

@Input('InterfererInput', 'The interfering emission, as observed.')
class InterfererInput extends CarrierInput {
  @Nullable(() => Int, 'Its PCI, for LTE and NR. It can decide the limit, and helps to find the source.') pci?:
    number | null;
  @Nullable(() => Int, 'Its scrambling code, for UMTS.') scramblingCode?: number | null;
}

@Input('MeasurementInput', 'One reading of the interfering field.')
class MeasurementInput {
  @NonNull(() => DateTime, 'When it was made.') measuredAt!: Date;
  @NonNull(() => LocationInput, 'Where it was made.') location!: LocationInput;
  @NonNull(() => Float, "The receiving antenna's height above the ground.") receiverHeightM!: number;
  @NonNull(() => Float, "Over the interfering carrier's whole bandwidth.") fieldStrengthDbuVm!: number;
}

@Input('MeasurementFileInput', 'A table of measurements as CSV, TSV, XLSX or GeoJSON.')
class MeasurementFileInput {
  @NonNull(() => String, `The file's bytes, at most ${MAX_FILE_MIB} MiB, in base64.`) contentBase64!: string;
  @Nullable(() => String, 'The system of projected coordinates, such as EPSG:25833.') crs?: string | null;
  @Nullable(() => String, "A workbook's sheet, where several could be meant.") sheet?: string | null;
  @Nullable(() => [ImportColumnInput], 'Columns to read otherwise.') columns?: ImportColumnInput[] | null;
}

const AFFECTED = "The holder's carrier that suffers. It must lie inside the holder's blocks.";
const INTERFERER = 'What was measured.';
const DESCRIPTION = 'The nature of the interference.';
const MEASUREMENTS = `Readings to add. A complaint holds at most ${MAX_MEASUREMENTS}.`;
const FILE = 'Readings to add, from a file.';

@Input('FileComplaintInput', 'A complaint. It is accepted with too few measurements, and says what is missing.')
export class FileComplaintInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @NonNull(() => CarrierInput, AFFECTED) affected!: CarrierInput;
  @NonNull(() => InterfererInput, INTERFERER) interferer!: InterfererInput;
  @NonNull(() => String, DESCRIPTION) description!: string;
  @Nullable(() => String, 'What the neighbour is asked to do.') actionRequested?: string | null;
  @Nullable(() => ParticularsInput, 'Further items for the report.') particulars?: Particulars | null;
  @Nullable(() => [MeasurementInput], MEASUREMENTS) measurements?: MeasurementInput[] | null;
  @Nullable(() => MeasurementFileInput, FILE) measurementFile?: MeasurementFileInput | null;
  @Nullable(() => String, IDEMPOTENCY_KEY) idempotencyKey?: string | null;
}

@Input('ComplaintStepInput', 'The complaint to act on.')
class ComplaintStepInput {
  @NonNull(() => ID, 'The complaint.') complaintId!: string;
  @Nullable(() => Int, EXPECTED_VERSION) expectedVersion?: number | null;
}

@Input('AmendComplaintInput', 'More measurements, or other changes. What is left out stays as it is.')
export class AmendComplaintInput extends ComplaintStepInput {
  @Nullable(() => [MeasurementInput], MEASUREMENTS) measurements?: MeasurementInput[] | null;
  @Nullable(() => MeasurementFileInput, FILE) measurementFile?: MeasurementFileInput | null;
  @Nullable(() => Boolean, 'Drop the earlier measurements.') replaceMeasurements?: boolean | null;
  @Nullable(() => CarrierInput, AFFECTED) affected?: CarrierInput | null;
  @Nullable(() => InterfererInput, INTERFERER) interferer?: InterfererInput | null;
  @Nullable(() => String, DESCRIPTION) description?: string | null;
  @Nullable(() => String, 'What the neighbour is asked to do. Null clears it.') actionRequested?: string | null;
  @Nullable(() => ParticularsInput, 'The items to change. A null item is cleared.') particulars?: Particulars | null;
}

@Input('SendComplaintInput', 'A complaint to send to the neighbouring administration.')
export class SendComplaintInput extends ComplaintStepInput {
  @Nullable(() => String, 'A word to that administration. The holder sees it too.') comment?: string | null;
  @Nullable(() => Boolean, 'The report went outside the hub, so the hub mails no letter.') sentByOtherMeans?:
    boolean | null;
}

@Input('DeclineComplaintInput', 'A complaint that will not be sent on.')
export class DeclineComplaintInput extends ComplaintStepInput {
  @NonNull(() => String, 'Why, for the holder.') reason!: string;
}

@Input('AnswerComplaintInput', 'What was done about a complaint (§6.2).')
export class AnswerComplaintInput extends ComplaintStepInput {
  @NonNull(() => String, 'The complaining holder reads this, so name no station that it should not know of.')
  actionTaken!: string;
  @Nullable(() => Boolean, 'This is the last step.') close?: boolean | null;
}

@Input('WithdrawComplaintInput', 'A complaint to take back.')
export class WithdrawComplaintInput extends ComplaintStepInput {
  @Nullable(() => String, 'Why.') comment?: string | null;
}

const complaint: [TypeThunk, string] = [() => ComplaintType, 'The complaint.'];
const notes: [TypeThunk, string] = [() => [String], 'What was assumed or passed over in reading the measurements.'];
export const FileComplaintPayload = payloadOf('fileComplaint', { complaint, notes });
export const AmendComplaintPayload = payloadOf('amendComplaint', { complaint, notes });
export const SendComplaintPayload = payloadOf('sendComplaint', { complaint });
export const DeclineComplaintPayload = payloadOf('declineComplaint', { complaint });
export const AnswerComplaintPayload = payloadOf('answerComplaint', { complaint });
export const WithdrawComplaintPayload = payloadOf('withdrawComplaint', { complaint });
