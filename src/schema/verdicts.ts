import { Float, ID, Int, Root } from 'type-graphql';
import type { Agreement } from '../engine/agreement/agreement';
import type { Findings } from '../engine/agreement/explain';
import { shownMarginDb } from '../engine/agreement/margins';
import type { AssumptionCode, Cover, VerdictStatus } from '../engine/agreement/verdict-types';
import { AgreementType } from './agreement';
import { LocationType } from './common';
import { Deprecated, enumOf, NonNull, Nullable, Output } from './decorators';
import { LocalDate } from './scalars';

export const VerdictStatusEnum = enumOf<VerdictStatus>(
  'VerdictStatus',
  'What the agreement says of a cell. More may be added.',
  {
    NO_COORDINATION_NEEDED: 'Within every limit of its agreement that applies. See also `provisional`.',
    COORDINATION_REQUIRED: 'Over a limit, and not covered.',
    COORDINATED: 'Over a limit of its agreement, but covered by a case or an arrangement.',
    OUTSIDE_AGREEMENT:
      'No agreement that the hub holds sets limits for it, as for GSM under that of 2016. This is not a pass.',
  },
);

const AssumptionCodeEnum = enumOf<AssumptionCode>(
  'AssumptionCode',
  'What a verdict had to assume. More may be added.',
  {
    NO_TERRAIN: "The effective height was taken to be the antenna's own.",
    NEIGHBOUR_USE_UNKNOWN: 'Part of the carrier meets no declared use.',
    CODE_UNKNOWN: 'A missing PCI or scrambling code counts as non-preferential.',
    TERRAIN_GAP: 'The terrain has a gap that matters.',
    EFFECTIVE_HEIGHTS_GIVEN: "The holder's effective heights were used, and no terrain.",
    DEFAULT_BEAMWIDTH: 'The horizontal beamwidth was taken to be 65°.',
    PATTERN_BAND: 'The antenna pattern was measured in another band.',
    NO_AGREEMENT: "No limits are loaded for the cell's band.",
    FRAME_UNKNOWN: "The cell or the neighbour's use states no frame, so they count as not synchronised.",
    SSB_UNKNOWN: "The cell or the neighbour's use states no SSB frequency, so they count as having the same.",
  },
);

export const LINE_KM = 'How far beyond the border the line lies. 0 is the border.';

@Output('Assumption', 'Something that a verdict rests on.')
class AssumptionType {
  @NonNull(() => AssumptionCodeEnum, 'Its kind.') code!: string;
  @NonNull(() => String, 'What was assumed, for people.') message!: string;
}

@Output('LimitCheck', 'One row of an agreement held against one line.')
class LimitCheckType {
  @NonNull(() => String, "The row's name, such as `other-vs-gsm`.") rule!: string;
  @NonNull(() => String, 'When the row applies, in words.') title!: string;
  @NonNull(() => String, 'Where the agreement says so.') clause!: string;
  @NonNull(() => Float, LINE_KM) lineKm!: number;
  @NonNull(() => Float, "The limit, corrected for the cell's bandwidth.") limitDbuVm!: number;
  @NonNull(() => Float, 'The strongest field on the line.') fieldStrengthDbuVm!: number;
  @NonNull(() => Float, 'The limit less the field. Negative is over the limit; 0 passes.') marginDb!: number;
  @Nullable(() => ID, 'The arrangement that gives the limit.') arrangementId!: string | null;
}

@Output('LineExposure', "A cell's strongest field on one whole line, by ITU-R P.1546-6.")
class LineExposureType {
  @NonNull(() => Float, LINE_KM) lineKm!: number;
  @NonNull(() => Float, 'The field strength.') fieldStrengthDbuVm!: number;
  @NonNull(() => LocationType, 'Where it occurs.') location!: LocationType;
  @NonNull(() => Float, 'How far that is from the station.') pathKm!: number;
  @NonNull(() => Float, 'In which direction, clockwise from true north.') bearingDeg!: number;
}

const CoverKindEnum = enumOf<Cover['kind']>('CoverKind', 'What can make a cell coordinated.', {
  CASE: 'A coordination case (§5.1).',
  ARRANGEMENT: 'An operator arrangement (§5.3).',
});

@Output('Cover', 'What makes a cell coordinated.')
export class CoverType {
  @NonNull(() => CoverKindEnum, 'Its kind.') kind!: string;
  @Deprecated(
    () => ID,
    'The same as `nodeId`.',
    'Caches take an `id` for the identity of the cover itself. Use `nodeId`.',
  )
  id!: string;

  @NonNull(() => ID, 'The id of the case or arrangement, for `node`.')
  nodeId(@Root() cover: Cover): string {
    return cover.id;
  }
}

@Output('Verdict', 'Whether a cell needs coordination on one day, and why. It is a prediction, not a measurement.')
export class VerdictType {
  @NonNull(() => VerdictStatusEnum, 'The outcome.') status!: string;
  @Nullable(() => Float, 'The smallest margin of all checks; negative means over the limit. Null without checks.')
  marginDb!: number | null;
  @Nullable(() => Float, "The margin under the strictest row that any neighbour's use could select.")
  worstCaseMarginDb!: number | null;
  @NonNull(
    () => Boolean,
    'The pass rests on something unknown: no terrain, a gap in it, an undeclared neighbour, a frame or an SSB.',
  )
  provisional!: boolean;
  @Nullable(() => Float, 'The highest e.r.p. that needs no coordination, rounded down to 0.1 dB.') maxErpDbw!:
    number | null;
  @NonNull(() => [LimitCheckType], "One for each line of each row that the neighbour's uses select.")
  checks!: LimitCheckType[];
  @NonNull(() => [LineExposureType], 'The border first, then each further line of the agreement.')
  exposures!: LineExposureType[];
  @NonNull(() => [AssumptionType], 'What it had to assume.') assumptions!: AssumptionType[];
  @NonNull(() => [CoverType], 'What makes it `COORDINATED`. Otherwise empty.') covers!: CoverType[];
  @NonNull(() => LocalDate, 'The day that it holds for.') on!: string;

  @Nullable(() => Float, 'The margin to show: rounded down to 0.1 dB, so never towards a pass.')
  shownMarginDb(@Root() { marginDb }: Findings): number | null {
    return shownMarginDb(marginDb, 1);
  }

  @Deprecated(
    () => AgreementType,
    'The version in force on that day.',
    'It is that of 2016 where no agreement speaks of the cell. Use `governingAgreement`.',
  )
  agreement(@Root() { jurisdiction }: Findings): Agreement {
    return jurisdiction.agreement;
  }

  @Nullable(() => AgreementType, "The version that sets the cell's limits on that day. Null where none does.")
  governingAgreement(@Root() { jurisdiction }: Findings): Agreement | null {
    return jurisdiction.kind === 'GOVERNED' ? jurisdiction.agreement : null;
  }
}

@Output('Recomputation', "How many of the caller's cells have a stored exposure for today's model, terrain and border.")
export class RecomputationType {
  @NonNull(() => String, 'Changes whenever the engine could give other results.') modelVersion!: string;
  @NonNull(() => Boolean, 'Whether the hub has a terrain model.') usesTerrain!: boolean;
  @NonNull(() => Int, 'The cells that are done. The others are computed when they are read.') cellsDone!: number;
  @NonNull(() => Int, 'All the cells.') cellsTotal!: number;
}
