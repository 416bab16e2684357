import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Transaction } from '../../db/transaction';
import { shippedVersion } from '../../engine/agreement/jurisdiction';
import type { Day } from '../../engine/days';
import type { Country } from '../../engine/types';
import type { ImportCounts, ImportKind, ImportOutcome, ImportProgress, ImportReport } from '../../entities/import';
import type { LicenceHolder } from '../../entities/licences';
import type { AgreementOptions } from '../../files/fields/common';
import type { Mapping } from '../../files/mapping';
import type { KnownPattern } from '../../files/patterns/fit';
import type { FileReport } from '../../files/read-cells';
import type { Actor } from '../audit/record';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import type { Mirror } from '../stations/mirror';

/** Whose records a file may hold. With neither, anyone's: the command line acts for the hub's operator. */
export interface Owner {
  holder: LicenceHolder | null;
  country: Country | null;
}

/** One file to import, from the command line or the API. */
export interface ImportTask extends Owner {
  hub: Hub;
  /** For the audit trail. */
  actor: Actor;
  kind: ImportKind;
  bytes: Uint8Array;
  reading: Mapping;
  /** Also removes the holder's stations that the file lacks. */
  mirror?: Mirror | null;
  dryRun: boolean;
  /** Those that the cells name, and the holder lacks, are stored with them. */
  patterns?: ReadonlyMap<string, KnownPattern>;
  signal?: AbortSignal;
  onProgress?(progress: ImportProgress): void;
  /** Runs last in the transaction that stores the file, which it may still undo by throwing. Never in a dry run. */
  beforeCommit?(tx: Transaction, report: ImportReport): Promise<void>;
}

/** The register and the day, as one step of an import finds them. */
export interface RegisterToday {
  register: Register;
  today: Day;
}

export function agreementOptionsOf({ register: { agreements }, today }: RegisterToday): AgreementOptions {
  return { agreement: shippedVersion(agreements, today), agreements };
}

export function noCounts(): ImportCounts {
  return { created: 0, changed: 0, unchanged: 0, removed: 0 };
}

export function reportOf(
  { format, columns, ignored, notes, doubts }: FileReport,
  outcome: ImportOutcome,
): ImportReport {
  return { format, columns, ignoredColumns: ignored, notes, doubts, ...outcome };
}

/** A file's thread cannot be interrupted, but a server that stops need not wait for it. */
export async function unlessStopped<Value>({ signal }: ImportTask, work: Promise<Value>): Promise<Value> {
  if (signal) await Promise.race([work, signal.aborted || once(signal, 'abort')]);
  signal?.throwIfAborted();
  return work;
}

const CELLS_PER_BATCH = 1000;

/** Hands out stations in batches of few enough cells, and lets other requests in before each. */
export async function* inBatches<Item>(
  items: readonly Item[],
  cellCount: (item: Item) => number,
  signal?: AbortSignal,
): AsyncGenerator<Item[]> {
  for (let from = 0, to = 0; from < items.length; from = to) {
    for (let cells = 0; to < items.length && cells < CELLS_PER_BATCH; to++) cells += cellCount(items[to]);
    await setImmediate();
    signal?.throwIfAborted();
    yield items.slice(from, to);
  }
}
