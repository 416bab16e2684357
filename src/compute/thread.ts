import { extname, join } from 'node:path';
import { Piscina } from 'piscina';
import { unwrap, type Outcome } from './outcome';

const ATTEMPTS = 2;
/** Only for sources that are run as they are, so the package need not hold it. */
const TYPESCRIPT_LOADER = join(__dirname, '../../scripts/load-typescript.cjs');

export interface ThreadOptions {
  /** Its default export takes a job and gives an `Outcome`. */
  filename: string;
  workerData: object;
}

/** A sibling module: `.js` in a build, and `.ts` when the sources are run as they are. */
export function workerFile(name: string): string {
  return join(__dirname, name + extname(__filename));
}

export function closedError(): Error {
  return new Error('The worker threads have been closed.');
}

/**
 * One worker, started by its first job. Each has a Piscina of its own, so that the scheduler can keep a region's
 * sites on the thread whose caches already hold that region.
 */
export class Thread {
  private piscina: Piscina | null = null;
  private closed = false;

  constructor(private readonly options: ThreadOptions) {}

  /** A job that throws fails at once. One whose worker dies runs again on a new worker. */
  async run<Result>(job: object): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw closedError();
      const piscina = (this.piscina ??= this.start());
      let outcome: Outcome<Result>;
      try {
        outcome = (await piscina.run(job)) as Outcome<Result>;
      } catch (cause) {
        if (this.closed) throw closedError();
        // The job never left this thread, so the worker is sound.
        if ((cause as Error).name === 'DataCloneError') throw cause;
        if (this.piscina === piscina) await this.rest();
        if (attempt < ATTEMPTS) continue;
        throw new Error(`A worker thread crashed twice on the same job: ${(cause as Error).message}`, { cause });
      }
      return unwrap(outcome);
    }
  }

  /** Ends the worker and frees its memory. The next job starts another. */
  async rest(): Promise<void> {
    const { piscina } = this;
    this.piscina = null;
    await piscina?.destroy();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.rest();
  }

  private start(): Piscina {
    const piscina = new Piscina({
      ...this.options,
      execArgv: this.options.filename.endsWith('.ts') ? ['--require', TYPESCRIPT_LOADER] : undefined,
      minThreads: 1,
      maxThreads: 1,
      // A short job runs in the pauses of a long one, which needs the worker's event loop to turn.
      concurrentTasksPerWorker: 2,
      atomics: 'disabled',
      recordTiming: false,
    });
    // Only a worker that dies with no job is reported here. Nothing is lost, and the next job starts another.
    piscina.on('error', () => {
      if (this.piscina === piscina) void this.rest();
    });
    return piscina;
  }
}
