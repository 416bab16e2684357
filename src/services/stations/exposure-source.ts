import type { ExposureOptions } from '../../compute/exposure-work';
import { readAhead } from '../../db/read-ahead';
import type { Reader } from '../../db/reader';
import { batchesOf } from '../../db/sql';
import type { Hub } from '../hub';
import type { Situations } from '../register/situations';
import { computeSites, settingKeyOf, settingOf, storedExposures, type KeyedExposure } from '../verdicts/exposures';
import { STATIONS_PER_BATCH, type Revision } from './compare';
import type { PlannedCell } from './plan';

/** What has been computed for cells that are not stored yet, by all that an exposure depends on. */
export type ComputedExposures = Map<string, KeyedExposure>;

type Wanting = Pick<Revision, 'holder' | 'after' | 'twins'>;

/** Finds planned cells' exposures. On terrain, computing one costs far more than all else, so that comes last. */
export class ExposureSource {
  constructor(
    private readonly hub: Hub,
    readonly reader: Reader,
    readonly situations: Situations,
    readonly computed: ComputedExposures = new Map(),
  ) {}

  /** For each cell of each `after`. */
  async exposuresOf(revisions: readonly Wanting[], options: ExposureOptions = {}): Promise<KeyedExposure[][]> {
    const found: (KeyedExposure | undefined)[][] = [];
    for await (const [, stored] of readAhead(batchesOf(revisions, STATIONS_PER_BATCH), (some) => this.lookUp(some))) {
      options.signal?.throwIfAborted();
      found.push(...stored);
    }
    const wanted = revisions.flatMap(({ holder, after }, at) => {
      const cells = after?.cells.filter(({ position }) => !found[at][position]) ?? [];
      if (!after || cells.length === 0) return [];
      const site = { ...after.site, cells: cells.map(({ position }) => after.site.cells[position]) };
      return { holderId: holder.id, site, cells, exposures: found[at] };
    });
    const computed = await computeSites(this.hub, this.situations, wanted, options);
    wanted.forEach(({ cells, exposures }, site) =>
      cells.forEach((cell, at) => this.computed.set(this.keyOf(cell), (exposures[cell.position] = computed[site][at]))),
    );
    return found as KeyedExposure[][];
  }

  private keyOf(cell: PlannedCell): string {
    return `${settingKeyOf(this.hub, settingOf(this.situations, cell.holderId, cell))} ${cell.shape} ${cell.erpDbw}`;
  }

  private async lookUp(revisions: readonly Wanting[]): Promise<(KeyedExposure | undefined)[][]> {
    const alike = revisions.map(({ after, twins }) =>
      (after?.cells ?? []).map(({ shape, erpDbw }, at) =>
        twins[at]?.shape === shape && twins[at].erpDbw === erpDbw ? twins[at] : null,
      ),
    );
    const stored = await storedExposures(
      this.hub,
      this.reader,
      alike.flat().filter((cell) => cell !== null),
      this.situations,
    );
    return revisions.map(({ after }, at) =>
      (after?.cells ?? []).map(
        (cell) => stored.get(alike[at][cell.position]?.id ?? '') ?? this.computed.get(this.keyOf(cell)),
      ),
    );
  }
}
