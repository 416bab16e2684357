import { Float, ID } from 'type-graphql';
import { DEFAULT_OPTIONS } from '../../engine/remedies/options';
import type { RemedySetting } from '../../engine/remedies/plan-types';
import { HOLDER_ID, payloadOf } from '../common';
import { enumOf, Input, NonNull, Nullable } from '../decorators';
import { CellFilterInput } from '../portal/cells';
import { RemedyPlanType } from './plans';

const { marginDb, maxLostShare, servedLevelDbm, room } = DEFAULT_OPTIONS;

const RemedySettingEnum = enumOf<RemedySetting>('RemedySetting', 'What a plan can change.', {
  CODE: 'The PCI or scrambling code.',
  TILT: 'The downtilt: electrical, or mechanical for a cell with a pattern.',
  AZIMUTH: "The antenna's direction.",
  POWER: 'The e.r.p.',
  HEIGHT: "The antenna's height.",
});

@Input('RemedyRoomInput', 'How far each setting may move. 0 keeps it as it is.')
class RemedyRoomInput {
  @Nullable(() => Boolean, 'Whether a code may change. It may by default.') code?: boolean | null;
  @Nullable(() => Float, `More downtilt: ${room.tiltDeg}° by default.`) tiltDeg?: number | null;
  @Nullable(() => Float, `A turn either way: ${room.turnDeg}° by default.`) turnDeg?: number | null;
  @Nullable(() => Float, 'Less power: any amount by default.') powerDb?: number | null;
  @Nullable(() => Float, 'A lower antenna. It needs a crew, so the default is 0.') lowerM?: number | null;
}

@Input('RemedyLockInput', 'Settings of one cell that must stay as they are.')
class RemedyLockInput {
  @NonNull(() => ID, 'The cell.') cellId!: string;
  @Nullable(() => [RemedySettingEnum], 'All of them by default.') settings?: RemedySetting[] | null;
}

@Input(
  'DraftRemedyPlanInput',
  'A plan covers the cells that need coordination today, or will on a day that the holder knows of. One of `cellIds`, `noticeId` and `filter` may narrow them.',
)
export class DraftRemedyPlanInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @Nullable(() => [ID], 'Only these cells.') cellIds?: string[] | null;
  @Nullable(() => ID, 'Only the cells that this notice makes worse.') noticeId?: string | null;
  @Nullable(() => CellFilterInput, 'Only the cells that match.') filter?: CellFilterInput | null;
  @Nullable(() => Float, `How far below its limits a changed cell must stay: ${marginDb} dB by default.`)
  marginDb?: number | null;
  @Nullable(
    () => Float,
    `A cell that would lose more of its served area is coordinated instead: from 0 to 1, and ${maxLostShare} by default.`,
  )
  maxLostShare?: number | null;
  @Nullable(() => Float, `The reference-signal level from which a point is served: ${servedLevelDbm} dBm by default.`)
  servedLevelDbm?: number | null;
  @Nullable(() => RemedyRoomInput, 'For every cell.') room?: RemedyRoomInput | null;
  @Nullable(() => [RemedyLockInput], 'For single cells.') locks?: RemedyLockInput[] | null;
}

@Input('CancelRemedyPlanInput', 'A plan to stop or put aside.')
export class CancelRemedyPlanInput {
  @NonNull(() => ID, 'It must be RUNNING or READY.') planId!: string;
}

@Input('ApplyRemedyPlanInput', 'A plan to carry out.')
export class ApplyRemedyPlanInput {
  @NonNull(() => ID, 'It must be READY.') planId!: string;
  @Nullable(() => [ID], 'The cells whose steps to leave out, each with those that it moves with.') skipCellIds?:
    string[] | null;
  @Nullable(() => String, "To the holder's administration, in each case that is submitted.") note?: string | null;
}

export const DraftRemedyPlanPayload = payloadOf('draftRemedyPlan', { plan: [() => RemedyPlanType, 'It is RUNNING.'] });
export const CancelRemedyPlanPayload = payloadOf('cancelRemedyPlan', {
  plan: [() => RemedyPlanType, 'It is CANCELLED.'],
});
export const ApplyRemedyPlanPayload = payloadOf('applyRemedyPlan', { plan: [() => RemedyPlanType, 'It is APPLIED.'] });
