import { closedError, type Thread } from './thread';

/** Something to do on threads, in one piece or many. */
export interface Work {
  background: boolean;
  /** Whether it has a piece that is not yet started. */
  readonly waiting: boolean;
  /** Runs one piece. It must claim the piece before its first `await`. */
  runPiece(thread: Thread, threadIndex: number): Promise<void>;
}

interface Entry {
  work: Work;
  piecesStarted: number;
  piecesRunning: number;
  settle(error?: unknown): void;
}

/**
 * Gives each thread one piece at a time, so nothing ever queues behind more than one piece. Work that someone waits
 * for goes before background work, and then the work that has had the fewest turns, so small jobs overtake large ones.
 */
export class Scheduler {
  private readonly entries = new Set<Entry>();
  private readonly busy: boolean[];
  private closed = false;

  constructor(private readonly threads: readonly Thread[]) {
    this.busy = threads.map(() => false);
  }

  /** Resolves when every piece is done. After a failure or an abort, no further piece starts. */
  submit(work: Work, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.closed) throw closedError();
      const abort = (): void => entry.settle(signal?.reason);
      const entry: Entry = {
        work,
        piecesStarted: 0,
        piecesRunning: 0,
        settle: (error) => {
          this.entries.delete(entry);
          signal?.removeEventListener('abort', abort);
          if (error === undefined) resolve();
          else reject(error);
        },
      };
      signal?.addEventListener('abort', abort);
      this.entries.add(entry);
      this.dispatch();
    });
  }

  /** Runs one job as a single piece. */
  async run<Result>(job: (thread: Thread) => Promise<Result>): Promise<Result> {
    let result: Result | undefined;
    const work = {
      background: false,
      waiting: true,
      async runPiece(thread: Thread): Promise<void> {
        work.waiting = false;
        result = await job(thread);
      },
    };
    await this.submit(work);
    return result as Result;
  }

  close(): void {
    this.closed = true;
    for (const entry of this.entries) entry.settle(closedError());
  }

  private next(): Entry | undefined {
    let best: Entry | undefined;
    for (const entry of this.entries) {
      if (!entry.work.waiting) continue;
      // Nothing later can rank higher, and a caller may queue thousands of single jobs.
      if (!entry.work.background && entry.piecesStarted === 0) return entry;
      const order =
        best &&
        (Number(entry.work.background) - Number(best.work.background) || entry.piecesStarted - best.piecesStarted);
      if (order === undefined || order < 0) best = entry;
    }
    return best;
  }

  private dispatch(): void {
    // The lowest free thread is taken first, so that a quiet server starts only one.
    for (let index = this.busy.indexOf(false); index >= 0; index = this.busy.indexOf(false)) {
      const entry = this.next();
      if (!entry) return;
      void this.runPiece(entry, index);
    }
  }

  private async runPiece(entry: Entry, index: number): Promise<void> {
    this.busy[index] = true;
    entry.piecesStarted++;
    entry.piecesRunning++;
    try {
      await entry.work.runPiece(this.threads[index], index);
      if (--entry.piecesRunning === 0 && !entry.work.waiting) entry.settle();
    } catch (error) {
      entry.settle(error);
    }
    this.busy[index] = false;
    this.dispatch();
  }
}
