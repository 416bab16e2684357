import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../engine/days';

/** The one row that every write locks first, which puts all writes, and so all events, in one order. */
@Entity('hub_state')
export class HubState {
  @PrimaryColumn('integer') id!: number;
  /** The number of the newest event. */
  @Column('integer') eventSeq!: number;
  /** Rises with each change to the tables that the register holds in memory. */
  @Column('integer') registerRevision!: number;
  /** Rises with each change to cells or their covers, and when exposures are dropped. */
  @Column('integer') cellRevision!: number;
  /** With the next three, what verdicts were last compared at. Null until the hub has been opened in this format. */
  @Column('text', { nullable: true }) comparedOn!: Day | null;
  @Column('integer') comparedRegisterRevision!: number;
  @Column('integer') comparedCellRevision!: number;
  @Column('integer') comparedEventSeq!: number;
  /** Rises with each revoked key, so that every replica closes its sockets. */
  @Column('integer') revocations!: number;
  @Column('boolean') demo!: boolean;
}
