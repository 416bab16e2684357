// What lies behind a verdict. Each is computed on a worker thread, and only when it is asked for.
import type { ComputePool } from '../../compute/pool';
import type { Situation } from '../../engine/agreement/limits';
import { refuse } from '../../engine/faults';
import { codeChoices } from '../../engine/remedies/free-codes';
import { codeChangeIn } from '../../engine/remedies/plan';
import { withFreeCode, type Remedy } from '../../engine/remedies/remedies';
import type { ExposureSetting, LineExposure, Site } from '../../engine/types';
import type { Context } from '../context';
import { situationsOn } from '../register/situations';
import { agreedForms, codeBookOf, situationsAhead } from './remedy-inputs';
import type { HubVerdict } from './verdicts';

export type PathDetail = Awaited<ReturnType<ComputePool['pathDetail']>>;
export type LinePoints = Awaited<ReturnType<ComputePool['fieldAlongLine']>>;

/** Without a holder there are no codes to avoid and no later days, and supposed uses have no future. */
export async function remediesFor(context: Context, verdict: HubVerdict): Promise<Remedy[] | null> {
  if (!verdict.subject) return null;
  if (verdict.status !== 'COORDINATION_REQUIRED') return [];
  const { hub, reader } = context;
  const { holderId, cellId, usesAreSupposed, ...subject } = await verdict.subject();
  const situationsFrom = async (id: string): Promise<Situation[]> =>
    situationsAhead(reader, await situationsOn(context, verdict.on), id);
  const [, ...later] =
    holderId === null || usesAreSupposed
      ? []
      : await context.memo(`ahead ${holderId} ${verdict.on}`, () => situationsFrom(holderId));
  const [agreed] = cellId === null ? [] : await agreedForms(reader, [{ ...subject, cellId }]);
  const query = { ...subject, later, agreed };
  const remedies = await hub.pool.remedies(query);
  const choices = codeChangeIn(remedies) && codeChoices(query.cell, [query.situation, ...later]);
  if (!choices || holderId === null) return remedies;
  return withFreeCode(remedies, query, await codeBookOf(reader, holderId, choices.field, choices.lists.flat()));
}

/** Without `lineKm`, the line of the tightest check. */
async function onLine<Result>(
  verdict: HubVerdict,
  lineKm: number | null | undefined,
  compute: (site: Site, setting: ExposureSetting, line: LineExposure) => Promise<Result>,
): Promise<Result | null> {
  if (!verdict.subject) return null;
  const wantedKm = lineKm ?? verdict.checks.find((check) => check.marginDb === verdict.marginDb)?.lineKm ?? 0;
  const line = verdict.exposures.find((each) => each.lineKm === wantedKm);
  if (!line) refuse('lineKm', `Must be one of ${verdict.exposures.map((each) => each.lineKm).join(', ')}.`);
  const { situation, location, cell } = await verdict.subject();
  return compute({ country: situation.country, location, cells: [cell] }, verdict.jurisdiction.setting, line);
}

export function strongestPath(
  { hub }: Context,
  verdict: HubVerdict,
  lineKm?: number | null,
): Promise<(PathDetail & { lineKm: number }) | null> {
  return onLine(verdict, lineKm, async (site, setting, line) => ({
    ...(await hub.pool.pathDetail(site, setting, line.location)),
    lineKm: line.lineKm,
  }));
}

export function fieldAlongLine(
  { hub }: Context,
  verdict: HubVerdict,
  lineKm?: number | null,
): Promise<LinePoints | null> {
  return onLine(verdict, lineKm, (site, setting, line) => hub.pool.fieldAlongLine(site, setting, line.lineKm));
}
