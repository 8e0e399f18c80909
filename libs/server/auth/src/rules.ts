import type { Role } from '@tidemark/dto';
import { forbidden } from './errors';
import type { RequestContext } from './request-context';

/** Each takes in those after it. `readers` are users and share links. */
export type Audience = 'public' | 'readers' | 'users' | 'analysts' | 'admins';

export interface Rule {
  audience: Audience;
  changes?: boolean;
  needsSignIn?: boolean;
  isSecret?: boolean;
}

/** Throws unless the caller may. Which sites they may do it to is for `RequestContext.site` to say. */
export async function admit(
  context: RequestContext,
  { audience, changes, needsSignIn, isSecret }: Rule,
): Promise<void> {
  if (audience === 'public' && !changes) return;
  const { token, sharedSite } = await context.caller();
  if (changes && sharedSite) throw forbidden('A share link cannot change anything.');
  if (changes && token?.isReadOnly) throw forbidden('This API token is read-only.');
  if (isSecret && token?.isReadOnly) throw forbidden('A read-only API token cannot read secrets.');
  if (needsSignIn && token) throw forbidden('An API token cannot do this. Sign in instead.');
  if (audience === 'public' || (audience === 'readers' && sharedSite)) return;
  const { role } = await context.requireUser();
  if (audience === 'analysts' && role === 'VIEWER') throw forbidden('Only analysts and admins may do this.');
  if (audience === 'admins' && role !== 'ADMIN') throw forbidden('Only admins may do this.');
}

/** Whoever holds the token could become that admin, and then do all that tokens are refused. */
export async function admitGrantOf(context: RequestContext, role: Role | null | undefined): Promise<void> {
  if (role !== 'ADMIN' || !(await context.caller()).token) return;
  throw forbidden('An API token cannot make an admin. Sign in instead.');
}
