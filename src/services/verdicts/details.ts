// What lies behind a verdict. Each is computed on a worker thread, and only when it is asked for.
import type { ComputePool } from '../../compute/pool';
import { refuse } from '../../engine/faults';
import type { Remedy } from '../../engine/remedies/remedies';
import type { ExposureSetting, LineExposure, Site } from '../../engine/types';
import type { Context } from '../context';
import type { HubVerdict } from './verdicts';

export type PathDetail = Awaited<ReturnType<ComputePool['pathDetail']>>;
export type LinePoints = Awaited<ReturnType<ComputePool['fieldAlongLine']>>;

export async function remediesFor({ hub }: Context, verdict: HubVerdict): Promise<Remedy[] | null> {
  if (!verdict.subject) return null;
  return (verdict.marginDb ?? 0) < 0 ? hub.pool.remedies(await verdict.subject()) : [];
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
