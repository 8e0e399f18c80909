import { outcomeOf, record, refusalStatus, signedInId } from '@tidemark/auth';
import type { AuditOutcome } from '@tidemark/dto';
import type { Context } from './context';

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
