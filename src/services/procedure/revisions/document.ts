import { z } from 'zod';
import type { Agreement } from '../../../engine/agreement/agreement';
import { parseAgreement } from '../../../engine/agreement/parse';
import { InputError, refuse, refuseAny, under } from '../../../engine/faults';
import { borderFaults } from '../../../engine/geography/geography';
import type { BorderCoordinates } from '../../../engine/types';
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

export function readDocument(text: string): Agreement {
  const json = parseJson('document', text);
  let document: Agreement;
  try {
    document = parseAgreement(json);
  } catch (error) {
    throw error instanceof InputError ? new InputError(under(['document'], error.faults)) : error;
  }
  if (document.validTo !== null)
    refuse(['document', 'validTo'], 'Must be null: only a later revision or a cancellation ends a version.');
  return document;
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

/** Of what a version says, whatever its period. */
export function contentDigest({ validFrom, validTo, ...content }: Agreement): string {
  return digestOf(content);
}

export function changedParts(before: Agreement, after: Agreement): string[] {
  const keys = Object.keys({ ...before, ...after }) as (keyof Agreement)[];
  return keys.filter(
    (key) => key !== 'validFrom' && key !== 'validTo' && digestOf(before[key] ?? null) !== digestOf(after[key] ?? null),
  );
}
