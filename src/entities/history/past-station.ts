import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { CellSettings } from '../../engine/cell-fields';
import type { AntennaPattern, Country } from '../../engine/types';
import type { StoredCell } from '../station';

export interface PastCell extends CellSettings, Pick<StoredCell, 'id' | 'name' | 'antenna' | 'shape'> {
  /** Its `PastPattern`, if its antenna names a pattern. */
  patternDigest: string | null;
}

/** A version of a station that has been replaced or deleted. The present one is the `Station` itself. */
@Entity('past_station')
export class PastStation {
  @PrimaryColumn('text') stationId!: string;
  @PrimaryColumn('integer') version!: number;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) externalId!: string | null;
  @Column('double precision') latitude!: number;
  @Column('double precision') longitude!: number;
  @Column('text', { nullable: true }) savedAt!: string | null;
  @Column('text', { nullable: true }) savedByName!: string | null;
  /** Both are set on the last version of a station that has been deleted. */
  @Column('text', { nullable: true }) deletedAt!: string | null;
  @Column('text', { nullable: true }) deletedByName!: string | null;
  @Column('simple-json') cells!: PastCell[];
}

/** A pattern that a past cell had. The holder may since have replaced or deleted the one of that name. */
@Entity('past_pattern')
export class PastPattern {
  /** A digest of the cuts. */
  @PrimaryColumn('text') id!: string;
  @Column('simple-json') cuts!: AntennaPattern;
}
