import { availableParallelism } from 'node:os';
import type { fieldAlongLine, fieldsAtPoints, pathDetail } from '../engine/detail';
import { rangeFaults, refuseAny } from '../engine/faults';
import type { Remedy, RemedyQuery } from '../engine/remedies/remedies';
import type { Exposure, ExposureSetting, Location, Site } from '../engine/types';
import { readCatalogue, type Catalogue } from '../files/terrain/catalogue';
import { terrainCredits } from '../files/terrain/credit';
import { ExposureOptions, ExposureWork } from './exposure-work';
import { FileKind, type FileJob, type FileReaders, type WriteCells, type WriteRequest } from './file-jobs';
import type { ComputeJob, ComputeWorkerData, ReceivingPoints } from './jobs';
import { readInPieces, toShared, writeInPieces } from './pieces';
import { placeOrder } from './place-order';
import { Scheduler, type Work } from './scheduler';
import { PoolSettings, SettingTable } from './setting-table';
import { checkCacheMb, defaultCacheMb } from './terrain/open';
import { Thread, workerFile } from './thread';

export type { ExposureOptions, FileKind, PoolSettings };

export const MAX_THREADS = 256;
/** Each thread has its own geography and caches, so more would cost more memory than most users expect. */
const MOST_THREADS_BY_DEFAULT = 4;
/** After a file this large the file thread is ended, which gives its heap back at once. */
const LARGE_FILE_BYTES = 4 << 20;
/** A file of this size has cells enough to keep every thread busy. */
const BUSY_FILE_BYTES = 100_000;

export interface PoolOptions {
  terrainDirectory?: string | null;
  threads?: number;
  /** For each thread. */
  terrainCacheMb?: number;
}

/** Runs all that is too slow for the main thread. Threads start when they are first needed. */
export class ComputePool {
  readonly terrainFingerprint: string | null;
  /** About the terrain files. */
  readonly warnings: string[];
  /** What the terrain files' licences ask to be shown with results. */
  readonly terrainCredits: string[];
  private readonly threads: Thread[];
  // A remedy search takes long but pauses, so each thread may hold one beside its short job.
  private readonly shortJobs: Scheduler;
  private readonly remedySearches: Scheduler;
  // Reading a file cannot pause, so it has a thread of its own.
  private readonly fileThread = new Thread({ filename: workerFile('file-worker'), workerData: {} });
  private readonly fileJobs = new Scheduler([this.fileThread]);

  private constructor(catalogue: Catalogue | null, threads: number, cacheMb: number) {
    this.terrainFingerprint = catalogue?.fingerprint ?? null;
    this.warnings = catalogue?.warnings ?? [];
    this.terrainCredits = terrainCredits(catalogue?.files ?? []);
    const workerData: ComputeWorkerData = { catalogue, cacheMb };
    this.threads = Array.from(
      { length: threads },
      () => new Thread({ filename: workerFile('compute-worker'), workerData }),
    );
    this.shortJobs = new Scheduler(this.threads);
    this.remedySearches = new Scheduler(this.threads);
  }

  static async open({
    terrainDirectory = null,
    threads = Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT),
    terrainCacheMb = defaultCacheMb(threads),
  }: PoolOptions = {}): Promise<ComputePool> {
    refuseAny(rangeFaults('threads', threads, { min: 1, max: MAX_THREADS, whole: true }));
    checkCacheMb(terrainCacheMb);
    return new ComputePool(
      terrainDirectory === null ? null : await readCatalogue(terrainDirectory),
      threads,
      terrainCacheMb,
    );
  }

  /** Starts so many threads, or all, and has them load the geography, for a caller that has other work to do first. */
  warmUp(count = this.threads.length): void {
    // Whatever fails here fails again in the first real job, which reports it.
    for (const thread of this.threads.slice(0, count))
      thread.run({ kind: 'warmUp' } satisfies ComputeJob).catch(() => {});
  }

  warmUpFor(fileBytes: number): void {
    this.warmUp(fileBytes >= BUSY_FILE_BYTES ? this.threads.length : 1);
  }

  /** For each site, an exposure for each of its cells, in the order given. An abort rejects with the signal's reason. */
  async exposures(
    sites: readonly Site[],
    settings: PoolSettings,
    options: ExposureOptions = {},
  ): Promise<Exposure[][]> {
    options.signal?.throwIfAborted();
    if (sites.length === 0) return [];
    const work = new ExposureWork(sites, await placeOrder(sites), new SettingTable(settings), options);
    await this.shortJobs.submit(work, options.signal);
    return work.results;
  }

  remedies(query: RemedyQuery): Promise<Remedy[]> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the code is large, and most runs never need it
    const { remediesJob } = require('./remedy-jobs') as typeof import('./remedy-jobs');
    return this.remedySearches.run((thread) => thread.run(remediesJob(query)));
  }

  /** For work whose pieces take long but pause, as those of a remedy plan do. */
  longWork(work: Work, signal?: AbortSignal): Promise<void> {
    return this.remedySearches.submit(work, signal);
  }

  pathDetail(site: Site, setting: ExposureSetting, to: Location): Promise<ReturnType<typeof pathDetail>> {
    return this.compute({ kind: 'pathDetail', settingJson: JSON.stringify(setting), site, to });
  }

  fieldAlongLine(site: Site, setting: ExposureSetting, lineKm: number): Promise<ReturnType<typeof fieldAlongLine>> {
    return this.compute({ kind: 'fieldAlongLine', settingJson: JSON.stringify(setting), site, lineKm });
  }

  fieldsAtPoints(
    site: Site,
    setting: ExposureSetting,
    points: ReceivingPoints,
  ): Promise<ReturnType<typeof fieldsAtPoints>> {
    return this.compute({ kind: 'fieldsAtPoints', settingJson: JSON.stringify(setting), site, points });
  }

  /** The options are cloned, so they can hold no function. */
  async readFile<Kind extends FileKind>(
    kind: Kind,
    bytes: Uint8Array,
    options: Parameters<FileReaders[Kind]>[1],
  ): Promise<Awaited<ReturnType<FileReaders[Kind]>>> {
    const job: FileJob = { kind, bytes: await toShared(bytes), input: await writeInPieces(options) };
    return (await this.handleFile(job, bytes.length)) as Awaited<ReturnType<FileReaders[Kind]>>;
  }

  async writeCells(
    format: WriteRequest['format'],
    rows: WriteRequest['rows'],
    context: WriteRequest['context'],
  ): Promise<Awaited<ReturnType<WriteCells>>> {
    const input = await writeInPieces({ format, rows, context } satisfies WriteRequest);
    return (await this.handleFile({ kind: 'writeCells', input }, input.length)) as Awaited<ReturnType<WriteCells>>;
  }

  /** Jobs that are not done are rejected. */
  async close(): Promise<void> {
    for (const scheduler of [this.shortJobs, this.remedySearches, this.fileJobs]) scheduler.close();
    await Promise.all([...this.threads, this.fileThread].map((thread) => thread.close()));
  }

  private compute<Result>(job: ComputeJob): Promise<Result> {
    return this.shortJobs.run((thread) => thread.run<Result>(job));
  }

  private async handleFile(job: FileJob, bytes: number): Promise<unknown> {
    const result = await this.fileJobs.run(async (thread) => {
      try {
        return await thread.run<Uint8Array>(job);
      } finally {
        if (bytes > LARGE_FILE_BYTES) await thread.rest();
      }
    });
    return readInPieces(result);
  }
}
