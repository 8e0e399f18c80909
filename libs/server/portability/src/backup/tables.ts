import type { Database, Transaction } from '@tidemark/database';

/** Each database keeps its own record of its schema. */
const BOOKKEEPING = ['migrations', 'locks'];

/** Both databases read backticks. */
export const quotedName = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** The database's tables, in an order in which they can be filled. */
export async function listTables(tx: Transaction, { dialect }: Database): Promise<string[]> {
  const rows = await tx.all<{ name: string; parent: string | null }>(dialect.listTables);
  const names = [...new Set(rows.map(({ name }) => name))].filter((name) => !BOOKKEEPING.includes(name)).sort();
  const parentsOf = (table: string): string[] =>
    rows.flatMap(({ name, parent }) => (name === table && parent && parent !== table ? [parent] : []));

  const seen = new Set<string>();
  const ordered: string[] = [];
  const place = (table: string): void => {
    if (seen.has(table)) return;
    seen.add(table);
    parentsOf(table).forEach(place);
    ordered.push(table);
  };
  // A server that runs during a restore starts to work on a site as soon as it sees it, so events and their texts
  // come before sites. Pending visitors come after: sessionizing discards those of a site that it cannot find.
  const rankOf = (table: string): number =>
    table === 'pending_visitors' ? 2 : Number(table === 'sites' || parentsOf(table).length > 0);
  names.toSorted((a, b) => rankOf(a) - rankOf(b)).forEach(place);
  return ordered;
}
