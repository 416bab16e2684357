import { LessThan } from 'typeorm';
import { refuse, refuseAny, under } from '../../engine/faults';
import type { Country, Technology } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import { StoredImport, type ImportKind } from '../../entities/import';
import { MAX_COLUMNS, MEBIBYTE } from '../../files/limits';
import { parseMapping } from '../../files/parse-mapping';
import { actingHolder, requireAdministration, requireHolderOrAdministration } from '../access';
import { actorOf } from '../audit/record';
import { decodeBase64 } from '../base64';
import type { Context } from '../context';
import { findImport } from './find';
import { ALIVE_MS, instantIn, runJob } from './jobs';
import { refuseIdleOptions } from './run';
import { Slots } from './slots';
import type { ImportTask } from './task';

/** As base64 it still fits in a GraphQL request. */
export const MAX_INLINE_BYTES = 2 * MEBIBYTE;
export const KEPT_DAYS = 90;
const DAY_MS = 86_400_000;
const slots = new Slots('imports', { inAll: 3, forAParty: 2 });

export interface ImportRequest {
  kind?: ImportKind | null;
  holderId?: string | null;
  dryRun?: boolean | null;
  fileName?: string | null;
  crs?: string | null;
  sheet?: string | null;
  sheets?: readonly string[] | null;
  set?: readonly { field: string; value: string }[] | null;
  technology?: Technology | null;
  columns?: readonly { header: string; field: string }[] | null;
}

function refuseBadTexts({ fileName, crs, sheet, columns }: ImportRequest): void {
  if (columns && columns.length > MAX_COLUMNS) refuse('columns', `Must hold at most ${MAX_COLUMNS} columns.`);
  refuseAny([
    ...Object.entries({ fileName, crs, sheet }).flatMap(([field, text]) => textFaults(field, text, 'name')),
    ...(columns ?? []).flatMap(({ header, field }, at) =>
      under(['columns', at], [...textFaults('header', header, 'note'), ...textFaults('field', field, 'name')]),
    ),
  ]);
}

async function taskOf(
  context: Context,
  request: ImportRequest,
): Promise<Omit<ImportTask, 'bytes'> & { country: Country }> {
  const { hub, caller } = context;
  const { crs, sheet, technology } = request;
  const kind = request.kind ?? 'CELLS';
  requireHolderOrAdministration(caller);
  if (kind === 'LICENCES') requireAdministration(caller, 'import licences');
  refuseBadTexts(request);
  const named = (request.holderId ?? caller.holderId) !== null;
  const holder = named ? actingHolder(caller, await context.register(), request.holderId) : null;
  const columns = Object.fromEntries((request.columns ?? []).map(({ header, field }) => [header, field]));
  const set = Object.fromEntries((request.set ?? []).map(({ field, value }) => [field, value]));
  const reading = parseMapping({ crs, sheets: sheet == null ? request.sheets : [sheet], technology, columns, set });
  refuseIdleOptions({ kind, holder, reading }, (option) => (option === 'holder' ? 'holderId' : option));
  return {
    hub,
    actor: actorOf(caller),
    kind,
    holder,
    country: caller.country as Country,
    reading,
    dryRun: request.dryRun ?? false,
  };
}

/** Calls `receive` only once the caller may import and there is room, so a refused file is never held in memory. */
export async function startImport(
  context: Context,
  request: ImportRequest,
  receive: () => Promise<Uint8Array> | Uint8Array,
): Promise<{ id: string; ended: Promise<void> }> {
  const task = await taskOf(context, request);
  const { hub, kind, holder, country, dryRun } = task;
  const free = slots.take(context);
  try {
    const bytes = await receive();
    const row = await context.write(async (tx) => {
      const started: StoredImport = {
        id: newId('Import'),
        holderId: holder?.id ?? null,
        country,
        kind,
        fileName: request.fileName ?? null,
        dryRun,
        state: 'RUNNING',
        startedAt: tx.now,
        finishedAt: null,
        aliveUntil: instantIn(hub, ALIVE_MS),
        progress: { step: 'READING', done: 0, total: 0 },
        report: null,
        faults: [],
      };
      await tx.delete(StoredImport, { startedAt: LessThan(instantIn(hub, -KEPT_DAYS * DAY_MS)) });
      await tx.insert(StoredImport, [started]);
      return started;
    });
    return { id: row.id, ended: runJob(row, { ...task, bytes }).finally(free) };
  } catch (error) {
    free();
    throw error;
  }
}

function decodeInline(text: string): Buffer {
  const bytes = decodeBase64('contentBase64', text);
  if (bytes.length > MAX_INLINE_BYTES)
    refuse(
      'contentBase64',
      `Must hold at most ${MAX_INLINE_BYTES / MEBIBYTE} MiB. Send a larger file to POST /imports.`,
    );
  return bytes;
}

/** Answers when the import has ended. */
export async function importFile(
  context: Context,
  input: ImportRequest & { contentBase64: string },
): Promise<StoredImport | null> {
  const { id, ended } = await startImport(context, input, () => decodeInline(input.contentBase64));
  await ended;
  return findImport(context, id);
}
