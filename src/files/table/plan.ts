// Settles, from the headers alone, which sheets are read and how they refer to each other.
import { quote, refuseFile } from '../file-error';
import { MAX_TITLE_ROWS } from '../limits';
import type { Value } from '../values/value';
import type { Column, Field, Has, Links } from './field';
import { firstValuesOf, layoutOf, type Layout } from './layout';
import { unitInValue } from './parsers';
import type { Source } from './source';
import type { Vocabulary } from './vocabulary';

/** A value for every row that has none of its own. */
export interface GivenColumn extends Column {
  value: string;
}

/** A sheet that others refer to, as cells do to their sites. */
export interface Parent {
  layout: Layout;
  /** The fields that must be equal. The sheets before it in the plan give them. */
  keys: Field[];
}

/** One sheet with a row for each record, and those that complete its rows. */
export interface TablePlan {
  layout: Layout;
  /** The finer come first. */
  parents: Parent[];
  given: GivenColumn[];
  /** What is required, and missing. */
  lacks: string[];
}

export function layoutsOf({ layout, parents }: Pick<TablePlan, 'layout' | 'parents'>): Layout[] {
  return [layout, ...parents.map((parent) => parent.layout)];
}

export function hasIn(...parts: readonly { columns: readonly Column[] }[]): Has {
  return (field) => parts.some(({ columns }) => columns.some((column) => column.field === field));
}

export function givenColumns(
  values: Record<string, string>,
  vocabulary: Vocabulary,
  headerOf = (name: string): string => `--set ${name}`,
): GivenColumn[] {
  return Object.entries(values).map(([name, value]) => {
    const refusal = `A value cannot be set for ${quote(name)}.`;
    const { field, unit, isBare, problem } = vocabulary.fieldNamed(name, refusal, { valueHasUnit: true });
    if (problem && unitInValue(value, field) === null) refuseFile(`${refusal} ${problem}`);
    const unitFrom = isBare ? 'values' : 'header';
    return { index: -1, header: headerOf(name), field, unit: problem ? null : unit, unitFrom, isVague: false, value };
  });
}

class Planner {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly given: readonly GivenColumn[],
  ) {}

  planOf(layout: Layout, parents: Parent[] = []): TablePlan {
    const { kind } = this.vocabulary;
    const layouts = layoutsOf({ layout, parents });
    const stated = hasIn(...layouts, { columns: this.given });
    const implied = givenColumns(
      kind.links?.impliedBy(layout.source.name ?? '') ?? {},
      this.vocabulary,
      () => "the sheet's name",
    );
    const given = [...this.given, ...implied.filter(({ field }) => !stated(field))];
    const firstValues = (field: Field): Value[] => {
      const own = layouts.flatMap((each) =>
        each.columns.flatMap((column) => (column.field === field ? firstValuesOf(each, column.index) : [])),
      );
      return own.length > 0 ? own : given.flatMap((column) => (column.field === field ? column.value : []));
    };
    return { layout, parents, given, lacks: kind.lacks(hasIn(...layouts, { columns: given }), firstValues) };
  }

  /** Adds each sheet that the plan names a row of, and that tells something new. */
  linkedPlanOf(layout: Layout, others: readonly Layout[], links: Links): TablePlan {
    const parents: Parent[] = [];
    for (;;) {
      const layouts = layoutsOf({ layout, parents });
      const has = hasIn(...layouts);
      const next = others.find((other) => {
        const [finest] = keysOf(other, links).slice(-1);
        const isCoarser = links.keys.findLastIndex(hasIn(other)) < links.keys.findLastIndex(hasIn(layout));
        const bothHaveRecords = [has, hasIn(other)].every((each) => links.recordFields.some(each));
        const isRival = links.holdsRecords(hasIn(other)) && (bothHaveRecords || !isCoarser);
        return (
          !layouts.includes(other) &&
          finest &&
          has(finest) &&
          !isRival &&
          other.columns.some(({ field }) => !has(field))
        );
      });
      if (!next) return this.planOf(layout, parents);
      parents.push({ layout: next, keys: keysOf(next, links).filter(has) });
    }
  }
}

function keysOf(layout: Layout, { keys, catalogueKey }: Links): Field[] {
  const own = keys.filter(hasIn(layout));
  return own.length > 0 ? own : [catalogueKey].filter(hasIn(layout));
}

function isWhole({ layout, lacks }: TablePlan): boolean {
  return lacks.length === 0 && layout.source.firstRows.length > Number(layout.hasUnitRow);
}

function linkedPlans(sources: readonly Source[], vocabulary: Vocabulary, planner: Planner, links: Links): TablePlan[] {
  const depthOf = (layout: Layout): number =>
    2 * links.keys.findLastIndex(hasIn(layout)) + Number(links.holdsRecords(hasIn(layout)));
  const layouts = sources
    .map((source) => {
      // What the sheet has besides its "Name" shows what that names.
      const has = hasIn(layoutOf(source, vocabulary, { name: '', aliases: [] }));
      return layoutOf(source, vocabulary, links.ownKey(has, source.name ?? ''));
    })
    .sort((a, b) => depthOf(b) - depthOf(a));
  const plans: TablePlan[] = [];
  for (const layout of layouts) {
    if (layout.source.firstRows.length === 0 || plans.some((plan) => layoutsOf(plan).includes(layout))) continue;
    const plan = planner.linkedPlanOf(layout, layouts, links);
    // A finer sheet that adds nothing, such as a list of neighbours, must not take the place of the cells' own.
    const others = hasIn(...plan.parents.map((parent) => parent.layout));
    const tellsMore = layout.columns.some(({ field }) => !others(field) && !links.keys.includes(field));
    if (links.holdsRecords(hasIn(layout)) || (tellsMore && isWhole(plan))) plans.push(plan);
  }
  return plans;
}

/** A plan that lacks something is among them where its sheet must not be passed over. */
export function planTables(
  sources: readonly Source[],
  vocabulary: Vocabulary,
  given: readonly GivenColumn[],
): TablePlan[] {
  const { links, noun } = vocabulary.kind;
  const planner = new Planner(vocabulary, given);
  const visible = sources.filter(({ isHidden }) => !isHidden);
  const alone = visible.map((source) => planner.planOf(layoutOf(source, vocabulary)));
  const plans = alone.filter(isWhole);
  if (links && visible.length > 1) {
    const rest = visible.filter((source) => !plans.some(({ layout }) => layout.source === source));
    plans.push(...linkedPlans(rest, vocabulary, planner, links));
  } else if (plans.length > 1) {
    const names = plans.map(({ layout }) => quote(layout.source.name ?? '')).join(', ');
    refuseFile(`Several sheets hold ${noun}: ${names}. Name the one to read (--sheet).`);
  }
  if (plans.length > 0)
    return plans.sort((a, b) => sources.indexOf(a.layout.source) - sources.indexOf(b.layout.source));
  const scoreOf = ({ layout: { source } }: TablePlan): number => vocabulary.score(source.headers, source.name);
  const [best] = alone.sort((a, b) => scoreOf(b) - scoreOf(a));
  if (best && scoreOf(best) > 0) return [best];
  const required = vocabulary.kind.lacks(() => false).join('; ');
  refuseFile(`No header was found in the first ${MAX_TITLE_ROWS} rows. A table of ${noun} needs ${required}.`);
}

/** Whether a sheet that is not read would have given records by itself. */
export function standsAlone(source: Source, vocabulary: Vocabulary, given: readonly GivenColumn[]): boolean {
  return isWhole(new Planner(vocabulary, given).planOf(layoutOf(source, vocabulary)));
}
