import { Float, ID, Int } from 'type-graphql';
import type { RemedyAction } from '../../engine/remedies/plan-types';
import type { RemedyPlanState } from '../../entities/remedies/plan';
import { KEPT_PLANS } from '../../services/remedies/draft';
import { connectionOf, LocationType, NodeType } from '../common';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { DateTime, LocalDate } from '../scalars';

const RemedyPlanStateEnum = enumOf<RemedyPlanState>('RemedyPlanState', 'How far a plan has come.', {
  RUNNING: 'It is being worked out: see `progress`.',
  READY: 'Its steps can be read and applied.',
  APPLIED: 'Its changes are saved, and its cases submitted.',
  CANCELLED: 'It was stopped, or put aside.',
  FAILED: 'It could not be worked out: see `failure`.',
});

export const RemedyActionEnum = enumOf<RemedyAction>('RemedyAction', 'What a plan does with a cell.', {
  CHANGE: 'Its settings change.',
  COORDINATE: 'It is left as it is, and submitted for coordination.',
});

@Output('SettingChange', 'A new value for one setting of a cell.')
class SettingChangeType {
  @NonNull(() => String, 'The field of `CellInput`, such as `antenna.downtiltDeg`.') field!: string;
  @Nullable(() => Float, 'Its value when the plan was drafted.') from!: number | null;
  @NonNull(() => Float, 'The value to set.') to!: number;
}

@Output('RemedyCoverage', 'The outer edge of what a cell serves at home, as closed rings of `[longitude, latitude]`.')
export class RemedyCoverageType {
  @NonNull(() => [[Float]], 'As the cell was.') before!: number[][];
  @NonNull(() => [[Float]], 'With the changes made.') after!: number[][];
}

const LEAST_MARGIN = 'The least over today and every later day that the holder knows of. Null where no limit applies.';

@Output('RemedyStep', "What is to be done with one cell. A share is of the cell's served area at home, from 0 to 1.")
export class RemedyStepType {
  @NonNull(() => ID, "The cell's id.") cellId!: string;
  @NonNull(() => String, "Its station's name when the plan was drafted.") stationName!: string;
  @NonNull(() => String, 'Its own name then.') cellName!: string;
  @NonNull(() => LocationType, "Its station's position then.") location!: unknown;
  @NonNull(() => RemedyActionEnum, 'Whether it is changed or coordinated.') action!: string;
  @NonNull(() => [SettingChangeType], 'Empty for COORDINATE.') changes!: unknown[];
  @NonNull(() => String, 'The change, or why none will do, for people.') description!: string;
  @Nullable(
    () => LocalDate,
    'The first day on which it needs coordination as it is. Null for a cell that only moves along with its antenna.',
  )
  failsFrom!: string | null;
  @Nullable(() => Float, `Its margin as it is. ${LEAST_MARGIN}`) marginBeforeDb!: number | null;
  @Nullable(() => Float, `Its margin afterwards, from a full run. ${LEAST_MARGIN}`) marginDb!: number | null;
  @Nullable(() => Float, 'What it no longer serves. Null for COORDINATE.') lostShare!: number | null;
  @Nullable(() => Float, 'For COORDINATE: what clearing it would lose. Null if nothing can.') bestLostShare!:
    number | null;
  @Nullable(() => Float, 'What clearing it by less power alone would lose.') powerAloneLostShare!: number | null;
  @NonNull(() => Float, 'The area that it serves at home as it is.') servedKm2!: number;
  @NonNull(() => [ID], 'The other cells of an antenna that moves. Leaving out one of their steps leaves out all.')
  movesWithCellIds!: string[];
  @NonNull(() => Boolean, 'Whether it was left out when the plan was applied.') skipped!: boolean;
}

@Output('RemedyPlanProgress', 'Where a running plan is.')
class RemedyPlanProgressType {
  @NonNull(() => Int, 'The cells that are done.') done!: number;
  @NonNull(() => Int, 'The cells to do. It is 0 while they are being found, and can grow.') total!: number;
}

@Output('RemedyTotals', 'A plan in sum, with no step left out.')
class RemedyTotalsType {
  @NonNull(() => Int, 'The cells that need coordination today, or will.') cellsFailing!: number;
  @NonNull(() => Int, 'Those of them that a change clears.') cellsCleared!: number;
  @NonNull(() => Int, 'The rest of them.') cellsToCoordinate!: number;
  @NonNull(() => Int, 'Other cells, which move along with their antenna.') cellsMovedAlong!: number;
  @Nullable(() => Float, "The mean of the cleared cells' `lostShare`.") meanLostShare!: number | null;
  @Nullable(() => Float, 'The same, had they been cleared by less power alone.') powerAloneLostShare!: number | null;
}

@Output(
  'RemedyPlan',
  `The changes that clear a holder's cells at the least loss of coverage. Only the holder and its administration see it. A holder's newest ${KEPT_PLANS} are kept.`,
  NodeType,
)
export class RemedyPlanType {
  id!: string;
  @NonNull(() => RemedyPlanStateEnum, 'How far it has come.') state!: string;
  @Nullable(() => String, 'Why it FAILED.') failure!: string | null;
  @NonNull(() => DateTime, 'When it was asked for.') startedAt!: string;
  @Nullable(() => DateTime, 'When it stopped running.') finishedAt!: string | null;
  @Nullable(() => DateTime, 'When it was applied.') appliedAt!: string | null;
  @Nullable(() => RemedyPlanProgressType, 'Null unless it is RUNNING.') progress!: unknown;
  @Nullable(() => RemedyTotalsType, 'Null until it is READY.') totals!: unknown;
}

export const RemedyStepConnection = connectionOf('RemedyStep', () => RemedyStepType);
export const RemedyPlanConnection = connectionOf('RemedyPlan', () => RemedyPlanType);
