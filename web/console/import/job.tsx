import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { ImportDetailDocument, type ImportRowFragment, type ImportStep } from '../../generated/operations';
import { count, NONE } from '../format';
import { usePolling, useQuery } from '../load';
import { href } from '../router';
import { useSession } from '../session';
import { UndeclaredCarriers } from '../spectrum/undeclared';
import { Command } from '../ui/action';
import { Card } from '../ui/layout';
import { Loaded, Note, NotFound } from '../ui/states';
import { Table } from '../ui/table';
import { placeOf, Report } from './report';

const POLL_MS = 500;
const STEPS: Record<ImportStep, string> = {
  READING: 'Reading the file',
  CHECKING: 'Checking its rows',
  COMPUTING: 'Computing fields',
  STORING: 'Storing',
};

export const fileNameOf = ({ fileName }: ImportRowFragment): string => fileName ?? 'A file without a name';

/** One import, followed to its end. `confirm` is given while the file of this dry run is still at hand. */
export function Job({ id, confirm }: { id: string; confirm?(): Promise<unknown> }): VNode {
  const { refresh } = useSession();
  const found = useQuery(ImportDetailDocument, { id });
  const state = found.data?.import?.state;
  usePolling(found, state === 'RUNNING', POLL_MS);
  // The list of imports follows it.
  useEffect(() => state && refresh(), [state]);

  return (
    <Loaded from={found}>
      {({ import: job }) =>
        !job ? (
          <NotFound what="import" />
        ) : (
          <Card
            title={`${job.dryRun ? 'Dry run' : 'Import'}: ${fileNameOf(job)}`}
            lead={job.holder && `For ${job.holder.name}`}
            actions={job.report && confirm && <Command label="Confirm the import" look="primary" run={confirm} />}
          >
            {job.progress && (
              <label class="progress" aria-busy="true">
                {STEPS[job.progress.step]}
                {job.progress.total > 0 && `: ${count(job.progress.done)} of ${count(job.progress.total)} cells`}
                {job.progress.total > 0 ? (
                  <progress key="measured" value={job.progress.done} max={job.progress.total} />
                ) : (
                  <progress key="open" />
                )}
              </label>
            )}
            {job.state === 'FAILED' && (
              <Note tone="bad">The hub failed or was stopped. Nothing was stored, so send the file again.</Note>
            )}
            {job.state === 'REFUSED' && (
              <>
                <Note tone="bad">
                  The file has faults, and nothing was stored. Correct its columns below, or mend it and choose it
                  again.
                </Note>
                <Table
                  rows={job.faults}
                  columns={[
                    ['Row', placeOf],
                    ['Column', ({ column }) => column ?? NONE],
                    ['Fault', ({ message }) => message],
                  ]}
                />
              </>
            )}
            {job.report && (
              <>
                {job.dryRun ? (
                  <Note>
                    Nothing is stored yet.{' '}
                    {confirm ? 'This is what the import will do.' : 'To import the file, try it again.'}
                  </Note>
                ) : (
                  <Note tone="good">
                    The file is stored.{' '}
                    {job.kind === 'CELLS' ? (
                      <>
                        <a href={href('today')}>See what needs you</a>, or <a href={href('map')}>show the map</a>.
                      </>
                    ) : (
                      <a href={href('spectrum')}>Show the spectrum.</a>
                    )}
                  </Note>
                )}
                {!job.dryRun && job.kind === 'CELLS' && <UndeclaredCarriers />}
                <Report report={job.report} dryRun={job.dryRun} />
              </>
            )}
          </Card>
        )
      }
    </Loaded>
  );
}
