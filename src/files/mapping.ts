import { refuse } from '../engine/faults';
import type { Technology } from '../engine/types';
import { quote } from './file-error';

/** How to read a file, beyond what it says itself. It is plain data, so that it can be saved and used again. */
export interface Mapping {
  /** From a header, or `Sheet!Header`, to a field or to "ignore". */
  columns?: Record<string, string> | null;
  /** The sheets to read. By default, every visible one that holds such a table. */
  sheets?: readonly string[] | null;
  /** The grid of eastings and northings, such as `EPSG:3006`. */
  crs?: string | null;
  /** For cells that name none: HCM has no field for it. */
  technology?: Technology | null;
  /** From a field to its value in the rows that have none. */
  set?: Record<string, string> | null;
}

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
