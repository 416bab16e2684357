import type { Reader } from '../../db/reader';
import type { Day } from '../../engine/days';
import { fault, refuseAny } from '../../engine/faults';
import type { StationChanges } from '../../entities/history/changes';
import type { LicenceHolder } from '../../entities/licences';
import { Station } from '../../entities/station';
import { quote } from '../../files/file-error';
import { tidy } from '../../files/values/value';
import { actingHolder, checkVersion, requireHolderOrAdministration } from '../access';
import { patternsNamedBy, readCellsOf } from '../cells/find';
import type { Context } from '../context';
import { requireRow } from '../paging';
import type { Register } from '../register/register';
import { situationsOn } from '../register/situations';
import { ownedBy } from '../visibility';
import { prepareStations, saveStations, type StationSet } from './bulk';
import type { Revision } from './compare';
import { planStation, stationFaults, type StationInput } from './plan';
import { storeRevisions } from './store';

async function checked(
  reader: Reader,
  input: StationInput,
  against: { register: Register; holder: LicenceHolder; today: Day },
): Promise<StationSet[]> {
  const rules = { ...against, patterns: await patternsNamedBy(reader, against.holder.id, input.cells) };
  refuseAny(stationFaults(input, rules));
  return [{ holder: against.holder, stations: [planStation(input, rules)] }];
}

/** As a file's reader gives them, or the station's own export would import as another station. */
function withTidyNames<Input extends StationInput>(input: Input): Input {
  const tidied = <Text extends string | null | undefined>(text: Text): Text => (text && tidy(text)) as Text;
  const cells = input.cells.map((cell) => ({ ...cell, name: tidied(cell.name), formerName: tidied(cell.formerName) }));
  return { ...input, name: tidy(input.name), externalId: tidied(input.externalId), cells };
}

/** A misspelt former name would cost the cell its covers. A retry, where the cell has its new name already, is let through. */
function refuseUnknownFormerNames({ cells }: StationInput, { before }: Revision): void {
  const has = (name: string | null | undefined): boolean => before?.cells.some((old) => old.name === name) ?? false;
  refuseAny(
    cells.flatMap(({ name, formerName }, at) =>
      formerName == null || has(formerName) || has(name)
        ? []
        : fault(['cells', String(at), 'formerName'], `The station has no cell ${quote(formerName)}.`, 'NOT_FOUND'),
    ),
  );
}

export async function saveStation(
  context: Context,
  given: StationInput & { holderId?: string | null; expectedVersion?: number | null },
): Promise<{ station: Station; changes: StationChanges }> {
  const { hub, caller, today } = context;
  const input = withTidyNames(given);
  const situations = await situationsOn(context);
  const holder = actingHolder(caller, situations.register, input.holderId);
  const early = await checked(context.reader, input, { register: situations.register, holder, today });
  const prepared = await prepareStations(hub, situations, early);
  refuseUnknownFormerNames(input, prepared.revisions[0]);
  return context.write(async (tx, register) => {
    const sets = await checked(tx, input, { register, holder, today: tx.today });
    const options = { prepared, actorName: caller.actorName, evenUnchanged: true };
    const { stations, report } = await saveStations(hub, tx, sets, options);
    checkVersion(input.expectedVersion, stations[0].version - 1);
    return { station: stations[0], changes: report.changes };
  });
}

export function deleteStation(
  context: Context,
  input: { stationId: string; expectedVersion?: number | null },
): Promise<string> {
  const { hub, caller } = context;
  requireHolderOrAdministration(caller);
  return context.write(async (tx, register) => {
    const station = await requireRow(tx, Station, ownedBy(caller), {
      id: input.stationId,
      field: 'stationId',
      what: 'station',
    });
    checkVersion(input.expectedVersion, station.version);
    const [cells] = await readCellsOf(tx, [station.id]);
    const removal = {
      holder: register.holder(station.holderId),
      given: null,
      before: { station, cells },
      after: null,
      twins: [],
    };
    await storeRevisions(hub, tx, [removal], caller);
    return station.id;
  });
}
