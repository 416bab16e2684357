import { In } from 'typeorm';
import { batchesOf, sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { InputError, refuse, refuseAny } from '../../engine/faults';
import { textFaults } from '../../engine/validate';
import { StoredExposure } from '../../entities/exposure';
import { newId } from '../../entities/ids';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { readMsi } from '../../files/msi';
import { actingHolder, requireHolderOrAdministration } from '../access';
import { engineCell, patternDigestOf, shapeOf } from '../cells/cells';
import type { Context } from '../context';
import { requireRow } from '../paging';
import { ownedBy } from '../visibility';

/** The cells that name a replaced pattern are other cells now: they lose their exposures, and any cover. */
async function reshapeCells(tx: Transaction, pattern: StoredPattern): Promise<void> {
  const cells = await tx.rows(StoredCell, sql`t.pattern_id = ${pattern.id}`);
  for (const batch of batchesOf(cells)) {
    const stations = await tx.rows(Station, sql`t.id IN ${batch.map(({ stationId }) => stationId)}`);
    for (const cell of batch) {
      const station = stations.find(({ id }) => id === cell.stationId) as Station;
      await tx.update(StoredCell, { id: cell.id }, { shape: shapeOf(station, engineCell(cell, pattern.cuts)) });
    }
    await tx.delete(StoredExposure, { cellId: In(batch.map(({ id }) => id)) });
  }
}

function parsePattern(msi: string): ReturnType<typeof readMsi> {
  try {
    return readMsi(Buffer.from(msi));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.faults.map((each) => ({ ...each, field: ['msi'] })));
    throw error;
  }
}

/** Creates the holder's pattern of that name, or replaces it. */
export async function saveAntennaPattern(
  context: Context,
  input: { holderId?: string | null; name?: string | null; msi: string },
): Promise<StoredPattern> {
  const holder = actingHolder(context.caller, await context.register(), input.holderId);
  const file = parsePattern(input.msi);
  const name = input.name ?? file.name ?? refuse('name', 'The file has no NAME, so give one.');
  refuseAny(textFaults('name', name, 'name'));
  const saved = await context.write(async (tx) => {
    const old = await tx.row(StoredPattern, sql`t.holder_id = ${holder.id} AND t.name = ${name}`);
    const content = { gainDbi: file.gainDbi, cuts: file.pattern };
    const pattern = {
      id: old?.id ?? newId('AntennaPattern'),
      holderId: holder.id,
      country: holder.country,
      name,
      ...content,
    };
    await (old ? tx.update(StoredPattern, { id: old.id }, content) : tx.insert(StoredPattern, [pattern]));
    if (old && patternDigestOf(old.cuts) !== patternDigestOf(pattern.cuts)) await reshapeCells(tx, pattern);
    return pattern;
  });
  context.hub.hints.emit('exposuresMissing');
  return saved;
}

export function deleteAntennaPattern(context: Context, { patternId }: { patternId: string }): Promise<string> {
  requireHolderOrAdministration(context.caller);
  return context.write(async (tx) => {
    const { id } = await requireRow(tx, StoredPattern, ownedBy(context.caller), {
      id: patternId,
      field: 'patternId',
      what: 'pattern',
    });
    const cells = await tx.count(StoredCell, sql`t.pattern_id = ${id}`);
    if (cells > 0) refuse('patternId', `It is named by ${cells} cell${cells === 1 ? '' : 's'}.`, 'WRONG_STATE');
    await tx.delete(StoredPattern, { id });
    return id;
  });
}
