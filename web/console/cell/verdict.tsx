import type { VNode } from 'preact';
import { CellRemediesDocument, type FullVerdictFragment, type RemediesFragment } from '../../generated/operations';
import { useFacts } from '../facts';
import { amount, capitalised, FIELD_UNIT, lineName, margin, roundedDown } from '../format';
import { href } from '../router';
import { Badge, Card, Facts } from '../ui/layout';
import { lookOf, Outcome } from '../ui/outcome';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { useVerdict, type Subject } from './draft';

export function Summary({ verdict }: { verdict: FullVerdictFragment }): VNode {
  const { terrainCredits } = useFacts();
  return (
    <>
      <div class="verdict" style={{ borderColor: lookOf(verdict).colour }}>
        <strong role="status">
          <Outcome of={verdict} />
        </strong>
        <Facts
          large
          items={{
            Margin: verdict.marginDb !== null && margin(verdict.marginDb),
            'Highest free e.r.p.': verdict.maxErpDbw !== null && amount(roundedDown(verdict.maxErpDbw), 'dBW'),
          }}
        />
      </div>
      <p>
        {verdict.explanation}{' '}
        {verdict.covers.map(({ nodeId, kind }) => (
          <a class="cover" href={href(`records/${nodeId}`)}>
            Open the {kind.toLowerCase()}.
          </a>
        ))}
      </p>
      {verdict.checks.length === 0 && (
        <Facts
          items={Object.fromEntries(
            verdict.exposures.map(({ lineKm, fieldStrengthDbuVm }) => [
              `Strongest field, ${lineName(lineKm).toLowerCase()}`,
              amount(fieldStrengthDbuVm, FIELD_UNIT),
            ]),
          )}
        />
      )}
      {verdict.checks.length > 0 && (
        <Table
          rows={verdict.checks}
          columns={[
            [
              'Check',
              ({ title, clause, rule, arrangementId }) => (
                <>
                  {capitalised(title)}
                  <small>
                    {arrangementId ? <a href={href(`arrangements/${arrangementId}`)}>{clause}</a> : clause} · {rule}
                  </small>
                </>
              ),
            ],
            ['Line', ({ lineKm }) => lineName(lineKm)],
            [`Field, ${FIELD_UNIT}`, ({ fieldStrengthDbuVm }) => amount(fieldStrengthDbuVm), 'number'],
            [`Limit, ${FIELD_UNIT}`, ({ limitDbuVm }) => amount(limitDbuVm), 'number'],
            [
              'Margin',
              ({ marginDb }) => (
                <>
                  {marginDb < 0 && <Badge tone="bad">Over</Badge>} {margin(marginDb)}
                </>
              ),
              'number',
            ],
          ]}
        />
      )}
      {verdict.governingAgreement && <small>Judged under: {verdict.governingAgreement.title}.</small>}
      {terrainCredits.map((credit) => (
        <small>Terrain: {credit}</small>
      ))}
    </>
  );
}

export function Remedies({ subject, apply }: { subject: Subject; apply(field: string, value: number): void }): VNode {
  const found = useVerdict<RemediesFragment, Subject>(CellRemediesDocument, subject);
  return (
    <Card title="Remedies" lead="Each clears the cell by itself. Trying one saves nothing.">
      <Loaded from={found}>
        {({ remedies }) => (
          <Table
            rows={remedies ?? []}
            empty="No single change clears this cell."
            columns={[
              ['Change', ({ description }) => description],
              ['Margin after', ({ marginDb }) => margin(marginDb), 'number'],
              [
                'Action',
                ({ field, to }) => (
                  <button type="button" disabled={found.outdated} onClick={() => apply(field, to)}>
                    Try it
                  </button>
                ),
                'buttons',
              ],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
