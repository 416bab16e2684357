import { fault, rangeFaults, refuseAny, under, type Range } from '../faults';
import { RANGES } from '../validate';
import { REMEDY_STEPS } from './changes';

/** How far each setting may move. */
export interface RemedyRoom {
  /** Whether a PCI or scrambling code may change. */
  code: boolean;
  tiltDeg: number;
  /** Either way. */
  turnDeg: number;
  powerDb: number;
  lowerM: number;
}

export interface PlanOptions {
  /** How far below its limits a changed cell must stay. */
  marginDb: number;
  /** A cell that would lose more of its served area is sent to coordination instead. */
  maxLostShare: number;
  /** The reference-signal level from which a point counts as served. */
  servedLevelDbm: number;
  room: RemedyRoom;
}

type Optional<Values> = { [Field in keyof Values]?: Values[Field] | null };
export type GivenOptions = Optional<Omit<PlanOptions, 'room'> & { room: Optional<RemedyRoom> }>;

const ANY_POWER_DB = RANGES.erpDbw.max - RANGES.erpDbw.min;

export const DEFAULT_OPTIONS: PlanOptions = {
  marginDb: 1,
  maxLostShare: 0.25,
  servedLevelDbm: -110,
  room: { code: true, tiltDeg: 6, turnDeg: 30, powerDb: ANY_POWER_DB, lowerM: 0 },
};

export const OPTION_RANGES = {
  marginDb: { min: 0, max: 30, unit: 'dB' },
  maxLostShare: { min: 0, max: 1 },
  servedLevelDbm: { min: -140, max: -60, unit: 'dBm' },
  tiltDeg: { min: 0, max: REMEDY_STEPS.mostTiltDeg, unit: 'degrees' },
  turnDeg: { min: 0, max: 180, unit: 'degrees' },
  powerDb: { min: 0, max: ANY_POWER_DB, unit: 'dB' },
  lowerM: { min: 0, max: 100, unit: 'm' },
} satisfies Record<string, Range>;

function withDefaults<Values extends object>(defaults: Values, given?: Optional<Values> | null): Values {
  const fields = Object.keys(defaults) as (keyof Values)[];
  return Object.fromEntries(fields.map((field) => [field, given?.[field] ?? defaults[field]])) as Values;
}

export function checkedOptions(given: GivenOptions): PlanOptions {
  const { room: defaultRoom, ...defaults } = DEFAULT_OPTIONS;
  const options = withDefaults(defaults, given);
  const room = withDefaults(defaultRoom, given.room);
  const { code, ...amounts } = room;
  const faultsOf = (values: Partial<Record<keyof typeof OPTION_RANGES, number>>): ReturnType<typeof rangeFaults> =>
    Object.entries(values).flatMap(([field, value]) =>
      rangeFaults(field, value, OPTION_RANGES[field as keyof typeof OPTION_RANGES]),
    );
  refuseAny([
    ...faultsOf(options),
    ...under(['room'], faultsOf(amounts)),
    ...(typeof code === 'boolean' ? [] : [fault(['room', 'code'], 'Must be true or false.')]),
  ]);
  return { ...options, room };
}
