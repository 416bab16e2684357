import { ID, Int } from 'type-graphql';
import type { Technology } from '../engine/types';
import type { ChangeState } from '../services/notices/find';
import type { FlipDirection } from '../services/verdicts/impact';
import {
  connectionOf,
  EXPECTED_VERSION,
  HOLDER_ID,
  IDEMPOTENCY_KEY,
  NodeType,
  payloadOf,
  TechnologyEnum,
} from './common';
import { enumOf, Input, NonNull, Nullable, NullableArg, Output } from './decorators';
import { CarrierInput } from './licences';
import { LocalDate } from './scalars';
import { CellType } from './stations';

export const ChangeStateEnum = enumOf<ChangeState>('ChangeState', 'How far a change has come.', {
  PLANNED: 'Its day has not come.',
  IN_EFFECT: 'Its day has come.',
  WITHDRAWN: 'It was called off.',
});

@Output(
  'ChangeNotice',
  'Word of a change of technique or centre frequency (§4.1). Until it takes effect, only its author, the holders that ' +
    'it has affected and the administrations see it.',
  NodeType,
)
export class ChangeNoticeType {
  @NonNull(() => LocalDate, 'When it was first given.') announcedOn!: string;
  @NonNull(() => LocalDate, "Three calendar months before `effectiveOn`, held to the month's end.")
  windowOpensOn!: string;
  @NonNull(() => LocalDate, 'The first day of the new uses. The retired ones end the day before.') effectiveOn!: string;
  @NonNull(() => Boolean, 'It was announced, brought forward or given another carrier after `windowOpensOn`.')
  shortNotice!: boolean;
  @Nullable(() => LocalDate, 'When it was last amended.') amendedOn!: string | null;
  @Nullable(() => LocalDate, 'When it was withdrawn.') withdrawnOn!: string | null;
  @NonNull(() => Int, 'Rises with each amendment, and on withdrawal.') version!: number;
}
export const ChangeNoticeConnection = connectionOf('ChangeNotice', () => ChangeNoticeType);

@Output('CellImpact', 'A cell whose status a change alters.')
export class CellImpactType {
  @NonNull(() => CellType, 'The cell.') cell!: object;
}
export const CellImpactConnection = connectionOf('CellImpact', () => CellImpactType);

@Input('PlanChangeInput', 'A change that retires uses, adds uses, or both.')
export class PlanChangeInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @NonNull(() => [ID], "The holder's uses that end. No other notice may retire them.") retiredUseIds!: string[];
  @NonNull(() => [CarrierInput], "The carriers that start, inside the holder's blocks on that day.")
  newUses!: CarrierInput[];
  @NonNull(() => LocalDate, 'Today or later. A short notice is accepted, and flagged.') effectiveOn!: string;
  @Nullable(() => String, 'A word to the neighbours.') note?: string | null;
  @Nullable(() => String, IDEMPOTENCY_KEY) idempotencyKey?: string | null;
}
export const PlanChangePayload = payloadOf('planChange', { notice: [() => ChangeNoticeType, 'The notice.'] });

@Input('WithdrawChangeInput', 'A planned change to call off.')
export class WithdrawChangeInput {
  @NonNull(() => ID, 'The notice.') noticeId!: string;
  @Nullable(() => Int, EXPECTED_VERSION) expectedVersion?: number | null;
}
export const WithdrawChangePayload = payloadOf('withdrawChange', {
  notice: [() => ChangeNoticeType, 'The withdrawn notice.'],
});

@Input('AmendChangeInput', 'Changes to a planned change. What is left out stays as it is.')
export class AmendChangeInput extends WithdrawChangeInput {
  @Nullable(() => [ID], 'All the uses that end.') retiredUseIds?: string[] | null;
  @Nullable(() => [CarrierInput], 'All the carriers that start.') newUses?: CarrierInput[] | null;
  @Nullable(() => LocalDate, 'Today or later.') effectiveOn?: string | null;
  @Nullable(() => String, 'A word to the neighbours. Null clears it.') note?: string | null;
}
export const AmendChangePayload = payloadOf('amendChange', { notice: [() => ChangeNoticeType, 'The amended notice.'] });

@Input(
  'NeighbourChangeFilter',
  'Every condition that is given must hold. An amendment passes if the change matched before it, or does after.',
)
export class NeighbourChangeFilter {
  @Nullable(() => TechnologyEnum, 'A retired use has this technique.') fromTechnology?: Technology | null;
  @Nullable(() => TechnologyEnum, 'A new use has this technique.') toTechnology?: Technology | null;
  @Nullable(() => Boolean, 'The event fell inside the notice window, or outside it.') insideNoticeWindow?:
    boolean | null;
}

const FlipDirectionEnum = enumOf<FlipDirection>('FlipDirection', 'Which way a status changes.', {
  WORSE: 'Towards `COORDINATION_REQUIRED`.',
  BETTER: 'Towards `NO_COORDINATION_NEEDED`.',
});

export function OnlyArg(): ParameterDecorator {
  return NullableArg('only', () => FlipDirectionEnum, 'Only the cells whose status changes this way.');
}
