// In these tables a status is its place in `VERDICT_STATUSES`, and `provisional` is 0 or 1, as in the SQL that fills them.
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../engine/days';

/** A cell that was written, or whose covers were, since verdicts were last compared. */
@Entity('touched_cell')
export class TouchedCell {
  @PrimaryColumn('text') cellId!: string;
}

/** What the holder last learnt of a cell: its first status, or that of the latest event. */
@Entity('told_status')
export class ToldStatus {
  @PrimaryColumn('text') cellId!: string;
  @Column('integer') statusRank!: number;
  @Column('integer') provisional!: number;
}

/** One cell of a verdict event. It outlives the cell, so that a replay gives the same answer. */
@Entity('verdict_change')
export class VerdictChange {
  /** With the holder, it ties the row to its event. */
  @PrimaryColumn('text') listId!: string;
  @PrimaryColumn('text') holderId!: string;
  @PrimaryColumn('integer') rankAfter!: number;
  @PrimaryColumn('text') cellId!: string;
  @Column('integer') rankBefore!: number;
  @Column('integer') provisionalBefore!: number;
  @Column('integer') provisionalAfter!: number;
  /** With the rule, that of the tightest check after the change. */
  @Column('double precision', { nullable: true }) marginDb!: number | null;
  @Column('text', { nullable: true }) rule!: string | null;
  @Column('text', { nullable: true }) agreementName!: string | null;
  @Column('text') stationName!: string;
  @Column('text') cellName!: string;
}

/** A cell that will need coordination on a later day, and will not on the day before. */
@Entity('due_cell')
export class DueCell {
  @PrimaryColumn('text') dueOn!: Day;
  @PrimaryColumn('text') cellId!: string;
  @Column('text') holderId!: string;
  @Column('integer') rankBefore!: number;
  @Column('integer') provisionalBefore!: number;
  @Column('double precision', { nullable: true }) marginDb!: number | null;
  @Column('text', { nullable: true }) rule!: string | null;
  @Column('text', { nullable: true }) agreementName!: string | null;
  /** Between comparisons it is always `TOLD`. */
  @Column('text') state!: 'TOLD' | 'NEW' | 'UNCONFIRMED';
}

/** A carrier with cells and no use, of which its holder has been told. */
@Entity('undeclared_carrier')
export class UndeclaredCarrier {
  @PrimaryColumn('text') carrierKey!: string;
}

export const ALERT_ENTITIES: (new () => object)[] = [
  TouchedCell,
  ToldStatus,
  VerdictChange,
  DueCell,
  UndeclaredCarrier,
];
