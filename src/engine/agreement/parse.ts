import type { z } from 'zod';
import { dayFaults } from '../days';
import { DOCUMENT_SHAPE, MAX_DOCUMENTS, MAX_LINES } from '../document/shape';
import { fault, InputError, refuse, refuseAny, under, within, type Fault } from '../faults';
import { borderFaults } from '../geography/geography';
import { linesKmOf, type Agreement } from './agreement';

const MAX_FAULTS = 100;

function repeatFaults<T>(items: readonly T[], key: keyof T & string): Fault[] {
  return items.flatMap((item, at) =>
    items.findIndex((other) => other[key] === item[key]) < at
      ? [fault([String(at), key], `${String(item[key])} is given twice.`)]
      : [],
  );
}

function setFaults({ sets }: Agreement['codeSets'][number]): Fault[] {
  return sets.flatMap((set, at) => {
    if (set.from > set.to) return [fault([String(at), 'to'], 'Must not be below "from".')];
    const clash = sets.slice(0, at).find((other) => other.from <= set.to && set.from <= other.to);
    if (!clash) return [];
    const shared = `${Math.max(set.from, clash.from)} to ${Math.min(set.to, clash.to)}`;
    const how = set.country === clash.country ? 'twice' : 'to both countries';
    return [fault(String(at), `Set ${set.name} overlaps set ${clash.name}, so ${shared} are given ${how}.`)];
  });
}

function meaningFaults(agreement: Agreement): Fault[] {
  const { rows, band, validFrom, validTo, coordination } = agreement;
  const unless = (holds: boolean, field: string[], message: string): Fault[] => (holds ? [] : [fault(field, message)]);
  return [
    ...dayFaults('validFrom', validFrom),
    ...dayFaults('validTo', validTo),
    ...unless(validTo === null || validFrom <= validTo, ['validTo'], 'Must not be before validFrom.'),
    ...unless(band.lowMHz < band.highMHz, ['band', 'highMHz'], 'Must be above lowMHz.'),
    ...unless(
      (band.duplex ?? 'FDD') === 'FDD' || band.duplexSpacingMHz === 0,
      ['band', 'duplexSpacingMHz'],
      `Must be 0, since a band of ${band.duplex} is unpaired.`,
    ),
    ...(agreement.preferentialFrequencies?.ranges ?? []).flatMap(({ lowMHz, highMHz }, at) =>
      unless(lowMHz < highMHz, ['preferentialFrequencies', 'ranges', String(at), 'highMHz'], 'Must be above lowMHz.'),
    ),
    ...unless(
      coordination.replyDays <= coordination.silenceDays,
      ['coordination', 'silenceDays'],
      'Must not be below replyDays.',
    ),
    ...unless(
      linesKmOf(agreement).length <= MAX_LINES,
      ['rows'],
      `May use at most ${MAX_LINES} lines, the border included.`,
    ),
    ...rows.flatMap((each, at) => [
      ...unless(
        (Object.keys(each.when).length === 0) === (at === rows.length - 1),
        ['rows', String(at), 'when'],
        'The last row, and no other, must have no conditions: it serves all other cases.',
      ),
      ...under(['rows', at, 'limits'], repeatFaults(each.limits, 'lineKm')),
    ]),
    ...under(['rows'], repeatFaults(rows, 'rule')),
    ...under(['parties'], repeatFaults(agreement.parties, 'country')),
    ...under(['codeSets'], repeatFaults(agreement.codeSets, 'technology')),
    ...agreement.codeSets.flatMap((each, at) => under(['codeSets', at, 'sets'], setFaults(each))),
    ...(agreement.border ? under(['border'], borderFaults(agreement.border)) : []),
  ];
}

function missingMember({ code, input }: z.core.$ZodRawIssue): string | undefined {
  return code === 'invalid_type' && input === undefined ? 'Is required' : undefined;
}

/** Checks parsed JSON as a version of the agreement. An unknown key is refused, since it may be a misspelt condition. */
export function parseAgreement(document: unknown): Agreement {
  const parsed = DOCUMENT_SHAPE.safeParse(document, { error: missingMember });
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.slice(0, MAX_FAULTS).map((issue) => fault(issue.path.map(String), `${issue.message}.`)),
    );
  }
  const { $schema, ...agreement } = parsed.data;
  refuseAny(meaningFaults(agreement));
  return agreement;
}

/** For a file, which holds one document or an array of them, as a text for several bands needs. */
export function parseAgreements(json: unknown): Agreement[] {
  if (!Array.isArray(json)) return [parseAgreement(json)];
  if (json.length < 1 || json.length > MAX_DOCUMENTS)
    refuse([], `An array must hold from 1 to ${MAX_DOCUMENTS} documents, not ${json.length}.`);
  return json.map((document, at) => within([at], () => parseAgreement(document)));
}
