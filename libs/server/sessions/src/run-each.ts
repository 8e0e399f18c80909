import { DatabaseUnavailableError, yieldToWriters } from '@tidemark/database';
import { ReportError } from '@tidemark/query';

/** How long jobs may follow each other before other writers, and the thread's other work, get a turn. */
const TURN_MS = 25;

/** Runs the jobs in order. One that fails does not hold up the others: its error is thrown once they are done. */
export async function runEach(jobs: Iterable<() => Promise<unknown>>): Promise<void> {
  const errors: unknown[] = [];
  let turnBegan = performance.now();
  for (const job of jobs) {
    if (performance.now() - turnBegan > TURN_MS) {
      await yieldToWriters();
      turnBegan = performance.now();
    }
    try {
      await job();
    } catch (error) {
      // These would end every other job too.
      if (error instanceof DatabaseUnavailableError || error instanceof ReportError) throw error;
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
