import { randomBytes } from 'node:crypto';

/** An id starts with its type's prefix, so `node(id)` knows where to look. Never change a prefix. */
export const ID_PREFIXES = {
  LicenceHolder: 'hld',
  FrequencyBlock: 'blk',
  SpectrumUse: 'use',
  Station: 'stn',
  Cell: 'cel',
  AntennaPattern: 'pat',
  ChangeNotice: 'ntc',
  ApiKey: 'key',
  Event: 'evt',
  CoordinationCase: 'cas',
  Arrangement: 'arr',
  Complaint: 'cmp',
  AgreementRevision: 'rev',
  DeliveryChannel: 'chn',
  Delivery: 'dlv',
  Import: 'imp',
  ImportMapping: 'map',
  Person: 'per',
  IdentityProvider: 'idp',
  AuditEntry: 'aud',
  RemedyPlan: 'pln',
} as const;
export type IdType = keyof typeof ID_PREFIXES;

const TYPES = new Map(Object.entries(ID_PREFIXES).map(([type, prefix]) => [prefix as string, type as IdType]));
const PROCESS_TAG = randomBytes(5).toString('hex');
let lastTick = 0;

/** Ids sort in the order they were made, which is the order of every list. */
export function newId(type: IdType): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return `${ID_PREFIXES[type]}_${lastTick.toString(36).padStart(11, '0')}${PROCESS_TAG}`;
}

/** Undefined for text that is no id of ours. */
export function typeOfId(id: string): IdType | undefined {
  return /^[a-z]{3}_[0-9a-z]{21}$/.test(id) ? TYPES.get(id.slice(0, 3)) : undefined;
}
