import { Kind, visit, type DocumentNode, type FieldNode } from 'graphql';

/** How far the usual introspection query follows `ofType` in Python's gql. */
const USUAL_DEPTH = 7;
/** `MapCountry.polygons` is a list of lists of lists of lists, none of them nullable. */
const NEEDED_DEPTH = 9;

function isOfType(node: unknown): node is FieldNode {
  return (node as FieldNode).kind === Kind.FIELD && (node as FieldNode).name.value === 'ofType';
}

function nested(field: FieldNode, levels: number): FieldNode {
  if (levels === 0 || !field.selectionSet) return field;
  const selections = [...field.selectionSet.selections, nested(field, levels - 1)];
  return { ...field, selectionSet: { ...field.selectionSet, selections } };
}

/** A client that is given a type cut short refuses the whole schema, so its query is followed as far as it takes. */
export function followingDeepTypes(document: DocumentNode): DocumentNode {
  return visit(document, {
    Field: {
      leave(field, _key, _parent, _path, ancestors) {
        if (!isOfType(field) || field.selectionSet?.selections.some(isOfType)) return undefined;
        const depth = 1 + ancestors.filter(isOfType).length;
        return depth >= USUAL_DEPTH && depth < NEEDED_DEPTH ? nested(field, NEEDED_DEPTH - depth) : undefined;
      },
    },
  });
}
