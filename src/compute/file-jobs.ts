import type { previewFile } from '../files/preview';
import type { readCells } from '../files/read-cells';
import type { readLicences, readMeasurements, readUses } from '../files/read-tables';
import type { writeCells } from '../files/write-cells';

export interface FileReaders {
  cells: typeof readCells;
  preview: typeof previewFile;
  uses: typeof readUses;
  licences: typeof readLicences;
  measurements: typeof readMeasurements;
}

export type FileKind = keyof FileReaders;
export type WriteCells = typeof writeCells;

export interface WriteRequest {
  format: Parameters<WriteCells>[0];
  rows: Parameters<WriteCells>[1];
  context: Parameters<WriteCells>[2];
}

/** `input` and the result are written by `writeInPieces`. */
export type FileJob =
  { kind: FileKind; bytes: Uint8Array; input: Uint8Array } | { kind: 'writeCells'; input: Uint8Array };
