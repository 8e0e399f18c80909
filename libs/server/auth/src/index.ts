export { outcomeOf, record } from './audit';
export { authorize } from './authorize';
export { type Caller, signedInId } from './caller';
export { AccessError, forbidden, refusalStatus, unauthenticated } from './errors';
export { type AuthServices, RequestContext } from './request-context';
export { admit, admitGrantOf, type Audience, type Rule } from './rules';
export { signIn, signInReader, signOut } from './sign-in-cookie';
