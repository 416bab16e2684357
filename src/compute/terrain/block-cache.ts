import { describeBroken } from '../../files/terrain/catalogue';
import { BrokenFileError } from '../../files/terrain/raster';
import { readBlock, type TerrainFile } from '../../files/terrain/terrain-file';

export interface Block {
  /** Empty where the block is broken. */
  heightsM: Float32Array;
  /** Names the file and the cause. */
  fault: string | null;
  /** Set by readers, and cleared by the sweep that looks for a block to drop. */
  used: boolean;
  /** Set when the cache lets go of the heights, which a shortcut to the block must not keep alive. */
  isDropped: boolean;
}

/** One file's blocks that are in memory, by their number. */
export type Shelf = Map<number, Block>;

/** The four samples around a point can lie in four blocks. */
const FEWEST_BLOCKS = 4;
const NO_HEIGHTS = new Float32Array(0);

/** Keeps decoded blocks within a bound. A block that was used since the last sweep gets a second chance. */
export class BlockCache {
  heldBytes = 0;
  private readonly held = new Map<Block, { shelf: Shelf; key: number }>();

  constructor(private readonly maxBytes: number) {}

  load(file: TerrainFile, firstColumn: number, firstRow: number, shelf: Shelf, key: number): Block {
    const block: Block = { heightsM: NO_HEIGHTS, fault: null, used: true, isDropped: false };
    try {
      block.heightsM = readBlock(file, firstColumn, firstRow);
    } catch (error) {
      if (!(error instanceof BrokenFileError)) throw error;
      block.fault = describeBroken(file.name, error.message);
    }
    this.makeRoom(block.heightsM.byteLength);
    this.heldBytes += block.heightsM.byteLength;
    this.held.set(block, { shelf, key });
    shelf.set(key, block);
    return block;
  }

  private makeRoom(bytes: number): void {
    for (const [block, place] of this.held) {
      if (this.heldBytes + bytes <= this.maxBytes || this.held.size < FEWEST_BLOCKS) return;
      this.held.delete(block);
      if (block.used) {
        block.used = false;
        this.held.set(block, place);
      } else {
        place.shelf.delete(place.key);
        this.heldBytes -= block.heightsM.byteLength;
        block.heightsM = NO_HEIGHTS;
        block.isDropped = true;
      }
    }
  }
}
