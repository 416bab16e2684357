import { addDays, type Day } from '../../engine/days';
import type { Register } from './register';

/**
 * The days after today on which a verdict can differ from the day before, in order. `coverEnds` are the last days of
 * covers. It counts every holder's plans, so the days themselves are not for a holder's eyes.
 */
export function turningDays(register: Register, today: Day, coverEnds: readonly (Day | null)[] = []): Day[] {
  const periods = [...register.agreements, ...register.blocks, ...register.uses, ...register.arrangements];
  const lastDays = [
    ...periods.map(({ validTo }) => validTo),
    ...register.uses.map(({ retiredAfter }) => retiredAfter),
    ...coverEnds,
  ];
  const days = [
    ...periods.map(({ validFrom }) => validFrom).filter((day) => day > today),
    ...[...new Set(lastDays)].flatMap((day) => (day !== null && day >= today ? addDays(day, 1) : [])),
  ];
  return [...new Set(days)].sort();
}
