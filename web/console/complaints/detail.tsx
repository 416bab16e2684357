import type { VNode } from 'preact';
import {
  ComplaintDetailDocument,
  LikelySourcesDocument,
  MeasurementsDocument,
  type ComplaintFragment,
  type MeasurementExclusion,
} from '../../generated/operations';
import { Letters } from '../admin/messages';
import { amount, carrier, count, COUNTRY_NAMES, FIELD_UNIT, moment, place } from '../format';
import { nodeOf, useList, useQuery } from '../load';
import { useSession } from '../session';
import { Command } from '../ui/action';
import { saveResponse } from '../ui/download';
import { Badge, Bullets, Card, Facts, Page, State } from '../ui/layout';
import { CellLink } from '../ui/outcome';
import { RecordPage } from '../ui/record';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { History } from '../ui/timeline';
import { PARTICULAR_NAMES, PARTICULARS } from './fields';
import { ComplaintMap } from './map';
import { ComplaintSteps } from './steps';

const BACK: [string, string] = ['complaints', 'Complaints'];
const EXCLUSIONS: Record<MeasurementExclusion, string> = {
  AWAY_FROM_BORDER: 'Not at the border',
  RECEIVER_HEIGHT: 'Wrong height',
};

function Findings({ findings }: Pick<ComplaintFragment, 'findings'>): VNode {
  const { excessDb, limit, missing } = findings;
  return (
    <Card
      title="Findings"
      lead={`${count(findings.countedCount)} of ${count(findings.measurementCount)} measurements count under §6.1.`}
    >
      <Facts
        large
        items={{
          Median: amount(findings.medianDbuVm, FIELD_UNIT),
          Limit: amount(limit?.limitDbuVm, FIELD_UNIT),
          [excessDb !== null && excessDb > 0 ? 'Over by' : 'Under by']:
            excessDb !== null && amount(Math.abs(excessDb), 'dB'),
          Occasions: findings.occasions,
          'Along the border': `${count(findings.alongBorderM)} m`,
        }}
      />
      {missing.length > 0 && (
        <Note tone="warning">
          It cannot be sent yet.
          <Bullets items={missing.map(({ message }) => message)} />
        </Note>
      )}
      <Bullets items={[...(limit ? [`The limit is that of ${limit.clause}.`] : []), ...findings.notes]} />
    </Card>
  );
}

function Measurements({ id }: { id: string }): VNode {
  return (
    <Card title="Measurements">
      <Loaded from={useList(MeasurementsDocument, { id }, (data) => nodeOf(data, 'Complaint')?.measurements, 1)}>
        {(list) => (
          <Table
            rows={list}
            empty="No measurements yet."
            columns={[
              ['Time', ({ measuredAt }) => moment(measuredAt)],
              [
                'Place',
                ({ location, borderDistanceM }) => (
                  <>
                    {place(location)}
                    <small>{count(borderDistanceM)} m from the border</small>
                  </>
                ),
              ],
              [
                'Counts',
                ({ excludedFor }) =>
                  excludedFor.length === 0
                    ? 'Yes'
                    : excludedFor.map((why) => <Badge tone="warning">{EXCLUSIONS[why]}</Badge>),
              ],
              ['Height', ({ receiverHeightM }) => amount(receiverHeightM, 'm'), 'number'],
              [`Field, ${FIELD_UNIT}`, ({ fieldStrengthDbuVm }) => amount(fieldStrengthDbuVm), 'number'],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

function LikelySources({ id }: { id: string }): VNode {
  return (
    <Card title="Likely sources" lead="Your country's cells, likeliest first. Only your administration sees this.">
      <Loaded from={useQuery(LikelySourcesDocument, { id })}>
        {(data) => (
          <Table
            rows={nodeOf(data, 'Complaint')?.likelySources ?? []}
            empty="No stored cell fits."
            columns={[
              ['Cell', ({ cell }) => <CellLink cell={cell} />],
              [
                'Matches',
                ({ sameCarrier, sameCode }) => (
                  <>
                    {sameCarrier && <Badge tone="info">Carrier</Badge>} {sameCode && <Badge tone="info">Code</Badge>}
                  </>
                ),
              ],
              ['Distance', ({ distanceKm }) => amount(distanceKm, 'km'), 'number'],
              [`Predicted, ${FIELD_UNIT}`, ({ predictedDbuVm }) => amount(predictedDbuVm), 'number'],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function ComplaintView({ id }: { id: string }): VNode {
  const { api, viewer } = useSession();
  const found = useQuery(ComplaintDetailDocument, { id });
  return (
    <RecordPage from={found} record={nodeOf(found.data, 'Complaint')} noun="Complaint" back={BACK}>
      {(record) => (
        <Page
          title={`Complaint ${record.reference}`}
          back={BACK}
          lead={
            <>
              <State of={record.state} /> {record.holder.name}, {COUNTRY_NAMES[record.country]}
            </>
          }
          actions={
            <>
              <ComplaintSteps record={record} />
              <Command label="Report as PDF" needs="READ" run={() => api.fetch(record.reportPath).then(saveResponse)} />
            </>
          }
        >
          <div class="with-aside">
            <div class="stack">
              <Card title="The interference">
                <blockquote>{record.description}</blockquote>
                <Facts
                  items={{
                    'Carrier that suffers': carrier(record.affected),
                    'Carrier that interferes': carrier(record.interferer),
                    'Its PCI': record.interferer.pci,
                    'Its scrambling code': record.interferer.scramblingCode,
                    'Action requested': record.actionRequested,
                    ...Object.fromEntries(
                      PARTICULAR_NAMES.map((name) => [PARTICULARS[name], record.particulars[name]]),
                    ),
                  }}
                />
              </Card>
              <Findings findings={record.findings} />
              <ComplaintMap record={record} />
              {viewer.country !== record.country && <LikelySources id={id} />}
              <Measurements id={id} />
              <Letters letters={record.letters} />
            </div>
            <History
              steps={record.timeline.map((step) => ({ ...step, when: moment(step.occurredAt), who: step.actor?.name }))}
            />
          </div>
        </Page>
      )}
    </RecordPage>
  );
}
