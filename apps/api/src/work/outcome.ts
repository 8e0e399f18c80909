import { DatabaseUnavailableError } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { ReportError } from '@tidemark/query';

// An error loses its class on the way between threads, so it travels as data.

interface Failure {
  name: string;
  message: string;
  stack: string | undefined;
  field: string | undefined;
  code: string | undefined;
}

export type Outcome = { result: unknown } | { failure: Failure };

const KNOWN_ERRORS = { InputError, ReportError, DatabaseUnavailableError };

export async function outcomeOf(work: () => Promise<unknown>): Promise<Outcome> {
  try {
    return { result: await work() };
  } catch (error) {
    const { name, message, stack, field, code } = error as Failure;
    return { failure: { name, message, stack, field, code } };
  }
}

export function resultOf(outcome: Outcome): unknown {
  if ('result' in outcome) return outcome.result;
  const [, kind = Error] = Object.entries(KNOWN_ERRORS).find(([name]) => name === outcome.failure.name) ?? [];
  throw Object.assign(Object.setPrototypeOf(new Error(), kind.prototype) as Error, outcome.failure);
}
