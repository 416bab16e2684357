/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** A proposal to accept. */
export type AcceptArrangementInput = {
  /** The arrangement. */
  arrangementId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
};

/** A person, or a portal's service account, at the party's identity provider. */
export type AdmitPersonInput = {
  /** When the admission ends. By default when the caller's own access does, which may be never. */
  expiresAt?: string | null | undefined;
  /** The holder to admit them to. By default the caller's own party. */
  holderId?: string | null | undefined;
  /** The name to show. */
  name: string;
  /** One of that party's providers. It is needed only where there are several. */
  providerId?: string | null | undefined;
  /** What they may do. It must include READ. */
  scopes: Array<KeyScope>;
  /** Their `sub` at the provider. The sign-in page shows it to someone who is not admitted. */
  subject: string;
};

/** Changes to a planned change. What is left out stays as it is. */
export type AmendChangeInput = {
  /** Today or later. */
  effectiveOn?: string | null | undefined;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** All the carriers that start. */
  newUses?: Array<CarrierInput> | null | undefined;
  /** A word to the neighbours. Null clears it. */
  note?: string | null | undefined;
  /** The notice. */
  noticeId: string;
  /** All the uses that end. */
  retiredUseIds?: Array<string> | null | undefined;
};

/** More measurements, or other changes. What is left out stays as it is. */
export type AmendComplaintInput = {
  /** What the neighbour is asked to do. Null clears it. */
  actionRequested?: string | null | undefined;
  /** The holder's carrier that suffers. It must lie inside the holder's blocks. */
  affected?: CarrierInput | null | undefined;
  /** The complaint. */
  complaintId: string;
  /** The nature of the interference. */
  description?: string | null | undefined;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** What was measured. */
  interferer?: InterfererInput | null | undefined;
  /** Readings to add, from a file. */
  measurementFile?: MeasurementFileInput | null | undefined;
  /** Readings to add. A complaint holds at most 2000. */
  measurements?: Array<MeasurementInput> | null | undefined;
  /** The items to change. A null item is cleared. */
  particulars?: ComplaintParticularsInput | null | undefined;
  /** Drop the earlier measurements. */
  replaceMeasurements?: boolean | null | undefined;
};

/** What was done about a complaint (§6.2). */
export type AnswerComplaintInput = {
  /** The complaining holder reads this, so name no station that it should not know of. */
  actionTaken: string;
  /** This is the last step. */
  close?: boolean | null | undefined;
  /** The complaint. */
  complaintId: string;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
};

/** A cell's antenna. Each plane's beam comes from a beamwidth, an HCM code or a pattern, and never from two. */
export type AntennaInput = {
  /** The main beam, clockwise from true north. Without it there is no horizontal loss. */
  azimuthDeg?: number | null | undefined;
  /** Horizontal, the full width at 3 dB. 65° by default. */
  beamwidthDeg?: number | null | undefined;
  /** Electrical, positive downwards: the same at every bearing. */
  downtiltDeg?: number | null | undefined;
  /** One value, or 36 from north clockwise. Terrain takes precedence. */
  effectiveHeightsM?: Array<number> | null | undefined;
  /** Above the ground, from 1 to 1,000 m. */
  heightM: number;
  /** An HCM antenna code, such as `033EA03`. */
  horizontalCode?: string | null | undefined;
  /** Positive downwards. It is nil to the sides, and upwards behind. */
  mechanicalTiltDeg?: number | null | undefined;
  /** The name of one of the holder's antenna patterns. It includes the electrical tilt. */
  patternName?: string | null | undefined;
  /** The full width at 3 dB. Without it there is no vertical loss. */
  verticalBeamwidthDeg?: number | null | undefined;
  /** An HCM antenna code, such as `065TA20`. */
  verticalCode?: string | null | undefined;
};

/** A plan to carry out. */
export type ApplyRemedyPlanInput = {
  /** To the holder's administration, in each case that is submitted. */
  note?: string | null | undefined;
  /** It must be READY. */
  planId: string;
  /** The cells whose steps to leave out, each with those that it moves with. */
  skipCellIds?: Array<string> | null | undefined;
};

/** An accepted arrangement to approve. */
export type ApproveArrangementInput = {
  /** The arrangement. */
  arrangementId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
};

/** A step on an arrangement. More may be added. */
export type ArrangementAction =
  /** `acceptArrangement`. */
  | 'ACCEPT'
  /** `approveArrangement`. */
  | 'APPROVE'
  /** `endArrangement`. */
  | 'END'
  /** `rejectArrangement`. */
  | 'REJECT'
  /** `withdrawArrangement`. */
  | 'WITHDRAW';

/** How far an arrangement has come. */
export type ArrangementState =
  /** It awaits one administration, or both. */
  | 'ACCEPTED'
  /** All have consented, and its first day has not come. */
  | 'APPROVED'
  /** It was ended, or its last day has passed. */
  | 'ENDED'
  /** It counts in verdicts. */
  | 'IN_FORCE'
  /** Its last day passed before all had consented. */
  | 'LAPSED'
  /** It awaits the other holder. */
  | 'PROPOSED'
  /** The other holder or an administration said no. */
  | 'REJECTED'
  /** Its proposer called it off. */
  | 'WITHDRAWN';

/** A block inside one band that no other block of the country overlaps on any day. */
export type AssignFrequencyBlockInput = {
  /** The upper edge. */
  highMHz: number;
  /** A holder of the administration's country. */
  holderId: string;
  /** The lower edge. */
  lowMHz: number;
  /** The first day. Today by default. */
  validFrom?: string | null | undefined;
  /** The last day, if any. */
  validTo?: string | null | undefined;
};

/** What an audit entry tells of. */
export type AuditKind =
  /** A file was handed out. */
  | 'EXPORT'
  /** An attempt was refused, and changed nothing. */
  | 'REFUSAL'
  /** A person signed in to the console, or out of it. */
  | 'SIGN_IN'
  /** Something was stored, changed or deleted. */
  | 'WRITE';

/** A rectangle in WGS84 degrees. Its edges belong to it. */
export type BoundsInput = {
  /** The greatest longitude. */
  east: number;
  /** The greatest latitude. */
  north: number;
  /** The least latitude. */
  south: number;
  /** The least longitude. */
  west: number;
};

/** Notice of cancellation. */
export type CancelAgreementInput = {
  /** The name of an agreement. By default `no-se-1800`, that of 2016. */
  agreement?: string | null | undefined;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** The first day without an agreement: at least twelve months from today. */
  effectiveOn: string;
};

/** A plan to stop or put aside. */
export type CancelRemedyPlanInput = {
  /** It must be RUNNING or READY. */
  planId: string;
};

/** A downlink carrier. */
export type CarrierInput = {
  /** The width. For a GSM use, the span of the channels. */
  bandwidthMHz: number;
  /** The downlink centre frequency. */
  centreMHz: number;
  /** A label for the TDD frame structure and its timing, such as `DDDSU`. Case and spaces do not count. */
  frame?: string | null | undefined;
  /** The centre frequency of NR's synchronisation signal block. */
  ssbMHz?: number | null | undefined;
  /** The technique. */
  technology: Technology;
};

/** A step on a case. More may be added. */
export type CaseAction =
  /** `recordCaseReceipt`. */
  | 'RECORD_RECEIPT'
  /** `recordCaseReminder`. */
  | 'RECORD_REMINDER'
  /** `recordCaseReply`. */
  | 'RECORD_REPLY'
  /** `replyToCoordinationCase`. */
  | 'REPLY'
  /** `resubmitCoordinationCase`. */
  | 'RESUBMIT'
  /** `returnCoordinationCase`. */
  | 'RETURN'
  /** `sendCoordinationCase`. */
  | 'SEND'
  /** `withdrawCoordinationCase`. */
  | 'WITHDRAW';

/** The neighbouring administration's answer. */
export type CaseAnswer =
  /** The cells may be used as sent. */
  | 'AGREE'
  /** Needs `conditions`, a `comment` that states them in words, or both. */
  | 'AGREE_WITH_CONDITIONS'
  /** Needs a reason in `comment`. */
  | 'REFUSE';

/** A condition for the hub to check: a highest e.r.p., a last day, or both. */
export type CaseConditionInput = {
  /** The `number` of one of the case's cells. Without it, the condition holds for all. */
  cellNumber?: number | null | undefined;
  /** The highest e.r.p. It never allows more than was sent. */
  maxErpDbw?: number | null | undefined;
  /** The last day of cover. */
  validTo?: string | null | undefined;
};

/** How far a coordination case has come. */
export type CaseState =
  /** It covers its cells from the day of the reply. */
  | 'AGREED'
  /** It covers those of its cells that keep the conditions. */
  | 'AGREED_WITH_CONDITIONS'
  /** Sent to the neighbouring administration. */
  | 'AWAITING_REPLY'
  /** No reply came in time, so it covers its cells from the day after `lastDayToReplyOn`. */
  | 'DEEMED_COORDINATED'
  /** It covers nothing. */
  | 'REFUSED'
  /** Back with the holder, who may submit it again. */
  | 'RETURNED'
  /** With the holder's own administration. */
  | 'SUBMITTED'
  /** It was called off before any outcome. */
  | 'WITHDRAWN';

/** What cells can be grouped by, besides their verdict. */
export type CellDimension =
  /** The agreement that governs them. */
  | 'AGREEMENT'
  /** The band that they lie in. */
  | 'BAND'
  /** Where they stand. */
  | 'COUNTRY'
  /** How far from the border, in intervals that meet at 5, 10, 20, 50 km. */
  | 'DISTANCE'
  /** Who runs them. */
  | 'HOLDER'
  /** Their margin, in intervals that meet at -20, -10, -5, 0, 5, 10, 20, 40 dB. This gives the distribution of margins. */
  | 'MARGIN'
  /** The row of their agreement that leaves them the least margin. */
  | 'RULE'
  /** Where the nearest point of the border lies, in stretches of 200 km from its northern end. */
  | 'STRETCH'
  /** Their technique. */
  | 'TECHNOLOGY';

/** A cell must meet every condition that is given. */
export type CellFilter = {
  /** Whose carrier overlaps this range. */
  band?: FrequencyRangeInput | null | undefined;
  /** Whose `changedAt` is this instant or later. */
  changedSince?: string | null | undefined;
  /** Of this holder. */
  holderId?: string | null | undefined;
  /** Whether a case with no outcome yet holds it as it is now, with at least its power. */
  inOpenCase?: boolean | null | undefined;
  /** The day of the verdict, for the filter and the order. Today by default. */
  on?: string | null | undefined;
  /** Whose verdict is, or is not, provisional. */
  provisional?: boolean | null | undefined;
  /** With this text in its station's name, in any letter case. */
  stationNameContains?: string | null | undefined;
  /** Whose verdict has this status. */
  status?: VerdictStatus | null | undefined;
  /** Of this technique. */
  technology?: Technology | null | undefined;
  /** At a station in this rectangle. */
  within?: BoundsInput | null | undefined;
  /** No further than this from the border. */
  withinKmOfBorder?: number | null | undefined;
};

/** One carrier on one antenna. */
export type CellInput = {
  /** Its antenna. */
  antenna: AntennaInput;
  /** The width. For a GSM use, the span of the channels. */
  bandwidthMHz: number;
  /** The downlink centre frequency. */
  centreMHz: number;
  /** The e.r.p. of the whole carrier, in the main beam. From −30 to 60 dBW. */
  erpDbw: number;
  /** For `saveStation`: renames the stored cell of this name, which keeps its id and covers. */
  formerName?: string | null | undefined;
  /** A label for the TDD frame structure and its timing, such as `DDDSU`. Case and spaces do not count. */
  frame?: string | null | undefined;
  /** Unique in its station. By default its position there, from 1. */
  name?: string | null | undefined;
  /** The physical cell identity: 0–503 for LTE, 0–1007 for NR. */
  pci?: number | null | undefined;
  /** The UMTS primary scrambling code, 0–511. */
  scramblingCode?: number | null | undefined;
  /** The centre frequency of NR's synchronisation signal block. */
  ssbMHz?: number | null | undefined;
  /** The technique. */
  technology: Technology;
};

/** How a list of cells is sorted. More may be added. */
export type CellOrder =
  /** Worst first: the least margin first, and last the cells that have no limit. */
  | 'MARGIN'
  /** By the station's name and then the cell's, in the order of their Unicode code points. */
  | 'NAME';

/** How far a change has come. */
export type ChangeState =
  /** Its day has come. */
  | 'IN_EFFECT'
  /** Its day has not come. */
  | 'PLANNED'
  /** It was called off. */
  | 'WITHDRAWN';

/** A step that a complaint allows. */
export type ComplaintAction =
  /** `amendComplaint`, which also adds measurements. */
  | 'AMEND'
  /** `answerComplaint`. */
  | 'ANSWER'
  /** `declineComplaint`. */
  | 'DECLINE'
  /** `sendComplaint`. Offered once nothing is missing. */
  | 'SEND'
  /** `withdrawComplaint`. */
  | 'WITHDRAW';

/** The items of Appendix 10 that only the complainant can give, each on one line. */
export type ComplaintParticularsInput = {
  /** Item c: its class of emission, such as 5M00W7D. */
  interfererEmissionClass?: string | null | undefined;
  /** Item h: its location or bearing. */
  interfererLocation?: string | null | undefined;
  /** Item a: the name or other identification of the interfering station. */
  interfererName?: string | null | undefined;
  /** Item f: its polarisation as observed. */
  interfererPolarisation?: string | null | undefined;
  /** Item t: bearings taken there. */
  receiverBearings?: string | null | undefined;
  /** Item r: its location. */
  receiverLocation?: string | null | undefined;
  /** Item q: the name of the receiver affected. */
  receiverName?: string | null | undefined;
  /** Item w: the receiving antenna's polarisation. */
  receiverPolarisation?: string | null | undefined;
  /** Item m: its class of emission. */
  transmitterEmissionClass?: string | null | undefined;
  /** Item l: its frequency as measured. */
  transmitterFrequencyMeasured?: string | null | undefined;
  /** Item o: its location. */
  transmitterLocation?: string | null | undefined;
  /** Item p: where it was measured from. */
  transmitterMeasuredFrom?: string | null | undefined;
  /** Item j: the name of the transmitter interfered with. */
  transmitterName?: string | null | undefined;
  /** Item v: the field strength of the wanted emission there. */
  wantedFieldStrength?: string | null | undefined;
};

/** How far a complaint has come. */
export type ComplaintState =
  /** The last step against the interference is recorded. */
  | 'CLOSED'
  /** That administration will not send it on. */
  | 'DECLINED'
  /** It lies with the holder's administration, and can be amended. */
  | 'FILED'
  /** The neighbouring administration has it. */
  | 'SENT'
  /** It was taken back. */
  | 'WITHDRAWN';

/** A proposal to confirm. */
export type ConfirmAgreementRevisionInput = {
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** The revision. */
  revisionId: string;
};

/** A party to the agreement. */
export type Country =
  /** Norway. */
  | 'NO'
  /** Sweden. */
  | 'SE';

/** What can make a cell coordinated. */
export type CoverKind =
  /** An operator arrangement (§5.3). */
  | 'ARRANGEMENT'
  /** A coordination case (§5.1). */
  | 'CASE';

/** Why a cell loses a cover. More may be added. */
export type CoverLossCause =
  /** Its position, carrier, code or antenna changes. The cover holds again if that is undone. */
  | 'CELL_CHANGED'
  /** The cell or its station is removed. The cover is gone for good. */
  | 'CELL_REMOVED'
  /** Its e.r.p. goes above what is covered. The cover holds again if it is lowered. */
  | 'POWER_RAISED';

/** A key for the calling administration, one of its holders, or an analyst. */
export type CreateApiKeyInput = {
  /** When it stops working. By default when the caller's own access ends, which may be never. */
  expiresAt?: string | null | undefined;
  /** The holder, for a holder's key. */
  holderId?: string | null | undefined;
  /** What it is for. */
  label?: string | null | undefined;
  /** Whom it stands for. */
  role: Role;
  /** What it may do. By default an administration's key has all scopes, and a holder's has READ and WRITE and can also revoke keys. It never gets one that the caller lacks. */
  scopes?: Array<KeyScope> | null | undefined;
};

/** An address for the caller's events. */
export type CreateEmailChannelInput = {
  /** One e-mail address. */
  address: string;
  /** What to send. Null is every kind, future ones too. */
  eventKinds?: Array<EventKind> | null | undefined;
};

/** A URL for the caller's events. */
export type CreateWebhookChannelInput = {
  /** What to send. Null is every kind, future ones too. */
  eventKinds?: Array<EventKind> | null | undefined;
  /** An https:// URL at a public address, unless the hub allows private ones. */
  url: string;
};

/** What falls on a day. More may be added. */
export type DeadlineKind =
  /** An approved arrangement's last day. */
  | 'ARRANGEMENT_ENDS'
  /** The last day on which an agreed case covers some of its cells. */
  | 'CASE_TERMS_END'
  /** A planned change takes effect. */
  | 'CHANGE_TAKES_EFFECT'
  /** After this day a case without a reply is deemed coordinated. */
  | 'LAST_DAY_TO_REPLY'
  /** A planned change's notice window opens. */
  | 'NOTICE_WINDOW_OPENS'
  /** A case's period of coordination ends. */
  | 'REPLY_DUE'
  /** The time after an early reminder ends. */
  | 'REPLY_TO_REMINDER_DUE';

/** A carrier inside the holder's blocks. */
export type DeclareSpectrumUseInput = {
  /** What is used. */
  carrier: CarrierInput;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** The first day. Today by default. */
  validFrom?: string | null | undefined;
  /** The last day. It never lasts longer than its blocks. */
  validTo?: string | null | undefined;
};

/** A complaint that will not be sent on. */
export type DeclineComplaintInput = {
  /** The complaint. */
  complaintId: string;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** Why, for the holder. */
  reason: string;
};

/** A pattern that no cell names. */
export type DeleteAntennaPatternInput = {
  /** The pattern. */
  patternId: string;
};

/** A channel to delete, with its deliveries. */
export type DeleteDeliveryChannelInput = {
  /** The channel. */
  channelId: string;
};

/** A mapping to delete. */
export type DeleteImportMappingInput = {
  /** The mapping. */
  mappingId: string;
};

/** A station to delete with its cells. */
export type DeleteStationInput = {
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The station. */
  stationId: string;
};

/** Whether a channel sends. A stopped one keeps its place in the log, and catches up when it is made active. */
export type DeliveryChannelState =
  /** It sends. */
  | 'ACTIVE'
  /** Its receiver answered 410 Gone. */
  | 'GONE'
  /** The key that made it, or last made it active, was revoked or has expired, or that person was removed. */
  | 'KEY_REVOKED'
  /** Its owner stopped it. */
  | 'PAUSED';

/** How events are carried. */
export type DeliveryMedium =
  /** One plain-text message an event. */
  | 'EMAIL'
  /** One POST an event, signed by the Standard Webhooks scheme. */
  | 'WEBHOOK';

/** What became of a message. */
export type DeliveryState =
  /** The webhook answered 2xx, or the SMTP server accepted the message. */
  | 'DELIVERED'
  /** The hub has given up. It can be sent again. */
  | 'FAILED'
  /** The hub was not set up to mail it. It can be sent once it is. */
  | 'NOT_SENT'
  /** It waits for its first attempt, or for another. */
  | 'PENDING';

/** A plan covers the cells that need coordination today, or will on a day that the holder knows of. One of `cellIds`, `noticeId` and `filter` may narrow them. */
export type DraftRemedyPlanInput = {
  /** Only these cells. */
  cellIds?: Array<string> | null | undefined;
  /** Only the cells that match. */
  filter?: CellFilter | null | undefined;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** For single cells. */
  locks?: Array<RemedyLockInput> | null | undefined;
  /** How far below its limits a changed cell must stay: 1 dB by default. */
  marginDb?: number | null | undefined;
  /** A cell that would lose more of its served area is coordinated instead: from 0 to 1, and 0.25 by default. */
  maxLostShare?: number | null | undefined;
  /** Only the cells that this notice makes worse. */
  noticeId?: string | null | undefined;
  /** For every cell. */
  room?: RemedyRoomInput | null | undefined;
  /** The reference-signal level from which a point is served: -110 dBm by default. */
  servedLevelDbm?: number | null | undefined;
};

/** How a band carries the two directions. */
export type Duplex =
  /** It is paired with an uplink. */
  | 'FDD'
  /** It is a supplementary downlink, with no uplink. */
  | 'SDL'
  /** Both directions take turns on the same frequencies. */
  | 'TDD';

/** An approved arrangement to end. */
export type EndArrangementInput = {
  /** The arrangement. */
  arrangementId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** The first day without it: today, which is the default, or later. */
  effectiveOn?: string | null | undefined;
};

/** An earlier end for a block. */
export type EndFrequencyBlockInput = {
  /** The block. */
  blockId: string;
  /** Its last day: today by default. The day before its first undoes the assignment. */
  validTo?: string | null | undefined;
};

/** An end for a use, without a notice. */
export type EndSpectrumUseInput = {
  /** The use. */
  useId: string;
  /** Its last day: today by default. A day before its first calls off a use that starts today or later. */
  validTo?: string | null | undefined;
};

/** What happened. More kinds will be added: pass over those that you do not know. */
export type EventKind =
  /** The other holder accepted an arrangement. */
  | 'ARRANGEMENT_ACCEPTED'
  /** One of the two administrations approved an arrangement. */
  | 'ARRANGEMENT_APPROVED'
  /** One of its parties ended an arrangement, at once or from a later day. */
  | 'ARRANGEMENT_ENDED'
  /** An arrangement's last day has passed. */
  | 'ARRANGEMENT_EXPIRED'
  /** A holder proposed an arrangement. */
  | 'ARRANGEMENT_PROPOSED'
  /** The other holder or an administration rejected an arrangement. */
  | 'ARRANGEMENT_REJECTED'
  /** An arrangement began to count in verdicts. */
  | 'ARRANGEMENT_TOOK_EFFECT'
  /** Its proposer withdrew an arrangement. */
  | 'ARRANGEMENT_WITHDRAWN'
  /** An administration gave notice that it cancels the agreement. */
  | 'CANCELLATION_ANNOUNCED'
  /** A cancellation's day has come. */
  | 'CANCELLATION_TOOK_EFFECT'
  /** The neighbouring administration agreed to a case. */
  | 'CASE_AGREED'
  /** The neighbouring administration agreed to a case, with conditions. */
  | 'CASE_AGREED_WITH_CONDITIONS'
  /** A case's last day to reply passed in silence. */
  | 'CASE_DEEMED_COORDINATED'
  /** The receipt of a request that went by other means was recorded. */
  | 'CASE_RECEIPT_RECORDED'
  /** The neighbouring administration refused a case. */
  | 'CASE_REFUSED'
  /** The hub reminded the neighbouring administration of a case. */
  | 'CASE_REMINDED'
  /** A reminder that went by other means was recorded. */
  | 'CASE_REMINDER_RECORDED'
  /** The administration returned a case to its holder. */
  | 'CASE_RETURNED'
  /** A case was sent to the neighbouring administration: the initial request of §5.1. */
  | 'CASE_SENT'
  /** A holder submitted a case to its administration, or submitted it again. */
  | 'CASE_SUBMITTED'
  /** A case was withdrawn. */
  | 'CASE_WITHDRAWN'
  /** A planned change was altered. */
  | 'CHANGE_AMENDED'
  /** A change was announced, or has come to affect the recipient. */
  | 'CHANGE_PLANNED'
  /** A planned change's day has come. */
  | 'CHANGE_TOOK_EFFECT'
  /** A planned change was called off. */
  | 'CHANGE_WITHDRAWN'
  /** A complaint's measurements or wording changed before it was sent. */
  | 'COMPLAINT_AMENDED'
  /** A step against the interference was recorded. The complaint stays open. */
  | 'COMPLAINT_ANSWERED'
  /** The last step against the interference was recorded. */
  | 'COMPLAINT_CLOSED'
  /** The holder's administration will not send a complaint on. */
  | 'COMPLAINT_DECLINED'
  /** A holder complained of interference to its administration. */
  | 'COMPLAINT_FILED'
  /** A complaint went to the neighbouring administration. */
  | 'COMPLAINT_SENT'
  /** A complaint was taken back. */
  | 'COMPLAINT_WITHDRAWN'
  /** One of the recipient's keys that has been used will soon expire. */
  | 'KEY_EXPIRING'
  /** A change that was announced earlier is now three months away. */
  | 'NOTICE_WINDOW_OPENED'
  /** The other administration confirmed a revision. */
  | 'REVISION_CONFIRMED'
  /** A later cancellation or revision overtook one that had not taken effect. */
  | 'REVISION_LAPSED'
  /** An administration proposed a new version of the agreement. */
  | 'REVISION_PROPOSED'
  /** The other administration rejected a revision. */
  | 'REVISION_REJECTED'
  /** A new version of the agreement came into force. */
  | 'REVISION_TOOK_EFFECT'
  /** Its proposer withdrew a revision. */
  | 'REVISION_WITHDRAWN'
  /** A use was declared without a notice, or goes on under a renewed block. */
  | 'USE_DECLARED'
  /** A use was given an end without a notice, or lost its block. */
  | 'USE_ENDED'
  /** A holder has cells on a carrier that it has not declared, so its neighbours are judged without it. */
  | 'USE_UNDECLARED'
  /** The status of some of a holder's cells for today has changed. */
  | 'VERDICTS_CHANGED'
  /** Some of a holder's cells will need coordination on a later day. It lists all that are due on that day. */
  | 'VERDICTS_WILL_CHANGE';

/** A complaint. It is accepted with too few measurements, and says what is missing. */
export type FileComplaintInput = {
  /** What the neighbour is asked to do. */
  actionRequested?: string | null | undefined;
  /** The holder's carrier that suffers. It must lie inside the holder's blocks. */
  affected: CarrierInput;
  /** The nature of the interference. */
  description: string;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** Makes a retry safe: the same key and input give the first result. With other input it is refused. */
  idempotencyKey?: string | null | undefined;
  /** What was measured. */
  interferer: InterfererInput;
  /** Readings to add, from a file. */
  measurementFile?: MeasurementFileInput | null | undefined;
  /** Readings to add. A complaint holds at most 2000. */
  measurements?: Array<MeasurementInput> | null | undefined;
  /** Further items for the report. */
  particulars?: ComplaintParticularsInput | null | undefined;
};

/** Which way a status changes. */
export type FlipDirection =
  /** Towards `NO_COORDINATION_NEEDED`. */
  | 'BETTER'
  /** Towards `COORDINATION_REQUIRED`. */
  | 'WORSE';

/** A range of downlink frequencies. Ranges that only touch do not overlap. */
export type FrequencyRangeInput = {
  /** The upper edge. */
  highMHz: number;
  /** The lower edge. */
  lowMHz: number;
};

/** A column, and what to read it as. */
export type ImportColumnInput = {
  /** A field with its unit, such as `erp_dbw`, or `ignore`. */
  field: string;
  /** As the file spells it. `Sheet!Header` means it in that sheet alone. */
  header: string;
};

/** What a file holds. */
export type ImportKind =
  /** One row a cell. Each station in the file is replaced whole, and others are left alone unless it is mirrored. */
  | 'CELLS'
  /** One row a block, with its holder. For an administration's own country. */
  | 'LICENCES'
  /** One row a carrier in use. */
  | 'USES';

/** How far an import has come. All but RUNNING are final. */
export type ImportState =
  /** The hub failed, or was stopped. Nothing was stored, so send the file again. */
  | 'FAILED'
  /** The file has `faults`. Nothing was stored. */
  | 'REFUSED'
  /** It goes on: see `progress`. */
  | 'RUNNING'
  /** All of the file is stored, or in a dry run would be: see `report`. */
  | 'SUCCEEDED';

/** What a running import is doing, in this order. */
export type ImportStep =
  /** Checking it against the licences and what is stored. */
  | 'CHECKING'
  /** Computing the field strengths of new and changed stations. */
  | 'COMPUTING'
  /** Reading the file. */
  | 'READING'
  /** Storing it. */
  | 'STORING';

/** A value for the rows that have none of their own. */
export type ImportValueInput = {
  /** A field with its unit, such as `antenna_height_m`. */
  field: string;
  /** As it would stand in the file. */
  value: string;
};

/** The interfering emission, as observed. */
export type InterfererInput = {
  /** The width. For a GSM use, the span of the channels. */
  bandwidthMHz: number;
  /** The downlink centre frequency. */
  centreMHz: number;
  /** A label for the TDD frame structure and its timing, such as `DDDSU`. Case and spaces do not count. */
  frame?: string | null | undefined;
  /** Its PCI, for LTE and NR. It can decide the limit, and helps to find the source. */
  pci?: number | null | undefined;
  /** Its scrambling code, for UMTS. */
  scramblingCode?: number | null | undefined;
  /** The centre frequency of NR's synchronisation signal block. */
  ssbMHz?: number | null | undefined;
  /** The technique. */
  technology: Technology;
};

/** What a key or a person may do for their party. */
export type KeyScope =
  /** Makes and revokes keys, never wider or longer-lived than the caller. */
  | 'KEYS'
  /** Admits, changes and removes people, never wider or longer-lived than the caller. */
  | 'PEOPLE'
  /** Queries, subscriptions and downloads. */
  | 'READ'
  /** Imports, and every mutation but those for keys and people. */
  | 'WRITE';

/** A limit on one of the agreement's lines. */
export type LineLimitInput = {
  /** In dB(µV/m) per the agreement's reference bandwidth, from −50 to 150. */
  limitDbuVm: number;
  /** How far beyond the border the line lies. 0 is the border. */
  lineKm: number;
};

/** A position in WGS84. */
export type LocationInput = {
  /** Degrees north. */
  latitude: number;
  /** Degrees east. */
  longitude: number;
};

/** Why a measurement does not count. */
export type MeasurementExclusion =
  /** It is over 1000 m from the border, or 200 m on the neighbour's side. */
  | 'AWAY_FROM_BORDER'
  /** It is more than 0.3 m off the agreement's height. */
  | 'RECEIVER_HEIGHT';

/** A table of measurements as CSV, TSV, XLSX or GeoJSON. */
export type MeasurementFileInput = {
  /** Columns to read otherwise. */
  columns?: Array<ImportColumnInput> | null | undefined;
  /** The file's bytes, at most 2 MiB, in base64. */
  contentBase64: string;
  /** The system of projected coordinates, such as EPSG:25833. */
  crs?: string | null | undefined;
  /** A workbook's sheet, where several could be meant. */
  sheet?: string | null | undefined;
};

/** One reading of the interfering field. */
export type MeasurementInput = {
  /** Over the interfering carrier's whole bandwidth. */
  fieldStrengthDbuVm: number;
  /** Where it was made. */
  location: LocationInput;
  /** When it was made. */
  measuredAt: string;
  /** The receiving antenna's height above the ground. */
  receiverHeightM: number;
};

/** A change that retires uses, adds uses, or both. */
export type PlanChangeInput = {
  /** Today or later. A short notice is accepted, and flagged. */
  effectiveOn: string;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** Makes a retry safe: the same key and input give the first result. With other input it is refused. */
  idempotencyKey?: string | null | undefined;
  /** The carriers that start, inside the holder's blocks on that day. */
  newUses: Array<CarrierInput>;
  /** A word to the neighbours. */
  note?: string | null | undefined;
  /** The holder's uses that end. No other notice may retire them. */
  retiredUseIds: Array<string>;
};

/** A whole new version, a border line, or both. */
export type ProposeAgreementRevisionInput = {
  /** For a border line alone. The name of an agreement. By default `no-se-1800`, that of 2016. */
  agreement?: string | null | undefined;
  /** The whole border as one GeoJSON line in WGS84. Without `document`, the rest is that of the version in force on `effectiveOn`. */
  borderGeoJson?: string | null | undefined;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** The whole version as JSON, in the form of `Agreement.document`. One with a new `name` starts an agreement. An array of them is proposed and decided on as one. */
  document?: string | null | undefined;
  /** Today or later. By default the document's `validFrom`. */
  effectiveOn?: string | null | undefined;
  /** Makes a retry safe: the same key and input give the first result. With other input it is refused. */
  idempotencyKey?: string | null | undefined;
  /** In place of the document's title. */
  title?: string | null | undefined;
};

/** Other limits, named cells, or both. */
export type ProposeArrangementInput = {
  /** The name of its agreement. By default that of the named cells, or else that of the range. */
  agreement?: string | null | undefined;
  /** Up to 1000 of the caller's cells, which the partner's uses in the range then do not limit at all. The partner, a competitor, and both administrations get a fixed copy of them. */
  cellIds?: Array<string> | null | undefined;
  /** The range's upper edge. */
  highMHz: number;
  /** Makes a retry safe: the same key and input give the first result. With other input it is refused. */
  idempotencyKey?: string | null | undefined;
  /** At most one a line. They replace Annex 1's on their lines, for both holders' cells against each other's uses in the range. */
  limits?: Array<LineLimitInput> | null | undefined;
  /** The range's lower edge. */
  lowMHz: number;
  /** A word to the partner and the administrations. */
  note?: string | null | undefined;
  /** A holder across the border, with a block in the range. */
  partnerHolderId: string;
  /** Today, which is the default, or later. */
  validFrom?: string | null | undefined;
  /** The last day. By default there is none. */
  validTo?: string | null | undefined;
};

/** The receipt of a request that went outside the hub. */
export type RecordCaseReceiptInput = {
  /** The case. */
  caseId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** Its real date: from `sentOn` to `lastDayToReplyOn`, and not after today. */
  receivedOn: string;
};

/** A reminder that went outside the hub. */
export type RecordCaseReminderInput = {
  /** The case. */
  caseId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** Its real date: from `sentOn` to `lastDayToReplyOn`, and not after today. */
  remindedOn: string;
};

/** A reply that went outside the hub. */
export type RecordCaseReplyInput = {
  /** The answer. */
  answer: CaseAnswer;
  /** The case. */
  caseId: string;
  /** A reason, or conditions in words, which the hub shows but cannot check. */
  comment?: string | null | undefined;
  /** At most 1000, with AGREE_WITH_CONDITIONS only. All must hold. */
  conditions?: Array<CaseConditionInput> | null | undefined;
  /** Its real date: from `sentOn` to `lastDayToReplyOn`, and not after today. */
  repliedOn: string;
};

/** A new holder in the calling administration's country. */
export type RegisterLicenceHolderInput = {
  /** Unique in the hub: up to 64 letters, digits, points, hyphens or underscores. */
  code: string;
  /** Where neighbours can write to it. */
  contactEmail?: string | null | undefined;
  /** Its full name. */
  name: string;
};

/** A proposal to reject. */
export type RejectAgreementRevisionInput = {
  /** Why. Goes into the timeline, for all who are told of this step. */
  reason: string;
  /** The revision. */
  revisionId: string;
};

/** A proposal to reject. */
export type RejectArrangementInput = {
  /** The arrangement. */
  arrangementId: string;
  /** Why. Goes into the timeline, for all who are told of this step. */
  reason: string;
};

/** What a plan does with a cell. */
export type RemedyAction =
  /** Its settings change. */
  | 'CHANGE'
  /** It is left as it is, and submitted for coordination. */
  | 'COORDINATE';

/** Settings of one cell that must stay as they are. */
export type RemedyLockInput = {
  /** The cell. */
  cellId: string;
  /** All of them by default. */
  settings?: Array<RemedySetting> | null | undefined;
};

/** How far a plan has come. */
export type RemedyPlanState =
  /** Its changes are saved, and its cases submitted. */
  | 'APPLIED'
  /** It was stopped, or put aside. */
  | 'CANCELLED'
  /** It could not be worked out: see `failure`. */
  | 'FAILED'
  /** Its steps can be read and applied. */
  | 'READY'
  /** It is being worked out: see `progress`. */
  | 'RUNNING';

/** How far each setting may move. 0 keeps it as it is. */
export type RemedyRoomInput = {
  /** Whether a code may change. It may by default. */
  code?: boolean | null | undefined;
  /** A lower antenna. It needs a crew, so the default is 0. */
  lowerM?: number | null | undefined;
  /** Less power: any amount by default. */
  powerDb?: number | null | undefined;
  /** More downtilt: 6° by default. */
  tiltDeg?: number | null | undefined;
  /** A turn either way: 30° by default. */
  turnDeg?: number | null | undefined;
};

/** What a plan can change. */
export type RemedySetting =
  /** The antenna's direction. */
  | 'AZIMUTH'
  /** The PCI or scrambling code. */
  | 'CODE'
  /** The antenna's height. */
  | 'HEIGHT'
  /** The e.r.p. */
  | 'POWER'
  /** The downtilt: electrical, or mechanical for a cell with a pattern. */
  | 'TILT';

/** A person to remove. */
export type RemovePersonInput = {
  /** The person. */
  personId: string;
  /** Also revokes the keys that they made, and those that these made. It needs the scope KEYS. */
  withKeysTheyMade?: boolean | null | undefined;
};

/** The answer to a request. */
export type ReplyToCoordinationCaseInput = {
  /** The answer. */
  answer: CaseAnswer;
  /** The case. */
  caseId: string;
  /** A reason, or conditions in words, which the hub shows but cannot check. */
  comment?: string | null | undefined;
  /** At most 1000, with AGREE_WITH_CONDITIONS only. All must hold. */
  conditions?: Array<CaseConditionInput> | null | undefined;
};

/** A message that has not arrived. */
export type ResendDeliveryInput = {
  /** The delivery. */
  deliveryId: string;
};

/** A returned case to submit again. */
export type ResubmitCoordinationCaseInput = {
  /** The case. */
  caseId: string;
  /** From 1 to 1000 of the holder's cells. They are copied as they are now. By default the same cells as before. */
  cellIds?: Array<string> | null | undefined;
  /** A word to the holder's own administration. The neighbour never sees it. By default the earlier one stays. */
  note?: string | null | undefined;
};

/** A submitted case to hand back. */
export type ReturnCoordinationCaseInput = {
  /** The case. */
  caseId: string;
  /** Why. Goes into the timeline, for all who are told of this step. */
  reason: string;
};

/** A step on a revision. More may be added. */
export type RevisionAction =
  /** `confirmAgreementRevision`. */
  | 'CONFIRM'
  /** `rejectAgreementRevision`. */
  | 'REJECT'
  /** `withdrawAgreementRevision`. */
  | 'WITHDRAW';

/** How far a revision has come. */
export type RevisionState =
  /** Its day has come. A later revision may have followed it. */
  | 'IN_EFFECT'
  /** A later cancellation, or a later revision for the same day, overtook it. */
  | 'LAPSED'
  /** It awaits the other administration. */
  | 'PROPOSED'
  /** The other administration said no. */
  | 'REJECTED'
  /** It is confirmed, or notice is given, and its day has not come. Verdicts from that day follow it. */
  | 'SCHEDULED'
  /** Its proposer called it off. */
  | 'WITHDRAWN';

/** A key to revoke. */
export type RevokeApiKeyInput = {
  /** The key. */
  keyId: string;
  /** Also revokes the keys that it made, and those that they made. */
  withKeysItMade?: boolean | null | undefined;
};

/** Whom a key stands for. */
export type Role =
  /** A country's administration. It manages that country's holders, and sees their stations. */
  | 'ADMINISTRATION'
  /** Sees public records and totals, and never a single station. */
  | 'ANALYST'
  /** One licence holder. */
  | 'HOLDER';

/** An MSI/Planet file. */
export type SaveAntennaPatternInput = {
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** The file's text. */
  msi: string;
  /** By default the file's NAME. The holder's pattern of this name is replaced. */
  name?: string | null | undefined;
};

/** A way to read files. A holder may have 100. */
export type SaveImportMappingInput = {
  /** For headers that the hub does not know, or would read otherwise. */
  columns?: Array<ImportColumnInput> | null | undefined;
  /** The grid of eastings and northings, such as `EPSG:3006`. */
  crs?: string | null | undefined;
  /** Whose it is: by default the caller's own. */
  holderId?: string | null | undefined;
  /** CELLS by default. */
  kind?: ImportKind | null | undefined;
  /** As `POST /imports/preview` gave it. A preview of a file with the same headers then uses this mapping. */
  layoutKey?: string | null | undefined;
  /** It replaces the holder's mapping of this name. */
  name: string;
  /** For columns that the file lacks. */
  set?: Array<ImportValueInput> | null | undefined;
  /** The sheets to read. By default, every visible one that holds such a table, and those that it refers to. */
  sheets?: Array<string> | null | undefined;
  /** For cells that name none, as in HCM files. */
  technology?: Technology | null | undefined;
};

/** A station in its holder's country, with all its cells. */
export type SaveStationInput = {
  /** From 1 to 100, inside the holder's blocks. A cell that keeps its name keeps its id. */
  cells: Array<CellInput>;
  /** Refuses the change with STALE_VERSION unless the record is at this version. 0 means that the station must be new. */
  expectedVersion?: number | null | undefined;
  /** The holder's own id for it. The station that has this id is replaced, and renamed if need be. Without one, a station keeps its own. */
  externalId?: string | null | undefined;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** Where it stands. */
  location: LocationInput;
  /** Where no id finds a station, the holder's station of this name is replaced, if there is one. */
  name: string;
  /** Replaces this station, whatever its name and external id were. */
  stationId?: string | null | undefined;
};

/** A complaint to send to the neighbouring administration. */
export type SendComplaintInput = {
  /** A word to that administration. The holder sees it too. */
  comment?: string | null | undefined;
  /** The complaint. */
  complaintId: string;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The report went outside the hub, so the hub mails no letter. */
  sentByOtherMeans?: boolean | null | undefined;
};

/** A submitted case to send. */
export type SendCoordinationCaseInput = {
  /** The case. */
  caseId: string;
  /** A word to the neighbouring administration. */
  message?: string | null | undefined;
  /** The day that the request went outside the hub, which then mails no request of its own. */
  sentByOtherMeansOn?: string | null | undefined;
};

/** A station must meet every condition that is given. */
export type StationFilter = {
  /** With a cell that overlaps this range. The verdict is then of those cells alone. */
  band?: FrequencyRangeInput | null | undefined;
  /** In this country. */
  country?: Country | null | undefined;
  /** With exactly this external id. */
  externalId?: string | null | undefined;
  /** Of this holder. */
  holderId?: string | null | undefined;
  /** With exactly this name. */
  name?: string | null | undefined;
  /** With this text in its name, in any letter case. */
  nameContains?: string | null | undefined;
  /** The day of the verdict. Today by default. */
  on?: string | null | undefined;
  /** Whose verdict is, or is not, provisional. */
  provisional?: boolean | null | undefined;
  /** Whose verdict has this status. */
  status?: VerdictStatus | null | undefined;
  /** With a cell of this technique. */
  technology?: Technology | null | undefined;
  /** In this rectangle. */
  within?: BoundsInput | null | undefined;
  /** No further than this from the border. */
  withinKmOfBorder?: number | null | undefined;
};

/** Cells to coordinate. */
export type SubmitCoordinationCaseInput = {
  /** From 1 to 1000 of the holder's cells. They are copied as they are now. */
  cellIds: Array<string>;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** Makes a retry safe: the same key and input give the first result. With other input it is refused. */
  idempotencyKey?: string | null | undefined;
  /** A word to the holder's own administration. The neighbour never sees it. */
  note?: string | null | undefined;
};

/** A change that a neighbour might make, of up to 100 uses. */
export type SupposedChangeInput = {
  /** A holder across the border. */
  holderId: string;
  /** The carriers that it would have started, inside its blocks. */
  newUses: Array<CarrierInput>;
  /** Its uses that would have ended. */
  retiredUseIds: Array<string>;
};

/** A radio technique. More may be added. */
export type Technology =
  /** 2G. Its own cells are outside this agreement. */
  | 'GSM'
  /** 4G. */
  | 'LTE'
  /** 5G. */
  | 'NR'
  /** Any other system. */
  | 'OTHER'
  /** 3G, UTRA FDD. */
  | 'UMTS'
  /** IEEE 802.16. */
  | 'WIMAX';

/** A new holder for a block. */
export type TransferFrequencyBlockInput = {
  /** The block. */
  blockId: string;
  /** The new holder's first day. Today by default. */
  effectiveOn?: string | null | undefined;
  /** Another holder of the same country. */
  toHolderId: string;
};

/** Changes to a channel. What is left out stays as it is. */
export type UpdateDeliveryChannelInput = {
  /** False pauses it. True starts it, ends any hold, and ties it to the calling key or person. */
  active?: boolean | null | undefined;
  /** The channel. */
  channelId: string;
  /** What to send. Null is every kind, future ones too. */
  eventKinds?: Array<EventKind> | null | undefined;
};

/** Changes to a holder. What is left out stays as it is. */
export type UpdateLicenceHolderInput = {
  /** A new address. Null clears it. */
  contactEmail?: string | null | undefined;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** A new name. Only the administration may change it. */
  name?: string | null | undefined;
};

/** What to change. A field that is left out stays. */
export type UpdatePersonInput = {
  /** When the admission ends. Null for when the caller's own access does, which may be never. */
  expiresAt?: string | null | undefined;
  /** The name to show from now on. */
  name?: string | null | undefined;
  /** The person. */
  personId: string;
  /** What they may do from their next request. It must include READ. */
  scopes?: Array<KeyScope> | null | undefined;
};

/** What the agreement says of a cell. More may be added. */
export type VerdictStatus =
  /** Over a limit of its agreement, but covered by a case or an arrangement. */
  | 'COORDINATED'
  /** Over a limit, and not covered. */
  | 'COORDINATION_REQUIRED'
  /** Within every limit of its agreement that applies. See also `provisional`. */
  | 'NO_COORDINATION_NEEDED'
  /** No agreement that the hub holds sets limits for it, as for GSM under that of 2016. This is not a pass. */
  | 'OUTSIDE_AGREEMENT';

/** A proposal to call off. */
export type WithdrawAgreementRevisionInput = {
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
  /** The revision. */
  revisionId: string;
};

/** A proposal to call off. */
export type WithdrawArrangementInput = {
  /** The arrangement. */
  arrangementId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
};

/** A planned change to call off. */
export type WithdrawChangeInput = {
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The notice. */
  noticeId: string;
};

/** A complaint to take back. */
export type WithdrawComplaintInput = {
  /** Why. */
  comment?: string | null | undefined;
  /** The complaint. */
  complaintId: string;
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
};

/** A case to call off. */
export type WithdrawCoordinationCaseInput = {
  /** The case. */
  caseId: string;
  /** Goes into the timeline, for all who are told of this step. */
  comment?: string | null | undefined;
};

export type KeyListQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type KeyListQuery = { apiKeys: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, role: Role, label: string | null, hint: string, scopes: Array<KeyScope>, mayRevokeKeys: boolean, createdAt: string, expiresAt: string | null, lastUsedAt: string | null, revokedAt: string | null, holder: { id: string, name: string, country: Country } | null }> } };

export type MakeKeyMutationVariables = Exact<{
  input: CreateApiKeyInput;
}>;


export type MakeKeyMutation = { createApiKey: { secret: string | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RevokeKeyMutationVariables = Exact<{
  input: RevokeApiKeyInput;
}>;


export type RevokeKeyMutation = { revokeApiKey: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type PersonRowFragment = { id: string, name: string, subject: string, scopes: Array<KeyScope>, expiresAt: string | null, lastUsedAt: string | null, removedAt: string | null, holder: { id: string, name: string, country: Country } | null, provider: { name: string } };

export type PeopleQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type PeopleQuery = { people: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, subject: string, scopes: Array<KeyScope>, expiresAt: string | null, lastUsedAt: string | null, removedAt: string | null, holder: { id: string, name: string, country: Country } | null, provider: { name: string } }> } };

export type IdentityProvidersQueryVariables = Exact<{ [key: string]: never; }>;


export type IdentityProvidersQuery = { identityProviders: Array<{ id: string, name: string, holder: { id: string, name: string, country: Country } | null }> };

export type AdmitPersonMutationVariables = Exact<{
  input: AdmitPersonInput;
}>;


export type AdmitPersonMutation = { admitPerson: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type UpdatePersonMutationVariables = Exact<{
  input: UpdatePersonInput;
}>;


export type UpdatePersonMutation = { updatePerson: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RemovePersonMutationVariables = Exact<{
  input: RemovePersonInput;
}>;


export type RemovePersonMutation = { removePerson: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AuditLogQueryVariables = Exact<{
  subjectId?: string | null | undefined;
  actorId?: string | null | undefined;
  holderId?: string | null | undefined;
  kind?: AuditKind | null | undefined;
  after?: string | null | undefined;
}>;


export type AuditLogQuery = { auditLog: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, at: string, kind: AuditKind, action: string, actorId: string | null, actorRole: Role | null, subjectId: string | null, subjectName: string | null, detail: string | null, actor: { name: string }, holder: { id: string, name: string, country: Country } | null }> } };

export type AgreementTermsFragment = { name: string, title: string, validFrom: string, validTo: string | null, document: string, tables: Array<{ heading: string, note: string | null, columns: Array<string>, rows: Array<Array<string>> }>, warnings: Array<{ message: string }> };

export type AgreementReviewFragment = { name: string, title: string, validFrom: string, validTo: string | null, document: string, changes: Array<{ table: string, item: string, before: string | null, after: string | null }> | null, tables: Array<{ heading: string, note: string | null, columns: Array<string>, rows: Array<Array<string>> }>, warnings: Array<{ message: string }> };

export type AgreementsQueryVariables = Exact<{
  on?: string | null | undefined;
}>;


export type AgreementsQuery = { agreements: Array<{ name: string, title: string, validFrom: string, validTo: string | null, linesKm: Array<number>, band: { lowMHz: number, highMHz: number, duplex: Duplex } }> };

export type AgreementQueryVariables = Exact<{
  name?: string | null | undefined;
  on?: string | null | undefined;
}>;


export type AgreementQuery = { agreement: { linesKm: Array<number>, referenceBandwidthMHz: number, name: string, title: string, validFrom: string, validTo: string | null, document: string, tables: Array<{ heading: string, note: string | null, columns: Array<string>, rows: Array<Array<string>> }>, warnings: Array<{ message: string }> } | null };

export type AgreementDraftQueryVariables = Exact<{
  document: string;
  on?: string | null | undefined;
}>;


export type AgreementDraftQuery = { agreementDraft: { faults: Array<{ field: Array<string> | null, message: string }>, agreements: Array<{ name: string, title: string, validFrom: string, validTo: string | null, document: string, changes: Array<{ table: string, item: string, before: string | null, after: string | null }> | null, tables: Array<{ heading: string, note: string | null, columns: Array<string>, rows: Array<Array<string>> }>, warnings: Array<{ message: string }> }> } };

export type RevisionPartFragment = { id: string, agreementName: string, state: RevisionState, effectiveOn: string, agreement: { title: string } | null };

export type RevisionFragment = { country: Country, loaded: boolean, actions: Array<RevisionAction>, id: string, agreementName: string, state: RevisionState, effectiveOn: string, proposedTogether: Array<{ id: string, agreementName: string, state: RevisionState, effectiveOn: string, agreement: { title: string } | null }>, agreement: { title: string } | null };

export type RevisionsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type RevisionsQuery = { agreementRevisions: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ country: Country, loaded: boolean, actions: Array<RevisionAction>, id: string, agreementName: string, state: RevisionState, effectiveOn: string, proposedTogether: Array<{ id: string, agreementName: string, state: RevisionState, effectiveOn: string, agreement: { title: string } | null }>, agreement: { title: string } | null }> } };

export type RevisionDetailQueryVariables = Exact<{
  id: string;
}>;


export type RevisionDetailQuery = { node:
    | { __typename: 'AgreementRevision', country: Country, loaded: boolean, actions: Array<RevisionAction>, id: string, agreementName: string, state: RevisionState, effectiveOn: string, timeline: Array<{ id: string, on: string, summary: string, comment: string | null, actor: { name: string } | null }>, proposedTogether: Array<{ id: string, agreementName: string, state: RevisionState, effectiveOn: string, agreement: { title: string } | null }>, agreement: { title: string } | null }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type RevisedAgreementQueryVariables = Exact<{
  id: string;
  on?: string | null | undefined;
}>;


export type RevisedAgreementQuery = { node:
    | { __typename: 'AgreementRevision', agreement: { name: string, title: string, validFrom: string, validTo: string | null, document: string, changes: Array<{ table: string, item: string, before: string | null, after: string | null }> | null, tables: Array<{ heading: string, note: string | null, columns: Array<string>, rows: Array<Array<string>> }>, warnings: Array<{ message: string }> } | null }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type ProposeAgreementRevisionMutationVariables = Exact<{
  input: ProposeAgreementRevisionInput;
}>;


export type ProposeAgreementRevisionMutation = { proposeAgreementRevision: { revision: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ConfirmAgreementRevisionMutationVariables = Exact<{
  input: ConfirmAgreementRevisionInput;
}>;


export type ConfirmAgreementRevisionMutation = { confirmAgreementRevision: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RejectAgreementRevisionMutationVariables = Exact<{
  input: RejectAgreementRevisionInput;
}>;


export type RejectAgreementRevisionMutation = { rejectAgreementRevision: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type WithdrawAgreementRevisionMutationVariables = Exact<{
  input: WithdrawAgreementRevisionInput;
}>;


export type WithdrawAgreementRevisionMutation = { withdrawAgreementRevision: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CancelAgreementMutationVariables = Exact<{
  input: CancelAgreementInput;
}>;


export type CancelAgreementMutation = { cancelAgreement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type IntervalFragment = { from: number | null, to: number | null };

export type CellGroupFragment = { status: VerdictStatus, provisional: boolean, cells: number, band: string | null, agreementName: string | null, country: Country | null, technology: Technology | null, rule: string | null, holder: { name: string } | null, distanceKm: { from: number | null, to: number | null } | null, stretchKm: { from: number | null, to: number | null } | null, marginDb: { from: number | null, to: number | null } | null };

export type CellTotalsQueryVariables = Exact<{
  on?: string | null | undefined;
  groupBy?: Array<CellDimension> | CellDimension | null | undefined;
  band?: FrequencyRangeInput | null | undefined;
}>;


export type CellTotalsQuery = { analytics: { cellTotals: { withheld: boolean, intervals: Array<{ from: number | null, to: number | null }> | null, groups: Array<{ status: VerdictStatus, provisional: boolean, cells: number, band: string | null, agreementName: string | null, country: Country | null, technology: Technology | null, rule: string | null, holder: { name: string } | null, distanceKm: { from: number | null, to: number | null } | null, stretchKm: { from: number | null, to: number | null } | null, marginDb: { from: number | null, to: number | null } | null }> } } };

export type HolderMatrixQueryVariables = Exact<{
  on?: string | null | undefined;
  band?: FrequencyRangeInput | null | undefined;
}>;


export type HolderMatrixQuery = { analytics: { holderMatrix: Array<{ sharedMHz: number, holder: { id: string, name: string, country: Country }, neighbour: { id: string, name: string, country: Country }, facings: Array<{ sharedMHz: number, rule: string | null, ruleWithPreferentialCode: string | null, use: { technology: Technology }, neighbourUse: { technology: Technology } }> }> } };

export type RefarmingQueryVariables = Exact<{
  on?: string | null | undefined;
  band?: FrequencyRangeInput | null | undefined;
}>;


export type RefarmingQuery = { analytics: { refarming: Array<{ on: string, shares: Array<{ country: Country, technology: Technology, usedMHz: number }> }> } };

export type ProcedureStatisticsQueryVariables = Exact<{
  on?: string | null | undefined;
}>;


export type ProcedureStatisticsQuery = { analytics: { notices: Array<{ country: Country, notices: number, shortNoticeShare: number | null, leadDays: { median: number } | null, leadTimes: Array<{ notices: number, days: { from: number | null, to: number | null } }> }>, cases: Array<{ country: Country, cases: number, deemedShare: number | null, daysToReply: { median: number } | null, outcomes: Array<{ state: CaseState, cases: number }> }> } };

export type DeadlinesQueryVariables = Exact<{
  on?: string | null | undefined;
}>;


export type DeadlinesQuery = { analytics: { deadlines: Array<{ kind: DeadlineKind, on: string, daysLeft: number, subject:
        | { __typename: 'AgreementRevision', id: string }
        | { __typename: 'AntennaPattern', id: string }
        | { __typename: 'ApiKey', id: string }
        | { __typename: 'Arrangement', id: string, proposer: { name: string }, partner: { name: string } }
        | { __typename: 'ArrangementEvent', id: string }
        | { __typename: 'AuditEntry', id: string }
        | { __typename: 'CaseEvent', id: string }
        | { __typename: 'Cell', id: string }
        | { __typename: 'ChangeEvent', id: string }
        | { __typename: 'ChangeNotice', id: string, holder: { name: string } }
        | { __typename: 'Complaint', id: string }
        | { __typename: 'ComplaintEvent', id: string }
        | { __typename: 'CoordinationCase', reference: string, id: string }
        | { __typename: 'Delivery', id: string }
        | { __typename: 'DeliveryChannel', id: string }
        | { __typename: 'FrequencyBlock', id: string }
        | { __typename: 'IdentityProvider', id: string }
        | { __typename: 'Import', id: string }
        | { __typename: 'ImportMapping', id: string }
        | { __typename: 'KeyEvent', id: string }
        | { __typename: 'LicenceHolder', id: string }
        | { __typename: 'Person', id: string }
        | { __typename: 'RemedyPlan', id: string }
        | { __typename: 'RevisionEvent', id: string }
        | { __typename: 'SpectrumUse', id: string }
        | { __typename: 'Station', id: string }
        | { __typename: 'UndeclaredUseEvent', id: string }
        | { __typename: 'UseEvent', id: string }
        | { __typename: 'VerdictEvent', id: string }
       }> } };

export type TightestCellsQueryVariables = Exact<{
  on?: string | null | undefined;
  withinLimits?: boolean | null | undefined;
  band?: FrequencyRangeInput | null | undefined;
}>;


export type TightestCellsQuery = { analytics: { tightestCells: Array<{ cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } }, verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } }> } };

export type StatusChangesQueryVariables = Exact<{
  on?: string | null | undefined;
  by: string;
  band?: FrequencyRangeInput | null | undefined;
  after?: string | null | undefined;
}>;


export type StatusChangesQuery = { analytics: { statusChanges: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } }, before: { status: VerdictStatus, provisional: boolean, marginDb: number | null }, after: { status: VerdictStatus, provisional: boolean, marginDb: number | null } }> } } };

export type SupposedImpactQueryVariables = Exact<{
  on?: string | null | undefined;
  change: SupposedChangeInput;
  after?: string | null | undefined;
}>;


export type SupposedImpactQuery = { analytics: { supposedImpact: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } }, before: { status: VerdictStatus, provisional: boolean, marginDb: number | null }, after: { status: VerdictStatus, provisional: boolean, marginDb: number | null } }> } } };

export type ArrangementRowFragment = { id: string, state: ArrangementState, actions: Array<ArrangementAction>, lowMHz: number, highMHz: number, validFrom: string, validTo: string | null, proposer: { id: string, name: string, country: Country }, partner: { id: string, name: string, country: Country } };

export type ArrangementsQueryVariables = Exact<{
  state?: ArrangementState | null | undefined;
  after?: string | null | undefined;
}>;


export type ArrangementsQuery = { arrangements: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, state: ArrangementState, actions: Array<ArrangementAction>, lowMHz: number, highMHz: number, validFrom: string, validTo: string | null, proposer: { id: string, name: string, country: Country }, partner: { id: string, name: string, country: Country } }> } };

export type ArrangementDetailQueryVariables = Exact<{
  id: string;
}>;


export type ArrangementDetailQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement', note: string | null, acceptedOn: string | null, approvedBy: Array<Country>, id: string, state: ArrangementState, actions: Array<ArrangementAction>, lowMHz: number, highMHz: number, validFrom: string, validTo: string | null, limits: Array<{ lineKm: number, limitDbuVm: number }>, timeline: Array<{ id: string, on: string, summary: string, comment: string | null, actor: { name: string } | null }>, proposer: { id: string, name: string, country: Country }, partner: { id: string, name: string, country: Country } }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type ProposeArrangementMutationVariables = Exact<{
  input: ProposeArrangementInput;
}>;


export type ProposeArrangementMutation = { proposeArrangement: { arrangement: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AcceptArrangementMutationVariables = Exact<{
  input: AcceptArrangementInput;
}>;


export type AcceptArrangementMutation = { acceptArrangement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ApproveArrangementMutationVariables = Exact<{
  input: ApproveArrangementInput;
}>;


export type ApproveArrangementMutation = { approveArrangement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RejectArrangementMutationVariables = Exact<{
  input: RejectArrangementInput;
}>;


export type RejectArrangementMutation = { rejectArrangement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type WithdrawArrangementMutationVariables = Exact<{
  input: WithdrawArrangementInput;
}>;


export type WithdrawArrangementMutation = { withdrawArrangement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type EndArrangementMutationVariables = Exact<{
  input: EndArrangementInput;
}>;


export type EndArrangementMutation = { endArrangement: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CaseRowFragment = { id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } };

export type CasesQueryVariables = Exact<{
  state?: CaseState | null | undefined;
  after?: string | null | undefined;
}>;


export type CasesQuery = { coordinationCases: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }> } };

export type CellCasesQueryVariables = Exact<{
  id: string;
}>;


export type CellCasesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', cases: Array<{ maxErpDbw: number, validTo: string | null, changedSinceSubmitted: boolean, covers: boolean, coordinationCase: { replyComment: string | null, id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } } }> }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type CaseFragment = { note: string | null, message: string | null, receivedOn: string | null, remindedOn: string | null, reminderDueOn: string | null, repliedOn: string | null, replyComment: string | null, sentByOtherMeans: boolean, neededFrom: string | null, id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, conditions: Array<{ cellNumber: number | null, maxErpDbw: number | null, validTo: string | null }>, letters: Array<{ id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
     }>, timeline: Array<{ id: string, on: string, summary: string, comment: string | null, actor: { name: string } | null }>, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } };

export type CaseDetailQueryVariables = Exact<{
  id: string;
}>;


export type CaseDetailQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase', note: string | null, message: string | null, receivedOn: string | null, remindedOn: string | null, reminderDueOn: string | null, repliedOn: string | null, replyComment: string | null, sentByOtherMeans: boolean, neededFrom: string | null, id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, conditions: Array<{ cellNumber: number | null, maxErpDbw: number | null, validTo: string | null }>, letters: Array<{ id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
         }>, timeline: Array<{ id: string, on: string, summary: string, comment: string | null, actor: { name: string } | null }>, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type CopyFragment = { erpDbw: number, matchesLiveCell: boolean | null, keepsTerms: boolean | null, number: number, name: string, stationName: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, pci: number | null, scramblingCode: number | null, terms: { maxErpDbw: number, validTo: string | null } | null, location: { latitude: number, longitude: number }, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null }, liveCell: { id: string } | null, verdict: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } };

export type CopiesFragment = { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ erpDbw: number, matchesLiveCell: boolean | null, keepsTerms: boolean | null, number: number, name: string, stationName: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, pci: number | null, scramblingCode: number | null, terms: { maxErpDbw: number, validTo: string | null } | null, location: { latitude: number, longitude: number }, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null }, liveCell: { id: string } | null, verdict: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } }> };

export type CellCopiesQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type CellCopiesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement', cells: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ erpDbw: number, matchesLiveCell: boolean | null, keepsTerms: boolean | null, number: number, name: string, stationName: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, pci: number | null, scramblingCode: number | null, terms: { maxErpDbw: number, validTo: string | null } | null, location: { latitude: number, longitude: number }, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null }, liveCell: { id: string } | null, verdict: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } }> } }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase', cells: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ erpDbw: number, matchesLiveCell: boolean | null, keepsTerms: boolean | null, number: number, name: string, stationName: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, pci: number | null, scramblingCode: number | null, terms: { maxErpDbw: number, validTo: string | null } | null, location: { latitude: number, longitude: number }, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null }, liveCell: { id: string } | null, verdict: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } }> } }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type SubmitCoordinationCaseMutationVariables = Exact<{
  input: SubmitCoordinationCaseInput;
}>;


export type SubmitCoordinationCaseMutation = { submitCoordinationCase: { notes: Array<string> | null, coordinationCase: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type SendCoordinationCaseMutationVariables = Exact<{
  input: SendCoordinationCaseInput;
}>;


export type SendCoordinationCaseMutation = { sendCoordinationCase: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ReturnCoordinationCaseMutationVariables = Exact<{
  input: ReturnCoordinationCaseInput;
}>;


export type ReturnCoordinationCaseMutation = { returnCoordinationCase: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ResubmitCoordinationCaseMutationVariables = Exact<{
  input: ResubmitCoordinationCaseInput;
}>;


export type ResubmitCoordinationCaseMutation = { resubmitCoordinationCase: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type WithdrawCoordinationCaseMutationVariables = Exact<{
  input: WithdrawCoordinationCaseInput;
}>;


export type WithdrawCoordinationCaseMutation = { withdrawCoordinationCase: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ReplyToCoordinationCaseMutationVariables = Exact<{
  input: ReplyToCoordinationCaseInput;
}>;


export type ReplyToCoordinationCaseMutation = { replyToCoordinationCase: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RecordCaseReceiptMutationVariables = Exact<{
  input: RecordCaseReceiptInput;
}>;


export type RecordCaseReceiptMutation = { recordCaseReceipt: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RecordCaseReminderMutationVariables = Exact<{
  input: RecordCaseReminderInput;
}>;


export type RecordCaseReminderMutation = { recordCaseReminder: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RecordCaseReplyMutationVariables = Exact<{
  input: RecordCaseReplyInput;
}>;


export type RecordCaseReplyMutation = { recordCaseReply: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CellRowFragment = { erpDbw: number, id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, holder: { id: string }, location: { latitude: number, longitude: number } }, verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } | null };

export type CellPageQueryVariables = Exact<{
  filter?: CellFilter | null | undefined;
  on?: string | null | undefined;
  orderBy?: CellOrder | null | undefined;
  first: number;
  after?: string | null | undefined;
}>;


export type CellPageQuery = { cells: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ erpDbw: number, id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, holder: { id: string }, location: { latitude: number, longitude: number } }, verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } | null }> } };

export type CellCountQueryVariables = Exact<{
  filter?: CellFilter | null | undefined;
}>;


export type CellCountQuery = { cells: { totalCount: number } };

export type CellIdsQueryVariables = Exact<{
  filter?: CellFilter | null | undefined;
  after?: string | null | undefined;
}>;


export type CellIdsQuery = { cells: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, station: { id: string } }> } };

export type CellAgreementsQueryVariables = Exact<{
  ids: Array<string> | string;
}>;


export type CellAgreementsQuery = { nodes: Array<
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, verdict: { governingAgreement: { name: string } | null } | null, station: { id: string, name: string, location: { latitude: number, longitude: number } } }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null> };

export type UndeclaredCarriersQueryVariables = Exact<{ [key: string]: never; }>;


export type UndeclaredCarriersQuery = { undeclaredCarriers: Array<{ technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, cellCount: number, licensed: boolean, holder: { id: string, name: string, country: Country } }> };

export type ComplaintRowFragment = { id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } };

export type ComplaintsQueryVariables = Exact<{
  state?: ComplaintState | null | undefined;
  after?: string | null | undefined;
}>;


export type ComplaintsQuery = { complaints: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } }> } };

export type ComplaintFragment = { version: number, country: Country, description: string, actionRequested: string | null, reportPath: string, sentOn: string | null, id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, interferer: { technology: Technology, centreMHz: number, bandwidthMHz: number, pci: number | null, scramblingCode: number | null }, particulars: { interfererName: string | null, interfererEmissionClass: string | null, interfererPolarisation: string | null, interfererLocation: string | null, transmitterName: string | null, transmitterFrequencyMeasured: string | null, transmitterEmissionClass: string | null, transmitterLocation: string | null, transmitterMeasuredFrom: string | null, receiverName: string | null, receiverLocation: string | null, receiverBearings: string | null, wantedFieldStrength: string | null, receiverPolarisation: string | null }, findings: { measurementCount: number, countedCount: number, occasions: number, alongBorderM: number, medianDbuVm: number | null, excessDb: number | null, notes: Array<string>, limit: { limitDbuVm: number, clause: string } | null, missing: Array<{ message: string }> }, letters: Array<{ id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
      | { summary: string }
     }>, timeline: Array<{ id: string, occurredAt: string, summary: string, comment: string | null, actor: { name: string } | null }>, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } };

export type ComplaintDetailQueryVariables = Exact<{
  id: string;
}>;


export type ComplaintDetailQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint', version: number, country: Country, description: string, actionRequested: string | null, reportPath: string, sentOn: string | null, id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, interferer: { technology: Technology, centreMHz: number, bandwidthMHz: number, pci: number | null, scramblingCode: number | null }, particulars: { interfererName: string | null, interfererEmissionClass: string | null, interfererPolarisation: string | null, interfererLocation: string | null, transmitterName: string | null, transmitterFrequencyMeasured: string | null, transmitterEmissionClass: string | null, transmitterLocation: string | null, transmitterMeasuredFrom: string | null, receiverName: string | null, receiverLocation: string | null, receiverBearings: string | null, wantedFieldStrength: string | null, receiverPolarisation: string | null }, findings: { measurementCount: number, countedCount: number, occasions: number, alongBorderM: number, medianDbuVm: number | null, excessDb: number | null, notes: Array<string>, limit: { limitDbuVm: number, clause: string } | null, missing: Array<{ message: string }> }, letters: Array<{ id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
          | { summary: string }
         }>, timeline: Array<{ id: string, occurredAt: string, summary: string, comment: string | null, actor: { name: string } | null }>, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type MeasurementsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type MeasurementsQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint', measurements: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ measuredAt: string, fieldStrengthDbuVm: number, receiverHeightM: number, borderDistanceM: number, excludedFor: Array<MeasurementExclusion>, location: { latitude: number, longitude: number } }> } }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type MeasuredPlacesQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type MeasuredPlacesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint', measurements: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ fieldStrengthDbuVm: number, excludedFor: Array<MeasurementExclusion>, location: { latitude: number, longitude: number } }> } }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type LikelySourcesQueryVariables = Exact<{
  id: string;
}>;


export type LikelySourcesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint', likelySources: Array<{ distanceKm: number, predictedDbuVm: number, sameCarrier: boolean, sameCode: boolean | null, cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } } }> }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type FileComplaintMutationVariables = Exact<{
  input: FileComplaintInput;
}>;


export type FileComplaintMutation = { fileComplaint: { notes: Array<string> | null, complaint: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AmendComplaintMutationVariables = Exact<{
  input: AmendComplaintInput;
}>;


export type AmendComplaintMutation = { amendComplaint: { notes: Array<string> | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type SendComplaintMutationVariables = Exact<{
  input: SendComplaintInput;
}>;


export type SendComplaintMutation = { sendComplaint: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DeclineComplaintMutationVariables = Exact<{
  input: DeclineComplaintInput;
}>;


export type DeclineComplaintMutation = { declineComplaint: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AnswerComplaintMutationVariables = Exact<{
  input: AnswerComplaintInput;
}>;


export type AnswerComplaintMutation = { answerComplaint: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type WithdrawComplaintMutationVariables = Exact<{
  input: WithdrawComplaintInput;
}>;


export type WithdrawComplaintMutation = { withdrawComplaint: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CountsFragment = { created: number, changed: number, unchanged: number, removed: number };

export type ImportRowFragment = { id: string, fileName: string | null, kind: ImportKind, dryRun: boolean, state: ImportState, startedAt: string, holder: { id: string, name: string, country: Country } | null };

export type ReportedStationFragment = { name: string, formerName: string | null, externalId: string | null };

export type ReportFragment = { format: string, notes: Array<string>, ignoredColumns: Array<string>, columns: Array<{ sheet: string | null, header: string, field: string }>, doubts: Array<{ sheet: string | null, row: number | null, column: string | null, rows: number, message: string }>, firstCells: Array<{ station: string, cell: string, technology: Technology, centreMHz: number, bandwidthMHz: number, erpDbw: number, heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, patternName: string | null, location: { latitude: number, longitude: number } }>, changes: { flipCount: number, created: Array<{ name: string, formerName: string | null, externalId: string | null }>, changed: Array<{ name: string, formerName: string | null, externalId: string | null }>, removed: Array<{ name: string, formerName: string | null, externalId: string | null }>, flips: Array<{ station: string, cell: string, before: VerdictStatus, after: VerdictStatus, marginDb: number | null }>, lostCovers: Array<{ station: string, cell: string, reference: string | null, pending: boolean, cause: CoverLossCause, maxErpDbw: number }> } | null, holders: { created: number, changed: number, unchanged: number, removed: number } | null, blocks: { created: number, changed: number, unchanged: number, removed: number } | null, uses: { created: number, changed: number, unchanged: number, removed: number } | null, stations: { created: number, changed: number, unchanged: number, removed: number } | null, cells: { created: number, changed: number, unchanged: number, removed: number } | null, verdicts: { totals: Array<{ status: VerdictStatus, provisional: boolean, cells: number }>, bands: Array<{ band: string, totals: Array<{ status: VerdictStatus, provisional: boolean, cells: number }> }>, worstCells: Array<{ sheet: string | null, row: number, station: string, cell: string, status: VerdictStatus, provisional: boolean, marginDb: number, maxErpDbw: number }> } | null };

export type ImportDetailQueryVariables = Exact<{
  id: string;
}>;


export type ImportDetailQuery = { import: { id: string, fileName: string | null, kind: ImportKind, dryRun: boolean, state: ImportState, startedAt: string, progress: { step: ImportStep, done: number, total: number } | null, faults: Array<{ sheet: string | null, row: number | null, column: string | null, message: string }>, report: { format: string, notes: Array<string>, ignoredColumns: Array<string>, columns: Array<{ sheet: string | null, header: string, field: string }>, doubts: Array<{ sheet: string | null, row: number | null, column: string | null, rows: number, message: string }>, firstCells: Array<{ station: string, cell: string, technology: Technology, centreMHz: number, bandwidthMHz: number, erpDbw: number, heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, patternName: string | null, location: { latitude: number, longitude: number } }>, changes: { flipCount: number, created: Array<{ name: string, formerName: string | null, externalId: string | null }>, changed: Array<{ name: string, formerName: string | null, externalId: string | null }>, removed: Array<{ name: string, formerName: string | null, externalId: string | null }>, flips: Array<{ station: string, cell: string, before: VerdictStatus, after: VerdictStatus, marginDb: number | null }>, lostCovers: Array<{ station: string, cell: string, reference: string | null, pending: boolean, cause: CoverLossCause, maxErpDbw: number }> } | null, holders: { created: number, changed: number, unchanged: number, removed: number } | null, blocks: { created: number, changed: number, unchanged: number, removed: number } | null, uses: { created: number, changed: number, unchanged: number, removed: number } | null, stations: { created: number, changed: number, unchanged: number, removed: number } | null, cells: { created: number, changed: number, unchanged: number, removed: number } | null, verdicts: { totals: Array<{ status: VerdictStatus, provisional: boolean, cells: number }>, bands: Array<{ band: string, totals: Array<{ status: VerdictStatus, provisional: boolean, cells: number }> }>, worstCells: Array<{ sheet: string | null, row: number, station: string, cell: string, status: VerdictStatus, provisional: boolean, marginDb: number, maxErpDbw: number }> } | null } | null, holder: { id: string, name: string, country: Country } | null } | null };

export type ImportsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ImportsQuery = { imports: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, fileName: string | null, kind: ImportKind, dryRun: boolean, state: ImportState, startedAt: string, holder: { id: string, name: string, country: Country } | null }> } };

export type ImportMappingsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ImportMappingsQuery = { importMappings: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, savedAt: string, sheets: Array<string>, crs: string | null, technology: Technology | null, holder: { id: string, name: string, country: Country }, columns: Array<{ header: string, field: string }>, set: Array<{ field: string, value: string }> }> } };

export type SaveImportMappingMutationVariables = Exact<{
  input: SaveImportMappingInput;
}>;


export type SaveImportMappingMutation = { saveImportMapping: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DeleteImportMappingMutationVariables = Exact<{
  input: DeleteImportMappingInput;
}>;


export type DeleteImportMappingMutation = { deleteImportMapping: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type NoticeRowFragment = { id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> };

export type NoticesQueryVariables = Exact<{
  state?: ChangeState | null | undefined;
  after?: string | null | undefined;
}>;


export type NoticesQuery = { changeNotices: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> }> } };

export type NoticeDetailQueryVariables = Exact<{
  id: string;
}>;


export type NoticeDetailQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice', id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ id: string, name: string, country: Country }>, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type NoticeImpactQueryVariables = Exact<{
  id: string;
  only?: FlipDirection | null | undefined;
  after?: string | null | undefined;
}>;


export type NoticeImpactQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice', impact: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } }, before: { status: VerdictStatus, provisional: boolean, marginDb: number | null }, after: { status: VerdictStatus, provisional: boolean, marginDb: number | null } }> } }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type NoticesAheadQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type NoticesAheadQuery = { changeNotices: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, impact: { totalCount: number }, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> }> } };

export type NoticeFilingsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type NoticeFilingsQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice', impact: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cell: { erpDbw: number, cases: Array<{ state: CaseState, changedSinceSubmitted: boolean, maxErpDbw: number }> } }> } }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type PlanChangeMutationVariables = Exact<{
  input: PlanChangeInput;
}>;


export type PlanChangeMutation = { planChange: { notice: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AmendChangeMutationVariables = Exact<{
  input: AmendChangeInput;
}>;


export type AmendChangeMutation = { amendChange: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type WithdrawChangeMutationVariables = Exact<{
  input: WithdrawChangeInput;
}>;


export type WithdrawChangeMutation = { withdrawChange: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type PlanRowFragment = { id: string, state: RemedyPlanState, startedAt: string, holder: { id: string, name: string, country: Country }, totals: { cellsFailing: number, cellsCleared: number, cellsToCoordinate: number, cellsMovedAlong: number, meanLostShare: number | null, powerAloneLostShare: number | null } | null };

export type PlansQueryVariables = Exact<{
  first: number;
  after?: string | null | undefined;
}>;


export type PlansQuery = { remedyPlans: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, state: RemedyPlanState, startedAt: string, holder: { id: string, name: string, country: Country }, totals: { cellsFailing: number, cellsCleared: number, cellsToCoordinate: number, cellsMovedAlong: number, meanLostShare: number | null, powerAloneLostShare: number | null } | null }> } };

export type PlanFragment = { failure: string | null, appliedAt: string | null, marginDb: number, maxLostShare: number, downloadPath: string | null, id: string, state: RemedyPlanState, startedAt: string, progress: { done: number, total: number } | null, notice: { id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> } | null, cases: Array<{ id: string, reference: string }>, holder: { id: string, name: string, country: Country }, totals: { cellsFailing: number, cellsCleared: number, cellsToCoordinate: number, cellsMovedAlong: number, meanLostShare: number | null, powerAloneLostShare: number | null } | null };

export type PlanDetailQueryVariables = Exact<{
  id: string;
}>;


export type PlanDetailQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan', failure: string | null, appliedAt: string | null, marginDb: number, maxLostShare: number, downloadPath: string | null, id: string, state: RemedyPlanState, startedAt: string, progress: { done: number, total: number } | null, notice: { id: string, version: number, state: ChangeState, note: string | null, announcedOn: string, amendedOn: string | null, withdrawnOn: string | null, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, holder: { id: string, name: string, country: Country }, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }> } | null, cases: Array<{ id: string, reference: string }>, holder: { id: string, name: string, country: Country }, totals: { cellsFailing: number, cellsCleared: number, cellsToCoordinate: number, cellsMovedAlong: number, meanLostShare: number | null, powerAloneLostShare: number | null } | null }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type PlanStepFragment = { cellId: string, stationName: string, cellName: string, action: RemedyAction, description: string, failsFrom: string | null, marginBeforeDb: number | null, marginDb: number | null, lostShare: number | null, servedKm2: number, movesWithCellIds: Array<string>, skipped: boolean, cell: { centreMHz: number } | null, location: { latitude: number, longitude: number }, openCase: { id: string, reference: string } | null, coverage: { before: Array<Array<number>>, after: Array<Array<number>> } };

export type PlanStepsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type PlanStepsQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan', steps: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cellId: string, stationName: string, cellName: string, action: RemedyAction, description: string, failsFrom: string | null, marginBeforeDb: number | null, marginDb: number | null, lostShare: number | null, servedKm2: number, movesWithCellIds: Array<string>, skipped: boolean, cell: { centreMHz: number } | null, location: { latitude: number, longitude: number }, openCase: { id: string, reference: string } | null, coverage: { before: Array<Array<number>>, after: Array<Array<number>> } }> } }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type DraftRemedyPlanMutationVariables = Exact<{
  input: DraftRemedyPlanInput;
}>;


export type DraftRemedyPlanMutation = { draftRemedyPlan: { plan: { id: string } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ApplyRemedyPlanMutationVariables = Exact<{
  input: ApplyRemedyPlanInput;
}>;


export type ApplyRemedyPlanMutation = { applyRemedyPlan: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CancelRemedyPlanMutationVariables = Exact<{
  input: CancelRemedyPlanInput;
}>;


export type CancelRemedyPlanMutation = { cancelRemedyPlan: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type BlocksQueryVariables = Exact<{
  on?: string | null | undefined;
  overlapping?: FrequencyRangeInput | null | undefined;
  after?: string | null | undefined;
}>;


export type BlocksQuery = { frequencyBlocks: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, country: Country, lowMHz: number, highMHz: number, validFrom: string, validTo: string | null, holder: { id: string, name: string, country: Country }, uses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, neighbourOverlaps: Array<{ lowMHz: number, highMHz: number, widthMHz: number, block: { id: string } }> }> } };

export type BlockRowFragment = { id: string, country: Country, lowMHz: number, highMHz: number, validFrom: string, validTo: string | null, holder: { id: string, name: string, country: Country }, uses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, neighbourOverlaps: Array<{ lowMHz: number, highMHz: number, widthMHz: number, block: { id: string } }> };

export type DeliverySetupQueryVariables = Exact<{ [key: string]: never; }>;


export type DeliverySetupQuery = { deliverySetup: { sendsEmail: boolean } };

export type EventKindsQueryVariables = Exact<{ [key: string]: never; }>;


export type EventKindsQuery = { __type: { enumValues: Array<{ name: string }> | null } | null };

export type ChannelsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ChannelsQuery = { deliveryChannels: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, medium: DeliveryMedium, target: string, state: DeliveryChannelState, eventKinds: Array<EventKind> | null }> } };

export type MessageFragment = { id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
    | { summary: string }
   };

export type DeliveriesQueryVariables = Exact<{
  state?: DeliveryState | null | undefined;
  after?: string | null | undefined;
}>;


export type DeliveriesQuery = { deliveries: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, state: DeliveryState, target: string | null, attempts: number, failure: string | null, lastAttemptAt: string | null, event:
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
        | { summary: string }
       }> } };

export type DeclareSpectrumUseMutationVariables = Exact<{
  input: DeclareSpectrumUseInput;
}>;


export type DeclareSpectrumUseMutation = { declareSpectrumUse: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type EndSpectrumUseMutationVariables = Exact<{
  input: EndSpectrumUseInput;
}>;


export type EndSpectrumUseMutation = { endSpectrumUse: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type RegisterLicenceHolderMutationVariables = Exact<{
  input: RegisterLicenceHolderInput;
}>;


export type RegisterLicenceHolderMutation = { registerLicenceHolder: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type UpdateLicenceHolderMutationVariables = Exact<{
  input: UpdateLicenceHolderInput;
}>;


export type UpdateLicenceHolderMutation = { updateLicenceHolder: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type AssignFrequencyBlockMutationVariables = Exact<{
  input: AssignFrequencyBlockInput;
}>;


export type AssignFrequencyBlockMutation = { assignFrequencyBlock: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type EndFrequencyBlockMutationVariables = Exact<{
  input: EndFrequencyBlockInput;
}>;


export type EndFrequencyBlockMutation = { endFrequencyBlock: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type TransferFrequencyBlockMutationVariables = Exact<{
  input: TransferFrequencyBlockInput;
}>;


export type TransferFrequencyBlockMutation = { transferFrequencyBlock: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CreateEmailChannelMutationVariables = Exact<{
  input: CreateEmailChannelInput;
}>;


export type CreateEmailChannelMutation = { createEmailChannel: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type UpdateDeliveryChannelMutationVariables = Exact<{
  input: UpdateDeliveryChannelInput;
}>;


export type UpdateDeliveryChannelMutation = { updateDeliveryChannel: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DeleteDeliveryChannelMutationVariables = Exact<{
  input: DeleteDeliveryChannelInput;
}>;


export type DeleteDeliveryChannelMutation = { deleteDeliveryChannel: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ResendDeliveryMutationVariables = Exact<{
  input: ResendDeliveryInput;
}>;


export type ResendDeliveryMutation = { resendDelivery: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type CreateWebhookChannelMutationVariables = Exact<{
  input: CreateWebhookChannelInput;
}>;


export type CreateWebhookChannelMutation = { createWebhookChannel: { secret: string | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type FieldFaultFragment = { field: Array<string> | null, message: string };

export type PagingFragment = { hasNextPage: boolean, endCursor: string | null };

export type HolderFragment = { id: string, name: string, country: Country };

export type OutcomeFragment = { status: VerdictStatus, provisional: boolean, marginDb: number | null };

export type UseRowFragment = { id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null };

export type CellNameFragment = { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } };

export type ImpactsFragment = { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ cell: { id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, station: { id: string, name: string, location: { latitude: number, longitude: number } } }, before: { status: VerdictStatus, provisional: boolean, marginDb: number | null }, after: { status: VerdictStatus, provisional: boolean, marginDb: number | null } }> };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { latestEventCursor: string, viewer: { role: Role, country: Country | null, today: string, scopes: Array<KeyScope>, person: { id: string, name: string } | null, apiKey: { id: string, mayRevokeKeys: boolean } | null, holder: { id: string, name: string, country: Country } | null } };

export type HoldersQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type HoldersQuery = { licenceHolders: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ code: string, contactEmail: string | null, version: number, id: string, name: string, country: Country }> } };

export type HolderUsesQueryVariables = Exact<{
  id: string;
  on?: string | null | undefined;
}>;


export type HolderUsesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder', uses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, validFrom: string, validTo: string | null }>, blocks: Array<{ lowMHz: number, highMHz: number }> }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type RecordKindQueryVariables = Exact<{
  id: string;
}>;


export type RecordKindQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', name: string, station: { id: string } }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type EventsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type EventsSubscription = { events:
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string, arrangement: { id: string } }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string, coordinationCase: { id: string } }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string, notice: { id: string } }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string, complaint: { id: string } }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string, revision: { id: string } }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string }
    | { id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string }
    | { effectiveOn: string, newlyRequired: number, id: string, cursor: string, occurredAt: string, kind: EventKind, summary: string }
   };

export type BorderMapQueryVariables = Exact<{
  on?: string | null | undefined;
  agreement?: string | null | undefined;
}>;


export type BorderMapQuery = { borderMap: { countries: Array<{ country: Country, polygons: Array<Array<Array<Array<number>>>> }>, lines: Array<{ lineKm: number, country: Country | null, coordinates: Array<Array<number>> }> } };

export type AgreementLinesQueryVariables = Exact<{
  on?: string | null | undefined;
}>;


export type AgreementLinesQuery = { agreements: Array<{ name: string, linesKm: Array<number>, band: { lowMHz: number, highMHz: number } }> };

export type SeaQueryVariables = Exact<{ [key: string]: never; }>;


export type SeaQuery = { borderMap: { sea: Array<Array<Array<number>>> } };

export type StationPointsQueryVariables = Exact<{
  filter?: StationFilter | null | undefined;
  after?: string | null | undefined;
}>;


export type StationPointsQuery = { stationPoints: { nextCursor: string | null, points: Array<{ stationId: string, name: string, holderId: string, latitude: number, longitude: number, status: VerdictStatus, provisional: boolean, marginDb: number | null }> } };

export type RecomputationQueryVariables = Exact<{ [key: string]: never; }>;


export type RecomputationQuery = { recomputation: { cellsDone: number, cellsTotal: number, usesTerrain: boolean, modelVersion: string } };

export type StationQueryVariables = Exact<{
  id: string;
}>;


export type StationQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station', id: string, name: string, version: number, holder: { id: string, name: string, country: Country }, location: { latitude: number, longitude: number }, cells: Array<{ id: string, licensed: boolean, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, erpDbw: number, pci: number | null, scramblingCode: number | null, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null } }> }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type StoredStationFragment = { id: string, name: string, version: number, holder: { id: string, name: string, country: Country }, location: { latitude: number, longitude: number }, cells: Array<{ id: string, licensed: boolean, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, erpDbw: number, pci: number | null, scramblingCode: number | null, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null } }> };

export type WholeAntennaFragment = { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null };

export type StationOutcomesQueryVariables = Exact<{
  id: string;
  on?: string | null | undefined;
}>;


export type StationOutcomesQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell' }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station', cells: Array<{ id: string, verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } | null }> }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type FullVerdictFragment = { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> };

export type RemediesFragment = { remedies: Array<{ description: string, field: string, to: number, marginDb: number }> | null };

export type LineDetailFragment = { fieldAlongLine: Array<{ chainageKm: number, fieldStrengthDbuVm: number }> | null, strongestPath: { pathKm: number, seaKm: number, antennaLossDb: number, profile: Array<{ distanceKm: number, groundM: number | null, sea: boolean }>, steps: Array<{ name: string, clause: string, value: number, unit: string }> } | null };

export type CellVerdictQueryVariables = Exact<{
  stored: boolean;
  id: string;
  cellId?: string | null | undefined;
  location: LocationInput;
  cell: CellInput;
  holderId?: string | null | undefined;
  on?: string | null | undefined;
}>;


export type CellVerdictQuery = { node?:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', verdict: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } | null }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null, assess?: { on: string, explanation: string, maxErpDbw: number | null, status: VerdictStatus, provisional: boolean, marginDb: number | null, assumptions: Array<{ message: string }>, governingAgreement: { name: string, title: string, validFrom: string } | null, checks: Array<{ rule: string, title: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number, arrangementId: string | null }>, covers: Array<{ nodeId: string, kind: CoverKind }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }> } };

export type CellRemediesQueryVariables = Exact<{
  stored: boolean;
  id: string;
  cellId?: string | null | undefined;
  location: LocationInput;
  cell: CellInput;
  holderId?: string | null | undefined;
  on?: string | null | undefined;
}>;


export type CellRemediesQuery = { node?:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', verdict: { remedies: Array<{ description: string, field: string, to: number, marginDb: number }> | null } | null }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null, assess?: { remedies: Array<{ description: string, field: string, to: number, marginDb: number }> | null } };

export type CellLineQueryVariables = Exact<{
  stored: boolean;
  id: string;
  cellId?: string | null | undefined;
  location: LocationInput;
  cell: CellInput;
  holderId?: string | null | undefined;
  on?: string | null | undefined;
  lineKm: number;
}>;


export type CellLineQuery = { node?:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', verdict: { fieldAlongLine: Array<{ chainageKm: number, fieldStrengthDbuVm: number }> | null, strongestPath: { pathKm: number, seaKm: number, antennaLossDb: number, profile: Array<{ distanceKm: number, groundM: number | null, sea: boolean }>, steps: Array<{ name: string, clause: string, value: number, unit: string }> } | null } | null }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null, assess?: { fieldAlongLine: Array<{ chainageKm: number, fieldStrengthDbuVm: number }> | null, strongestPath: { pathKm: number, seaKm: number, antennaLossDb: number, profile: Array<{ distanceKm: number, groundM: number | null, sea: boolean }>, steps: Array<{ name: string, clause: string, value: number, unit: string }> } | null } };

export type CellsToChooseQueryVariables = Exact<{
  filter?: StationFilter | null | undefined;
  on?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type CellsToChooseQuery = { stations: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, cells: Array<{ id: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } | null }> }> } };

export type PatternsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type PatternsQuery = { antennaPatterns: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, gainDbi: number | null, holder: { id: string, name: string, country: Country } }> } };

export type SaveStationMutationVariables = Exact<{
  input: SaveStationInput;
}>;


export type SaveStationMutation = { saveStation: { station: { id: string, name: string, version: number, holder: { id: string, name: string, country: Country }, location: { latitude: number, longitude: number }, cells: Array<{ id: string, licensed: boolean, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, erpDbw: number, pci: number | null, scramblingCode: number | null, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null } }> } | null, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DeleteStationMutationVariables = Exact<{
  input: DeleteStationInput;
}>;


export type DeleteStationMutation = { deleteStation: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type SaveAntennaPatternMutationVariables = Exact<{
  input: SaveAntennaPatternInput;
}>;


export type SaveAntennaPatternMutation = { saveAntennaPattern: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DeleteAntennaPatternMutationVariables = Exact<{
  input: DeleteAntennaPatternInput;
}>;


export type DeleteAntennaPatternMutation = { deleteAntennaPattern: { userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type PastStationFragment = { version: number, name: string, savedAt: string | null, savedBy: { name: string } | null, location: { latitude: number, longitude: number }, cells: Array<{ cellId: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, erpDbw: number, pci: number | null, scramblingCode: number | null, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null } }> };

export type StationHistoryQueryVariables = Exact<{
  stationId: string;
  after?: string | null | undefined;
}>;


export type StationHistoryQuery = { stationHistory: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ version: number, name: string, savedAt: string | null, savedBy: { name: string } | null, location: { latitude: number, longitude: number }, cells: Array<{ cellId: string, name: string, technology: Technology, centreMHz: number, bandwidthMHz: number, frame: string | null, ssbMHz: number | null, erpDbw: number, pci: number | null, scramblingCode: number | null, antenna: { heightM: number, azimuthDeg: number | null, beamwidthDeg: number | null, downtiltDeg: number | null, mechanicalTiltDeg: number | null, verticalBeamwidthDeg: number | null, patternName: string | null, horizontalCode: string | null, verticalCode: string | null, effectiveHeightsM: Array<number> | null } }> }> } };

export type UpcomingFlipsQueryVariables = Exact<{ [key: string]: never; }>;


export type UpcomingFlipsQuery = { upcomingFlips: Array<{ on: string, cellCount: number, holder: { id: string, name: string, country: Country } }> };

export type DaysAheadQueryVariables = Exact<{ [key: string]: never; }>;


export type DaysAheadQuery = { upcomingFlips: Array<{ on: string }>, analytics: { deadlines: Array<{ kind: DeadlineKind, on: string }> } };

export type CellOutcomeQueryVariables = Exact<{
  id: string;
  on?: string | null | undefined;
}>;


export type CellOutcomeQuery = { node:
    | { __typename: 'AgreementRevision' }
    | { __typename: 'AntennaPattern' }
    | { __typename: 'ApiKey' }
    | { __typename: 'Arrangement' }
    | { __typename: 'ArrangementEvent' }
    | { __typename: 'AuditEntry' }
    | { __typename: 'CaseEvent' }
    | { __typename: 'Cell', verdict: { status: VerdictStatus, provisional: boolean, marginDb: number | null } | null }
    | { __typename: 'ChangeEvent' }
    | { __typename: 'ChangeNotice' }
    | { __typename: 'Complaint' }
    | { __typename: 'ComplaintEvent' }
    | { __typename: 'CoordinationCase' }
    | { __typename: 'Delivery' }
    | { __typename: 'DeliveryChannel' }
    | { __typename: 'FrequencyBlock' }
    | { __typename: 'IdentityProvider' }
    | { __typename: 'Import' }
    | { __typename: 'ImportMapping' }
    | { __typename: 'KeyEvent' }
    | { __typename: 'LicenceHolder' }
    | { __typename: 'Person' }
    | { __typename: 'RemedyPlan' }
    | { __typename: 'RevisionEvent' }
    | { __typename: 'SpectrumUse' }
    | { __typename: 'Station' }
    | { __typename: 'UndeclaredUseEvent' }
    | { __typename: 'UseEvent' }
    | { __typename: 'VerdictEvent' }
   | null };

export type HubFactsQueryVariables = Exact<{ [key: string]: never; }>;


export type HubFactsQuery = { terrainCredits: Array<string>, bands: Array<{ name: string, duplex: Duplex, lowMHz: number, highMHz: number, inUse: boolean }> };

export type OpenCasesFragment = { nodes: Array<{ id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }> };

export type AgendaQueryVariables = Exact<{ [key: string]: never; }>;


export type AgendaQuery = { awaiting: { nodes: Array<{ id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }> }, submitted: { nodes: Array<{ id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }> }, returned: { nodes: Array<{ id: string, reference: string, state: CaseState, actions: Array<CaseAction>, submittedOn: string | null, sentOn: string | null, replyDueOn: string | null, lastDayToReplyOn: string | null, agreementName: string, coveredCellCount: number | null, holder: { id: string, name: string, country: Country }, cells: { totalCount: number } }> }, proposed: { nodes: Array<{ id: string, actions: Array<ArrangementAction>, validFrom: string, proposer: { name: string }, partner: { name: string } }> }, accepted: { nodes: Array<{ id: string, actions: Array<ArrangementAction>, validFrom: string, proposer: { name: string }, partner: { name: string } }> }, filed: { nodes: Array<{ id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } }> }, sent: { nodes: Array<{ id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } }> }, agreementRevisions: { nodes: Array<{ id: string, agreementName: string, effectiveOn: string, actions: Array<RevisionAction>, proposedTogether: Array<{ id: string }> }> }, deliveries: { totalCount: number } };

export type OpenArrangementsFragment = { nodes: Array<{ id: string, actions: Array<ArrangementAction>, validFrom: string, proposer: { name: string }, partner: { name: string } }> };

export type OpenComplaintsFragment = { nodes: Array<{ id: string, reference: string, state: ComplaintState, actions: Array<ComplaintAction>, filedOn: string, holder: { id: string, name: string, country: Country }, affected: { technology: Technology, centreMHz: number, bandwidthMHz: number } }> };

export type KeyExpiriesQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type KeyExpiriesQuery = { apiKeys: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, label: string | null, hint: string, expiresAt: string | null, revokedAt: string | null, holder: { id: string, name: string, country: Country } | null }> } };

export type FirstStepsQueryVariables = Exact<{ [key: string]: never; }>;


export type FirstStepsQuery = { frequencyBlocks: { nodes: Array<{ holder: { id: string, name: string, country: Country }, uses: Array<{ id: string }> }> }, stations: { totalCount: number }, recomputation: { usesTerrain: boolean } };

export type RunningImportsQueryVariables = Exact<{ [key: string]: never; }>;


export type RunningImportsQuery = { imports: { nodes: Array<{ id: string, dryRun: boolean }> } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const HolderFragmentDoc = new TypedDocumentString(`
    fragment Holder on LicenceHolder {
  id
  name
  country
}
    `, {"fragmentName":"Holder"}) as unknown as TypedDocumentString<HolderFragment, unknown>;
export const PersonRowFragmentDoc = new TypedDocumentString(`
    fragment PersonRow on Person {
  id
  name
  subject
  scopes
  expiresAt
  lastUsedAt
  removedAt
  holder {
    ...Holder
  }
  provider {
    name
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"PersonRow"}) as unknown as TypedDocumentString<PersonRowFragment, unknown>;
export const AgreementTermsFragmentDoc = new TypedDocumentString(`
    fragment AgreementTerms on Agreement {
  name
  title
  validFrom
  validTo
  document
  tables {
    heading
    note
    columns
    rows
  }
  warnings {
    message
  }
}
    `, {"fragmentName":"AgreementTerms"}) as unknown as TypedDocumentString<AgreementTermsFragment, unknown>;
export const AgreementReviewFragmentDoc = new TypedDocumentString(`
    fragment AgreementReview on Agreement {
  ...AgreementTerms
  changes(on: $on) {
    table
    item
    before
    after
  }
}
    fragment AgreementTerms on Agreement {
  name
  title
  validFrom
  validTo
  document
  tables {
    heading
    note
    columns
    rows
  }
  warnings {
    message
  }
}`, {"fragmentName":"AgreementReview"}) as unknown as TypedDocumentString<AgreementReviewFragment, unknown>;
export const RevisionPartFragmentDoc = new TypedDocumentString(`
    fragment RevisionPart on AgreementRevision {
  id
  agreementName
  state
  effectiveOn
  agreement {
    title
  }
}
    `, {"fragmentName":"RevisionPart"}) as unknown as TypedDocumentString<RevisionPartFragment, unknown>;
export const RevisionFragmentDoc = new TypedDocumentString(`
    fragment Revision on AgreementRevision {
  ...RevisionPart
  country
  loaded
  actions
  proposedTogether {
    ...RevisionPart
  }
}
    fragment RevisionPart on AgreementRevision {
  id
  agreementName
  state
  effectiveOn
  agreement {
    title
  }
}`, {"fragmentName":"Revision"}) as unknown as TypedDocumentString<RevisionFragment, unknown>;
export const IntervalFragmentDoc = new TypedDocumentString(`
    fragment Interval on Interval {
  from
  to
}
    `, {"fragmentName":"Interval"}) as unknown as TypedDocumentString<IntervalFragment, unknown>;
export const CellGroupFragmentDoc = new TypedDocumentString(`
    fragment CellGroup on CellGroup {
  status
  provisional
  cells
  band
  agreementName
  country
  holder {
    name
  }
  technology
  rule
  distanceKm {
    ...Interval
  }
  stretchKm {
    ...Interval
  }
  marginDb {
    ...Interval
  }
}
    fragment Interval on Interval {
  from
  to
}`, {"fragmentName":"CellGroup"}) as unknown as TypedDocumentString<CellGroupFragment, unknown>;
export const ArrangementRowFragmentDoc = new TypedDocumentString(`
    fragment ArrangementRow on Arrangement {
  id
  state
  actions
  lowMHz
  highMHz
  validFrom
  validTo
  proposer {
    ...Holder
  }
  partner {
    ...Holder
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"ArrangementRow"}) as unknown as TypedDocumentString<ArrangementRowFragment, unknown>;
export const CaseRowFragmentDoc = new TypedDocumentString(`
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"CaseRow"}) as unknown as TypedDocumentString<CaseRowFragment, unknown>;
export const MessageFragmentDoc = new TypedDocumentString(`
    fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
    `, {"fragmentName":"Message"}) as unknown as TypedDocumentString<MessageFragment, unknown>;
export const CaseFragmentDoc = new TypedDocumentString(`
    fragment Case on CoordinationCase {
  ...CaseRow
  note
  message
  receivedOn
  remindedOn
  reminderDueOn
  repliedOn
  replyComment
  sentByOtherMeans
  neededFrom
  conditions {
    cellNumber
    maxErpDbw
    validTo
  }
  letters {
    ...Message
  }
  timeline {
    id
    on
    summary
    comment
    actor {
      name
    }
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"Case"}) as unknown as TypedDocumentString<CaseFragment, unknown>;
export const PagingFragmentDoc = new TypedDocumentString(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"Paging"}) as unknown as TypedDocumentString<PagingFragment, unknown>;
export const WholeAntennaFragmentDoc = new TypedDocumentString(`
    fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}
    `, {"fragmentName":"WholeAntenna"}) as unknown as TypedDocumentString<WholeAntennaFragment, unknown>;
export const OutcomeFragmentDoc = new TypedDocumentString(`
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
    `, {"fragmentName":"Outcome"}) as unknown as TypedDocumentString<OutcomeFragment, unknown>;
export const FullVerdictFragmentDoc = new TypedDocumentString(`
    fragment FullVerdict on Verdict {
  ...Outcome
  on
  explanation
  maxErpDbw
  assumptions {
    message
  }
  governingAgreement {
    name
    title
    validFrom
  }
  checks {
    rule
    title
    clause
    lineKm
    limitDbuVm
    fieldStrengthDbuVm
    marginDb
    arrangementId
  }
  covers {
    nodeId
    kind
  }
  exposures {
    lineKm
    fieldStrengthDbuVm
    pathKm
    bearingDeg
    location {
      latitude
      longitude
    }
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}`, {"fragmentName":"FullVerdict"}) as unknown as TypedDocumentString<FullVerdictFragment, unknown>;
export const CopyFragmentDoc = new TypedDocumentString(`
    fragment Copy on CellCopy {
  erpDbw
  matchesLiveCell
  keepsTerms
  terms {
    maxErpDbw
    validTo
  }
  number
  name
  stationName
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  pci
  scramblingCode
  location {
    latitude
    longitude
  }
  antenna {
    ...WholeAntenna
  }
  liveCell {
    id
  }
  verdict {
    ...FullVerdict
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}
fragment FullVerdict on Verdict {
  ...Outcome
  on
  explanation
  maxErpDbw
  assumptions {
    message
  }
  governingAgreement {
    name
    title
    validFrom
  }
  checks {
    rule
    title
    clause
    lineKm
    limitDbuVm
    fieldStrengthDbuVm
    marginDb
    arrangementId
  }
  covers {
    nodeId
    kind
  }
  exposures {
    lineKm
    fieldStrengthDbuVm
    pathKm
    bearingDeg
    location {
      latitude
      longitude
    }
  }
}`, {"fragmentName":"Copy"}) as unknown as TypedDocumentString<CopyFragment, unknown>;
export const CopiesFragmentDoc = new TypedDocumentString(`
    fragment Copies on CellCopyConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Copy
  }
}
    fragment Copy on CellCopy {
  erpDbw
  matchesLiveCell
  keepsTerms
  terms {
    maxErpDbw
    validTo
  }
  number
  name
  stationName
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  pci
  scramblingCode
  location {
    latitude
    longitude
  }
  antenna {
    ...WholeAntenna
  }
  liveCell {
    id
  }
  verdict {
    ...FullVerdict
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}
fragment FullVerdict on Verdict {
  ...Outcome
  on
  explanation
  maxErpDbw
  assumptions {
    message
  }
  governingAgreement {
    name
    title
    validFrom
  }
  checks {
    rule
    title
    clause
    lineKm
    limitDbuVm
    fieldStrengthDbuVm
    marginDb
    arrangementId
  }
  covers {
    nodeId
    kind
  }
  exposures {
    lineKm
    fieldStrengthDbuVm
    pathKm
    bearingDeg
    location {
      latitude
      longitude
    }
  }
}`, {"fragmentName":"Copies"}) as unknown as TypedDocumentString<CopiesFragment, unknown>;
export const CellNameFragmentDoc = new TypedDocumentString(`
    fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}
    `, {"fragmentName":"CellName"}) as unknown as TypedDocumentString<CellNameFragment, unknown>;
export const CellRowFragmentDoc = new TypedDocumentString(`
    fragment CellRow on Cell {
  ...CellName
  erpDbw
  station {
    holder {
      id
    }
  }
  verdict(on: $on) {
    ...Outcome
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`, {"fragmentName":"CellRow"}) as unknown as TypedDocumentString<CellRowFragment, unknown>;
export const ComplaintRowFragmentDoc = new TypedDocumentString(`
    fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"ComplaintRow"}) as unknown as TypedDocumentString<ComplaintRowFragment, unknown>;
export const ComplaintFragmentDoc = new TypedDocumentString(`
    fragment Complaint on Complaint {
  ...ComplaintRow
  version
  country
  description
  actionRequested
  reportPath
  sentOn
  interferer {
    technology
    centreMHz
    bandwidthMHz
    pci
    scramblingCode
  }
  particulars {
    interfererName
    interfererEmissionClass
    interfererPolarisation
    interfererLocation
    transmitterName
    transmitterFrequencyMeasured
    transmitterEmissionClass
    transmitterLocation
    transmitterMeasuredFrom
    receiverName
    receiverLocation
    receiverBearings
    wantedFieldStrength
    receiverPolarisation
  }
  findings {
    measurementCount
    countedCount
    occasions
    alongBorderM
    medianDbuVm
    excessDb
    notes
    limit {
      limitDbuVm
      clause
    }
    missing {
      message
    }
  }
  letters {
    ...Message
  }
  timeline {
    id
    occurredAt
    summary
    comment
    actor {
      name
    }
  }
}
    fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"Complaint"}) as unknown as TypedDocumentString<ComplaintFragment, unknown>;
export const ImportRowFragmentDoc = new TypedDocumentString(`
    fragment ImportRow on Import {
  id
  fileName
  kind
  dryRun
  state
  startedAt
  holder {
    ...Holder
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"ImportRow"}) as unknown as TypedDocumentString<ImportRowFragment, unknown>;
export const ReportedStationFragmentDoc = new TypedDocumentString(`
    fragment ReportedStation on ReportedStation {
  name
  formerName
  externalId
}
    `, {"fragmentName":"ReportedStation"}) as unknown as TypedDocumentString<ReportedStationFragment, unknown>;
export const CountsFragmentDoc = new TypedDocumentString(`
    fragment Counts on ImportCounts {
  created
  changed
  unchanged
  removed
}
    `, {"fragmentName":"Counts"}) as unknown as TypedDocumentString<CountsFragment, unknown>;
export const ReportFragmentDoc = new TypedDocumentString(`
    fragment Report on ImportReport {
  format
  notes
  ignoredColumns
  columns {
    sheet
    header
    field
  }
  doubts {
    sheet
    row
    column
    rows
    message
  }
  firstCells {
    station
    cell
    location {
      latitude
      longitude
    }
    technology
    centreMHz
    bandwidthMHz
    erpDbw
    heightM
    azimuthDeg
    beamwidthDeg
    downtiltDeg
    patternName
  }
  changes {
    created {
      ...ReportedStation
    }
    changed {
      ...ReportedStation
    }
    removed {
      ...ReportedStation
    }
    flipCount
    flips {
      station
      cell
      before
      after
      marginDb
    }
    lostCovers {
      station
      cell
      reference
      pending
      cause
      maxErpDbw
    }
  }
  holders {
    ...Counts
  }
  blocks {
    ...Counts
  }
  uses {
    ...Counts
  }
  stations {
    ...Counts
  }
  cells {
    ...Counts
  }
  verdicts {
    totals {
      status
      provisional
      cells
    }
    bands {
      band
      totals {
        status
        provisional
        cells
      }
    }
    worstCells {
      sheet
      row
      station
      cell
      status
      provisional
      marginDb
      maxErpDbw
    }
  }
}
    fragment Counts on ImportCounts {
  created
  changed
  unchanged
  removed
}
fragment ReportedStation on ReportedStation {
  name
  formerName
  externalId
}`, {"fragmentName":"Report"}) as unknown as TypedDocumentString<ReportFragment, unknown>;
export const PlanRowFragmentDoc = new TypedDocumentString(`
    fragment PlanRow on RemedyPlan {
  id
  state
  startedAt
  holder {
    ...Holder
  }
  totals {
    cellsFailing
    cellsCleared
    cellsToCoordinate
    cellsMovedAlong
    meanLostShare
    powerAloneLostShare
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"PlanRow"}) as unknown as TypedDocumentString<PlanRowFragment, unknown>;
export const UseRowFragmentDoc = new TypedDocumentString(`
    fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}
    `, {"fragmentName":"UseRow"}) as unknown as TypedDocumentString<UseRowFragment, unknown>;
export const NoticeRowFragmentDoc = new TypedDocumentString(`
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`, {"fragmentName":"NoticeRow"}) as unknown as TypedDocumentString<NoticeRowFragment, unknown>;
export const PlanFragmentDoc = new TypedDocumentString(`
    fragment Plan on RemedyPlan {
  ...PlanRow
  failure
  appliedAt
  marginDb
  maxLostShare
  downloadPath
  progress {
    done
    total
  }
  notice {
    ...NoticeRow
  }
  cases {
    id
    reference
  }
}
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
fragment PlanRow on RemedyPlan {
  id
  state
  startedAt
  holder {
    ...Holder
  }
  totals {
    cellsFailing
    cellsCleared
    cellsToCoordinate
    cellsMovedAlong
    meanLostShare
    powerAloneLostShare
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`, {"fragmentName":"Plan"}) as unknown as TypedDocumentString<PlanFragment, unknown>;
export const PlanStepFragmentDoc = new TypedDocumentString(`
    fragment PlanStep on RemedyStep {
  cellId
  stationName
  cellName
  cell {
    centreMHz
  }
  location {
    latitude
    longitude
  }
  action
  description
  failsFrom
  marginBeforeDb
  marginDb
  lostShare
  servedKm2
  movesWithCellIds
  skipped
  openCase {
    id
    reference
  }
  coverage {
    before
    after
  }
}
    `, {"fragmentName":"PlanStep"}) as unknown as TypedDocumentString<PlanStepFragment, unknown>;
export const BlockRowFragmentDoc = new TypedDocumentString(`
    fragment BlockRow on FrequencyBlock {
  id
  country
  lowMHz
  highMHz
  validFrom
  validTo
  holder {
    ...Holder
  }
  uses(on: $on) {
    ...UseRow
  }
  neighbourOverlaps(on: $on) {
    lowMHz
    highMHz
    widthMHz
    block {
      id
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`, {"fragmentName":"BlockRow"}) as unknown as TypedDocumentString<BlockRowFragment, unknown>;
export const FieldFaultFragmentDoc = new TypedDocumentString(`
    fragment FieldFault on UserError {
  field
  message
}
    `, {"fragmentName":"FieldFault"}) as unknown as TypedDocumentString<FieldFaultFragment, unknown>;
export const ImpactsFragmentDoc = new TypedDocumentString(`
    fragment Impacts on CellImpactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    cell {
      ...CellName
    }
    before {
      ...Outcome
    }
    after {
      ...Outcome
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`, {"fragmentName":"Impacts"}) as unknown as TypedDocumentString<ImpactsFragment, unknown>;
export const StoredStationFragmentDoc = new TypedDocumentString(`
    fragment StoredStation on Station {
  id
  name
  version
  holder {
    ...Holder
  }
  location {
    latitude
    longitude
  }
  cells {
    id
    licensed
    name
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    erpDbw
    pci
    scramblingCode
    antenna {
      ...WholeAntenna
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}`, {"fragmentName":"StoredStation"}) as unknown as TypedDocumentString<StoredStationFragment, unknown>;
export const RemediesFragmentDoc = new TypedDocumentString(`
    fragment Remedies on Verdict {
  remedies {
    description
    field
    to
    marginDb
  }
}
    `, {"fragmentName":"Remedies"}) as unknown as TypedDocumentString<RemediesFragment, unknown>;
export const LineDetailFragmentDoc = new TypedDocumentString(`
    fragment LineDetail on Verdict {
  fieldAlongLine(lineKm: $lineKm) {
    chainageKm
    fieldStrengthDbuVm
  }
  strongestPath(lineKm: $lineKm) {
    pathKm
    seaKm
    antennaLossDb
    profile {
      distanceKm
      groundM
      sea
    }
    steps {
      name
      clause
      value
      unit
    }
  }
}
    `, {"fragmentName":"LineDetail"}) as unknown as TypedDocumentString<LineDetailFragment, unknown>;
export const PastStationFragmentDoc = new TypedDocumentString(`
    fragment PastStation on StationVersion {
  version
  name
  savedAt
  savedBy {
    name
  }
  location {
    latitude
    longitude
  }
  cells {
    cellId
    name
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    erpDbw
    pci
    scramblingCode
    antenna {
      ...WholeAntenna
    }
  }
}
    fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}`, {"fragmentName":"PastStation"}) as unknown as TypedDocumentString<PastStationFragment, unknown>;
export const OpenCasesFragmentDoc = new TypedDocumentString(`
    fragment OpenCases on CoordinationCaseConnection {
  nodes {
    ...CaseRow
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"OpenCases"}) as unknown as TypedDocumentString<OpenCasesFragment, unknown>;
export const OpenArrangementsFragmentDoc = new TypedDocumentString(`
    fragment OpenArrangements on ArrangementConnection {
  nodes {
    id
    actions
    validFrom
    proposer {
      name
    }
    partner {
      name
    }
  }
}
    `, {"fragmentName":"OpenArrangements"}) as unknown as TypedDocumentString<OpenArrangementsFragment, unknown>;
export const OpenComplaintsFragmentDoc = new TypedDocumentString(`
    fragment OpenComplaints on ComplaintConnection {
  nodes {
    ...ComplaintRow
  }
}
    fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`, {"fragmentName":"OpenComplaints"}) as unknown as TypedDocumentString<OpenComplaintsFragment, unknown>;
export const KeyListDocument = new TypedDocumentString(`
    query KeyList($after: String) {
  apiKeys(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      role
      label
      hint
      scopes
      mayRevokeKeys
      createdAt
      expiresAt
      lastUsedAt
      revokedAt
      holder {
        ...Holder
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<KeyListQuery, KeyListQueryVariables>;
export const MakeKeyDocument = new TypedDocumentString(`
    mutation MakeKey($input: CreateApiKeyInput!) {
  createApiKey(input: $input) {
    secret
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<MakeKeyMutation, MakeKeyMutationVariables>;
export const RevokeKeyDocument = new TypedDocumentString(`
    mutation RevokeKey($input: RevokeApiKeyInput!) {
  revokeApiKey(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RevokeKeyMutation, RevokeKeyMutationVariables>;
export const PeopleDocument = new TypedDocumentString(`
    query People($after: String) {
  people(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...PersonRow
    }
  }
}
    fragment PersonRow on Person {
  id
  name
  subject
  scopes
  expiresAt
  lastUsedAt
  removedAt
  holder {
    ...Holder
  }
  provider {
    name
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<PeopleQuery, PeopleQueryVariables>;
export const IdentityProvidersDocument = new TypedDocumentString(`
    query IdentityProviders {
  identityProviders {
    id
    name
    holder {
      ...Holder
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<IdentityProvidersQuery, IdentityProvidersQueryVariables>;
export const AdmitPersonDocument = new TypedDocumentString(`
    mutation AdmitPerson($input: AdmitPersonInput!) {
  admitPerson(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AdmitPersonMutation, AdmitPersonMutationVariables>;
export const UpdatePersonDocument = new TypedDocumentString(`
    mutation UpdatePerson($input: UpdatePersonInput!) {
  updatePerson(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<UpdatePersonMutation, UpdatePersonMutationVariables>;
export const RemovePersonDocument = new TypedDocumentString(`
    mutation RemovePerson($input: RemovePersonInput!) {
  removePerson(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RemovePersonMutation, RemovePersonMutationVariables>;
export const AuditLogDocument = new TypedDocumentString(`
    query AuditLog($subjectId: ID, $actorId: ID, $holderId: ID, $kind: AuditKind, $after: String) {
  auditLog(
    subjectId: $subjectId
    actorId: $actorId
    holderId: $holderId
    kind: $kind
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      at
      kind
      action
      actor {
        name
      }
      actorId
      actorRole
      holder {
        ...Holder
      }
      subjectId
      subjectName
      detail
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<AuditLogQuery, AuditLogQueryVariables>;
export const AgreementsDocument = new TypedDocumentString(`
    query Agreements($on: LocalDate) {
  agreements(on: $on) {
    name
    title
    validFrom
    validTo
    linesKm
    band {
      lowMHz
      highMHz
      duplex
    }
  }
}
    `) as unknown as TypedDocumentString<AgreementsQuery, AgreementsQueryVariables>;
export const AgreementDocument = new TypedDocumentString(`
    query Agreement($name: String, $on: LocalDate) {
  agreement(name: $name, on: $on) {
    linesKm
    referenceBandwidthMHz
    ...AgreementTerms
  }
}
    fragment AgreementTerms on Agreement {
  name
  title
  validFrom
  validTo
  document
  tables {
    heading
    note
    columns
    rows
  }
  warnings {
    message
  }
}`) as unknown as TypedDocumentString<AgreementQuery, AgreementQueryVariables>;
export const AgreementDraftDocument = new TypedDocumentString(`
    query AgreementDraft($document: String!, $on: LocalDate) {
  agreementDraft(document: $document) {
    faults {
      ...FieldFault
    }
    agreements {
      ...AgreementReview
    }
  }
}
    fragment AgreementTerms on Agreement {
  name
  title
  validFrom
  validTo
  document
  tables {
    heading
    note
    columns
    rows
  }
  warnings {
    message
  }
}
fragment AgreementReview on Agreement {
  ...AgreementTerms
  changes(on: $on) {
    table
    item
    before
    after
  }
}
fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AgreementDraftQuery, AgreementDraftQueryVariables>;
export const RevisionsDocument = new TypedDocumentString(`
    query Revisions($after: String) {
  agreementRevisions(first: 50, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Revision
    }
  }
}
    fragment RevisionPart on AgreementRevision {
  id
  agreementName
  state
  effectiveOn
  agreement {
    title
  }
}
fragment Revision on AgreementRevision {
  ...RevisionPart
  country
  loaded
  actions
  proposedTogether {
    ...RevisionPart
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<RevisionsQuery, RevisionsQueryVariables>;
export const RevisionDetailDocument = new TypedDocumentString(`
    query RevisionDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on AgreementRevision {
      ...Revision
      timeline {
        id
        on
        summary
        comment
        actor {
          name
        }
      }
    }
  }
}
    fragment RevisionPart on AgreementRevision {
  id
  agreementName
  state
  effectiveOn
  agreement {
    title
  }
}
fragment Revision on AgreementRevision {
  ...RevisionPart
  country
  loaded
  actions
  proposedTogether {
    ...RevisionPart
  }
}`) as unknown as TypedDocumentString<RevisionDetailQuery, RevisionDetailQueryVariables>;
export const RevisedAgreementDocument = new TypedDocumentString(`
    query RevisedAgreement($id: ID!, $on: LocalDate) {
  node(id: $id) {
    __typename
    ... on AgreementRevision {
      agreement {
        ...AgreementReview
      }
    }
  }
}
    fragment AgreementTerms on Agreement {
  name
  title
  validFrom
  validTo
  document
  tables {
    heading
    note
    columns
    rows
  }
  warnings {
    message
  }
}
fragment AgreementReview on Agreement {
  ...AgreementTerms
  changes(on: $on) {
    table
    item
    before
    after
  }
}`) as unknown as TypedDocumentString<RevisedAgreementQuery, RevisedAgreementQueryVariables>;
export const ProposeAgreementRevisionDocument = new TypedDocumentString(`
    mutation ProposeAgreementRevision($input: ProposeAgreementRevisionInput!) {
  proposeAgreementRevision(input: $input) {
    revision {
      id
    }
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ProposeAgreementRevisionMutation, ProposeAgreementRevisionMutationVariables>;
export const ConfirmAgreementRevisionDocument = new TypedDocumentString(`
    mutation ConfirmAgreementRevision($input: ConfirmAgreementRevisionInput!) {
  confirmAgreementRevision(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ConfirmAgreementRevisionMutation, ConfirmAgreementRevisionMutationVariables>;
export const RejectAgreementRevisionDocument = new TypedDocumentString(`
    mutation RejectAgreementRevision($input: RejectAgreementRevisionInput!) {
  rejectAgreementRevision(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RejectAgreementRevisionMutation, RejectAgreementRevisionMutationVariables>;
export const WithdrawAgreementRevisionDocument = new TypedDocumentString(`
    mutation WithdrawAgreementRevision($input: WithdrawAgreementRevisionInput!) {
  withdrawAgreementRevision(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<WithdrawAgreementRevisionMutation, WithdrawAgreementRevisionMutationVariables>;
export const CancelAgreementDocument = new TypedDocumentString(`
    mutation CancelAgreement($input: CancelAgreementInput!) {
  cancelAgreement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<CancelAgreementMutation, CancelAgreementMutationVariables>;
export const CellTotalsDocument = new TypedDocumentString(`
    query CellTotals($on: LocalDate, $groupBy: [CellDimension!], $band: FrequencyRangeInput) {
  analytics(on: $on) {
    cellTotals(groupBy: $groupBy, band: $band) {
      withheld
      intervals {
        ...Interval
      }
      groups {
        ...CellGroup
      }
    }
  }
}
    fragment Interval on Interval {
  from
  to
}
fragment CellGroup on CellGroup {
  status
  provisional
  cells
  band
  agreementName
  country
  holder {
    name
  }
  technology
  rule
  distanceKm {
    ...Interval
  }
  stretchKm {
    ...Interval
  }
  marginDb {
    ...Interval
  }
}`) as unknown as TypedDocumentString<CellTotalsQuery, CellTotalsQueryVariables>;
export const HolderMatrixDocument = new TypedDocumentString(`
    query HolderMatrix($on: LocalDate, $band: FrequencyRangeInput) {
  analytics(on: $on) {
    holderMatrix(band: $band) {
      holder {
        ...Holder
      }
      neighbour {
        ...Holder
      }
      sharedMHz
      facings {
        sharedMHz
        rule
        ruleWithPreferentialCode
        use {
          technology
        }
        neighbourUse {
          technology
        }
      }
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<HolderMatrixQuery, HolderMatrixQueryVariables>;
export const RefarmingDocument = new TypedDocumentString(`
    query Refarming($on: LocalDate, $band: FrequencyRangeInput) {
  analytics(on: $on) {
    refarming(band: $band) {
      on
      shares {
        country
        technology
        usedMHz
      }
    }
  }
}
    `) as unknown as TypedDocumentString<RefarmingQuery, RefarmingQueryVariables>;
export const ProcedureStatisticsDocument = new TypedDocumentString(`
    query ProcedureStatistics($on: LocalDate) {
  analytics(on: $on) {
    notices {
      country
      notices
      shortNoticeShare
      leadDays {
        median
      }
      leadTimes {
        days {
          ...Interval
        }
        notices
      }
    }
    cases {
      country
      cases
      deemedShare
      daysToReply {
        median
      }
      outcomes {
        state
        cases
      }
    }
  }
}
    fragment Interval on Interval {
  from
  to
}`) as unknown as TypedDocumentString<ProcedureStatisticsQuery, ProcedureStatisticsQueryVariables>;
export const DeadlinesDocument = new TypedDocumentString(`
    query Deadlines($on: LocalDate) {
  analytics(on: $on) {
    deadlines(first: 10) {
      kind
      on
      daysLeft
      subject {
        __typename
        id
        ... on CoordinationCase {
          reference
        }
        ... on ChangeNotice {
          holder {
            name
          }
        }
        ... on Arrangement {
          proposer {
            name
          }
          partner {
            name
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DeadlinesQuery, DeadlinesQueryVariables>;
export const TightestCellsDocument = new TypedDocumentString(`
    query TightestCells($on: LocalDate, $withinLimits: Boolean, $band: FrequencyRangeInput) {
  analytics(on: $on) {
    tightestCells(first: 10, withinLimits: $withinLimits, band: $band) {
      cell {
        ...CellName
      }
      verdict {
        ...Outcome
      }
    }
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<TightestCellsQuery, TightestCellsQueryVariables>;
export const StatusChangesDocument = new TypedDocumentString(`
    query StatusChanges($on: LocalDate, $by: LocalDate!, $band: FrequencyRangeInput, $after: String) {
  analytics(on: $on) {
    statusChanges(by: $by, band: $band, first: 10, after: $after) {
      ...Impacts
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}
fragment Impacts on CellImpactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    cell {
      ...CellName
    }
    before {
      ...Outcome
    }
    after {
      ...Outcome
    }
  }
}`) as unknown as TypedDocumentString<StatusChangesQuery, StatusChangesQueryVariables>;
export const SupposedImpactDocument = new TypedDocumentString(`
    query SupposedImpact($on: LocalDate, $change: SupposedChangeInput!, $after: String) {
  analytics(on: $on) {
    supposedImpact(change: $change, first: 10, after: $after) {
      ...Impacts
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}
fragment Impacts on CellImpactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    cell {
      ...CellName
    }
    before {
      ...Outcome
    }
    after {
      ...Outcome
    }
  }
}`) as unknown as TypedDocumentString<SupposedImpactQuery, SupposedImpactQueryVariables>;
export const ArrangementsDocument = new TypedDocumentString(`
    query Arrangements($state: ArrangementState, $after: String) {
  arrangements(state: $state, first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...ArrangementRow
    }
  }
}
    fragment ArrangementRow on Arrangement {
  id
  state
  actions
  lowMHz
  highMHz
  validFrom
  validTo
  proposer {
    ...Holder
  }
  partner {
    ...Holder
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ArrangementsQuery, ArrangementsQueryVariables>;
export const ArrangementDetailDocument = new TypedDocumentString(`
    query ArrangementDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on Arrangement {
      ...ArrangementRow
      note
      acceptedOn
      approvedBy
      limits {
        lineKm
        limitDbuVm
      }
      timeline {
        id
        on
        summary
        comment
        actor {
          name
        }
      }
    }
  }
}
    fragment ArrangementRow on Arrangement {
  id
  state
  actions
  lowMHz
  highMHz
  validFrom
  validTo
  proposer {
    ...Holder
  }
  partner {
    ...Holder
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ArrangementDetailQuery, ArrangementDetailQueryVariables>;
export const ProposeArrangementDocument = new TypedDocumentString(`
    mutation ProposeArrangement($input: ProposeArrangementInput!) {
  proposeArrangement(input: $input) {
    arrangement {
      id
    }
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ProposeArrangementMutation, ProposeArrangementMutationVariables>;
export const AcceptArrangementDocument = new TypedDocumentString(`
    mutation AcceptArrangement($input: AcceptArrangementInput!) {
  acceptArrangement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AcceptArrangementMutation, AcceptArrangementMutationVariables>;
export const ApproveArrangementDocument = new TypedDocumentString(`
    mutation ApproveArrangement($input: ApproveArrangementInput!) {
  approveArrangement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ApproveArrangementMutation, ApproveArrangementMutationVariables>;
export const RejectArrangementDocument = new TypedDocumentString(`
    mutation RejectArrangement($input: RejectArrangementInput!) {
  rejectArrangement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RejectArrangementMutation, RejectArrangementMutationVariables>;
export const WithdrawArrangementDocument = new TypedDocumentString(`
    mutation WithdrawArrangement($input: WithdrawArrangementInput!) {
  withdrawArrangement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<WithdrawArrangementMutation, WithdrawArrangementMutationVariables>;
export const EndArrangementDocument = new TypedDocumentString(`
    mutation EndArrangement($input: EndArrangementInput!) {
  endArrangement(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<EndArrangementMutation, EndArrangementMutationVariables>;
export const CasesDocument = new TypedDocumentString(`
    query Cases($state: CaseState, $after: String) {
  coordinationCases(state: $state, first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...CaseRow
    }
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<CasesQuery, CasesQueryVariables>;
export const CellCasesDocument = new TypedDocumentString(`
    query CellCases($id: ID!) {
  node(id: $id) {
    __typename
    ... on Cell {
      cases {
        coordinationCase {
          ...CaseRow
          replyComment
        }
        maxErpDbw
        validTo
        changedSinceSubmitted
        covers
      }
    }
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<CellCasesQuery, CellCasesQueryVariables>;
export const CaseDetailDocument = new TypedDocumentString(`
    query CaseDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on CoordinationCase {
      ...Case
    }
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment Case on CoordinationCase {
  ...CaseRow
  note
  message
  receivedOn
  remindedOn
  reminderDueOn
  repliedOn
  replyComment
  sentByOtherMeans
  neededFrom
  conditions {
    cellNumber
    maxErpDbw
    validTo
  }
  letters {
    ...Message
  }
  timeline {
    id
    on
    summary
    comment
    actor {
      name
    }
  }
}
fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<CaseDetailQuery, CaseDetailQueryVariables>;
export const CellCopiesDocument = new TypedDocumentString(`
    query CellCopies($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on CoordinationCase {
      cells(first: 100, after: $after) {
        ...Copies
      }
    }
    ... on Arrangement {
      cells(first: 100, after: $after) {
        ...Copies
      }
    }
  }
}
    fragment Copy on CellCopy {
  erpDbw
  matchesLiveCell
  keepsTerms
  terms {
    maxErpDbw
    validTo
  }
  number
  name
  stationName
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  pci
  scramblingCode
  location {
    latitude
    longitude
  }
  antenna {
    ...WholeAntenna
  }
  liveCell {
    id
  }
  verdict {
    ...FullVerdict
  }
}
fragment Copies on CellCopyConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Copy
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}
fragment FullVerdict on Verdict {
  ...Outcome
  on
  explanation
  maxErpDbw
  assumptions {
    message
  }
  governingAgreement {
    name
    title
    validFrom
  }
  checks {
    rule
    title
    clause
    lineKm
    limitDbuVm
    fieldStrengthDbuVm
    marginDb
    arrangementId
  }
  covers {
    nodeId
    kind
  }
  exposures {
    lineKm
    fieldStrengthDbuVm
    pathKm
    bearingDeg
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<CellCopiesQuery, CellCopiesQueryVariables>;
export const SubmitCoordinationCaseDocument = new TypedDocumentString(`
    mutation SubmitCoordinationCase($input: SubmitCoordinationCaseInput!) {
  submitCoordinationCase(input: $input) {
    coordinationCase {
      id
    }
    notes
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<SubmitCoordinationCaseMutation, SubmitCoordinationCaseMutationVariables>;
export const SendCoordinationCaseDocument = new TypedDocumentString(`
    mutation SendCoordinationCase($input: SendCoordinationCaseInput!) {
  sendCoordinationCase(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<SendCoordinationCaseMutation, SendCoordinationCaseMutationVariables>;
export const ReturnCoordinationCaseDocument = new TypedDocumentString(`
    mutation ReturnCoordinationCase($input: ReturnCoordinationCaseInput!) {
  returnCoordinationCase(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ReturnCoordinationCaseMutation, ReturnCoordinationCaseMutationVariables>;
export const ResubmitCoordinationCaseDocument = new TypedDocumentString(`
    mutation ResubmitCoordinationCase($input: ResubmitCoordinationCaseInput!) {
  resubmitCoordinationCase(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ResubmitCoordinationCaseMutation, ResubmitCoordinationCaseMutationVariables>;
export const WithdrawCoordinationCaseDocument = new TypedDocumentString(`
    mutation WithdrawCoordinationCase($input: WithdrawCoordinationCaseInput!) {
  withdrawCoordinationCase(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<WithdrawCoordinationCaseMutation, WithdrawCoordinationCaseMutationVariables>;
export const ReplyToCoordinationCaseDocument = new TypedDocumentString(`
    mutation ReplyToCoordinationCase($input: ReplyToCoordinationCaseInput!) {
  replyToCoordinationCase(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ReplyToCoordinationCaseMutation, ReplyToCoordinationCaseMutationVariables>;
export const RecordCaseReceiptDocument = new TypedDocumentString(`
    mutation RecordCaseReceipt($input: RecordCaseReceiptInput!) {
  recordCaseReceipt(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RecordCaseReceiptMutation, RecordCaseReceiptMutationVariables>;
export const RecordCaseReminderDocument = new TypedDocumentString(`
    mutation RecordCaseReminder($input: RecordCaseReminderInput!) {
  recordCaseReminder(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RecordCaseReminderMutation, RecordCaseReminderMutationVariables>;
export const RecordCaseReplyDocument = new TypedDocumentString(`
    mutation RecordCaseReply($input: RecordCaseReplyInput!) {
  recordCaseReply(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RecordCaseReplyMutation, RecordCaseReplyMutationVariables>;
export const CellPageDocument = new TypedDocumentString(`
    query CellPage($filter: CellFilter, $on: LocalDate, $orderBy: CellOrder, $first: Int!, $after: String) {
  cells(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...CellRow
    }
  }
}
    fragment CellRow on Cell {
  ...CellName
  erpDbw
  station {
    holder {
      id
    }
  }
  verdict(on: $on) {
    ...Outcome
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<CellPageQuery, CellPageQueryVariables>;
export const CellCountDocument = new TypedDocumentString(`
    query CellCount($filter: CellFilter) {
  cells(filter: $filter, first: 0) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<CellCountQuery, CellCountQueryVariables>;
export const CellIdsDocument = new TypedDocumentString(`
    query CellIds($filter: CellFilter, $after: String) {
  cells(filter: $filter, orderBy: NAME, first: 100, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      station {
        id
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<CellIdsQuery, CellIdsQueryVariables>;
export const CellAgreementsDocument = new TypedDocumentString(`
    query CellAgreements($ids: [ID!]!) {
  nodes(ids: $ids) {
    __typename
    ... on Cell {
      ...CellName
      verdict {
        governingAgreement {
          name
        }
      }
    }
  }
}
    fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<CellAgreementsQuery, CellAgreementsQueryVariables>;
export const UndeclaredCarriersDocument = new TypedDocumentString(`
    query UndeclaredCarriers {
  undeclaredCarriers {
    holder {
      ...Holder
    }
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    cellCount
    licensed
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<UndeclaredCarriersQuery, UndeclaredCarriersQueryVariables>;
export const ComplaintsDocument = new TypedDocumentString(`
    query Complaints($state: ComplaintState, $after: String) {
  complaints(state: $state, first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...ComplaintRow
    }
  }
}
    fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ComplaintsQuery, ComplaintsQueryVariables>;
export const ComplaintDetailDocument = new TypedDocumentString(`
    query ComplaintDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on Complaint {
      ...Complaint
    }
  }
}
    fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
fragment Complaint on Complaint {
  ...ComplaintRow
  version
  country
  description
  actionRequested
  reportPath
  sentOn
  interferer {
    technology
    centreMHz
    bandwidthMHz
    pci
    scramblingCode
  }
  particulars {
    interfererName
    interfererEmissionClass
    interfererPolarisation
    interfererLocation
    transmitterName
    transmitterFrequencyMeasured
    transmitterEmissionClass
    transmitterLocation
    transmitterMeasuredFrom
    receiverName
    receiverLocation
    receiverBearings
    wantedFieldStrength
    receiverPolarisation
  }
  findings {
    measurementCount
    countedCount
    occasions
    alongBorderM
    medianDbuVm
    excessDb
    notes
    limit {
      limitDbuVm
      clause
    }
    missing {
      message
    }
  }
  letters {
    ...Message
  }
  timeline {
    id
    occurredAt
    summary
    comment
    actor {
      name
    }
  }
}
fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ComplaintDetailQuery, ComplaintDetailQueryVariables>;
export const MeasurementsDocument = new TypedDocumentString(`
    query Measurements($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Complaint {
      measurements(first: 20, after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        nodes {
          measuredAt
          fieldStrengthDbuVm
          receiverHeightM
          borderDistanceM
          excludedFor
          location {
            latitude
            longitude
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<MeasurementsQuery, MeasurementsQueryVariables>;
export const MeasuredPlacesDocument = new TypedDocumentString(`
    query MeasuredPlaces($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Complaint {
      measurements(first: 100, after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        nodes {
          fieldStrengthDbuVm
          excludedFor
          location {
            latitude
            longitude
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<MeasuredPlacesQuery, MeasuredPlacesQueryVariables>;
export const LikelySourcesDocument = new TypedDocumentString(`
    query LikelySources($id: ID!) {
  node(id: $id) {
    __typename
    ... on Complaint {
      likelySources {
        cell {
          ...CellName
        }
        distanceKm
        predictedDbuVm
        sameCarrier
        sameCode
      }
    }
  }
}
    fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<LikelySourcesQuery, LikelySourcesQueryVariables>;
export const FileComplaintDocument = new TypedDocumentString(`
    mutation FileComplaint($input: FileComplaintInput!) {
  fileComplaint(input: $input) {
    complaint {
      id
    }
    notes
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<FileComplaintMutation, FileComplaintMutationVariables>;
export const AmendComplaintDocument = new TypedDocumentString(`
    mutation AmendComplaint($input: AmendComplaintInput!) {
  amendComplaint(input: $input) {
    notes
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AmendComplaintMutation, AmendComplaintMutationVariables>;
export const SendComplaintDocument = new TypedDocumentString(`
    mutation SendComplaint($input: SendComplaintInput!) {
  sendComplaint(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<SendComplaintMutation, SendComplaintMutationVariables>;
export const DeclineComplaintDocument = new TypedDocumentString(`
    mutation DeclineComplaint($input: DeclineComplaintInput!) {
  declineComplaint(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeclineComplaintMutation, DeclineComplaintMutationVariables>;
export const AnswerComplaintDocument = new TypedDocumentString(`
    mutation AnswerComplaint($input: AnswerComplaintInput!) {
  answerComplaint(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AnswerComplaintMutation, AnswerComplaintMutationVariables>;
export const WithdrawComplaintDocument = new TypedDocumentString(`
    mutation WithdrawComplaint($input: WithdrawComplaintInput!) {
  withdrawComplaint(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<WithdrawComplaintMutation, WithdrawComplaintMutationVariables>;
export const ImportDetailDocument = new TypedDocumentString(`
    query ImportDetail($id: ID!) {
  import(id: $id) {
    ...ImportRow
    progress {
      step
      done
      total
    }
    faults {
      sheet
      row
      column
      message
    }
    report {
      ...Report
    }
  }
}
    fragment Counts on ImportCounts {
  created
  changed
  unchanged
  removed
}
fragment ImportRow on Import {
  id
  fileName
  kind
  dryRun
  state
  startedAt
  holder {
    ...Holder
  }
}
fragment ReportedStation on ReportedStation {
  name
  formerName
  externalId
}
fragment Report on ImportReport {
  format
  notes
  ignoredColumns
  columns {
    sheet
    header
    field
  }
  doubts {
    sheet
    row
    column
    rows
    message
  }
  firstCells {
    station
    cell
    location {
      latitude
      longitude
    }
    technology
    centreMHz
    bandwidthMHz
    erpDbw
    heightM
    azimuthDeg
    beamwidthDeg
    downtiltDeg
    patternName
  }
  changes {
    created {
      ...ReportedStation
    }
    changed {
      ...ReportedStation
    }
    removed {
      ...ReportedStation
    }
    flipCount
    flips {
      station
      cell
      before
      after
      marginDb
    }
    lostCovers {
      station
      cell
      reference
      pending
      cause
      maxErpDbw
    }
  }
  holders {
    ...Counts
  }
  blocks {
    ...Counts
  }
  uses {
    ...Counts
  }
  stations {
    ...Counts
  }
  cells {
    ...Counts
  }
  verdicts {
    totals {
      status
      provisional
      cells
    }
    bands {
      band
      totals {
        status
        provisional
        cells
      }
    }
    worstCells {
      sheet
      row
      station
      cell
      status
      provisional
      marginDb
      maxErpDbw
    }
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ImportDetailQuery, ImportDetailQueryVariables>;
export const ImportsDocument = new TypedDocumentString(`
    query Imports($after: String) {
  imports(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...ImportRow
    }
  }
}
    fragment ImportRow on Import {
  id
  fileName
  kind
  dryRun
  state
  startedAt
  holder {
    ...Holder
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ImportsQuery, ImportsQueryVariables>;
export const ImportMappingsDocument = new TypedDocumentString(`
    query ImportMappings($after: String) {
  importMappings(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      savedAt
      holder {
        ...Holder
      }
      columns {
        header
        field
      }
      set {
        field
        value
      }
      sheets
      crs
      technology
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ImportMappingsQuery, ImportMappingsQueryVariables>;
export const SaveImportMappingDocument = new TypedDocumentString(`
    mutation SaveImportMapping($input: SaveImportMappingInput!) {
  saveImportMapping(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<SaveImportMappingMutation, SaveImportMappingMutationVariables>;
export const DeleteImportMappingDocument = new TypedDocumentString(`
    mutation DeleteImportMapping($input: DeleteImportMappingInput!) {
  deleteImportMapping(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeleteImportMappingMutation, DeleteImportMappingMutationVariables>;
export const NoticesDocument = new TypedDocumentString(`
    query Notices($state: ChangeState, $after: String) {
  changeNotices(state: $state, first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...NoticeRow
    }
  }
}
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<NoticesQuery, NoticesQueryVariables>;
export const NoticeDetailDocument = new TypedDocumentString(`
    query NoticeDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on ChangeNotice {
      ...NoticeRow
      affectedHolders {
        ...Holder
      }
    }
  }
}
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<NoticeDetailQuery, NoticeDetailQueryVariables>;
export const NoticeImpactDocument = new TypedDocumentString(`
    query NoticeImpact($id: ID!, $only: FlipDirection, $after: String) {
  node(id: $id) {
    __typename
    ... on ChangeNotice {
      impact(only: $only, first: 100, after: $after) {
        ...Impacts
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment CellName on Cell {
  id
  name
  technology
  centreMHz
  bandwidthMHz
  station {
    id
    name
    location {
      latitude
      longitude
    }
  }
}
fragment Impacts on CellImpactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    cell {
      ...CellName
    }
    before {
      ...Outcome
    }
    after {
      ...Outcome
    }
  }
}`) as unknown as TypedDocumentString<NoticeImpactQuery, NoticeImpactQueryVariables>;
export const NoticesAheadDocument = new TypedDocumentString(`
    query NoticesAhead($after: String) {
  changeNotices(state: PLANNED, first: 20, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...NoticeRow
      impact(only: WORSE, first: 0) {
        totalCount
      }
    }
  }
}
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<NoticesAheadQuery, NoticesAheadQueryVariables>;
export const NoticeFilingsDocument = new TypedDocumentString(`
    query NoticeFilings($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on ChangeNotice {
      impact(only: WORSE, first: 100, after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        nodes {
          cell {
            erpDbw
            cases {
              state
              changedSinceSubmitted
              maxErpDbw
            }
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<NoticeFilingsQuery, NoticeFilingsQueryVariables>;
export const PlanChangeDocument = new TypedDocumentString(`
    mutation PlanChange($input: PlanChangeInput!) {
  planChange(input: $input) {
    notice {
      id
    }
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<PlanChangeMutation, PlanChangeMutationVariables>;
export const AmendChangeDocument = new TypedDocumentString(`
    mutation AmendChange($input: AmendChangeInput!) {
  amendChange(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AmendChangeMutation, AmendChangeMutationVariables>;
export const WithdrawChangeDocument = new TypedDocumentString(`
    mutation WithdrawChange($input: WithdrawChangeInput!) {
  withdrawChange(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<WithdrawChangeMutation, WithdrawChangeMutationVariables>;
export const PlansDocument = new TypedDocumentString(`
    query Plans($first: Int!, $after: String) {
  remedyPlans(first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...PlanRow
    }
  }
}
    fragment PlanRow on RemedyPlan {
  id
  state
  startedAt
  holder {
    ...Holder
  }
  totals {
    cellsFailing
    cellsCleared
    cellsToCoordinate
    cellsMovedAlong
    meanLostShare
    powerAloneLostShare
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<PlansQuery, PlansQueryVariables>;
export const PlanDetailDocument = new TypedDocumentString(`
    query PlanDetail($id: ID!) {
  node(id: $id) {
    __typename
    ... on RemedyPlan {
      ...Plan
    }
  }
}
    fragment NoticeRow on ChangeNotice {
  id
  version
  state
  note
  announcedOn
  amendedOn
  withdrawnOn
  windowOpensOn
  effectiveOn
  shortNotice
  holder {
    ...Holder
  }
  retiredUses {
    ...UseRow
  }
  newUses {
    ...UseRow
  }
}
fragment PlanRow on RemedyPlan {
  id
  state
  startedAt
  holder {
    ...Holder
  }
  totals {
    cellsFailing
    cellsCleared
    cellsToCoordinate
    cellsMovedAlong
    meanLostShare
    powerAloneLostShare
  }
}
fragment Plan on RemedyPlan {
  ...PlanRow
  failure
  appliedAt
  marginDb
  maxLostShare
  downloadPath
  progress {
    done
    total
  }
  notice {
    ...NoticeRow
  }
  cases {
    id
    reference
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<PlanDetailQuery, PlanDetailQueryVariables>;
export const PlanStepsDocument = new TypedDocumentString(`
    query PlanSteps($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on RemedyPlan {
      steps(first: 100, after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        nodes {
          ...PlanStep
        }
      }
    }
  }
}
    fragment PlanStep on RemedyStep {
  cellId
  stationName
  cellName
  cell {
    centreMHz
  }
  location {
    latitude
    longitude
  }
  action
  description
  failsFrom
  marginBeforeDb
  marginDb
  lostShare
  servedKm2
  movesWithCellIds
  skipped
  openCase {
    id
    reference
  }
  coverage {
    before
    after
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<PlanStepsQuery, PlanStepsQueryVariables>;
export const DraftRemedyPlanDocument = new TypedDocumentString(`
    mutation DraftRemedyPlan($input: DraftRemedyPlanInput!) {
  draftRemedyPlan(input: $input) {
    plan {
      id
    }
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DraftRemedyPlanMutation, DraftRemedyPlanMutationVariables>;
export const ApplyRemedyPlanDocument = new TypedDocumentString(`
    mutation ApplyRemedyPlan($input: ApplyRemedyPlanInput!) {
  applyRemedyPlan(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ApplyRemedyPlanMutation, ApplyRemedyPlanMutationVariables>;
export const CancelRemedyPlanDocument = new TypedDocumentString(`
    mutation CancelRemedyPlan($input: CancelRemedyPlanInput!) {
  cancelRemedyPlan(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<CancelRemedyPlanMutation, CancelRemedyPlanMutationVariables>;
export const BlocksDocument = new TypedDocumentString(`
    query Blocks($on: LocalDate, $overlapping: FrequencyRangeInput, $after: String) {
  frequencyBlocks(on: $on, overlapping: $overlapping, first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...BlockRow
    }
  }
}
    fragment BlockRow on FrequencyBlock {
  id
  country
  lowMHz
  highMHz
  validFrom
  validTo
  holder {
    ...Holder
  }
  uses(on: $on) {
    ...UseRow
  }
  neighbourOverlaps(on: $on) {
    lowMHz
    highMHz
    widthMHz
    block {
      id
    }
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<BlocksQuery, BlocksQueryVariables>;
export const DeliverySetupDocument = new TypedDocumentString(`
    query DeliverySetup {
  deliverySetup {
    sendsEmail
  }
}
    `) as unknown as TypedDocumentString<DeliverySetupQuery, DeliverySetupQueryVariables>;
export const EventKindsDocument = new TypedDocumentString(`
    query EventKinds {
  __type(name: "EventKind") {
    enumValues {
      name
    }
  }
}
    `) as unknown as TypedDocumentString<EventKindsQuery, EventKindsQueryVariables>;
export const ChannelsDocument = new TypedDocumentString(`
    query Channels($after: String) {
  deliveryChannels(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      medium
      target
      state
      eventKinds
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ChannelsQuery, ChannelsQueryVariables>;
export const DeliveriesDocument = new TypedDocumentString(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, first: 25, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Message
    }
  }
}
    fragment Message on Delivery {
  id
  state
  target
  attempts
  failure
  lastAttemptAt
  event {
    summary
  }
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<DeliveriesQuery, DeliveriesQueryVariables>;
export const DeclareSpectrumUseDocument = new TypedDocumentString(`
    mutation DeclareSpectrumUse($input: DeclareSpectrumUseInput!) {
  declareSpectrumUse(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeclareSpectrumUseMutation, DeclareSpectrumUseMutationVariables>;
export const EndSpectrumUseDocument = new TypedDocumentString(`
    mutation EndSpectrumUse($input: EndSpectrumUseInput!) {
  endSpectrumUse(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<EndSpectrumUseMutation, EndSpectrumUseMutationVariables>;
export const RegisterLicenceHolderDocument = new TypedDocumentString(`
    mutation RegisterLicenceHolder($input: RegisterLicenceHolderInput!) {
  registerLicenceHolder(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<RegisterLicenceHolderMutation, RegisterLicenceHolderMutationVariables>;
export const UpdateLicenceHolderDocument = new TypedDocumentString(`
    mutation UpdateLicenceHolder($input: UpdateLicenceHolderInput!) {
  updateLicenceHolder(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<UpdateLicenceHolderMutation, UpdateLicenceHolderMutationVariables>;
export const AssignFrequencyBlockDocument = new TypedDocumentString(`
    mutation AssignFrequencyBlock($input: AssignFrequencyBlockInput!) {
  assignFrequencyBlock(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<AssignFrequencyBlockMutation, AssignFrequencyBlockMutationVariables>;
export const EndFrequencyBlockDocument = new TypedDocumentString(`
    mutation EndFrequencyBlock($input: EndFrequencyBlockInput!) {
  endFrequencyBlock(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<EndFrequencyBlockMutation, EndFrequencyBlockMutationVariables>;
export const TransferFrequencyBlockDocument = new TypedDocumentString(`
    mutation TransferFrequencyBlock($input: TransferFrequencyBlockInput!) {
  transferFrequencyBlock(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<TransferFrequencyBlockMutation, TransferFrequencyBlockMutationVariables>;
export const CreateEmailChannelDocument = new TypedDocumentString(`
    mutation CreateEmailChannel($input: CreateEmailChannelInput!) {
  createEmailChannel(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<CreateEmailChannelMutation, CreateEmailChannelMutationVariables>;
export const UpdateDeliveryChannelDocument = new TypedDocumentString(`
    mutation UpdateDeliveryChannel($input: UpdateDeliveryChannelInput!) {
  updateDeliveryChannel(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<UpdateDeliveryChannelMutation, UpdateDeliveryChannelMutationVariables>;
export const DeleteDeliveryChannelDocument = new TypedDocumentString(`
    mutation DeleteDeliveryChannel($input: DeleteDeliveryChannelInput!) {
  deleteDeliveryChannel(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeleteDeliveryChannelMutation, DeleteDeliveryChannelMutationVariables>;
export const ResendDeliveryDocument = new TypedDocumentString(`
    mutation ResendDelivery($input: ResendDeliveryInput!) {
  resendDelivery(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<ResendDeliveryMutation, ResendDeliveryMutationVariables>;
export const CreateWebhookChannelDocument = new TypedDocumentString(`
    mutation CreateWebhookChannel($input: CreateWebhookChannelInput!) {
  createWebhookChannel(input: $input) {
    secret
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<CreateWebhookChannelMutation, CreateWebhookChannelMutationVariables>;
export const ViewerDocument = new TypedDocumentString(`
    query Viewer {
  viewer {
    role
    country
    today
    scopes
    person {
      id
      name
    }
    apiKey {
      id
      mayRevokeKeys
    }
    holder {
      ...Holder
    }
  }
  latestEventCursor
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<ViewerQuery, ViewerQueryVariables>;
export const HoldersDocument = new TypedDocumentString(`
    query Holders($after: String) {
  licenceHolders(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Holder
      code
      contactEmail
      version
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<HoldersQuery, HoldersQueryVariables>;
export const HolderUsesDocument = new TypedDocumentString(`
    query HolderUses($id: ID!, $on: LocalDate) {
  node(id: $id) {
    __typename
    ... on LicenceHolder {
      uses(on: $on) {
        ...UseRow
      }
      blocks(on: $on) {
        lowMHz
        highMHz
      }
    }
  }
}
    fragment UseRow on SpectrumUse {
  id
  technology
  centreMHz
  bandwidthMHz
  frame
  ssbMHz
  validFrom
  validTo
}`) as unknown as TypedDocumentString<HolderUsesQuery, HolderUsesQueryVariables>;
export const RecordKindDocument = new TypedDocumentString(`
    query RecordKind($id: ID!) {
  node(id: $id) {
    __typename
    ... on Cell {
      name
      station {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<RecordKindQuery, RecordKindQueryVariables>;
export const EventsDocument = new TypedDocumentString(`
    subscription Events {
  events {
    id
    cursor
    occurredAt
    kind
    summary
    ... on VerdictEvent {
      effectiveOn
      newlyRequired
    }
    ... on ChangeEvent {
      notice {
        id
      }
    }
    ... on CaseEvent {
      coordinationCase {
        id
      }
    }
    ... on ArrangementEvent {
      arrangement {
        id
      }
    }
    ... on ComplaintEvent {
      complaint {
        id
      }
    }
    ... on RevisionEvent {
      revision {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<EventsSubscription, EventsSubscriptionVariables>;
export const BorderMapDocument = new TypedDocumentString(`
    query BorderMap($on: LocalDate, $agreement: String) {
  borderMap(on: $on, agreement: $agreement) {
    countries {
      country
      polygons
    }
    lines {
      lineKm
      country
      coordinates
    }
  }
}
    `) as unknown as TypedDocumentString<BorderMapQuery, BorderMapQueryVariables>;
export const AgreementLinesDocument = new TypedDocumentString(`
    query AgreementLines($on: LocalDate) {
  agreements(on: $on) {
    name
    linesKm
    band {
      lowMHz
      highMHz
    }
  }
}
    `) as unknown as TypedDocumentString<AgreementLinesQuery, AgreementLinesQueryVariables>;
export const SeaDocument = new TypedDocumentString(`
    query Sea {
  borderMap {
    sea
  }
}
    `) as unknown as TypedDocumentString<SeaQuery, SeaQueryVariables>;
export const StationPointsDocument = new TypedDocumentString(`
    query StationPoints($filter: StationFilter, $after: String) {
  stationPoints(filter: $filter, first: 10000, after: $after) {
    nextCursor
    points {
      stationId
      name
      holderId
      latitude
      longitude
      status
      provisional
      marginDb
    }
  }
}
    `) as unknown as TypedDocumentString<StationPointsQuery, StationPointsQueryVariables>;
export const RecomputationDocument = new TypedDocumentString(`
    query Recomputation {
  recomputation {
    cellsDone
    cellsTotal
    usesTerrain
    modelVersion
  }
}
    `) as unknown as TypedDocumentString<RecomputationQuery, RecomputationQueryVariables>;
export const StationDocument = new TypedDocumentString(`
    query Station($id: ID!) {
  node(id: $id) {
    __typename
    ... on Station {
      ...StoredStation
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment StoredStation on Station {
  id
  name
  version
  holder {
    ...Holder
  }
  location {
    latitude
    longitude
  }
  cells {
    id
    licensed
    name
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    erpDbw
    pci
    scramblingCode
    antenna {
      ...WholeAntenna
    }
  }
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}`) as unknown as TypedDocumentString<StationQuery, StationQueryVariables>;
export const StationOutcomesDocument = new TypedDocumentString(`
    query StationOutcomes($id: ID!, $on: LocalDate) {
  node(id: $id) {
    __typename
    ... on Station {
      cells {
        id
        verdict(on: $on) {
          ...Outcome
        }
      }
    }
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}`) as unknown as TypedDocumentString<StationOutcomesQuery, StationOutcomesQueryVariables>;
export const CellVerdictDocument = new TypedDocumentString(`
    query CellVerdict($stored: Boolean!, $id: ID!, $cellId: ID, $location: LocationInput!, $cell: CellInput!, $holderId: ID, $on: LocalDate) {
  node(id: $id) @include(if: $stored) {
    __typename
    ... on Cell {
      verdict(on: $on) {
        ...FullVerdict
      }
    }
  }
  assess(
    location: $location
    cell: $cell
    cellId: $cellId
    holderId: $holderId
    on: $on
  ) @skip(if: $stored) {
    ...FullVerdict
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}
fragment FullVerdict on Verdict {
  ...Outcome
  on
  explanation
  maxErpDbw
  assumptions {
    message
  }
  governingAgreement {
    name
    title
    validFrom
  }
  checks {
    rule
    title
    clause
    lineKm
    limitDbuVm
    fieldStrengthDbuVm
    marginDb
    arrangementId
  }
  covers {
    nodeId
    kind
  }
  exposures {
    lineKm
    fieldStrengthDbuVm
    pathKm
    bearingDeg
    location {
      latitude
      longitude
    }
  }
}`) as unknown as TypedDocumentString<CellVerdictQuery, CellVerdictQueryVariables>;
export const CellRemediesDocument = new TypedDocumentString(`
    query CellRemedies($stored: Boolean!, $id: ID!, $cellId: ID, $location: LocationInput!, $cell: CellInput!, $holderId: ID, $on: LocalDate) {
  node(id: $id) @include(if: $stored) {
    __typename
    ... on Cell {
      verdict(on: $on) {
        ...Remedies
      }
    }
  }
  assess(
    location: $location
    cell: $cell
    cellId: $cellId
    holderId: $holderId
    on: $on
  ) @skip(if: $stored) {
    ...Remedies
  }
}
    fragment Remedies on Verdict {
  remedies {
    description
    field
    to
    marginDb
  }
}`) as unknown as TypedDocumentString<CellRemediesQuery, CellRemediesQueryVariables>;
export const CellLineDocument = new TypedDocumentString(`
    query CellLine($stored: Boolean!, $id: ID!, $cellId: ID, $location: LocationInput!, $cell: CellInput!, $holderId: ID, $on: LocalDate, $lineKm: Float!) {
  node(id: $id) @include(if: $stored) {
    __typename
    ... on Cell {
      verdict(on: $on) {
        ...LineDetail
      }
    }
  }
  assess(
    location: $location
    cell: $cell
    cellId: $cellId
    holderId: $holderId
    on: $on
  ) @skip(if: $stored) {
    ...LineDetail
  }
}
    fragment LineDetail on Verdict {
  fieldAlongLine(lineKm: $lineKm) {
    chainageKm
    fieldStrengthDbuVm
  }
  strongestPath(lineKm: $lineKm) {
    pathKm
    seaKm
    antennaLossDb
    profile {
      distanceKm
      groundM
      sea
    }
    steps {
      name
      clause
      value
      unit
    }
  }
}`) as unknown as TypedDocumentString<CellLineQuery, CellLineQueryVariables>;
export const CellsToChooseDocument = new TypedDocumentString(`
    query CellsToChoose($filter: StationFilter, $on: LocalDate, $after: String) {
  stations(filter: $filter, first: 20, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      cells {
        id
        name
        technology
        centreMHz
        bandwidthMHz
        verdict(on: $on) {
          ...Outcome
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Outcome on Verdict {
  status
  provisional
  marginDb
}`) as unknown as TypedDocumentString<CellsToChooseQuery, CellsToChooseQueryVariables>;
export const PatternsDocument = new TypedDocumentString(`
    query Patterns($after: String) {
  antennaPatterns(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      gainDbi
      holder {
        ...Holder
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<PatternsQuery, PatternsQueryVariables>;
export const SaveStationDocument = new TypedDocumentString(`
    mutation SaveStation($input: SaveStationInput!) {
  saveStation(input: $input) {
    station {
      ...StoredStation
    }
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment StoredStation on Station {
  id
  name
  version
  holder {
    ...Holder
  }
  location {
    latitude
    longitude
  }
  cells {
    id
    licensed
    name
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    erpDbw
    pci
    scramblingCode
    antenna {
      ...WholeAntenna
    }
  }
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}`) as unknown as TypedDocumentString<SaveStationMutation, SaveStationMutationVariables>;
export const DeleteStationDocument = new TypedDocumentString(`
    mutation DeleteStation($input: DeleteStationInput!) {
  deleteStation(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeleteStationMutation, DeleteStationMutationVariables>;
export const SaveAntennaPatternDocument = new TypedDocumentString(`
    mutation SaveAntennaPattern($input: SaveAntennaPatternInput!) {
  saveAntennaPattern(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<SaveAntennaPatternMutation, SaveAntennaPatternMutationVariables>;
export const DeleteAntennaPatternDocument = new TypedDocumentString(`
    mutation DeleteAntennaPattern($input: DeleteAntennaPatternInput!) {
  deleteAntennaPattern(input: $input) {
    userErrors {
      ...FieldFault
    }
  }
}
    fragment FieldFault on UserError {
  field
  message
}`) as unknown as TypedDocumentString<DeleteAntennaPatternMutation, DeleteAntennaPatternMutationVariables>;
export const StationHistoryDocument = new TypedDocumentString(`
    query StationHistory($stationId: ID!, $after: String) {
  stationHistory(stationId: $stationId, first: 10, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...PastStation
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment WholeAntenna on Antenna {
  heightM
  azimuthDeg
  beamwidthDeg
  downtiltDeg
  mechanicalTiltDeg
  verticalBeamwidthDeg
  patternName
  horizontalCode
  verticalCode
  effectiveHeightsM
}
fragment PastStation on StationVersion {
  version
  name
  savedAt
  savedBy {
    name
  }
  location {
    latitude
    longitude
  }
  cells {
    cellId
    name
    technology
    centreMHz
    bandwidthMHz
    frame
    ssbMHz
    erpDbw
    pci
    scramblingCode
    antenna {
      ...WholeAntenna
    }
  }
}`) as unknown as TypedDocumentString<StationHistoryQuery, StationHistoryQueryVariables>;
export const UpcomingFlipsDocument = new TypedDocumentString(`
    query UpcomingFlips {
  upcomingFlips {
    on
    cellCount
    holder {
      ...Holder
    }
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<UpcomingFlipsQuery, UpcomingFlipsQueryVariables>;
export const DaysAheadDocument = new TypedDocumentString(`
    query DaysAhead {
  upcomingFlips {
    on
  }
  analytics {
    deadlines(first: 100) {
      kind
      on
    }
  }
}
    `) as unknown as TypedDocumentString<DaysAheadQuery, DaysAheadQueryVariables>;
export const CellOutcomeDocument = new TypedDocumentString(`
    query CellOutcome($id: ID!, $on: LocalDate) {
  node(id: $id) {
    __typename
    ... on Cell {
      verdict(on: $on) {
        ...Outcome
      }
    }
  }
}
    fragment Outcome on Verdict {
  status
  provisional
  marginDb
}`) as unknown as TypedDocumentString<CellOutcomeQuery, CellOutcomeQueryVariables>;
export const HubFactsDocument = new TypedDocumentString(`
    query HubFacts {
  bands {
    name
    duplex
    lowMHz
    highMHz
    inUse
  }
  terrainCredits
}
    `) as unknown as TypedDocumentString<HubFactsQuery, HubFactsQueryVariables>;
export const AgendaDocument = new TypedDocumentString(`
    query Agenda {
  awaiting: coordinationCases(state: AWAITING_REPLY, first: 100) {
    ...OpenCases
  }
  submitted: coordinationCases(state: SUBMITTED, first: 100) {
    ...OpenCases
  }
  returned: coordinationCases(state: RETURNED, first: 100) {
    ...OpenCases
  }
  proposed: arrangements(state: PROPOSED, first: 100) {
    ...OpenArrangements
  }
  accepted: arrangements(state: ACCEPTED, first: 100) {
    ...OpenArrangements
  }
  filed: complaints(state: FILED, first: 100) {
    ...OpenComplaints
  }
  sent: complaints(state: SENT, first: 100) {
    ...OpenComplaints
  }
  agreementRevisions(state: PROPOSED, first: 100) {
    nodes {
      id
      agreementName
      effectiveOn
      actions
      proposedTogether {
        id
      }
    }
  }
  deliveries(state: FAILED, first: 0) {
    totalCount
  }
}
    fragment CaseRow on CoordinationCase {
  id
  reference
  state
  actions
  holder {
    ...Holder
  }
  submittedOn
  sentOn
  replyDueOn
  lastDayToReplyOn
  agreementName
  coveredCellCount
  cells(first: 0) {
    totalCount
  }
}
fragment ComplaintRow on Complaint {
  id
  reference
  state
  actions
  filedOn
  holder {
    ...Holder
  }
  affected {
    technology
    centreMHz
    bandwidthMHz
  }
}
fragment Holder on LicenceHolder {
  id
  name
  country
}
fragment OpenCases on CoordinationCaseConnection {
  nodes {
    ...CaseRow
  }
}
fragment OpenArrangements on ArrangementConnection {
  nodes {
    id
    actions
    validFrom
    proposer {
      name
    }
    partner {
      name
    }
  }
}
fragment OpenComplaints on ComplaintConnection {
  nodes {
    ...ComplaintRow
  }
}`) as unknown as TypedDocumentString<AgendaQuery, AgendaQueryVariables>;
export const KeyExpiriesDocument = new TypedDocumentString(`
    query KeyExpiries($after: String) {
  apiKeys(first: 100, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      label
      hint
      expiresAt
      revokedAt
      holder {
        ...Holder
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<KeyExpiriesQuery, KeyExpiriesQueryVariables>;
export const FirstStepsDocument = new TypedDocumentString(`
    query FirstSteps {
  frequencyBlocks(first: 100) {
    nodes {
      holder {
        ...Holder
      }
      uses {
        id
      }
    }
  }
  stations(first: 0) {
    totalCount
  }
  recomputation {
    usesTerrain
  }
}
    fragment Holder on LicenceHolder {
  id
  name
  country
}`) as unknown as TypedDocumentString<FirstStepsQuery, FirstStepsQueryVariables>;
export const RunningImportsDocument = new TypedDocumentString(`
    query RunningImports {
  imports(state: RUNNING, first: 20) {
    nodes {
      id
      dryRun
    }
  }
}
    `) as unknown as TypedDocumentString<RunningImportsQuery, RunningImportsQueryVariables>;