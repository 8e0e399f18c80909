import { type Deed, recordDeed } from '@tidemark/accounts';
import type { AuditOutcome } from '@tidemark/dto';
import type { Caller } from './caller';
import type { RequestContext } from './request-context';

export function outcomeOf(status: number): AuditOutcome {
  if (status < 400) return 'DONE';
  return [401, 403, 429].includes(status) ? 'REFUSED' : 'FAILED';
}

/** The change is made by now, so a failure to record it goes to the server's log and not to the caller. */
export async function record(
  { services }: RequestContext,
  { user, token }: Caller,
  deed: Omit<Deed, 'actor' | 'via'>,
): Promise<void> {
  const via = token ? `API token ${JSON.stringify(token.name)}` : 'web';
  await recordDeed(services.database, { ...deed, actor: user?.email ?? null, via }).catch((error: unknown) =>
    services.log.error({ action: deed.action }, `The audit log could not be written: ${String(error)}`),
  );
}
