import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ApiError } from '../../api/transport';
import {
  HolderUsesDocument,
  SaveStationDocument,
  type CarrierInput,
  type CellInput,
  type FrequencyRangeInput,
} from '../../generated/operations';
import { nodeOf, useLoad } from '../load';
import { go, setParams, useRoute } from '../router';
import { useScope, useSession } from '../session';
import { carrierOf, Field, Group, HolderField } from '../ui/fields';
import { DayFilter } from '../ui/filters';
import type { Values } from '../ui/form';
import { Page } from '../ui/layout';
import { Loaded } from '../ui/states';
import type { Draft } from './draft';
import { Workbench } from './workbench';

const START = { NO: { latitude: 59.99, longitude: 12.12 }, SE: { latitude: 59.87, longitude: 12.33 } };
const ANY_CARRIER: CarrierInput = { technology: 'LTE', centreMHz: 1830, bandwidthMHz: 20 };
const LTE_WIDTHS_MHZ = [20, 15, 10, 5, 3, 1.4];
const CELL_NUMBERS = ['centreMHz', 'bandwidthMHz', 'ssbMHz', 'erpDbw', 'pci', 'scramblingCode'] as const;
const ANTENNA_NUMBERS = [
  'heightM',
  'azimuthDeg',
  'beamwidthDeg',
  'verticalBeamwidthDeg',
  'downtiltDeg',
  'mechanicalTiltDeg',
] as const;

/** The widest LTE carrier that fits at the block's lower edge, so that a first cell can be saved as it stands. */
function carrierIn({ lowMHz, highMHz }: FrequencyRangeInput): CarrierInput {
  const bandwidthMHz = LTE_WIDTHS_MHZ.find((widthMHz) => widthMHz <= highMHz - lowMHz);
  return bandwidthMHz
    ? { technology: 'LTE', centreMHz: Number((lowMHz + bandwidthMHz / 2).toFixed(3)), bandwidthMHz }
    : ANY_CARRIER;
}

function numbersIn(params: URLSearchParams, names: readonly string[]): object {
  const given = names.filter((name) => params.get(name) && Number.isFinite(Number(params.get(name))));
  return Object.fromEntries(given.map((name) => [name, Number(params.get(name))]));
}

/** The address holds the whole trial, so that it can be passed on. */
function draftIn(params: URLSearchParams, usual: Draft): Draft {
  const text = (name: string): string | undefined => params.get(name) ?? undefined;
  return {
    holderId: text('holderId') ?? usual.holderId,
    location: { ...usual.location, ...numbersIn(params, ['latitude', 'longitude']) },
    cell: {
      ...usual.cell,
      ssbMHz: params.has('centreMHz') ? undefined : usual.cell.ssbMHz,
      ...numbersIn(params, CELL_NUMBERS),
      technology: (text('technology') ?? usual.cell.technology) as CellInput['technology'],
      frame: text('frame') ?? (params.has('centreMHz') ? undefined : usual.cell.frame),
      antenna: {
        ...usual.cell.antenna,
        ...numbersIn(params, ANTENNA_NUMBERS),
        patternName: text('patternName'),
        horizontalCode: text('horizontalCode'),
        verticalCode: text('verticalCode'),
        effectiveHeightsM: text('effectiveHeightsM')?.split(' ').map(Number),
      },
    },
  };
}

function remember({ holderId, location, cell: { antenna, name, ...cell } }: Draft): void {
  setParams(
    { holderId, ...location, ...cell, ...antenna, effectiveHeightsM: antenna.effectiveHeightsM?.join(' ') },
    'try',
  );
}

function Trial({ carrier }: { carrier: CarrierInput }): VNode {
  const { api, viewer, ownHolders } = useSession();
  const { params } = useRoute();
  const [initial] = useState(() =>
    draftIn(params, {
      holderId: ownHolders[0]?.id,
      location: START[viewer.country ?? 'NO'],
      cell: { ...carrier, name: '1', erpDbw: 30, antenna: { heightM: 30 } },
    }),
  );
  async function save({ cell, ...rest }: Draft, values: Values): Promise<void> {
    // Version 0 refuses a name that is taken, where a plain save would replace that station.
    const { station } = await api
      .mutate(SaveStationDocument, { ...rest, name: values.text('name'), cells: [cell], expectedVersion: 0 })
      .catch((error: ApiError) => {
        const isTaken = error.faults?.some(({ path }) => path === 'expectedVersion');
        throw isTaken
          ? new ApiError('', 'REFUSED', [{ path: 'name', message: 'Another station has this name.' }])
          : error;
      });
    go(`stations/${station?.id}`);
  }
  const maySave = useScope('WRITE') && ownHolders.length > 0;
  return (
    <Workbench
      initial={initial}
      path="cells.0"
      saveLabel={maySave ? 'Save as a station' : undefined}
      save={maySave ? save : undefined}
      onDraft={remember}
    >
      {maySave && (
        <Group legend="To keep it">
          <HolderField initial={initial.holderId} />
          <Field name="name" label="Station name" wide />
        </Group>
      )}
    </Workbench>
  );
}

export function TryView(): VNode {
  const { api, ownHolders } = useSession();
  const carrier = useLoad(async (signal): Promise<CarrierInput> => {
    const found = ownHolders[0] && (await api.query(HolderUsesDocument, { id: ownHolders[0].id }, signal));
    const holder = nodeOf(found, 'LicenceHolder');
    const use = holder?.uses.findLast(({ technology }) => technology !== 'GSM');
    return use ? carrierOf(use) : holder?.blocks[0] ? carrierIn(holder.blocks[0]) : ANY_CARRIER;
  }, null);
  return (
    <Page
      title="Try a cell"
      lead="The verdict follows each edit. Nothing is stored unless you save it."
      actions={<DayFilter />}
    >
      <Loaded from={carrier}>{(found) => <Trial carrier={found} />}</Loaded>
    </Page>
  );
}
