import type { Agreement } from './agreement/agreement';
import { judge, verdictOf } from './agreement/judge';
import { requireInForce, shippedVersion, withShipped } from './agreement/jurisdiction';
import { jurisdictionIn } from './agreement/limits';
import type { Verdict } from './agreement/verdict-types';
import { dayFaults, type Day } from './days';
import { computeExposures } from './exposure';
import { fault, refuse, refuseAny, under, type Fault } from './faults';
import { countryAt } from './geography/geography';
import type { Carrier, Cell, Country, Location, Terrain } from './types';
import { carrierFaults, cellFaults, locationFaults, objectFaults } from './validate';

export interface Assessment {
  location: Location;
  cell: Cell;
  /** What the other country uses on the day. Where nothing covers the carrier, the verdict says so. */
  neighbourUses: readonly Carrier[];
  /** As YYYY-MM-DD. */
  on: Day;
  /** It replaces that of 2016 if it has that one's name or none, and else adds to it. */
  agreement?: Agreement;
  /** The same for several. */
  agreements?: readonly Agreement[];
  terrain?: Terrain;
}

/** Checks a cell's surroundings, refuses them with any faults of the cell itself, and returns the site's country. */
export function checkAssessment(
  { location, neighbourUses, on }: Pick<Assessment, 'location' | 'neighbourUses' | 'on'>,
  faultsOfCell: readonly Fault[],
  agreements: readonly Agreement[],
): Country {
  refuseAny([
    ...under(['location'], locationFaults(location)),
    ...under(['cell'], faultsOfCell),
    ...neighbourUses.flatMap((use, at) => under(['neighbourUses', at], carrierFaults(use, agreements))),
  ]);
  const country = countryAt(location, shippedVersion(agreements, on).border);
  return country ?? refuse('location', 'Lies in neither Norway nor Sweden.', 'WRONG_COUNTRY');
}

function listFaults<Item>(field: string, list: readonly Item[], faultsOf: (item: Item) => Fault[]): Fault[] {
  if (!Array.isArray(list)) return [fault(field, list == null ? 'Is required. It may be empty.' : 'Must be an array.')];
  return Array.from(list).flatMap((item, at) => under([field, at], faultsOf(item)));
}

/** The members that every verdict reads. `parseAgreement` checks a whole document. */
function documentFaults(agreement: Agreement): Fault[] {
  const needed = ['validFrom', 'band', 'receiver', 'referenceBandwidth', 'rows', 'codeSets'] as const;
  const unusable = objectFaults([], agreement);
  return unusable.length > 0
    ? unusable
    : needed.flatMap((part) => (agreement[part] ? [] : fault(part, 'Is required.')));
}

/** Callers in plain JavaScript can leave out or mistake what the types require. */
function structureFaults({ location, cell, neighbourUses, on, agreement, agreements, terrain }: Assessment): Fault[] {
  const isModel = terrain == null || [terrain.heightM, terrain.describeGap].every((each) => typeof each === 'function');
  return [
    ...(on == null ? [fault('on', 'Is required.')] : dayFaults('on', String(on))),
    ...objectFaults('location', location),
    ...objectFaults('cell', cell),
    ...listFaults('neighbourUses', neighbourUses, (use) => objectFaults([], use)),
    ...(agreement == null ? [] : under(['agreement'], documentFaults(agreement))),
    ...listFaults('agreements', agreements ?? [], documentFaults),
    ...(isModel ? [] : [fault('terrain', 'Must have the methods heightM and describeGap.')]),
  ];
}

/** One cell's verdict, computed on the calling thread. Bad input throws an `InputError`. */
export function assess(assessment: Assessment): Verdict {
  refuseAny(objectFaults('assessment', assessment));
  refuseAny(structureFaults(assessment));
  const { location, cell, neighbourUses, on, agreement, terrain } = assessment;
  const agreements = withShipped([...(agreement ? [agreement] : []), ...(assessment.agreements ?? [])]);
  const country = checkAssessment(assessment, cellFaults(cell, agreements), agreements);
  const situation = { on, agreements, country, neighbourUses };
  const jurisdiction = jurisdictionIn(situation, cell);
  requireInForce(jurisdiction, on);
  const [exposure] = computeExposures({ country, location, cells: [cell] }, jurisdiction.setting, terrain);
  return verdictOf(judge({ cell }, exposure, situation));
}
