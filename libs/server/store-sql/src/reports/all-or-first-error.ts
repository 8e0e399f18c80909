/** Like Promise.all, but it also waits for the others when one fails, so that none goes on using the report's memory. */
export async function allOrFirstError(tasks: Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(tasks)) if (outcome.status === 'rejected') throw outcome.reason;
}
