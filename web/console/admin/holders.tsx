import type { VNode } from 'preact';
import {
  AssignFrequencyBlockDocument,
  BlocksDocument,
  EndFrequencyBlockDocument,
  RegisterLicenceHolderDocument,
  TransferFrequencyBlockDocument,
  UpdateLicenceHolderDocument,
  type BlockRowFragment,
} from '../../generated/operations';
import { COUNTRIES, COUNTRY_NAMES, period, range } from '../format';
import { useList } from '../load';
import { useSession, type Holder } from '../session';
import { Action } from '../ui/action';
import { Field, namesOf, PeriodFields, RangeFields, readPeriod, readRange } from '../ui/fields';
import { DayFilter, useDay } from '../ui/filters';
import type { Values } from '../ui/form';
import { Card, Page } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';

function NameFields({ holder }: { holder?: Holder }): VNode {
  return (
    <>
      {useSession().viewer.role === 'ADMINISTRATION' && (
        <Field name="name" label="Name" initial={holder?.name} required wide />
      )}
      <Field
        name="contactEmail"
        label="Contact address (optional)"
        type="email"
        initial={holder?.contactEmail}
        wide
        hint="Its neighbours see this."
      />
    </>
  );
}

const readName = (values: Values): { name?: string; contactEmail: string | null } => ({
  name: values.optionalText('name'),
  contactEmail: values.optionalText('contactEmail') ?? null,
});

function BlockActions({ block }: { block: BlockRowFragment }): VNode {
  const { api, viewer, ownHolders } = useSession();
  const others = ownHolders.filter(({ id }) => id !== block.holder.id);
  return (
    <>
      {others.length > 0 && (
        <Action
          label="Transfer"
          title={`Transfer ${range(block)}`}
          look="link"
          lead="The present holder's uses in it end."
          submit={(values) =>
            api.mutate(TransferFrequencyBlockDocument, {
              blockId: block.id,
              toHolderId: values.text('toHolderId'),
              effectiveOn: values.text('effectiveOn'),
            })
          }
        >
          <Field name="toHolderId" label="To" options={namesOf(others)} wide />
          <Field
            name="effectiveOn"
            label="The new holder's first day"
            type="date"
            initial={viewer.today}
            required
            wide
          />
        </Action>
      )}
      <Action
        label="End"
        title={`End ${range(block)}?`}
        confirm="End the block"
        look="link"
        danger
        lead="The uses in it end too. Its cells are kept, as unlicensed."
        submit={(values) =>
          api.mutate(EndFrequencyBlockDocument, { blockId: block.id, validTo: values.text('validTo') })
        }
      >
        <Field name="validTo" label="Last day" type="date" initial={viewer.today} required wide />
      </Action>
    </>
  );
}

export function RegisterAction(): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Register a holder"
      confirm="Register"
      look="primary"
      submit={(values) =>
        api.mutate(RegisterLicenceHolderDocument, {
          ...readName(values),
          name: values.text('name'),
          code: values.text('code'),
        })
      }
    >
      <NameFields />
      <Field name="code" label="Code" required wide hint="A short name for files and commands. It never changes." />
    </Action>
  );
}

export function AssignAction({ holder, look }: { holder: Holder; look?: 'primary' }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Assign a block"
      title={`Assign a block to ${holder.name}`}
      confirm="Assign"
      look={look}
      lead="Give the downlink's edges, such as 1805 and 1830 MHz."
      submit={(values) =>
        api.mutate(AssignFrequencyBlockDocument, {
          ...readRange(values),
          ...readPeriod(values),
          holderId: holder.id,
        })
      }
    >
      <RangeFields />
      <PeriodFields />
    </Action>
  );
}

function HolderCard({ holder, blocks }: { holder: Holder; blocks: BlockRowFragment[] }): VNode {
  const { api, viewer, ownHolders } = useSession();
  const mayEdit = ownHolders.some(({ id }) => id === holder.id);
  const mayAssign = mayEdit && viewer.role === 'ADMINISTRATION';
  return (
    <Card
      title={holder.name}
      lead={
        <>
          <code>{holder.code}</code>
          {holder.contactEmail && ` · ${holder.contactEmail}`}
        </>
      }
      actions={
        mayEdit && (
          <>
            <Action
              label="Edit"
              title={`Edit ${holder.name}`}
              confirm="Save"
              submit={(values) =>
                api.mutate(UpdateLicenceHolderDocument, {
                  ...readName(values),
                  holderId: holder.id,
                  expectedVersion: holder.version,
                })
              }
            >
              <NameFields holder={holder} />
            </Action>
            {mayAssign && <AssignAction holder={holder} />}
          </>
        )
      }
    >
      <Table<BlockRowFragment>
        rows={blocks.filter((block) => block.holder.id === holder.id).sort((a, b) => a.lowMHz - b.lowMHz)}
        empty="No block on this day."
        columns={[
          ['Block', range],
          ['Valid', period],
          mayAssign && ['Action', (block) => <BlockActions block={block} />, 'buttons'],
        ]}
      />
    </Card>
  );
}

export function HoldersView(): VNode {
  const { viewer, holders } = useSession();
  const blocks = useList(BlocksDocument, { on: useDay() }, (data) => data.frequencyBlocks);
  return (
    <Page
      title="Holders"
      lead="The licence holders of both countries, and their blocks (§4.2)."
      actions={
        <>
          <DayFilter />
          {viewer.role === 'ADMINISTRATION' && <RegisterAction />}
        </>
      }
    >
      <Loaded from={blocks}>
        {({ nodes }) => (
          <div class="pair">
            {COUNTRIES.map((country) => (
              <div class="stack">
                <h2 class="overline">{COUNTRY_NAMES[country]}</h2>
                {holders.map(
                  (holder) =>
                    holder.country === country && <HolderCard key={holder.id} holder={holder} blocks={nodes} />,
                )}
                {!holders.some((holder) => holder.country === country) && <Empty>No holder is registered.</Empty>}
              </div>
            ))}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
