import { refuse } from '../engine/faults';
import type { Mapping } from '../entities/import';
import { quote } from './file-error';

export type { Mapping };

/** What is said for this one file comes before what was saved. */
export function overlaid(saved: Mapping, own: Mapping): Mapping {
  return {
    columns: { ...saved.columns, ...own.columns },
    sheets: own.sheets?.length ? own.sheets : saved.sheets,
    crs: own.crs ?? saved.crs,
    technology: own.technology ?? saved.technology,
    set: { ...saved.set, ...own.set },
  };
}

/** Splits the text of the option `column` or `set`. A header may itself hold `=`, and so may a value that is set. */
export function splitPair(pair: string, option: string): [string, string] {
  const isColumn = option.endsWith('column');
  const at = isColumn ? pair.lastIndexOf('=') : pair.indexOf('=');
  if (at < 1 || at === pair.length - 1)
    refuse(option, `Must be ${isColumn ? 'HEADER=FIELD' : 'FIELD=VALUE'}, not ${quote(pair)}.`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}
