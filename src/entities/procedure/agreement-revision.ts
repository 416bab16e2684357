import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Agreement } from '../../engine/agreement/agreement';
import type { Day } from '../../engine/days';
import type { Country } from '../../engine/types';

/** A new version of the agreement, or its cancellation (§7.1). */
@Entity('agreement_revision')
export class AgreementRevision {
  @PrimaryColumn('text') id!: string;
  @Column('text') agreementName!: string;
  /** Of the administration that proposed it, or gave notice. */
  @Column('text') country!: Country;
  /** Null for a cancellation. */
  @Column('simple-json', { nullable: true }) document!: Agreement | null;
  /** The document's keys that differ from the version which it was to follow. */
  @Column('simple-json') changedParts!: string[];
  /** For a new border line alone: a digest of the version that the rest was taken from. */
  @Column('text', { nullable: true }) baseDigest!: string | null;
  /** The first day of the new version, or the first day without any. */
  @Column('text') effectiveOn!: Day;
  @Column('text') proposedOn!: Day;
  /** Until then it counts in no verdict. A cancellation needs no consent, so it has this from the start. */
  @Column('text', { nullable: true }) confirmedOn!: Day | null;
  /** The number of the event that made it public. It orders those with one date. */
  @Column('integer', { nullable: true }) publishedSeq!: number | null;
  @Column('text', { nullable: true }) rejectedOn!: Day | null;
  @Column('text', { nullable: true }) withdrawnOn!: Day | null;
  /** Set by a later cancellation or revision: this one cannot take effect on that day or after it. */
  @Column('text', { nullable: true }) voidFrom!: Day | null;
  /** The first revision of a file of several documents, which are decided on as one. Null for that first one. */
  @Column('text', { nullable: true }) proposedWithId!: string | null;
  /** The hub's operator stored it, so no administration proposed or confirmed it here. */
  @Column('boolean') loaded!: boolean;
  @Column('boolean') effectAnnounced!: boolean;
}
