import type { VNode } from 'preact';
import {
  BlocksDocument,
  DeclareSpectrumUseDocument,
  EndSpectrumUseDocument,
  type BlockRowFragment,
} from '../../generated/operations';
import { useBands, type Band } from '../facts';
import { carrier, day, edgesOf, period, range } from '../format';
import { useList } from '../load';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { CarrierFields, Field, HolderField, PeriodFields, readCarrier, readPeriod } from '../ui/fields';
import { BandFilter, bandName, DayFilter, rangeOf, useBand, useDay } from '../ui/filters';
import { Card, Page } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { FrequencyAxis } from './axis';
import { UndeclaredCarriers } from './undeclared';

/** That of the agreement which ships with the hub. */
const USUAL_BAND = '1800';

type Blocks = { blocks: BlockRowFragment[] };

function Overlaps({ blocks }: Blocks): VNode {
  const rows = blocks
    .filter(({ country }) => country === 'NO')
    .flatMap((norwegian) =>
      norwegian.neighbourOverlaps.map((overlap) => ({
        ...overlap,
        norwegian,
        swedish: blocks.find(({ id }) => id === overlap.block.id),
      })),
    )
    .sort((a, b) => a.lowMHz - b.lowMHz);
  function side(block: BlockRowFragment | undefined, { lowMHz, highMHz }: (typeof rows)[number]): VNode {
    const uses = block?.uses.filter((use) => edgesOf(use).lowMHz < highMHz && edgesOf(use).highMHz > lowMHz);
    return (
      <>
        {block?.holder.name}
        <small>{uses?.map(carrier).join(', ') || 'No use declared'}</small>
      </>
    );
  }
  return (
    <Card title="Overlaps" lead="Who faces whom across the border, and with what.">
      <Table
        rows={rows}
        empty="No blocks overlap on this day."
        columns={[
          ['Range', range],
          ['Norway', (row) => side(row.norwegian, row)],
          ['Sweden', (row) => side(row.swedish, row)],
          ['Shared', ({ widthMHz }) => `${widthMHz} MHz`, 'number'],
        ]}
      />
    </Card>
  );
}

export function DeclareAction({ look }: { look?: 'primary' }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Declare a use"
      confirm="Declare"
      look={look}
      lead="Record what is in use. To replace one carrier with another, plan a change under Notices."
      submit={(values) =>
        api.mutate(DeclareSpectrumUseDocument, {
          holderId: values.optionalText('holderId'),
          carrier: readCarrier(values, 'carrier'),
          ...readPeriod(values),
        })
      }
    >
      <HolderField />
      <CarrierFields path="carrier" />
      <PeriodFields />
    </Action>
  );
}

function OwnUses({ blocks }: Blocks): VNode {
  const { api, viewer, ownHolders } = useSession();
  const own = blocks.filter(({ holder }) => ownHolders.some(({ id }) => id === holder.id));
  const uses = new Map(own.flatMap(({ uses, holder }) => uses.map((use) => [use.id, { ...use, holder }] as const)));
  return (
    <Card
      title={viewer.role === 'HOLDER' ? 'Your uses' : "Your holders' uses"}
      lead="They select the limits for the neighbour's cells."
      actions={<DeclareAction />}
    >
      <Table
        rows={[...uses.values()]}
        empty="No use is declared for this day."
        columns={[
          viewer.role !== 'HOLDER' && ['Holder', ({ holder }) => holder.name],
          ['Carrier', carrier],
          ['Valid', period],
          [
            'Action',
            (use) => (
              <Action
                label="End"
                title={`End ${carrier(use)}`}
                confirm="End the use"
                look="link"
                danger
                submit={(values) =>
                  api.mutate(EndSpectrumUseDocument, { useId: use.id, validTo: values.text('validTo') })
                }
              >
                <Field name="validTo" label="Last day" type="date" initial={viewer.today} required />
              </Action>
            ),
            'buttons',
          ],
        ]}
      />
    </Card>
  );
}

export function SpectrumView(): VNode {
  const { ownHolders } = useSession();
  const on = useDay();
  const usual = useBands().find(({ name }) => name === USUAL_BAND) as Band;
  const band = useBand() ?? usual;
  const blocks = useList(BlocksDocument, { on, overlapping: rangeOf(band) }, (data) => data.frequencyBlocks);
  return (
    <Page
      title="Spectrum"
      lead="Both countries' blocks and uses. A later date includes the planned changes that you have been told of."
      actions={
        <>
          <BandFilter otherwise={usual} />
          <DayFilter />
        </>
      }
    >
      {ownHolders.length > 0 && <UndeclaredCarriers />}
      <Loaded from={blocks}>
        {({ nodes }) => (
          <>
            <Card title={`The ${bandName(band)} band on ${day(on)}`}>
              {nodes.length > 0 ? (
                !blocks.outdated && <FrequencyAxis band={band} blocks={nodes} />
              ) : (
                <Empty>No blocks are assigned in this band on this day.</Empty>
              )}
            </Card>
            <Overlaps blocks={nodes} />
            {ownHolders.length > 0 && <OwnUses blocks={nodes} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
