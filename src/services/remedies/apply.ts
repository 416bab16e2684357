import { setImmediate as pause } from 'node:timers/promises';
import { In } from 'typeorm';
import type { Reader } from '../../db/reader';
import { batchesOf } from '../../db/sql';
import { agreementNameOf } from '../../engine/agreement/agreement';
import { InputError, refuse, refuseAny, type FaultCode } from '../../engine/faults';
import { changedCell } from '../../engine/remedies/changes';
import { CODE_REUSE_KM } from '../../engine/remedies/free-codes';
import { textFaults } from '../../engine/validate';
import type { LicenceHolder } from '../../entities/licences';
import { StoredPlan, StoredStep } from '../../entities/remedies/plan';
import { patternsNamedBy } from '../cells/find';
import { groupedBy, type Context } from '../context';
import type { Hub } from '../hub';
import { storeCase } from '../procedure/cases/submit';
import { copyCells, judgeCopies, MAX_COPIED_CELLS, type NewCopy } from '../procedure/copies';
import { situationsOn, situationsToday, type Situations } from '../register/situations';
import { prepareStations, saveStations, type StationSet } from '../stations/bulk';
import { planStation, stationFaults, type StationPlan } from '../stations/plan';
import { codeBookOf, situationsAhead } from '../verdicts/remedy-inputs';
import { readSteps, requirePlan } from './find';
import { basisOf, readStations, STATIONS_PER_READ, type HeldCell, type HeldStation } from './network';
import { openCaseOf } from './open-case';

export interface ApplyInput {
  planId: string;
  skipCellIds?: readonly string[] | null;
  note?: string | null;
}

/** A step, with its cell as that is stored now. */
interface Taken {
  step: StoredStep;
  station: HeldStation;
  held: HeldCell;
}

function refuseStep({ details }: StoredStep, cause: string, code: FaultCode): never {
  const advice = code === 'STALE_VERSION' ? 'Draft the plan again, or leave that step out.' : 'Leave that step out.';
  refuse('planId', `Cell ${details.cellName} of ${details.stationName}: ${cause} ${advice}`, code);
}

/** An antenna cannot move for only some of its cells, so one that is left out takes the others with it. */
function skippedIds(steps: readonly StoredStep[], cellIds: readonly string[]): Set<string> {
  const byCell = new Map(steps.map((step) => [step.cellId, step]));
  return new Set(
    cellIds.flatMap((id, at) => {
      const step =
        byCell.get(id) ?? refuse(['skipCellIds', String(at)], 'The plan has no step for that cell.', 'NOT_FOUND');
      return [id, ...step.details.movesWithCellIds];
    }),
  );
}

async function requireFreeCodes(reader: Reader, holderId: string, taken: readonly Taken[]): Promise<void> {
  for (const field of ['pci', 'scramblingCode'] as const) {
    const recoded = taken.flatMap((each) =>
      each.step.details.changes.flatMap((change) => (change.field === field ? { ...each, code: change.to } : [])),
    );
    const book = await codeBookOf(
      reader,
      holderId,
      field,
      recoded.map(({ code }) => code),
    );
    for (const { step, station, held, code } of recoded) {
      if (!book.isFree(station.station, held.cell, field, code))
        refuseStep(
          step,
          `Another cell within ${CODE_REUSE_KM} km has been given its new code, ${code}.`,
          'STALE_VERSION',
        );
    }
  }
}

/** Refuses a plan that the world has overtaken. */
async function currentSteps(
  hub: Hub,
  reader: Reader,
  today: Situations,
  { holderId, steps }: { holderId: string; steps: readonly StoredStep[] },
): Promise<Taken[]> {
  const situations = await situationsAhead(reader, today, holderId);
  const taken: Taken[] = [];
  const stations = new Map<string, HeldStation>();
  for (const some of batchesOf(steps, STATIONS_PER_READ)) {
    const unread = new Set(some.map(({ stationId }) => stationId).filter((id) => !stations.has(id)));
    for (const each of await readStations(reader, [...unread])) stations.set(each.station.id, each);
    for (const step of some) {
      const station = stations.get(step.stationId);
      const held = station?.cells.find(({ stored }) => stored.id === step.cellId);
      if (!station || !held) refuseStep(step, 'It has been deleted.', 'STALE_VERSION');
      if (basisOf(hub, { station: station.station, held, changes: step.details.changes }, situations) !== step.basis)
        refuseStep(step, 'Its station or its verdict has changed since the plan was drafted.', 'STALE_VERSION');
      taken.push({ step, station, held });
    }
  }
  await requireFreeCodes(reader, holderId, taken);
  return taken;
}

async function changedStations(
  reader: Reader,
  { register, today }: Situations,
  holder: LicenceHolder,
  taken: readonly Taken[],
): Promise<StationSet[]> {
  const changing = taken.filter(({ step }) => step.action === 'CHANGE');
  const changes = new Map(changing.map(({ step }) => [step.cellId, step.details.changes]));
  const stations = [...new Map(changing.map((each) => [each.station, each.step]))];
  const storedCells = stations.flatMap(([{ cells }]) => cells.map(({ stored }) => stored));
  const rules = { register, holder, today, patterns: await patternsNamedBy(reader, holder.id, storedCells) };
  const planOf = ([{ station, cells }, step]: (typeof stations)[number]): StationPlan => {
    const { id: stationId, name, latitude, longitude } = station;
    const changed = cells.map(({ stored }) => changedCell(stored, ...(changes.get(stored.id) ?? [])));
    const input = { stationId, name, location: { latitude, longitude }, cells: changed };
    const [first] = stationFaults(input, rules);
    if (first) refuseStep(step, `Its station cannot be saved. ${first.message}`, first.code);
    return planStation(input, rules);
  };
  const plans: StationPlan[] = [];
  for (const some of batchesOf(stations, STATIONS_PER_READ)) plans.push(...(await pause(some)).map(planOf));
  return [{ holder, stations: plans }];
}

/** The copies for each case: one case for each agreement, or more where its cells are too many for one. */
async function casesToSubmit(context: Context, holder: LicenceHolder, taken: readonly Taken[]): Promise<NewCopy[][]> {
  const register = await context.register();
  const left = taken.filter(({ step }) => step.action === 'COORDINATE');
  const openCases = await Promise.all(left.map(({ held }) => openCaseOf(context, held.stored)));
  const unfiled = left.filter((_, at) => openCases[at] === null);
  const agreementOf = ({ held }: Taken): string =>
    agreementNameOf(register.jurisdiction(held.cell, context.today).agreement);
  const cases: NewCopy[][] = [];
  const groups = groupedBy([...new Set(unfiled.map(agreementOf))], unfiled, agreementOf);
  for (const some of groups.flatMap((group) => batchesOf(group, MAX_COPIED_CELLS))) {
    const ids = some.map(({ step }) => step.cellId);
    const copies = await copyCells(context, holder, ids).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const [{ field, message, code }] = error.faults;
      refuseStep(some[Number(field[1] ?? 0)].step, `It cannot be submitted today. ${message}`, code);
    });
    cases.push(await judgeCopies(context, holder, copies, { withoutCovers: false }));
  }
  return cases;
}

/** All that is slow is done before the write, which then checks again that the plan stands. */
export async function applyPlan(context: Context, input: ApplyInput): Promise<StoredPlan> {
  const { hub, caller, reader } = context;
  const { id, holderId } = await requirePlan(context, reader, input.planId, ['READY']);
  refuseAny(textFaults('note', input.note, 'note'));
  const all = await readSteps(reader, id);
  const skipped = skippedIds(all, input.skipCellIds ?? []);
  const chosen = { holderId, steps: all.filter(({ cellId }) => !skipped.has(cellId)) };
  const situations = await situationsOn(context);
  const holder = situations.register.holder(holderId);
  const taken = await currentSteps(hub, reader, situations, chosen);
  const early = await changedStations(reader, situations, holder, taken);
  const prepared = await prepareStations(hub, situations, early);
  const cases = await casesToSubmit(context, holder, taken);

  return context.write(async (tx, register) => {
    const plan = await requirePlan(context, tx, id, ['READY']);
    const today = situationsToday(register, tx.today);
    const current = await currentSteps(hub, tx, today, chosen);
    const sets = today === situations ? early : await changedStations(tx, today, holder, current);
    await saveStations(hub, tx, sets, { prepared, actorName: caller.actorName });
    const caseIds: string[] = [];
    for (const copies of cases)
      caseIds.push((await storeCase(tx, register, caller, { holder, copies, note: input.note ?? null })).id);
    for (const ids of batchesOf([...skipped]))
      await tx.update(StoredStep, { planId: id, cellId: In(ids) }, { skipped: true });
    const changes = { state: 'APPLIED', appliedAt: tx.now, caseIds } as const;
    await tx.update(StoredPlan, { id }, changes);
    return { ...plan, ...changes };
  });
}
