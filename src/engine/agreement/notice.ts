import { addMonths, type Day } from '../days';
import type { Agreement } from './agreement';

export interface NoticeWindow {
  windowOpensOn: Day;
  shortNotice: boolean;
}

/** §4.1 only recommends the period, so a short notice is flagged and not refused. */
export function noticeWindow({ notice }: Agreement, announcedOn: Day, effectiveOn: Day): NoticeWindow {
  const windowOpensOn = addMonths(effectiveOn, -notice.months);
  return { windowOpensOn, shortNotice: announcedOn > windowOpensOn };
}
