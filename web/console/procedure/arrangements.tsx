import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  AgreementDocument,
  AgreementsDocument,
  ArrangementsDocument,
  ProposeArrangementDocument,
  type ArrangementState,
} from '../../generated/operations';
import { FIELD_UNIT, lineName, period, range } from '../format';
import { newestFirst, useList, useQuery } from '../load';
import { go, href, useParam } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field, Group, More, namesOf, PeriodFields, RangeFields, readPeriod, readRange, Rows } from '../ui/fields';
import { StateFilter } from '../ui/filters';
import type { Values } from '../ui/form';
import { Page, State, YourTurn } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { CellChooser } from './cell-chooser';

const STATES: ArrangementState[] = [
  'PROPOSED',
  'ACCEPTED',
  'APPROVED',
  'IN_FORCE',
  'ENDED',
  'REJECTED',
  'WITHDRAWN',
  'LAPSED',
];

/** The limits are set on the lines of one agreement. It is asked for only where there is a choice. */
function AgreementFields(): VNode {
  const [chosen, setChosen] = useState<string>();
  return (
    <div class="wide">
      <Loaded from={useQuery(AgreementsDocument, {})}>
        {({ agreements }) => (
          <>
            {agreements.length > 1 && (
              <Field
                name="agreement"
                label="Agreement"
                options={{
                  '': 'Choose…',
                  ...Object.fromEntries(agreements.map(({ name, band }) => [name, `${name}, ${range(band)}`])),
                }}
                required
                onChange={setChosen}
              />
            )}
            {(chosen || agreements.length === 1) && <LimitFields key={chosen} name={chosen || agreements[0].name} />}
          </>
        )}
      </Loaded>
    </div>
  );
}

function LimitFields({ name }: { name: string }): VNode {
  const agreement = useQuery(AgreementDocument, { name }).data?.agreement;
  const lines = Object.fromEntries((agreement?.linesKm ?? [0]).map((lineKm) => [lineKm, lineName(lineKm)]));
  return (
    <Group
      legend={`Limits in place of the agreement's${agreement ? `, per ${agreement.referenceBandwidthMHz} MHz` : ''}`}
    >
      <Rows name="limits" noun="limit">
        {(path) => (
          <>
            <Field name={`${path}.lineKm`} label="Line" options={lines} />
            <Field name={`${path}.limitDbuVm`} label={`Limit, ${FIELD_UNIT}`} type="number" required />
          </>
        )}
      </Rows>
    </Group>
  );
}

function ProposeAction(): VNode {
  const { api, viewer, holders } = useSession();
  async function submit(values: Values): Promise<void> {
    const { arrangement } = await api.mutate(ProposeArrangementDocument, {
      ...readRange(values),
      ...readPeriod(values),
      agreement: values.optionalText('agreement'),
      partnerHolderId: values.text('partnerHolderId'),
      limits: values
        .rows('limits')
        .map((path) => ({ lineKm: values.number(`${path}.lineKm`), limitDbuVm: values.number(`${path}.limitDbuVm`) })),
      cellIds: values.list('cellIds'),
      note: values.optionalText('note'),
      idempotencyKey: values.idempotencyKey,
    });
    go(`arrangements/${arrangement?.id}`);
  }
  return (
    <Action
      label="Propose an arrangement"
      confirm="Propose"
      look="primary"
      submit={submit}
      lead="It counts once the partner has accepted it and both administrations have approved it."
    >
      <Field
        name="partnerHolderId"
        label="Partner"
        options={namesOf(holders.filter(({ country }) => country !== viewer.country))}
        required
        wide
      />
      <RangeFields />
      <PeriodFields />
      <AgreementFields />
      <More summary="Name cells that the partner's uses shall not limit">
        <p class="wide muted">The partner and both administrations get a copy of these cells, with their positions.</p>
        <CellChooser />
      </More>
      <Field name="note" label="Note (optional)" type="lines" />
    </Action>
  );
}

export function ArrangementsView(): VNode {
  const { viewer } = useSession();
  const arrangements = useList(
    ArrangementsDocument,
    { state: useParam<ArrangementState>('state') },
    (data) => data.arrangements,
  );
  return (
    <Page
      title="Arrangements"
      lead="Terms that two holders agree on across the border (§5.3)."
      actions={viewer.role === 'HOLDER' && <ProposeAction />}
    >
      <div class="filters">
        <StateFilter states={STATES} />
      </div>
      <div class="card">
        <Loaded from={arrangements}>
          {(list) => (
            <Table
              rows={newestFirst(list)}
              empty="No arrangements."
              columns={[
                [
                  'Between',
                  ({ id, proposer, partner }) => (
                    <a href={href(`arrangements/${id}`)}>
                      {proposer.name} and {partner.name}
                    </a>
                  ),
                ],
                ['Range', range],
                ['Valid', period],
                [
                  'State',
                  ({ state, actions }) => (
                    <>
                      <State of={state} /> <YourTurn actions={actions} among={['ACCEPT', 'APPROVE']} />
                    </>
                  ),
                ],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
