import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ImportsDocument } from '../../generated/operations';
import { moment, words } from '../format';
import { newestFirst, useList } from '../load';
import { go, href, useParam } from '../router';
import { useSession } from '../session';
import { Card, Page, State } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { fileNameOf, Job } from './job';
import { Patterns } from './patterns';
import { send, UploadCard, type Upload } from './upload';

export function ImportView(): VNode {
  const { api } = useSession();
  const shownId = useParam('job');
  const [tried, setTried] = useState<{ id: string; upload: Upload }>();
  const imports = useList(ImportsDocument, {}, (data) => data.imports);
  function show(id: string, upload?: Upload): void {
    setTried(upload && { id, upload });
    go('import', { job: id });
  }
  const confirm = tried && tried.id === shownId ? async () => show(await send(api, tried.upload, false)) : undefined;
  return (
    <Page
      title="Import"
      lead={
        <>
          A file is stored whole or not at all. To export, filter the <a href={href('map')}>map</a> and press Export.
        </>
      }
    >
      <div class="master-detail">
        <UploadCard onTried={show} onChanged={() => setTried(undefined)} />
        <div class="stack">
          {shownId && <Job key={shownId} id={shownId} confirm={confirm} />}
          <Card title="Recent imports">
            <Loaded from={imports}>
              {(list) => (
                <Table
                  rows={newestFirst(list)}
                  empty="No imports yet."
                  columns={[
                    [
                      'File',
                      (job) => (
                        <>
                          <a href={href('import', { job: job.id })}>{fileNameOf(job)}</a>
                          <small>{job.holder?.name}</small>
                        </>
                      ),
                    ],
                    ['Holds', ({ kind, dryRun }) => `${words(kind)}${dryRun ? ', dry run' : ''}`],
                    ['Started', ({ startedAt }) => moment(startedAt)],
                    ['State', ({ state }) => <State of={state} />],
                  ]}
                />
              )}
            </Loaded>
          </Card>
          <Patterns />
        </div>
      </div>
    </Page>
  );
}
