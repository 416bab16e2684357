import { addMonths, type Day } from '../days';
import type { Carrier } from '../types';
import type { Agreement } from './agreement';
import { jurisdictionOf } from './jurisdiction';

export interface NoticeWindow {
  windowOpensOn: Day;
  shortNotice: boolean;
}

/** For a change that touches no agreement. */
const USUAL_NOTICE_MONTHS = 3;

/** The agreements that a change of these carriers touches: as they are when it is announced, or else when it happens. */
export function agreementsTouched(
  versions: readonly Agreement[],
  carriers: readonly Carrier[],
  days: readonly [announcedOn: Day, effectiveOn: Day],
): Agreement[] {
  const touched = carriers.flatMap((carrier) => {
    const found = days.map((day) => jurisdictionOf(versions, carrier, day)).find(({ kind }) => kind !== 'NONE');
    return found?.agreement ?? [];
  });
  return [...new Set(touched)];
}

/** It takes the longest of the periods. They are only recommended, so a short notice is flagged and not refused. */
export function noticeWindow(touched: readonly Agreement[], announcedOn: Day, effectiveOn: Day): NoticeWindow {
  const months = touched.length > 0 ? Math.max(...touched.map(({ notice }) => notice.months)) : USUAL_NOTICE_MONTHS;
  const windowOpensOn = addMonths(effectiveOn, -months);
  return { windowOpensOn, shortNotice: announcedOn > windowOpensOn };
}
