import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { CoverTerms } from '../engine/agreement/covers';
import type { Cover } from '../engine/agreement/verdict-types';
import type { Day } from '../engine/days';

/** A case or an arrangement covers a cell while the cell has this shape and no more than this power. */
@Entity('cell_cover')
export class CellCover implements CoverTerms {
  @PrimaryColumn('text') cellId!: string;
  @PrimaryColumn('text') sourceId!: string;
  @Column('text') kind!: Cover['kind'];
  @Column('text') shape!: string;
  @Column('double precision') maxErpDbw!: number;
  /**
   * It counts only once this day has come, so the cover that silence would give can be stored when a case is sent.
   * An arrangement must also be in force.
   */
  @Column('text') validFrom!: Day;
  @Column('text', { nullable: true }) validTo!: Day | null;
}
