import { LessThan } from 'typeorm';
import { sql } from '../../db/sql';
import { rangeFaults, refuse, refuseAny } from '../../engine/faults';
import type { Country } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import { StoredImport, StoredMapping, type ImportKind } from '../../entities/import';
import { MEBIBYTE } from '../../files/limits';
import { overlaid, type Mapping } from '../../files/mapping';
import type { Preview } from '../../files/preview';
import { actingHolder, requireAdministration, requireHolderOrAdministration } from '../access';
import { actorOf } from '../audit/record';
import { decodeBase64 } from '../base64';
import type { Context } from '../context';
import type { Mirror } from '../stations/mirror';
import { findImport } from './find';
import { ALIVE_MS, instantIn, runJob } from './jobs';
import { layoutKeyOf, mappingNamed, mappingOf, type MappingInput } from './mappings';
import { refuseIdleOptions } from './run';
import { Slots } from './slots';
import type { ImportTask } from './task';

/** As base64 it still fits in a GraphQL request. */
export const MAX_INLINE_BYTES = 2 * MEBIBYTE;
export const KEPT_DAYS = 90;
const DAY_MS = 86_400_000;
const slots = new Slots('imports', { inAll: 3, forAParty: 2 });

export interface ImportRequest extends MappingInput {
  kind?: ImportKind | null;
  holderId?: string | null;
  dryRun?: boolean | null;
  fileName?: string | null;
  /** The name of one that the holder has saved. What the request says itself comes before it. */
  mapping?: string | null;
  mirror?: Mirror | null;
}

type Receive = () => Promise<Uint8Array> | Uint8Array;

async function taskOf(
  context: Context,
  request: ImportRequest,
): Promise<Omit<ImportTask, 'bytes'> & { country: Country }> {
  const { hub, caller } = context;
  const { mirror, mapping: name } = request;
  const kind = request.kind ?? 'CELLS';
  requireHolderOrAdministration(caller);
  if (kind === 'LICENCES') requireAdministration(caller, 'import licences');
  refuseAny([
    ...textFaults('fileName', request.fileName, 'name'),
    ...rangeFaults(['mirror', 'maxRemovals'], mirror?.maxRemovals, {
      min: 0,
      max: Number.MAX_SAFE_INTEGER,
      whole: true,
    }),
  ]);
  const own = mappingOf(request);
  const named = (request.holderId ?? caller.holderId) !== null;
  const holder = named ? actingHolder(caller, await context.register(), request.holderId) : null;
  const reading = name == null ? own : overlaid((await mappingNamed(hub, holder, name, 'mapping')).mapping, own);
  refuseIdleOptions({ kind, holder, reading, mirror }, (option) => (option === 'holder' ? 'holderId' : option));
  const country = caller.country as Country;
  return { hub, actor: actorOf(caller), kind, holder, country, reading, mirror, dryRun: request.dryRun ?? false };
}

export interface ImportPreview extends Preview {
  /** The same for files with the same sheets and headers. */
  layoutKey: string;
  /** The holder's newest mapping that was saved for that key. It is offered, and has not been used. */
  savedMapping: (Mapping & { name: string }) | null;
}

/** How the top of a file would be read. It stores nothing, so the columns that are not read are seen by the sender alone. */
export async function previewImport(
  context: Context,
  request: ImportRequest,
  receive: Receive,
): Promise<ImportPreview> {
  const { hub, kind, holder, reading } = await taskOf(context, request);
  const free = slots.take(context);
  try {
    const preview = await hub.pool.readFile('preview', await receive(), { ...reading, kind });
    const layoutKey = layoutKeyOf(preview.sheets);
    const saved =
      holder &&
      (await context.reader.row(
        StoredMapping,
        sql`t.holder_id = ${holder.id} AND t.kind = ${kind} AND t.layout_key = ${layoutKey} ORDER BY t.saved_at DESC, t.id DESC`,
      ));
    return { ...preview, layoutKey, savedMapping: saved && { name: saved.name, ...saved.mapping } };
  } finally {
    free();
  }
}

/** Calls `receive` only once the caller may import and there is room, so a refused file is never held in memory. */
export async function startImport(
  context: Context,
  request: ImportRequest,
  receive: Receive,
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
