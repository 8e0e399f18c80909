import { DatabaseUnavailableError } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { ReportTimeoutError } from '@tidemark/stats';

// An error loses its class on the way between threads, so it travels as data.

interface Failure {
  name: string;
  message: string;
  stack: string | undefined;
  field: string | undefined;
}

export type Outcome = { result: unknown } | { failure: Failure };

const KNOWN_ERRORS = { InputError, ReportTimeoutError, DatabaseUnavailableError };

export async function outcomeOf(work: () => Promise<unknown>): Promise<Outcome> {
  try {
    return { result: await work() };
  } catch (error) {
    const { name, message, stack, field } = error as InputError;
    return { failure: { name, message, stack, field } };
  }
}

export function resultOf(outcome: Outcome): unknown {
  if ('result' in outcome) return outcome.result;
  const [, kind = Error] = Object.entries(KNOWN_ERRORS).find(([name]) => name === outcome.failure.name) ?? [];
  throw Object.assign(Object.setPrototypeOf(new Error(), kind.prototype) as Error, outcome.failure);
}
