/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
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
  /** An HCM antenna code of family ND, EA or TA, such as `033EA03`. */
  horizontalCode?: string | null | undefined;
  /** Positive downwards. It is nil to the sides, and upwards behind. */
  mechanicalTiltDeg?: number | null | undefined;
  /** The name of one of the holder's antenna patterns. It includes the electrical tilt. */
  patternName?: string | null | undefined;
  /** The full width at 3 dB. Without it there is no vertical loss. */
  verticalBeamwidthDeg?: number | null | undefined;
  /** An HCM antenna code of family ND, EA or TA, such as `065TA20`. */
  verticalCode?: string | null | undefined;
};

/** A block inside the band that no other block of the country overlaps on any day. */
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

/** What a verdict had to assume. More may be added. */
export type AssumptionCode =
  /** A missing PCI or scrambling code counts as non-preferential. */
  | 'CODE_UNKNOWN'
  /** The horizontal beamwidth was taken to be 65°. */
  | 'DEFAULT_BEAMWIDTH'
  /** The holder's effective heights were used, and no terrain. */
  | 'EFFECTIVE_HEIGHTS_GIVEN'
  /** Part of the carrier meets no declared use. */
  | 'NEIGHBOUR_USE_UNKNOWN'
  /** The effective height was taken to be the antenna's own. */
  | 'NO_TERRAIN'
  /** The terrain has a gap that matters. */
  | 'TERRAIN_GAP';

/** A downlink carrier. */
export type CarrierInput = {
  /** The width. For a GSM use, the span of the channels. */
  bandwidthMHz: number;
  /** The downlink centre frequency. */
  centreMHz: number;
  /** The technique. */
  technology: Technology;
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
  /** Unique in its station. By default its position there, from 1. */
  name?: string | null | undefined;
  /** The physical cell identity: 0–503 for LTE, 0–1007 for NR. */
  pci?: number | null | undefined;
  /** The UMTS primary scrambling code, 0–511. */
  scramblingCode?: number | null | undefined;
  /** The technique. */
  technology: Technology;
};

/** How far a change has come. */
export type ChangeState =
  /** Its day has come. */
  | 'IN_EFFECT'
  /** Its day has not come. */
  | 'PLANNED'
  /** It was called off. */
  | 'WITHDRAWN';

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

/** A key for the calling administration, one of its holders, or an analyst. */
export type CreateApiKeyInput = {
  /** The holder, for a holder's key. */
  holderId?: string | null | undefined;
  /** What it is for. */
  label?: string | null | undefined;
  /** Whom it stands for. */
  role: Role;
};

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

/** A pattern that no cell names. */
export type DeleteAntennaPatternInput = {
  /** The pattern. */
  patternId: string;
};

/** A station to delete with its cells. */
export type DeleteStationInput = {
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The station. */
  stationId: string;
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
  /** A planned change was altered. */
  | 'CHANGE_AMENDED'
  /** A change was announced, or has come to affect the recipient. */
  | 'CHANGE_PLANNED'
  /** A planned change's day has come. */
  | 'CHANGE_TOOK_EFFECT'
  /** A planned change was called off. */
  | 'CHANGE_WITHDRAWN'
  /** A change that was announced earlier is now three months away. */
  | 'NOTICE_WINDOW_OPENED'
  /** A use was declared without a notice. */
  | 'USE_DECLARED'
  /** A use was given an end without a notice, or lost its block. */
  | 'USE_ENDED';

/** A range of downlink frequencies. Ranges that only touch do not overlap. */
export type FrequencyRangeInput = {
  /** The upper edge. */
  highMHz: number;
  /** The lower edge. */
  lowMHz: number;
};

/** A position in WGS84. */
export type LocationInput = {
  /** Degrees north. */
  latitude: number;
  /** Degrees east. */
  longitude: number;
};

/** Every condition that is given must hold. An amendment passes if the change matched before it, or does after. */
export type NeighbourChangeFilter = {
  /** A retired use has this technique. */
  fromTechnology?: Technology | null | undefined;
  /** The event fell inside the notice window, or outside it. */
  insideNoticeWindow?: boolean | null | undefined;
  /** A new use has this technique. */
  toTechnology?: Technology | null | undefined;
};

/** One path for ITU-R P.1546-6. The defaults are the agreement's. */
export type PathInput = {
  /** The transmitting antenna's height above the ground. */
  antennaHeightM: number;
  /** Its height above the mean terrain 3 to 15 km away. By default the antenna's height. */
  effectiveHeightM?: number | null | undefined;
  /** The e.r.p. towards the receiver. */
  erpDbw: number;
  /** The frequency. */
  frequencyMHz: number;
  /** The length over land. */
  landKm: number;
  /** Rural by default. */
  receiverArea?: ReceiverArea | null | undefined;
  /** The clutter's height around the receiver, in built-up areas. */
  receiverClutterM?: number | null | undefined;
  /** Above the ground. 3 by default. */
  receiverHeightM?: number | null | undefined;
  /** Cold by default. */
  sea?: SeaKind | null | undefined;
  /** The length over sea. The whole path is at most 1,000 km. */
  seaKm?: number | null | undefined;
  /** Where the terrain is known. */
  terrain?: PathTerrainInput | null | undefined;
  /** The share of time that the field is exceeded, from 1 to 50. 10 by default. */
  timePercent?: number | null | undefined;
  /** The clutter's height around the transmitter. None by default. */
  transmitterClutterM?: number | null | undefined;
};

/** What P.1546 takes from a path's terrain profile. */
export type PathTerrainInput = {
  /** The receiver's terrain clearance angle. */
  rxAngleDeg: number;
  /** The ground's altitude at the receiver. */
  rxGroundM: number;
  /** The transmitter's terrain clearance angle. */
  txAngleDeg: number;
  /** The ground's altitude at the transmitter. */
  txGroundM: number;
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

/** What surrounds the receiver. */
export type ReceiverArea =
  /** Clutter of 20 m by default. */
  | 'DENSE_URBAN'
  /** Open country. */
  | 'RURAL'
  /** On the sea, or next to it. */
  | 'SEA'
  /** Clutter of 10 m by default. */
  | 'SUBURBAN'
  /** Clutter of 15 m by default. */
  | 'URBAN';

/** A new holder in the calling administration's country. */
export type RegisterLicenceHolderInput = {
  /** Unique in the hub: up to 64 letters, digits, points, hyphens or underscores. */
  code: string;
  /** Where neighbours can write to it. */
  contactEmail?: string | null | undefined;
  /** Its full name. */
  name: string;
};

/** A way to bring a cell within its limits. More may be added. */
export type RemedyKind =
  /** A lower e.r.p. */
  | 'LESS_POWER'
  /** A lower antenna. */
  | 'LOWER_ANTENNA'
  /** More electrical tilt, or mechanical where the antenna has a pattern. */
  | 'MORE_DOWNTILT'
  /** A PCI or scrambling code from the country's own sets. */
  | 'PREFERENTIAL_CODE'
  /** Another azimuth. */
  | 'TURN_AZIMUTH';

/** A key to revoke. */
export type RevokeApiKeyInput = {
  /** The key. */
  keyId: string;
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

/** A station in its holder's country, with all its cells. */
export type SaveStationInput = {
  /** From 1 to 100, inside the holder's blocks. A cell that keeps its name keeps its id. */
  cells: Array<CellInput>;
  /** Refuses the change with STALE_VERSION unless the record is at this version. 0 means that the station must be new. */
  expectedVersion?: number | null | undefined;
  /** The holder to act for: by default the caller's own. An administration names one of its country. */
  holderId?: string | null | undefined;
  /** Where it stands. */
  location: LocationInput;
  /** The holder's station of this name is replaced, if there is one. */
  name: string;
};

/** P.1546's two kinds of sea. */
export type SeaKind =
  /** Such as the North Sea and the Baltic. */
  | 'COLD_SEA'
  /** Such as the Mediterranean. */
  | 'WARM_SEA';

/** A station must meet every condition that is given. */
export type StationFilter = {
  /** In this country. */
  country?: Country | null | undefined;
  /** Of this holder. */
  holderId?: string | null | undefined;
  /** With this text in its name. The case of A to Z is ignored. */
  nameContains?: string | null | undefined;
  /** The day of the verdict. Today by default. */
  on?: string | null | undefined;
  /** Whose verdict is, or is not, provisional. */
  provisional?: boolean | null | undefined;
  /** Whose verdict has this status. */
  status?: VerdictStatus | null | undefined;
  /** With a cell of this technique. */
  technology?: Technology | null | undefined;
  /** No further than this from the border. */
  withinKmOfBorder?: number | null | undefined;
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

/** Why an input was refused. More may be added. */
export type UserErrorCode =
  /** Another block in the country holds part of the range on some day. */
  | 'BLOCK_OVERLAP'
  /** A code, name or idempotency key is taken. */
  | 'DUPLICATE'
  /** A value is missing, malformed or out of range. */
  | 'INVALID'
  /** There is no such record, or the caller may not see it. */
  | 'NOT_FOUND'
  /** A carrier is not inside its holder's blocks. */
  | 'OUTSIDE_LICENCE'
  /** A frequency is outside the agreement's downlink band. */
  | 'OUT_OF_BAND'
  /** The record has changed since the caller read it. */
  | 'STALE_VERSION'
  /** A position or holder is not in the country that it must be in. */
  | 'WRONG_COUNTRY'
  /** The record's state does not allow this. */
  | 'WRONG_STATE';

/** What the agreement says of a cell. More may be added. */
export type VerdictStatus =
  /** Over a limit of Annex 1, but covered by a case (§5.1) or an arrangement (§5.3). */
  | 'COORDINATED'
  /** Over a limit, and not covered. */
  | 'COORDINATION_REQUIRED'
  /** Within every limit of Annex 1 that applies (§3). See also `provisional`. */
  | 'NO_COORDINATION_NEEDED'
  /** GSM, or 200 kHz or narrower (§2.2, §2.3). This is not a pass: the 1996 agreement governs it. */
  | 'OUTSIDE_AGREEMENT';

/** A planned change to call off. */
export type WithdrawChangeInput = {
  /** Refuses the change with STALE_VERSION unless the record is at this version. */
  expectedVersion?: number | null | undefined;
  /** The notice. */
  noticeId: string;
};

export type RefusalFragment = { code: UserErrorCode, field: Array<string> | null, message: string };

export type UseFragment = { id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean };

export type BlockFragment = { id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { role: Role, country: Country | null, today: string, holder: { code: string } | null } };

export type HoldersQueryVariables = Exact<{
  country?: Country | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  on?: string | null | undefined;
}>;


export type HoldersQuery = { licenceHolders: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, edges: Array<{ cursor: string, node: { id: string } }>, nodes: Array<{ id: string, code: string, name: string, contactEmail: string | null, blocks: Array<{ id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } }>, uses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }> }> } };

export type BlocksQueryVariables = Exact<{
  country?: Country | null | undefined;
  overlapping?: FrequencyRangeInput | null | undefined;
  on?: string | null | undefined;
}>;


export type BlocksQuery = { frequencyBlocks: { nodes: Array<{ id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, uses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, neighbourOverlaps: Array<{ lowMHz: number, highMHz: number, widthMHz: number, block: { holder: { code: string } } }>, holder: { code: string } }> } };

export type KeysQueryVariables = Exact<{ [key: string]: never; }>;


export type KeysQuery = { apiKeys: { nodes: Array<{ id: string, role: Role, label: string | null, hint: string, revokedAt: string | null, holder: { code: string } | null }> } };

export type FindNodeQueryVariables = Exact<{
  id: string;
}>;


export type FindNodeQuery = { node:
    | { __typename: 'AntennaPattern', id: string }
    | { __typename: 'ApiKey', id: string }
    | { __typename: 'Cell', id: string }
    | { __typename: 'ChangeNotice', id: string }
    | { __typename: 'FrequencyBlock', id: string }
    | { __typename: 'LicenceHolder', id: string }
    | { __typename: 'SpectrumUse', id: string }
    | { __typename: 'Station', id: string }
   | null };

export type RegisterHolderMutationVariables = Exact<{
  input: RegisterLicenceHolderInput;
}>;


export type RegisterHolderMutation = { registerLicenceHolder: { holder: { id: string, code: string, country: Country, version: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type UpdateHolderMutationVariables = Exact<{
  input: UpdateLicenceHolderInput;
}>;


export type UpdateHolderMutation = { updateLicenceHolder: { holder: { name: string, contactEmail: string | null, version: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AssignBlockMutationVariables = Exact<{
  input: AssignFrequencyBlockInput;
}>;


export type AssignBlockMutation = { assignFrequencyBlock: { block: { id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type EndBlockMutationVariables = Exact<{
  input: EndFrequencyBlockInput;
}>;


export type EndBlockMutation = { endFrequencyBlock: { block: { id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type TransferBlockMutationVariables = Exact<{
  input: TransferFrequencyBlockInput;
}>;


export type TransferBlockMutation = { transferFrequencyBlock: { block: { id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } } | null, endedBlock: { id: string, lowMHz: number, highMHz: number, uplinkLowMHz: number, uplinkHighMHz: number, validFrom: string, validTo: string | null, holder: { code: string } } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeclareUseMutationVariables = Exact<{
  input: DeclareSpectrumUseInput;
}>;


export type DeclareUseMutation = { declareSpectrumUse: { use: { id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type EndUseMutationVariables = Exact<{
  input: EndSpectrumUseInput;
}>;


export type EndUseMutation = { endSpectrumUse: { use: { id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type CreateKeyMutationVariables = Exact<{
  input: CreateApiKeyInput;
}>;


export type CreateKeyMutation = { createApiKey: { secret: string | null, apiKey: { id: string, hint: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RevokeKeyMutationVariables = Exact<{
  input: RevokeApiKeyInput;
}>;


export type RevokeKeyMutation = { revokeApiKey: { apiKey: { revokedAt: string | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type NoticeFragment = { id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }> };

export type ImpactFragment = { impact: { totalCount: number, nodes: Array<{ cell: { station: { name: string } }, before: { status: VerdictStatus, checks: Array<{ rule: string }> }, after: { status: VerdictStatus, checks: Array<{ rule: string }> } }> } };

export type NoticesQueryVariables = Exact<{
  state?: ChangeState | null | undefined;
}>;


export type NoticesQuery = { changeNotices: { totalCount: number, nodes: Array<{ id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, impact: { totalCount: number, nodes: Array<{ cell: { station: { name: string } }, before: { status: VerdictStatus, checks: Array<{ rule: string }> }, after: { status: VerdictStatus, checks: Array<{ rule: string }> } }> } }> } };

export type CursorQueryVariables = Exact<{ [key: string]: never; }>;


export type CursorQuery = { latestEventCursor: string };

export type EventsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type EventsQuery = { events: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<
      | { id: string, cursor: string, kind: EventKind, summary: string, occurredAt: string }
      | { id: string, cursor: string, kind: EventKind, summary: string, occurredAt: string }
    > } };

export type OnEventSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type OnEventSubscription = { events:
    | { id: string, cursor: string, kind: EventKind, summary: string }
    | { id: string, cursor: string, kind: EventKind, summary: string }
   };

export type OnChangeSubscriptionVariables = Exact<{
  filter?: NeighbourChangeFilter | null | undefined;
  after?: string | null | undefined;
}>;


export type OnChangeSubscription = { neighbourChange: { cursor: string, kind: EventKind, insideNoticeWindow: boolean, notice: { id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, impact: { totalCount: number, nodes: Array<{ cell: { station: { name: string } }, before: { status: VerdictStatus, checks: Array<{ rule: string }> }, after: { status: VerdictStatus, checks: Array<{ rule: string }> } }> } } } };

export type PlanChangeMutationVariables = Exact<{
  input: PlanChangeInput;
}>;


export type PlanChangeMutation = { planChange: { notice: { id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AmendChangeMutationVariables = Exact<{
  input: AmendChangeInput;
}>;


export type AmendChangeMutation = { amendChange: { notice: { id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type WithdrawChangeMutationVariables = Exact<{
  input: WithdrawChangeInput;
}>;


export type WithdrawChangeMutation = { withdrawChange: { notice: { id: string, state: ChangeState, version: number, note: string | null, announcedOn: string, windowOpensOn: string, effectiveOn: string, shortNotice: boolean, affectedHolders: Array<{ code: string }>, retiredUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }>, newUses: Array<{ id: string, technology: Technology, centreMHz: number, bandwidthMHz: number, validFrom: string, validTo: string | null, cancelled: boolean }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type VerdictFragment = { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> };

export type StationFragment = { id: string, name: string, version: number, holder: { code: string }, location: { latitude: number, longitude: number }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null, cells: Array<{ id: string, name: string, erpDbw: number, licensed: boolean, antenna: { heightM: number, patternName: string | null }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null }> };

export type StationsQueryVariables = Exact<{
  filter?: StationFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  on?: string | null | undefined;
}>;


export type StationsQuery = { stations: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, version: number, holder: { code: string }, location: { latitude: number, longitude: number }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null, cells: Array<{ id: string, name: string, erpDbw: number, licensed: boolean, antenna: { heightM: number, patternName: string | null }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null }> }> } };

export type AssessQueryVariables = Exact<{
  location: LocationInput;
  cell: CellInput;
  on?: string | null | undefined;
  neighbourUses?: Array<CarrierInput> | CarrierInput | null | undefined;
}>;


export type AssessQuery = { assess: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } };

export type DetailsQueryVariables = Exact<{
  location: LocationInput;
  cell: CellInput;
  neighbourUses?: Array<CarrierInput> | CarrierInput | null | undefined;
  lineKm?: number | null | undefined;
}>;


export type DetailsQuery = { assess: { exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number }>, remedies: Array<{ kind: RemedyKind, field: string, to: number, marginDb: number }> | null, strongestPath: { lineKm: number, pathKm: number, fieldStrengthDbuVm: number, steps: Array<{ name: string, value: number }>, profile: Array<{ distanceKm: number, groundM: number | null }> } | null, fieldAlongLine: Array<{ chainageKm: number, fieldStrengthDbuVm: number }> | null } };

export type PathsQueryVariables = Exact<{
  paths: Array<PathInput> | PathInput;
}>;


export type PathsQuery = { pathPredictions: Array<{ fieldStrengthDbuVm: number, basicLossDb: number }> };

export type RecomputationQueryVariables = Exact<{ [key: string]: never; }>;


export type RecomputationQuery = { recomputation: { usesTerrain: boolean, cellsDone: number, cellsTotal: number } };

export type SaveStationMutationVariables = Exact<{
  input: SaveStationInput;
  on?: string | null | undefined;
}>;


export type SaveStationMutation = { saveStation: { station: { id: string, name: string, version: number, holder: { code: string }, location: { latitude: number, longitude: number }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null, cells: Array<{ id: string, name: string, erpDbw: number, licensed: boolean, antenna: { heightM: number, patternName: string | null }, verdict: { status: VerdictStatus, marginDb: number | null, worstCaseMarginDb: number | null, provisional: boolean, maxErpDbw: number | null, explanation: string, on: string, agreement: { title: string }, checks: Array<{ rule: string, clause: string, lineKm: number, limitDbuVm: number, fieldStrengthDbuVm: number, marginDb: number }>, exposures: Array<{ lineKm: number, fieldStrengthDbuVm: number, pathKm: number, bearingDeg: number, location: { latitude: number, longitude: number } }>, assumptions: Array<{ code: AssumptionCode, message: string }>, covers: Array<{ kind: CoverKind, id: string }> } | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeleteStationMutationVariables = Exact<{
  input: DeleteStationInput;
}>;


export type DeleteStationMutation = { deleteStation: { deletedStationId: string | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SavePatternMutationVariables = Exact<{
  input: SaveAntennaPatternInput;
}>;


export type SavePatternMutation = { saveAntennaPattern: { pattern: { id: string, name: string, gainDbi: number | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeletePatternMutationVariables = Exact<{
  input: DeleteAntennaPatternInput;
}>;


export type DeletePatternMutation = { deleteAntennaPattern: { deletedPatternId: string | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export const RefusalFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<RefusalFragment, unknown>;
export const BlockFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]} as unknown as DocumentNode<BlockFragment, unknown>;
export const UseFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}}]} as unknown as DocumentNode<UseFragment, unknown>;
export const NoticeFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}}]} as unknown as DocumentNode<NoticeFragment, unknown>;
export const ImpactFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Impact"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"impact"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cell"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"station"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"after"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<ImpactFragment, unknown>;
export const VerdictFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Verdict"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Verdict"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}},{"kind":"Field","name":{"kind":"Name","value":"worstCaseMarginDb"}},{"kind":"Field","name":{"kind":"Name","value":"provisional"}},{"kind":"Field","name":{"kind":"Name","value":"maxErpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"explanation"}},{"kind":"Field","name":{"kind":"Name","value":"on"}},{"kind":"Field","name":{"kind":"Name","value":"agreement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}},{"kind":"Field","name":{"kind":"Name","value":"clause"}},{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"limitDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"bearingDeg"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"assumptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"covers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<VerdictFragment, unknown>;
export const StationFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Station"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Station"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}},{"kind":"Field","name":{"kind":"Name","value":"cells"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"erpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"licensed"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}]},{"kind":"Field","name":{"kind":"Name","value":"antenna"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"heightM"}},{"kind":"Field","name":{"kind":"Name","value":"patternName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Verdict"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Verdict"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}},{"kind":"Field","name":{"kind":"Name","value":"worstCaseMarginDb"}},{"kind":"Field","name":{"kind":"Name","value":"provisional"}},{"kind":"Field","name":{"kind":"Name","value":"maxErpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"explanation"}},{"kind":"Field","name":{"kind":"Name","value":"on"}},{"kind":"Field","name":{"kind":"Name","value":"agreement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}},{"kind":"Field","name":{"kind":"Name","value":"clause"}},{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"limitDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"bearingDeg"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"assumptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"covers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<StationFragment, unknown>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"today"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const HoldersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Holders"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"country"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Country"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"on"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"LocalDate"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"licenceHolders"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"country"},"value":{"kind":"Variable","name":{"kind":"Name","value":"country"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"edges"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"node"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"contactEmail"}},{"kind":"Field","name":{"kind":"Name","value":"blocks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}}]}},{"kind":"Field","name":{"kind":"Name","value":"uses"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}}]} as unknown as DocumentNode<HoldersQuery, HoldersQueryVariables>;
export const BlocksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Blocks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"country"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Country"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"overlapping"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyRangeInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"on"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"LocalDate"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"frequencyBlocks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"country"},"value":{"kind":"Variable","name":{"kind":"Name","value":"country"}}},{"kind":"Argument","name":{"kind":"Name","value":"overlapping"},"value":{"kind":"Variable","name":{"kind":"Name","value":"overlapping"}}},{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}},{"kind":"Field","name":{"kind":"Name","value":"uses"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"neighbourOverlaps"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"widthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"block"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}}]} as unknown as DocumentNode<BlocksQuery, BlocksQueryVariables>;
export const KeysDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Keys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"hint"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]}}]} as unknown as DocumentNode<KeysQuery, KeysQueryVariables>;
export const FindNodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"FindNode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"node"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<FindNodeQuery, FindNodeQueryVariables>;
export const RegisterHolderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RegisterHolder"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RegisterLicenceHolderInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"registerLicenceHolder"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<RegisterHolderMutation, RegisterHolderMutationVariables>;
export const UpdateHolderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateHolder"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateLicenceHolderInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateLicenceHolder"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"contactEmail"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<UpdateHolderMutation, UpdateHolderMutationVariables>;
export const AssignBlockDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AssignBlock"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AssignFrequencyBlockInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assignFrequencyBlock"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"block"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<AssignBlockMutation, AssignBlockMutationVariables>;
export const EndBlockDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"EndBlock"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"EndFrequencyBlockInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"endFrequencyBlock"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"block"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<EndBlockMutation, EndBlockMutationVariables>;
export const TransferBlockDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"TransferBlock"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"TransferFrequencyBlockInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"transferFrequencyBlock"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"block"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}}]}},{"kind":"Field","name":{"kind":"Name","value":"endedBlock"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Block"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Block"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FrequencyBlock"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"lowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"highMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkLowMHz"}},{"kind":"Field","name":{"kind":"Name","value":"uplinkHighMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<TransferBlockMutation, TransferBlockMutationVariables>;
export const DeclareUseDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeclareUse"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DeclareSpectrumUseInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"declareSpectrumUse"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"use"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<DeclareUseMutation, DeclareUseMutationVariables>;
export const EndUseDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"EndUse"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"EndSpectrumUseInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"endSpectrumUse"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"use"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<EndUseMutation, EndUseMutationVariables>;
export const CreateKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateApiKeyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"apiKey"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"hint"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<CreateKeyMutation, CreateKeyMutationVariables>;
export const RevokeKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RevokeApiKeyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiKey"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<RevokeKeyMutation, RevokeKeyMutationVariables>;
export const NoticesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Notices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"state"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeState"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"changeNotices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"state"},"value":{"kind":"Variable","name":{"kind":"Name","value":"state"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Notice"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Impact"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Impact"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"impact"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cell"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"station"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"after"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<NoticesQuery, NoticesQueryVariables>;
export const CursorDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Cursor"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latestEventCursor"}}]}}]} as unknown as DocumentNode<CursorQuery, CursorQueryVariables>;
export const EventsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Events"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}}]}}]}}]}}]} as unknown as DocumentNode<EventsQuery, EventsQueryVariables>;
export const OnEventDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"OnEvent"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"summary"}}]}}]}}]} as unknown as DocumentNode<OnEventSubscription, OnEventSubscriptionVariables>;
export const OnChangeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"OnChange"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"NeighbourChangeFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"neighbourChange"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"insideNoticeWindow"}},{"kind":"Field","name":{"kind":"Name","value":"notice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Notice"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Impact"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Impact"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"impact"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cell"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"station"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"after"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<OnChangeSubscription, OnChangeSubscriptionVariables>;
export const PlanChangeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"PlanChange"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PlanChangeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"planChange"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"notice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Notice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<PlanChangeMutation, PlanChangeMutationVariables>;
export const AmendChangeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendChange"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendChangeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendChange"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"notice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Notice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<AmendChangeMutation, AmendChangeMutationVariables>;
export const WithdrawChangeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"WithdrawChange"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WithdrawChangeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"withdrawChange"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"notice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Notice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Use"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpectrumUse"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"technology"}},{"kind":"Field","name":{"kind":"Name","value":"centreMHz"}},{"kind":"Field","name":{"kind":"Name","value":"bandwidthMHz"}},{"kind":"Field","name":{"kind":"Name","value":"validFrom"}},{"kind":"Field","name":{"kind":"Name","value":"validTo"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Notice"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ChangeNotice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"announcedOn"}},{"kind":"Field","name":{"kind":"Name","value":"windowOpensOn"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveOn"}},{"kind":"Field","name":{"kind":"Name","value":"shortNotice"}},{"kind":"Field","name":{"kind":"Name","value":"affectedHolders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"retiredUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}},{"kind":"Field","name":{"kind":"Name","value":"newUses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Use"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<WithdrawChangeMutation, WithdrawChangeMutationVariables>;
export const StationsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Stations"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"StationFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"on"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"LocalDate"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stations"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Station"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Verdict"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Verdict"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}},{"kind":"Field","name":{"kind":"Name","value":"worstCaseMarginDb"}},{"kind":"Field","name":{"kind":"Name","value":"provisional"}},{"kind":"Field","name":{"kind":"Name","value":"maxErpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"explanation"}},{"kind":"Field","name":{"kind":"Name","value":"on"}},{"kind":"Field","name":{"kind":"Name","value":"agreement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}},{"kind":"Field","name":{"kind":"Name","value":"clause"}},{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"limitDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"bearingDeg"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"assumptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"covers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Station"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Station"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}},{"kind":"Field","name":{"kind":"Name","value":"cells"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"erpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"licensed"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}]},{"kind":"Field","name":{"kind":"Name","value":"antenna"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"heightM"}},{"kind":"Field","name":{"kind":"Name","value":"patternName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}}]}}]}}]} as unknown as DocumentNode<StationsQuery, StationsQueryVariables>;
export const AssessDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Assess"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"location"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"LocationInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"cell"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CellInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"on"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"LocalDate"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"neighbourUses"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CarrierInput"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assess"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"location"},"value":{"kind":"Variable","name":{"kind":"Name","value":"location"}}},{"kind":"Argument","name":{"kind":"Name","value":"cell"},"value":{"kind":"Variable","name":{"kind":"Name","value":"cell"}}},{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}},{"kind":"Argument","name":{"kind":"Name","value":"neighbourUses"},"value":{"kind":"Variable","name":{"kind":"Name","value":"neighbourUses"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Verdict"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Verdict"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}},{"kind":"Field","name":{"kind":"Name","value":"worstCaseMarginDb"}},{"kind":"Field","name":{"kind":"Name","value":"provisional"}},{"kind":"Field","name":{"kind":"Name","value":"maxErpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"explanation"}},{"kind":"Field","name":{"kind":"Name","value":"on"}},{"kind":"Field","name":{"kind":"Name","value":"agreement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}},{"kind":"Field","name":{"kind":"Name","value":"clause"}},{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"limitDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"bearingDeg"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"assumptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"covers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<AssessQuery, AssessQueryVariables>;
export const DetailsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Details"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"location"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"LocationInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"cell"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CellInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"neighbourUses"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CarrierInput"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"lineKm"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Float"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assess"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"location"},"value":{"kind":"Variable","name":{"kind":"Name","value":"location"}}},{"kind":"Argument","name":{"kind":"Name","value":"cell"},"value":{"kind":"Variable","name":{"kind":"Name","value":"cell"}}},{"kind":"Argument","name":{"kind":"Name","value":"neighbourUses"},"value":{"kind":"Variable","name":{"kind":"Name","value":"neighbourUses"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"remedies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"strongestPath"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"lineKm"},"value":{"kind":"Variable","name":{"kind":"Name","value":"lineKm"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"distanceKm"}},{"kind":"Field","name":{"kind":"Name","value":"groundM"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"fieldAlongLine"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"lineKm"},"value":{"kind":"Variable","name":{"kind":"Name","value":"lineKm"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"chainageKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}}]}}]}}]}}]} as unknown as DocumentNode<DetailsQuery, DetailsQueryVariables>;
export const PathsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Paths"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"paths"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PathInput"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pathPredictions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"paths"},"value":{"kind":"Variable","name":{"kind":"Name","value":"paths"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"basicLossDb"}}]}}]}}]} as unknown as DocumentNode<PathsQuery, PathsQueryVariables>;
export const RecomputationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Recomputation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"recomputation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"usesTerrain"}},{"kind":"Field","name":{"kind":"Name","value":"cellsDone"}},{"kind":"Field","name":{"kind":"Name","value":"cellsTotal"}}]}}]}}]} as unknown as DocumentNode<RecomputationQuery, RecomputationQueryVariables>;
export const SaveStationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SaveStation"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SaveStationInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"on"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"LocalDate"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"saveStation"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"station"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Station"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Verdict"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Verdict"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}},{"kind":"Field","name":{"kind":"Name","value":"worstCaseMarginDb"}},{"kind":"Field","name":{"kind":"Name","value":"provisional"}},{"kind":"Field","name":{"kind":"Name","value":"maxErpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"explanation"}},{"kind":"Field","name":{"kind":"Name","value":"on"}},{"kind":"Field","name":{"kind":"Name","value":"agreement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"checks"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rule"}},{"kind":"Field","name":{"kind":"Name","value":"clause"}},{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"limitDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"marginDb"}}]}},{"kind":"Field","name":{"kind":"Name","value":"exposures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lineKm"}},{"kind":"Field","name":{"kind":"Name","value":"fieldStrengthDbuVm"}},{"kind":"Field","name":{"kind":"Name","value":"pathKm"}},{"kind":"Field","name":{"kind":"Name","value":"bearingDeg"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"assumptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"covers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Station"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Station"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"holder"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}},{"kind":"Field","name":{"kind":"Name","value":"cells"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"erpDbw"}},{"kind":"Field","name":{"kind":"Name","value":"licensed"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}]},{"kind":"Field","name":{"kind":"Name","value":"antenna"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"heightM"}},{"kind":"Field","name":{"kind":"Name","value":"patternName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdict"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"on"},"value":{"kind":"Variable","name":{"kind":"Name","value":"on"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Verdict"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<SaveStationMutation, SaveStationMutationVariables>;
export const DeleteStationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteStation"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DeleteStationInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteStation"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deletedStationId"}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<DeleteStationMutation, DeleteStationMutationVariables>;
export const SavePatternDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SavePattern"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SaveAntennaPatternInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"saveAntennaPattern"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pattern"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"gainDbi"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<SavePatternMutation, SavePatternMutationVariables>;
export const DeletePatternDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeletePattern"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DeleteAntennaPatternInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteAntennaPattern"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deletedPatternId"}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<DeletePatternMutation, DeletePatternMutationVariables>;