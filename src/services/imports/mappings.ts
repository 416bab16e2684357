import { allOf, sql } from '../../db/sql';
import { refuse, refuseAny, under } from '../../engine/faults';
import type { Technology } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import { StoredMapping, type ImportKind } from '../../entities/import';
import type { LicenceHolder } from '../../entities/licences';
import { quote } from '../../files/file-error';
import { MAX_COLUMNS, MAX_SHEETS } from '../../files/limits';
import type { Mapping } from '../../files/mapping';
import { checkMapping, parseMapping } from '../../files/parse-mapping';
import { actingHolder, requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import { digestOf } from '../digest';
import type { Hub } from '../hub';
import { findVisible, pageOfRows, requireRow, type Page, type PageArgs } from '../paging';
import { ofHolder, ownedBy } from '../visibility';

export const MAX_MAPPINGS = 100;

/** A mapping as the API takes it. */
export interface MappingInput {
  columns?: readonly { header: string; field: string }[] | null;
  sheet?: string | null;
  sheets?: readonly string[] | null;
  crs?: string | null;
  technology?: Technology | null;
  set?: readonly { field: string; value: string }[] | null;
}

export function mappingOf({ columns, sheet, sheets, crs, technology, set }: MappingInput): Mapping {
  for (const [field, pairs] of Object.entries({ columns, set }))
    if (pairs && pairs.length > MAX_COLUMNS) refuse(field, `Must hold at most ${MAX_COLUMNS} columns.`);
  if (sheets && sheets.length > MAX_SHEETS) refuse('sheets', `Must hold at most ${MAX_SHEETS} sheets.`);
  refuseAny([
    ...Object.entries({ crs, sheet }).flatMap(([field, text]) => textFaults(field, text, 'name')),
    ...(columns ?? []).flatMap(({ header, field }, at) =>
      under(['columns', at], [...textFaults('header', header, 'note'), ...textFaults('field', field, 'name')]),
    ),
  ]);
  return parseMapping({
    columns: Object.fromEntries((columns ?? []).map(({ header, field }) => [header, field])),
    sheets: sheet == null ? sheets : [sheet, ...(sheets ?? [])],
    crs,
    technology,
    set: Object.fromEntries((set ?? []).map(({ field, value }) => [field, value])),
  });
}

/** Tells files with the same sheets and headers from others, without keeping anything of them. */
export function layoutKeyOf(
  sheets: readonly { name: string | null; columns: readonly { header: string }[] }[],
): string {
  return digestOf(sheets.map(({ name, columns }) => [name, columns.map(({ header }) => header).sort()]));
}

export async function mappingNamed(
  hub: Hub,
  holder: LicenceHolder | null,
  name: string,
  field: string,
): Promise<StoredMapping> {
  refuseAny(textFaults(field, name, 'name'));
  if (!holder) refuse(field, 'A saved mapping belongs to a holder, so name the holder.');
  return (
    (await hub.store.reader.row(StoredMapping, sql`t.holder_id = ${holder.id} AND t.name = ${name}`)) ??
    refuse(field, `${holder.name} has no mapping named ${quote(name)}.`, 'NOT_FOUND')
  );
}

/** Creates the holder's mapping of that name, or replaces it. */
export async function saveImportMapping(
  context: Context,
  input: MappingInput & { holderId?: string | null; name: string; kind?: ImportKind | null; layoutKey?: string | null },
): Promise<StoredMapping> {
  const holder = actingHolder(context.caller, await context.register(), input.holderId);
  const [{ name, layoutKey = null }, kind] = [input, input.kind ?? 'CELLS'];
  refuseAny([...textFaults('name', name, 'name'), ...textFaults('layoutKey', layoutKey, 'name')]);
  const mapping = mappingOf(input);
  checkMapping(mapping, kind);
  return context.write(async (tx) => {
    const old = await tx.row(StoredMapping, sql`t.holder_id = ${holder.id} AND t.name = ${name}`);
    if (!old && (await tx.count(StoredMapping, sql`t.holder_id = ${holder.id}`)) >= MAX_MAPPINGS)
      refuse(
        'name',
        `${holder.name} has ${MAX_MAPPINGS} mappings, which is the limit. Delete one first.`,
        'WRONG_STATE',
      );
    const content = { kind, mapping, layoutKey, savedAt: tx.now };
    const saved = {
      id: old?.id ?? newId('ImportMapping'),
      holderId: holder.id,
      country: holder.country,
      name,
      ...content,
    };
    await (old ? tx.update(StoredMapping, { id: old.id }, content) : tx.insert(StoredMapping, [saved]));
    return saved;
  });
}

export function deleteImportMapping(context: Context, { mappingId }: { mappingId: string }): Promise<string> {
  requireHolderOrAdministration(context.caller);
  return context.write(async (tx) => {
    const { id } = await requireRow(tx, StoredMapping, ownedBy(context.caller), {
      id: mappingId,
      field: 'mappingId',
      what: 'mapping',
    });
    await tx.delete(StoredMapping, { id });
    return id;
  });
}

export function findMapping(context: Context, id: string): Promise<StoredMapping | null> {
  return findVisible(context, StoredMapping, ownedBy(context.caller), id);
}

export function listMappings(
  context: Context,
  holderId: string | null | undefined,
  args: PageArgs,
): Promise<Page<StoredMapping>> {
  const where = allOf(ownedBy(context.caller), ofHolder(holderId));
  return pageOfRows(context, { type: 'ImportMapping', entity: StoredMapping, where }, args);
}
