import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { ApolloServerPlugin } from '@apollo/server';
import { TooManyAttemptsError } from '@tidemark/accounts';
import { AccessError } from '@tidemark/auth';
import { DatabaseUnavailableError } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { ReportError } from '@tidemark/query';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';

export const DATABASE_AWAY = 'The database is not available. Try again shortly.';

/** Logs an error, and returns what a client may be told of it. */
export function errorReference(
  log: Logger,
  error: unknown,
  response?: ServerResponse,
): { id: string; message: string } {
  const id = randomUUID();
  // Only these fields: a failed query's error also holds its parameters.
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  log.error(
    { id, requestId: response?.getHeader('X-Request-Id'), error: { name, message, stack } },
    'A request failed.',
  );
  return { id, message: `Something went wrong on the server. Its log has the cause under the id ${id}.` };
}

/** Apollo tells its formatter nothing of the request, so a plugin notes which one each error belongs to. */
const responses = new WeakMap<object, ServerResponse>();

export const traceErrors: ApolloServerPlugin<{ response: ServerResponse }> = {
  requestDidStart: () =>
    Promise.resolve({
      didEncounterErrors({ errors, contextValue }) {
        for (const error of errors) responses.set(error, contextValue.response);
        return Promise.resolve();
      },
    }),
};

function rootCauseOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCauseOf(error.originalError) : error;
}

export function errorFormatter(
  log: Logger,
): (formatted: GraphQLFormattedError, error: unknown) => GraphQLFormattedError {
  return (formatted, error) => {
    const cause = rootCauseOf(error);
    if (cause instanceof InputError)
      return { ...formatted, extensions: { code: 'BAD_USER_INPUT', field: cause.field } };
    if (cause instanceof AccessError) return { ...formatted, extensions: { code: cause.code, field: cause.field } };
    if (cause instanceof ReportError) return { ...formatted, extensions: { code: cause.code } };
    if (cause instanceof TooManyAttemptsError)
      return { ...formatted, extensions: { code: 'TOO_MANY_ATTEMPTS', retryAfter: cause.retryAfterSeconds } };
    if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;

    const { id, message } = errorReference(log, cause, responses.get(error as object));
    if (cause instanceof DatabaseUnavailableError) {
      const extensions = { code: 'SERVICE_UNAVAILABLE', id };
      return { ...formatted, message: DATABASE_AWAY, extensions };
    }
    return { ...formatted, message, extensions: { code: 'INTERNAL_SERVER_ERROR', id } };
  };
}
