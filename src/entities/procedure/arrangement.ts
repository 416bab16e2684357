import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { LineLimit } from '../../engine/agreement/agreement';
import type { Day } from '../../engine/days';

/** An operator arrangement (§5.3). Its named cells are rows of `cell_copy` and, once it is approved, of `cell_cover`. */
@Entity('arrangement')
export class Arrangement {
  @PrimaryColumn('text') id!: string;
  @Column('text') agreementName!: string;
  @Column('text') proposerHolderId!: string;
  @Column('text') partnerHolderId!: string;
  @Column('integer') lowKhz!: number;
  @Column('integer') highKhz!: number;
  @Column('text') validFrom!: Day;
  @Column('text', { nullable: true }) validTo!: Day | null;
  @Column('simple-json') limits!: LineLimit[];
  @Column('integer') cellCount!: number;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('text') proposedOn!: Day;
  @Column('text', { nullable: true }) acceptedOn!: Day | null;
  @Column('text', { nullable: true }) norwayApprovedOn!: Day | null;
  @Column('text', { nullable: true }) swedenApprovedOn!: Day | null;
  /** The day of the last of the three consents. Until then it counts in no verdict. */
  @Column('text', { nullable: true }) approvedOn!: Day | null;
  @Column('text', { nullable: true }) rejectedOn!: Day | null;
  @Column('text', { nullable: true }) withdrawnOn!: Day | null;
  /** With the next flag, it makes each dated event come once. */
  @Column('boolean') startAnnounced!: boolean;
  @Column('boolean') endAnnounced!: boolean;
}
