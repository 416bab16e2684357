import type { Day, Period } from '../days';
import type { Cover } from './verdict-types';

/** What a case or an arrangement grants one cell. */
export interface CoverTerms extends Period {
  kind: Cover['kind'];
  sourceId: string;
  /** A digest of the position, carrier, code and antenna that were sent. */
  shape: string;
  maxErpDbw: number;
}

/** What a cover is held against. */
export interface CoverFacts {
  shape: string | undefined;
  erpDbw: number;
  on: Day;
  /** The earlier of `on` and today, so that a verdict for a later day never presumes silence. */
  begunBy: Day;
}

/** The cover rule, as a table that SQL reads too. A term that is null sets no condition. */
export const COVER_RULE = [
  { term: 'shape', is: '=', fact: 'shape' },
  { term: 'maxErpDbw', is: '>=', fact: 'erpDbw' },
  { term: 'validFrom', is: '<=', fact: 'begunBy' },
  { term: 'validTo', is: '>=', fact: 'on' },
] as const satisfies { term: keyof CoverTerms; is: '=' | '>=' | '<='; fact: keyof CoverFacts }[];

export function coverDays({ on, today = on }: { on: Day; today?: Day }): Pick<CoverFacts, 'on' | 'begunBy'> {
  return { on, begunBy: on < today ? on : today };
}

export function coverHolds(cover: CoverTerms, facts: CoverFacts): boolean {
  return COVER_RULE.every(({ term, is, fact }) => {
    const [granted, actual] = [cover[term], facts[fact]];
    if (granted === null) return true;
    return (
      actual !== undefined && (is === '=' ? granted === actual : is === '>=' ? granted >= actual : granted <= actual)
    );
  });
}
