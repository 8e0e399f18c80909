import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { signInReader } from '@tidemark/auth';
import { DatabaseUnavailableError } from '@tidemark/database';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { Context, type Services } from './context';
import { DATABASE_AWAY, errorFormatter, traceErrors } from './errors';
import { limitCost } from './limits/cost';
import { limitSize, MAX_BODY_BYTES, MAX_TOKENS } from './limits/size';
import { createSchema } from './schema';

/** The parser's own message quotes the body, which may hold a password. */
const refuseBody: ErrorRequestHandler = (error: { status?: number }, _, response, next): void => {
  const { status = 500 } = error;
  if (status >= 500) return next(error);
  const message =
    status === 413 ? `A request has at most ${MAX_BODY_BYTES / 1024} KB.` : 'The body is not valid JSON in UTF-8.';
  response.status(status).json({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
};

/** Sign-ins are read from the database before Apollo has the request. */
const explainOutage: ErrorRequestHandler = (error, _, response, next): void => {
  if (!(error instanceof DatabaseUnavailableError)) return next(error);
  const errors = [{ message: DATABASE_AWAY, extensions: { code: 'SERVICE_UNAVAILABLE' } }];
  response.status(503).set('Retry-After', '5').json({ errors });
};

/** The handlers to mount at /graphql. */
export async function createApi(services: Services): Promise<(RequestHandler | ErrorRequestHandler)[]> {
  const apollo = new ApolloServer<Context>({
    schema: createSchema(),
    logger: services.log,
    formatError: errorFormatter(services.log),
    parseOptions: { maxLexicalTokens: MAX_TOKENS },
    // Refuses whatever a form could send, so that a browser must first ask whether its page's origin may call.
    csrfPrevention: true,
    // Set here so that NODE_ENV changes nothing.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    plugins: [
      limitCost(),
      traceErrors,
      // Apollo's landing page loads from a CDN, and the others would report to its cloud if APOLLO_KEY were set.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await apollo.start();

  const neverCache: RequestHandler = (_, response, next): void => {
    response.set('Cache-Control', 'no-store');
    next();
  };
  return [
    neverCache,
    express.json({ limit: MAX_BODY_BYTES }),
    refuseBody,
    limitSize(),
    await signInReader(services),
    explainOutage,
    expressMiddleware(apollo, { context: ({ req, res }) => Promise.resolve(new Context(services, req, res)) }),
  ];
}
