import { Float, Int } from 'type-graphql';
import { TOLERANCES, type Exclusion, type Requirement } from '../../engine/agreement/measurements';
import { PARTICULARS, type ComplaintState, type Particulars } from '../../entities/complaints/complaint';
import type { ComplaintAction } from '../../services/complaints/steps';
import { connectionOf, CountryEnum, LocationType, NodeType, TechnologyEnum } from '../common';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { EventType } from '../events';
import { FRAME, SSB_MHZ } from '../licences';
import { DateTime, LocalDate } from '../scalars';
import { CellType } from '../stations';

export const ComplaintStateEnum = enumOf<ComplaintState>('ComplaintState', 'How far a complaint has come.', {
  FILED: "It lies with the holder's administration, and can be amended.",
  DECLINED: 'That administration will not send it on.',
  SENT: 'The neighbouring administration has it.',
  CLOSED: 'The last step against the interference is recorded.',
  WITHDRAWN: 'It was taken back.',
});

export const ComplaintActionEnum = enumOf<ComplaintAction>('ComplaintAction', 'A step that a complaint allows.', {
  AMEND: '`amendComplaint`, which also adds measurements.',
  SEND: '`sendComplaint`. Offered once nothing is missing.',
  DECLINE: '`declineComplaint`.',
  ANSWER: '`answerComplaint`.',
  WITHDRAW: '`withdrawComplaint`.',
});

const RequirementEnum = enumOf<Requirement>('MeasurementRequirement', 'A demand of §6.1.', {
  RECEIVER_HEIGHT: "The receiving antenna is at the agreement's height.",
  AT_BORDER: 'The measurements are made at the border.',
  OCCASIONS: 'They are made on enough occasions.',
  RANGE_ALONG_BORDER: 'They range far enough along the border.',
});

const ExclusionEnum = enumOf<Exclusion>('MeasurementExclusion', 'Why a measurement does not count.', {
  RECEIVER_HEIGHT: `It is more than ${TOLERANCES.heightM} m off the agreement's height.`,
  AWAY_FROM_BORDER: `It is over ${TOLERANCES.ownSideM} m from the border, or ${TOLERANCES.otherSideM} m on the neighbour's side.`,
});

const PARTICULAR_DESCRIPTIONS: Record<keyof Particulars, string> = {
  interfererName: 'Item a: the name or other identification of the interfering station.',
  interfererEmissionClass: 'Item c: its class of emission, such as 5M00W7D.',
  interfererPolarisation: 'Item f: its polarisation as observed.',
  interfererLocation: 'Item h: its location or bearing.',
  transmitterName: 'Item j: the name of the transmitter interfered with.',
  transmitterFrequencyMeasured: 'Item l: its frequency as measured.',
  transmitterEmissionClass: 'Item m: its class of emission.',
  transmitterLocation: 'Item o: its location.',
  transmitterMeasuredFrom: 'Item p: where it was measured from.',
  receiverName: 'Item q: the name of the receiver affected.',
  receiverLocation: 'Item r: its location.',
  receiverBearings: 'Item t: bearings taken there.',
  wantedFieldStrength: 'Item v: the field strength of the wanted emission there.',
  receiverPolarisation: "Item w: the receiving antenna's polarisation.",
};

/** Gives a type or an input a field for each item. */
export const WithParticulars: ClassDecorator = (target) => {
  for (const item of PARTICULARS) Nullable(() => String, PARTICULAR_DESCRIPTIONS[item])(target.prototype, item);
};

@Output('ComplaintParticulars', 'The items of Appendix 10 that only the complainant can give.')
@WithParticulars
class ParticularsType {}

@Output('AffectedCarrier', 'The carrier that suffers interference.')
class AffectedCarrierType {
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: string;
  @NonNull(() => Float, 'The downlink centre frequency.') centreMHz!: number;
  @NonNull(() => Float, 'The width.') bandwidthMHz!: number;
  @Nullable(() => String, FRAME) frame!: string | null;
  @Nullable(() => Float, SSB_MHZ) ssbMHz!: number | null;
}

@Output('Interferer', 'The interfering emission, as the complainant observed it.')
class InterfererType extends AffectedCarrierType {
  @Nullable(() => Int, 'Its PCI, if it was decoded.') pci!: number | null;
  @Nullable(() => Int, 'Its scrambling code, if it was decoded.') scramblingCode!: number | null;
}

@Output('Measurement', 'One reading of the interfering field.')
class MeasurementType {
  @NonNull(() => DateTime, 'When it was made.') measuredAt!: string;
  @NonNull(() => LocationType, 'Where it was made.') location!: object;
  @NonNull(() => Float, "The receiving antenna's height above the ground.") receiverHeightM!: number;
  @NonNull(() => Float, "Over the interfering carrier's whole bandwidth.") fieldStrengthDbuVm!: number;
  @NonNull(() => Int, 'The distance to the nearest point of the border.') borderDistanceM!: number;
  @NonNull(() => [ExclusionEnum], 'Why it does not count. Empty if it does.') excludedFor!: string[];
}
export const MeasurementConnection = connectionOf('Measurement', () => MeasurementType);

@Output('MeasurementShortfall', 'Something that §6.1 asks for and the measurements lack.')
class ShortfallType {
  @NonNull(() => RequirementEnum, 'The demand.') requirement!: string;
  @NonNull(() => String, 'What is needed and what there is, for people.') message!: string;
}

@Output('ComplaintLimit', 'The limit at the border that protects the affected carrier from the interfering one.')
class ComplaintLimitType {
  @NonNull(() => String, 'The row of Annex 1, as in `LimitCheck.rule`.') rule!: string;
  @NonNull(() => String, 'Where it stands in the agreement.') clause!: string;
  @NonNull(() => Float, "Corrected for the interfering carrier's bandwidth.") limitDbuVm!: number;
}

@Output('ComplaintFindings', 'What the measurements show, by the agreement in force at the last of them.')
class FindingsType {
  @NonNull(() => Int, 'How many measurements there are.') measurementCount!: number;
  @NonNull(() => Int, 'How many of them count. The other figures rest on those alone.') countedCount!: number;
  @NonNull(() => Int, `A pause of ${TOLERANCES.pauseHours} hours or more starts a new occasion.`) occasions!: number;
  @NonNull(() => Int, 'How far they range along the border.') alongBorderM!: number;
  @NonNull(() => [ShortfallType], 'What §6.1 still lacks. The complaint can be sent once this is empty.')
  missing!: object[];
  @Nullable(() => Float, 'The median field strength. Null if no measurement counts.') medianDbuVm!: number | null;
  @Nullable(() => ComplaintLimitType, 'Null if the agreement sets none: `notes` says why.') limit!: object | null;
  @Nullable(() => Float, 'The median less the limit. Above 0, the limit is exceeded.') excessDb!: number | null;
  @NonNull(() => [String], 'What the comparison assumes, for people.') notes!: string[];
}

@Output(
  'Complaint',
  'A complaint of harmful interference (§6). Its holder and that administration see it; once it is sent, so does the ' +
    'neighbouring administration.',
  NodeType,
)
export class ComplaintType {
  @NonNull(() => String, 'The name of the agreement that it belongs to.') agreementName!: string;
  @NonNull(() => String, 'For letters, such as NO-INT-2026-7K3M9Q.') reference!: string;
  @NonNull(() => CountryEnum, "The complainant's country.") country!: string;
  @NonNull(() => ComplaintStateEnum, 'How far it has come.') state!: string;
  @NonNull(() => AffectedCarrierType, "The complainant's carrier.") affected!: object;
  @NonNull(() => InterfererType, 'What was measured.') interferer!: object;
  @NonNull(() => String, 'The nature of the interference.') description!: string;
  @Nullable(() => String, 'What the neighbour is asked to do.') actionRequested!: string | null;
  @NonNull(() => ParticularsType, 'Further items for the report.') particulars!: object;
  @NonNull(() => FindingsType, 'The checks of §6.1, the median and the limit.') findings!: object;
  @NonNull(() => LocalDate, 'When it was filed.') filedOn!: string;
  @Nullable(() => LocalDate, 'When it was sent to the neighbouring administration.') sentOn!: string | null;
  @NonNull(() => Int, 'Rises with each step.') version!: number;
}
export const ComplaintConnection = connectionOf('Complaint', () => ComplaintType);

@Output('LikelySource', 'A cell that may cause the interference.')
export class LikelySourceType {
  @NonNull(() => CellType, 'The cell as it is now.') cell!: object;
  @NonNull(() => Float, 'The median of its predicted field at the measured places.') predictedDbuVm!: number;
  @NonNull(() => Float, 'From the middle of the measured stretch.') distanceKm!: number;
  @NonNull(() => Boolean, 'It has the technique, centre and width that were observed.') sameCarrier!: boolean;
  @Nullable(() => Boolean, 'It has the code that was observed. Null if either code is unknown.') sameCode!:
    boolean | null;
}

@Output('ComplaintEvent', 'A step in the life of a complaint.', EventType)
export class ComplaintEventType {}
