import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Limit } from '../../engine/agreement/limits';
import type { Evidence, PlacedMeasurement } from '../../engine/agreement/measurements';
import type { Day } from '../../engine/days';
import type { Carrier, Country } from '../../engine/types';

export type ComplaintState = 'FILED' | 'DECLINED' | 'SENT' | 'CLOSED' | 'WITHDRAWN';

export interface Emission extends Carrier {
  pci: number | null;
  scramblingCode: number | null;
}

/** The items of Appendix 10 that the hub cannot work out, as the complainant words them. */
export const PARTICULARS = [
  'interfererName',
  'interfererEmissionClass',
  'interfererPolarisation',
  'interfererLocation',
  'transmitterName',
  'transmitterFrequencyMeasured',
  'transmitterEmissionClass',
  'transmitterLocation',
  'transmitterMeasuredFrom',
  'receiverName',
  'receiverLocation',
  'receiverBearings',
  'wantedFieldStrength',
  'receiverPolarisation',
] as const;
export type Particulars = Partial<Record<(typeof PARTICULARS)[number], string | null>>;

export interface Findings extends Evidence {
  limit: Limit | null;
  /** The median less the limit. */
  excessDb: number | null;
  notes: string[];
}

@Entity('complaint')
export class Complaint {
  @PrimaryColumn('text') id!: string;
  @Column('text') agreementName!: string;
  @Column('text') reference!: string;
  @Column('text') holderId!: string;
  /** The complainant's. */
  @Column('text') country!: Country;
  @Column('text') state!: ComplaintState;
  @Column('simple-json') affected!: Carrier;
  @Column('simple-json') interferer!: Emission;
  @Column('text') description!: string;
  @Column('text', { nullable: true }) actionRequested!: string | null;
  @Column('simple-json') particulars!: Particulars;
  /** As of the last change of measurements, and fixed on sending. */
  @Column('simple-json') findings!: Findings;
  @Column('text') filedOn!: Day;
  @Column('text', { nullable: true }) sentOn!: Day | null;
  @Column('integer') version!: number;
}

/** Kept apart, so that a list of complaints does not read them. */
@Entity('complaint_measurements')
export class ComplaintMeasurements {
  /** The complaint's. */
  @PrimaryColumn('text') id!: string;
  /** In the order of their times. */
  @Column('simple-json') measurements!: PlacedMeasurement[];
}
