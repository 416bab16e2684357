import { z } from 'zod';
import { fault, InputError } from '../engine/faults';
import { TECHNOLOGIES } from '../engine/types';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../engine/validate';
import type { ImportKind } from '../entities/import';
import { crsOption } from './fields/position';
import { tableKindOf } from './kinds';
import { MAX_COLUMNS, MAX_SHEETS } from './limits';
import type { Mapping } from './mapping';
import { givenColumns } from './table/plan';
import { Vocabulary } from './table/vocabulary';

function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength, `Must be at most ${maxLength} characters.`)
    .regex(/^[^\0\p{Cs}]+$/u, 'Must not be empty, or hold control characters.');
}

const name = text(MAX_NAME_LENGTH);
const isFew = (pairs: object): boolean => Object.keys(pairs).length <= MAX_COLUMNS;
const TOO_MANY = `Must hold at most ${MAX_COLUMNS} columns.`;

// Strict, since a misspelt member would leave a file to be read in another way than its owner meant.
const MAPPING = z.strictObject({
  columns: z.record(text(MAX_NOTE_LENGTH), name).refine(isFew, TOO_MANY).nullish(),
  sheets: z.array(name).max(MAX_SHEETS).nullish(),
  crs: name.nullish(),
  technology: z.enum(TECHNOLOGIES).nullish(),
  set: z
    .record(name, z.union([text(MAX_NOTE_LENGTH), z.number().transform(String)]))
    .refine(isFew, TOO_MANY)
    .nullish(),
});

/** Checks the form alone. */
export function parseMapping(json: unknown): Mapping {
  const { data, error } = MAPPING.safeParse(json);
  if (error)
    throw new InputError(
      error.issues.map(({ path, message }) =>
        fault(
          path.map((each) => String(each).slice(0, MAX_NAME_LENGTH)),
          message,
        ),
      ),
    );
  return data;
}

/** Refuses a mapping whose fields or grid no file of that kind could be read with. */
export function checkMapping({ columns, set, crs }: Mapping, kind: ImportKind): void {
  givenColumns(set ?? {}, new Vocabulary(tableKindOf(kind), columns ?? {}));
  crsOption(crs);
}
