import { z } from 'zod';
import { agreementNameOf, arrangementClauseOf, type Agreement } from '../../../engine/agreement/agreement';
import { parseAgreements } from '../../../engine/agreement/parse';
import { fault, InputError, refuse, refuseAny, under, within, type Fault } from '../../../engine/faults';
import { borderFaults } from '../../../engine/geography/geography';
import type { BorderCoordinates } from '../../../engine/types';
import { requireAdministration } from '../../access';
import type { Context } from '../../context';
import { digestOf } from '../../digest';

const MAX_JSON_LENGTH = 2_000_000;

function parseJson(field: string, text: string): unknown {
  if (text.length > MAX_JSON_LENGTH)
    refuse(field, `Must be at most ${MAX_JSON_LENGTH} characters, not ${text.length}.`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(field, `Is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** Each is to become the next version of its agreement. */
export function versionFaults(documents: readonly Agreement[]): Fault[] {
  return documents.flatMap((document, at) => {
    const faults: Fault[] = [];
    if (document.validTo !== null)
      faults.push(fault('validTo', 'Must be null: only a later revision or a cancellation ends a version.'));
    if (documents.slice(0, at).some((other) => agreementNameOf(other) === agreementNameOf(document)))
      faults.push(fault('name', `${agreementNameOf(document)} is given twice.`, 'DUPLICATE'));
    return under(documents.length > 1 ? [at] : [], faults);
  });
}

/** The text holds one document, or an array of them. */
export function readDocuments(text: string): Agreement[] {
  const json = parseJson('document', text);
  const documents = within(['document'], () => parseAgreements(json));
  refuseAny(under(['document'], versionFaults(documents)));
  return documents;
}

/** For proofreading. Whether it fits beside the hub's other agreements depends on its day, so the proposal checks that. */
export function readDraft({ caller }: Context, text: string): { agreements: Agreement[]; faults: readonly Fault[] } {
  requireAdministration(caller, 'draft an agreement');
  try {
    return { agreements: readDocuments(text), faults: [] };
  } catch (error) {
    if (error instanceof InputError) return { agreements: [], faults: error.faults };
    throw error;
  }
}

/** A height, where there is one, is dropped. */
const points = z.array(z.tuple([z.number(), z.number()], z.number()).transform(([x, y]) => [x, y] as const));
const geometry = z.union([
  z.object({ type: z.literal('LineString'), coordinates: points }).transform(({ coordinates }) => coordinates),
  // GIS programs often write a single line in this form.
  z
    .object({ type: z.literal('MultiLineString'), coordinates: z.tuple([points]) })
    .transform(({ coordinates }) => coordinates[0]),
]);
const feature = z.object({ type: z.literal('Feature'), geometry }).transform((each) => each.geometry);
const oneLine = z.union([
  geometry,
  feature,
  z
    .object({ type: z.literal('FeatureCollection'), features: z.tuple([feature]) })
    .transform(({ features }) => features[0]),
]);

/** The line may run either way. */
export function readBorder(text: string): BorderCoordinates {
  const line =
    oneLine.safeParse(parseJson('borderGeoJson', text)).data ??
    refuse(
      'borderGeoJson',
      'Must hold exactly one line: a LineString, a Feature with one, or a collection of one such Feature.',
    );
  const border = line.length > 1 && line[0][1] < line[line.length - 1][1] ? line.toReversed() : line;
  // The faults count points from the north, which is not the file's order if it was turned.
  refuseAny(under(['borderGeoJson'], borderFaults(border)));
  return border;
}

/** Of what a version says, whatever its period. Digests are stored, so it leaves out what format 1 did not have. */
export function contentDigest({ validFrom, validTo, name, arrangement, ...content }: Agreement): string {
  return digestOf(content);
}

/** Of a new agreement, every part is new. */
export function changedParts(before: Agreement | undefined, after: Agreement): string[] {
  const keys = Object.keys({ ...before, ...after }) as (keyof Agreement)[];
  const partOf = (version: Agreement | undefined, key: keyof Agreement): string =>
    digestOf((key === 'arrangement' ? version && arrangementClauseOf(version) : version?.[key]) ?? null);
  return keys.filter(
    (key) => !['name', 'validFrom', 'validTo'].includes(key) && partOf(before, key) !== partOf(after, key),
  );
}
