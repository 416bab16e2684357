import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../engine/days';
import type { Country } from '../engine/types';

@Entity('change_notice')
export class ChangeNotice {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('simple-json') retiredUseIds!: string[];
  @Column('simple-json') newUseIds!: string[];
  @Column('text') announcedOn!: Day;
  /** The day of the announcement, or of the last amendment that brought an earlier date or another carrier. */
  @Column('text') countedFrom!: Day;
  @Column('text') windowOpensOn!: Day;
  @Column('text') effectiveOn!: Day;
  @Column('boolean') shortNotice!: boolean;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('text', { nullable: true }) amendedOn!: Day | null;
  @Column('text', { nullable: true }) withdrawnOn!: Day | null;
  /** Whether an event has told of the open window. With the next flag, it makes each dated event come once. */
  @Column('boolean') windowAnnounced!: boolean;
  @Column('boolean') effectAnnounced!: boolean;
  @Column('integer') version!: number;
}

/** A neighbouring holder that has been told of a notice, and so may read it. */
@Entity('notice_reader')
export class NoticeReader {
  @PrimaryColumn('text') noticeId!: string;
  @PrimaryColumn('text') holderId!: string;
  /** False once an amendment or a change of blocks has taken it out of reach. */
  @Column('boolean') affected!: boolean;
}
