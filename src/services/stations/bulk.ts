// Saving any number of checked stations. `prepareStations` does all that is slow before the write, and is itself the dry run.
import { readState } from '../../db/store';
import type { Transaction } from '../../db/transaction';
import type { HubState } from '../../entities/hub-state';
import type { Station } from '../../entities/station';
import type { Hub } from '../hub';
import { situationsToday, type Situations } from '../register/situations';
import { compareStations, outcomeOf, type Revision, type StationSet } from './compare';
import { reportOn, type StationReport } from './effects';
import { ExposureSource, type ComputedExposures } from './exposure-source';
import type { Mirror } from './mirror';
import type { StationPlan } from './plan';
import { storeRevisions } from './store';

export type { StationReport, StationSet };

export interface BulkOptions {
  mirror?: Mirror | null;
  /** A station that is given as it is stored gets a new version all the same. */
  evenUnchanged?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: { step: 'COMPUTING' | 'STORING'; done: number; total: number }): void;
}

export interface Prepared<Plan extends StationPlan = StationPlan> {
  revisions: Revision<Plan>[];
  report: StationReport;
  /** What it was worked out from. While all of that stands, so does the result. */
  basis: { sets: readonly StationSet<Plan>[]; hubState: string };
  computed: ComputedExposures;
}

/** Covers come and go with events. */
function hubStateOf({ cellRevision, eventSeq }: HubState, { register, today }: Situations): string {
  return `${cellRevision} ${eventSeq} ${register.revision} ${today}`;
}

async function work<Plan extends StationPlan>(
  source: ExposureSource,
  sets: readonly StationSet<Plan>[],
  options: BulkOptions & { needsExposures(revision: Revision): boolean },
): Promise<Pick<Prepared<Plan>, 'revisions' | 'report'>> {
  const { signal, needsExposures } = options;
  let revisions: Revision<Plan>[] = [];
  for (const set of sets)
    revisions = revisions.concat(await compareStations(source.reader, source.situations.register, set, options));
  const wanting = revisions.filter(needsExposures);
  const onProgress = (done: number, total: number): void => options.onProgress?.({ step: 'COMPUTING', done, total });
  const exposures = await source.exposuresOf(wanting, { signal, onProgress });
  wanting.forEach((revision, at) => (revision.exposures = exposures[at]));
  return { revisions, report: await reportOn(revisions, source) };
}

/** Refuses what `saveStations` would, and gives the same report. Every revision gets its exposures. It stores nothing. */
export async function prepareStations<Plan extends StationPlan>(
  hub: Hub,
  situations: Situations,
  sets: readonly StationSet<Plan>[],
  options: BulkOptions = {},
): Promise<Prepared<Plan>> {
  const { reader } = hub.store;
  // Read first, so that a write which comes in between makes the result stale.
  const hubState = hubStateOf(await readState(reader), situations);
  const source = new ExposureSource(hub, reader, situations);
  const result = await work(source, sets, { ...options, needsExposures: () => true });
  return { ...result, basis: { sets, hubState }, computed: source.computed };
}

/**
 * Creates or replaces each station whole, and returns those that it wrote and removed. Pass what `prepareStations` gave for the same
 * options, or else every other write waits while the cells are computed.
 */
export async function saveStations(
  hub: Hub,
  tx: Transaction,
  sets: readonly StationSet[],
  options: BulkOptions & { actorName: string; prepared?: Prepared },
): Promise<{ stations: Station[]; removed: Station[]; report: StationReport }> {
  const { prepared, actorName, evenUnchanged, signal, onProgress } = options;
  const situations = situationsToday(await hub.registers.within(tx), tx.today);
  const isWritten = (revision: Revision): boolean => evenUnchanged === true || outcomeOf(revision) !== 'unchanged';
  const stands = prepared?.basis.sets === sets && prepared.basis.hubState === hubStateOf(tx.state, situations);
  const source = new ExposureSource(hub, tx, situations, prepared?.computed);
  const { revisions, report } = stands
    ? prepared
    : await work(source, sets, { ...options, onProgress: undefined, needsExposures: isWritten });
  const written = revisions.filter(isWritten);
  const total = written.reduce((sum, { after }) => sum + (after?.cells.length ?? 0), 0);
  let done = 0;
  const onStored = (cellCount: number): void => {
    signal?.throwIfAborted();
    onProgress?.({ step: 'STORING', done: (done += cellCount), total });
  };
  onStored(0);
  const removed = written.flatMap(({ before, after }) => (before && !after ? before.station : []));
  return { stations: await storeRevisions(hub, tx, written, { actorName, onStored }), removed, report };
}
