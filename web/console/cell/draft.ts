import type { Operation } from '../../api/transport';
import type {
  CellInput,
  CellVerdictQueryVariables,
  LocationInput,
  StoredStationFragment,
} from '../../generated/operations';
import { useLoad, type Loading } from '../load';
import { useSession } from '../session';
import { readCarrier } from '../ui/fields';
import type { Values } from '../ui/form';

export interface Draft {
  location: LocationInput;
  cell: CellInput;
  holderId?: string;
}

/** A stored cell is asked for by its id. An edited one is assessed in its place, so that its cases count too. */
export type Subject = CellVerdictQueryVariables & Draft & { on: string };

const ANTENNA_NUMBERS = ['azimuthDeg', 'beamwidthDeg', 'downtiltDeg', 'mechanicalTiltDeg', 'verticalBeamwidthDeg'];
const ANTENNA_TEXTS = ['patternName', 'horizontalCode', 'verticalCode'];

export function inputOf({ id, licensed, ...cell }: StoredStationFragment['cells'][number]): CellInput {
  return cell;
}

export function readLocation(values: Values, path: string): LocationInput {
  return { latitude: values.number(`${path}.latitude`), longitude: values.number(`${path}.longitude`) };
}

export function readDraft(values: Values, path: string): Draft {
  const heights = values.optionalText(`${path}.antenna.effectiveHeightsM`);
  return {
    holderId: values.optionalText('holderId'),
    location: readLocation(values, 'location'),
    cell: {
      ...readCarrier(values, path),
      name: values.optionalText(`${path}.name`),
      erpDbw: values.number(`${path}.erpDbw`),
      pci: values.optionalNumber(`${path}.pci`),
      scramblingCode: values.optionalNumber(`${path}.scramblingCode`),
      antenna: {
        heightM: values.number(`${path}.antenna.heightM`),
        effectiveHeightsM: heights?.split(/\s+/).map(Number),
        ...Object.fromEntries(ANTENNA_NUMBERS.map((name) => [name, values.optionalNumber(`${path}.antenna.${name}`)])),
        ...Object.fromEntries(ANTENNA_TEXTS.map((name) => [name, values.optionalText(`${path}.antenna.${name}`)])),
      },
    },
  };
}

/** Whatever the order of the keys, and whether a missing value is null or undefined. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return (a ?? null) === (b ?? null);
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key as keyof object], b[key as keyof object]));
}

interface Answer<Verdict> {
  node?: { __typename: string; verdict?: Verdict | null } | null;
  assess?: Verdict;
}

export function useVerdict<Verdict, Variables>(
  operation: Operation<Answer<Verdict>, Variables>,
  variables: NoInfer<Variables>,
): Loading<Verdict> {
  const { api, generation } = useSession();
  return useLoad(
    async (signal) => {
      const { node, assess } = await api.query(operation, variables, signal);
      const verdict = assess ?? node?.verdict;
      if (!verdict) throw new Error('This cell no longer exists.');
      return verdict;
    },
    variables,
    generation,
  );
}
