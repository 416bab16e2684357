import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Periods } from '../../engine/agreement/deadlines';
import type { Day } from '../../engine/days';
import type { Country } from '../../engine/types';

export type CaseAnswer = 'AGREE' | 'AGREE_WITH_CONDITIONS' | 'REFUSE';

/** A condition that the hub can check. Where several speak of a cell, all must hold. */
export interface CaseCondition {
  /** Null for every cell of the case. */
  cellNumber: number | null;
  maxErpDbw: number | null;
  validTo: Day | null;
}

/** A request for coordination (§5.1). It stores no state: that follows from its dates. */
@Entity('coordination_case')
export class CoordinationCase {
  @PrimaryColumn('text') id!: string;
  @Column('text') agreementName!: string;
  @Column('text') reference!: string;
  @Column('text') holderId!: string;
  /** The holder's, and so that of the administration which asks. */
  @Column('text') country!: Country;
  @Column('integer') cellCount!: number;
  /** For a case that is made ahead of a change: the first day on which a cell that passed then will need it. */
  @Column('text', { nullable: true }) neededFrom!: Day | null;
  /** From the holder to its own administration. */
  @Column('text', { nullable: true }) note!: string | null;
  /** How many times it has been submitted. The cells may differ each time. */
  @Column('integer') submissions!: number;
  /** Of the latest submission, which also clears `returnedOn`. */
  @Column('text') submittedOn!: Day;
  @Column('text', { nullable: true }) returnedOn!: Day | null;
  @Column('text', { nullable: true }) sentOn!: Day | null;
  @Column('boolean') sentByOtherMeans!: boolean;
  /** From the administration to its neighbour. */
  @Column('text', { nullable: true }) message!: string | null;
  /** As in force on `sentOn`. A later revision moves no running deadline. */
  @Column('simple-json', { nullable: true }) periods!: Periods | null;
  @Column('text', { nullable: true }) receivedOn!: Day | null;
  @Column('text', { nullable: true }) replyDueOn!: Day | null;
  /** When the hub is to remind. Null again once it has. */
  @Column('text', { nullable: true }) remindOn!: Day | null;
  @Column('text', { nullable: true }) remindedOn!: Day | null;
  @Column('text', { nullable: true }) reminderDueOn!: Day | null;
  @Column('text', { nullable: true }) lastDayToReplyOn!: Day | null;
  @Column('text', { nullable: true }) repliedOn!: Day | null;
  @Column('text', { nullable: true }) answer!: CaseAnswer | null;
  @Column('text', { nullable: true }) replyComment!: string | null;
  /** The administration that asked has recorded the reply, so the neighbour may correct it. */
  @Column('boolean') replyIsSecondHand!: boolean;
  @Column('simple-json') conditions!: CaseCondition[];
  @Column('text', { nullable: true }) withdrawnOn!: Day | null;
  /** Makes the event for silence come once. */
  @Column('boolean') silenceAnnounced!: boolean;
}
