// The interfaces `Carrier` and `Cell` list a cell's fields. These are the only functions that copy them one by one.
import type { Carrier, Cell, EveryField } from './types';

/** With null for what is not stated, as a table stores it. */
type Stated<T> = { [Field in keyof T]-?: T[Field] };

/** All of a cell but its antenna. */
export type CellSettings = Omit<Cell, 'antenna'>;

/** The carrier of a cell, a use or an input, and nothing else of it. */
export function carrierOf({ technology, centreMHz, bandwidthMHz, frame, ssbMHz }: Carrier): Stated<Carrier> {
  return { technology, centreMHz, bandwidthMHz, frame: frame ?? null, ssbMHz: ssbMHz ?? null };
}

export function settingsOf(cell: CellSettings): Stated<CellSettings> {
  const { technology, centreMHz, bandwidthMHz, erpDbw } = cell;
  const { frame = null, ssbMHz = null, pci = null, scramblingCode = null } = cell;
  return { technology, centreMHz, bandwidthMHz, frame, ssbMHz, erpDbw, pci, scramblingCode };
}

/** Plain data, with nothing that a cell does not have. */
export function plainCell(cell: CellSettings, antenna: Cell['antenna']): EveryField<Cell> {
  return Object.assign(settingsOf(cell), { antenna });
}
