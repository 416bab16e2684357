// Which stored station, and which of its cells, a plan stands for.
import type { Reader } from '../../db/reader';
import { allOf, sql } from '../../db/sql';
import { fault, refuseAny, type Fault } from '../../engine/faults';
import { typeOfId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { Station, type StoredCell } from '../../entities/station';
import { quote } from '../../files/file-error';
import type { PlannedCell, StationPlan } from './plan';

/** For more plans than this, reading all of the holder's stations is quicker than looking each one up. */
const MOST_LOOKED_UP = 500;
const MAX_FAULTS = 100;

/** The holder's stations that the plans could stand for or clash with, and with `all` every other one too. */
export async function candidatesFor(
  reader: Reader,
  holder: LicenceHolder,
  plans: readonly StationPlan[],
  all: boolean,
): Promise<Station[]> {
  const own = sql`t.holder_id = ${holder.id}`;
  if (all || plans.length > MOST_LOOKED_UP) return reader.rows(Station, sql`${own} ORDER BY t.id`);
  const names = plans.map(({ name }) => name);
  const externalIds = plans.flatMap(({ externalId }) => externalId ?? []);
  const ids = plans.flatMap(({ stationId }) => stationId ?? []).filter(typeOfId);
  const found = [
    ...(await reader.rowsIn(Station, names, (some) => allOf(own, sql`t.name IN ${some}`))),
    ...(await reader.rowsIn(Station, externalIds, (some) => allOf(own, sql`t.external_id IN ${some}`))),
    ...(await reader.rowsIn(Station, ids, (some) => allOf(own, sql`t.id IN ${some}`))),
  ];
  return [...new Map(found.map((station) => [station.id, station])).values()];
}

/**
 * For each plan, the station that it replaces: the one with its id, or else its external id, or else its name. A name
 * does not make one of two stations whose external ids differ.
 */
export function matchStations(plans: readonly StationPlan[], stored: readonly Station[]): (Station | null)[] {
  const by = (key: 'id' | 'name' | 'externalId'): Map<string | null, Station> =>
    new Map(stored.flatMap((station) => (station[key] === null ? [] : [[station[key], station]])));
  const [byId, byName, byExternalId] = [by('id'), by('name'), by('externalId')];
  const identified = plans.map(({ stationId, externalId }) =>
    stationId === null ? byExternalId.get(externalId) : byId.get(stationId),
  );
  if (plans.some(({ stationId }, at) => stationId !== null && !identified[at]))
    refuseAny([fault('stationId', 'The holder has no such station.', 'NOT_FOUND')]);
  const taken = new Set(identified);
  return plans.map(({ name, externalId }, at) => {
    const namesake = byName.get(name);
    const isSame = namesake && !taken.has(namesake) && (externalId === null || namesake.externalId === null);
    return identified[at] ?? (isSame ? namesake : null);
  });
}

/** No two of a holder's stations may end up with one name or one external id. `staying` are those left as they are. */
export function refuseClashes(plans: readonly StationPlan[], staying: readonly Station[]): void {
  const faults: Fault[] = [];
  const names = new Map<string, Station | StationPlan>(staying.map((station) => [station.name, station]));
  const externalIds = new Map<string | null, Station | StationPlan>(staying.map((each) => [each.externalId, each]));
  for (const plan of plans) {
    const { name, externalId } = plan;
    const [namesake, twin] = [names.get(name), externalIds.get(externalId)];
    if (namesake) {
      const whose = namesake.externalId === null ? '' : `, whose external id is ${quote(namesake.externalId)}`;
      faults.push(fault('name', `The name ${quote(name)} belongs to another station${whose}.`, 'DUPLICATE'));
    }
    if (twin && externalId !== null) {
      const message = `The external id ${quote(externalId)} of ${quote(name)} belongs to the station ${quote(twin.name)}.`;
      faults.push(fault('externalId', message, 'DUPLICATE'));
    }
    names.set(name, plan);
    externalIds.set(externalId, plan);
  }
  refuseAny(faults.slice(0, MAX_FAULTS));
}

/**
 * For each planned cell, the stored one that it carries on: the one that it names as its former self, or else the one
 * with its name, or else one that has lost its name and `isAlike` in all else.
 */
export function matchCells(
  planned: readonly PlannedCell[],
  stored: readonly StoredCell[],
  isAlike: (planned: PlannedCell, stored: StoredCell) => boolean,
): (StoredCell | null)[] {
  const left = new Set(stored);
  const twins = planned.map((): StoredCell | null => null);
  const pairBy = (fits: (cell: PlannedCell, old: StoredCell) => boolean): void => {
    planned.forEach((cell, at) => {
      if (twins[at] || left.size === 0) return;
      twins[at] = stored.find((old) => left.has(old) && fits(cell, old)) ?? null;
      left.delete(twins[at] as StoredCell);
    });
  };
  pairBy((cell, old) => cell.formerName === old.name);
  pairBy((cell, old) => cell.name === old.name);
  pairBy(isAlike);
  return twins;
}
