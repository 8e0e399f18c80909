import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  Kind,
  type SelectionSetNode,
} from 'graphql';

/** The names of all fields that the query selects anywhere below the one being resolved. */
export function namesBelow({ fieldNodes, fragments, variableValues }: GraphQLResolveInfo): Set<string> {
  const names = new Set<string>();
  const waiting = new Set<SelectionSetNode | undefined>(fieldNodes.map((node) => node.selectionSet));
  // A Set's iterator also visits what is added meanwhile, and each fragment only once.
  for (const set of waiting) {
    for (const node of set?.selections ?? []) {
      const [skip, include] = [GraphQLSkipDirective, GraphQLIncludeDirective].map(
        (directive) => getDirectiveValues(directive, node, variableValues)?.['if'],
      );
      if (skip === true || include === false) continue;
      if (node.kind === Kind.FIELD) names.add(node.name.value);
      waiting.add((node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node)?.selectionSet);
    }
  }
  return names;
}
