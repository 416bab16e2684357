import type { Exposure, Site } from '../engine/types';
import type { ExposureBatch, ExposuresJob } from './jobs';
import { unpackExposures } from './packed-exposures';
import type { Work } from './scheduler';
import type { SettingTable } from './setting-table';
import type { Thread } from './thread';

const FIRST_BATCH_SITES = 8;
/** Copying this many to a thread holds up the main one for a millisecond or two. */
const MAX_BATCH_CELLS = 600;
/** What a worker does not reach is copied again, so a batch is only a little larger than what it last did. */
const GROWTH = 1.2;

export interface ExposureOptions {
  onProgress?(doneCells: number, totalCells: number): void;
  signal?: AbortSignal;
  /** Gives way to all other jobs. */
  background?: boolean;
}

/** A thread's share of the sorted sites. It works from `from`, and other threads may lower `to`. */
interface Stretch {
  from: number;
  to: number;
  batchSites: number;
}

/**
 * Many sites, shared out in batches. Each thread works along a stretch of its own, and when that is done takes half of
 * the longest. A worker stops at a time limit, and what it did not reach is sent again.
 */
export class ExposureWork implements Work {
  readonly background: boolean;
  readonly results: Exposure[][];
  private readonly stretches: Stretch[];
  private readonly totalCells: number;
  private doneCells = 0;
  private failed = false;

  constructor(
    private readonly sites: readonly Site[],
    private readonly order: Float64Array,
    private readonly settings: SettingTable,
    private readonly options: ExposureOptions,
  ) {
    this.background = options.background ?? false;
    this.results = new Array<Exposure[]>(sites.length);
    this.stretches = [{ from: 0, to: sites.length, batchSites: FIRST_BATCH_SITES }];
    this.totalCells = sites.reduce((sum, site) => sum + site.cells.length, 0);
  }

  get waiting(): boolean {
    return this.stretches.some(({ from, to }) => from < to);
  }

  async runPiece(thread: Thread, threadIndex: number): Promise<void> {
    const stretch = this.stretchFor(threadIndex);
    const start = stretch.from;
    const sites: ExposuresJob['sites'] = [];
    for (let cells = 0; stretch.from < stretch.to && sites.length < stretch.batchSites && cells < MAX_BATCH_CELLS;) {
      const index = this.order[stretch.from++];
      const site = this.sites[index];
      // Cloning keeps shared objects shared, so a pattern crosses once however many cells have it.
      sites.push({
        country: site.country,
        location: site.location,
        cells: site.cells,
        settings: this.settings.placesAt(index),
      });
      cells += site.cells.length;
    }
    const job: ExposuresJob = { kind: 'exposures', settingsJson: this.settings.texts, sites };
    const batch = await thread.run<ExposureBatch>(job).catch((error: unknown) => {
      this.failed = true;
      throw error;
    });
    stretch.from = start + batch.doneSites;
    stretch.batchSites = Math.ceil(batch.doneSites * GROWTH);
    this.keep(start, batch);
  }

  private keep(start: number, batch: ExposureBatch): void {
    const exposures = unpackExposures(batch);
    for (let at = 0, taken = 0; at < batch.doneSites; at++) {
      const index = this.order[start + at];
      this.results[index] = exposures.slice(taken, (taken += this.sites[index].cells.length));
    }
    this.doneCells += exposures.length;
    if (!this.failed && !this.options.signal?.aborted) this.options.onProgress?.(this.doneCells, this.totalCells);
  }

  private stretchFor(threadIndex: number): Stretch {
    while (this.stretches.length <= threadIndex) this.stretches.push({ from: 0, to: 0, batchSites: FIRST_BATCH_SITES });
    const own = this.stretches[threadIndex];
    if (own.from < own.to) return own;
    const longest = this.stretches.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
    own.to = longest.to;
    own.from = longest.to = Math.floor((longest.from + longest.to) / 2);
    return own;
  }
}
