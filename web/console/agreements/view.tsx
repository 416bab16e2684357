import type { VNode } from 'preact';
import { AgreementDocument, AgreementsDocument } from '../../generated/operations';
import { day, lineName, period, range } from '../format';
import { useQuery } from '../load';
import { href, useParam, useRoute } from '../router';
import { useScope, useSession } from '../session';
import { DayFilter, useDay } from '../ui/filters';
import { Card, Page } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { WriteView } from './form';
import { BACK, FORM_ID, isRevisionId, pathOf } from './paths';
import { Revisions, RevisionView } from './revisions';
import { Cancel, ProposeBorder, ProposeFile } from './steps';
import { DocumentButton, TermsCards, Warnings } from './terms';

function useMayAct(): boolean {
  const { role } = useSession().viewer;
  return useScope('WRITE') && role === 'ADMINISTRATION';
}

function AgreementList(): VNode {
  const on = useDay();
  const chosenDay = useParam('on');
  return (
    <Page
      title="Agreements"
      lead="The terms that verdicts follow. A cell in a band with no agreement gets its field strength, and never a pass."
      actions={
        useMayAct() && (
          <>
            <a class="button primary" href={href(pathOf(FORM_ID))}>
              Write an agreement
            </a>
            <ProposeFile />
          </>
        )
      }
    >
      <Card title="In force" actions={<DayFilter />}>
        <Loaded from={useQuery(AgreementsDocument, { on })}>
          {({ agreements }) => (
            <Table
              rows={agreements}
              empty={`No agreement is in force on ${day(on)}.`}
              columns={[
                [
                  'Agreement',
                  ({ name, title }) => (
                    <>
                      <a href={href(pathOf(name), { on: chosenDay })}>{title}</a>
                      <small>{name}</small>
                    </>
                  ),
                ],
                ['Band', ({ band }) => `${range(band)}, ${band.duplex}`],
                ['Lines', ({ linesKm }) => linesKm.map(lineName).join(', ')],
                ['Period', period],
              ]}
            />
          )}
        </Loaded>
      </Card>
      <Revisions />
    </Page>
  );
}

function OneAgreement({ name }: { name: string }): VNode {
  const on = useDay();
  const mayAct = useMayAct();
  const found = useQuery(AgreementDocument, { name, on });
  const agreement = found.data?.agreement;
  return (
    <Page title={agreement?.title ?? name} lead={agreement && period(agreement)} back={BACK} actions={<DayFilter />}>
      <Loaded from={found}>
        {() =>
          agreement ? (
            <>
              <div class="actions">
                {mayAct && (
                  <>
                    <a class="button primary" href={href(pathOf(FORM_ID), { revises: name, on })}>
                      Revise
                    </a>
                    <a class="button" href={href(pathOf(FORM_ID), { copies: name, on })}>
                      Copy for another band
                    </a>
                    <ProposeBorder agreement={name} />
                    <Cancel agreement={name} />
                  </>
                )}
                <DocumentButton of={agreement} />
              </div>
              {mayAct && <Warnings of={agreement} />}
              <TermsCards of={agreement} />
            </>
          ) : (
            <Note tone="warning">No agreement of this name is in force on {day(on)}.</Note>
          )
        }
      </Loaded>
      <Revisions agreement={name} />
    </Page>
  );
}

export function AgreementView(): VNode {
  const { id } = useRoute();
  const mayAct = useMayAct();
  if (!id || (id === FORM_ID && !mayAct)) return <AgreementList />;
  if (id === FORM_ID) return <WriteView />;
  return isRevisionId(id) ? <RevisionView id={id} /> : <OneAgreement name={id} />;
}
