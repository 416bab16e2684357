import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Ground, LineExposure } from '../engine/types';

/** A cell's exposure under one model, terrain, border and set of lines. It can always be computed again. */
@Entity('exposure')
export class StoredExposure {
  /** A digest of those four, so a stale row is never found. */
  @PrimaryColumn('text') settingKey!: string;
  @PrimaryColumn('text') cellId!: string;
  /** The shape and power of the cell that it was computed for. */
  @Column('text') fingerprint!: string;
  @Column('simple-json') lines!: LineExposure[];
  @Column('text') ground!: Ground;
  @Column('text', { nullable: true }) terrainGap!: string | null;
  @Column('double precision') borderDistanceKm!: number;
  @Column('double precision') borderChainageKm!: number;
  // The lines' field strengths once more, for SQL to compare. An agreement has at most five lines.
  @Column('double precision', { select: false }) field0!: number;
  @Column('double precision', { select: false, nullable: true }) field1!: number | null;
  @Column('double precision', { select: false, nullable: true }) field2!: number | null;
  @Column('double precision', { select: false, nullable: true }) field3!: number | null;
  @Column('double precision', { select: false, nullable: true }) field4!: number | null;
}
