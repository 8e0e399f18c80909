import type { Database } from '@tidemark/database';
import { type ErrorDecision, InputError } from '@tidemark/dto';
import { Dictionary, TextKind } from '@tidemark/events';

export interface Decided {
  decision: Exclude<ErrorDecision, 'OPEN'>;
  decidedAt: number;
}

const GROUP_ID = /^[\da-f]{16}$/;

/** By group. One without an entry is open. */
export async function readDecisions(database: Database, siteId: number): Promise<Map<string, Decided>> {
  const rows = await database.read((tx) =>
    tx.all<Decided & { error_group: string }>(
      'SELECT error_group, decision, decided_at AS decidedAt FROM error_decisions WHERE site_id = ?',
      [siteId],
    ),
  );
  return new Map(rows.map(({ error_group, ...decided }) => [error_group, decided]));
}

export function decide(
  database: Database,
  siteId: number,
  group: string,
  decision: ErrorDecision,
  now = Date.now(),
): Promise<void> {
  return database.write(async (tx) => {
    if (!GROUP_ID.test(group) || (await Dictionary.of(database).find(tx, siteId, TextKind.label, [group])).size === 0) {
      throw new InputError(`The site has no error group ${JSON.stringify(group.slice(0, 32))}.`, 'group');
    }
    await tx.run('DELETE FROM error_decisions WHERE site_id = ? AND error_group = ?', [siteId, group]);
    if (decision === 'OPEN') return;
    const columns = ['site_id', 'error_group', 'decision', 'decided_at'] as const;
    await tx.insertNew('error_decisions', columns, [[siteId, group, decision, now]]);
  });
}
