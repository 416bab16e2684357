import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { CellSettings } from '../engine/cell-fields';
import type { Antenna, AntennaPattern, Country, EveryField, Technology } from '../engine/types';

@Entity('station')
export class Station {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') name!: string;
  @Column('double precision') latitude!: number;
  @Column('double precision') longitude!: number;
  @Column('integer') version!: number;
  /** The holder's own id for it. */
  @Column('text', { nullable: true }) externalId!: string | null;
  /** Both are null for a version that is older than the hub's history. */
  @Column('text', { nullable: true }) savedAt!: string | null;
  @Column('text', { nullable: true }) savedByName!: string | null;
}

/** An antenna as users state it: a pattern is named, not spelt out. */
export type NamedAntenna = Omit<Antenna, 'pattern'> & { patternName?: string | null };

@Entity('cell')
export class StoredCell implements EveryField<CellSettings> {
  @PrimaryColumn('text') id!: string;
  @Column('text') stationId!: string;
  /** Repeated from the station, like `country`, so that visibility needs no join. */
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('integer') position!: number;
  @Column('text') name!: string;
  @Column('text') technology!: Technology;
  @Column('double precision') centreMHz!: number;
  @Column('double precision') bandwidthMHz!: number;
  @Column('text', { nullable: true }) frame!: string | null;
  @Column('double precision', { nullable: true }) ssbMHz!: number | null;
  @Column('double precision') erpDbw!: number;
  @Column('integer', { nullable: true }) pci!: number | null;
  @Column('integer', { nullable: true }) scramblingCode!: number | null;
  @Column('simple-json') antenna!: NamedAntenna;
  @Column('text', { nullable: true }) patternId!: string | null;
  /** Holder and carrier as one text. Cells that share it and a code class share their limits. */
  @Column('text') carrierKey!: string;
  /** A digest of position, carrier, codes and antenna: all that was coordinated but the power. */
  @Column('text') shape!: string;
  /** Null if it has not changed since the hub began to keep a history. */
  @Column('text', { nullable: true }) changedAt!: string | null;
}

@Entity('antenna_pattern')
export class StoredPattern {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') name!: string;
  @Column('double precision', { nullable: true }) gainDbi!: number | null;
  @Column('simple-json') cuts!: AntennaPattern;
}
