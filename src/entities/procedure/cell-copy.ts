import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Verdict } from '../../engine/agreement/verdict-types';
import type { Cell } from '../../engine/types';

/** A cell as a case or an arrangement discloses it. It outlives any change to the cell. */
@Entity('cell_copy')
export class CellCopy {
  /** The case or arrangement. */
  @PrimaryColumn('text') sourceId!: string;
  /** From 1, without gaps. */
  @PrimaryColumn('integer') number!: number;
  /** Never shown to the other side. */
  @Column('text') cellId!: string;
  /** See `StoredCell.shape`. */
  @Column('text') shape!: string;
  @Column('text') stationName!: string;
  @Column('text') name!: string;
  @Column('double precision') latitude!: number;
  @Column('double precision') longitude!: number;
  @Column('text', { nullable: true }) patternName!: string | null;
  /** With its pattern spelt out, since the holder may replace the one of that name. */
  @Column('simple-json') cell!: Cell;
  /** One that format 1 stored names no governing agreement. */
  @Column('simple-json') verdict!: Verdict;
}
