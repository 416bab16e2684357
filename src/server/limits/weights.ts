// A unit of cost is one value in an answer. A weight says how many values a field's other work is worth.
import { DEFAULT_POINTS, MAX_POINTS } from '../../services/analytics/points';

/** A pass over all the caller's cells. */
const SCAN = 10_000;
/** A mutation that may predict many cells. */
const BULK = 100_000;
/** A root field that is not listed below. */
export const QUERY_WEIGHT = 50;
export const MUTATION_WEIGHT = 1000;
/** A list that is neither a page nor listed below. */
export const LIST_LENGTH = 5;
/** A list that is reached again from its own items, which is how a short query asks for a huge answer. */
export const REENTERED_LIST_LENGTH = 100;

/** Pages whose sizes are not the usual ones. */
export const PAGE_SIZES: Record<string, { usual: number; most: number } | undefined> = {
  // No real hub has many more, and a caller sees the stations of only one country's.
  'Query.licenceHolders': { usual: 10, most: 10 },
  'Query.stationPoints': { usual: DEFAULT_POINTS, most: MAX_POINTS },
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the schema has already checked the arguments
export type Args = Record<string, any>;
export type ByField = Record<string, number | ((args: Args) => number) | undefined>;

function stationFilter({ filter }: Args): number {
  return (filter?.status ?? filter?.provisional ?? filter?.withinKmOfBorder) == null ? QUERY_WEIGHT : SCAN;
}

/** `Type.*` stands for the type's other fields. */
export const WEIGHTS: ByField = {
  'Query.assess': ({ neighbourUses }) => 2000 + (neighbourUses?.length ?? 0),
  'Query.pathPredictions': ({ paths }) => 20 * paths.length,
  'Query.nodes': ({ ids }) => QUERY_WEIGHT + 10 * ids.length,
  'Query.stations': stationFilter,
  'Query.cells': SCAN,
  'Query.stationPoints': SCAN,
  'Query.upcomingFlips': SCAN,
  'Query.undeclaredCarriers': SCAN,
  'Query.recomputation': SCAN,
  'Query.auditLog': 2000,
  'Query.borderMap': 2 * SCAN,
  'Query.agreementDraft': SCAN,
  'Agreement.tables': 200,
  'Agreement.warnings': 500,
  'Agreement.changes': 500,
  'BorderMap.sea': 10 * SCAN,
  'LicenceHolder.stations': stationFilter,
  'Station.verdict': 20,
  'Station.history': 5,
  'Cell.verdict': 5,
  'Cell.cases': 5,
  'CellVersion.verdict': 500,
  'Verdict.remedies': 4000,
  'Verdict.strongestPath': 500,
  'Verdict.fieldAlongLine': 2000,
  'RemedyPlan.steps': 50,
  'RemedyStep.coverage': 400,
  'RemedyStep.openCase': 5,
  'ChangeNotice.impact': 2000,
  'Analytics.*': SCAN,
  'Complaint.likelySources': 50_000,
  'AntennaPattern.cuts': 720,
  'Mutation.saveStation': ({ input }) => 2000 + 500 * input.cells.length,
  'Mutation.draftRemedyPlan': BULK,
  'Mutation.applyRemedyPlan': BULK,
  'Mutation.importFile': BULK,
  'Mutation.submitCoordinationCase': BULK,
  'Mutation.resubmitCoordinationCase': BULK,
  'Mutation.sendCoordinationCase': BULK,
  'Mutation.proposeArrangement': BULK,
  'Mutation.proposeAgreementRevision': BULK,
};

export const LIST_LENGTHS: ByField = {
  'Query.pathPredictions': ({ paths }) => paths.length,
  'Query.nodes': ({ ids }) => Math.min(ids.length, 100),
  'Station.cells': 4,
  'StationVersion.cells': 4,
  'Cell.cases': 2,
  'Verdict.checks': 3,
  'Verdict.exposures': 2,
  'Verdict.assumptions': 2,
  'Verdict.covers': 1,
  'Verdict.fieldAlongLine': 200,
  'StrongestPath.profile': 100,
  'StrongestPath.steps': 20,
  'PathPrediction.steps': 20,
  '__Schema.types': 300,
  '__Type.fields': 10,
  '__Field.args': 2,
};
