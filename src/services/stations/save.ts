import { refuseAny } from '../../engine/faults';
import { Station } from '../../entities/station';
import { tidy } from '../../files/values/value';
import { actingHolder, checkVersion, requireHolderOrAdministration } from '../access';
import { patternsNamedBy } from '../cells/find';
import type { Context } from '../context';
import { requireRow } from '../paging';
import { situationsOn } from '../register/situations';
import { computeSites } from '../verdicts/exposures';
import { ownedBy } from '../visibility';
import { planStation, stationFaults, type StationInput, type StationPlan, type StationRules } from './plan';
import { findReplaced, storeStations } from './store';

function checkedPlan(input: StationInput, rules: StationRules): StationPlan {
  refuseAny(stationFaults(input, rules));
  return planStation(input, rules);
}

/** As a file's reader gives them, or the station's own export would import as another station. */
function withTidyNames<Input extends StationInput>(input: Input): Input {
  const cells = input.cells.map((cell) => ({ ...cell, name: cell.name && tidy(cell.name) }));
  return { ...input, name: tidy(input.name), cells };
}

export async function saveStation(
  context: Context,
  given: StationInput & { holderId?: string | null; expectedVersion?: number | null },
): Promise<Station> {
  const { hub, today } = context;
  const input = withTidyNames(given);
  const register = await context.register();
  const holder = actingHolder(context.caller, register, input.holderId);
  // The physics runs before the write, so that other writes need not wait for it.
  const early = checkedPlan(input, {
    register,
    holder,
    today,
    patterns: await patternsNamedBy(context.reader, holder.id, input.cells),
  });
  const [exposures] = await computeSites(hub, await situationsOn(context), [{ holderId: holder.id, site: early.site }]);
  return context.write(async (tx, current) => {
    const plan = checkedPlan(input, {
      register: current,
      holder,
      today: tx.today,
      patterns: await patternsNamedBy(tx, holder.id, input.cells),
    });
    if (plan.cells.every(({ shape }, at) => shape === early.cells[at].shape)) plan.exposures = exposures;
    const [replacement] = await findReplaced(tx, holder, [plan]);
    checkVersion(input.expectedVersion, replacement.station?.version ?? 0);
    return (await storeStations(hub, tx, holder, [replacement]))[0];
  });
}

export function deleteStation(
  context: Context,
  input: { stationId: string; expectedVersion?: number | null },
): Promise<string> {
  requireHolderOrAdministration(context.caller);
  return context.write(async (tx) => {
    const { id, version } = await requireRow(tx, Station, ownedBy(context.caller), {
      id: input.stationId,
      field: 'stationId',
      what: 'station',
    });
    checkVersion(input.expectedVersion, version);
    await tx.delete(Station, { id });
    return id;
  });
}
