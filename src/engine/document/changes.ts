import type { Agreement } from '../agreement/agreement';
import { annexOf, LIMITS_HEADING, type AnnexTable } from './annex';

/** One place in which two versions' tables differ. A side is null where that version says nothing. */
export interface AgreementChange {
  table: string;
  item: string;
  before: string | null;
  after: string | null;
}

/** Each row's texts by column, under the row's name. Empty texts are left out. */
function itemsOf(table: AnnexTable | undefined): Map<string, Map<string, string>> {
  if (!table) return new Map();
  const textsOf = (row: string[]): [string, string][] => row.map((text, at) => [table.columns[at], text]);
  return new Map(table.rows.map((row) => [row[0], new Map(textsOf(row).filter(([, text], at) => at > 0 && text))]));
}

function keysOfEither<Key>(a: ReadonlyMap<Key, unknown>, b: ReadonlyMap<Key, unknown>): Key[] {
  return [...new Set([...b.keys(), ...a.keys()])];
}

function describeItem(texts: Map<string, string> | undefined): string | null {
  return texts ? [...texts].map(([column, text]) => `${column}: ${text}`).join('; ') : null;
}

function tableChanges(table: string, before: AnnexTable | undefined, after: AnnexTable | undefined): AgreementChange[] {
  const [oldItems, newItems] = [itemsOf(before), itemsOf(after)];
  return keysOfEither(oldItems, newItems).flatMap((item) => {
    const [was, is] = [oldItems.get(item), newItems.get(item)];
    if (!was || !is) return [{ table, item, before: describeItem(was), after: describeItem(is) }];
    return keysOfEither(was, is)
      .filter((column) => was.get(column) !== is.get(column))
      .map((column) => ({
        table,
        item: `${item}: ${column}`,
        before: was.get(column) ?? null,
        after: is.get(column) ?? null,
      }));
  });
}

/** The first row that fits is chosen, so the order is a part of the law. */
function orderChanges(before: Agreement, after: Agreement): AgreementChange[] {
  const kept = (own: Agreement, other: Agreement): string[] =>
    own.rows.map(({ rule }) => rule).filter((rule) => other.rows.some((row) => row.rule === rule));
  if (kept(before, after).join() === kept(after, before).join()) return [];
  const [was, is] = [before, after].map(({ rows }) => rows.map(({ rule }) => rule).join(', '));
  return [{ table: LIMITS_HEADING, item: 'Order of the rows', before: was, after: is }];
}

/** In the order of the tables. The versions' periods are not compared. */
export function changesBetween(before: Agreement, after: Agreement): AgreementChange[] {
  const [was, is] = [before, after].map((each) => new Map(annexOf(each).map((table) => [table.heading, table])));
  return keysOfEither(was, is).flatMap((heading) => [
    ...tableChanges(heading, was.get(heading), is.get(heading)),
    ...(heading === LIMITS_HEADING ? orderChanges(before, after) : []),
  ]);
}
