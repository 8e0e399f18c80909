import examples from './examples.graphql';

export interface Tab {
  query: string;
  variables?: string;
}

/** One tab for each example, about this site. */
export function exampleTabs(site: string): Tab[] {
  const variables = JSON.stringify({ site }, null, 2);
  return examples.split(/(?<=^}\n)\n/m).map((query) => (query.includes('$site') ? { query, variables } : { query }));
}

/** What a link such as `/graphql#query=…&variables=…` holds. It is shown, and runs only when the user says so. */
export function linkedTab(): Tab | undefined {
  const link = new URLSearchParams(location.hash.slice(1));
  const query = link.get('query');
  return query ? { query, variables: link.get('variables') ?? '' } : undefined;
}
