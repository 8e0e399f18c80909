import { promisify } from 'node:util';
import { SIGN_IN_MS, SignInStore } from '@tidemark/accounts';
import { secretNamed } from '@tidemark/database';
import type { UserDto } from '@tidemark/dto';
import type { RequestHandler } from 'express';
import session from 'express-session';
import { signedInId } from './caller';
import type { RequestContext, AuthServices } from './request-context';

const COOKIE = 'tidemark';

const readers = new WeakMap<AuthServices, RequestHandler>();

/** The middleware that turns the cookie into `request.session`. */
export async function signInReader(services: AuthServices): Promise<RequestHandler> {
  const { database, sessionSecret, corsOrigins, publicUrl } = services;
  // Pages of another site get to send the cookie only with None, which browsers take only over https.
  const sameSite = corsOrigins.length > 0 && publicUrl?.startsWith('https:') ? 'none' : 'lax';
  const path = publicUrl ? new URL(publicUrl).pathname : '/';
  const reader =
    readers.get(services) ??
    session({
      name: COOKIE,
      secret: sessionSecret ?? (await secretNamed(database, 'cookie')),
      store: new SignInStore(database),
      resave: false,
      saveUninitialized: false,
      cookie: { path, httpOnly: true, sameSite, secure: 'auto', maxAge: SIGN_IN_MS },
    });
  readers.set(services, reader);
  return reader;
}

/** Ends the old sign-in and its id, so that an id planted in a browser beforehand is worth nothing. */
function renewSession({ request }: RequestContext): Promise<void> {
  return promisify((done: (error: unknown) => void) => request.sessionStore.regenerate(request, done))();
}

export async function signIn(context: RequestContext, user: UserDto): Promise<void> {
  await renewSession(context);
  const { session } = context.request;
  session.userId = user.id;
  await promisify((done: (error: unknown) => void) => session.save(done))();
}

export async function signOut(context: RequestContext): Promise<void> {
  if (signedInId(context.request) === undefined) return;
  const { path, sameSite, secure } = context.request.session.cookie;
  // Not renewed, or express-session would try to store the empty session and send a cookie for it.
  await promisify((done: (error: unknown) => void) => context.request.session.destroy(done))();
  context.response.clearCookie(COOKIE, {
    path,
    sameSite: sameSite === 'none' ? 'none' : 'lax',
    secure: secure === true,
  });
}
