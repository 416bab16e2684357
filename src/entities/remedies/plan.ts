import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { PlanOptions } from '../../engine/remedies/options';
import type { RemedyAction, RemedyTotals, StationStep } from '../../engine/remedies/plan-types';
import type { Country, Location } from '../../engine/types';

export type RemedyPlanState = 'RUNNING' | 'READY' | 'APPLIED' | 'CANCELLED' | 'FAILED';

export interface PlanProgress {
  done: number;
  /** 0 while the cells are being found. */
  total: number;
}

@Entity('remedy_plan')
export class StoredPlan {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') state!: RemedyPlanState;
  @Column('simple-json') options!: PlanOptions;
  @Column('text', { nullable: true }) noticeId!: string | null;
  @Column('text') startedAt!: string;
  @Column('text', { nullable: true }) finishedAt!: string | null;
  @Column('text', { nullable: true }) appliedAt!: string | null;
  /** Its process keeps moving this on. Once it has passed, a running plan has failed. */
  @Column('text') aliveUntil!: string;
  @Column('simple-json', { nullable: true }) progress!: PlanProgress | null;
  @Column('text', { nullable: true }) failure!: string | null;
  @Column('simple-json', { nullable: true }) totals!: RemedyTotals | null;
  /** Those that applying it submitted. */
  @Column('simple-json') caseIds!: string[];
}

export interface StepDetails extends Omit<StationStep, 'cellIndex' | 'action' | 'movesWith'> {
  stationName: string;
  cellName: string;
  location: Location;
  movesWithCellIds: string[];
}

/** It outlives its cell. */
@Entity('remedy_step')
export class StoredStep {
  @PrimaryColumn('text') planId!: string;
  /** From 1. */
  @PrimaryColumn('integer') number!: number;
  @Column('text') stationId!: string;
  @Column('text') cellId!: string;
  @Column('text') action!: RemedyAction;
  /** It was left out when the plan was applied. */
  @Column('boolean') skipped!: boolean;
  /** A digest of all that the step was worked out from. */
  @Column('text') basis!: string;
  @Column('simple-json') details!: StepDetails;
}
