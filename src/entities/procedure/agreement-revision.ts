import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Agreement } from '../../engine/agreement/agreement';
import type { Day } from '../../engine/days';

/** A new version of the agreement, or its cancellation (§7.1). */
@Entity('agreement_revision')
export class AgreementRevision {
  @PrimaryColumn('text') id!: string;
  /** Null for a cancellation. */
  @Column('simple-json', { nullable: true }) document!: Agreement | null;
  /** The first day of the new version, or the first day without any. */
  @Column('text') effectiveOn!: Day;
  /** Until then it counts in no verdict. */
  @Column('text', { nullable: true }) confirmedOn!: Day | null;
}
