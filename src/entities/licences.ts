import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../engine/days';
import type { Carrier, Country, EveryField, Technology } from '../engine/types';

@Entity('licence_holder')
export class LicenceHolder {
  @PrimaryColumn('text') id!: string;
  @Column('text') code!: string;
  @Column('text') name!: string;
  @Column('text') country!: Country;
  @Column('text', { nullable: true }) contactEmail!: string | null;
  @Column('integer') version!: number;
}

@Entity('frequency_block')
export class FrequencyBlock {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('integer') lowKhz!: number;
  @Column('integer') highKhz!: number;
  @Column('text') validFrom!: Day;
  @Column('text', { nullable: true }) validTo!: Day | null;
}

@Entity('spectrum_use')
export class SpectrumUse implements EveryField<Carrier> {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') technology!: Technology;
  @Column('double precision') centreMHz!: number;
  @Column('double precision') bandwidthMHz!: number;
  @Column('text', { nullable: true }) frame!: string | null;
  @Column('double precision', { nullable: true }) ssbMHz!: number | null;
  @Column('text') validFrom!: Day;
  /** The end that its holder gave it. */
  @Column('text', { nullable: true }) declaredTo!: Day | null;
  /** `validTo` as the neighbours last heard it. While a notice ends the use sooner, a later end is no news to them. */
  @Column('text', { nullable: true }) toldTo!: Day | null;
  /** The earlier of `declaredTo` and the end of its blocks. A notice's end is kept apart, since it is confidential and can be withdrawn. */
  @Column('text', { nullable: true }) validTo!: Day | null;
  @Column('text', { nullable: true }) plannedByNoticeId!: string | null;
  @Column('text', { nullable: true }) retiredByNoticeId!: string | null;
  /** The last day under that notice. */
  @Column('text', { nullable: true }) retiredAfter!: Day | null;
  /** Called off before it began. */
  @Column('boolean') cancelled!: boolean;
}
