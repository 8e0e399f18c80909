import { TooManyAttemptsError } from '@tidemark/accounts';
import { InputError } from '@tidemark/dto';

/** The caller is unknown, or may not do this. The message is written for them. */
export class AccessError extends Error {
  override readonly name = 'AccessError';

  constructor(
    readonly code: 'UNAUTHENTICATED' | 'FORBIDDEN',
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

export const unauthenticated = (message: string, field?: string): AccessError =>
  new AccessError('UNAUTHENTICATED', message, field);

export const forbidden = (message: string): AccessError => new AccessError('FORBIDDEN', message);

/** The HTTP status of an error that the caller caused, and whose message is written for them. */
export function refusalStatus(error: unknown): number | undefined {
  if (error instanceof InputError) return 400;
  if (error instanceof TooManyAttemptsError) return 429;
  if (error instanceof AccessError) return error.code === 'UNAUTHENTICATED' ? 401 : 403;
  return undefined;
}
