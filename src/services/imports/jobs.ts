// An import in the API runs in the process that got the file, and is followed through its row, from any replica.
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { InputError } from '../../engine/faults';
import { StoredImport, type ImportFault, type ImportProgress } from '../../entities/import';
import { Routine } from '../../events/routine';
import { FileError } from '../../files/file-error';
import type { Hub } from '../hub';
import { runImport } from './run';
import type { ImportTask } from './task';

/** A sign of life is a write, so it must outlast the longest wait for another write. */
export const ALIVE_MS = 120_000;
const REPORT_EVERY_MS = 1000;

interface Job {
  aborter: AbortController;
  /** Ahead of the row, which cannot be seen to change while the file is being stored. */
  progress: ImportProgress | null;
  ended?: Promise<void>;
}

const jobsOfHubs = new WeakMap<Hub, Map<string, Job>>();

function jobsOf(hub: Hub): Map<string, Job> {
  return jobsOfHubs.get(hub) ?? (jobsOfHubs.set(hub, new Map()).get(hub) as Map<string, Job>);
}

export function instantIn(hub: Hub, laterMs = 0): string {
  return new Date(hub.store.clock() + laterMs).toISOString();
}

/** Changes the row unless it has ended or lapsed: others may have read a lapsed one as failed, so it must stay so. */
async function updateIfAlive(hub: Hub, tx: Transaction, id: string, changes: Partial<StoredImport>): Promise<boolean> {
  const alive = await tx.count(
    StoredImport,
    sql`t.id = ${id} AND t.state = 'RUNNING' AND t.alive_until >= ${instantIn(hub)}`,
  );
  if (alive > 0) await tx.update(StoredImport, { id }, changes);
  return alive > 0;
}

function faultsOf(error: InputError): ImportFault[] {
  if (error instanceof FileError) return [...error.fileFaults];
  return error.faults.map((each) => ({
    row: null,
    column: null,
    code: each.code,
    message: new InputError([each]).message,
  }));
}

async function work(id: string, task: ImportTask, job: Job): Promise<void> {
  const { hub } = task;
  const { signal } = job.aborter;
  const update = (changes: () => Partial<StoredImport>): Promise<boolean> =>
    hub.store.write((tx) => updateIfAlive(hub, tx, id, changes()));
  const ending = (changes: Partial<StoredImport>): Partial<StoredImport> => ({
    ...changes,
    progress: null,
    finishedAt: instantIn(hub),
  });
  const beat = async (): Promise<void> => {
    if (!(await update(() => ({ progress: job.progress, aliveUntil: instantIn(hub, ALIVE_MS) })))) job.aborter.abort();
  };
  const pulse = new Routine(REPORT_EVERY_MS, beat, (err) =>
    hub.log.error({ err, id }, "Cannot store an import's progress"),
  );
  try {
    const report = await runImport({
      ...task,
      signal,
      onProgress(progress) {
        const isNewStep = progress.step !== job.progress?.step;
        job.progress = progress;
        if (isNewStep) pulse.wake();
      },
      // The records and the word that they are stored commit together.
      async beforeCommit(tx, stored) {
        if (!(await updateIfAlive(hub, tx, id, ending({ state: 'SUCCEEDED', report: stored }))))
          throw new Error('The import was silent for too long, and has been read as failed');
      },
    });
    if (task.dryRun) await update(() => ending({ state: 'SUCCEEDED', report }));
  } catch (err) {
    if (!(err instanceof InputError) && !signal.aborted) hub.log.error({ err, id }, 'An import failed');
    await update(() =>
      ending(err instanceof InputError ? { state: 'REFUSED', faults: faultsOf(err) } : { state: 'FAILED' }),
    );
  } finally {
    await pulse.stop();
  }
}

/** Resolves when the import has ended, however it did. */
export function runJob({ id, progress }: StoredImport, task: ImportTask): Promise<void> {
  const jobs = jobsOf(task.hub);
  const job: Job = { aborter: new AbortController(), progress };
  jobs.set(id, job);
  job.ended = work(id, task, job)
    .catch((err: unknown) => task.hub.log.error({ err, id }, "Cannot store an import's end"))
    .finally(() => jobs.delete(id));
  return job.ended;
}

/** Where it runs in this process. */
export function latestProgress(hub: Hub, id: string): ImportProgress | null {
  return jobsOf(hub).get(id)?.progress ?? null;
}

/** For a server that stops: its imports fail now, with nothing stored. */
export async function stopImports(hub: Hub): Promise<void> {
  const jobs = [...jobsOf(hub).values()];
  for (const { aborter } of jobs) aborter.abort();
  for (const { ended } of jobs) await ended;
}
