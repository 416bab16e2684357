import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { exposureSettingOf, isOutsideScope, notInForceMessage } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import { selectLimits } from '../../engine/agreement/limits';
import { judge } from '../../engine/agreement/verdict';
import { isValidOn } from '../../engine/days';
import { fault, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import { isLicensedFrom } from '../../engine/licence';
import { describeCarrier, spanOf } from '../../engine/spectrum';
import { CellCover } from '../../entities/cell-cover';
import { typeOfId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { CellCopy } from '../../entities/procedure/cell-copy';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { groupedBy, type Batch, type Context } from '../context';
import { decodeCursor, encodeCursor, findVisible, pageSize, type Page, type PageArgs } from '../paging';
import { engineCell, shapeOf } from '../cells/cells';
import { situationOn, type Situation } from '../verdicts/situation';
import type { HubVerdict } from '../verdicts/verdicts';
import { ownedBy } from '../visibility';

export const MAX_COPIED_CELLS = 1000;

type Unjudged = Omit<CellCopy, 'sourceId' | 'verdict'>;
export type NewCopy = Omit<CellCopy, 'sourceId'>;

async function situationToday(context: Context): Promise<Situation> {
  if (!(await context.register()).findAgreement(context.today))
    refuse([], notInForceMessage(context.today), 'WRONG_STATE');
  return situationOn(context);
}

async function byId<Row extends { id: string }>(
  reader: Reader,
  entity: new () => Row,
  ids: readonly string[],
): Promise<Map<string, Row>> {
  const rows = await reader.rowsIn(entity, [...new Set(ids)], (some) => sql`t.id IN ${some}`);
  return new Map(rows.map((row) => [row.id, row]));
}

function cellFaults(cell: StoredCell | undefined, holder: LicenceHolder, situation: Situation): Fault[] {
  const { agreement, register, on } = situation;
  if (cell?.holderId !== holder.id) return [fault([], `${holder.name} has no such cell.`, 'NOT_FOUND')];
  if (isOutsideScope(agreement, cell))
    return [fault([], `${describeCarrier(cell)} is outside this agreement (${agreement.outsideScope.clause}).`)];
  return isLicensedFrom(spanOf(cell), register.blocksOf(holder.id), on)
    ? []
    : [fault([], `${describeCarrier(cell)} is no longer inside the holder's blocks.`, 'OUTSIDE_LICENCE')];
}

/** Copies some of a holder's cells as they are at one moment, in the order given. */
export async function copyCells(context: Context, holder: LicenceHolder, ids: readonly string[]): Promise<Unjudged[]> {
  if (ids.length < 1 || ids.length > MAX_COPIED_CELLS)
    refuse('cellIds', `Must name from 1 to ${MAX_COPIED_CELLS} cells, not ${ids.length}.`);
  const situation = await situationToday(context);
  return context.hub.store.snapshot(async (reader) => {
    const found = await byId(reader, StoredCell, ids.filter(typeOfId));
    const faultsOf = (id: string, at: number): Fault[] =>
      ids.indexOf(id) < at ? [fault([], 'Is given twice.')] : cellFaults(found.get(id), holder, situation);
    refuseAny(ids.flatMap((id, at) => under(['cellIds', at], faultsOf(id, at))));
    const cells = ids.map((id) => found.get(id) as StoredCell);
    const stations = await byId(
      reader,
      Station,
      cells.map(({ stationId }) => stationId),
    );
    const patterns = await byId(
      reader,
      StoredPattern,
      cells.flatMap(({ patternId }) => patternId ?? []),
    );
    return cells.map((stored, at) => {
      const { name: stationName, latitude, longitude } = stations.get(stored.stationId) as Station;
      const cell = engineCell(stored, patterns.get(stored.patternId ?? '')?.cuts);
      return {
        number: at + 1,
        cellId: stored.id,
        shape: shapeOf({ latitude, longitude }, cell),
        stationName,
        name: stored.name,
        latitude,
        longitude,
        patternName: stored.antenna.patternName ?? null,
        cell,
      };
    });
  });
}

/**
 * Gives each copy today's verdict. It is slow, so call it before a write. `annexOnly` is for a competitor's eyes: it
 * leaves out the holder's cases and its arrangements with others.
 */
export async function judgeCopies(
  context: Context,
  holder: LicenceHolder,
  copies: readonly Unjudged[],
  { annexOnly }: { annexOnly: boolean },
): Promise<NewCopy[]> {
  const situation = await situationToday(context);
  const { agreement, on } = situation;
  const { country } = holder;
  const exposures = await context.hub.pool.exposures(
    copies.map(({ latitude, longitude, cell }) => ({ country, location: { latitude, longitude }, cells: [cell] })),
    exposureSettingOf(agreement),
  );
  const ids = copies.map(({ cellId }) => cellId);
  const covers = await context.reader.rowsIn(
    CellCover,
    annexOnly ? [] : ids,
    (some) => sql`t.cell_id IN ${some} ORDER BY t.source_id`,
  );
  const coversOfCells = groupedBy(ids, covers, ({ cellId }) => cellId);
  return copies.map((copy, at) => {
    const { cell, shape } = copy;
    const holding = coversOfCells[at].filter(
      (cover) => cover.shape === shape && cell.erpDbw <= cover.maxErpDbw && isValidOn(cover, on),
    );
    const idsOf = (kind: CellCover['kind']): string[] =>
      holding.filter((cover) => cover.kind === kind).map(({ sourceId }) => sourceId);
    const { neighbourUses, arrangements } = situation.against(holder.id, idsOf('ARRANGEMENT'));
    const limits = selectLimits({
      agreement,
      carrier: cell,
      codeClass: codeClassOf(agreement, country, cell),
      neighbourUses,
      arrangements: annexOnly ? [] : arrangements,
    });
    const [exposure] = exposures[at];
    return { ...copy, verdict: judge({ agreement, on, cell, exposure, limits, coveringCaseId: idsOf('CASE').at(-1) }) };
  });
}

export function readCopies(reader: Reader, sourceId: string): Promise<CellCopy[]> {
  return reader.rows(CellCopy, sql`t.source_id = ${sourceId} ORDER BY t.number`);
}

export async function pageOfCopies(
  context: Context,
  source: { id: string; cellCount: number },
  args: PageArgs,
): Promise<Page<CellCopy>> {
  const isPosition = (position: string): boolean => /^copy_\d{1,6}$/.test(position);
  const after = args.after == null ? 0 : Number(decodeCursor(args.after, isPosition).slice('copy_'.length));
  const last = after + pageSize(args);
  const batch: Batch<string, CellCopy[]> = async ({ reader }, ids) => {
    const onPage = sql`t.number > ${after} AND t.number <= ${last} ORDER BY t.number`;
    const copies = await reader.rowsIn(CellCopy, ids, (some) => sql`t.source_id IN ${some} AND ${onPage}`);
    return groupedBy(ids, copies, ({ sourceId }) => sourceId);
  };
  const nodes = await context.load(batch, source.id, `copies ${after} ${last}`);
  return {
    nodes,
    cursors: nodes.map(({ number }) => encodeCursor(`copy_${number}`)),
    hasNextPage: last < source.cellCount,
    count: () => source.cellCount,
  };
}

/** With the version that it was judged under, and with nothing to compute from. */
export async function verdictOfCopy(context: Context, { verdict }: CellCopy): Promise<HubVerdict> {
  const register = await context.register();
  const { title, validFrom } = verdict.agreement;
  const agreement = register.agreements.findLast((each) => each.validFrom === validFrom && each.title === title);
  return { ...verdict, agreement: agreement ?? register.nearestAgreement(verdict.on) };
}

/** Null for the other side, and once the cell is deleted. */
export function liveCellOf(context: Context, { cellId }: CellCopy): Promise<StoredCell | null> {
  return findVisible(context, StoredCell, ownedBy(context.caller), cellId);
}

export async function matchesLiveCell(context: Context, copy: CellCopy): Promise<boolean | null> {
  const live = await liveCellOf(context, copy);
  return live && live.shape === copy.shape && live.erpDbw <= copy.cell.erpDbw;
}

/** Holds back a refusal until the value is asked for, so that a retry gets its first result even if a cell has gone. */
export async function prepared<Value>(work: Promise<Value>): Promise<() => Promise<Value>> {
  await Promise.allSettled([work]);
  return () => work;
}
