import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ImportsDocument } from '../../generated/operations';
import { moment, words } from '../format';
import { newestFirst, useList } from '../load';
import { go, href, useParam } from '../router';
import { useScope, useSession } from '../session';
import { Card, Page, State } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { ColumnsCard } from './columns';
import { fileNameOf, Job } from './job';
import { Mappings, saveMapping } from './mappings';
import { Patterns } from './patterns';
import { isEmpty, preview, send, type Preview, type Upload } from './send';
import { UploadCard } from './upload';

/** A file that is at hand, with its latest dry run. `id` is absent once something has been changed since. */
interface Trial {
  upload: Upload;
  /** Absent for a file that cannot be opened at all, whose dry run says why. */
  preview?: Preview;
  remembered?: string;
  id?: string;
  attempt: number;
  /** The file's own form has changed since, so that trying the columns would use choices that are no longer shown. */
  isStale?: boolean;
}

const MAX_NAME_LENGTH = 180;

export function ImportView(): VNode {
  const { api, viewer, tell } = useSession();
  const mayWrite = useScope('WRITE');
  const shownId = useParam('job');
  const [trial, setTrial] = useState<Trial>();
  const imports = useList(ImportsDocument, {}, (data) => data.imports);
  const outdate = (isStale: boolean): void => setTrial((last) => last && { ...last, id: undefined, isStale });

  async function tryOut(upload: Upload, shown: Preview | undefined, remembered?: string): Promise<void> {
    const id = await send(api, upload, true);
    setTrial((last) => ({ upload, preview: shown, remembered, id, attempt: (last?.attempt ?? 0) + 1 }));
    go('import', { job: id });
  }
  async function tryFile(choice: Omit<Upload, 'mapping'>): Promise<void> {
    const plain = { ...choice, mapping: {} };
    const first = await preview(api, plain).catch(() => undefined);
    // A mended file keeps the corrections that were made for it.
    const isSame =
      trial?.preview &&
      trial.preview.layoutKey === first?.layoutKey &&
      trial.upload.kind === choice.kind &&
      trial.upload.holderId === choice.holderId;
    const { name, ...mapping } = isSame
      ? { ...trial.upload.mapping, name: trial.remembered }
      : (first?.savedMapping ?? { name: undefined });
    const upload = { ...choice, mapping };
    await tryOut(upload, isEmpty(mapping) ? first : await preview(api, upload), name);
  }
  async function confirm({ upload, preview: shown, remembered }: Trial): Promise<void> {
    const id = await send(api, upload, false);
    setTrial(undefined);
    go('import', { job: id });
    const hasHolder = viewer.role === 'HOLDER' || upload.holderId !== undefined;
    if (!shown || !hasHolder || (isEmpty(upload.mapping) && !remembered)) return;
    // The key keeps apart the mappings of different files that have one name.
    const name = remembered ?? `${upload.fileName.slice(0, MAX_NAME_LENGTH)} (${shown.layoutKey.slice(0, 4)})`;
    await saveMapping(api, name, upload, shown.layoutKey).catch((error: Error) =>
      tell(`The mapping was not saved. ${error.message}`),
    );
  }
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
        {mayWrite ? (
          <UploadCard onTry={tryFile} onChanged={() => outdate(true)} />
        ) : (
          <Note>To import a file, you need the scope Write.</Note>
        )}
        <div class="stack">
          {shownId && (
            <Job key={shownId} id={shownId} confirm={trial?.id === shownId ? () => confirm(trial) : undefined} />
          )}
          {trial?.preview && !trial.isStale && (
            <ColumnsCard
              key={trial.attempt}
              upload={trial.upload}
              preview={trial.preview}
              remembered={trial.remembered}
              onChanged={() => outdate(false)}
              onTry={async (mapping) => {
                const upload = { ...trial.upload, mapping };
                await tryOut(upload, await preview(api, upload), trial.remembered);
              }}
            />
          )}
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
          <Mappings />
          <Patterns />
        </div>
      </div>
    </Page>
  );
}
