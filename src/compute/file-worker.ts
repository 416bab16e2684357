/* eslint-disable @typescript-eslint/no-require-imports -- a job loads only the reader or writer that it needs */
import type { FileJob, FileKind, WriteRequest } from './file-jobs';
import { outcomeOf, type Outcome } from './outcome';
import { readInPieces, writeInPieces } from './pieces';

function readerOf(kind: FileKind): (bytes: Buffer, options: never) => unknown {
  if (kind === 'cells') return (require('../files/read-cells') as typeof import('../files/read-cells')).readCells;
  if (kind === 'preview') return (require('../files/preview') as typeof import('../files/preview')).previewFile;
  const tables = require('../files/read-tables') as typeof import('../files/read-tables');
  return { uses: tables.readUses, licences: tables.readLicences, measurements: tables.readMeasurements }[kind];
}

async function perform(job: FileJob): Promise<unknown> {
  const input = await readInPieces(job.input);
  if (job.kind === 'writeCells') {
    const { writeCells } = require('../files/write-cells') as typeof import('../files/write-cells');
    const { format, rows, context } = input as WriteRequest;
    return writeCells(format, rows, context);
  }
  // Copied, because some parsers refuse shared memory.
  return readerOf(job.kind)(Buffer.from(job.bytes), input as never);
}

export default async function run(job: FileJob): Promise<Outcome<Uint8Array>> {
  return outcomeOf(async () => writeInPieces(await perform(job)));
}
