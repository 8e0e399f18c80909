import { type Deed, recordDeed } from '@tidemark/accounts';
import type { AuditOutcome } from '@tidemark/dto';
import { type Caller, signedInId } from './caller';
import type { Context } from './context';
import { errorReference, refusalStatus } from './errors';

export function outcomeOf(status: number): AuditOutcome {
  if (status < 400) return 'DONE';
  return [401, 403, 429].includes(status) ? 'REFUSED' : 'FAILED';
}

/** The change is made by now, so a failure to record it goes to the server's log and not to the caller. */
export async function record(
  { services }: Context,
  { user, token }: Caller,
  deed: Omit<Deed, 'actor' | 'via'>,
): Promise<void> {
  const via = token ? `API token ${JSON.stringify(token.name)}` : 'web';
  await recordDeed(services.database, { ...deed, actor: user?.email ?? null, via }).catch((error: unknown) =>
    errorReference(services.log, error),
  );
}

/** Runs a mutation and logs it. Anonymous callers are logged only where a resolver asks, so that they cannot fill the log. */
export async function audited(
  context: Context,
  action: string,
  args: object,
  run: () => Promise<unknown>,
): Promise<unknown> {
  const before = await context.caller();
  let outcome: AuditOutcome = 'DONE';
  try {
    return await run();
  } catch (error) {
    outcome = outcomeOf(refusalStatus(error) ?? 500);
    throw error;
  } finally {
    const { auditNote } = context;
    context.auditNote = undefined;
    context.forgetCaller();
    const userId = signedInId(context.request);
    const hasSignedIn = !before.token && !before.sharedSite && userId !== undefined && userId !== before.user?.id;
    const actor = hasSignedIn ? await context.caller() : before;
    if (actor.user || auditNote) await record(context, actor, { action, outcome, details: auditNote ?? args });
  }
}
