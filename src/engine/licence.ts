import { addDays, isValidOn, type Day, type Period } from './days';
import { isCovered, type Span } from './spectrum';

export type DatedSpan = Span & Period;

/** A span may lie across adjacent blocks. */
export function isLicensedOn(span: Span, blocks: readonly DatedSpan[], day: Day): boolean {
  return isCovered(
    span,
    blocks.filter((block) => isValidOn(block, day)),
  );
}

/** On that day, or under a block that starts later. */
export function isLicensedFrom(span: Span, blocks: readonly DatedSpan[], day: Day): boolean {
  const laterStarts = blocks.map((block) => block.validFrom).filter((start) => start > day);
  return [day, ...laterStarts].some((each) => isLicensedOn(span, blocks, each));
}

/** The last day of unbroken licence from `from`: null if it never ends, and the day before `from` if there is none. */
export function lastLicensedDay(span: Span, blocks: readonly DatedSpan[], from: Day): Day | null {
  const daysAfterEnds = blocks.flatMap(({ validTo }) =>
    validTo !== null && validTo >= from ? [addDays(validTo, 1)] : [],
  );
  const firstWithout = [from, ...daysAfterEnds.sort()].find((day) => !isLicensedOn(span, blocks, day));
  return firstWithout === undefined ? null : addDays(firstWithout, -1);
}
