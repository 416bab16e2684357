import { exposureSettingOf } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import { selectLimits } from '../../engine/agreement/limits';
import { judge } from '../../engine/agreement/verdict';
import { checkAssessment } from '../../engine/assess';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { neighbourOf, type Carrier, type Location } from '../../engine/types';
import { actingHolder } from '../access';
import { engineCell, namedCellFaults, patternOf, type NamedCell } from '../cells/cells';
import { patternsNamedBy } from '../cells/find';
import type { Context } from '../context';
import { arrangedTerms, arrangementsInForce } from '../register/arrangements';
import { usesSeenOn } from '../uses/find';
import type { HubVerdict } from './verdicts';

export const MAX_SUPPOSED_USES = 1000;

export interface AssessArgs {
  location: Location;
  cell: NamedCell;
  on?: Day | null;
  neighbourUses?: readonly Carrier[] | null;
  holderId?: string | null;
}

/** A verdict on a cell that is not stored. It counts only the planned changes that the caller may see. */
export async function assess(context: Context, args: AssessArgs): Promise<HubVerdict> {
  const { caller } = context;
  const on = context.day(args.on);
  const register = await context.register();
  const agreement = register.agreement(on);
  const holder = (args.holderId ?? caller.holderId) == null ? null : actingHolder(caller, register, args.holderId);
  const patterns = holder ? await patternsNamedBy(context.reader, holder.id, [args.cell]) : new Map();
  if (args.neighbourUses && args.neighbourUses.length > MAX_SUPPOSED_USES)
    refuse('neighbourUses', `Must hold at most ${MAX_SUPPOSED_USES} uses.`);
  const location = { latitude: args.location.latitude, longitude: args.location.longitude };
  const surroundings = { location, neighbourUses: args.neighbourUses ?? [] };
  const country = checkAssessment(surroundings, namedCellFaults(args.cell, patterns, agreement), agreement);
  const cell = engineCell(args.cell, patternOf(args.cell, patterns)?.cuts);
  const against = {
    neighbourUses:
      args.neighbourUses ?? (await usesSeenOn(context, on)).filter((use) => use.country === neighbourOf(country)),
    arrangements: holder ? arrangedTerms(arrangementsInForce(register, on), holder.id, []) : [],
  };
  const [[exposure]] = await context.hub.pool.exposures(
    [{ country, location, cells: [cell] }],
    exposureSettingOf(agreement),
  );
  const limits = selectLimits({
    agreement,
    carrier: cell,
    codeClass: codeClassOf(agreement, country, cell),
    ...against,
  });
  return {
    ...judge({ agreement, on, cell, exposure, limits }),
    agreement,
    subject: () => Promise.resolve({ agreement, country, location, cell, ...against }),
  };
}
