import { AGREEMENT_2016, exposureSettingOf, notInForceMessage, type Agreement } from './agreement/agreement';
import { codeClassOf } from './agreement/codes';
import { selectLimits } from './agreement/limits';
import { judge } from './agreement/verdict';
import type { Verdict } from './agreement/verdict-types';
import { dayFaults, isValidOn, type Day } from './days';
import { computeExposures } from './exposure';
import { fault, refuse, refuseAny, under, type Fault } from './faults';
import { countryAt } from './geography/geography';
import type { Carrier, Cell, Country, Location, Terrain } from './types';
import { carrierFaults, cellFaults, locationFaults } from './validate';

export interface Assessment {
  location: Location;
  cell: Cell;
  /** What the other country uses on the day. Where nothing covers the carrier, the verdict says so. */
  neighbourUses: readonly Carrier[];
  /** As YYYY-MM-DD. */
  on: Day;
  /** That of 2016 by default. */
  agreement?: Agreement;
  terrain?: Terrain;
}

/** Checks a cell's surroundings, refuses them with any faults of the cell itself, and returns the site's country. */
export function checkAssessment(
  { location, neighbourUses }: Pick<Assessment, 'location' | 'neighbourUses'>,
  faultsOfCell: readonly Fault[],
  agreement: Agreement,
): Country {
  refuseAny([
    ...under(['location'], locationFaults(location)),
    ...under(['cell'], faultsOfCell),
    ...neighbourUses.flatMap((use, at) => under(['neighbourUses', at], carrierFaults(use, agreement))),
  ]);
  return (
    countryAt(location, agreement.border) ?? refuse('location', 'Lies in neither Norway nor Sweden.', 'WRONG_COUNTRY')
  );
}

/** One cell's verdict, computed on the calling thread. Bad input throws an `InputError`. */
export function assess(assessment: Assessment): Verdict {
  const { location, cell, neighbourUses, on, agreement = AGREEMENT_2016, terrain } = assessment;
  refuseAny(on == null ? [fault('on', 'Is required.')] : dayFaults('on', on));
  if (!isValidOn(agreement, on)) refuse('on', notInForceMessage(on));
  const country = checkAssessment(assessment, cellFaults(cell, agreement), agreement);
  const [exposure] = computeExposures({ country, location, cells: [cell] }, exposureSettingOf(agreement), terrain);
  const limits = selectLimits({
    agreement,
    carrier: cell,
    codeClass: codeClassOf(agreement, country, cell),
    neighbourUses,
  });
  return judge({ agreement, on, cell, exposure, limits });
}
