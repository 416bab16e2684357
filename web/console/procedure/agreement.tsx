import type { VNode } from 'preact';
import { AgreementDocument, type AgreementQuery } from '../../generated/operations';
import {
  amount,
  capitalised,
  COUNTRIES,
  COUNTRY_NAMES,
  day,
  FIELD_UNIT,
  lineName,
  period,
  plural,
  range,
  TECHNOLOGY_NAMES,
} from '../format';
import { useQuery } from '../load';
import { DayFilter, useDay } from '../ui/filters';
import { Card, Facts, Page } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { DocumentButton, Revisions } from './revisions';

type Agreement = NonNullable<AgreementQuery['agreement']>;

function Terms({ agreement }: { agreement: Agreement }): VNode {
  return (
    <>
      <Card title={agreement.title} actions={<DocumentButton document={agreement.document} />}>
        <Facts
          items={{
            'In force': period(agreement),
            Band: range(agreement.band),
            'Recommended notice': plural(agreement.noticeMonths, 'month'),
            Between: agreement.parties.map(({ administration }) => administration).join(' and '),
          }}
        />
      </Card>
      <Card
        title="Limits"
        lead={`In ${FIELD_UNIT} per ${agreement.referenceBandwidthMHz} MHz. A verdict corrects them for the cell's bandwidth.`}
      >
        <Table
          rows={agreement.rows}
          columns={[
            [
              'When',
              ({ title, clause }) => (
                <>
                  {capitalised(title)}
                  <small>{clause}</small>
                </>
              ),
            ],
            ['Rule', ({ rule }) => <code>{rule}</code>],
            ...agreement.linesKm.map((lineKm): Column<Agreement['rows'][number]> => [
              lineName(lineKm),
              ({ limits }) => amount(limits.find((limit) => limit.lineKm === lineKm)?.limitDbuVm),
              'number',
            ]),
          ]}
        />
      </Card>
      <Card title="Preferential codes">
        <Table
          rows={agreement.codeSets}
          columns={[
            [
              'Technology',
              ({ technology, clause }) => (
                <>
                  {TECHNOLOGY_NAMES[technology]}
                  <small>{clause}</small>
                </>
              ),
            ],
            ...COUNTRIES.map((country): Column<Agreement['codeSets'][number]> => [
              COUNTRY_NAMES[country],
              ({ sets, groupSize }) =>
                sets
                  .filter((set) => set.country === country)
                  .map(({ from, to }) => `${from * groupSize}–${(to + 1) * groupSize - 1}`)
                  .join(', '),
            ]),
          ]}
        />
      </Card>
    </>
  );
}

export function AgreementView(): VNode {
  const on = useDay();
  return (
    <Page title="Agreement" lead="The terms that verdicts follow." actions={<DayFilter />}>
      <Loaded from={useQuery(AgreementDocument, { on })}>
        {({ agreement }) =>
          agreement ? (
            <Terms agreement={agreement} />
          ) : (
            <Note tone="warning">No agreement is in force on {day(on)}.</Note>
          )
        }
      </Loaded>
      <Revisions />
    </Page>
  );
}
