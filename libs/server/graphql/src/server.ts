import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { SIGN_IN_MS, SignInStore } from '@tidemark/accounts';
import { secretNamed } from '@tidemark/database';
import express, { type RequestHandler } from 'express';
import session from 'express-session';
import { SIGN_IN_COOKIE } from './accounts/sign-in-resolver';
import { Context, type Services } from './context';
import { errorFormatter } from './errors';
import { createSchema } from './schema';

/** The handlers to mount at /graphql. */
export async function createApi(services: Services, sessionSecret: string | undefined): Promise<RequestHandler[]> {
  const apollo = new ApolloServer<Context>({
    schema: createSchema(),
    logger: services.log,
    formatError: errorFormatter(services.log),
    // Set here so that NODE_ENV changes nothing.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    plugins: [
      // Apollo's landing page loads from a CDN, and the others would report to its cloud if APOLLO_KEY were set.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await apollo.start();

  return [
    (_, response, next): void => {
      response.set('Cache-Control', 'no-store');
      next();
    },
    express.json({ limit: '256kb' }),
    session({
      name: SIGN_IN_COOKIE,
      secret: sessionSecret ?? (await secretNamed(services.database, 'cookie')),
      store: new SignInStore(services.database),
      resave: false,
      saveUninitialized: false,
      cookie: { httpOnly: true, sameSite: 'lax', secure: 'auto', maxAge: SIGN_IN_MS },
    }),
    expressMiddleware(apollo, { context: ({ req, res }) => Promise.resolve(new Context(services, req, res)) }),
  ];
}
