import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { notInForceMessage, SHIPPED_NAME } from '../../engine/agreement/agreement';
import { judge, verdictOf } from '../../engine/agreement/judge';
import { isPass, type Verdict } from '../../engine/agreement/verdict-types';
import { fault, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import { isLicensedFrom } from '../../engine/licence';
import { describeCarrier, spanOf } from '../../engine/spectrum';
import type { Carrier, Exposure, ExposureSetting } from '../../engine/types';
import { typeOfId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { CellCopy } from '../../entities/procedure/cell-copy';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { engineCell, shapeOf } from '../cells/cells';
import { groupedBy, type Context } from '../context';
import { Situations, situationsOn } from '../register/situations';
import { turningDays } from '../register/turning-days';
import { coversOfCells } from '../verdicts/covers';
import { computeSites, settingOf } from '../verdicts/exposures';

export const MAX_COPIED_CELLS = 1000;

export type UnjudgedCopy = Omit<CellCopy, 'sourceId' | 'verdict'>;
export type NewCopy = Omit<CellCopy, 'sourceId'>;

async function situationsForCopies(context: Context): Promise<Situations> {
  if ((await context.register()).agreementsInForce(context.today).length === 0)
    refuse([], notInForceMessage(context.today), 'WRONG_STATE');
  return situationsOn(context);
}

async function byId<Row extends { id: string }>(
  reader: Reader,
  entity: new () => Row,
  ids: readonly string[],
): Promise<Map<string, Row>> {
  const rows = await reader.rowsIn(entity, [...new Set(ids)], (some) => sql`t.id IN ${some}`);
  return new Map(rows.map((row) => [row.id, row]));
}

function ungovernedFaults({ register, on }: Situations, cell: Carrier): Fault[] {
  const { kind, agreement } = register.jurisdiction(cell, on);
  if (kind === 'GOVERNED') return [];
  if (kind === 'NOT_IN_FORCE') return [fault([], notInForceMessage(on), 'WRONG_STATE')];
  const why =
    kind === 'LEFT_OUT' ? `this agreement (${agreement.outsideScope?.clause})` : 'every agreement that the hub holds';
  return [fault([], `${describeCarrier(cell)} is outside ${why}.`)];
}

function copyFaults(cell: StoredCell | undefined, holder: LicenceHolder, situations: Situations): Fault[] {
  const { register, on } = situations;
  if (cell?.holderId !== holder.id) return [fault([], `${holder.name} has no such cell.`, 'NOT_FOUND')];
  const ungoverned = ungovernedFaults(situations, cell);
  if (ungoverned.length > 0) return ungoverned;
  return isLicensedFrom(spanOf(cell), register.blocksOf(holder.id), on)
    ? []
    : [fault([], `${describeCarrier(cell)} is not inside the holder's blocks.`, 'OUTSIDE_LICENCE')];
}

/** Copies some of a holder's cells as they are at one moment, in the order given. */
export async function copyCells(
  context: Context,
  holder: LicenceHolder,
  ids: readonly string[],
): Promise<UnjudgedCopy[]> {
  if (ids.length < 1 || ids.length > MAX_COPIED_CELLS)
    refuse('cellIds', `Must name from 1 to ${MAX_COPIED_CELLS} cells, not ${ids.length}.`);
  const situations = await situationsForCopies(context);
  return context.hub.store.snapshot(async (reader) => {
    const found = await byId(reader, StoredCell, ids.filter(typeOfId));
    const faultsOf = (id: string, at: number): Fault[] =>
      ids.indexOf(id) < at ? [fault([], 'Is given twice.')] : copyFaults(found.get(id), holder, situations);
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
 * Gives each copy today's verdict. One that passes today, but will need coordination under the same agreement on a day
 * that its holder knows of, gets the verdict of that day. It is slow, so call it before a write. `withoutCovers` is for
 * a competitor's eyes: it leaves out the holder's cases, its arrangements with others, and later days.
 */
export async function judgeCopies(
  context: Context,
  holder: LicenceHolder,
  copies: readonly UnjudgedCopy[],
  { withoutCovers }: { withoutCovers: boolean },
): Promise<NewCopy[]> {
  const situations = await situationsForCopies(context);
  refuseAny(copies.flatMap(({ cell }, at) => under(['cellIds', at], ungovernedFaults(situations, cell))));
  const { id: holderId, country } = holder;
  const covers = withoutCovers
    ? []
    : await coversOfCells(
        context.reader,
        copies.map(({ cellId }) => cellId),
      );
  const exposures = copies.map(() => new Map<ExposureSetting, Exposure>());
  const judgeOn = async (day: Situations, places: readonly number[]): Promise<Verdict[]> => {
    const situation = withoutCovers ? { ...day.of(holderId), arrangements: [] } : day.of(holderId);
    const settingAt = (at: number): ExposureSetting => settingOf(day, holderId, copies[at].cell);
    const lacking = places.filter((at) => !exposures[at].has(settingAt(at)));
    const sites = lacking.map((at) => {
      const { latitude, longitude, cell } = copies[at];
      return { holderId, site: { country, location: { latitude, longitude }, cells: [cell] } };
    });
    const computed = await computeSites(context.hub, day, sites);
    lacking.forEach((at, site) => exposures[at].set(settingAt(at), computed[site][0]));
    return places.map((at) =>
      verdictOf(judge({ ...copies[at], covers: covers[at] }, exposures[at].get(settingAt(at)) as Exposure, situation)),
    );
  };
  const verdicts = await judgeOn(situations, [...copies.keys()]);
  const coverEnds = covers.flat().map(({ validTo }) => validTo);
  for (const day of withoutCovers ? [] : turningDays(situations.register, context.today, coverEnds)) {
    const passing = [...copies.keys()].filter((at) => isPass(verdicts[at].status));
    (await judgeOn(new Situations(situations.register, day, context.today), passing)).forEach((later, place) => {
      const at = passing[place];
      const underSameAgreement = later.governingAgreement?.name === verdicts[at].governingAgreement?.name;
      if (later.status === 'COORDINATION_REQUIRED' && underSameAgreement) verdicts[at] = later;
    });
  }
  return copies.map((copy, at) => ({ ...copy, verdict: verdicts[at] }));
}

/** One that format 1 stored can only be under the shipped agreement. */
export function agreementOfCopy({ verdict }: NewCopy): string {
  return verdict.governingAgreement?.name ?? SHIPPED_NAME;
}

/** A case or an arrangement belongs to one agreement. Cells of several are refused with the split that would work. */
export function soleAgreementOf(copies: readonly NewCopy[]): string {
  const names = [...new Set(copies.map(agreementOfCopy))];
  if (names.length === 1) return names[0];
  const parts = groupedBy(names, copies, agreementOfCopy).map(
    (part, at) => `${names[at]} (${part.map(({ cellId }) => cellId).join(', ')})`,
  );
  return refuse(
    'cellIds',
    `The cells fall under ${names.length} agreements. Send one list for each: ${parts.join('; ')}.`,
  );
}

/** Holds back a refusal until the value is asked for, so that a retry gets its first result even if a cell has gone. */
export async function prepared<Value>(work: Promise<Value>): Promise<() => Promise<Value>> {
  await Promise.allSettled([work]);
  return () => work;
}
