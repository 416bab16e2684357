import type { VNode } from 'preact';
import type { CoverLossCause, ReportFragment } from '../../generated/operations';
import { amount, count, margin, plural } from '../format';
import { Outcome } from '../ui/outcome';
import { Note } from '../ui/states';
import { Table } from '../ui/table';

type Changes = NonNullable<ReportFragment['changes']>;

const CAUSES: Record<CoverLossCause, string> = {
  POWER_RAISED: 'Its power is raised',
  CELL_CHANGED: 'Its position, carrier, code or antenna changes',
  CELL_REMOVED: 'It is removed',
};

function Stations({ title, rows, open }: { title: string; rows: Changes['changed']; open?: boolean }): VNode | null {
  if (rows.length === 0) return null;
  return (
    <details open={open}>
      <summary>{title}</summary>
      <Table
        rows={rows}
        columns={[
          ['Station', ({ name, formerName }) => (formerName ? `${name} (was ${formerName})` : name)],
          rows.some(({ externalId }) => externalId) && ['External id', ({ externalId }) => externalId],
        ]}
      />
    </details>
  );
}

/** What cannot be undone comes first. */
export function StationChanges({ changes, dryRun }: { changes: Changes; dryRun: boolean }): VNode {
  const { lostCovers, flips, flipCount } = changes;
  return (
    <>
      {lostCovers.length > 0 && (
        <>
          <Note tone="warning">
            {plural(lostCovers.length, 'cover')} {dryRun ? 'will be' : lostCovers.length === 1 ? 'was' : 'were'} lost.
          </Note>
          <Table
            rows={lostCovers}
            columns={[
              ['Cell', ({ station, cell }) => `${station} · ${cell}`],
              [
                'Lost cover',
                ({ reference, pending }) => `${reference ?? 'An arrangement'}${pending ? ' (no reply yet)' : ''}`,
              ],
              ['Cause', ({ cause }) => CAUSES[cause]],
              ['Covered up to', ({ maxErpDbw }) => amount(maxErpDbw, 'dBW'), 'number'],
            ]}
          />
        </>
      )}
      {flipCount > 0 && (
        <>
          <h3>Cells whose status changes: {count(flipCount)}</h3>
          <Table
            rows={flips}
            columns={[
              ['Cell', ({ station, cell }) => `${station} · ${cell}`],
              ['Before', ({ before }) => <Outcome of={{ status: before, provisional: false }} />],
              ['After', ({ after }) => <Outcome of={{ status: after, provisional: false }} />],
              ['Margin', ({ marginDb }) => margin(marginDb), 'number'],
            ]}
          />
        </>
      )}
      <Stations title="Removed stations" rows={changes.removed} open />
      <Stations title="Changed stations" rows={changes.changed} />
      <Stations title="New stations" rows={changes.created} />
    </>
  );
}
