import { Column, Entity, PrimaryColumn } from 'typeorm';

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
  /** Rises with each revoked key, so that every replica closes its sockets. */
  @Column('integer') revocations!: number;
  @Column('boolean') demo!: boolean;
}
