import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { InputError, refuse, refuseAny } from '../../engine/faults';
import { textFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { readPattern } from '../../files/patterns/read';
import { actingHolder, requireHolderOrAdministration } from '../access';
import { patternDigestOf } from '../cells/cells';
import { cutsOfCells, readCellsOf } from '../cells/find';
import type { Context } from '../context';
import { requireRow } from '../paging';
import { ownedBy } from '../visibility';
import { planOfStored } from './compare';
import { storeRevisions } from './store';

/** The cells that name a pattern are other cells once it is replaced, so their stations get a new version. */
async function reshapeStations(
  { hub, caller }: Context,
  tx: Transaction,
  holder: LicenceHolder,
  pattern: StoredPattern,
): Promise<void> {
  const stations = await tx.rows(Station, sql`t.id IN (SELECT station_id FROM cell WHERE pattern_id = ${pattern.id})`);
  const cellsOfStations = await readCellsOf(
    tx,
    stations.map(({ id }) => id),
  );
  const cuts = new Map(await cutsOfCells(tx, cellsOfStations.flat())).set(pattern.id, pattern.cuts);
  const revisions = stations.map((station, at) => {
    const cells = cellsOfStations[at];
    return {
      holder,
      given: null,
      before: { station, cells },
      after: planOfStored(holder, station, cells, cuts),
      twins: cells,
    };
  });
  await storeRevisions(hub, tx, revisions, caller);
}

function parsePattern({ msi, name }: { msi: string; name?: string | null }): ReturnType<typeof readPattern> {
  try {
    return readPattern(Buffer.from(msi), name);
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
  const file = parsePattern(input);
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
    // First, so that the history gets the pattern as it was.
    if (old && patternDigestOf(old.cuts) !== patternDigestOf(pattern.cuts))
      await reshapeStations(context, tx, holder, pattern);
    await (old ? tx.update(StoredPattern, { id: old.id }, content) : tx.insert(StoredPattern, [pattern]));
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
