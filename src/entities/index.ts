import { ACCESS_ENTITIES } from './access';
import { ALERT_ENTITIES } from './alerts';
import { ApiKey } from './api-key';
import { CellCover } from './cell-cover';
import { ChangeNotice, NoticeReader } from './change-notice';
import { COMPLAINT_ENTITIES } from './complaints';
import { DELIVERY_ENTITIES } from './delivery';
import { EventRecipient, StoredEvent } from './event';
import { StoredExposure } from './exposure';
import { HISTORY_ENTITIES } from './history';
import { HubState } from './hub-state';
import { Idempotency } from './idempotency';
import { IMPORT_ENTITIES } from './import';
import { FrequencyBlock, LicenceHolder, SpectrumUse } from './licences';
import { PROCEDURE_ENTITIES } from './procedure';
import { AgreementRevision } from './procedure/agreement-revision';
import { Arrangement } from './procedure/arrangement';
import { REMEDY_ENTITIES } from './remedies';
import { Station, StoredCell, StoredPattern } from './station';

export type EntityClass<Row extends object = object> = new () => Row;

/** Every table, each after those that it refers to. */
export const ENTITIES: EntityClass[] = [
  HubState,
  LicenceHolder,
  ApiKey,
  FrequencyBlock,
  SpectrumUse,
  ChangeNotice,
  NoticeReader,
  StoredPattern,
  Station,
  StoredCell,
  StoredExposure,
  CellCover,
  StoredEvent,
  EventRecipient,
  Idempotency,
  ...ALERT_ENTITIES,
  ...PROCEDURE_ENTITIES,
  ...COMPLAINT_ENTITIES,
  ...DELIVERY_ENTITIES,
  ...IMPORT_ENTITIES,
  ...HISTORY_ENTITIES,
  ...ACCESS_ENTITIES,
  ...REMEDY_ENTITIES,
];

/** The small tables that every verdict needs. A write to one of them makes each replica load its register again. */
export const REGISTER_ENTITIES: EntityClass[] = [
  LicenceHolder,
  FrequencyBlock,
  SpectrumUse,
  NoticeReader,
  Arrangement,
  AgreementRevision,
];
