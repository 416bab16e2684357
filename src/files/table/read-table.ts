// A file flows one way: bytes, sheets, a plan, rows, joined rows. The reader of each kind takes it from there.
import { FaultList, quote, refuseFile, refuseTooManyRows, type Place } from '../file-error';
import { doubtAt, qualified, type FileReport } from '../file-report';
import { MAX_JOINED_ROWS, MAX_ROWS } from '../limits';
import type { Mapping } from '../mapping';
import { collectRows } from './collect';
import { columnName, type Column, type TableKind } from './field';
import { joinRows, type Collected } from './join';
import { bareUnitNote, layoutOf, type Layout } from './layout';
import { openBook } from './open-book';
import { givenColumns, hasIn, layoutsOf, planTables, standsAlone, type GivenColumn, type TablePlan } from './plan';
import { ROW_NOUNS, type Book } from './source';
import { Table, type Row } from './table';
import { Vocabulary } from './vocabulary';

export interface TableOptions extends Pick<Mapping, 'columns' | 'sheets' | 'set'> {
  /** The same as one in `sheets`. */
  sheet?: string | null;
  /** For a caller that adds faults of its own: the rows' faults go in the report. A faulty row's values are not whole. */
  keepFaults?: boolean;
}

/** A column that is not read, and that the user has not chosen to ignore. */
export interface UnreadColumn {
  header: string;
  sheet: string | undefined;
}

/** A file's rows, ready to be read as records. */
export interface Reading {
  tables: Table[];
  faults: FaultList;
  unread: UnreadColumn[];
  /** Its notes and doubts may be added to until the rows have been read. */
  report: FileReport;
  /** Reads every row, and then refuses the file if any had a fault, unless those are to be kept. */
  readRows(read: (row: Row) => void): void;
}

type SheetOf = (layout: Layout) => string | undefined;

/** Moves a column that cannot be read among the ignored where another serves, and refuses what else is wrong. */
function checkHeaders(plan: TablePlan, sheetOf: SheetOf, faults: FaultList): void {
  const layouts = layoutsOf(plan);
  const has = hasIn(...layouts, { columns: plan.given });
  const placeOf = (layout: Layout): Partial<Place> => ({
    row: layout.source.headerRow ?? undefined,
    sheet: sheetOf(layout),
  });
  for (const layout of layouts) {
    for (const { header, field, message } of layout.problems.splice(0)) {
      if (!has(field) && !(field.spare && plan.lacks.length === 0)) {
        faults.add(placeOf(layout), header, message);
        continue;
      }
      layout.ignored.push({ index: -1, header, isChosen: false });
      layout.notes.push(`Column ${quote(header)} was not read. ${message}`);
    }
  }
  if (plan.lacks.length === 0) return;
  for (const lack of plan.lacks) faults.add(placeOf(plan.layout), null, `There is no column for ${lack}.`);
  const unread = layouts.flatMap(({ ignored }) => ignored.map(({ header }) => quote(header)));
  if (unread.length > 0) {
    const advice =
      'Rename a column, map it with --column HEADER=FIELD, or give all rows one value with --set FIELD=VALUE.';
    faults.add(placeOf(plan.layout), null, `Not recognised: ${unread.join(', ')}. ${advice}`);
  }
}

/** Says which sheets were read, and doubts what could have changed the result. */
function reportUnreadSheets(
  { sources }: Book,
  read: readonly Layout[],
  { vocabulary, given }: { vocabulary: Vocabulary; given: readonly GivenColumn[] },
  report: FileReport,
): UnreadColumn[] {
  const others = sources.filter((source) => !read.some((layout) => layout.source === source));
  const namesOf = (some: readonly { name: string | null }[]): string =>
    some.map(({ name }) => quote(name ?? '')).join(', ');
  const own = sources.filter((source) => !others.includes(source));
  if (sources.length > 1) {
    const rest = others.length > 0 ? `, and not ${namesOf(others)}` : '';
    report.notes.push(`${own.length > 1 ? `Sheets ${namesOf(own)} were` : `Sheet ${namesOf(own)} was`} read${rest}.`);
  }
  const has = hasIn(...read);
  return others.flatMap((source) => {
    const sheet = source.name ?? '';
    if (standsAlone(source, vocabulary, given)) {
      const message = `It holds ${vocabulary.kind.noun}, but is hidden and was not read. To read it, name it with --sheet.`;
      report.doubts.push(doubtAt('UNREAD_ROWS', { sheet }, null, 0, message));
      return [];
    }
    const layout = layoutOf(source, vocabulary);
    // A sheet that names the same records, as one of secondary antennas does, may say more of a field that was read.
    const sharesKey = vocabulary.kind.links?.keys.some((key) => has(key) && hasIn(layout)(key)) ?? false;
    return layout.columns.flatMap(({ header, field }) => (has(field) && !sharesKey ? [] : { header, sheet }));
  });
}

/** A site without cells is usual in a planning tool, but so is an export that has lost rows. */
function doubtUnusedRows(
  plans: readonly TablePlan[],
  collected: Map<Layout, Collected>,
  kind: TableKind,
  report: FileReport,
): void {
  const parents = plans.flatMap((plan) => plan.parents).filter(({ keys }) => keys[0] !== kind.links?.catalogueKey);
  for (const layout of new Set(parents.map((parent) => parent.layout))) {
    const { rows, used, sheet } = collected.get(layout) as Collected;
    const unused = rows.filter((row) => !used.has(row));
    const message = `No ${kind.noun} refer to it, so it was left out.`;
    if (unused.length > 0)
      report.doubts.push(doubtAt('UNREAD_ROWS', { row: unused[0].number, sheet }, null, unused.length, message));
  }
}

async function collectAll(
  layouts: readonly Layout[],
  sheetOf: SheetOf,
  faults: FaultList,
): Promise<Map<Layout, Collected>> {
  const collected = new Map<Layout, Collected>();
  let rowCount = 0;
  for (const layout of layouts) {
    const rows = await collectRows(layout, faults, sheetOf(layout));
    if ((rowCount += rows.length) > MAX_JOINED_ROWS)
      refuseFile(`The sheets together have more than the limit of ${MAX_JOINED_ROWS} rows. Split the file.`);
    collected.set(layout, { layout, sheet: sheetOf(layout), rows, used: new Set() });
  }
  return collected;
}

export async function planFile(
  bytes: Uint8Array,
  kind: TableKind,
  { columns, set, sheet, sheets }: TableOptions,
): Promise<{ book: Book; vocabulary: Vocabulary; given: GivenColumn[] }> {
  const vocabulary = new Vocabulary(kind, columns ?? {});
  const given = givenColumns(set ?? {}, vocabulary);
  // A Buffer that has crossed to a worker thread arrives as a plain Uint8Array.
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const book = await openBook(buffer, vocabulary, sheet == null ? (sheets ?? []) : [sheet]);
  return { book, vocabulary, given };
}

/** The one way in for every table, whatever its format. A bad header is refused here; rows are the caller's to read. */
export async function readTable(
  bytes: Buffer,
  kind: TableKind,
  options: TableOptions & { mayBeEmpty?: boolean },
): Promise<Reading> {
  const { book, vocabulary, given } = await planFile(bytes, kind, options);
  const plans = planTables(book.sources, vocabulary, given);
  const layouts = [...new Set(plans.flatMap(layoutsOf))];
  const sheetOf: SheetOf = ({ source }) => (layouts.length > 1 ? (source.name ?? undefined) : undefined);
  const faults = new FaultList(ROW_NOUNS[book.format]);
  for (const header of vocabulary.unusedMappings(book.sources))
    faults.add(null, header, 'It is mapped to a field, but the file has no such column.');
  for (const plan of plans) checkHeaders(plan, sheetOf, faults);
  const unjoined = book.sources.filter(
    (source) => !source.isHidden && !layouts.some((layout) => layout.source === source),
  );
  if (kind.links && unjoined.length > 0 && plans.some(({ lacks }) => lacks.length > 0)) {
    const names = unjoined.map(({ name }) => quote(name ?? '')).join(', ');
    const keys = kind.links.keys.map(({ name }) => name).join(', ');
    faults.add(null, null, `Not joined: ${names}. Sheets must share a key column, which is one of ${keys}.`);
  }
  faults.refuseAny();

  const collected = await collectAll(layouts, sheetOf, faults);
  const rowsOf = (layout: Layout): Collected => collected.get(layout) as Collected;
  const rowCount = plans.reduce((sum, { layout }) => sum + rowsOf(layout).rows.length, 0);
  if (rowCount > MAX_ROWS) refuseTooManyRows();
  if (rowCount === 0 && !options.mayBeEmpty) {
    faults.refuseAny();
    refuseFile(`The file has a header, but no ${kind.noun}.`);
  }

  const report: FileReport = { format: book.format, columns: [], ignored: [], notes: [], doubts: [] };
  if (layouts.length > 1) report.sheets = layouts.map(({ source }) => source.name ?? '');
  const unread = reportUnreadSheets(book, layouts, { vocabulary, given }, report);
  for (const layout of layouts) {
    const [{ source, ignored, notes }, sheet] = [layout, sheetOf(layout)];
    report.notes.push(
      ...[...source.notes, ...notes].map((note) => (sheet === undefined ? note : `${quote(sheet)}: ${note}`)),
    );
    if (source.warning) report.doubts.push(doubtAt('UNREAD_ROWS', null, null, 0, source.warning));
    report.ignored.push(...ignored.map(({ header }) => qualified(header, sheet)));
    unread.push(...ignored.flatMap(({ header, isChosen }) => (isChosen ? [] : { header, sheet })));
  }
  const tables = plans.map(({ layout, parents, given }) => {
    const linked = parents.map((parent) => ({ collected: rowsOf(parent.layout), keys: parent.keys }));
    const table = new Table(joinRows(rowsOf(layout), linked, faults), given, faults, report.notes);
    for (const { field, unit, value, header } of given) {
      const rows = table.columnsOf(field).length > 1 ? 'Rows with no value of their own' : 'All rows';
      const where = sheetOf(layout) === undefined ? '' : ` of ${quote(sheetOf(layout) ?? '')}`;
      table.note(`${rows}${where} got ${columnName(field, unit)} = ${quote(value)}, from ${header}.`);
    }
    return table;
  });
  doubtUnusedRows(plans, collected, kind, report);

  const readRows: Reading['readRows'] = (read) => {
    // Only now, since a doubt may have settled a column's unit.
    for (const layout of layouts) {
      const sheet = sheetOf(layout);
      const describe = ({ header, field, unit }: Column): FileReport['columns'][number] => ({
        header,
        field: unit === null ? field.name : columnName(field, unit),
        ...(sheet !== undefined && { sheet }),
      });
      report.columns.push(...layout.columns.map(describe));
      report.notes.push(...layout.columns.flatMap(bareUnitNote).filter((note) => !report.notes.includes(note)));
    }
    for (const table of tables) table.readRows(read);
    if (options.keepFaults) report.faults = faults.inOrder();
    else faults.refuseAny();
  };
  return { tables, faults, unread, report, readRows };
}
