import { quote, type FaultList } from '../file-error';
import { tidy } from '../values/value';
import type { KeptRow } from './collect';
import type { Field } from './field';
import type { Layout } from './layout';
import { TOTALS_FAULT, type Part } from './table';

/** A sheet's rows, with its name where the file has several that are read. */
export interface Collected {
  layout: Layout;
  sheet: string | undefined;
  rows: KeptRow[];
  /** The rows that some other row has referred to. */
  used: Set<KeptRow>;
}

const SEPARATOR = '\n';

/** The first of the parts that fills the field gives it. */
function keyText(parts: readonly Part[], index: number, field: Field): string {
  for (const { columns, rows } of parts) {
    const value = rows[index].values[columns.findIndex((column) => column.field === field)] ?? '';
    const text = typeof value === 'object' ? '' : tidy(String(value));
    if (text !== '') return text;
  }
  return '';
}

function headerIn({ columns }: Part, field: Field): string | null {
  return columns.find((column) => column.field === field)?.header ?? null;
}

function describeKey(texts: readonly string[]): string {
  return texts.map(quote).join(', ');
}

function partOf({ layout, sheet, rows }: Collected): Part {
  return { columns: layout.columns, sheet, rows };
}

/** A key that several rows have is a fault only once a row refers to it. */
function indexOf(parent: Collected, keys: readonly Field[]): Map<string, KeptRow[]> {
  const parts = [partOf(parent)];
  const index = new Map<string, KeptRow[]>();
  parent.rows.forEach((row, at) => {
    const key = keys.map((field) => keyText(parts, at, field)).join(SEPARATOR);
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  });
  return index;
}

/**
 * Gives each row of the first sheet its one row in each of the others, and leaves out those that have none.
 * The parts that it returns have their rows in step.
 */
export function joinRows(
  own: Collected,
  parents: readonly { collected: Collected; keys: readonly Field[] }[],
  faults: FaultList,
): Part[] {
  let parts = [partOf(own)];
  for (const { collected, keys } of parents) {
    const index = indexOf(collected, keys);
    const finest = keys[keys.length - 1];
    const referrer = parts.find((part) => headerIn(part, finest) !== null) as Part;
    const found = referrer.rows.map((row, at): KeptRow | null => {
      const texts = keys.map((field) => keyText(parts, at, field));
      const [match, twin] = (texts.at(-1) !== '' && index.get(texts.join(SEPARATOR))) || [];
      if (match) collected.used.add(match);
      if (twin) {
        const message = `${describeKey(texts)} is also in ${faults.noun.toLowerCase()} ${match.number}, so it is not clear which is meant.`;
        faults.add(
          { row: twin.number, sheet: collected.sheet },
          headerIn(partOf(collected), finest),
          message,
          'DUPLICATE',
        );
      } else if (!match && row.mayBeTotals) {
        faults.add({ row: row.number, sheet: referrer.sheet }, null, TOTALS_FAULT);
      } else if (!match) {
        const sheet = quote(collected.sheet ?? '');
        const message =
          texts.at(-1) === ''
            ? `A value is required, to find its row in ${sheet}.`
            : `${describeKey(texts)} joins to nothing: ${sheet} has no such ${finest.name.replace('_', ' ')}.`;
        faults.add({ row: row.number, sheet: referrer.sheet }, headerIn(referrer, finest), message, 'NOT_FOUND');
      }
      return twin ? null : (match ?? null);
    });
    parts.push({ ...partOf(collected), rows: found as KeptRow[] });
    if (found.includes(null)) parts = parts.map((part) => ({ ...part, rows: part.rows.filter((_, at) => found[at]) }));
  }
  return parts;
}
