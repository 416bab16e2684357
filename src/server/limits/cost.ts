import {
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  getNullableType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isListType,
  Kind,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type GraphQLObjectType,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../services/paging';
import type { Fragments } from './shape';
import * as weights from './weights';

type Field = GraphQLField<unknown, unknown>;

const META_FIELDS: Record<string, Field | undefined> = { __schema: SchemaMetaFieldDef, __type: TypeMetaFieldDef };

interface Place {
  type: GraphQLCompositeType;
  /** Set inside a connection. */
  pageSize?: number;
  /** The lists that lead here. */
  lists: readonly Field[];
}

function lookUp(table: weights.ByField, name: string, args: weights.Args): number | undefined {
  const entry = table[name];
  return typeof entry === 'function' ? entry(args) : entry;
}

/** Undefined for a field that is no page. Its resolver refuses a size that is out of range, by name. */
function pageSizeOf(field: Field, name: string, { first }: weights.Args): number | undefined {
  if (!field.args.some((arg) => arg.name === 'first')) return undefined;
  const { usual, most } = weights.PAGE_SIZES[name] ?? { usual: DEFAULT_PAGE_SIZE, most: MAX_PAGE_SIZE };
  return Math.max(0, Math.min(first ?? usual, most));
}

export interface CostQuery {
  schema: GraphQLSchema;
  definition: OperationDefinitionNode;
  fragments: Fragments;
  /** Already coerced. */
  variables: Record<string, unknown>;
}

/**
 * An estimate from the query alone, so that it tells nothing of the data. The document must have passed `checkShape`
 * and validation. Throws a `GraphQLError` where a null variable meets an argument that takes no null.
 */
export function costOf({ schema, definition, fragments, variables }: CostQuery): number {
  const isLeftOut = (node: SelectionNode): boolean =>
    getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true ||
    getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if === false;

  const usualWeight = (type: GraphQLCompositeType): number => {
    if (type === schema.getMutationType()) return weights.MUTATION_WEIGHT;
    return type === schema.getQueryType() ? weights.QUERY_WEIGHT : 1;
  };

  const ofField = (node: FieldNode, { type, pageSize, lists }: Place): number => {
    if (node.name.value === '__typename') return 1;
    const field = (type as GraphQLObjectType).getFields()[node.name.value] ?? META_FIELDS[node.name.value];
    const name = `${type.name}.${field.name}`;
    const args: weights.Args = field.args.length > 0 ? getArgumentValues(field, node, variables) : {};
    const weight =
      lookUp(weights.WEIGHTS, name, args) ?? lookUp(weights.WEIGHTS, `${type.name}.*`, args) ?? usualWeight(type);
    if (!node.selectionSet) return weight;
    const below = getNamedType(field.type) as GraphQLCompositeType;
    const first = pageSizeOf(field, name, args);
    if (!isListType(getNullableType(field.type)))
      return weight + ofSet(node.selectionSet, { type: below, pageSize: first, lists });
    const length =
      first ??
      pageSize ??
      (lists.includes(field)
        ? weights.REENTERED_LIST_LENGTH
        : (lookUp(weights.LIST_LENGTHS, name, args) ?? weights.LIST_LENGTH));
    return weight + length * ofSet(node.selectionSet, { type: below, lists: [...lists, field] });
  };

  const ofSet = ({ selections }: SelectionSetNode, place: Place): number => {
    let cost = 0;
    for (const node of selections) {
      if (node.directives?.length && isLeftOut(node)) continue;
      if (node.kind === Kind.FIELD) {
        cost += ofField(node, place);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
      const type = schema.getType(fragment?.typeCondition?.name.value ?? place.type.name) as GraphQLCompositeType;
      if (fragment) cost += ofSet(fragment.selectionSet, { ...place, type });
    }
    return cost;
  };

  const root = schema.getRootType(definition.operation) as GraphQLCompositeType;
  return ofSet(definition.selectionSet, { type: root, lists: [] });
}
