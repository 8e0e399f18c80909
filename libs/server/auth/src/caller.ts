import { findUser, isShareToken, siteSharedBy, useApiToken } from '@tidemark/accounts';
import type { ApiToken, Database, Site, User } from '@tidemark/database';
import type { Request } from 'express';
import { unauthenticated } from './errors';

/** An anonymous caller has none of these. */
export interface Caller {
  user?: User;
  /** What the user came with, in place of a sign-in. */
  token?: ApiToken;
  /** The one site that a share link shows. */
  sharedSite?: Site;
}

/** Other schemes are left alone: a proxy in front may ask for a password of its own. */
const bearerOf = ({ headers }: Request): string | undefined =>
  /^Bearer(?: +|$)(.*)/i.exec(headers.authorization ?? '')?.[1];

/** A request that has signed out has no session any more. */
export const signedInId = ({ session }: Partial<Request>): number | undefined => session?.userId;

async function enabledUser(database: Database, id: number | undefined): Promise<User | undefined> {
  const user = id === undefined ? null : await findUser(database, id);
  return user && !user.isDisabled ? user : undefined;
}

/** A bearer token decides alone, so that a share link shows an admin what it shows anyone. */
export async function identifyCaller(database: Database, request: Request): Promise<Caller> {
  const bearer = bearerOf(request);
  if (bearer === undefined) return { user: await enabledUser(database, signedInId(request)) };
  if (isShareToken(bearer)) {
    const sharedSite = await siteSharedBy(database, bearer);
    if (sharedSite) return { sharedSite };
    throw unauthenticated('This share link has been revoked, or is mistyped.');
  }
  const token = await useApiToken(database, bearer);
  const user = await enabledUser(database, token?.userId);
  if (token && user) return { user, token };
  throw unauthenticated('This API token is unknown, expired or revoked.');
}
