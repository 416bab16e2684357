// The package's library. All that is exported here is promised to later versions.
export { AGREEMENT_2016 } from './agreement/agreement';
export { parseAgreement, type Agreement } from './agreement/released';
export type { Verdict } from './agreement/verdict-types';
export { assess, type Assessment } from './assess';
export { InputError, type Fault } from './faults';
export { predictPath, type PathInput, type PathPrediction } from './p1546/predict';
export { planRemedies, type RemedyPlan, type RemedyRequest, type RemedyStep } from './remedies/library';
export type { Antenna, Carrier, Cell, Location, Terrain } from './types';
