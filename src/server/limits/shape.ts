import {
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';
import { overLimit } from '../errors';
import type { Limits } from './settings';
import { checkNesting } from './text';

/** Validation compares all pairs of fields that share a response name, and all pairs of fragments side by side. */
const COMPARISONS_PER_FIELD = 10;
const CHARACTERS_PER_TOKEN = 100;

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

/** A selection set, and the fragments that it was reached through. An inline one is null. */
interface Reached {
  set: SelectionSetNode;
  through: readonly (FragmentDefinitionNode | null)[];
}

/** The fields that merge into one object of the answer. */
interface Level {
  byResponseName: Map<string, { count: number; size: number; below: Reached[] }>;
  fragmentCount: number;
  mostInlined: number;
}

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function sizeOfValues(holders: readonly { value: ValueNode }[] = []): number {
  return holders.reduce((sum, { value }) => sum + sizeOfValue(value), 0);
}

function sizeOfValue(value: ValueNode): number {
  if (value.kind === Kind.LIST) return value.values.reduce((sum, each) => sum + sizeOfValue(each), 1);
  if (value.kind === Kind.OBJECT) return 1 + sizeOfValues(value.fields);
  return value.kind === Kind.STRING ? 1 + Math.floor(value.value.length / CHARACTERS_PER_TOKEN) : 1;
}

/** Spells a document's fragments out, and stops at the first limit, so that no query makes the walk itself long. */
class Walk {
  selections = 0;
  hasDirectives = false;
  readonly spread = new Set<FragmentDefinitionNode>();
  private aliases = 0;
  private values = 0;
  private comparisons = 0;

  constructor(
    private readonly fragments: Fragments,
    private readonly limits: Limits,
  ) {}

  descend(sets: readonly Reached[], depth: number): void {
    const { maxDepth, maxFields } = this.limits;
    if (depth > maxDepth) throw overLimit('maxDepth', maxDepth, "The query's fields nest too deeply.");
    const level: Level = { byResponseName: new Map(), fragmentCount: 0, mostInlined: 0 };
    for (const reached of sets) this.collect(reached, level, 0);
    const groups = [...level.byResponseName.values()];
    const pairs = groups.reduce((sum, { count, size }) => sum + (count - 1) * size, level.fragmentCount ** 2 / 2);
    this.comparisons += pairs * (1 + level.mostInlined);
    if (this.comparisons > maxFields * COMPARISONS_PER_FIELD)
      throw overLimit(
        'maxFields',
        maxFields,
        'The query repeats fields or fragments so often that it counts as too many fields.',
      );
    for (const { below } of groups) if (below.length > 0) this.descend(below, depth + 1);
  }

  private collect({ set, through }: Reached, level: Level, inlined: number): void {
    checkNesting(through.length, this.limits);
    level.mostInlined = Math.max(level.mostInlined, inlined);
    for (const selection of set.selections) {
      const size = this.count(selection);
      if (selection.kind === Kind.FIELD) {
        this.addField(selection, size, through, level);
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        this.collect({ set: selection.selectionSet, through: [...through, null] }, level, inlined + 1);
      } else {
        level.fragmentCount++;
        const fragment = this.fragments.get(selection.name.value);
        // Validation names unknown fragments and cycles.
        if (!fragment || through.includes(fragment)) continue;
        this.spread.add(fragment);
        this.collect({ set: fragment.selectionSet, through: [...through, fragment] }, level, inlined);
      }
    }
  }

  private addField(field: FieldNode, size: number, through: Reached['through'], level: Level): void {
    const { maxAliases } = this.limits;
    if (field.alias && ++this.aliases > maxAliases)
      throw overLimit('maxAliases', maxAliases, 'The query has too many aliases.');
    const name = (field.alias ?? field.name).value;
    const group = level.byResponseName.get(name) ?? { count: 0, size: 0, below: [] };
    level.byResponseName.set(name, group);
    group.count++;
    group.size += size;
    if (field.selectionSet) group.below.push({ set: field.selectionSet, through });
  }

  /** Returns the selection's size, with its arguments. */
  private count(selection: SelectionNode): number {
    const { maxFields, maxTokens } = this.limits;
    if (++this.selections > maxFields)
      throw overLimit('maxFields', maxFields, 'With its fragments spelt out, the query has too many fields.');
    const { directives = [] } = selection;
    this.hasDirectives ||= directives.length > 0;
    const own = selection.kind === Kind.FIELD ? sizeOfValues(selection.arguments) : 0;
    const size = directives.reduce((sum, directive) => sum + 1 + sizeOfValues(directive.arguments), own);
    if ((this.values += size) > maxTokens)
      throw overLimit('maxTokens', maxTokens, 'With its fragments spelt out, the query has too many tokens.');
    return 1 + size;
  }
}

export interface Shape {
  selections: number;
  hasDirectives: boolean;
}

/** Bounds what validating and costing may take. It needs no schema, and the document may be invalid. */
export function checkShape(document: DocumentNode, fragments: Fragments, limits: Limits): Shape {
  const walk = new Walk(fragments, limits);
  for (const each of document.definitions)
    if (each.kind === Kind.OPERATION_DEFINITION) walk.descend([{ set: each.selectionSet, through: [] }], 1);
  for (const each of document.definitions) {
    if (each.kind === Kind.FRAGMENT_DEFINITION && !walk.spread.has(each))
      walk.descend([{ set: each.selectionSet, through: [each] }], 1);
  }
  return { selections: walk.selections, hasDirectives: walk.hasDirectives };
}
